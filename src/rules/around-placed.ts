/**
 * The solver's board holds no clash and no lesson in several rooms. So placed lessons of that kind
 * are set aside, and what they occupy is closed to the lessons that are still to place.
 */
import { lessonHours, spansOverlap, timesOf } from "../school/bells.ts";
import { collisionsOf } from "../school/collision.ts";
import { candidatesOf } from "../school/lessons.ts";
import { groupByEach } from "../school/lists.ts";
import { pairs, translator } from "../school/on-date.ts";
import { isLessonRule, type Rule } from "../school/rule.ts";
import type { Lesson, Room, School } from "../school/school.ts";
import {
  occupiedRooms,
  type Placement,
  slotsOf,
  teachersOf,
  type Timetable,
} from "../school/timetable.ts";
import {
  allSlots,
  dayOf,
  hourOf,
  type Slot,
  slotAt,
  type Span,
  type Week,
} from "../school/week.ts";
import { hardRules } from "./built-in-rules.ts";
import { isPairRule, kindOf, type KnownRule } from "./list.ts";
import { heldLessons, irregularLessons, placedTimetable } from "./placed.ts";
import { View } from "./plain/view.ts";

/** A search must keep clear of all that might clash. A proof may assume only what surely does. */
type Use = "search" | "proof";

const RULE_NAME = "Around the placed lessons";

export interface AroundPlaced {
  /** The school for the solver. With nothing to set aside, it is the school itself. */
  readonly school: School;
  readonly aside: Timetable;
  /** A timetable in terms of the solver's school, without what is set aside. */
  inward(timetable: Timetable): Timetable;
  /** And back. It adds nothing. */
  outward(timetable: Timetable): Timetable;
  original(lesson: Lesson): Lesson;
}

export function aroundPlaced(school: School, use: Use): AroundPlaced {
  const irregular = irregularLessons(school);
  if (irregular.size === 0) {
    const same = <T>(value: T) => value;
    return { school, aside: [], inward: same, outward: same, original: same };
  }
  const pinned = heldLessons(school);
  const { aside, closed } = setAside(school, irregular, pinned, use);
  const gone = new Set(aside.map(({ lesson }) => lesson));
  const free = school.lessons.filter((lesson) => !gone.has(lesson) && !pinned.has(lesson));
  const rules = [
    // Limits count whole days, so without some of their lessons they prove nothing.
    ...school.rules.filter((rule) => use === "search" || isLessonRule(rule)),
    ...clearStarts(school, free, aside, use),
    ...use === "search" ? clearOfChosen(school, free, aside) : [],
  ];
  const copy = structuredClone({ ...school, rules });
  const roomIn = pairs(school.rooms, copy.rooms);
  const lessonOut = pairs(copy.lessons, school.lessons);
  const kept = (lessons: readonly Lesson[]) => lessons.filter((own) => !gone.has(lessonOut(own)));
  for (const item of copy.items) Object.assign(item, { lessons: kept(item.lessons) });
  for (const [room, slots] of closed) {
    Object.assign(roomIn(room), { unavailable: slots.union(room.unavailable) });
  }
  return {
    school: {
      ...copy,
      items: copy.items.filter(({ lessons }) => lessons.length > 0),
      lessons: kept(copy.lessons),
      rules: copy.rules.flatMap((rule): Rule[] => {
        if (!isLessonRule(rule)) return [rule];
        const lessons = kept(rule.lessons);
        return lessons.length > 0 ? [{ ...rule, lessons }] : [];
      }),
    },
    aside,
    inward: (timetable) =>
      translator(school, copy)(timetable.filter(({ lesson }) => !gone.has(lesson))),
    outward: translator(copy, school),
    original: lessonOut,
  };
}

/** A room is closed by whole hours. Where bells differ, that can hit a pinned lesson, which goes too. */
function setAside(
  school: School,
  irregular: ReadonlySet<Lesson>,
  pinned: ReadonlySet<Lesson>,
  use: Use,
): { aside: Timetable; closed: Map<Room, Set<Slot>> } {
  const placed = placedTimetable(school);
  const inRoom = groupByEach(placed.filter(({ lesson }) => pinned.has(lesson)), occupiedRooms);
  const aside = new Set(placed.filter(({ lesson }) => irregular.has(lesson)));
  const closed = new Map<Room, Set<Slot>>();
  for (const placement of aside) {
    const slots = slotsDuring(placement, school.week, use);
    for (const room of occupiedRooms(placement)) {
      closed.set(room, slots.union(closed.get(room) ?? new Set()));
      for (const other of inRoom.get(room) ?? []) {
        if (slotsOf(other).some((slot) => slots.has(slot))) aside.add(other);
      }
    }
  }
  return { aside: [...aside], closed };
}

function slotsDuring(placement: Placement, week: Week, use: Use): Set<Slot> {
  const { day } = placement;
  const span = timesOf(week, lessonHours(placement));
  const audiences = [
    [],
    ...(week.bells ?? []).flatMap(({ groups }) => groups ? [[...groups]] : []),
  ];
  const hours = week.periods.map(({ hour }) => hour).filter((hour) =>
    audiences[use === "search" ? "some" : "every"]((students) =>
      spansOverlap(span, timesOf(week, { day, hour, length: 1, students }))
    )
  );
  return new Set(hours.map((hour) => slotAt(day, hour)));
}

/** For each free lesson, the starts that the lessons set aside leave to it. */
function clearStarts(
  school: School,
  free: readonly Lesson[],
  aside: Timetable,
  use: Use,
): KnownRule[] {
  const { week } = school;
  const collisions = collisionsOf(school);
  const byParty = groupByEach<Placement, object>(
    aside,
    ({ lesson: { item } }) => [...item.teachers, ...item.groups],
  );
  const asideOf = new Map(aside.map((placement) => [placement.lesson, placement]));
  const tiesOf = groupByEach(
    hardRules(school).filter(isLessonRule).filter(isPairRule)
      .filter(({ lessons }) => lessons.some((lesson) => asideOf.has(lesson))),
    ({ lessons }) => lessons,
  );
  return free.flatMap((lesson): KnownRule[] => {
    const { teachers, groups, source } = lesson.item;
    const near = Map.groupBy(
      new Set([...teachers, ...collisions.ofAny(groups)].flatMap((own) => byParty.get(own) ?? [])),
      ({ day }) => day,
    );
    const ties = tiesOf.get(lesson) ?? [];
    if (near.size + ties.length === 0) return [];
    const isClear = (slot: Slot) => {
      const there = { lesson, day: dayOf(slot), hour: hourOf(slot), room: null, realRooms: [] };
      const span = timesOf(week, lessonHours(there));
      return !near.get(there.day)?.some((other) =>
        spansOverlap(span, busySpan(other, lesson, week, use))
      ) && ties.every((rule) => {
        const view = new View(school, [
          there,
          ...rule.lessons.flatMap((own) => asideOf.get(own) ?? []),
        ]);
        return [...kindOf(rule).plain.findings(rule, view)].every(({ faults }) => faults === 0);
      });
    };
    const slots = new Set(allSlots(week).filter(isClear));
    return [{ kind: "starts", lessons: [lesson], slots, name: RULE_NAME, weight: "hard", source }];
  });
}

/** The same for a teacher who may be chosen for a free lesson, and has lessons that are set aside. */
function clearOfChosen({ week }: School, free: readonly Lesson[], aside: Timetable): KnownRule[] {
  const offered = groupByEach(free, ({ item }) => candidatesOf(item));
  return [...groupByEach(aside, teachersOf)].flatMap(([teacher, placements]): KnownRule[] => {
    const lessons = offered.get(teacher);
    if (!lessons) return [];
    const slots = new Set(allSlots(week)).difference(
      new Set(placements.flatMap((own) => [...slotsDuring(own, week, "search")])),
    );
    return [{
      kind: "hours",
      lessons,
      slots,
      takenBy: [teacher],
      name: RULE_NAME,
      weight: "hard",
      source: teacher.source,
    }];
  });
}

/** For a search, with the longest journey to a room that the free lesson could take. */
function busySpan(placement: Placement, free: Lesson, week: Week, use: Use): Span {
  const { start, end } = timesOf(week, lessonHours(placement));
  const here = placement.room?.building;
  if (!here || use === "proof") return { start, end };
  const others = free.item.rooms.flatMap(({ building }) => building ?? []);
  return {
    start: start - Math.max(0, ...others.map((there) => there.travel.get(here) ?? 0)),
    end: end + Math.max(0, ...others.map((there) => here.travel.get(there) ?? 0)),
  };
}
