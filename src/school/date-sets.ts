/** Sets of dates: when an item, a rule or an unavailable hour holds. */
import { addDays, earlier, later } from "./dates.ts";
import { byText } from "./lists.ts";
import type { Slots } from "./week.ts";

/** These stand for a range's end that is left open. */
export const BEGINNING = "0001-01-01";
export const FOREVER = "9998-12-31";

/** Both ends count. */
export interface DateRange {
  readonly from: string;
  readonly to: string;
}

/** In order, and no two touch. */
export type Dates = readonly DateRange[];

export const ALWAYS: Dates = [{ from: BEGINNING, to: FOREVER }];

export interface DatedSlots {
  readonly dates: Dates;
  readonly slots: Slots;
}

/** The hours that are closed to a teacher, a room or a group. */
export interface Availability {
  /** On every date. */
  readonly unavailable: Slots;
  readonly datedUnavailable?: readonly DatedSlots[];
}

/** An end that is left out is open. */
export function isWithin(date: string, { from = date, to = date }: Partial<DateRange>): boolean {
  return from <= date && date <= to;
}

/** What has no dates holds always. */
export function holdsOn(dates: Dates | undefined, date: string): boolean {
  return dates?.some((range) => isWithin(date, range)) ?? true;
}

export function unavailableOn(
  { unavailable, datedUnavailable = [] }: Availability,
  date: string,
): Slots {
  return datedUnavailable.reduce(
    (all, { dates, slots }) => holdsOn(dates, date) ? all.union(slots) : all,
    unavailable,
  );
}

export function union(ranges: readonly DateRange[]): Dates {
  const joined: DateRange[] = [];
  for (const range of ranges.toSorted(byText(({ from }) => from))) {
    const last = joined.at(-1);
    if (!last || dayAfter(last.to) < range.from) joined.push(range);
    else if (range.to > last.to) joined[joined.length - 1] = { from: last.from, to: range.to };
  }
  return joined;
}

export function intersection(some: Dates, others: Dates): Dates {
  return some.flatMap((one) =>
    others.filter(({ from, to }) => from <= one.to && to >= one.from).map(({ from, to }) => ({
      from: later(from, one.from),
      to: earlier(to, one.to),
    }))
  );
}

export function without(dates: Dates, gaps: Dates): Dates {
  const rest = [BEGINNING, ...gaps.map(({ to }) => dayAfter(to))].map((from, index) => ({
    from,
    to: gaps[index] ? addDays(gaps[index].from, -1) : FOREVER,
  }));
  return intersection(dates, rest.filter(({ from, to }) => from <= to));
}

/** The dates on which the set starts or stops to hold. */
export function boundariesOf(dates: Dates): string[] {
  return dates.flatMap(({ from, to }) => [
    ...from === BEGINNING ? [] : [from],
    ...to === FOREVER ? [] : [dayAfter(to)],
  ]);
}

/** Thousands of lessons share a few hundred dates, and date arithmetic is slow. */
const nextDays = new Map<string, string>();

function dayAfter(date: string): string {
  return nextDays.getOrInsertComputed(date, () => addDays(date, 1));
}
