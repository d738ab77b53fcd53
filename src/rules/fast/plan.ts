/**
 * How a kind of rule tells the solver to count it. Each rule is turned once into small functions
 * that hold its numbers. The solver's terms call those, so every term has the same fields whatever
 * its kind, and the inner loop never asks for the kind.
 */
import type { LessonRule } from "../../school/rule.ts";
import type { Lesson, Room, School, Teacher } from "../../school/school.ts";
import { daysPerLimit, type Week } from "../../school/week.ts";
import type { Grid } from "./grid.ts";
import type {
  BoardState,
  DayFaults,
  Link,
  Person,
  SetTerm,
  Sum,
  Task,
  WeekFaults,
  WeeklyTerm,
} from "./problem.ts";

/** What a fast count can look up while it is being made. */
export interface Planning {
  readonly school: School;
  readonly grid: Grid;
  taskNumber(lesson: Lesson): number;
  teacherNumber(teacher: Teacher): number;
  /** The number of the lesson's first `Seat`. Those of its item's other choices follow. */
  firstSeat(lesson: Lesson): number;
  /** Whether a hard pin names the lesson. */
  isPinned(lesson: Lesson): boolean;
  /** The room's number on the board, or NONE. */
  roomNumber(room: Room | null): number;
  /** The other lessons that can share a student with this one. */
  collidingWith(lesson: Lesson): Lesson[];
  /** The other lessons that share a teacher with this one. */
  sharingTeacherWith(lesson: Lesson): Lesson[];
  /** By task, 1 where it has the tag. */
  tagged(tag: string): Uint8Array;
}

export type FastLessonCount<R> = (rule: R, planning: Planning) => Plan[];

export type Plan = OwnPlan | RowPlan | PairsPlan | SetPlan | WaysPlan | SeatsPlan;

/** Faults that a lesson's own start or room decides. They are counted once, before the search. */
export interface OwnPlan {
  readonly form: "own";
  readonly lessons: readonly Lesson[];
  /** Days and hours are numbered as the school numbers them. */
  readonly startFaults?: (lesson: Lesson, day: number, hour: number) => number;
  readonly roomFaults?: (lesson: Lesson, room: Room | null) => number;
  /** For a hard rule, the only real rooms that the lessons may take from a set of rooms. */
  readonly realRooms?: readonly Room[];
}

/** For a hard rule, lessons that clash as if they shared a teacher. */
export interface RowPlan {
  readonly form: "row";
  readonly lessons: readonly Lesson[];
}

/** A `Link` for every two lessons. */
export interface PairsPlan
  extends Pick<Link, "timeFaults">, Partial<Pick<Link, "roomFaults" | "joins">> {
  readonly form: "pairs";
  readonly lessons: readonly Lesson[];
  readonly neighboursOnly?: boolean;
}

/** One `SetTerm`. */
export interface SetPlan extends
  Pick<SetTerm, "faults">,
  Partial<
    Pick<SetTerm, "joinFaults" | "dependsOnRoom" | "dependsOnTime" | "freedBy" | "countsAlike">
  > {
  readonly form: "set";
  readonly lessons: readonly Lesson[];
  /** The term is left out unless this holds for one of its tasks. */
  readonly concerns?: (task: Task) => boolean;
  /**
   * By Time, a region of the week, or NONE where no lesson counts. Each fault must lie in one
   * region, and stay when lessons are added. A hard rule can then be checked region by region.
   */
  readonly regions?: Int32Array;
  /** Whether its count can be negative. */
  readonly rewards?: boolean;
}

/** The faults of each way to split one item. A hard rule bars ways, and a weight ranks them. */
export interface WaysPlan {
  readonly form: "ways";
  readonly lessons: readonly Lesson[];
  readonly faults: (lengths: readonly number[]) => number;
}

/** What the choice of teachers must know of some seats. It has no cost of its own. */
export interface SeatsPlan {
  readonly form: "seats";
  readonly lessons: readonly Lesson[];
  readonly seats: readonly number[];
  /** The only teachers that they may have. NONE is nobody. */
  readonly allowed?: ReadonlySet<number>;
  /** Whether they always have one teacher, or merely change theirs together in most moves. */
  readonly together?: "always" | "mostly";
}

/** The plan of most rules about pairs. */
export function pairsPlan(
  { lessons }: { readonly lessons: readonly Lesson[] },
  timeFaults: Link["timeFaults"],
  more: Omit<PairsPlan, "form" | "lessons" | "timeFaults"> = {},
): Plan[] {
  return [{ form: "pairs", lessons, timeFaults, ...more }];
}

/** The most lessons for which a link between every two costs less than it saves. */
const MOST_PAIRED = 12;

/**
 * Whether a cap is best enforced on pairs. The search sees a link's conflicts before it tries a
 * start, and Kempe chains follow them. Pairs count other faults, so the rule must be hard.
 */
export function isOneOfFew({ lessons, most, weight }: LessonRule & { most: number }): boolean {
  return weight === "hard" && most === 1 && lessons.length <= MOST_PAIRED;
}

/** The person for whom a limit's count is made. */
export interface Subject {
  /** Their own. Those that a teacher is chosen for are on the board, in `chosenHours`. */
  readonly lessons: readonly Lesson[];
  /** What those add to their workload. */
  readonly workload: number;
  /** Whether it is a teacher whom some item offers. */
  readonly isOffered: boolean;
  /** By day, the hours in which they could have a lesson. */
  readonly open: Int32Array;
  /** If set, a count that looks at single lessons must take them from `lessonsByClock`. */
  readonly byClock: boolean;
}

export type FastLimitCount<R> = (rule: R, planning: Planning, subject: Subject) => LimitPlan;

/** A daily count is the cheaper, since a move only has the days that it touches judged again. */
export type LimitPlan =
  | {
    readonly daily: DayFaults;
    /** The faults of a day that has an open hour and no lesson. */
    readonly onFreeDay?: number;
    /** Set if no other day can have a fault. */
    readonly onlyDay?: number;
    /** For a kind that is otherwise `byHours`: further faults, for which it looks at the lessons. */
    readonly byLessons?: DayFaults;
  }
  | Sum & { readonly per: "week" | "cycle"; readonly freedBy?: WeeklyTerm["freedBy"] }
  | { readonly weekly: WeekFaults; readonly freedBy?: WeeklyTerm["freedBy"] }
  | {
    readonly cycle: (person: Person, board: BoardState) => number;
    readonly freedBy?: WeeklyTerm["freedBy"];
  };

/** What a hard limit implies about a person's days. */
export interface DayBounds {
  /** Only lessons with this tag count. */
  readonly tag?: string;
  /** Hours of lessons on one day. */
  readonly mostHours?: number;
  /** Hour numbers on one day. With bells by group, a teacher can have two lessons in one. */
  readonly mostSpan?: number;
  readonly mostInRow?: number;
  /** Hours of lessons on a day that has any. */
  readonly leastHours?: number;
  /** Hours of lessons on every day that has an open hour. */
  readonly leastHoursAlways?: number;
  /** Days of a week with lessons. */
  readonly leastDays?: number;
  /** Days of a week with a lesson in any hour from `from` to `to`. */
  readonly mostDays?: { readonly most: number; readonly from: number; readonly to: number };
  readonly gapsPerDay?: number;
  readonly gapsPerWeek?: number;
  /** Only this many days of a week may have all of `gapsPerDay`. The others have one gap fewer. */
  readonly fullGapDays?: number;
  /** Days start in their first open hour, or on this many days of a week in the second. */
  readonly laterDays?: number;
}

/** The days of the whole cycle on which a limit lets a person have lessons. */
export function daysAllowed({ mostDays }: DayBounds, week: Week): number {
  const { periods, days } = week;
  return mostDays && periods.every(({ hour }) => hour >= mostDays.from && hour <= mostDays.to)
    ? mostDays.most * days / daysPerLimit(week)
    : days;
}
