/** Records a timetable in the school's file, so that every build gives just that one. */
import { inputError } from "../../diagnostics/diagnostic.ts";
import type { XmlPatch } from "../../formats/xml/patch/patch.ts";
import { heldLessons, placedTimetable } from "../../rules/placed.ts";
import type { School } from "../../school/school.ts";
import {
  isSamePlace,
  occupiedRooms,
  type Placement,
  placesOf,
  teachersOf,
} from "../../school/timetable.ts";
import { daysPerWeek } from "../../school/week.ts";
import type { StretchTimetable } from "../../year/calendar/stretches.ts";
import type { Opened } from "../session/opened.ts";
import type { Session } from "../session/session.ts";
import { dayAttributes, idsOf, writeDraft } from "./draft-lines.ts";
import { workingIn, workingOf } from "./working.ts";

/** One step of undo. `parts` has a timetable for each working part; `more` adds to the same edit. */
export async function saveTimetable(
  session: Session,
  label: string,
  parts: readonly StretchTimetable[],
  more?: (patch: XmlPatch) => void,
): Promise<void> {
  const working = workingOf(session);
  await session.edit(label, (patch) => {
    writePlaced(patch, working.school, parts);
    writeDraft(patch, working, parts);
    more?.(patch);
  }, {
    movesLessons: true,
    verify: (edited) => refuseIfOther(edited, working.today, parts),
  });
}

/** A lesson that the file holds by a `<placed>` line moves by a change of that line. */
function writePlaced(patch: XmlPatch, school: School, parts: readonly StretchTimetable[]): void {
  const held = heldLessons(school);
  const wanted = placesOf(parts.flatMap(({ timetable }) => timetable));
  const own = placedTimetable(school).filter(({ lesson }) => held.has(lesson));
  const perWeek = daysPerWeek(school.week);
  for (const before of Map.groupBy(own, ({ lesson }) => lesson.placed?.entry).values()) {
    const after = before.map((placement) => wanted.get(placement.lesson) ?? placement);
    const { placed } = before[0].lesson;
    if (!placed || after.every((now, index) => isSamePlace(now, before[index]))) continue;
    const line = patch.at(placed.source);
    const [first, ...copies] = after.map((placement) => ({
      ...dayAttributes(placement.day, school.week),
      hour: placement.hour,
      room: idsOf(occupiedRooms(placement)),
      // What it may break was said of its old place.
      overlaps: undefined,
      despite: undefined,
    }));
    const isWeekly = after.length * perWeek === school.week.days &&
      copies.every(({ week, day, hour, room }, index) =>
        week === index + 2 && day === first.day && hour === first.hour && room === first.room
      );
    for (const [name, value] of Object.entries(isWeekly ? { ...first, week: undefined } : first)) {
      patch.setAttribute(line, name, value);
    }
    if (isWeekly || copies.length === 0) continue;
    const length = line.get("length");
    patch.insertAfter(
      line,
      copies.map((own) => ({ name: "placed", attributes: { ...own, length } })),
    );
  }
}

/** Reads the file back as a build would. Nothing is saved that would come out otherwise. */
function refuseIfOther(edited: Opened, today: string, parts: readonly StretchTimetable[]): void {
  const [mistake] = edited.diagnostics.filter(({ severity }) => severity === "error");
  const isSame = !mistake && workingIn(edited, today).parts.every(({ stretch, start }) => {
    const wanted = parts.find((part) => part.stretch.to >= stretch.date)?.timetable ?? [];
    const given = new Set(start.map(signatureOf));
    return wanted.every((placement) => given.has(signatureOf(placement)));
  });
  if (isSame) return;
  throw inputError(
    `That timetable cannot be written to the school's file.${mistake ? ` ${mistake.message}` : ""}`,
    "A <placed> line has one place for all of its dates and weeks.",
  );
}

function signatureOf(placement: Placement): string {
  const { lesson: { item, length }, day, hour, room } = placement;
  const parties = [[item.subject], item.groups, teachersOf(placement), occupiedRooms(placement)];
  return JSON.stringify([item.id, length, day, hour, room?.id, parties.map(idsOf)]);
}
