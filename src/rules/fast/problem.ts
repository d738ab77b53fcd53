/**
 * A school compiled for search. Whatever can hold one lesson at a time is a row: a teacher, a set
 * of mutually colliding groups, a room. A real room's row is its position in the school's list.
 */
import type { Curve, Range } from "../../school/rule.ts";
import type { Hours } from "./bits.ts";
import type { Grid, Time } from "./grid.ts";

/** In place of a seat's teacher. Its task can have no place until one is chosen. */
export const UNDECIDED = -2;

/** A lesson. Its id is its position in the school's list. */
export interface Task {
  readonly id: number;
  /** Its item's position in the school's list. */
  readonly item: number;
  readonly length: number;
  /** Null unless the school is judged by the clock. */
  readonly timing: Timing | null;
  /** The starts that its own hard rules allow. */
  readonly starts: readonly Time[];
  /** The soft cost of each Time as a start; null where all are free. */
  readonly startCosts: Float64Array | null;
  /** Cheapest first. Never empty unless no room will do; going without one is a choice too. */
  readonly rooms: readonly RoomChoice[];
  /** What its best start and best room cost. */
  readonly leastCost: number;
  /** What it weighs to leave it out of an unfinished timetable. */
  readonly priority: number;
  unit: number;
  /** One for each teacher to choose. The board adds those teachers to the lists below. */
  readonly seats: readonly Seat[];
  /** By day, the hours that its chosen teachers close; null if it has no seats. */
  readonly closed: Int32Array | null;
  /** The rows that it keeps busy, rooms aside. */
  readonly rows: number[];
  /** As few of `rows` as it takes to meet every lesson that it could clash with. */
  readonly clashRows: number[];
  /** The rows of its students and teachers, where the school has travel times. */
  readonly travelRows: number[];
  readonly hard: TaskRules;
  readonly soft: TaskRules;
  /** Whether a hard rule depends on which room it gets. */
  roomMatters: boolean;
  /** Whether one depends on the very room, and not only on its building. */
  tiedByRoom: boolean;
}

/** By the Time at which a lesson starts: its minutes after midnight, and its cells in a row. */
export interface Timing {
  readonly start: Int32Array;
  readonly end: Int32Array;
  readonly firstCell: Int32Array;
  readonly cellCount: Int32Array;
}

export interface TaskRules {
  readonly links: Link[];
  readonly sets: SetTerm[];
  readonly people: Person[];
}

/** A place in a lesson for a teacher whom the solver chooses. */
export interface Seat {
  readonly id: number;
  readonly task: number;
  /** What the lesson adds to that teacher's workload. */
  readonly credit: number;
  post: number;
  /** The teacher whose row and limits its task's lists hold, or a negative number. */
  attached: number;
}

/** Seats that always have the same teacher, as those of one item usually do. */
export interface Post {
  readonly id: number;
  readonly seats: readonly Seat[];
  /** The teachers' positions in the school's list. NONE is nobody. */
  readonly candidates: readonly number[];
  /** The posts whose lessons run at the same time, and which so need other teachers. */
  readonly rivals: readonly number[];
  /** Posts that should have the same teacher, this one among them. */
  readonly team: readonly number[];
}

/** A teacher whom some item offers. */
export interface Candidate {
  readonly row: number;
  /** By day, the hours in which they could have a lesson. */
  readonly open: Int32Array;
  readonly hard: Person | null;
  readonly soft: Person | null;
  /** What the posts that they take may add to their workload, and to their hours. */
  readonly load: Range;
  readonly mostHours: number;
  readonly posts: readonly number[];
}

/** An item whose split the solver decides, with any that hard rules make it share that split. */
export interface Splitting {
  /** A unit for each lesson that it could have. Their tasks are in the same order of items. */
  readonly pieces: readonly Unit[];
  /** Cheapest first. */
  readonly ways: readonly (readonly number[])[];
}

export interface RoomChoice {
  /** The room's position in the school's list, or NONE. */
  readonly room: number;
  readonly building: number;
  readonly cost: number;
  /** By day, the hours in which the room is available. */
  readonly open: Int32Array;
  /** For a set of rooms, the real rooms that each part can take; otherwise null. */
  readonly parts: readonly (readonly number[])[] | null;
}

/** Lessons that hard rules tie so closely that they only move together. */
export interface Unit {
  readonly id: number;
  readonly tasks: readonly Task[];
  /** How many ways there are to place it. */
  readonly options: number;
  /** Option after option, the start of each task; in order of the first task's start. */
  readonly starts: Int32Array;
  /** By Time, the first option in which the first task starts then, or NONE. */
  readonly optionAt: Int32Array;
  /** The number of the `Splitting` that it is a piece of, or NONE. */
  splitting: number;
}

/** A rule between two lessons. Its counts are given the starts of `first` and `second`. */
export interface Link {
  readonly first: Task;
  readonly second: Task;
  /** The faults that the two starts alone decide. */
  readonly timeFaults: (a: Time, b: Time, grid: Grid, link: Link) => number;
  /** For a rule that also depends on the two rooms, all of its faults. */
  readonly roomFaults: ((a: Time, b: Time, board: BoardState, link: Link) => number) | null;
  /** Whether one start fixes the other, so that a hard rule joins the two in one unit. */
  readonly joins: boolean;
  readonly weight: number;
  /** Where a soft rule's current cost is kept. */
  readonly term: number;
}

/** A rule about several lessons as a whole. */
export interface SetTerm {
  readonly tasks: readonly Task[];
  /** A task whose start is NONE must not count, whatever else the board still holds for it. */
  readonly faults: (tasks: readonly Task[], board: BoardState) => number;
  /** The same count from starts alone, where a hard rule should join a few tasks in one unit. */
  readonly joinFaults: ((tasks: readonly Task[], grid: Grid, start: Int32Array) => number) | null;
  /** Whether its count can change with the rooms of its tasks, and with their starts. */
  readonly dependsOnRoom: boolean;
  readonly dependsOnTime: boolean;
  /**
   * What has to go to mend a fault: one lesson, or all that share a start or a room. Given a
   * function, one lesson if that helps, and otherwise all to which it gives the same number.
   */
  readonly freedBy: "lesson" | "start" | "room" | ((task: Task, start: Time) => number);
  /** Whether lessons of one start, length and `freedBy` number count alike, so that one trial serves all. */
  readonly countsAlike: boolean;
  readonly weight: number;
  readonly term: number;
}

/** A teacher, or students who share their lessons and limits. */
export interface Person {
  readonly row: number;
  /** For a teacher whom items offer, their number; otherwise NONE. */
  readonly candidate: number;
  /** Whether their lessons can share an hour number, or have another order by the clock. */
  readonly byClock: boolean;
  /** By day, the hours in which they could have a lesson. */
  readonly open: Int32Array;
  /** Limits that can be judged one day at a time. */
  readonly daily: readonly DailyTerm[];
  /** What `daily` costs on a day that has an open hour and no lesson. */
  readonly freeDayCost: number;
  readonly weekly: readonly WeeklyTerm[];
  /** Hard limits that further lessons can mend; null for soft rules. */
  readonly filling: Filling | null;
  /** Whether a hard limit depends on rooms or buildings. */
  readonly roomMatters: boolean;
  /** For soft limits, their position in `Problem.people`. */
  readonly id: number;
  /** The part of a class that they stand for. The weights of soft limits include it. */
  readonly share: number;
  /** People with the same number have the same faults for the same busy hours. */
  readonly profile: number;
  /** Where its soft costs are kept: one for each day, then `WEEK_TERMS` for `weekly`. */
  readonly term: number;
}

/** After a person's days come the terms of their weekly limits that are `byHours`, and then these. */
export const OTHER_LIMITS = 1;
export const GUIDE = 2;
export const WEEK_TERMS = 3;

export interface DailyTerm {
  readonly faults: DayFaults;
  /** Whether it only asks which hours are busy, and not which lessons or rooms fill them. */
  readonly byHours: boolean;
  readonly weight: number;
}

export interface WeeklyTerm {
  readonly faults: WeekFaults;
  /** Hours of a day that mend a fault only when all of them are emptied; 0 if there are none. */
  readonly freedBy: Hours;
  readonly byHours: boolean;
  /** The same count in a form that can be looked up day by day, if it has one. */
  readonly sum: Sum | null;
  readonly weight: number;
}

/** The faults are how far the sum of a daily count lies outside a range. */
export interface Sum extends Range {
  readonly summed: DayFaults;
  /** The count of a day that has an open hour and no lesson. */
  readonly onFreeDay?: number;
  readonly curve?: Curve;
  /** For a count of the sets of hours in use: those sets, as pairs of a day and its hours. */
  readonly sets?: Int32Array;
}

/**
 * The faults of a day that has lessons. A limit counts only the hours that are set in `busy`, so
 * the search can clear bits there to see what lifting a lesson would change.
 */
export type DayFaults = (busy: Hours, day: number, person: Person, board: BoardState) => number;

/** The faults of the week that begins on day `from` and ends before day `to`. */
export type WeekFaults = (from: number, to: number, person: Person, board: BoardState) => number;

/** A person's hard limits on gaps, short days and late starts: one layer for each scope. */
export type Filling = readonly FillingLayer[];

export interface FillingLayer {
  /** By task, 1 for those that count; null if all do. */
  readonly tagged: Uint8Array | null;
  /** Of the lessons that count, placed or not. */
  readonly totalHours: number;
  /** Day after day, what the limits see of it: the whole day, or each of some parts. */
  readonly days: readonly FillingDay[];
  readonly daysPerLimit: number;
  /** By day, the hours that are in none of `days`; null if there are none. */
  readonly unseen: Int32Array | null;
  readonly leastDays: number;
  /** The fewest hours that one more day takes. */
  readonly leastHours: number;
  readonly gapsPerWeek: number;
  /** How many days of a week may use their leeway. */
  readonly lenientDays: number;
}

/** The tightest of the limits on one day, or on one part of it. */
export interface FillingDay {
  readonly day: number;
  readonly hours: Hours;
  readonly open: Hours;
  readonly mostHours: number;
  /** If it has lessons. */
  readonly leastHours: number;
  /** Even if it has none. */
  readonly leastHoursAlways: number;
  readonly gaps: number;
  /** The hour in which its lessons must start; 0 if any will do. */
  readonly opening: Hours;
  /** Its leeway: a start in the next open hour, or one more gap. */
  readonly mayStartLater: boolean;
  readonly mayHaveMoreGaps: boolean;
}

export interface Problem {
  readonly grid: Grid;
  readonly tasks: readonly Task[];
  readonly units: readonly Unit[];
  readonly seats: readonly Seat[];
  readonly posts: readonly Post[];
  /** Everyone whom a soft limit binds. */
  readonly people: readonly Person[];
  /** By the teacher's position in the school's list. */
  readonly candidates: ReadonlyMap<number, Candidate>;
  readonly splittings: readonly Splitting[];
  /** Whether a term other than the tasks' own can be negative. */
  readonly hasRewards: boolean;
  /** Whether an unfinished timetable is judged by its tasks' `priority`, and not by their number. */
  readonly isBestEffort: boolean;
  readonly hasTravel: boolean;
  readonly rows: number;
  /** Whether hour numbers fail to tell which lessons overlap; see clock.ts. */
  readonly byClock: boolean;
  /** How many cells a row has, and by day its first cell. The last entry is `cells` again. */
  readonly cells: number;
  readonly dayCells: Int32Array;
  /** By row, 1 where several of its lessons might have one hour number. */
  readonly repeats: Uint8Array;
  /** By room, then by day, the hours in which it is available. */
  readonly roomOpen: readonly Int32Array[];
  /** The most parts that a set of rooms has. */
  readonly mostParts: number;
  /** Minutes by building, then by building. */
  readonly travel: readonly Int32Array[];
  /** By Time, the hours that lie within the longest journey of it. */
  readonly nearHours: Int32Array;
  /** How many soft costs there are to keep. The first are the tasks' own. */
  readonly terms: number;
}

/** What the fast counts see of a timetable under construction. */
export interface BoardState {
  readonly problem: Problem;
  readonly grid: Grid;
  /** By task; NONE where it has no place. */
  readonly start: Int32Array;
  /** By task, 0 where its item is split in a way that lacks it. It then has no place. */
  readonly active: Uint8Array;
  /** By seat: a teacher, NONE for nobody, or UNDECIDED. A lifted task keeps its teachers. */
  readonly teacher: Int32Array;
  /** By a teacher's row, the hours and the credits of the active tasks that they are chosen for. */
  readonly chosenHours: Int32Array;
  readonly chosenLoad: Float64Array;
  /** By task, its position in `Task.rooms`, or NONE while that is undecided. */
  readonly choice: Int32Array;
  readonly room: Int32Array;
  readonly building: Int32Array;
  /** `mostParts` entries for each task. */
  readonly realRooms: Int32Array;
  /** By row, then by cell, the task or NONE. It is `occupant` itself unless the clock is needed. */
  readonly holder: Int32Array;
  /** By row, then by Time, the task or NONE. Of several, the earliest. */
  readonly occupant: Int32Array;
  /** By row, then by day. */
  readonly busy: Int32Array;
  /** By row, then by day, the hours that have several lessons. */
  readonly repeated: Int32Array;
  /** A clock that counts operations, so that a search ends at the same point on any machine. */
  work: number;
}
