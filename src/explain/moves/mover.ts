/** Where a lesson could go, what that would cost, and what else would have to move. */
import { type AroundPlaced, aroundPlaced } from "../../rules/around-placed.ts";
import { evaluateSoft, hardViolations } from "../../rules/evaluate.ts";
import { withOwnPlacesFree } from "../../rules/placed.ts";
import { isLessonRule } from "../../school/rule.ts";
import type { Lesson, Room, School } from "../../school/school.ts";
import { missingLessons } from "../../school/splits.ts";
import { type Placement, placesOf, type Timetable, withMoves } from "../../school/timetable.ts";
import { allSlots, dayOf, daysPerWeek, hourOf } from "../../school/week.ts";
import { WORK_SLICE } from "../../solver/tuning.ts";
import { type Obstacle, Obstacles } from "./obstacles.ts";
import { type Rearrangement, Rearranger, type Target } from "./rearranger.ts";

export type { Rearrangement, Target };

/** The search for all hours together, when a lesson is picked up. Large schools need longer chains. */
const GLANCE = { workPerLesson: 2000, least: WORK_SLICE, most: 8 * WORK_SLICE };
/** The search for the one hour on which it is dropped. */
const DROP_WORK = 12 * WORK_SLICE;
const MOST_REASONS = 2;

export interface Prospect {
  /**
   * "own": it is there, or a lesson just like it is. "possible": others have to move. "unfound":
   * the search found no way, which is no proof.
   */
  readonly status: "own" | "free" | "possible" | "unfound" | "impossible";
  /** Why it cannot simply go there. */
  readonly reasons: readonly string[];
  readonly way?: Rearrangement;
}

interface Search {
  readonly around: AroundPlaced;
  readonly rearranger: Rearranger;
  /** For each lesson that the solver can hold, the one that stands for it there. */
  readonly inner: ReadonlyMap<Lesson, Lesson>;
}

/** For an undated school. Lessons that the file itself places can move; a source's cannot. */
export class Mover {
  readonly school: School;
  /** Whether the given timetable was whole and valid. */
  readonly isValid: boolean;
  readonly #given: Timetable;
  #search?: Search;
  #timetable?: Timetable;
  #obstacles?: Obstacles;
  #places?: ReadonlyMap<Lesson, Placement>;

  constructor(school: School, timetable: Timetable) {
    this.school = withOwnPlacesFree(school);
    this.#given = timetable;
    this.isValid = missingLessons(school.lessons, timetable).length === 0 &&
      hardViolations(this.school, timetable).length === 0;
  }

  /** The given one, without the lessons that cannot stay where they are. */
  get timetable(): Timetable {
    if (this.isValid || this.#given.length === 0) return this.#given;
    const { around, rearranger } = this.#prepared();
    return this.#timetable ??= [...around.outward(rearranger.timetable), ...around.aside];
  }

  placeOf(lesson: Lesson): Placement | undefined {
    return (this.#places ??= placesOf(this.timetable)).get(lesson);
  }

  /** The lesson and its copies in the other weeks of the cycle. */
  copiesOf(lesson: Lesson): readonly Lesson[] {
    return this.school.rules.filter(isLessonRule).find(({ kind, lessons }) =>
      kind === "weekly" && lessons.includes(lesson)
    )?.lessons ?? [lesson];
  }

  /** A quick look at every hour. For a weekly lesson, all weeks of a cycle give the same. */
  hours(lesson: Lesson): (Prospect & Omit<Target, "lesson">)[] {
    const slots = allSlots(this.school.week);
    const copies = this.copiesOf(lesson);
    const wanted = GLANCE.workPerLesson * this.school.lessons.length;
    const work = Math.min(GLANCE.most, Math.max(GLANCE.least, wanted)) * copies.length /
      slots.length;
    const known = new Map<string, Prospect>();
    return slots.map((slot) => {
      const place = { day: dayOf(slot), hour: hourOf(slot) };
      const target = this.#inOwnWeek({ lesson, ...place }, copies);
      const key = `${target.day} ${target.hour}`;
      return { ...place, ...known.getOrInsertComputed(key, () => this.#at(target, copies, work)) };
    });
  }

  /** A thorough look at one hour. `effort` scales the search. */
  at(target: Target, effort = 1): Prospect {
    const copies = this.copiesOf(target.lesson);
    return this.#at(this.#inOwnWeek(target, copies), copies, DROP_WORK * effort);
  }

  /** Each takes the other's time. Of two with unequal lengths, one may end where the other did. */
  swap(first: Lesson, second: Lesson): Rearrangement | undefined {
    const { rearranger, inner } = this.#prepared();
    const [a, b] = [first, second].map((lesson) => this.placeOf(lesson));
    if (!a || !b || !inner.has(first) || !inner.has(second)) return undefined;
    const longer = first.length - second.length;
    const shifts = longer === 0 ? [[0, 0]] : [[0, 0], [-longer, 0], [0, longer], [-longer, longer]];
    const ways = shifts.flatMap(([forFirst, forSecond]) => {
      const targets = [
        { lesson: first, day: b.day, hour: b.hour + forFirst },
        { lesson: second, day: a.day, hour: a.hour + forSecond },
      ].map((own) => this.#inward(this.#inOwnWeek(own, this.copiesOf(own.lesson))));
      return this.#outward(rearranger.moveAll(targets, DROP_WORK / 2 / shifts.length)) ?? [];
    });
    return ways.sort((one, other) => one.moves.length - other.moves.length)[0];
  }

  /** Each room that a placed lesson may have, at the time that it has. */
  rooms(lesson: Lesson): (Prospect & { room: Room | null })[] {
    const { around, rearranger, inner } = this.#prepared();
    const [own, place] = [inner.get(lesson), this.placeOf(lesson)];
    if (!own || !place) return [];
    const copies = this.copiesOf(lesson);
    const innerPlace = { ...place, lesson: own, realRooms: [], chosen: undefined };
    return rearranger.roomsOf(own).map((innerRoom) => {
      const [{ room }] = around.outward([{ ...innerPlace, room: innerRoom }]);
      if (room === place.room) return { room, status: "own", reasons: [] };
      const lessons = copies.flatMap((copy) => inner.get(copy) ?? []);
      const way = this.#outward(rearranger.changeRoom(lessons, innerRoom));
      if (way?.moves.every((move) => copies.includes(move.lesson))) {
        return { room, status: "free", reasons: [], way };
      }
      const moved = copies.flatMap((copy) => this.placeOf(copy) ?? [])
        .map((placement) => ({ ...placement, room, realRooms: [] }));
      const found = this.#near.inRooms(moved);
      const reasons = sentences(found.length > 0 ? found : this.#near.ofRules(moved, !way));
      return { room, status: way ? "possible" : "impossible", reasons, way };
    });
  }

  /** Whether the plain evaluator allows these moves. Lessons that lack a place are no fault here. */
  allows(moves: readonly Placement[]): boolean {
    const moved = new Set(moves.map(({ lesson }) => lesson));
    const broken = hardViolations(this.school, withMoves(this.timetable, moves));
    // In an unfinished timetable, further lessons may still mend a limit.
    return !broken.some(({ rule, lessons }) =>
      this.isValid || (typeof rule === "string" && lessons.some((own) => moved.has(own)))
    );
  }

  get #near(): Obstacles {
    return this.#obstacles ??= new Obstacles(this.school, this.timetable);
  }

  #at(target: Target, copies: readonly Lesson[], work: number): Prospect {
    const { rearranger, inner, around } = this.#prepared();
    const { lesson, day, hour } = target;
    const isThere = lesson.item.lessons.some((own) => {
      const place = this.placeOf(own);
      return own.length === lesson.length && place?.day === day && place.hour === hour;
    });
    if (isThere) return { status: "own", reasons: [] };
    const own = inner.get(lesson);
    if (!own) return this.#alone(this.#shifted(target, copies));

    const tied = rearranger.tiedTo(own).map(around.original);
    const mayGo = rearranger.mayGo(this.#inward(target));
    const way = mayGo ? this.#outward(rearranger.move(this.#inward(target), work)) : undefined;
    if (way?.moves.every((move) => tied.includes(move.lesson))) {
      return { status: "free", reasons: [], way };
    }
    const isFixed = (other?: Lesson) => {
      const own = other && inner.get(other);
      return !own || rearranger.isFixed(own);
    };
    const moved = this.#shifted(target, tied);
    const matters = (found: Obstacle[]) => found.filter(({ other }) => mayGo || isFixed(other));
    const found = [
      () => matters(this.#near.ofPeople(moved)),
      () => this.#near.ofRules(moved, false),
      () => matters(this.#near.inRooms(moved)),
      () => mayGo ? this.#near.ofRules(moved, true) : [],
    ].values().map((find) => find()).find(({ length }) => length > 0);
    const reasons = found
      ? sentences(found.map(({ sentence, other }) => ({
        other,
        sentence: other && isFixed(other) ? `${sentence} That cannot move.` : sentence,
      })))
      : [mayGo ? "No room that suits it is free then." : "No room or teacher for it is open then."];
    return { status: way ? "possible" : mayGo ? "unfound" : "impossible", reasons, way };
  }

  /** A lesson that overlaps another, or has several rooms, can only go where it and they are free. */
  #alone(moved: readonly Placement[]): Prospect {
    const inRooms = this.#near.inRooms(moved);
    const found = inRooms.length > 0 ? inRooms : this.#near.ofRules(moved, true);
    if (found.length > 0) return { status: "unfound", reasons: sentences(found) };
    const costOf = (own: Timetable) => evaluateSoft(this.school, own).cost;
    const costChange = costOf(withMoves(this.timetable, moved)) - costOf(this.timetable);
    return { status: "free", reasons: [], way: { moves: moved, costChange } };
  }

  /** The lesson at the target, and those that are tied to it moved as far. */
  #shifted({ lesson, day, hour }: Target, tied: readonly Lesson[]): Placement[] {
    const from = this.placeOf(lesson);
    if (!from) return [{ lesson, day, hour, room: null, realRooms: [] }];
    return [lesson, ...tied.filter((own) => own !== lesson)]
      .flatMap((own) => this.placeOf(own) ?? [])
      .map((own) => ({ ...own, day: own.day + day - from.day, hour: own.hour + hour - from.hour }));
  }

  #inOwnWeek(target: Target, copies: readonly Lesson[]): Target {
    if (copies.length === 1) return target;
    const perWeek = daysPerWeek(this.school.week);
    return {
      ...target,
      day: copies.indexOf(target.lesson) * perWeek + (target.day - 1) % perWeek + 1,
    };
  }

  #inward(target: Target): Target {
    return { ...target, lesson: this.#prepared().inner.get(target.lesson) ?? target.lesson };
  }

  #outward(way: Rearrangement | undefined): Rearrangement | undefined {
    return way && { ...way, moves: this.#prepared().around.outward(way.moves) };
  }

  #prepared(): Search {
    if (this.#search) return this.#search;
    const around = aroundPlaced(this.school, "search");
    return this.#search = {
      around,
      rearranger: new Rearranger(around.school, around.inward(this.#given)),
      inner: new Map(around.school.lessons.map((own) => [around.original(own), own])),
    };
  }
}

function sentences(obstacles: readonly Obstacle[]): string[] {
  // A weekly lesson is in the way in every week, which need be said only once.
  const alike = Map.groupBy(obstacles, ({ other, sentence }) => other?.item ?? sentence);
  return [...alike.values()].slice(0, MOST_REASONS).map(([{ sentence }]) => sentence);
}
