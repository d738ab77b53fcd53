import { type LessonHours, timesOf } from "../../school/bells.ts";
import { clockOf } from "../../school/dates.ts";
import type { Week } from "../../school/week.ts";
import type { Sitting } from "../lock/lock.ts";

/** As `08:05`, so that they compare as text. */
export type ClockTimes = Pick<Sitting, "start" | "end">;

/** The clock times of a lesson, as the lock writes them. Dated bells count only given a date. */
export function bellsOf(
  week: Week,
  lesson: LessonHours,
  date?: string,
): ClockTimes {
  const { start, end } = timesOf(week, lesson, date);
  return { start: clockOf(start), end: clockOf(end) };
}
