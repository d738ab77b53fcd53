/** Writes a timetable as the lines of `<draft>`, touching only those that differ. */
import type { Attributes, XmlElement } from "../../formats/xml/element.ts";
import type { XmlPatch } from "../../formats/xml/patch/patch.ts";
import { heldLessons } from "../../rules/placed.ts";
import { BEGINNING, type DateRange, type Dates, FOREVER, union } from "../../school/date-sets.ts";
import { draftKey } from "../../school/draft.ts";
import type { Lesson } from "../../school/school.ts";
import { isSamePlace, type Placement, placesOf, teachersOf } from "../../school/timetable.ts";
import { daysPerWeek, type Week } from "../../school/week.ts";
import type { StretchTimetable } from "../../year/calendar/stretches.ts";
import { pendingDraft, staleLines, withDraft } from "../../year/revisions/draft.ts";
import type { WorkingTimetable } from "./working.ts";

/** Every attribute that a line can have, in the order in which they are written. */
// deno-fmt-ignore
const ATTRIBUTES = [
  "item", "subject", "students", "teacher", "number", "ref", "length",
  "week", "day", "hour", "room", "realRooms", "dates",
] as const;

type Line = { readonly [Name in (typeof ATTRIBUTES)[number]]?: Attributes[string] };

/** `parts` has a timetable for each of `working.parts`. */
export function writeDraft(
  patch: XmlPatch,
  working: WorkingTimetable,
  parts: readonly StretchTimetable[],
): void {
  const { school, lock } = working;
  const held = heldLessons(school);
  const stale = new Set(staleLines(school, school.draft?.lines ?? []));
  const kept = school.draft?.lines.filter((line) => !stale.has(line)) ?? [];
  const wanted = parts.map(({ timetable }) => placesOf(timetable));
  const differing = (given: readonly StretchTimetable[]) => keysThatDiffer(given, wanted, held);
  // A published draft counts no longer, and stays as it is unless the timetable changes.
  const isPublished = !!school.draft && !pendingDraft(school, lock);
  if (isPublished && differing(working.year.ahead).size === 0) return;

  const keys = differing(working.year.ahead.map((part) => withDraft(school, kept, part)));
  const linesOf = Map.groupBy(kept, draftKey);
  const lessonsOf = Map.groupBy(
    school.lessons.filter((lesson) => !held.has(lesson)),
    ({ item }) => draftKey(item),
  );
  const taught = parts.map(({ stretch }) => new Set(stretch.lessons));
  for (const [key, lessons] of lessonsOf) {
    if (!keys.has(key)) continue;
    const lines = lessons.flatMap((lesson) => {
      const stays = parts.flatMap(({ stretch: { from, to } }, index) =>
        taught[index].has(lesson)
          ? [{ from: index === 0 ? BEGINNING : from, to, placement: wanted[index].get(lesson) }]
          : []
      );
      return linesFor(lesson, stays, school.week);
    });
    rewrite(patch, (linesOf.get(key) ?? []).map(({ source }) => patch.at(source)), lines);
  }
  for (const { source } of stale) patch.remove(patch.at(source));
  const section = patch.root.child("draft");
  if (isPublished && section && keys.size + stale.size === 0) {
    patch.setAttribute(section, "version", (school.draft?.version ?? 1) + 1);
  }
}

function keysThatDiffer(
  given: readonly StretchTimetable[],
  wanted: readonly ReadonlyMap<Lesson, Placement>[],
  held: ReadonlySet<Lesson>,
): Set<string> {
  return new Set(given.flatMap(({ stretch, timetable }, index) => {
    const places = placesOf(timetable);
    return stretch.lessons.filter((lesson) => {
      const [was, now] = [places.get(lesson), wanted[index].get(lesson)];
      return !held.has(lesson) && was !== now && !isSamePlace(was, now);
    }).map(({ item }) => draftKey(item));
  }));
}

/** One for each place that the lesson has in the year. */
function linesFor(
  lesson: Lesson,
  stays: readonly (DateRange & { placement?: Placement })[],
  week: Week,
): Line[] {
  const { item, number, ref, length } = lesson;
  const places = Map.groupBy(
    stays,
    ({ placement }) => stays.find((own) => isSamePlace(own.placement, placement))?.placement,
  );
  // Of an item with an open split, many lessons never exist, so only those with a place have lines.
  if (item.split) places.delete(undefined);
  return [...places].map(([placement, ranges]) => ({
    item: item.id,
    subject: item.subject.id,
    students: idsOf(item.groups),
    teacher: idsOf(teachersOf(placement ?? { lesson })),
    number: item.lessons.length > 1 ? number : undefined,
    ref,
    length: length > 1 ? length : undefined,
    ...placement && {
      ...dayAttributes(placement.day, week),
      hour: placement.hour,
      room: placement.room?.id,
      realRooms: idsOf(placement.realRooms),
    },
    dates: datesText(union(ranges.map(({ from, to }) => ({ from, to })))),
  }));
}

function rewrite(patch: XmlPatch, elements: XmlElement[], lines: Line[]): void {
  elements.forEach((element, index) => {
    if (index >= lines.length) return patch.remove(element);
    for (const name of ATTRIBUTES) patch.setAttribute(element, name, lines[index][name]);
  });
  const added = lines.slice(elements.length).map((attributes) => ({ name: "lesson", attributes }));
  const last = elements.at(-1);
  if (!last) patch.appendToSection("draft", added);
  else if (added.length > 0) patch.insertAfter(last, added);
}

export function idsOf(things: readonly { readonly id: string }[]): string | undefined {
  return things.map(({ id }) => id).join(" ") || undefined;
}

export function dayAttributes(day: number, week: Week): { week?: number; day: number } {
  const perWeek = daysPerWeek(week);
  return {
    week: week.days > perWeek ? Math.ceil(day / perWeek) : undefined,
    day: (day - 1) % perWeek + 1,
  };
}

/** Undefined for all the year. */
export function datesText(dates: Dates): string | undefined {
  const text = dates.map(({ from, to }) =>
    from === to ? from : `${from === BEGINNING ? "" : from}..${to === FOREVER ? "" : to}`
  ).join(" ");
  return text === ".." ? undefined : text;
}
