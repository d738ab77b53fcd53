import { isWithin } from "../../school/date-sets.ts";
import { addDays, datesFrom, daysBetween, isoWeekOf, weekdayOf } from "../../school/dates.ts";
import type { Lock } from "../lock/lock.ts";

/** Which day of the timetable each date of the term has. */
export class SchoolDays {
  /** Every date of the term, in order. */
  readonly dates: readonly string[];
  /** For each of `dates`, its day of the timetable, or 0. */
  readonly days: readonly number[];
  readonly #byDate: ReadonlyMap<string, number>;

  constructor(
    { term, newYear, cycles, holidays, follows }: Pick<
      Lock,
      "term" | "newYear" | "cycles" | "holidays" | "follows"
    >,
  ) {
    this.dates = datesFrom(term.start, term.end);
    const open = this.dates.map((date) =>
      !holidays.some((holiday) => isWithin(date, holiday)) &&
      !(newYear && newYear.after < date && date < newYear.start)
    );
    const byCycle = cycles.map((cycle) => {
      // A new school year counts its cycle from its own start.
      const start = newYear && (cycle.from ?? "") > newYear.after ? this.indexOf(newYear.start) : 0;
      return daysUnder(cycle, this.dates, open.map((isOpen, index) => isOpen && index >= start));
    });
    const followed = new Map(follows.map(({ date, day }) => [date, day]));
    this.days = this.dates.map((date, index) =>
      followed.get(date) ??
        byCycle[Math.max(0, cycles.findLastIndex(({ from }) => (from ?? date) <= date))][index]
    );
    this.#byDate = new Map(this.dates.map((date, index) => [date, this.days[index]]));
  }

  /** A date's position in `dates`; outside the term it lies outside them. */
  indexOf(date: string): number {
    return daysBetween(this.dates[0], date);
  }

  dayOn(date: string): number {
    return this.#byDate.get(date) ?? 0;
  }
}

/** The cycle starts, and after a reset starts again, on the first day that has school. */
function daysUnder(
  { days, cycle }: Lock["cycles"][number],
  dates: readonly string[],
  open: readonly boolean[],
): number[] {
  const { weekdays, first = 1, resets = [] } = cycle;
  const firstWeekday = weekdayOf(dates[0]);
  const weekAt = (index: number) => Math.floor((firstWeekday - weekdays[0] + index) / 7);
  const firstWeek = weekAt(open.indexOf(true));
  const yearWeeks = weekAt(dates.length - 1) - firstWeek + 1;
  let turn = 0;
  let last: { date: string; week: number } | undefined;
  return dates.map((date, index) => {
    const weekday = (firstWeekday - 1 + index) % 7 + 1;
    const position = weekdays.indexOf(weekday);
    if (position < 0 || !open[index]) return 0;
    const week = weekAt(index);
    const reset = resets.findLast((own) => (last?.date ?? "") < own.date && own.date <= date);
    if (reset || !last) turn = (reset?.turn ?? first) - 1;
    else if (cycle.kind === "rotation") turn++;
    else if (cycle.counting === "terms") {
      if (resets.length === 0) turn = Math.floor((week - firstWeek) * cycle.weeks / yearWeeks);
    } else turn += cycle.counting === "teaching" ? Math.sign(week - last.week) : week - last.week;
    last = { date, week };
    if (cycle.kind === "rotation") return turn % days + 1;
    if (cycle.counting === "iso") turn = weekNumber(date, weekday, weekdays) - 1;
    return (turn % cycle.weeks) * weekdays.length + position + 1;
  });
}

/** A school week that opens on Sunday lies in two ISO weeks, and takes that of its middle day. */
function weekNumber(date: string, weekday: number, weekdays: readonly number[]): number {
  const intoWeek = (own: number) => (own - weekdays[0] + 7) % 7;
  const middle = addDays(date, intoWeek(weekdays[weekdays.length >> 1]) - intoWeek(weekday));
  return isoWeekOf(middle);
}

export function schoolDatesOf(lock: Lock): string[] {
  const { dates, days } = new SchoolDays(lock);
  return dates.filter((_, index) => days[index] > 0);
}
