/** The times at which single dates need teachers, groups and rooms. A search keeps clear of them. */
import { minutesOf } from "../../school/dates.ts";
import { covers, type DayChange, isEvent } from "../../school/day-change.ts";
import { sortedIds } from "../../school/lists.ts";
import type { School } from "../../school/school.ts";
import type { Source } from "../../school/source.ts";
import { timingOf } from "../../school/timing.ts";
import type { Span } from "../../school/week.ts";
import { isMoved } from "../calendar/agenda.ts";
import { SchoolDays } from "../calendar/school-days.ts";
import { type Lock, realRoomsOf, type Sitting } from "../lock/lock.ts";
import { timeOn } from "./additions.ts";

export interface Reservation extends Span {
  readonly date: string;
  /** The day of the timetable that the date has. */
  readonly day: number;
  readonly teachers: readonly string[];
  readonly groups: readonly string[];
  readonly rooms: readonly string[];
  /** A lesson in its way would be an error. An event would merely replace it. */
  readonly isFirm: boolean;
  readonly source: Source;
}

/** From `first` on. Before there is a timetable, events are meant to fall on its lessons. */
export function reservationsOf(school: School, lock: Lock, first: string): Reservation[] {
  const lines = school.changes.filter((line) =>
    line.kind === "extra" || line.kind === "meeting" ||
    (line.kind === "event" && lock.lessons.length > 0)
  );
  if (lines.length + lock.dayChanges.length === 0) return [];
  const days = new SchoolDays(lock);
  return [
    ...lines.flatMap((line) => reservedBy(line, school, days)),
    ...lock.dayChanges.flatMap((change): Reservation[] => {
      const { before, after } = change;
      if (!before || !after || after.kind) return [];
      const gained = (idsOf: (sitting: Sitting) => readonly string[]) =>
        idsOf(after).filter((id) => isMoved(change) || !idsOf(before).includes(id));
      return [{
        date: after.date,
        day: days.dayOn(after.date),
        start: minutesOf(after.start),
        end: minutesOf(after.end),
        teachers: gained(({ teachers }) => teachers),
        groups: gained(({ students }) => students),
        rooms: gained(realRoomsOf),
        isFirm: true,
        source: school.source,
      }];
    }),
  ].filter(({ date, day, teachers, groups, rooms }) =>
    date >= first && day > 0 && teachers.length + groups.length + rooms.length > 0
  );
}

function reservedBy(line: DayChange, { week }: School, days: SchoolDays): Reservation[] {
  if (line.kind !== "extra" && !isEvent(line)) return [];
  const isExtra = line.kind === "extra";
  const [teachers, groups] = [sortedIds(line.teachers), sortedIds(line.groups)];
  const rooms = sortedIds(isExtra ? line.room ? [line.room] : [] : line.rooms);

  return days.dates.filter((date) => covers(line, date)).map((date) => {
    const day = days.dayOn(date);
    const time = isExtra
      ? { hourFrom: line.hour, hourTo: line.hour + line.length - 1 }
      : timeOn(line, date);
    const { start, end } = timingOf(week, time, day, groups, date);
    const isFirm = line.kind !== "event";
    return { date, day, start, end, teachers, groups, rooms, isFirm, source: line.source };
  });
}
