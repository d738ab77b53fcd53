import { NONE } from "../../rules/fast/grid.ts";
import type { Unit } from "../../rules/fast/problem.ts";
import type { Board } from "../board/board.ts";
import { keepsHardRules } from "../board/hard-rules.ts";
import type { Random } from "../random.ts";
import { INSERTION } from "../tuning.ts";
import { Clashes } from "./clashes.ts";
import { ConflictResolver } from "./conflict-resolver.ts";
import { Evictions } from "./evictions.ts";
import { Ranking } from "./ranking.ts";
import { RoomFinder } from "./room-finder.ts";

/** Places a unit, and evicts whatever would break a hard rule with it. */
export class Inserter {
  readonly evictions: Evictions;
  readonly clashes: Clashes;
  readonly rooms: RoomFinder;
  /** By option, what the caller adds to its cost before `insertBest`. Infinity rules it out. */
  readonly bias: Float64Array;
  private readonly ranking: Ranking;
  private readonly resolver: ConflictResolver;
  private softPrice = 0;

  constructor(private readonly board: Board, private readonly random: Random) {
    this.evictions = new Evictions(board);
    this.clashes = new Clashes(board, this.evictions);
    this.rooms = new RoomFinder(board, this.evictions, random);
    this.resolver = new ConflictResolver(board, this.evictions, random);
    this.ranking = new Ranking(board, this.evictions, this.clashes);
    this.bias = this.ranking.bias;
  }

  /** Sets what a point of soft cost weighs against evictions: for starts, links, rooms and people. */
  setSoftPrice(softPrice: number): void {
    this.softPrice = this.clashes.softPrice = this.rooms.softPrice = softPrice;
  }

  /**
   * Places a lifted unit where bias and evictions cost least, among the likeliest few options.
   * Returns the option, or NONE.
   */
  insertBest(unit: Unit): number {
    const { board, bias, ranking, evictions, random } = this;
    if (this.clashes.softPrice > 0) this.addStartCosts(unit);
    ranking.begin(unit);
    const mark = board.logLength;
    let best = NONE;
    let bestState = 0;
    let bestCost = Infinity;
    let bestBudget = 0;
    for (let extra = 0; extra <= INSERTION.extraOptions;) {
      const option = ranking.takeLowest(unit, bestCost);
      if (option === NONE) break;
      const { state } = random;
      const budget = bestCost - bias[option];
      if (this.insert(unit, option, budget)) {
        best = option;
        bestState = state;
        bestBudget = budget;
        bestCost = bias[option] + evictions.cost;
        if (extra === INSERTION.extraOptions || !ranking.mayHaveBelow(unit, bestCost)) return best;
      }
      board.undoTo(mark);
      if (best !== NONE) extra++;
    }
    if (best === NONE) return NONE;
    // Repeat the best trial, with the random numbers that it had.
    const { state } = random;
    random.state = bestState;
    this.insert(unit, best, bestBudget);
    random.state = state;
    return best;
  }

  /** After false, the caller must undo the board's changes. */
  insert(unit: Unit, option: number, budget = Infinity): boolean {
    const { evictions } = this;
    const { tasks } = unit;
    evictions.reset();
    evictions.protect(unit.id);
    let placed = this.clashes.evict(unit, option);
    if (placed) this.board.putUnit(unit, option);
    for (let i = 0; placed && i < tasks.length; i++) placed = this.rooms.take(tasks[i]);
    for (let i = 0; placed && i < tasks.length; i++) {
      placed = this.resolver.resolveHard(tasks[i], budget);
    }
    for (let i = 0; placed && this.softPrice > 0 && i < tasks.length; i++) {
      placed = this.resolver.resolveSoft(tasks[i], this.softPrice, budget);
    }
    evictions.release(unit.id);
    return placed;
  }

  /** Places a lifted unit only if nothing has to go for it. */
  insertFreely(unit: Unit, option: number): boolean {
    const { board, evictions } = this;
    const mark = board.logLength;
    evictions.protectAll();
    const placed = option !== NONE && this.insert(unit, option);
    evictions.releaseAll();
    if (!placed) board.undoTo(mark);
    return placed;
  }

  /** Takes placed units to these options, if nothing else has to go. After false, the caller must undo. */
  moveAll(units: Int32Array, options: Int32Array, count: number): boolean {
    const { board } = this;
    // A sketch has kept these lessons out of the processor's cache.
    board.work += 60 * count;
    for (let i = 0; i < count; i++) board.liftUnit(board.problem.units[units[i]]);
    for (let i = 0; i < count; i++) {
      const unit = board.problem.units[units[i]];
      if (this.clashes.cost(unit, options[i]) > 0) return false;
      board.putUnit(unit, options[i]);
    }
    return this.finishPlacing(units, count);
  }

  /** For units that have their times: checks the hard rules, and finds rooms without evicting. */
  finishPlacing(units: ArrayLike<number>, count: number): boolean {
    const { board } = this;
    for (let i = 0; i < count; i++) {
      const { tasks } = board.problem.units[units[i]];
      for (let k = 0; k < tasks.length; k++) if (!keepsHardRules(tasks[k], board)) return false;
    }
    for (let i = 0; i < count; i++) {
      const { tasks } = board.problem.units[units[i]];
      for (let k = 0; k < tasks.length; k++) {
        if (!this.rooms.takeWithoutEvicting(tasks[k])) return false;
      }
    }
    return true;
  }

  private addStartCosts({ tasks, starts, options }: Unit): void {
    const { bias, clashes: { softPrice } } = this;
    for (let i = 0; i < tasks.length; i++) {
      const { startCosts } = tasks[i];
      for (let option = 0; startCosts && option < options; option++) {
        bias[option] += softPrice * startCosts[starts[option * tasks.length + i]];
      }
    }
  }
}
