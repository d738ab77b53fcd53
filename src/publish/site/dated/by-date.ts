/** Packs what a page shows on each date of the term, so that the browser only has to look it up. */
import { boundariesOf } from "../../../school/date-sets.ts";
import type { SchoolDays } from "../../../year/calendar/school-days.ts";
import type { DatedChange, Series } from "../../../year/lock/lock.ts";
import { datesOf } from "../../../year/lock/series-dates.ts";

interface ByDate<T> {
  /** From each of these dates on, what each day of the timetable has. */
  readonly usual: [from: string, byDay: Record<number, T>][];
  /** The dates that have something else. */
  readonly dates: Record<string, T>;
}

/** Between two boundaries, all dates of one timetable day must be alike, but for the exceptions. */
interface Turns {
  readonly boundaries: ReadonlySet<string>;
  readonly exceptions: ReadonlySet<string>;
}

/** With `only`, the dates of other timetable days are left out. */
export function byDate<T>(
  { dates, days }: SchoolDays,
  { boundaries, exceptions }: Turns,
  valueOn: (date: string) => T,
  only?: number,
): ByDate<T> {
  const packed: ByDate<T> = { usual: [], dates: {} };
  let byDay: Record<number, T> | undefined;
  for (let index = 0; index < dates.length; index++) {
    const date = dates[index];
    const day = days[index];
    if (boundaries.size > 0 && boundaries.has(date)) byDay = undefined;
    if (only && day && day !== only) continue;
    if (exceptions.size > 0 && exceptions.has(date)) packed.dates[date] = valueOn(date);
    else if (day) {
      if (!byDay) packed.usual.push([date, byDay = {}]);
      byDay[day] ??= valueOn(date);
    }
  }
  return packed;
}

export function boundariesIn(all: readonly Series[]): string[] {
  return all.filter(({ from, until, pauses }) => from || until || pauses)
    .flatMap((series) => boundariesOf(datesOf(series)));
}

export function datesTouchedBy(changes: readonly DatedChange[]): string[] {
  return changes.flatMap(({ date, after }) => [date, after?.date ?? date]);
}

/** For a `<script type="application/json">`, which no text in it can end. */
export function inlineJson(data: unknown): string {
  return JSON.stringify(data).replaceAll("<", "\\u003c");
}
