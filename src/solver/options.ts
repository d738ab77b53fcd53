import type { Lesson } from "../school/school.ts";
import type { Timetable } from "../school/timetable.ts";

export interface Progress {
  readonly seconds: number;
  /** The fewest lessons that have lacked a place so far. */
  readonly unplaced: number;
  /** The lowest soft cost so far, once every lesson has a place. */
  readonly cost?: number;
  /** The share of the improving work that is done, from 0 to 1. */
  readonly improved: number;
}

/** An option that is not given comes from the school's settings. */
export interface SolveOptions {
  readonly seed?: number;
  /** A ceiling in seconds. */
  readonly timeLimit?: number;
  /** Scales the work spent on improving a valid timetable. */
  readonly effort?: number;
  /** Searches, each on its own worker. */
  readonly searches?: number;
  /** Stop at the first valid timetable. */
  readonly untilValid?: boolean;
  /**
   * A published timetable, possibly partial or no longer valid, to change as little as possible.
   * Soft rules only break ties, unless `moveBudget` allows more.
   */
  readonly previous?: Timetable;
  /** With `previous`: how many more lessons may move for the sake of soft rules. */
  readonly moveBudget?: number;
  /** With `previous`: spend this share of the usual work, on this thread, and give up early. */
  readonly brevity?: number;
  /** A timetable, possibly partial, to go on from, with no regard for keeping it. */
  readonly resume?: Timetable;
  /** Ends the search early. The result is the best so far. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

/** A lesson that the search kept failing to place. */
export interface Struggle {
  readonly lesson: Lesson;
  /** Its share of all the times that a lesson had to be placed again, from 0 to 1. */
  readonly share: number;
}

/** What the end of a search says about searching for longer. */
export interface Outlook {
  /** With "unsettled", more effort would probably lower the cost. */
  readonly verdict: "optimal" | "settled" | "unsettled";
  readonly effort: number;
  /** How far apart the costs of the searches ended. */
  readonly spread: number;
  /** What the best of them gained after a short first run. */
  readonly lateGain: number;
}

export interface SolveResult {
  /** The best that was found. It lacks the lessons in `unplaced`. */
  readonly timetable: Timetable;
  readonly unplaced: readonly Lesson[];
  /** Only where lessons are unplaced: the hardest ones, worst first. */
  readonly struggles: readonly Struggle[];
  readonly stoppedBy: "work" | "timeLimit" | "signal";
  readonly seconds: number;
  readonly history: readonly Progress[];
  readonly outlook?: Outlook;
}
