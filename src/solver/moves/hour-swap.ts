import { lengthOf } from "../../rules/fast/faults.ts";
import { NONE, type Time } from "../../rules/fast/grid.ts";
import type { Unit } from "../../rules/fast/problem.ts";
import type { Board } from "../board/board.ts";
import type { Random } from "../random.ts";
import { KEMPE_CHAIN, SPLITTING } from "../tuning.ts";
import type { Inserter } from "./inserter.ts";
import { findWay, type Resplitting } from "./resplitting.ts";

/** Whether to go on with swapping an hour of a task for another. */
export type Screen = (task: number, from: Time, to: Time) => boolean;

/**
 * A Kempe chain of single hours. It swaps what some people have in one hour with what they have in
 * another. A lesson whose split is open is cut where it has to be, and its hour joins a lesson of
 * the same item that it lands beside. So a full week can change its splits with no hour to spare.
 */
export class HourSwap {
  /** The units of the chain, and the hour that each gives up. */
  private readonly units: Unit[] = [];
  private readonly hours: Time[] = [];
  /** The units to put back, and their new starts. */
  private readonly placed: number[] = [];
  private readonly starts: Time[] = [];
  /** What is left of an item that gives up an hour. A part that has its place already is a piece. */
  private readonly partStarts: Time[] = [];
  private readonly partLengths: number[] = [];
  private readonly partPieces: (Unit | null)[] = [];

  constructor(
    private readonly board: Board,
    private readonly inserter: Inserter,
    private readonly resplitting: Resplitting,
    private readonly random: Random,
  ) {}

  /** After false, the caller must undo the board's changes. */
  move(unit: Unit, screen?: Screen): boolean {
    const { board, units, hours, placed, starts } = this;
    const from = board.startOf(unit) + this.random.below(lengthOf(unit));
    const to = this.targetFor(unit, from);
    board.work += 10;
    if (board.problem.byClock || to === NONE || to === from) return false;
    if (screen?.(unit.tasks[0].id, from, to) === false || !this.follow(unit, from, to)) {
      return false;
    }
    placed.length = starts.length = 0;
    for (let i = 0; i < units.length; i++) {
      const target = from + to - hours[i];
      if (this.isUnchanged(i)) continue;
      if (units[i].splitting !== NONE) {
        if (!this.recut(units[i], hours[i], target)) return false;
      } else {
        placed.push(units[i].id);
        starts.push(board.startOf(units[i]) + target - hours[i]);
        board.liftUnit(units[i]);
      }
    }
    for (let i = 0; i < placed.length; i++) {
      const own = board.problem.units[placed[i]];
      const option = own.optionAt[starts[i]] ?? NONE;
      if (option === NONE || this.inserter.clashes.cost(own, option) > 0) return false;
      board.putUnit(own, option);
    }
    return placed.length > 0 && this.inserter.finishPlacing(placed, placed.length);
  }

  /** Any hour of the unit's week, one beside another lesson of its item, or one of a parallel item. */
  private targetFor(unit: Unit, from: Time): Time {
    const { board, random } = this;
    const { grid } = board;
    const draw = random.fraction();
    if (unit.splitting !== NONE && draw < SPLITTING.besideShare) {
      const { pieces } = board.problem.splittings[unit.splitting];
      for (let i = 0, at = random.below(pieces.length); i < pieces.length; i++) {
        const other = pieces[(at + i) % pieces.length];
        const start = board.startOf(other);
        if (start === NONE || other === unit) continue;
        const beside = random.below(2) === 0 ? start - 1 : start + lengthOf(other);
        if (grid.day(beside) === grid.day(start) && grid.isTaught(beside)) return beside;
      }
    }
    const set = draw > 1 - SPLITTING.alongsideShare && random.pick(unit.tasks[0].soft.sets);
    for (let i = 0; set && set.freedBy === "start" && i < set.tasks.length; i++) {
      const { id, length } = random.pick(set.tasks);
      if (board.start[id] !== NONE) return board.start[id] + random.below(length);
    }
    const day = grid.day(from);
    const otherDay = day - day % grid.daysPerWeek + random.below(grid.daysPerWeek);
    const time = grid.time(otherDay, random.below(grid.hours));
    return grid.isTaught(time) ? time : NONE;
  }

  /** Gathers everyone who is in the way of anyone in the chain. False if one cannot be moved so. */
  private follow(first: Unit, from: Time, to: Time): boolean {
    const { board, units, hours } = this;
    const { occupant, start, grid: { size }, problem } = board;
    units.length = hours.length = 0;
    units.push(first);
    hours.push(from);
    for (let next = 0; next < units.length; next++) {
      const unit = units[next];
      const hour = hours[next];
      const opposite = from + to - hour;
      for (const task of unit.tasks) {
        const covers = start[task.id] <= hour && hour < start[task.id] + task.length;
        if (!covers && unit.splitting !== NONE && task === unit.tasks[0]) return false;
        if (!covers) continue;
        if (unit.splitting === NONE && task.length > 1) return false;
        board.work += 6 + 3 * task.clashRows.length;
        for (const row of task.clashRows) {
          const other = occupant[row * size + opposite];
          if (other === NONE) continue;
          const found = problem.units[problem.tasks[other].unit];
          let known = 0;
          while (known < units.length && (units[known] !== found || hours[known] !== opposite)) {
            known++;
          }
          if (known < units.length) continue;
          if (units.push(found) > KEMPE_CHAIN.longest) return false;
          hours.push(opposite);
        }
      }
    }
    return true;
  }

  /** Whether the item has both hours, so that swapping them changes nothing for it. */
  private isUnchanged(index: number): boolean {
    const unit = this.units[index];
    return this.units.some((other, own) =>
      own !== index &&
      (other === unit || (unit.splitting !== NONE && other.splitting === unit.splitting))
    );
  }

  /** Takes an hour out of a piece, and puts it at the target. */
  private recut(piece: Unit, hour: Time, target: Time): boolean {
    const { board, partStarts, partLengths, partPieces } = this;
    const { pieces } = board.problem.splittings[piece.splitting];
    const start = board.startOf(piece);
    partStarts.length = partLengths.length = partPieces.length = 0;
    this.addPart(start, hour - start, null);
    this.addPart(hour + 1, start + lengthOf(piece) - hour - 1, null);
    for (const own of pieces) {
      if (own === piece || board.active[own.tasks[0].id] === 0) continue;
      this.addPart(board.startOf(own), lengthOf(own), own);
    }
    let before = NONE;
    let after = NONE;
    for (let i = 0; i < partStarts.length; i++) {
      if (partStarts[i] === NONE || board.grid.day(partStarts[i]) !== board.grid.day(target)) {
        continue;
      }
      if (partStarts[i] + partLengths[i] === target) before = i;
      if (partStarts[i] === target + 1) after = i;
    }
    board.work += 20 + 3 * pieces.length;
    // As bits, whether the hour joins the part before it and the part after it. Usually both come first.
    const flip = this.random.fraction() < SPLITTING.apartShare ? 0 : 3;
    for (let i = 0; i < 4; i++) {
      const joins = i ^ flip;
      if ((joins & 1 && before === NONE) || (joins & 2 && after === NONE)) continue;
      const made = this.join(piece, target, joins & 1 ? before : NONE, joins & 2 ? after : NONE);
      if (made !== undefined) return made;
    }
    return false;
  }

  private addPart(start: Time, length: number, piece: Unit | null): void {
    if (length === 0) return;
    this.partStarts.push(start);
    this.partLengths.push(length);
    this.partPieces.push(piece);
  }

  /** Joins the hour at the target to up to two parts. Undefined if the item cannot be split so. */
  private join(piece: Unit, target: Time, before: number, after: number): boolean | undefined {
    const { board, partStarts, partLengths, partPieces } = this;
    const isJoined = (part: number) => part === before || part === after;
    const way = [1];
    for (let i = 0; i < partLengths.length; i++) {
      if (isJoined(i)) way[0] += partLengths[i];
      else way.push(partLengths[i]);
    }
    const lengths = [way[0]];
    board.work += 10 + 2 * way.length;
    if (!findWay(board.problem.splittings[piece.splitting], way)) return undefined;
    const removed = [piece];
    this.starts.push(before === NONE ? target : partStarts[before]);
    for (let i = 0; i < partPieces.length; i++) {
      const own = partPieces[i];
      if (own && isJoined(i)) removed.push(own);
      if (own || isJoined(i)) continue;
      lengths.push(partLengths[i]);
      this.starts.push(partStarts[i]);
    }
    const added = this.resplitting.exchange(removed, lengths);
    for (const { id } of added ?? []) this.placed.push(id);
    return added !== undefined;
  }
}
