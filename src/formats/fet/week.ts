/** FET's days and hours, and the real ones that they stand for. */
import { ascending, range, runsOf } from "../../school/lists.ts";
import { LAST_HOUR, MOST_DAYS } from "../../school/week.ts";
import type { Attributes, XmlElement } from "../xml/element.ts";
import { bellsOf } from "./bells.ts";
import { blockCycleOf, cycleOf, type FetCycle, termCycleOf } from "./cycle.ts";
import type { Fields } from "./fields.ts";
import { dayParts, realBells, realDays } from "./halves.ts";
import type { FetMode } from "./mode.ts";
import { type TimeName, timeNames } from "./names.ts";

/** Both count from 1, and days through all the weeks of a cycle. */
interface DayAndHour {
  readonly day: number;
  readonly hour: number;
}

export class FetWeek {
  /** The position of each of FET's days, by its name. */
  readonly days: ReadonlyMap<string, number>;
  readonly hours: ReadonlyMap<string, number>;
  /** Whether FET's days are mornings and afternoons. */
  readonly hasHalves: boolean;
  /** The `per` of a rule that counts FET's days. */
  readonly per: "part" | undefined;
  readonly dayParts: readonly XmlElement[];
  readonly bells: XmlElement;
  readonly cycle: FetCycle;
  /** How many of FET's days make a real one. */
  readonly #parts: number;

  constructor(private readonly root: XmlElement, private readonly fields: Fields, mode: FetMode) {
    const days = timeNames(root, "Days_List", "Day");
    const hours = timeNames(root, "Hours_List", "Hour");
    this.hasHalves = mode.name === "Mornings_Afternoons";
    this.per = this.hasHalves ? "part" : undefined;
    this.#parts = this.hasHalves ? 2 : 1;
    this.days = this.#numbered(days, "days", MOST_DAYS * this.#parts);
    this.hours = this.#numbered(hours, "hours", LAST_HOUR / this.#parts);
    if (days.length % this.#parts > 0) {
      fields.problems.fatal(
        days[days.length - 1].element.source,
        "In the mornings-afternoons mode the days come in pairs, and this morning has no afternoon.",
      );
    }
    this.dayParts = this.hasHalves ? dayParts(root, hours.length) : [];
    this.bells = this.hasHalves ? realBells(root, hours) : bellsOf(hours);
    this.cycle = mode.name === "Terms"
      ? termCycleOf(root, days, fields)
      : mode.name === "Block_Planning"
      ? blockCycleOf(days)
      : cycleOf(this.hasHalves ? realDays(root, days) : days);
  }

  /** The real days, through all the weeks of a cycle. */
  get realDays(): number[] {
    return range(1, this.days.size / this.#parts);
  }

  get hasSeveralWeeks(): boolean {
    return this.cycle.daysPerWeek * this.#parts < this.days.size;
  }

  realTime({ day, hour }: DayAndHour): DayAndHour {
    return {
      day: Math.ceil(day / this.#parts),
      hour: (day - 1) % this.#parts * this.hours.size + hour,
    };
  }

  /** FET's names for a real day and hour; undefined if it has no such time. */
  namesOf({ day, hour }: DayAndHour): { day: string; hour: string } | undefined {
    const part = Math.floor((hour - 1) / this.hours.size);
    const dayName = [...this.days.keys()][(day - 1) * this.#parts + part];
    return dayName === undefined || part < 0 || part >= this.#parts
      ? undefined
      : { day: dayName, hour: [...this.hours.keys()][(hour - 1) % this.hours.size] };
  }

  /** A real day as school.xml names it: in a cycle of weeks, by day and week. */
  dayAttributes(day: number | undefined): Attributes {
    if (day === undefined || !this.hasSeveralWeeks) return { day };
    const { daysPerWeek } = this.cycle;
    return { day: (day - 1) % daysPerWeek + 1, week: Math.ceil(day / daysPerWeek) };
  }

  /** The hours that a constraint lists, as few ranges as possible. */
  ranges(constraint: XmlElement, name: string, dayOptional = true): XmlElement[] {
    return this.rangesOf(constraint, name, this.timesIn(constraint.children), dayOptional);
  }

  /** FET's times in those of these elements that hold a day and an hour. */
  timesIn(slots: readonly XmlElement[]): DayAndHour[] {
    return slots.filter(({ children }) => children.length > 0).flatMap((slot) => {
      const [day, hour] = ([["Day", this.days], ["Hour", this.hours]] as const).map(
        ([part, numbers]) => {
          const name = slot.children.find(({ name }) => name.endsWith(part))?.name ?? part;
          return this.fields.required(slot, name)
            .flatMap((own) => this.fields.lookUp(own, numbers, part.toLowerCase()))[0];
        },
      );
      return day && hour ? [{ day, hour }] : [];
    });
  }

  /** Those of FET's times that pass a test. */
  timesWhere(test: (time: DayAndHour) => boolean): DayAndHour[] {
    return [...this.days.values()]
      .flatMap((day) => [...this.hours.values()].map((hour) => ({ day, hour }))).filter(test);
  }

  /** Some of FET's times as elements of this name, in as few ranges of real hours as possible. */
  rangesOf(
    origin: XmlElement,
    name: string,
    times: readonly DayAndHour[],
    dayOptional = true,
  ): XmlElement[] {
    const hoursOn = new Map(this.realDays.map((day) => [day, new Set<number>()]));
    for (const { day, hour } of times.map((time) => this.realTime(time))) {
      hoursOn.get(day)?.add(hour);
    }
    const byDay = [...hoursOn].map(([day, hours]) => ({ day, runs: this.#runsOf(hours) }));
    const everyDay = dayOptional &&
      new Set(byDay.map(({ runs }) => JSON.stringify(runs))).size === 1;
    return (everyDay ? byDay.slice(0, 1) : byDay).flatMap(({ day, runs }) =>
      runs.map((run) => origin.derive(name, { ...everyDay ? {} : this.dayAttributes(day), ...run }))
    );
  }

  #runsOf(hours: ReadonlySet<number>): Attributes[] {
    if (hours.size === this.hours.size * this.#parts) return [{}];
    return runsOf(ascending(hours)).map((run) =>
      run.length > 1 ? { hourFrom: run[0], hourTo: run.at(-1) } : { hour: run[0] }
    );
  }

  #numbered(names: readonly TimeName[], noun: string, most: number): Map<string, number> {
    const numbers = new Map(names.map(({ name }, index) => [name, index + 1]));
    if (numbers.size === 0 || numbers.size > most || numbers.size < names.length) {
      this.fields.problems.fatal(
        (names[0]?.element ?? this.root).source,
        `The file must have from 1 to ${most} ${noun}, each with a name of its own.`,
      );
    }
    return numbers;
  }
}
