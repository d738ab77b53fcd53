/** Lays the file's draft over the published timetable. */
import type { Problems } from "../../diagnostics/problems.ts";
import { digest } from "../../platform/digest.ts";
import { heldLessons, placedTimetable } from "../../rules/placed.ts";
import { holdsOn } from "../../school/date-sets.ts";
import { type Draft, draftKey, type DraftLine } from "../../school/draft.ts";
import type { Lesson, School } from "../../school/school.ts";
import { placesOf } from "../../school/timetable.ts";
import { counted } from "../../school/words.ts";
import type { StretchTimetable } from "../calendar/stretches.ts";
import type { Lock, Series } from "../lock/lock.ts";
import { matchLessons, publishedTimetable } from "./identity.ts";

export function fingerprintOf({ version, lines }: Draft): string {
  return digest(12, version, lines.map((line) => ({ ...line, source: undefined })));
}

/**
 * A draft counts once. After that the lock has its places, and later builds may move lessons on
 * from them, which the draft must not undo.
 */
export function pendingDraft({ draft }: School, published: Lock | undefined): Draft | undefined {
  return draft && fingerprintOf(draft) !== published?.draft ? draft : undefined;
}

/** A lesson that the draft has lines for is placed by those alone. A held one stays where it is. */
export function withDraft(
  school: School,
  lines: readonly DraftLine[],
  { stretch, timetable }: StretchTimetable,
): StretchTimetable {
  const held = heldLessons(school);
  // With nothing published, lessons start where the file places them.
  const places = placesOf(timetable.length > 0 ? timetable : placedTimetable(school));
  const linesOf = Map.groupBy(lines.filter(({ dates }) => holdsOn(dates, stretch.date)), draftKey);
  const matches = new Map<Lesson, Series>();
  const match = (lessons: readonly Lesson[], own: readonly DraftLine[]) => {
    const found = matchLessons({ ...school, lessons, rules: [] }, own.map(seriesOf));
    for (const [lesson, series] of found) if (series.day > 0) matches.set(lesson, series);
  };
  const free = stretch.lessons.filter((lesson) => !held.has(lesson));
  const homeless: Lesson[] = [];
  for (const [key, lessons] of Map.groupBy(free, ({ item }) => draftKey(item))) {
    const own = linesOf.get(key);
    if (own) {
      match(lessons, own);
      for (const lesson of lessons) places.delete(lesson);
    } else if (!lessons.some((lesson) => places.has(lesson))) homeless.push(...lessons);
  }
  // Lessons whose subject or students got another id can still be known by the rest.
  match(homeless, staleLines(school, [...linesOf.values()].flat()));
  for (const own of publishedTimetable(school, matches)) places.set(own.lesson, own);
  for (const own of placedTimetable(school)) if (held.has(own.lesson)) places.set(own.lesson, own);
  return { stretch, timetable: stretch.lessons.flatMap((lesson) => places.get(lesson) ?? []) };
}

/** Those for a subject and students that no item has. */
export function staleLines({ items }: School, lines: readonly DraftLine[]): DraftLine[] {
  const keys = new Set(items.map(draftKey));
  return lines.filter((line) => !keys.has(draftKey(line)));
}

export function noteStaleLines(school: School, { lines }: Draft, problems: Problems): void {
  const stale = staleLines(school, lines);
  if (stale.length === 0) return;
  problems.note(
    stale[0].source,
    `The draft has ${counted(stale.length, "line")} for lessons that the school no longer has.`,
    "They do no harm, and go with the next change on the board.",
  );
}

/** Matching looks at neither keys nor clock times. */
function seriesOf(line: DraftLine): Series {
  const { item, number, ref, subject, students, teachers, length, room, realRooms } = line;
  return {
    item,
    number,
    ref,
    subject,
    length,
    room,
    ...line.start ?? { day: 0, hour: 0 },
    students: [...students],
    teachers: teachers.toSorted(),
    chosen: [...teachers],
    realRooms: [...realRooms],
    key: "",
    start: "",
    end: "",
  };
}
