/** The hard rules that every school has. */
import { clockOf } from "../school/dates.ts";
import { ascending, groupByEach, range } from "../school/lists.ts";
import type { Item, Lesson } from "../school/school.ts";
import type { Source } from "../school/source.ts";
import { decidedLessons } from "../school/splits.ts";
import {
  lastHour,
  occupiedRooms,
  type Placement,
  slotsOf,
  teachersOf,
} from "../school/timetable.ts";
import { isTeachingHour, periodAt, type Week } from "../school/week.ts";
import { counted, lessonName, namesOf } from "../school/words.ts";
import type { CoreRule, Violation } from "./evaluation.ts";
import { hoursBetween, type View } from "./plain/view.ts";

function violation(rule: CoreRule, lessons: readonly Lesson[], sentence: string): Violation {
  return {
    rule,
    hard: true,
    faults: 1,
    cost: 0,
    lessons,
    sentence,
    source: lessons[0].item.source,
  };
}

export function* coreViolations(view: View): Generator<Violation> {
  const { school, timetable } = view;
  yield* notPlacedOnce(view);
  const inWeek: Placement[] = [];
  for (const placement of timetable) {
    const { lesson, day, hour } = placement;
    if (range(hour, lastHour(placement)).every((own) => isTeachingHour(school.week, day, own))) {
      inWeek.push(placement);
    } else {
      const sentence = `${lessonName(lesson)} on day ${day}, hour ${hour} ${
        outsideWords(placement, school.week)
      }.`;
      yield violation("placement", [lesson], sentence);
    }
  }
  for (const [item, placements] of Map.groupBy(inWeek, ({ lesson }) => lesson.item)) {
    yield* unsuitable(item, placements, view);
  }
  for (const day of Map.groupBy(inWeek, (placement) => placement.day).values()) {
    yield* clashesAndJourneys(day, view);
  }
}

/** Each lesson needs one place, but none if its item is split in another way. */
function* notPlacedOnce({ school, timetable }: View): Generator<Violation> {
  const byLesson = Map.groupBy(timetable, ({ lesson }) => lesson);
  const due = new Set(decidedLessons(school.lessons, timetable));
  for (const lesson of school.lessons) {
    const times = byLesson.get(lesson)?.length ?? 0;
    if (!due.has(lesson)) {
      if (times === 0) continue;
      const sentence = `${lessonName(lesson)} has a lesson of ${
        counted(lesson.length, "hour")
      } that no way to split it allows.`;
      yield violation("placement", [lesson], sentence);
    } else if (times !== 1) {
      yield violation(
        "placement",
        [lesson],
        `${lessonName(lesson)} ${times === 0 ? "has no place" : `is placed ${times} times`}.`,
      );
    }
  }
}

/** Hours, chosen teachers and rooms that the lessons of one item may not have. */
function* unsuitable(
  item: Item,
  placements: readonly Placement[],
  view: View,
): Generator<Violation> {
  const groups = view.hasUnavailableGroups
    ? [...view.collisions.ofAny(item.groups)].filter(({ unavailable }) => unavailable.size > 0)
    : [];
  for (const placement of placements) {
    const rooms = placement.room ? [placement.room, ...placement.realRooms] : [];
    const slots = slotsOf(placement);
    const absent = [...teachersOf(placement), ...groups, ...rooms].filter(({ unavailable }) =>
      slots.some((slot) => unavailable.has(slot))
    );
    if (absent.length > 0) {
      const who = `${namesOf(absent)} ${absent.length > 1 ? "are" : "is"}`;
      const sentence = `${view.name(placement)} falls when ${who} unavailable.`;
      yield {
        ...violation("unavailable", [placement.lesson], sentence),
        source: absent[0].source,
      };
    }
    for (const { source, problem } of choiceProblems(placement)) {
      yield {
        ...violation("teacher", [placement.lesson], `${view.name(placement)} ${problem}.`),
        source,
      };
    }
    const problem = roomProblem(item, placement);
    if (problem) {
      yield violation("room", [placement.lesson], `${view.name(placement)} ${problem}.`);
    }
  }
}

function outsideWords(placement: Placement, week: Week): string {
  const { day, hour } = placement;
  if (day < 1 || day > week.days || !periodAt(week, hour)) return "lies outside the week";
  if (range(hour, lastHour(placement)).some((own) => week.lackedHours?.get(day)?.has(own))) {
    return "needs an hour that this day does not have";
  }
  return week.periods.some((period) => period.hour >= lastHour(placement))
    ? "falls in a break"
    : "runs past the end of the day";
}

function choiceProblems({ lesson, chosen = [] }: Placement): { source: Source; problem: string }[] {
  return (lesson.item.choices ?? []).flatMap(({ candidates, optional, source }, index) => {
    const teacher = chosen[index];
    if (!teacher) return optional ? [] : { source, problem: "lacks a teacher" };
    if (chosen.indexOf(teacher) < index) return { source, problem: `has ${teacher.name} twice` };
    return candidates.includes(teacher)
      ? []
      : { source, problem: `is not offered to ${teacher.name}` };
  });
}

function roomProblem(item: Item, { lesson, room, realRooms }: Placement): string | undefined {
  // Only the file can put a lesson in several rooms, and its pin checks them.
  if (lesson.placed?.realRooms.length) return undefined;
  if (!room) return item.roomOptional ? undefined : "has no room";
  if (!item.rooms.includes(room)) return `is in ${room.name}, which is not one of its rooms`;
  if (item.size > (room.capacity ?? Infinity)) {
    return `has ${counted(item.size, "student")} in ${room.name}, which holds ${room.capacity}`;
  }
  const complete = new Set(realRooms).size === realRooms.length &&
    realRooms.length === room.parts.length &&
    room.parts.every((part, index) => part.includes(realRooms[index]));
  return complete ? undefined : `does not have one room from each part of ${room.name}`;
}

/** Among the lessons of one day. */
function* clashesAndJourneys(placements: Placement[], view: View): Generator<Violation> {
  const ordered = view.byClock(placements);
  const nearAfter = nearFinder(ordered, view);
  for (const [index, a] of ordered.entries()) {
    for (const b of nearAfter(index)) {
      const minutes = view.times(b).start - view.times(a).end;
      const overlap = minutes < 0;
      const journey = (b.room?.building && a.room?.building?.travel.get(b.room.building)) ?? 0;
      if (!overlap && minutes >= journey) continue;
      const shared = sharedBy(a, b, view) ??
        (overlap
          ? occupiedRooms(a).find((room) => occupiedRooms(b).includes(room))?.name
          : undefined);
      if (shared === undefined) continue;
      const both = pairWords(a, b, view);
      yield overlap
        ? violation("clash", [a.lesson, b.lesson], `${both} both need ${shared}.`)
        : violation(
          "travel",
          [a.lesson, b.lesson],
          `${both} leave ${shared} ${counted(minutes, "minute")} for a journey of ${journey}.`,
        );
    }
  }
}

/**
 * For a day's lessons by the clock. Finds the later ones that share a teacher, a room or students
 * with one of them, and start before its longest journey would end.
 */
function nearFinder(ordered: readonly Placement[], view: View): (index: number) => Placement[] {
  const starts = ordered.map((placement) => view.times(placement).start);
  const positions = groupByEach<number, object>(
    ordered.keys(),
    (index) => [
      ...teachersOf(ordered[index]),
      ...occupiedRooms(ordered[index]),
      ...ordered[index].lesson.item.groups,
    ],
  );
  return (index) => {
    const own = ordered[index];
    const reach = view.times(own).end + Math.max(0, ...own.room?.building?.travel.values() ?? []);
    const near: number[] = [];
    const addIfNear = (other: number) => other > index && starts[other] < reach && near.push(other);
    const addNear = (party: object) => positions.get(party)?.forEach(addIfNear);
    teachersOf(own).forEach(addNear);
    occupiedRooms(own).forEach(addNear);
    own.lesson.item.groups.forEach((group) => view.collisions.of(group).forEach(addNear));
    return near.length === 0 ? [] : ascending(near).map((other) => ordered[other]);
  };
}

/** Two lessons in the order of the clock, with their times where hour numbers might mislead. */
function pairWords(a: Placement, b: Placement, view: View): string {
  const overlap = view.times(b).start < view.times(a).end;
  const showsTimes = view.school.week.bells || overlap !== hoursBetween(a, b) < 0;
  return [a, b].map((own) => {
    const { start, end } = view.times(own);
    return `${view.name(own)}${showsTimes ? ` (${clockOf(start)}–${clockOf(end)})` : ""}`;
  }).join(" and ");
}

function sharedBy(a: Placement, b: Placement, view: View): string | undefined {
  return teachersOf(a).find((teacher) => teachersOf(b).includes(teacher))?.name ??
    (view.collisions.between(a.lesson.item.groups, b.lesson.item.groups)
      ? "the same students"
      : undefined);
}
