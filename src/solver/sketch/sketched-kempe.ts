import { NONE, type Time } from "../../rules/fast/grid.ts";
import type { Board } from "../board/board.ts";
import type { Random } from "../random.ts";
import { KEMPE_CHAIN, SKETCHED_KEMPE } from "../tuning.ts";
import type { Chain } from "./chain.ts";
import { HEAD, LENGTH, RECORD_SHIFT } from "./outline.ts";
import type { Sketch } from "./sketch.ts";

/**
 * A Kempe chain that is only made on the board if its sketch is cheap enough. What a unit displaces
 * moves as far the other way. Within a day it can also slide: what it passes closes up behind it.
 */
export class SketchedKempe {
  constructor(
    private readonly board: Board,
    private readonly sketch: Sketch,
    private readonly chain: Chain,
    private readonly random: Random,
  ) {}

  /** Takes a task to a start. After false, the caller must undo the board's changes. */
  move(task: number, target: Time, limit: number): boolean {
    const { board: { start }, sketch, chain } = this;
    const head = sketch.outline.records[(task << RECORD_SHIFT) + HEAD];
    if (target === NONE || target === start[task] || !this.follow(head, target - start[task])) {
      return false;
    }
    if (chain.count === 2 && chain.areAlike(head, chain.heads[1])) return false;
    for (let i = 0; i < chain.count; i++) sketch.move(chain.heads[i], chain.targets[i]);
    sketch.limit = limit;
    const isCheap = sketch.judge();
    sketch.drop();
    if (!isCheap) return false;
    const isNeutral = Math.abs(sketch.change) < 1e-9;
    return (!isNeutral || this.random.fraction() < SKETCHED_KEMPE.neutralShare) && chain.make();
  }

  private follow(first: number, distance: number): boolean {
    const { board, chain, random } = this;
    const { start, grid } = board;
    const { heads, targets } = chain;
    const from = start[first];
    if (!chain.canStart(first, from + distance)) return false;
    const length = this.lengthOf(first);
    const slides = grid.day(from) === grid.day(from + distance) &&
      (Math.abs(distance) < length || random.fraction() < SKETCHED_KEMPE.slideShare);
    const longest = this.drawLongest();
    chain.cutTo(0);
    chain.add(first);
    targets[0] = from + distance;
    for (let next = 0; next < chain.count; next++) {
      const shift = targets[next] - start[heads[next]];
      const known = chain.count;
      if (!chain.addObstacles(heads[next], start, shift, longest)) return false;
      for (let i = known; i < chain.count; i++) {
        const origin = start[heads[i]];
        const own = slides
          ? slideOf(origin - from, this.lengthOf(heads[i]), length, distance)
          : -shift;
        board.work += 4;
        if (own === 0 || !chain.canStart(heads[i], targets[i] = origin + own)) return false;
      }
    }
    return true;
  }

  private drawLongest(): number {
    const { short, medium, mediumShare, longShare } = SKETCHED_KEMPE;
    const draw = this.random.fraction();
    return draw < longShare ? KEMPE_CHAIN.longest : draw < mediumShare ? medium : short;
  }

  private lengthOf(task: number): number {
    return this.sketch.outline.records[(task << RECORD_SHIFT) + LENGTH];
  }
}

/** How far a lesson moves when a block of hours at offset 0 slides by `distance`; 0 if it cannot. */
function slideOf(offset: number, length: number, block: number, distance: number): number {
  const end = offset + length;
  if (offset >= 0 && end <= block) return distance;
  if (distance > 0) return offset >= block && end <= block + distance ? -block : 0;
  return offset >= distance && end <= 0 ? block : 0;
}
