/** What a family of rules has to supply. docs/architecture.md has a worked example. */
import type { LessonRule, PersonRule, Range, Rule } from "../../school/rule.ts";
import type { Lesson } from "../../school/school.ts";
import type { Slot, Slots, Week } from "../../school/week.ts";
import type { DayBounds, FastLessonCount, FastLimitCount } from "../fast/plan.ts";
import type { PlainLessonCount } from "../plain/lessons.ts";
import type { PlainLimitCount } from "../plain/limits.ts";
import type { RuleElement, Stated } from "./reading.ts";

/** The kinds of rule in the union `R`, and the elements of `<rules>` that state them. */
export interface Family<R extends Rule> {
  /** By the element's name. */
  readonly read: Readonly<Record<string, (element: RuleElement) => Stated<R>[]>>;
  /** Elements that give way to other rules about rooms. `roomed` are the lessons that have one. */
  readonly readLast?: Readonly<
    Record<string, (element: RuleElement, roomed: ReadonlySet<Lesson>) => Stated<R>[]>
  >;
  readonly kinds: {
    readonly [Each in R as Each["kind"]]: Each extends PersonRule ? LimitKind<Each>
      : Each extends LessonRule ? LessonKind<Each>
      : never;
  };
}

interface Kind<R> {
  /** Heads its line in a summary of costs. */
  readonly label: string;
  /** The end of its sentence, which follows "… must" or "… should". */
  readonly words: (rule: R, week: Week) => string;
}

/** A kind of rule about lessons. Adding a lesson must never lower a hard rule's fast count. */
export interface LessonKind<R extends LessonRule> extends Kind<R> {
  readonly plain: PlainLessonCount<R>;
  readonly fast: FastLessonCount<R>;

  /** Whether the rule says which rooms its lessons take. */
  readonly namesRooms?: (rule: R) => boolean;
  /** A lesson can be at fault merely because its room is not chosen yet. */
  readonly countsMissingRoom?: boolean;
  /** The search for a first valid timetable heeds it even when it has a weight. */
  readonly guidesConstruction?: boolean;
  /**
   * Single moves seldom mend a weighted rule, while a hard one moves its lessons as one. So some
   * searches first try to keep it as if it were hard.
   */
  readonly easierHard?: boolean;
  /** Its count can fall as lessons are added or teachers chosen, so the proofs leave it out. */
  readonly mendable?: boolean;
  /** It can tie its lessons' starts to each other, though it is no rule about pairs. */
  readonly tiesStarts?: boolean;

  // The rest is what the proofs of impossibility may conclude from a hard rule.
  /** Whether it lets one of its lessons run in this hour. */
  readonly mayCover?: (rule: R, lesson: Lesson, slot: Slot) => boolean;
  /** The different days that its lessons need, and how far apart those must be. */
  readonly daysNeeded?: (rule: R) => { days: number; apart: number } | undefined;
  /** How much of its lessons fits into some hours. */
  readonly capacity?: (rule: R) => Capacity;
}

export interface Capacity {
  readonly slots: Slots;
  readonly most: number;
  readonly of: "lessonsAtOnce" | "hoursUsed";
}

/** A kind of limit on teachers' and students' days. */
export interface LimitKind<R extends PersonRule> extends Kind<R> {
  readonly plain: PlainLimitCount<R>;
  readonly fast: FastLimitCount<R>;

  /** What a hard rule implies within its scope, for the solver's look ahead and for proofs. */
  readonly bounds?: (rule: R) => DayBounds;
  /**
   * Adding a lesson can lower its count. The solver then enforces a hard rule through `bounds` in
   * place of `fast`, so they must express the whole rule. Without `bounds`, a hard rule's `fast`
   * must count only the faults that no further lesson can mend.
   */
  readonly mendable?: boolean;
  /** For a mendable kind without `bounds`: some that follow from it, to see a dead end sooner. */
  readonly implies?: (rule: R) => DayBounds | undefined;
  /** The workload that it allows in the cycle. The choice of teachers alone enforces a hard rule. */
  readonly workload?: (rule: R, week: Week) => Range;
  /** Whether its count only asks which hours are busy. The solver then keeps it in a table. */
  readonly byHours?: (rule: R) => boolean;
  /** Its count changes with a lesson's very room, or only with that room's building. */
  readonly dependsOn?: "room" | "building";
}
