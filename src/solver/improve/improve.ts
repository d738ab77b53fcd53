/** Lowers the soft cost of a valid timetable. */
import { NONE } from "../../rules/fast/grid.ts";
import type { Problem } from "../../rules/fast/problem.ts";
import type { Partner } from "../control.ts";
import { GUIDANCE, IMPROVEMENT } from "../tuning.ts";
import { Annealer } from "./annealer.ts";
import { Cooling } from "./cooling.ts";
import type { Improvement, LocalSearch } from "./local-search.ts";
import { Partnership } from "./partnership.ts";
import { RuinAndRecreate } from "./ruin-and-recreate.ts";
import { hasRoomChoice, softCostMoves } from "./soft-moves.ts";
import { weightRange } from "./weights.ts";

export interface ImproveOptions {
  readonly effort: number;
  /** Whether this goes on from a whole timetable, which then starts at a lower temperature. */
  readonly isResumed: boolean;
  /** The work that it took to find the valid timetable. */
  readonly constructionWork: number;
}

/**
 * Where ruin and recreate suits the school, even and odd workers give it different shares. Elsewhere
 * they anneal, together if they can.
 */
export function improve(
  search: LocalSearch,
  { effort, isResumed, constructionWork }: ImproveOptions,
  workerIndex: number,
  partner?: Partner,
): Improvement {
  const { board, score, random } = search;
  const { problem } = board;
  const weights = weightRange(problem) ??
    (search.isUnfinished ? { light: 1, heavy: 1 } : undefined);
  const isFixed = !hasRoomChoice(problem) &&
    problem.posts.length + problem.splittings.length === 0 &&
    problem.units.every(({ options }) => options === 1);
  if (!weights || isFixed || effort === 0) {
    return search.result({ best: board.snapshot(), bestTotal: score.total });
  }
  const lowerBound = lowerBoundOf(problem);
  const work = improvementWork(problem, effort);
  const floor = lowerBound > -Infinity ? lowerBound : 0;
  const cooling = new Cooling(weights, score.softTotal - floor);
  const ruinShare = search.isUnfinished || !RuinAndRecreate.suits(board, score)
    ? 0
    : IMPROVEMENT.ruinShares[workerIndex % 2];
  if (ruinShare > 0) {
    const ruin = new RuinAndRecreate(board, score, random, weights.heavy, constructionWork);
    search.runPhase(
      ruin,
      { work: ruinShare * work, lowerBound, span: [0, ruinShare] },
      (until) => ruin.run(until),
    );
    search.returnTo(ruin.best);
  }
  if (isResumed || ruinShare > 1 / 2) cooling.beginAt(weights.heavy * IMPROVEMENT.mildTemperature);
  const partnership = partner && ruinShare === 0 && Partnership.suits(problem, work)
    ? new Partnership(board, score, partner, work)
    : undefined;
  const moves = softCostMoves(board, score, random, weights.heavy);
  const annealer = new Annealer(board, score, moves, random);
  search.runPhase(
    annealer,
    { work: (1 - ruinShare) * work, lowerBound, span: [ruinShare, 1] },
    (until, done) => {
      const temperature = cooling.temperature(
        done,
        score.softTotal - floor,
        () => score.worstFault,
      );
      score.guidance = GUIDANCE.first * Math.max(0, 1 - done / GUIDANCE.endsAt);
      if (partnership) partnership.anneal(annealer, until, temperature);
      else annealer.run(until, temperature);
    },
  );
  const lateGain = search.earlyTotal - annealer.bestTotal;
  // One fault more or less is luck, unless it is much of the cost.
  const luck = Math.min(weights.heavy, Math.abs(annealer.bestTotal - floor) / 4);
  const ending = {
    lateGain: lateGain > luck ? lateGain : 0,
    lowerBound,
    optimalAfter: annealer.bestTotal <= lowerBound + 1e-6 ? board.work : Infinity,
  };
  return { ...search.result(annealer), ending: search.isUnfinished ? undefined : ending };
}

/** A piece that its item can do without need cost nothing, and a lesson with no start has none. */
function lowerBoundOf({ tasks, units, hasRewards }: Problem): number {
  if (hasRewards) return -Infinity;
  return tasks.reduce(
    (sum, { unit, leastCost }) =>
      sum +
      (units[unit].splitting === NONE && leastCost < Infinity ? leastCost : Math.min(0, leastCost)),
    0,
  );
}

export function improvementWork({ tasks }: Problem, effort: number): number {
  return effort * Math.min(IMPROVEMENT.mostWork, IMPROVEMENT.workPerLesson * tasks.length);
}
