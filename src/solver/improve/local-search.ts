import type { Problem } from "../../rules/fast/problem.ts";
import { Board, type Snapshot } from "../board/board.ts";
import { Score } from "../board/score.ts";
import { unplacedIn } from "../construct/construct.ts";
import type { SearchControl } from "../control.ts";
import type { Random } from "../random.ts";
import { ANNEALING, BEST_EFFORT, OUTLOOK, WORK_SLICE } from "../tuning.ts";
import { weightRange } from "./weights.ts";

export interface Improvement {
  readonly snapshot: Snapshot;
  /** Lower is better. It is only comparable between runs of the same job. */
  readonly total: number;
  /** Whether it had less time than its work needs. */
  readonly interrupted: boolean;
  /** Set where `total` is the soft cost of a whole timetable, and the search tried to lower it. */
  readonly ending?: {
    readonly lateGain: number;
    readonly lowerBound: number;
    /** The work that it took to reach that bound, or Infinity. */
    readonly optimalAfter: number;
  };
}

/** A search method that remembers the best timetable that it has seen. */
interface Method {
  readonly best: Snapshot;
  readonly bestTotal: number;
}

interface Phase {
  readonly work: number;
  /** The phase ends early if it reaches this total. */
  readonly lowerBound?: number;
  /** The shares of the whole job that are done at its start and at its end. */
  readonly span?: readonly [number, number];
}

/** A job that starts from a valid timetable: its board and score, and the running of its phases. */
export class LocalSearch {
  readonly board: Board;
  readonly score: Score;
  /** Whether it began with lessons left out, which then cost more than all else. */
  readonly isUnfinished: boolean;
  /** The best total after the first small part of the work. */
  earlyTotal: number;
  private interrupted = false;

  constructor(
    problem: Problem,
    valid: Snapshot,
    readonly random: Random,
    private readonly control: SearchControl,
  ) {
    this.board = new Board(problem);
    this.board.load(valid);
    this.isUnfinished = unplacedIn(valid) > 0;
    this.score = new Score(this.board, this.isUnfinished ? leftOutPrice(problem) : 0);
    this.earlyTotal = this.score.total;
  }

  /** Calls `slice` repeatedly, with the work to stop at and the share of the phase that is done. */
  runPhase(
    method: Method,
    { work, lowerBound = -Infinity, span: [first, last] = [0, 1] }: Phase,
    slice: (until: number, done: number) => void,
  ): void {
    const { board, control } = this;
    const from = board.work;
    const sliceWork = Math.min(WORK_SLICE, work / ANNEALING.leastCoolingSteps);
    for (let done = 0; done < 1 && method.bestTotal > lowerBound + 1e-6;) {
      slice(board.work + sliceWork, done);
      done = (board.work - from) / work;
      const due = (control.requiredProgress() - first) / (last - first);
      this.interrupted ||= due > done;
      done = Math.min(1, Math.max(done, due));
      const state = {
        unplaced: this.isUnfinished ? unplacedIn(method.best) : 0,
        cost: this.isUnfinished ? undefined : Math.min(this.score.total, method.bestTotal),
        improved: first + done * (last - first),
      };
      if (state.improved <= OUTLOOK.lateFrom) this.earlyTotal = method.bestTotal;
      if (control.shouldContinue(board.work, state)) continue;
      this.interrupted = true;
      return;
    }
  }

  returnTo(snapshot: Snapshot): void {
    this.board.load(snapshot);
    this.score.recount();
  }

  result({ best, bestTotal }: Method): Improvement {
    return { snapshot: best, total: bestTotal, interrupted: this.interrupted };
  }
}

function leftOutPrice(problem: Problem): number {
  const lowest = problem.tasks.reduce(
    (least, { priority }) => Math.min(least, priority || least),
    Infinity,
  );
  return BEST_EFFORT.leftOutCost * (weightRange(problem)?.heavy ?? 1) / lowest;
}
