/** `placeUnplaced="some"`: which unplaced lessons have room around the placed ones. */
import { coreViolations } from "../../rules/core.ts";
import { placedTimetable } from "../../rules/placed.ts";
import { View } from "../../rules/plain/view.ts";
import { spansOverlap } from "../../school/bells.ts";
import { ALWAYS, intersection } from "../../school/date-sets.ts";
import { connected, firstOfEach, groupByEach, sum } from "../../school/lists.ts";
import { isLessonRule } from "../../school/rule.ts";
import type { Lesson, School } from "../../school/school.ts";
import { occupiedRooms, type Placement } from "../../school/timetable.ts";
import { allSlots, dayOf, daysPerWeek, hourOf } from "../../school/week.ts";
import type { XmlElement } from "../xml/element.ts";

export interface OpenLesson {
  readonly lesson: Lesson;
  readonly line: XmlElement;
  /** Of its week. */
  readonly firstDay: number;
}

/**
 * Puts each in the first free place, the most demanding first. That shows that those which fit do
 * so together; where they go is then up to the solver.
 */
export function linesThatDoNotFit(school: School, open: readonly OpenLesson[]): Set<XmlElement> {
  const links = groupByEach(
    school.rules.filter(isLessonRule).filter(({ kind, weight }) =>
      kind === "sameStart" && weight === "hard"
    ),
    ({ lessons }) => lessons,
  );
  const demand = (unit: readonly OpenLesson[]) =>
    sum(
      unit.map(({ lesson: { length, item } }) =>
        length * (item.teachers.length + item.groups.length)
      ),
    );
  const units = connected(open, ({ lesson, line }) => [line, ...links.get(lesson) ?? []])
    .sort((a, b) => demand(b) - demand(a));
  const board = new Board(school);
  const perWeek = daysPerWeek(school.week);
  const starts = firstOfEach(
    allSlots(school.week).map((slot) => ({ day: (dayOf(slot) - 1) % perWeek, hour: hourOf(slot) })),
    ({ day, hour }) => `${day} ${hour}`,
  );
  const misfits = units.filter((unit) => {
    const tied = unit.flatMap(({ lesson }) => links.get(lesson) ?? [])
      .flatMap(({ lessons }) => lessons).flatMap(({ placed }) => placed ?? []);
    return !starts.some(({ day, hour }) =>
      tied.every((own) => (own.day - 1) % perWeek === day && own.hour === hour) &&
      board.addAll(unit.map(({ lesson, firstDay }) => ({ lesson, day: firstDay + day, hour })))
    );
  });
  return new Set(misfits.flat().map(({ line }) => line));
}

type Start = Pick<Placement, "lesson" | "day" | "hour">;

class Board {
  readonly #days: Map<number, Placement[]>;
  readonly #view: View;

  constructor(school: School) {
    this.#days = Map.groupBy(placedTimetable(school), ({ day }) => day);
    this.#view = new View({ ...school, lessons: [] }, []);
  }

  /** All of them, or none. */
  addAll(starts: readonly Start[]): boolean {
    const added: Placement[][] = [];
    for (const start of starts) {
      const day = this.#days.getOrInsert(start.day, []);
      const placement = this.#withRoom(start, day);
      if (!placement) {
        for (const own of added) own.pop();
        return false;
      }
      day.push(placement);
      added.push(day);
    }
    return true;
  }

  #withRoom(start: Start, day: readonly Placement[]): Placement | undefined {
    const view = this.#view;
    const { item } = start.lesson;
    const roomless = { ...start, room: null, realRooms: [] };
    const meets = (other: Placement) => spansOverlap(view.times(other), view.times(roomless));
    const sharesADate = ({ lesson }: Placement) =>
      intersection(item.dates ?? ALWAYS, lesson.item.dates ?? ALWAYS).length > 0;
    const sharesPeople = ({ lesson: { item: other } }: Placement) =>
      other.teachers.some((own) => item.teachers.includes(own)) ||
      view.collisions.between(item.groups, other.groups);
    const atOnce = day.filter(meets).filter(sharesADate);
    if (atOnce.some(sharesPeople)) return undefined;
    const taken = new Set(atOnce.flatMap(occupiedRooms));
    const others = day.filter(sharesPeople).filter(sharesADate);
    return [...item.rooms.filter((room) => !taken.has(room)), ...item.roomOptional ? [null] : []]
      .map((room) => ({ ...roomless, room }))
      .find((placement) =>
        !coreViolations(new View(view.school, [placement, ...others]))
          .some(({ lessons }) => lessons.includes(start.lesson))
      );
  }
}
