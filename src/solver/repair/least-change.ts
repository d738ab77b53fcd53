/** The second half of a repair: from a valid timetable to the nearest one to what was published. */
import { NONE } from "../../rules/fast/grid.ts";
import type { Unit } from "../../rules/fast/problem.ts";
import type { Snapshot } from "../board/board.ts";
import { unplacedIn } from "../construct/construct.ts";
import { Distance } from "../distance.ts";
import { Annealer } from "../improve/annealer.ts";
import { improvementWork } from "../improve/improve.ts";
import type { Improvement, LocalSearch } from "../improve/local-search.ts";
import { softCostMoves } from "../improve/soft-moves.ts";
import { weightRange } from "../improve/weights.ts";
import { EjectionChain } from "../moves/ejection-chain.ts";
import { Inserter } from "../moves/inserter.ts";
import { KempeChain } from "../moves/kempe-chain.ts";
import {
  decisionMove,
  ejectionMove,
  type Move,
  randomStepLimit,
  roomMove,
} from "../moves/moves.ts";
import { Redecider } from "../moves/redecider.ts";
import { KEMPE_CHAIN, LEAST_CHANGE, MOVE_BUDGET, WORK_SLICE } from "../tuning.ts";
import { LeastChange, WithinBudget } from "./objectives.ts";

export interface LeastChangeOptions {
  readonly published: Snapshot;
  /** How many more lessons may move for the sake of soft rules. */
  readonly moveBudget: number;
  readonly effort: number;
}

/** Brings lessons back to where they were published, then spends the budget on soft rules. */
export function minimiseChange(
  search: LocalSearch,
  { published, moveBudget, effort }: LeastChangeOptions,
  workShare = 1,
): Improvement {
  const { board, score, random } = search;
  const distance = new Distance(board, published);
  const { light, heavy } = weightRange(board.problem) ?? { light: 1, heavy: 1 };
  const anneal = (annealer: Annealer, work: number, temperature: (done: number) => number) =>
    search.runPhase(annealer, { work }, (until, done) => annealer.run(until, temperature(done)));
  const returnTo = (snapshot: Snapshot) => {
    search.returnTo(snapshot);
    distance.recount();
  };

  const price = LEAST_CHANGE.movedLessonCost * heavy;
  const leastChange = new LeastChange(score, distance, price);
  const nearest = new Annealer(board, leastChange, returningMoves(search, distance), random);
  nearest.targetedShare = 1;
  if (distance.total > 0 || unplacedIn(published) > 0) {
    const { leastSlices, slicesPerMovedLesson, mostSlices, temperature, temperatureDrop } =
      LEAST_CHANGE;
    const work = workShare * WORK_SLICE *
      Math.min(
        mostSlices,
        leastSlices + slicesPerMovedLesson * Math.min(distance.total, distance.moved),
      );
    anneal(nearest, work, (done) => price * (temperature - temperatureDrop * done));
    returnTo(nearest.best);
    anneal(nearest, work * LEAST_CHANGE.tieBreakShare, () => light);
  }
  if (moveBudget === 0) return search.result(nearest);

  returnTo(nearest.best);
  const objective = new WithinBudget(score, distance, distance.moved + moveBudget);
  const moves = [
    ...softCostMoves(board, score, random, heavy),
    ...returningMoves(search, distance),
  ];
  const annealer = new Annealer(board, objective, moves, random);
  const { workShare: budgetShare, firstPenalty, finalShare, temperature } = MOVE_BUDGET;
  // The penalty falls slowly, so the budget goes to the changes that gain the most.
  anneal(annealer, improvementWork(board.problem, effort) * budgetShare, (done) => {
    objective.movePenalty = firstPenalty * heavy * (light / heavy * finalShare) ** done;
    return objective.movePenalty * temperature;
  });
  return search.result(annealer);
}

/** Moves that tend to take lessons back to their published times and rooms. */
function returningMoves({ board, random }: LocalSearch, distance: Distance): Move[] {
  const { units } = board.problem;
  const inserter = new Inserter(board, random);
  const ejection = new EjectionChain(board, inserter, random, distance);
  const kempe = new KempeChain(board, inserter, random);
  const options = units.map((unit) => distance.publishedOption(unit));
  inserter.rooms.preferred = distance.publishedChoices();
  const redecider = Redecider.of(board, random, distance.published);
  const decisions = redecider
    ? [(unit: Unit) => redecider.changeBack(unit), (unit: Unit) => redecider.change(unit)]
    : [];
  return [
    ...decisions.map((change) =>
      decisionMove(board, change, ejection, random, LEAST_CHANGE.returnSteps)
    ),
    ({ unit }) =>
      options[unit] !== NONE && kempe.move(units[unit], options[unit], KEMPE_CHAIN.longest),
    ({ unit }) =>
      ejection.move(units[unit], options[unit], randomStepLimit(random, LEAST_CHANGE.returnSteps)),
    ejectionMove(board, ejection, random, LEAST_CHANGE.ejectionSteps),
    roomMove(board, inserter, random),
  ];
}
