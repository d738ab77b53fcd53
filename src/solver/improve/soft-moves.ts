/** The kinds of move that could lower a school's soft cost. */
import { NONE } from "../../rules/fast/grid.ts";
import type { Problem, Unit } from "../../rules/fast/problem.ts";
import type { Board } from "../board/board.ts";
import type { Score } from "../board/score.ts";
import { unplacedIn } from "../construct/construct.ts";
import { EjectionChain } from "../moves/ejection-chain.ts";
import { Inserter } from "../moves/inserter.ts";
import {
  decisionMove,
  ejectionMove,
  leftOutMove,
  type Move,
  rewardsOneRoom,
  roomMove,
  sharedRoomMove,
} from "../moves/moves.ts";
import { Redecider } from "../moves/redecider.ts";
import type { Random } from "../random.ts";
import { aimsFor } from "../sketch/aims.ts";
import { Chain } from "../sketch/chain.ts";
import { Sketch } from "../sketch/sketch.ts";
import { SketchedEjection } from "../sketch/sketched-ejection.ts";
import { SketchedHourSwap } from "../sketch/sketched-hour-swap.ts";
import { SketchedKempe } from "../sketch/sketched-kempe.ts";
import { ANNEALING, IMPROVEMENT } from "../tuning.ts";

export function softCostMoves(
  board: Board,
  score: Score,
  random: Random,
  heaviestWeight: number,
): Move[] {
  const { problem } = board;
  const inserter = new Inserter(board, random);
  const costAware = new Inserter(board, random);
  costAware.clashes.softPrice = IMPROVEMENT.heaviestRulePrice / heaviestWeight;
  const chain = new EjectionChain(board, costAware, random);
  const redecider = Redecider.of(board, random);
  const sketch = new Sketch(board, score);
  const roomMoves = [
    ...hasRoomChoice(problem) && roomsMatter(problem) ? [roomMove(board, inserter, random)] : [],
    ...problem.tasks.some(({ soft }) => soft.sets.some(rewardsOneRoom))
      ? [sharedRoomMove(board, inserter, random)]
      : [],
  ];
  const leftOutMoves = unplacedIn(board) > 0
    ? [leftOutMove(board, new EjectionChain(board, inserter, random), random, redecider)]
    : [];
  return [
    ...sketchedMoves(board, sketch, inserter, random),
    ejectionMove(board, chain, random, IMPROVEMENT.ejectionSteps),
    ...roomMoves.map((move) => Object.assign(move, { importance: ANNEALING.roomImportance })),
    ...redecider ? decisionMoves(board, redecider, chain, sketch, random) : [],
    ...leftOutMoves.map((move) => Object.assign(move, { importance: ANNEALING.leftOutImportance })),
  ];
}

function sketchedMoves(board: Board, sketch: Sketch, inserter: Inserter, random: Random): Move[] {
  const chain = new Chain(board, sketch.outline, inserter);
  const kempe = new SketchedKempe(board, sketch, chain, random);
  const ejection = new SketchedEjection(board, sketch, chain, random);
  return [
    ...aimsFor(board.problem).map((aim): Move => ({ id }, limit) =>
      kempe.move(id, aim(id, board, sketch.outline, random), limit)
    ),
    ({ id }, limit, temperature) => ejection.move(id, limit, temperature),
  ];
}

function decisionMoves(
  board: Board,
  { restaffing, resplitting, hourSwap }: Redecider,
  chain: EjectionChain,
  sketch: Sketch,
  random: Random,
): Move[] {
  const { posts, splittings, units } = board.problem;
  const moveBy = (change: (unit: Unit) => Unit[] | undefined) =>
    decisionMove(board, change, chain, random, IMPROVEMENT.ejectionSteps);
  const restaff = moveBy(({ tasks }) => {
    const { seats } = random.pick(tasks);
    return seats.length > 0 ? restaffing.move(posts[random.pick(seats).post]) : undefined;
  });
  const resplit = moveBy((unit) => unit.splitting === NONE ? undefined : resplitting.move(unit));
  const sketched = new SketchedHourSwap(board, sketch);
  const swapHours: Move = ({ unit }, limit) =>
    hourSwap.move(units[unit], (task, from, to) => sketched.isWorthMaking(task, from, to, limit));
  return [
    ...posts.length > 0 ? [restaff] : [],
    ...splittings.length > 0 ? [resplit, swapHours] : [],
  ];
}

export function hasRoomChoice({ tasks }: Problem): boolean {
  return tasks.some(({ rooms }) =>
    rooms.length > 1 || rooms[0]?.parts?.some((part) => part.length > 1)
  );
}

/** Where any free room is as good as another, a lesson that needs one makes others give way. */
function roomsMatter({ tasks }: Problem): boolean {
  return tasks.some(({ rooms, roomMatters, soft }) =>
    roomMatters || rooms.some(({ cost, parts }) => parts || cost !== rooms[0].cost) ||
    soft.links.some(({ roomFaults }) => roomFaults) ||
    soft.sets.some(({ dependsOnRoom }) => dependsOnRoom) ||
    soft.people.some((person) => person.roomMatters)
  );
}
