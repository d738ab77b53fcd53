/** Works out which lessons the file's changes by date are about, and what becomes of them. */
import type { DayChange, LineOf } from "../../school/day-change.ts";
import { sortedIds } from "../../school/lists.ts";
import { isMoved, overlap } from "../calendar/agenda.ts";
import { sittingHours, sittingName } from "../lock/describe.ts";
import { entryKey, lastHourOf } from "../lock/lock.ts";
import { refuse, refuseSetOfRooms, whenOf } from "./complaints.ts";
import type { Context } from "./context.ts";
import { type Dated, isLive, type Live, type Occurrence } from "./occurrences.ts";
import type { LessonChange } from "./selector.ts";

/** Each line sees the day as the lines before it have left it. */
export function changeLessons(line: LessonChange, context: Context): void {
  const { occurrences, unplaced, today, problems } = context;
  const found = occurrences.datesOf(line).flatMap((date) => pick(line, date, context));
  const mayBeUnplaced = unplaced.mayBeMeantBy(line);
  const takesWhole = line.kind === "move" || occurrences.fingerprints.isFromVersion1(line);
  for (const occurrence of found) {
    if (mayBeUnplaced && wasBrought(occurrence, line)) {
      // The line may be swapping this lesson with an unplaced one, so its fate is unknown too.
      unplaced.add(occurrence.after);
      occurrences.change(occurrence, line, { after: undefined });
    } else change(takesWhole ? occurrence : occurrences.cut(occurrence, line), line, context);
  }
  if (found.length > 0) return;
  const harmless = line.date < today || line.kind === "cancel" || line.kind === "away";
  if (mayBeUnplaced) return harmless ? undefined : assumeLesson(line, context);
  const what = line.meeting !== undefined ? "meeting" : line.duty ? "duty" : "lesson";
  problems[harmless || line.isImported ? "warn" : "error"](
    line.source,
    `There is no such ${what} ${whenOf(line)}.`,
    "Check the date, the hour and who it is for against the timetable.",
  );
}

/** Whether it is only through an earlier line that the lesson is where `line` looks for it. */
function wasBrought({ date, usual, isAdded, after }: Live, line: LessonChange): boolean {
  if (isAdded) return false;
  if (line.kind === "move") return isMoved({ date, before: usual, after });
  return line.kind === "substitute" && !!line.teacher && !usual.teachers.includes(line.teacher.id);
}

/**
 * The lessons that a line is about. It skips those that an earlier line moved here or gave to this
 * teacher, so that two lines can swap hours or teachers.
 */
function pick(line: LessonChange, date: string, { occurrences, selector }: Context): Live[] {
  const skipsShared = line.kind === "away" && occurrences.fingerprints.isFromVersion1(line);
  const found = occurrences.on(date).filter((occurrence): occurrence is Live =>
    isLive(occurrence) && selector.selects(line, occurrence.after) &&
    (!skipsShared || selector.isOnlyFor(sortedIds(line.groups), occurrence.after))
  );
  const usual = found.filter((own) => !wasBrought(own, line));
  if (line.kind === "move") {
    // The first part that still takes place stands for its lesson.
    const firstOf = (own: Live) => occurrences.partsOf(own).find(isLive) ?? own;
    return [...new Set((usual.length > 0 ? usual : found).map(firstOf))];
  }
  return found.filter((own) =>
    !wasBrought(own, line) || !usual.some(({ after }) => overlap(after, own.after))
  );
}

/** The line is an error unless its lesson exists, so what it does to that lesson can be checked. */
function assumeLesson(line: LessonChange, context: Context): void {
  const { school, occurrences, unplaced, problems } = context;
  const { date, source } = line;
  const usual = unplaced.standInFor(line);
  if (usual) {
    const key = occurrences.fingerprints.of(line);
    // Where a moved lesson comes from is unknown, so it counts as new in its hour.
    const origin = line.kind === "move" ? { ...usual, hour: -1 } : usual;
    const occurrence = { date, key, usual: origin, after: { date, ...usual }, lines: [] };
    occurrences.add(occurrence);
    return change(occurrence, line, context);
  }
  if ("room" in line) {
    refuseSetOfRooms(school.rooms.find(({ id }) => id === line.room?.id), source, problems);
  }
  if (line.kind === "move" && line.toDate && !occurrences.days.dates.includes(line.toDate)) {
    problems.error(source, `${line.toDate} lies outside the term.`);
  }
}

function change(occurrence: Live, line: LessonChange, context: Context): void {
  const { occurrences, selector } = context;
  const { after } = occurrence;
  switch (line.kind) {
    case "cancel":
      return occurrences.change(occurrence, line, { after: undefined, merged: undefined });
    case "away":
      return occurrences.change(
        occurrence,
        line,
        afterLeaving(occurrence, selector.awayBy(line).leave(after)),
      );
    case "substitute": {
      const staying = line.teacher ? after.teachers.filter((id) => id !== line.teacher?.id) : [];
      if (line.merge) return merge(occurrence, staying, line, context);
      const teachers = unionOf(staying, sortedIds(line.by));
      return occurrences.change(occurrence, line, {
        after: { ...after, teachers },
        ...withGiven(occurrence, line),
      });
    }
    case "relocate":
      return occurrences.change(occurrence, line, {
        after: inRoom(after, line),
        ...withGiven(occurrence, line),
      });
    case "move": {
      const date = line.toDate ?? after.date;
      const shift = (line.toHour ?? after.hour) - after.hour;
      for (const part of occurrences.partsOf(occurrence).filter(isLive)) {
        const moved = { ...inRoom(part.after, line), date, hour: part.after.hour + shift };
        occurrences.change(part, line, {
          after: {
            ...moved,
            ...occurrences.bells({ ...moved, students: part.usual.students }, date),
          },
          ...withGiven(part, line),
        });
      }
    }
  }
}

/** A lesson that others had joined, and that all have now left, is simply cancelled. */
export function afterLeaving(
  { merged }: Occurrence,
  after: Dated | undefined,
): Partial<Occurrence> {
  return { after, merged: after && merged };
}

/** The students join whatever the substitute teaches in each hour of their lesson. */
function merge(
  guest: Live,
  coTeachers: readonly string[],
  line: LineOf<"substitute">,
  { occurrences, directory, unplaced, today, problems }: Context,
): void {
  const { after: lesson } = guest;
  const [{ id, name }] = line.by;
  const hosts = occurrences.liveOn(lesson.date).flatMap((host) => {
    const hours = host !== guest && !host.after.kind && host.after.teachers.includes(id) &&
      occurrences.hoursWithin(host, lesson);
    return hours ? [{ host, hours }] : [];
  });
  const joined = hosts.flatMap(({ host }) => occurrences.hoursWithin(guest, host.after) ?? []);
  const isHosted = (hour: number) =>
    joined.some(({ hourFrom, hourTo }) => hourFrom <= hour && hour <= hourTo);
  for (let hour = lesson.hour; hour <= lastHourOf(lesson); hour++) {
    if (isHosted(hour)) continue;
    if (unplaced.mayBeTaughtBy(id)) return occurrences.change(guest, line, { after: undefined });
    return refuse(
      line,
      `${name} has no lesson in hour ${hour} on ${lesson.date} for ${
        sittingName(lesson, directory)
      }, ${sittingHours(lesson)}, to join.`,
      "Name the hour that can be merged, or remove merge.",
      problems,
      lesson.date < today,
    );
  }
  for (const { host, hours } of hosts) {
    const { after } = occurrences.cut(host, hours);
    const without = unionOf(after.without ?? [], lesson.without ?? []);
    occurrences.change(host, line, {
      after: {
        ...after,
        teachers: unionOf(after.teachers, coTeachers),
        students: unionOf(after.students, lesson.students),
        without: without.length > 0 ? without : undefined,
      },
      merged: true,
      ...withGiven(host, line),
    });
  }
  occurrences.change(guest, line, { after: undefined, merged: true });
}

function inRoom(lesson: Dated, { room }: LineOf<"relocate" | "move">): Dated {
  return room ? { ...lesson, room: room.id, realRooms: undefined } : lesson;
}

/** Remembers which line gave it a teacher or a room, so that an absence can point at that line. */
function withGiven(
  occurrence: Occurrence,
  line: LineOf<"substitute" | "relocate" | "move">,
): Partial<Occurrence> {
  const keys = line.kind === "substitute"
    ? line.by.map(({ id }) => entryKey({ kind: "teacher", id }))
    : line.room
    ? [entryKey({ kind: "room", id: line.room.id })]
    : [];
  const added = keys.map((key): [string, DayChange] => [key, line]);
  return { given: new Map([...occurrence.given ?? [], ...added]) };
}

function unionOf(some: readonly string[], others: readonly string[]): string[] {
  return [...new Set([...some, ...others])].sort();
}
