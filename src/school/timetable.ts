import type { Dates } from "./date-sets.ts";
import type { Item, Teacher } from "./entities.ts";
import { range } from "./lists.ts";
import { match } from "./matching.ts";
import type { Lesson, Room } from "./school.ts";
import { type Slot, slotAt } from "./week.ts";

export interface Placement {
  readonly lesson: Lesson;
  readonly day: number;
  /** The lesson's first hour. */
  readonly hour: number;
  readonly room: Room | null;
  /**
   * Where `room` is a set of rooms, the one taken from each part. Of a lesson that is placed in
   * several rooms, all of them. Otherwise empty.
   */
  readonly realRooms: readonly Room[];
  /** For each of the item's `choices`, who takes this lesson; null is nobody. */
  readonly chosen?: readonly (Teacher | null)[];
  /** In the timetable of a year: when the lesson has this place, unless that is all year. */
  readonly dates?: Dates;
}

/** At most one placement for each lesson on any date. A valid timetable has them all. */
export type Timetable = readonly Placement[];

/** Who teaches the lesson: its item's own teachers, then the chosen ones. */
export function teachersOf(
  { lesson: { item }, chosen }: Pick<Placement, "lesson" | "chosen">,
): readonly Teacher[] {
  return chosen ? [...item.teachers, ...chosen.filter((own) => own !== null)] : item.teachers;
}

/**
 * Which of a lesson's teachers, known by their ids, fills which of its item's choices. They keep
 * their order if that fits. A choice that none of them can fill has nobody.
 */
export function chosenAmong(
  { choices, teachers }: Item,
  ids: readonly string[],
): Placement["chosen"] {
  if (!choices) return undefined;
  const others = ids.filter((id) => !teachers.some((own) => own.id === id));
  const fitting = (id: string) =>
    choices.filter(({ candidates }) => candidates.some((own) => own.id === id))
      .sort((a, b) => Number(a.optional) - Number(b.optional));
  const inOrder = choices.map(({ candidates }, index) =>
    candidates.find(({ id }) => id === others[index])
  );
  if (inOrder.every((own) => own !== undefined) && new Set(inOrder).size === choices.length) {
    return inOrder;
  }
  const { places } = match(others.filter((id) => fitting(id).length > 0), fitting);
  return choices.map((choice) =>
    choice.candidates.find(({ id }) => id === places.get(choice)?.holders[0]) ?? null
  );
}

export function lastHour({ hour, lesson }: Placement): number {
  return hour + lesson.length - 1;
}

export function slotsOf(placement: Placement): Slot[] {
  return range(placement.hour, lastHour(placement)).map((hour) => slotAt(placement.day, hour));
}

/** The real rooms that the lesson keeps busy. */
export function occupiedRooms({ room, realRooms }: Placement): readonly Room[] {
  return room && room.parts.length + realRooms.length === 0 ? [room] : realRooms;
}

export function isSamePlace(a: Placement | undefined, b: Placement | undefined): boolean {
  return !!a && !!b && a.day === b.day && a.hour === b.hour && a.room === b.room &&
    a.realRooms.length === b.realRooms.length &&
    a.realRooms.every((room, index) => room === b.realRooms[index]) &&
    (a.chosen ?? []).every((teacher, index) => teacher === b.chosen?.[index]);
}

export function placesOf(timetable: Timetable): Map<Lesson, Placement> {
  return new Map(timetable.map((placement) => [placement.lesson, placement]));
}

export function isSameTimetable(a: Timetable | undefined, b: Timetable | undefined): boolean {
  if (!a || !b) return a === b;
  const places = placesOf(a);
  return a.length === b.length && b.every((own) => isSamePlace(places.get(own.lesson), own));
}

/** For an undated timetable. A lesson that had no place is added. */
export function withMoves(timetable: Timetable, moves: readonly Placement[]): Timetable {
  return [...placesOf([...timetable, ...moves]).values()];
}
