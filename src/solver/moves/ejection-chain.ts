import { NONE } from "../../rules/fast/grid.ts";
import type { Unit } from "../../rules/fast/problem.ts";
import type { Board } from "../board/board.ts";
import type { Distance } from "../distance.ts";
import type { Random } from "../random.ts";
import { EJECTION_CHAIN } from "../tuning.ts";
import type { Inserter } from "./inserter.ts";

/**
 * Each unit in turn takes the place where its evictions cost least, and the evicted units follow.
 * With a `distance`, units prefer their published times, and cost more to evict from them.
 */
export class EjectionChain {
  private readonly waiting: number[] = [];
  private readonly touched: number[] = [];
  /** By unit: how often this chain has placed it, and the start that it was last evicted from. */
  private readonly placements: Int32Array;
  private readonly evictedFrom: Int32Array;

  constructor(
    private readonly board: Board,
    private readonly inserter: Inserter,
    private readonly random: Random,
    private readonly distance?: Distance,
  ) {
    const { units } = board.problem;
    this.placements = new Int32Array(units.length);
    this.evictedFrom = new Int32Array(units.length).fill(NONE);
    for (const { id } of units) this.setPlacements(id, 0);
    this.setSurcharge(1);
  }

  /**
   * Places a unit, at `option` if one is given and otherwise away from where it is, then all that
   * this evicts. After false, the caller must undo the board's changes.
   */
  move(unit: Unit, option: number, mostSteps: number): boolean {
    const { board, waiting, touched } = this;
    waiting.length = touched.length = 0;
    this.enqueue(unit.id, board.startOf(unit));
    if (board.startOf(unit) !== NONE) board.liftUnit(unit);
    return this.follow(option, mostSteps, 0);
  }

  /** The same for units that have no place. Up to `spare` units may be left without one. */
  placeAll(units: Iterable<Unit>, mostSteps: number, spare = 0): boolean {
    this.waiting.length = this.touched.length = 0;
    for (const { id } of units) this.enqueue(id, NONE);
    return this.follow(NONE, mostSteps + this.waiting.length, spare);
  }

  private follow(option: number, mostSteps: number, spare: number): boolean {
    const { waiting, touched } = this;
    // With the full surcharge every time, chains keep evicting the same few moved lessons.
    if (this.distance) this.setSurcharge(this.random.fraction());
    let going = true;
    for (let step = 0; going && waiting.length > (step < mostSteps ? 0 : spare); step++) {
      going = step + waiting.length <= mostSteps + spare && this.step(step === 0 ? option : NONE);
    }
    for (const id of touched) {
      this.setPlacements(id, 0);
      this.evictedFrom[id] = NONE;
    }
    this.setSurcharge(1);
    return going;
  }

  private setSurcharge(share: number): void {
    const { distance, inserter: { evictions } } = this;
    if (distance) {
      evictions.chargeForMoving(distance.published, share * EJECTION_CHAIN.mostSurcharge);
    }
  }

  private step(forced: number): boolean {
    const { board, inserter, random, waiting } = this;
    const { bias, evictions } = inserter;
    const at = random.below(waiting.length);
    const unit = board.problem.units[waiting[at]];
    waiting[at] = waiting[waiting.length - 1];
    waiting.length--;
    if (forced === NONE) {
      for (let option = 0; option < unit.options; option++) {
        const start = unit.starts[option * unit.tasks.length];
        const returns = start === this.evictedFrom[unit.id];
        bias[option] = !board.territory.has(start)
          ? Infinity
          : random.fraction() * EJECTION_CHAIN.noise +
            (returns ? EJECTION_CHAIN.tabuCost : 0) -
            (this.distance?.kept(unit, option) ?? 0);
      }
      board.work += 20 + 2 * unit.options;
      if (inserter.insertBest(unit) === NONE) return false;
    } else if (!inserter.insert(unit, forced)) return false;
    this.setPlacements(unit.id, this.placements[unit.id] + 1);
    for (let i = 0; i < evictions.count; i++) this.enqueue(evictions.units[i], evictions.starts[i]);
    return true;
  }

  /** The price grows each time that the chain places the unit, which keeps it from cycling. */
  private setPlacements(unit: number, count: number): void {
    const price = this.distance ? EJECTION_CHAIN.repairPrice : 1;
    this.placements[unit] = count;
    this.inserter.evictions.setPrice(unit, (1 + count) * price);
  }

  private enqueue(unit: number, start: number): void {
    if (this.placements[unit] === 0) this.touched.push(unit);
    this.waiting.push(unit);
    this.evictedFrom[unit] = start;
  }
}
