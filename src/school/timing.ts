import { periodsOn, spansOverlap, timesOf } from "./bells.ts";
import { DAY_MINUTES } from "./dates.ts";
import type { Break, TimeOfDay } from "./duty.ts";
import type { Span, Week } from "./week.ts";

/** The length of a duty before the first hour or after the last, unless it gives its own. */
const MINUTES_AT_THE_EDGE = 15;
export const LAST_MINUTE = DAY_MINUTES - 1;

/** Clock times, and the hours that they touch. With an `edge`, they lie in the break beside `hour`. */
interface Timing extends Span {
  readonly hour: number;
  readonly length: number;
  readonly edge?: Break["edge"];
}

/** Where a time of day falls under the bells of a day. Dated bells count only given a date. */
export function timingOf(
  week: Week,
  time: TimeOfDay,
  day: number,
  students: readonly string[] = [],
  date?: string,
): Timing {
  if ("hourFrom" in time) {
    const hours = { hour: time.hourFrom, length: time.hourTo - time.hourFrom + 1 };
    return { ...hours, ...timesOf(week, { ...hours, day, students }, date) };
  }
  const periods = periodsOn(week, day, students, date);
  if ("edge" in time) {
    const { edge, hour, minutes } = time;
    const own = timesOf(week, { day, hour, length: 1, students }, date);
    const neighbour = edge === "after"
      ? periods.find((period) => period.hour > hour)?.start
      : periods.findLast((period) => period.hour < hour)?.end;
    const gap = neighbour === undefined
      ? MINUTES_AT_THE_EDGE
      : Math.max(0, edge === "after" ? neighbour - own.end : own.start - neighbour);
    const span = edge === "after"
      ? { start: own.end, end: Math.min(LAST_MINUTE, own.end + (minutes ?? gap)) }
      : { start: Math.max(0, own.start - (minutes ?? gap)), end: own.start };
    return { hour, length: 1, edge, ...span };
  }
  const { start, end } = time;
  const touched = periods.filter((period) => spansOverlap(period, time)).map(({ hour }) => hour);
  if (touched.length > 0) {
    return { hour: touched[0], length: Math.max(...touched) - touched[0] + 1, start, end };
  }
  const earlier = periods.findLast((period) => period.end <= start);
  const { hour } = earlier ?? periods[0] ?? week.periods[0];
  return { hour, length: 1, edge: earlier ? "after" : "before", start, end };
}
