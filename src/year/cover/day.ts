/** Who and what is free on one date. */
import { spansOverlap } from "../../school/bells.ts";
import { type Availability, holdsOn, unavailableOn } from "../../school/date-sets.ts";
import { minutesOf } from "../../school/dates.ts";
import { groupByEach, range } from "../../school/lists.ts";
import type { Room, School, Teacher } from "../../school/school.ts";
import { periodAt, slotAt, type Slots } from "../../school/week.ts";
import { type Agenda, type Happening, overlap } from "../calendar/agenda.ts";
import { bellsOf } from "../calendar/bells.ts";
import type { Directory } from "../lock/directory.ts";
import { entryKey, lastHourOf, type Lock, realRoomsOf, type Sitting } from "../lock/lock.ts";
import { Absences, spanOf } from "./absences.ts";
import { areCompatible, type Claim, type Stay } from "./assignment/problem.ts";
import type { Presence } from "./choices.ts";

type Holder = { readonly kind: "teacher" | "room" | "group"; readonly id: string };

/** Time that is already taken. */
interface Commitment extends Stay {
  readonly key: string;
}

export class CoverDay {
  /** The day of the timetable. */
  readonly day: number;
  readonly happenings: readonly Happening[];
  readonly rooms: ReadonlyMap<string, Room>;
  readonly #commitments = new Map<string, Commitment[]>();
  readonly #calledOff: ReadonlyMap<string, Happening[]>;
  readonly #absences: Absences;
  readonly #unavailable = new Map<Availability, Slots>();
  readonly #colliding = new Map<string, Set<string>>();
  readonly #hours = new Map<Happening, Happening[]>();
  readonly #relocated: Happening[] = [];
  readonly #stays = new Map<Sitting, Stay>();

  constructor(
    readonly school: School,
    lock: Lock,
    readonly directory: Directory,
    agenda: Agenda,
    readonly date: string,
  ) {
    const { day, happenings, calledOff } = agenda.on(date);
    [this.day, this.happenings] = [day, happenings];
    this.rooms = new Map(school.rooms.map((room) => [room.id, room]));
    this.#calledOff = groupByEach(calledOff.filter(({ kind }) => !kind), (own) => own.teachers);
    for (const happening of happenings) this.#commit(happening);
    this.#absences = new Absences(school, lock.dayChanges, date, day);
  }

  /** Notes that an hour which had no room now has one. */
  relocate(hour: Happening): void {
    this.#relocated.push(hour);
    this.#commit(hour);
  }

  #commit(happening: Happening): void {
    const commitment = { ...this.stayAt(happening), key: happening.key };
    for (const holder of holdersOf(happening)) {
      this.#commitments.getOrInsert(entryKey(holder), []).push(commitment);
    }
  }

  stayAt(sitting: Sitting): Stay {
    return this.#stays.getOrInsertComputed(sitting, () => {
      const [room = ""] = realRoomsOf(sitting);
      return { ...spanOf(sitting), building: this.rooms.get(room)?.building };
    });
  }

  /** Whether they could be at this, apart from the lessons that `leaving` has the keys of. */
  canTake(
    kind: "teacher" | "room",
    who: Teacher | Room,
    sitting: Happening,
    leaving: readonly string[] = [],
  ): boolean {
    const holder = { kind, id: who.id };
    const closed = this.#unavailable.getOrInsertComputed(who, () => unavailableOn(who, this.date));
    const hours = this.#hoursAround(sitting).map((hour) => closed.has(slotAt(this.day, hour)));
    // A duty in a break suits whoever is available on either side of it.
    return !(sitting.edge ? hours.every(Boolean) : hours.some(Boolean)) &&
      !this.#isAway(kind, who.id, sitting) && this.hasTime(holder, sitting, leaving);
  }

  /** Whether it overlaps nothing of theirs, and leaves them time to travel. */
  hasTime(holder: Holder, sitting: Happening, leaving: readonly string[] = []): boolean {
    const stay = this.stayAt(sitting);
    const own = this.#commitmentsOf(holder).filter(({ key }) => !leaving.includes(key));
    // Hours of this lesson that they have already would join up with it, across the break.
    const whole = own.filter(({ key }) => key === sitting.key).reduce(
      (all, { start, end }) => ({
        ...all,
        start: Math.min(all.start, start),
        end: Math.max(all.end, end),
      }),
      stay,
    );
    return own.every((other) => other.key === sitting.key || areCompatible(whole, other));
  }

  /** Whether its students, and all who share some with it, have the time for it. */
  studentsHaveTime(sitting: Happening, leaving: readonly string[] = []): boolean {
    const stay = this.stayAt(sitting);
    const fits = (other: Sitting) => areCompatible(stay, this.stayAt(other));
    return this.sharingStudents(sitting, [...this.happenings, ...this.#relocated]).every((other) =>
      other.key === sitting.key && !leaving.includes(other.key)
        ? this.hoursOf(other).every((hour) => overlap(hour, sitting) || fits(hour))
        : leaving.includes(other.key) || fits(other)
    );
  }

  /** A lesson cut into its hours. Anything else stays whole. */
  hoursOf(lesson: Happening): Happening[] {
    if (lesson.kind || lesson.length === 1) return [lesson];
    const { school: { week }, day, date } = this;
    return this.#hours.getOrInsertComputed(
      lesson,
      () =>
        range(lesson.hour, lastHourOf(lesson)).map((hour) => ({
          ...lesson,
          hour,
          length: 1,
          ...bellsOf(week, { day, hour, length: 1, students: lesson.students }, date),
        })),
    );
  }

  sharingStudents({ students }: Sitting, among = this.happenings): Happening[] {
    const colliding = students.map((id) =>
      this.#colliding.getOrInsertComputed(id, () => this.directory.colliding(id))
    );
    return among.filter((other) =>
      other.students.some((id) => colliding.some((groups) => groups.has(id)))
    );
  }

  /** `before` is the hour of the same lesson that precedes it. */
  claim(holder: Holder, sitting: Happening, before?: Sitting): Claim {
    const stay = this.stayAt(sitting);
    const pause = before && { start: minutesOf(before.end), end: stay.start };
    const isBreakTaken = pause &&
      this.#commitmentsOf(holder).some((own) =>
        own.key !== sitting.key && spansOverlap(own, pause)
      );
    return { ...stay, holder: `${this.date} ${entryKey(holder)}`, isBreakTaken };
  }

  /** Why a free teacher can come, and the minutes between this and the rest of their day. */
  presenceOf({ id }: Teacher, sitting: Sitting): { presence: Presence; waiting: number } {
    const span = this.stayAt(sitting);
    if (this.#calledOff.get(id)?.some((own) => spansOverlap(spanOf(own), span))) {
      return { presence: "freed", waiting: 0 };
    }
    const isOnStandby = this.school.cover.standby.get(id)?.some(({ dates, slots }) =>
      holdsOn(dates, this.date) &&
      this.#hoursAround(sitting).some((hour) => slots.has(slotAt(this.day, hour)))
    );
    if (isOnStandby) return { presence: "standby", waiting: 0 };
    const own = [
      ...this.#commitmentsOf({ kind: "teacher", id }),
      ...this.#calledOff.get(id)?.map(spanOf) ?? [],
    ];
    if (own.length === 0) return { presence: "calledIn", waiting: 0 };
    const early = Math.min(...own.map(({ start }) => start)) - span.end;
    const late = span.start - Math.max(...own.map(({ end }) => end));
    return { presence: "inSchool", waiting: Math.max(0, early, late) };
  }

  #commitmentsOf(holder: Holder): readonly Commitment[] {
    return this.#commitments.get(entryKey(holder)) ?? [];
  }

  /** Its own hours, or those on either side of its break. */
  #hoursAround(sitting: Sitting): number[] {
    const { hour, edge } = sitting;
    if (!edge) return range(hour, lastHourOf(sitting));
    return [hour, hour + (edge === "after" ? 1 : -1)].filter((own) =>
      periodAt(this.school.week, own)
    );
  }

  #isAway(kind: "teacher" | "room", id: string, sitting: Sitting): boolean {
    const hours = sitting.kind
      ? undefined
      : { hourFrom: sitting.hour, hourTo: lastHourOf(sitting) };
    return this.#absences.has({ kind, id }, this.stayAt(sitting), hours);
  }
}

/** A duty does not take its room. */
export function holdersOf(sitting: Sitting): Holder[] {
  const rooms = sitting.kind === "duty" ? [] : realRoomsOf(sitting);
  return [
    ...sitting.teachers.map((id): Holder => ({ kind: "teacher", id })),
    ...rooms.map((id): Holder => ({ kind: "room", id })),
    ...sitting.students.map((id): Holder => ({ kind: "group", id })),
  ];
}
