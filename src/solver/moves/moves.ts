import { first, last } from "../../rules/fast/bits.ts";
import { NONE } from "../../rules/fast/grid.ts";
import type { SetTerm, Task, Unit } from "../../rules/fast/problem.ts";
import { type Board, choiceOf } from "../board/board.ts";
import { keepsHardRules } from "../board/hard-rules.ts";
import type { Random } from "../random.ts";
import { BEST_EFFORT, EJECTION_CHAIN } from "../tuning.ts";
import type { EjectionChain } from "./ejection-chain.ts";
import type { Inserter } from "./inserter.ts";
import type { Redecider } from "./redecider.ts";

/**
 * Changes a valid timetable around a lesson into another valid one. After false, the caller must
 * undo the board's changes. It will only be kept if it adds less than `limit` to the cost.
 */
export interface Move {
  (task: Task, limit: number, temperature: number): boolean;
  /** How much of the work it deserves, against a usual move with the same success. */
  readonly importance?: number;
}

export function ejectionMove(
  board: Board,
  chain: EjectionChain,
  random: Random,
  stepRange: number,
): Move {
  return (task) => {
    const unit = board.problem.units[task.unit];
    const option = random.below(2) === 0 ? NONE : random.below(unit.options);
    if (option !== NONE && !board.territory.has(unit.starts[option * unit.tasks.length])) {
      return false;
    }
    return chain.move(unit, option, randomStepLimit(random, stepRange));
  };
}

/** Changes a split or a teacher, and finds places for the lessons that this displaces. */
export function decisionMove(
  board: Board,
  change: (unit: Unit) => Unit[] | undefined,
  chain: EjectionChain,
  random: Random,
  stepRange: number,
): Move {
  return (task) => {
    const waiting = change(board.problem.units[task.unit]);
    return waiting !== undefined && chain.placeAll(waiting, randomStepLimit(random, stepRange));
  };
}

/** In an unfinished timetable: places a lesson that is left out, perhaps at the cost of another. */
export function leftOutMove(
  board: Board,
  chain: EjectionChain,
  random: Random,
  redecider?: Redecider,
): Move {
  const leftOut = () => {
    board.work += board.problem.units.length;
    return board.problem.units.filter((unit) => unit.options > 0 && board.isWaiting(unit));
  };
  return () => {
    const unit = random.pick(leftOut());
    if (!unit) return false;
    const displaced = redecider && random.below(2) === 0 ? redecider.change(unit) : [];
    const waiting = [unit, ...displaced ?? []].filter((own) => board.isWaiting(own));
    return displaced !== undefined &&
      chain.placeAll(waiting, randomStepLimit(random, BEST_EFFORT.ejectionSteps), 1);
  };
}

export function randomStepLimit(random: Random, range: number): number {
  return EJECTION_CHAIN.leastSteps + random.below(range);
}

/** Gives a lesson another room; a lesson that is there takes the old one, or any free one. */
export function roomMove(board: Board, { rooms }: Inserter, random: Random): Move {
  return (task) => {
    if (task.rooms.length === 1 && !task.rooms[0].parts) return false;
    const choice = random.below(2) === 0
      ? choiceOf(task, neighboursRoom(task, board, random))
      : Math.min(random.below(task.rooms.length), random.below(task.rooms.length));
    board.work += 8;
    if (choice === NONE || (choice === board.choice[task.id] && !task.rooms[choice].parts)) {
      return false;
    }
    return rooms.exchange(task, choice) && (!task.roomMatters || keepsHardRules(task, board));
  };
}

/** A rule that counts the rooms in use is better off when lessons share one. */
export function rewardsOneRoom({ freedBy }: SetTerm): boolean {
  return freedBy === "room";
}

/**
 * For lessons that should share a room: brings the others into this one's room, or takes all that
 * are there to another. One at a time, they would have to get worse first.
 */
export function sharedRoomMove(board: Board, { rooms }: Inserter, random: Random): Move {
  return (task) => {
    const sets = task.soft.sets.filter(rewardsOneRoom);
    if (sets.length === 0) return false;
    const present = board.room[task.id];
    const target = random.below(2) === 0 ? present : random.pick(task.rooms).room;
    for (const own of random.pick(sets).tasks) {
      const room = board.room[own.id];
      if (room === NONE || room === target || (target !== present && room !== present)) continue;
      const choice = choiceOf(own, target);
      const mark = board.logLength;
      board.work += 8;
      const isMoved = choice !== NONE && rooms.exchange(own, choice) &&
        (!own.roomMatters || keepsHardRules(own, board));
      if (!isMoved) board.undoTo(mark);
    }
    return board.logLength > 0;
  };
}

/** The room of the lesson before or after, for one of the task's teachers or groups. */
function neighboursRoom(task: Task, board: Board, random: Random): number {
  if (task.rows.length === 0) return NONE;
  const { grid } = board;
  const row = random.pick(task.rows);
  const start = board.start[task.id];
  const day = grid.day(start);
  const others = board.busy[row * grid.days + day] & ~grid.covered(start, task.length);
  const earlier = others & ((1 << grid.hour(start)) - 1);
  if (others === 0) return NONE;
  const before = earlier === others || (earlier !== 0 && random.below(2) === 0);
  const hour = before ? last(earlier) : first(others ^ earlier);
  return board.room[board.occupant[row * grid.size + grid.time(day, hour)]];
}
