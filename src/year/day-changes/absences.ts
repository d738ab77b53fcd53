/**
 * Who and what is not there: absent teachers, closed rooms, and all that goes with an event. These
 * apply after the other lines, so it does not matter where they stand in the file.
 */
import type { DayChange, Hours, LineOf } from "../../school/day-change.ts";
import { byText, sortedIds } from "../../school/lists.ts";
import { overlap } from "../calendar/agenda.ts";
import { sittingHours, sittingName } from "../lock/describe.ts";
import { entryKey, lastHourOf, realRoomsOf } from "../lock/lock.ts";
import { refuse } from "./complaints.ts";
import type { Context } from "./context.ts";
import { afterLeaving } from "./lesson-changes.ts";
import type { Dated, Live, Occurrence } from "./occurrences.ts";

interface Absence {
  readonly line: DayChange;
  readonly date: string;
  readonly teachers: readonly string[];
  readonly rooms: readonly string[];
  /** The hours of a sitting that it touches. */
  hoursOf(occurrence: Live): Hours | undefined;
}

/** An event takes its students out of the hours that it overlaps. */
export function replaceLessons(
  line: LineOf<"event" | "meeting">,
  { date, usual: event }: Occurrence,
  { occurrences, selector }: Context,
): void {
  if (line.groups.length === 0) return;
  const away = selector.awayBy(line);
  for (const occurrence of occurrences.liveOn(date)) {
    const hours = !occurrence.after.kind && away.touch(occurrence.after.students) &&
      occurrences.hoursWithin(occurrence, event);
    if (!hours) continue;
    const { after } = occurrences.cut(occurrence, hours);
    occurrences.change(occurrence, line, afterLeaving(occurrence, away.leave(after)));
  }
}

export function absenceAt(line: DayChange, event: Occurrence, { occurrences }: Context): Absence {
  return {
    line,
    date: event.date,
    teachers: event.usual.teachers,
    rooms: realRoomsOf(event.usual),
    hoursOf: (occurrence) =>
      occurrence.isAdded && occurrence.after.kind
        ? undefined
        : occurrences.hoursWithin(occurrence, event.usual),
  };
}

export function absencesBy(line: LineOf<"absent">, { occurrences }: Context): Absence[] {
  const { hourFrom = 0, hourTo = Infinity } = line;
  const touches = (sitting: Dated) => {
    if (line.hourFrom === undefined) return true;
    if (!sitting.kind) return sitting.hour <= hourTo && lastHourOf(sitting) >= hourFrom;
    const hours = { hour: hourFrom, length: hourTo - hourFrom + 1, students: [] };
    const times = occurrences.bells(hours, sitting.date);
    // Someone who misses an hour of an event still goes with it.
    return sitting.kind === "event"
      ? times.start <= sitting.start && sitting.end <= times.end
      : overlap(times, sitting);
  };
  return occurrences.datesOf(line).map((date) => ({
    line,
    date,
    teachers: sortedIds(line.teachers),
    rooms: sortedIds(line.rooms),
    hoursOf: ({ after }) =>
      after.kind !== "note" && touches(after) ? { hourFrom, hourTo } : undefined,
  }));
}

/** Takes the absent out of all that they would have had, and lists what is left open. */
export function applyAbsences(absences: readonly Absence[], context: Context): void {
  const reported = new Set<Occurrence>();
  for (const { line, date, touched } of absences.map((own) => applyAbsence(own, context))) {
    if (date < context.today) continue;
    // A lesson may have been cut again by a later absence.
    const parts = [
      ...new Set(touched.flatMap((occurrence) => context.occurrences.partsOf(occurrence))),
    ];
    const open = parts.filter((part): part is Live => !!part.after && !reported.has(part));
    const uncovered = open.filter(({ after, missing }) =>
      missing && after.teachers.length === 0 && after.kind !== "meeting"
    );
    const roomless = open.filter(({ roomless }) => roomless);
    for (const part of [...uncovered, ...roomless]) reported.add(part);
    warnOfOpen(line, uncovered, "Nobody covers", "Add a <substitute> or a <cancel>.", context);
    warnOfOpen(line, roomless, "There is no room for", "Add a <relocate> or a <cancel>.", context);
  }
}

function applyAbsence(absence: Absence, context: Context): Absence & { touched: Occurrence[] } {
  const { occurrences } = context;
  const { line, date } = absence;
  const touched: Occurrence[] = [];
  for (const occurrence of occurrences.liveOn(date)) {
    const teachers = occurrence.after.teachers.filter((id) => absence.teachers.includes(id));
    // A duty does not take its room, but there is none in a closed one.
    const rooms =
      absence.rooms.length === 0 || (occurrence.after.kind === "duty" && line.kind !== "absent")
        ? []
        : realRoomsOf(occurrence.after).filter((id) => absence.rooms.includes(id));
    const hours = teachers.length + rooms.length > 0 && absence.hoursOf(occurrence);
    if (!hours) continue;
    const { after } = occurrences.cut(occurrence, hours);
    for (const id of teachers) refuseIfGiven(occurrence, "teacher", id, line, context);
    for (const id of rooms) refuseIfGiven(occurrence, "room", id, line, context);
    const missing = [...occurrence.missing ?? [], ...teachers].sort();
    const others = realRoomsOf(after).filter((id) => !rooms.includes(id));
    occurrences.change(occurrence, line, {
      after: {
        ...after,
        teachers: after.teachers.filter((id) => !teachers.includes(id)),
        ...rooms.length > 0 &&
          { room: others[0] ?? null, realRooms: others.length > 1 ? others : undefined },
      },
      missing: missing.length > 0 ? missing : undefined,
      roomless: rooms.length > 0 && others.length === 0 || occurrence.roomless,
    });
    touched.push(occurrence);
  }
  if (line.kind === "absent") noteMissed(absence, context);
  return { ...absence, touched };
}

/** A lesson that is called off while its teacher is absent still counts as missed. */
function noteMissed({ date, teachers, hoursOf }: Absence, { occurrences }: Context): void {
  for (const occurrence of occurrences.on(date).filter(({ after, merged }) => !after && !merged)) {
    const absent = occurrence.usual.teachers.filter((id) => teachers.includes(id));
    if (absent.length === 0 || !hoursOf({ ...occurrence, after: { date, ...occurrence.usual } })) {
      continue;
    }
    occurrence.missing = [...new Set([...occurrence.missing ?? [], ...absent])].sort();
  }
}

function refuseIfGiven(
  { given, usual, after }: Live,
  kind: "teacher" | "room",
  id: string,
  absence: DayChange,
  { directory, problems }: Context,
): void {
  const line = given?.get(entryKey({ kind, id }));
  if (!line) return;
  const [state, hint] = kind === "teacher"
    ? ["is absent", "Choose another substitute."]
    : ["is closed", "Choose another room."];
  const why = "name" in absence ? `is needed for ${absence.name}` : state;
  refuse(
    line,
    `${directory.get(kind, id).name} ${why} (line ${absence.source.line}), and cannot take ${
      sittingName(usual, directory)
    } on ${after.date}, ${sittingHours(after)}.`,
    hint,
    problems,
  );
}

function warnOfOpen(
  line: DayChange,
  open: readonly Live[],
  opening: string,
  hint: string,
  { directory, problems }: Context,
): void {
  if (open.length === 0) return;
  const list = open.toSorted(byText(({ after }) => after.start)).map((
    { after, missing = [] },
  ) => {
    const planned = { ...after, teachers: [...after.teachers, ...missing] };
    return `${sittingName(planned, directory)}, ${sittingHours(after)}`;
  });
  problems.warn(
    line.source,
    `${opening} these on ${open[0].after.date}: ${list.join("; ")}.`,
    hint,
  );
}
