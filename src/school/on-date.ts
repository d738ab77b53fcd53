/** A school as it is on one date: an ordinary one, which the solver and the evaluator can take. */
import { weekOn } from "./bells.ts";
import { type Availability, type DatedSlots, holdsOn } from "./date-sets.ts";
import { lessonsOf } from "./lessons.ts";
import { isLessonRule, type Rule } from "./rule.ts";
import type { School } from "./school.ts";
import type { Timetable } from "./timetable.ts";
import { dayOf, type Slots, type Week } from "./week.ts";

export interface UndatedSchool {
  readonly school: School;
  /** A timetable of the whole year's lessons and rooms, in terms of this school's. */
  inward(timetable: Timetable): Timetable;
  /** And back. */
  outward(timetable: Timetable): Timetable;
}

export function asUndated(school: School): UndatedSchool {
  const same = (timetable: Timetable) => timetable;
  return { school, inward: same, outward: same };
}

/** All that can be unavailable. */
export function partiesOf({ teachers, rooms, groups }: School): Availability[] {
  return [...teachers, ...rooms, ...groups];
}

/** Given `days`, dated bells and hours change only those, since no other day takes place. */
export function schoolOn(year: School, date: string, days?: ReadonlySet<number>): UndatedSchool {
  const closed = (dated: readonly DatedSlots[] = []): Slots =>
    new Set(
      dated.flatMap(({ dates, slots }) => holdsOn(dates, date) ? [...slots] : [])
        .filter((slot) => days?.has(dayOf(slot)) ?? true),
    );
  const items = year.items.filter(({ dates }) => holdsOn(dates, date));
  const taught = new Set(items);
  const week: Week = {
    ...weekOn(year.week, date, days),
    breaks: year.week.breaks.union(closed(year.datedBreaks)),
  };
  const rules = year.rules.filter(({ dates }) => holdsOn(dates, date)).flatMap((rule): Rule[] => {
    if (!isLessonRule(rule) || rule.lessons.every(({ item }) => taught.has(item))) return [rule];
    const lessons = rule.lessons.filter(({ item }) => taught.has(item));
    return lessons.length > 0 ? [{ ...rule, lessons }] : [];
  });
  const school = { ...year, week, items, lessons: lessonsOf(items), rules, datedBreaks: undefined };
  const closures = partiesOf(year).map(({ datedUnavailable }) => closed(datedUnavailable));
  if (closures.every(({ size }) => size === 0)) return asUndated(school);

  // Everything refers to teachers, rooms and groups, so changing their hours takes a deep copy.
  const copy = structuredClone(school);
  partiesOf(copy).forEach((party, index) =>
    Object.assign(party, { unavailable: party.unavailable.union(closures[index]) })
  );
  return { school: copy, inward: translator(school, copy), outward: translator(copy, school) };
}

/** For a list and its copy, what stands in the copy for each member. */
export function pairs<T>(some: readonly T[], others: readonly T[]): (own: T) => T {
  const other = new Map(some.map((own, index) => [own, others[index]]));
  return (own) => other.get(own) ?? own;
}

/** Puts a timetable in terms of a copy of its school. */
export function translator(from: School, to: School): (timetable: Timetable) => Timetable {
  const [lessonOf, roomOf] = [pairs(from.lessons, to.lessons), pairs(from.rooms, to.rooms)];
  const teacherOf = pairs(from.teachers, to.teachers);
  return (timetable) =>
    timetable.map(({ lesson, day, hour, room, realRooms, chosen }) => ({
      lesson: lessonOf(lesson),
      day,
      hour,
      room: room && roomOf(room),
      realRooms: realRooms.map(roomOf),
      ...chosen && { chosen: chosen.map((own) => own && teacherOf(own)) },
    }));
}
