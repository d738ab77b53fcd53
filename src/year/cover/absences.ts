/** Which teachers are away and which rooms closed, for cover and for the site's free hours alike. */
import { spansOverlap, timesOf } from "../../school/bells.ts";
import { datesFrom, minutesOf } from "../../school/dates.ts";
import { covers, type DayChange, type Hours, lastDateOf } from "../../school/day-change.ts";
import type { School } from "../../school/school.ts";
import type { Span } from "../../school/week.ts";
import type { ClockTimes } from "../calendar/bells.ts";
import { type DatedChange, entryKey } from "../lock/lock.ts";

type Absentee = { readonly kind: "teacher" | "room"; readonly id: string };
/** With neither hours nor times, all day. */
type Time = Partial<Hours> & Partial<Span>;

export function spanOf({ start, end }: ClockTimes): Span {
  return { start: minutesOf(start), end: minutesOf(end) };
}

/** A teacher whose lessons are cancelled or covered by their name alone counts as absent too. */
function absenteesOf(line: DayChange): Absentee[] {
  if (line.kind === "absent") {
    return [
      ...line.teachers.map(({ id }): Absentee => ({ kind: "teacher", id })),
      ...line.rooms.map(({ id }): Absentee => ({ kind: "room", id })),
    ];
  }
  if (line.kind !== "cancel" && line.kind !== "substitute") return [];
  const isByName = !line.group && !line.subject && !line.duty && !line.meeting;
  return line.teacher && isByName ? [{ kind: "teacher", id: line.teacher.id }] : [];
}

/** The dates on which a line of the file says that someone is away. */
export function absenceDates({ changes }: School): string[] {
  return changes.filter((line) => absenteesOf(line).length > 0)
    .flatMap((line) => datesFrom(line.date, lastDateOf(line)));
}

/** Those of one date, which has the timetable of `day`. */
export class Absences {
  readonly #times = new Map<string, Time[]>();

  constructor(
    { week, changes }: School,
    dayChanges: readonly DatedChange[],
    date: string,
    day: number,
  ) {
    const note = (who: Absentee, time: Time) =>
      this.#times.getOrInsert(entryKey(who), []).push(time);
    const timeOf = ({ hourFrom, hourTo }: Partial<Hours>): Time => {
      if (hourFrom === undefined || hourTo === undefined) return {};
      if (hourFrom <= week.periods[0].hour && hourTo >= (week.periods.at(-1)?.hour ?? 0)) return {};
      const hours = { day, hour: hourFrom, length: hourTo - hourFrom + 1, students: [] };
      return { hourFrom, hourTo, ...timesOf(week, hours, date) };
    };
    for (const line of changes.filter((own) => covers(own, date))) {
      if (line.kind !== "absent" && line.kind !== "cancel" && line.kind !== "substitute") continue;
      for (const who of absenteesOf(line)) note(who, timeOf(line));
    }
    // A teacher whose lesson someone else takes is needed elsewhere.
    for (const { before, after, merged } of dayChanges.filter((own) => own.date === date)) {
      if (!before || !(after || merged)) continue;
      for (const id of before.teachers) {
        if (!after?.teachers.includes(id)) note({ kind: "teacher", id }, spanOf(before));
      }
    }
  }

  /** Whether they are away in any of this time by the clock, or in one of the hours by number. */
  has(who: Absentee, span: Span, hours?: Hours): boolean {
    return !!this.#times.get(entryKey(who))?.some((
      { hourFrom = 0, hourTo = -1, start = 0, end = Infinity },
    ) =>
      spansOverlap({ start, end }, span) ||
      (hours && hours.hourFrom <= hourTo && hours.hourTo >= hourFrom)
    );
  }
}
