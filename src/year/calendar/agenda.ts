/** What really happens on a date: the weekly lessons and duties, with the changes by date applied. */
import { isWithin } from "../../school/date-sets.ts";
import { byText } from "../../school/lists.ts";
import type { Audience } from "../lock/audience.ts";
import {
  type DatedChange,
  type Lock,
  runsOn,
  type Series,
  type Sitting,
  sittingOf,
} from "../lock/lock.ts";
import type { ClockTimes } from "./bells.ts";
import type { SchoolDays } from "./school-days.ts";

/** A lesson, a part of one, or by its `kind` a duty, a meeting, an event or a note. */
export interface Happening extends Sitting {
  /** The same on every date, and for all parts of a lesson. */
  readonly key: string;
  /** How it differs from the timetable, and its notes. Undefined where it is as usual. */
  readonly change?: DatedChange;
}

/** Each list is in the order of the clock. */
interface DayAgenda {
  /** The day of the timetable, or 0 where there is no school. */
  readonly day: number;
  readonly holiday?: Lock["holidays"][number];
  /** All that takes up time. */
  readonly happenings: readonly Happening[];
  /** What is cancelled, moved, merged or no longer for the audience, as it was planned. */
  readonly calledOff: readonly Happening[];
  /** Notes on the date. Those on a lesson are in its `change`. */
  readonly notes: readonly Happening[];
}

type Timeline = Pick<Lock, "lessons" | "duties" | "dayChanges" | "holidays">;

/** Indexes the lock once, so that asking for a date costs no more than what that date holds. */
export class Agenda {
  readonly #seriesByDay: ReadonlyMap<number, Series[]>;
  readonly #changesByDate: ReadonlyMap<string, DatedChange[]>;
  readonly #arrivalsByDate: ReadonlyMap<string | undefined, DatedChange[]>;

  constructor(private readonly lock: Timeline, private readonly days: SchoolDays) {
    this.#seriesByDay = Map.groupBy(weeklySeries(lock), ({ day }) => day);
    this.#changesByDate = Map.groupBy(lock.dayChanges, ({ date }) => date);
    this.#arrivalsByDate = Map.groupBy(lock.dayChanges, ({ after }) => after?.date);
  }

  /** What the weekly timetable has on a date, before any change. */
  usualOn(date: string): Series[] {
    return this.#seriesByDay.get(this.days.dayOn(date))?.filter((own) => runsOn(own, date)) ?? [];
  }

  /** With `shows`, only what one page or feed holds. */
  on(date: string, shows: Audience = () => true): DayAgenda {
    const day = this.days.dayOn(date);
    if (day > 0 && !this.#changesByDate.has(date) && !this.#arrivalsByDate.has(date)) {
      const happenings = byClock(this.usualOn(date).filter(shows));
      return { day, holiday: undefined, happenings, calledOff: [], notes: [] };
    }
    const changes = this.#changesByDate.get(date) ?? [];
    const changed = new Set(changes.map(({ key }) => key));
    const arrivals = (this.#arrivalsByDate.get(date) ?? []).flatMap((change) =>
      happeningOf(change.after, change)
    ).filter(shows);
    return {
      day,
      holiday: day > 0 ? undefined : this.lock.holidays.find((own) => isWithin(date, own)),
      happenings: byClock([
        ...this.usualOn(date).filter((own) => !changed.has(own.key) && shows(own)),
        ...arrivals.filter(({ kind }) => kind !== "note"),
      ]),
      calledOff: byClock(
        changes.filter((change) => !change.after || isMoved(change) || !shows(change.after))
          .flatMap((change) => happeningOf(change.before, change)).filter(shows),
      ),
      notes: byClock(arrivals.filter(({ kind }) => kind === "note")),
    };
  }
}

const agendas = new WeakMap<Lock, Agenda>();

/** The one agenda of a lock that no longer changes. */
export function agendaOf(lock: Lock, days: SchoolDays): Agenda {
  return agendas.getOrInsertComputed(lock, () => new Agenda(lock, days));
}

function happeningOf(sitting: Sitting | undefined, change: DatedChange): Happening[] {
  return sitting ? [{ ...sittingOf(sitting), key: change.key, change }] : [];
}

function byClock(list: Happening[]): Happening[] {
  return list.sort(byText(({ start }) => start));
}

/** Lessons, then duties and meetings. */
export function weeklySeries({ lessons, duties }: Timeline): readonly Series[] {
  return duties ? [...lessons, ...duties] : lessons;
}

export function isMoved({ date, before, after }: Pick<DatedChange, "date" | "before" | "after">) {
  return !!before && !!after && (after.date !== date || after.hour !== before.hour);
}

/** By the clock: under different bells, the same hour may not overlap and two hours may. */
export function overlap(a: ClockTimes, b: ClockTimes): boolean {
  return a.start < b.end && b.start < a.end;
}
