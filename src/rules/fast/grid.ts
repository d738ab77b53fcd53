import { periodsOn } from "../../school/bells.ts";
import type { Scope } from "../../school/rule.ts";
import {
  dayOf,
  daysPerLimit,
  daysPerWeek,
  hourOf,
  isTeachingHour,
  type Slot,
  type TimeUnit,
  unitAt,
  type Week,
} from "../../school/week.ts";
import { type Hours, run } from "./bits.ts";

/** A day and an hour, both from 0, packed so that hours of a day are neighbours. */
export type Time = number;
export const NONE = -1;

/** The week, numbered for the solver. */
export class Grid {
  readonly days: number;
  readonly hours: number;
  readonly daysPerWeek: number;
  /** The days that a limit "a week" counts together. */
  readonly daysPerLimit: number;
  /** One more than the highest Time. */
  readonly size: number;
  /** By day: the hours that exist and are no break. */
  readonly teaching: Int32Array;
  /** By Time, in minutes after midnight, for a lesson that follows no group's own bells. */
  readonly startMinute: Int32Array;
  readonly endMinute: Int32Array;
  readonly firstHour: number;
  private readonly shift: number;
  private readonly hourBits: number;
  private readonly numberings = new Map<TimeUnit, Int32Array>();
  private readonly scopes = new Map<Scope | undefined, Int32Array[]>();

  constructor(readonly week: Week) {
    this.firstHour = week.periods[0].hour;
    this.days = week.days;
    this.hours = week.periods[week.periods.length - 1].hour - this.firstHour + 1;
    this.daysPerWeek = daysPerWeek(week);
    this.daysPerLimit = daysPerLimit(week);
    this.shift = 32 - Math.clz32(this.hours - 1);
    this.hourBits = (1 << this.shift) - 1;
    this.size = this.days << this.shift;
    this.teaching = new Int32Array(this.days);
    this.startMinute = new Int32Array(this.size);
    this.endMinute = new Int32Array(this.size);
    for (let day = 0; day < this.days; day++) {
      for (const period of periodsOn(week, day + 1, [])) {
        const hour = period.hour - this.firstHour;
        this.startMinute[this.time(day, hour)] = period.start;
        this.endMinute[this.time(day, hour)] = period.end;
        if (isTeachingHour(week, day + 1, period.hour)) this.teaching[day] |= 1 << hour;
      }
    }
  }

  time(day: number, hour: number): Time {
    return (day << this.shift) | hour;
  }

  day(time: Time): number {
    return time >> this.shift;
  }

  hour(time: Time): number {
    return time & this.hourBits;
  }

  /** Whether the hour exists and is no break. */
  isTaught(time: Time): boolean {
    return ((this.teaching[this.day(time)] >> this.hour(time)) & 1) === 1;
  }

  /** The hours of its day that a lesson covers. */
  covered(start: Time, length: number): Hours {
    return run(start & this.hourBits, length);
  }

  /** By day, the hours of these slots. */
  hoursOf(slots: Iterable<Slot>): Int32Array {
    const byDay = new Int32Array(this.days);
    for (const slot of slots) {
      const hour = hourOf(slot) - this.firstHour;
      if (hour >= 0 && hour < this.hours) byDay[dayOf(slot) - 1] |= 1 << hour;
    }
    return byDay;
  }

  /** By Time, the number of its part of a day, its day or its week. */
  numbering(unit: TimeUnit = "day"): Int32Array {
    return this.numberings.getOrInsertComputed(
      unit,
      () =>
        new Int32Array(this.size).map((_, time) =>
          unitAt(this.week, unit, this.day(time) + 1, this.hour(time) + this.firstHour)
        ),
    );
  }

  /** For each part of a scope, its teaching hours by day. No scope is one part that has them all. */
  partsOf(scope: Scope | undefined): Int32Array[] {
    return this.scopes.getOrInsertComputed(
      scope,
      () =>
        scope?.parts.map(({ slots }) =>
          this.hoursOf(slots).map((hours, day) => hours & this.teaching[day])
        ) ?? [this.teaching],
    );
  }

  /** By day, the teaching hours that are not among these slots. */
  openExcept(closed: Iterable<Slot>): Int32Array {
    return this.hoursOf(closed).map((hours, day) => this.teaching[day] & ~hours);
  }
}
