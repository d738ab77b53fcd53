/** The days of a school year, on which Untis marks its lessons one by one. */
import { type DateRange, isWithin } from "../../school/date-sets.ts";
import {
  addDays,
  datesFrom,
  daysBetween,
  isoWeekOf,
  parseDate,
  startOfWeek,
  weekdayOf,
} from "../../school/dates.ts";
import { byText, range } from "../../school/lists.ts";
import type { Attributes, XmlElement } from "../xml/element.ts";
import type { Timing } from "./lines.ts";

export interface Holiday extends DateRange {
  readonly origin: XmlElement;
  readonly name?: string;
}

/** As the attributes of `<cycle>` have it. */
export interface WeekCycle {
  readonly weeks: number;
  readonly first: number;
  readonly counting: string;
}

export const EVERY_WEEK: WeekCycle = { weeks: 1, first: 1, counting: "calendar" };

export function cycleAttributes({ weeks, first, counting }: WeekCycle): Attributes {
  return {
    weeks: weeks > 1 ? weeks : undefined,
    first: first > 1 && counting !== "iso" ? first : undefined,
    counting: counting === "calendar" ? undefined : counting,
  };
}

/** `own`, with whatever the `<cycle>` of school.xml says in its place. */
export function withGivenCycle(own: WeekCycle, additions: XmlElement | undefined): WeekCycle {
  const given = additions?.child("cycle");
  const number = (name: string) => Number(/^\s*(\d\d?)\s*$/.exec(given?.get(name) ?? "")?.[1]);
  return {
    weeks: number("weeks") || own.weeks,
    first: number("first") || own.first,
    counting: given?.get("counting")?.trim() ?? own.counting,
  };
}

/** The dates that are published: those of school.xml, and where it has none the export's. */
export function publishedRange(
  own: DateRange | undefined,
  additions: XmlElement | undefined,
): DateRange | undefined {
  const given = (name: string) => parseDate(additions?.child("calendar")?.get(name)?.trim() ?? "");
  const [from, to] = [given("start") ?? own?.from, given("end") ?? own?.to];
  return from && to ? { from, to } : undefined;
}

/** With the holidays that touch the published dates. */
export function calendarElement(
  origin: XmlElement,
  published: DateRange,
  holidays: readonly Holiday[],
): XmlElement {
  return origin.derive(
    "calendar",
    { start: published.from, end: published.to },
    holidays.filter(({ from, to }) => from <= published.to && to >= published.from)
      .sort(byText(({ from }) => from))
      .map(({ origin, from, to, name }) =>
        origin.derive("holiday", { from, to: to === from ? undefined : to, name })
      ),
  );
}

interface SchoolDay {
  readonly date: string;
  readonly weekday: number;
}

export class SchoolYear {
  readonly days: readonly SchoolDay[];
  readonly #weeks = new Map<string, number[]>();

  /** `opening` is the date whose week is the `first` of a cycle. */
  constructor(
    { from, to }: DateRange,
    private readonly weekdays: readonly number[],
    holidays: readonly DateRange[],
    private readonly opening = from,
  ) {
    this.days = datesFrom(from, to).map((date) => ({ date, weekday: weekdayOf(date) }))
      .filter(({ date, weekday }) =>
        weekdays.includes(weekday) && !holidays.some((holiday) => isWithin(date, holiday))
      );
  }

  /**
   * The weeks and dates that give exactly the held days. `held` runs parallel to `days`, and is
   * undefined for a day that does not matter. `pieces` counts the ranges of dates that it takes.
   */
  fit(held: readonly (boolean | undefined)[], cycle: WeekCycle): Timing & { pieces: number } {
    const weekOf = this.weeksIn(cycle);
    const weeks = range(1, cycle.weeks)
      .filter((week) => held.some((isHeld, index) => isHeld && weekOf[index] === week));
    const inAll = this.#ranges(held);
    const inSome = this.#ranges(
      held.map((own, at) => weeks.includes(weekOf[at]) ? own : undefined),
    );
    const isFortnightly = inSome.length < inAll.length ||
      (inSome.length === 1 && !inSome[0].from && !inSome[0].to && weeks.length < cycle.weeks);
    const ranges = isFortnightly ? inSome : inAll;
    const [first, last] = [held.indexOf(true), held.lastIndexOf(true)]
      .map((index) => this.days[index]?.date);
    const dates = ranges.map(({ from = first, to = last }) =>
      from === to ? from : `${from}..${to}`
    );
    return {
      weeks: isFortnightly ? weeks : undefined,
      attributes: ranges.length === 1 ? ranges[0] : { dates: dates.join(" ") },
      first,
      last,
      pieces: ranges.length,
    };
  }

  /** The week of the cycle for each of `days`. */
  weeksIn({ weeks, first, counting }: WeekCycle): number[] {
    return this.#weeks.getOrInsertComputed(`${weeks} ${first} ${counting}`, () => {
      // A week that starts on Sunday or Saturday is counted with the Monday in it.
      const toMonday = (8 - this.weekdays[0]) % 7;
      const weekStart = (date: string) => startOfWeek(addDays(date, toMonday < 3 ? toMonday : 0));
      const opening = weekStart(this.opening);
      const mondays = this.days.map(({ date }) => weekStart(date));
      const taught = [...new Set(mondays)];
      const before = taught.filter((monday) => monday < opening).length;
      return mondays.map((monday) => {
        const turns = counting === "iso" ? isoWeekOf(monday) - 1 : first - 1 +
          (counting === "teaching"
            ? taught.indexOf(monday) - before
            : daysBetween(opening, monday) / 7);
        return (turns % weeks + weeks) % weeks + 1;
      });
    });
  }

  /**
   * A range that nothing cuts off stays open at that end. The others fill their weeks as far as they
   * can, so that lessons on different weekdays of the same weeks have the same dates.
   */
  #ranges(held: readonly (boolean | undefined)[]): Partial<DateRange>[] {
    const ranges: Partial<DateRange>[] = [];
    const isBeside = (index: number, other: number) =>
      index >= 0 && index < held.length && held[index] === undefined &&
      startOfWeek(this.days[index].date) === startOfWeek(this.days[other].date);
    for (let first = held.indexOf(true); first >= 0;) {
      const stop = held.indexOf(false, first);
      let last = held.lastIndexOf(true, stop < 0 ? Infinity : stop);
      const isOpen = !held.slice(0, first).includes(false);
      while (isBeside(first - 1, first)) first--;
      while (isBeside(last + 1, last)) last++;
      ranges.push({
        from: isOpen ? undefined : this.days[first].date,
        to: stop < 0 ? undefined : this.days[last].date,
      });
      first = stop < 0 ? -1 : held.indexOf(true, stop);
    }
    return ranges;
  }
}
