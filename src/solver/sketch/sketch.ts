import { setFaults } from "../../rules/fast/faults.ts";
import { NONE, type Time } from "../../rules/fast/grid.ts";
import { GUIDE } from "../../rules/fast/problem.ts";
import type { Board } from "../board/board.ts";
import { keepsLimitsByHours } from "../board/hard-rules.ts";
import type { Score } from "../board/score.ts";
import {
  CLASHES_AND_LIMITS,
  END,
  END_OF_SEATS,
  FIRST_SEAT,
  HARD_LINKS,
  HARD_SETS,
  LENGTH,
  NEXT,
  Outline,
  RECORD_SHIFT,
  SOFT_LINKS,
  SOFT_SETS,
  START_COSTS,
} from "./outline.ts";

const LAST_ROUND = 0x3fffffff;

/**
 * Tries other starts for lessons, far more cheaply than the board can. It changes only the starts
 * and the busy hours, and counts only the rules that those decide. So it estimates, to pick the few
 * moves that are worth making on the board. The caller keeps lessons from clashing.
 *
 * A trial is some calls of `move`, then `judge`, then `drop` or `keep`. `restore` undoes all that
 * was kept, and must come before the board or the score is used again.
 */
export class Sketch {
  readonly outline: Outline;
  /** A trial must add less than this to the cost. */
  limit = 0;
  /** What the trial adds, once `judge` has passed it. */
  change = 0;
  /** By task, its start on the board, while the sketch has moved it. */
  readonly origins: Int32Array;

  /** For each move a task, its old start and its new one. Those kept stand before the trial's. */
  private readonly moves: Int32Array;
  private keptMoves = 0;
  private moveCount = 0;
  /** For each day of a row that the trial has changed: the row, the day and the hours before. */
  private readonly days: Int32Array;
  private dayCount = 0;
  /** The soft terms that it has changed, and their new costs. */
  private readonly terms: Int32Array;
  private readonly termCosts: Float64Array;
  private termCount = 0;
  /** The terms that kept trials have changed in the score, and what they cost before. */
  private readonly keptTerms: number[] = [];
  private readonly keptCosts: number[] = [];
  private keptCount = 0;
  /** The people whose weeks, and the sets, that are still to be counted. */
  private readonly weeks: Int32Array;
  private weekCount = 0;
  private readonly sets: Int32Array;
  private setCount = 0;
  /** The `round` in which a row's day, a row, or a term was last met. */
  private readonly dayMet: Int32Array;
  private readonly rowMet: Int32Array;
  private readonly termMet: Int32Array;
  private round = 1;

  constructor(private readonly board: Board, private readonly score: Score) {
    const { problem, grid: { days } } = board;
    const { tasks, people, rows, terms } = problem;
    this.outline = new Outline(problem);
    score.hourCosts.shareTables();
    this.origins = new Int32Array(tasks.length);
    this.moves = new Int32Array(6 * tasks.length);
    this.days = new Int32Array(3 * rows * days);
    this.terms = new Int32Array(terms);
    this.termCosts = new Float64Array(terms);
    this.weeks = new Int32Array(people.length);
    this.sets = new Int32Array(terms);
    this.dayMet = new Int32Array(rows * days);
    this.rowMet = new Int32Array(rows);
    this.termMet = new Int32Array(terms);
  }

  /** Takes a unit's first task to a start, and the others as far. A trial moves a unit once. */
  move(head: number, to: Time): void {
    const { moves, origins, outline: { records }, board: { start } } = this;
    const from = start[head] === NONE ? origins[head] : start[head];
    for (let id = head; id !== NONE; id = records[(id << RECORD_SHIFT) + NEXT]) {
      if (start[id] !== NONE) origins[id] = start[id];
      moves[this.moveCount++] = id;
      moves[this.moveCount++] = start[id];
      moves[this.moveCount++] = start[id] = to === NONE ? NONE : origins[id] + to - from;
    }
  }

  /** Whether the trial keeps the hard rules and `limit`. */
  judge(): boolean {
    const { moves, moveCount, keptMoves } = this;
    for (let i = keptMoves; i < moveCount; i += 3) {
      if (moves[i + 2] !== NONE && !this.keepsLinks(moves[i], moves[i + 2])) return false;
    }
    this.change = 0;
    for (let i = keptMoves; i < moveCount; i += 3) {
      this.flipTask(moves[i], moves[i + 1], moves[i + 2]);
      this.addTask(moves[i], moves[i + 1], moves[i + 2]);
    }
    return this.judgePeople() && this.keepsSets();
  }

  /** For a trial that has only called `flip`. */
  judgeHours(): boolean {
    this.change = 0;
    return this.judgePeople();
  }

  /** Makes some hours free for a task's people if they were busy, and busy if they were free. */
  flip(task: number, start: Time, length: number): void {
    const { board, outline: { records, lists, chosenRows, hasLimits } } = this;
    const record = task << RECORD_SHIFT;
    const day = board.grid.day(start);
    const hours = board.grid.covered(start, length);
    const end = records[record + HARD_LINKS];
    for (let i = records[record + CLASHES_AND_LIMITS]; i < end; i++) {
      this.flipRow(lists[i], day, hours);
    }
    for (let seat = records[record + FIRST_SEAT]; seat < records[record + END_OF_SEATS]; seat++) {
      const row = chosenRows[board.teacher[seat] + 1];
      if (row !== NONE && hasLimits[row] === 1) this.flipRow(row, day, hours);
    }
    board.work += 3 + end - records[record + CLASHES_AND_LIMITS];
  }

  drop(): void {
    const { board: { start, busy, grid }, moves, days } = this;
    for (let i = this.keptMoves; i < this.moveCount; i += 3) start[moves[i]] = moves[i + 1];
    for (let i = 0; i < this.dayCount; i += 3) {
      busy[days[i] * grid.days + days[i + 1]] = days[i + 2];
    }
    this.moveCount = this.keptMoves;
    this.endTrial();
  }

  /** After `judge` has passed the trial. */
  keep(): void {
    const { score: { costs }, terms } = this;
    for (let i = 0; i < this.termCount; i++) {
      this.keptTerms[this.keptCount] = terms[i];
      this.keptCosts[this.keptCount++] = costs[terms[i]];
      costs[terms[i]] = this.termCosts[i];
    }
    this.keptMoves = this.moveCount;
    this.endTrial();
  }

  restore(): void {
    const { board: { start }, moves, score: { costs } } = this;
    this.drop();
    for (let i = this.keptMoves - 3; i >= 0; i -= 3) {
      this.flipTask(moves[i], moves[i + 1], moves[i + 2]);
      start[moves[i]] = moves[i + 1];
    }
    for (let i = this.keptCount - 1; i >= 0; i--) costs[this.keptTerms[i]] = this.keptCosts[i];
    this.keptCount = this.moveCount = this.keptMoves = 0;
    this.endTrial();
  }

  private endTrial(): void {
    this.dayCount =
      this.termCount =
      this.weekCount =
      this.setCount =
        0;
    if (++this.round < LAST_ROUND) return;
    for (const met of [this.dayMet, this.rowMet, this.termMet]) met.fill(0);
    this.round = 1;
  }

  private flipTask(task: number, from: Time, to: Time): void {
    const length = this.outline.records[(task << RECORD_SHIFT) + LENGTH];
    if (from !== NONE) this.flip(task, from, length);
    if (to !== NONE) this.flip(task, to, length);
  }

  private flipRow(row: number, day: number, hours: number): void {
    const { board: { busy, grid }, days } = this;
    const cell = row * grid.days + day;
    if (this.dayMet[cell] !== this.round) {
      this.dayMet[cell] = this.round;
      days[this.dayCount] = row;
      days[this.dayCount + 1] = day;
      days[this.dayCount + 2] = busy[cell];
      this.dayCount += 3;
    }
    busy[cell] ^= hours;
  }

  private keepsLinks(task: number, to: Time): boolean {
    const { board, outline: { records, lists, links } } = this;
    const record = task << RECORD_SHIFT;
    for (let i = records[record + HARD_LINKS]; i < records[record + SOFT_LINKS]; i += 2) {
      const there = board.start[lists[i]];
      board.work += 2;
      if (there !== NONE && links.faults(lists[i + 1], to, there) > 0) return false;
    }
    return true;
  }

  /** Adds what a task's start and links cost, takes off what its sets cost now, and lists those. */
  private addTask(task: number, from: Time, to: Time): void {
    const { board, termMet, round, score: { costs } } = this;
    const { records, lists, links, weights, startCosts } = this.outline;
    const record = task << RECORD_SHIFT;
    const own = records[record + START_COSTS];
    if (own !== NONE && to !== NONE) this.change += startCosts[own + to];
    if (own !== NONE && from !== NONE) this.change -= startCosts[own + from];
    for (let i = records[record + SOFT_LINKS]; i < records[record + SOFT_SETS]; i += 3) {
      const term = lists[i + 2];
      if (termMet[term] === round) continue;
      termMet[term] = round;
      const there = board.start[lists[i]];
      const faults = to === NONE || there === NONE ? 0 : links.faults(lists[i + 1], to, there);
      this.change += this.note(term, weights[term] * faults) - costs[term];
      board.work += 4;
    }
    for (let i = records[record + SOFT_SETS]; i < records[record + HARD_SETS]; i++) {
      const term = lists[i];
      if (termMet[term] === round) continue;
      termMet[term] = round;
      this.sets[this.setCount++] = term;
      this.change -= costs[term];
    }
  }

  /** Weeks and sets take longest to count, and seldom cost less than nothing, so they come last. */
  private judgePeople(): boolean {
    const { board, weeks, sets, limit, score: { hourCosts, guidance } } = this;
    const { weekTerms, softSets, weights } = this.outline;
    this.addDays();
    for (let i = 0; i < this.weekCount && this.change < limit; i++) {
      const term = weekTerms[weeks[i]];
      this.change += this.note(term, hourCosts.week(weeks[i]));
      this.change += guidance * this.note(term + GUIDE, hourCosts.guide);
    }
    for (let i = 0; i < this.setCount && this.change < limit; i++) {
      this.change += this.note(sets[i], weights[sets[i]] * setFaults(softSets[sets[i]], board));
    }
    return this.change < limit && this.keepsLimits();
  }

  /** Adds the change in people's days, takes off what their weeks cost now, and lists those. */
  private addDays(): void {
    const { board, days, termMet, round, score: { hourCosts, costs, guidance } } = this;
    const { firstPerson, nextPerson, weekTerms } = this.outline;
    let change = 0;
    for (let i = 0; i < this.dayCount; i += 3) {
      const day = days[i + 1];
      const now = board.busy[days[i] * board.grid.days + day];
      if (now === days[i + 2]) continue;
      for (let person = firstPerson[days[i]]; person !== NONE; person = nextPerson[person]) {
        const term = weekTerms[person];
        board.work += 4;
        change += hourCosts.day(person, day, now) - hourCosts.day(person, day, days[i + 2]);
        if (hourCosts.hasWeek[person] === 0 || termMet[term] === round) continue;
        termMet[term] = round;
        this.weeks[this.weekCount++] = person;
        change -= costs[term] + guidance * costs[term + GUIDE];
      }
    }
    this.change += change;
  }

  private note(term: number, cost: number): number {
    this.terms[this.termCount] = term;
    return this.termCosts[this.termCount++] = cost;
  }

  private keepsSets(): boolean {
    const { moves, outline: { records, lists, hardSets } } = this;
    for (let i = this.keptMoves; i < this.moveCount; i += 3) {
      const record = moves[i] << RECORD_SHIFT;
      const end = moves[i + 2] === NONE ? 0 : records[record + END];
      for (let k = records[record + HARD_SETS]; k < end; k++) {
        if (setFaults(hardSets[lists[k]], this.board) > 0) return false;
      }
    }
    return true;
  }

  /** Only a day that has gained an hour can break a hard limit. */
  private keepsLimits(): boolean {
    const { board, days, rowMet, round, outline: { bound } } = this;
    for (let i = 0; i < this.dayCount; i += 3) {
      const row = days[i];
      const people = bound[row];
      if (people === null) continue;
      if ((board.busy[row * board.grid.days + days[i + 1]] & ~days[i + 2]) === 0) continue;
      for (let k = 0; k < people.length; k++) {
        if (!keepsLimitsByHours(people[k], days[i + 1], rowMet[row] !== round, board)) return false;
      }
      rowMet[row] = round;
    }
    return true;
  }
}
