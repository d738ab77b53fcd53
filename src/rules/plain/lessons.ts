/** The three forms that the plain count of a rule about lessons can take. */
import type { LessonRule } from "../../school/rule.ts";
import type { Lesson } from "../../school/school.ts";
import { type Placement, teachersOf } from "../../school/timetable.ts";
import type { Week } from "../../school/week.ts";
import { namesOf } from "../../school/words.ts";
import type { Finding, View } from "./view.ts";

export interface PlainLessonCount<R> {
  readonly findings: (rule: R, view: View) => Iterable<Finding>;
  /** Whether it judges each lesson alone. */
  readonly isOfSingleLessons?: boolean;
  /** Only for a rule about pairs, so that a proof can try one pair alone. */
  readonly pairs?: {
    readonly of: (rule: R) => Iterable<[Lesson, Lesson]>;
    readonly faults: PairFaults<R>;
  };
}

/** `a` is the lesson that the rule lists first. */
type PairFaults<R> = (rule: R, a: Placement, b: Placement, week: Week) => number;

/** Judges each lesson alone. `detail` follows the lesson's name and time. */
export function eachLesson<R extends LessonRule>(
  faultsOf: (rule: R, placement: Placement) => number,
  detail: (rule: R, placement: Placement, faults: number) => string = () => "breaks this",
): PlainLessonCount<R> {
  return {
    isOfSingleLessons: true,
    findings: (rule, view) =>
      view.placed(rule.lessons).filter((own) => isTakenBy(own, rule)).map((placement) => {
        const faults = faultsOf(rule, placement);
        return {
          faults,
          placements: [placement],
          detail: () => `${view.name(placement)} ${detail(rule, placement, faults)}`,
        };
      }),
  };
}

/** Judges every two lessons, or only those that are neighbours in the rule's list. */
export function eachPair<R extends LessonRule>(
  faults: PairFaults<R>,
  { neighboursOnly = false, showsRooms = false } = {},
): PlainLessonCount<R> {
  const pairsIn = ({ lessons }: R) => neighboursOnly ? neighboursIn(lessons) : allPairsIn(lessons);
  return {
    pairs: { of: pairsIn, faults },
    *findings(rule, view) {
      for (const pair of pairsIn(rule)) {
        const placements = view.placed(pair);
        const count = placements[1] && faults(rule, placements[0], placements[1], view.school.week);
        if (!count) continue;
        yield { faults: count, placements, detail: () => view.whereAre(placements, showsRooms) };
      }
    },
  };
}

/** Judges the placed lessons together, if there are any. */
export function asWhole<R extends LessonRule>(
  findings: (rule: R, placements: readonly Placement[], view: View) => Finding[],
): PlainLessonCount<R> {
  return {
    findings(rule, view) {
      const placements = view.placed(rule.lessons);
      return placements.length > 0 ? findings(rule, placements, view) : [];
    },
  };
}

/** "is in Labs (Lab 1 and Lab 2)" */
export function roomWords({ room, realRooms }: Placement): string {
  const parts = realRooms.length > 0 ? ` (${namesOf(realRooms)})` : "";
  return `is in ${room?.name ?? "no room"}${parts}`;
}

function isTakenBy(placement: Placement, { takenBy }: LessonRule): boolean {
  return !takenBy || teachersOf(placement).some((teacher) => takenBy.includes(teacher));
}

function neighboursIn<T>(list: readonly T[]): [T, T][] {
  return list.slice(1).map((second, index) => [list[index], second]);
}

function* allPairsIn<T>(list: readonly T[]): Generator<[T, T]> {
  for (let second = 1; second < list.length; second++) {
    for (let first = 0; first < second; first++) yield [list[first], list[second]];
  }
}
