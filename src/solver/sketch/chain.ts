import { cellCountAt, firstCellAt } from "../../rules/fast/clock.ts";
import { NONE, type Time } from "../../rules/fast/grid.ts";
import type { Unit } from "../../rules/fast/problem.ts";
import type { Board } from "../board/board.ts";
import type { Inserter } from "../moves/inserter.ts";
import {
  CLASHES_ONLY,
  END_OF_SEATS,
  FIRST_SEAT,
  HEAD,
  KIND,
  LENGTH,
  LIMITS_ONLY,
  NEXT,
  ONLY_ROOM,
  type Outline,
  RECORD_SHIFT,
} from "./outline.ts";

/** The units of a sketched move, each by its first task. It grows by what stands in their way. */
export class Chain {
  readonly heads: Int32Array;
  /** By place in the chain, the start that the unit is to get. */
  readonly targets: Int32Array;
  count = 0;
  /** By first task, 1 while it is in the chain. */
  private readonly isMember: Uint8Array;
  private readonly units: Int32Array;
  private readonly options: Int32Array;

  constructor(
    private readonly board: Board,
    private readonly outline: Outline,
    private readonly inserter: Inserter,
  ) {
    const { tasks, units } = board.problem;
    this.heads = new Int32Array(units.length);
    this.targets = new Int32Array(units.length);
    this.units = new Int32Array(units.length);
    this.options = new Int32Array(units.length);
    this.isMember = new Uint8Array(tasks.length);
  }

  /** Adds a task's unit, unless the chain has it. */
  add(task: number): void {
    const head = this.outline.records[(task << RECORD_SHIFT) + HEAD];
    if (this.isMember[head] === 1) return;
    this.isMember[head] = 1;
    this.heads[this.count++] = head;
  }

  /** Forgets all but the first so many. */
  cutTo(count: number): void {
    while (this.count > count) this.isMember[this.heads[--this.count]] = 0;
  }

  areAlike(a: number, b: number): boolean {
    const { records } = this.outline;
    return records[(a << RECORD_SHIFT) + KIND] === records[(b << RECORD_SHIFT) + KIND];
  }

  canStart(head: number, start: Time): boolean {
    const { grid, territory } = this.board;
    return start >= 0 && start < grid.size && territory.has(start) &&
      ((this.outline.startHours[head * grid.days + grid.day(start)] >> grid.hour(start)) & 1) === 1;
  }

  /**
   * Adds what the board has in the way of a unit, if that moved from `starts` by `shift`. False if
   * it cannot go there, or the chain would get longer than `most`.
   */
  addObstacles(head: number, starts: Int32Array, shift: number, most: number): boolean {
    const { records } = this.outline;
    for (let id = head; id !== NONE; id = records[(id << RECORD_SHIFT) + NEXT]) {
      if (!this.addAt(id, starts[id] + shift, most)) return false;
    }
    return true;
  }

  /** Makes the move on the board. After false, the caller must undo the board's changes. */
  make(): boolean {
    const { board, heads, targets, units, options, count } = this;
    for (let i = 0; i < count; i++) {
      const unit = board.problem.units[units[i] = board.problem.tasks[heads[i]].unit];
      options[i] = shiftedOption(unit, targets[i], board);
      if (options[i] === NONE) return false;
    }
    return this.inserter.moveAll(units, options, count);
  }

  private addAt(task: number, start: Time, most: number): boolean {
    const { board } = this;
    const { holder, grid, problem: { cells, byClock, tasks } } = board;
    const { records, lists, chosenRows, open } = this.outline;
    if (start < 0 || start >= grid.size) return false;
    const record = task << RECORD_SHIFT;
    const length = records[record + LENGTH];
    if (grid.hour(start) + length > grid.hours) return false;
    const first = byClock ? firstCellAt(tasks[task], start) : start;
    const end = first + (byClock ? cellCountAt(tasks[task], start) : length);
    const from = records[record + CLASHES_ONLY];
    const to = records[record + LIMITS_ONLY];
    const room = records[record + ONLY_ROOM];
    for (let cell = first; cell < end; cell++) {
      for (let i = from; i < to; i++) {
        const other = holder[lists[i] * cells + cell];
        if (other === NONE) continue;
        this.add(other);
        if (this.count <= most) continue;
        board.work += 3 + i - from;
        return false;
      }
      const other = room === NONE ? NONE : holder[room * cells + cell];
      if (other !== NONE && records[(other << RECORD_SHIFT) + ONLY_ROOM] !== NONE) this.add(other);
      board.work += 3 + to - from;
    }
    for (let seat = records[record + FIRST_SEAT]; seat < records[record + END_OF_SEATS]; seat++) {
      const row = chosenRows[board.teacher[seat] + 1];
      if (row === NONE) continue;
      if (grid.covered(start, length) & ~open[row * grid.days + grid.day(start)]) return false;
      for (let cell = row * cells + first; cell < row * cells + end; cell++) {
        if (holder[cell] !== NONE) this.add(holder[cell]);
      }
    }
    return this.count <= most;
  }
}

/** The option in which a placed unit starts at `target`, and its tasks stay as far apart; or NONE. */
function shiftedOption({ tasks, starts, optionAt }: Unit, target: Time, { start }: Board): number {
  const shift = target - start[tasks[0].id];
  for (let option = optionAt[target]; starts[option * tasks.length] === target; option++) {
    let i = 1;
    while (i < tasks.length && starts[option * tasks.length + i] === start[tasks[i].id] + shift) {
      i++;
    }
    if (i === tasks.length) return option;
  }
  return NONE;
}
