import { range } from "./lists.ts";
import type { Source } from "./source.ts";

/** A day's hours must fit one 32-bit mask in the solver. */
export const LAST_HOUR = 30;
export const MOST_DAYS = 100;
export const MOST_WEEKS = 12;

/** Minutes after midnight. A span ends just before `end`, so the next can start then. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** One hour of the school day. */
export interface Period extends Span {
  readonly hour: number;
  readonly name?: string;
}

/** Other times for some hours. They hold where every condition that they have is met. */
export interface Bells {
  readonly days?: ReadonlySet<number>;
  /** The ids of the groups that follow them, parts included. */
  readonly groups?: ReadonlySet<string>;
  /** Dates; both ends count. */
  readonly from?: string;
  readonly to?: string;
  /** By hour. */
  readonly periods: ReadonlyMap<number, Period>;
  /** Whether the school has said that these hours may overlap others. */
  readonly overlapping: boolean;
  readonly source: Source;
}

/** A turn is a week of the cycle, or a day of a rotation. They count from 1. */
export interface CycleTurns {
  /** The turn of the first day with school. */
  readonly first?: number;
  /** In order: the turn of the first day with school from a date on. */
  readonly resets?: readonly { readonly date: string; readonly turn: number }[];
}

/** How the timetable's days fall on dates. Weekdays count from Monday, 1, to Sunday, 7. */
export type Cycle =
  | CycleTurns & {
    /** One week or several (A/B weeks): day `weekdays.length + 1` opens the second week. */
    readonly kind: "weeks";
    readonly weekdays: readonly number[];
    readonly weeks: number;
    readonly weekNames: readonly string[];
    /**
     * With "teaching", a week with no school day takes no turn. "iso" follows week numbers.
     * With "terms", each week lasts for a term: until the next of `resets`, or without any for an
     * equal share of the year.
     */
    readonly counting: "calendar" | "teaching" | "iso" | "terms";
  }
  | CycleTurns & {
    /** Each school day takes the next day of the timetable, whatever its weekday. */
    readonly kind: "rotation";
    readonly weekdays: readonly number[];
  };

/** Some hours of every day, such as the morning. Both ends count. */
export interface DayPart {
  readonly id: string;
  readonly name: string;
  readonly from: number;
  readonly to: number;
  /** Its position, from 1, where the program that the school came from counts it as a day. */
  readonly ref?: number;
}

/** The grid that lessons are placed on. In a cycle it spans the whole cycle. */
export interface Week {
  /** Days count from 1 to this. */
  readonly days: number;
  /** Names that the school gave, by day. */
  readonly dayNames: ReadonlyMap<number, string>;
  /** In order. Numbers may start at 0 and may skip; a skipped hour acts as a break. */
  readonly periods: readonly Period[];
  /** Of two that hold, the later counts. `timesOf` in bells.ts gives a lesson's times. */
  readonly bells?: readonly Bells[];
  /** By day, the hours that only other days have. They are among the `breaks` too. */
  readonly lackedHours?: ReadonlyMap<number, ReadonlySet<number>>;
  /** Hours in which nobody has lessons. They are not gaps. */
  readonly breaks: Slots;
  /** In order. If there are any, each hour is in one. */
  readonly parts?: readonly DayPart[];
  readonly cycle: Cycle;
  /** Whether limits "a week" count all the weeks of the cycle together. */
  readonly limitsSpanCycle?: boolean;
}

/** A day and an hour packed in one number, which sorts in time order. */
export type Slot = number;
export type Slots = ReadonlySet<Slot>;

const SLOTS_PER_DAY = 32;

export function slotAt(day: number, hour: number): Slot {
  return day * SLOTS_PER_DAY + hour;
}

export function dayOf(slot: Slot): number {
  return Math.floor(slot / SLOTS_PER_DAY);
}

export function hourOf(slot: Slot): number {
  return slot % SLOTS_PER_DAY;
}

export function daysOf(week: Week): number[] {
  return range(1, week.days);
}

export function allSlots(week: Week): Slot[] {
  return daysOf(week).flatMap((day) => week.periods.map(({ hour }) => slotAt(day, hour)));
}

/** The hours that are no break. */
export function teachingSlots(week: Week): Slot[] {
  return allSlots(week).filter((slot) => !week.breaks.has(slot));
}

export function periodAt(week: Week, hour: number): Period | undefined {
  return week.periods.find((period) => period.hour === hour);
}

/** Whether anyone can have a lesson then: the hour exists and is no break. */
export function isTeachingHour(week: Week, day: number, hour: number): boolean {
  return day >= 1 && day <= week.days && periodAt(week, hour) !== undefined &&
    !week.breaks.has(slotAt(day, hour));
}

/** The days of one week of a cycle, or of a whole rotation. */
export function daysPerWeek(week: Pick<Week, "cycle" | "days">): number {
  return week.cycle.kind === "weeks" ? week.cycle.weekdays.length : week.days;
}

/** The days that a limit "a week" counts together. */
export function daysPerLimit(week: Week): number {
  return week.limitsSpanCycle ? week.days : daysPerWeek(week);
}

/** Whether the weeks of the cycle are the terms of the year. */
export function weeksAreTerms({ cycle }: Pick<Week, "cycle">): boolean {
  return cycle.kind === "weeks" && cycle.counting === "terms";
}

/** Undefined in a school whose days have no parts. */
export function partAt({ parts }: Week, hour: number): DayPart | undefined {
  return parts?.findLast(({ from }) => from <= hour);
}

/** What a rule can count in place of days. Where days have no parts, a part is the whole day. */
export type TimeUnit = "part" | "day" | "week";

/** Numbers the parts, days or weeks through the whole cycle, from 0. */
export function unitAt(week: Week, unit: TimeUnit, day: number, hour: number): number {
  if (unit === "week") return Math.floor((day - 1) / daysPerWeek(week));
  if (unit === "day" || !week.parts) return day - 1;
  return (day - 1) * week.parts.length + week.parts.findLastIndex(({ from }) => from <= hour);
}
