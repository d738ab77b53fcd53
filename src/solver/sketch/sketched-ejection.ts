import { first } from "../../rules/fast/bits.ts";
import { cellCountAt, firstCellAt } from "../../rules/fast/clock.ts";
import { NONE, type Time } from "../../rules/fast/grid.ts";
import type { Board } from "../board/board.ts";
import type { Random } from "../random.ts";
import { SKETCHED_EJECTION } from "../tuning.ts";
import type { Chain } from "./chain.ts";
import {
  CLASHES_ONLY,
  END_OF_SEATS,
  FIRST_SEAT,
  HARD_LINKS,
  LENGTH,
  LIMITS_ONLY,
  NEXT,
  RECORD_SHIFT,
  SOFT_LINKS,
} from "./outline.ts";
import type { Sketch } from "./sketch.ts";

/**
 * An ejection chain that follows the soft cost, in a sketch. Each unit in turn takes a cheap place
 * where it evicts little, and the chain ends as soon as the last finds a free place that keeps the
 * whole within the limit. No unit moves twice.
 */
export class SketchedEjection {
  /** By row and cell, 1 where the chain has put a lesson, and those places. */
  private readonly isTaken: Uint8Array;
  private readonly taken: number[] = [];
  private takenCount = 0;
  /** The starts that the unit at hand could take, those that evict nothing first. */
  private readonly starts: Int32Array;
  private startCount = 0;
  private freeCount = 0;

  constructor(
    private readonly board: Board,
    private readonly sketch: Sketch,
    private readonly chain: Chain,
    private readonly random: Random,
  ) {
    const { rows, cells, grid } = board.problem;
    this.isTaken = new Uint8Array(rows * cells);
    this.starts = new Int32Array(grid.size);
  }

  /** After false, the caller must undo the board's changes. */
  move(task: number, limit: number, temperature: number): boolean {
    const isFound = this.follow(task, limit, temperature);
    this.sketch.restore();
    while (this.takenCount > 0) this.isTaken[this.taken[--this.takenCount]] = 0;
    return isFound && this.chain.make();
  }

  private follow(task: number, limit: number, temperature: number): boolean {
    const { chain, sketch, random } = this;
    const { mostSteps, mostWaiting, slack } = SKETCHED_EJECTION;
    chain.cutTo(0);
    chain.add(task);
    let change = this.keep(chain.heads[0], NONE, 1);
    // The hole that the first unit leaves may cost something until the last one fills it.
    const ceiling = Math.max(0, change) + limit + slack * temperature;
    const waiting = 1 + Math.min(random.below(mostWaiting), random.below(mostWaiting + 1));
    for (let step = 0; step < mostSteps; step++) {
      const most = step + 1 + waiting;
      sketch.limit = limit - change;
      if (this.listStarts(step, most)) return true;
      const start = this.cheapStart(step, most, ceiling - change, temperature);
      if (start === NONE) return false;
      const head = chain.heads[step];
      const known = chain.count;
      this.clear(head, start, most);
      change += this.keep(head, chain.targets[step] = start, known);
      this.take(head);
    }
    return false;
  }

  /** Lists where the unit of a step could go. True if one of those starts ends the chain instead. */
  private listStarts(step: number, most: number): boolean {
    const { board: { grid, territory }, chain, sketch, starts } = this;
    const head = chain.heads[step];
    const known = chain.count;
    this.startCount = this.freeCount = 0;
    for (let i = 0, from = this.random.below(territory.count); i < territory.count; i++) {
      const day = territory.days[(from + i) % territory.count];
      const hours = sketch.outline.startHours[head * grid.days + day];
      for (let rest = hours; rest !== 0; rest &= rest - 1) {
        const start = grid.time(day, first(rest));
        const fits = this.clear(head, start, most);
        const isFree = chain.count === known;
        chain.cutTo(known);
        if (!fits) continue;
        if (!isFree) starts[this.startCount++] = start;
        else if (step + 1 < known) {
          starts[this.startCount++] = starts[this.freeCount];
          starts[this.freeCount++] = start;
        } else {
          const ends = this.trial(head, chain.targets[step] = start, known);
          sketch.drop();
          if (ends) return true;
        }
      }
    }
    return false;
  }

  /** The best of a few listed starts that add less than `limit`, the free ones first; or NONE. */
  private cheapStart(step: number, most: number, limit: number, temperature: number): Time {
    const { chain, sketch, random, starts, startCount, freeCount } = this;
    const { firstTries, tries, evictionPrice, noise } = SKETCHED_EJECTION;
    const head = chain.heads[step];
    const known = chain.count;
    let best = NONE;
    let bestRank = Infinity;
    for (let i = 0; i < startCount && i < (step === 0 ? firstTries : tries); i++) {
      const at = i + random.below((i < freeCount ? freeCount : startCount) - i);
      const start = starts[at];
      starts[at] = starts[i];
      this.clear(head, start, most);
      const added = temperature *
        (evictionPrice * (chain.count - known) + noise * random.fraction());
      sketch.limit = Math.min(limit, bestRank - added);
      if (this.trial(head, start, known)) {
        best = start;
        bestRank = sketch.change + added;
      }
      sketch.drop();
      chain.cutTo(known);
    }
    return best;
  }

  /** Keeps a trial that is known to break no hard rule, and returns what it adds. */
  private keep(head: number, start: Time, known: number): number {
    const { sketch } = this;
    sketch.limit = Infinity;
    this.trial(head, start, known);
    sketch.keep();
    return sketch.change;
  }

  /** Sketches a unit at a start, without those that the chain has gained for it. */
  private trial(head: number, start: Time, known: number): boolean {
    const { chain, sketch } = this;
    sketch.move(head, start);
    for (let i = known; i < chain.count; i++) sketch.move(chain.heads[i], NONE);
    return sketch.judge();
  }

  /** Adds to the chain what a lifted unit would evict at a start. False if it cannot go there. */
  private clear(head: number, start: Time, most: number): boolean {
    const { board, chain, sketch: { origins, outline: { records, lists, links } } } = this;
    const shift = start - origins[head];
    const known = chain.count;
    if (shift === 0 || !chain.addObstacles(head, origins, shift, most)) return false;
    for (let id = head; id !== NONE; id = records[(id << RECORD_SHIFT) + NEXT]) {
      const record = id << RECORD_SHIFT;
      if (this.takenCount > 0 && this.meetsChain(id, origins[id] + shift, false)) return false;
      for (let i = records[record + HARD_LINKS]; i < records[record + SOFT_LINKS]; i += 2) {
        const there = board.start[lists[i]];
        board.work += 2;
        if (there !== NONE && links.faults(lists[i + 1], origins[id] + shift, there) > 0) {
          if (!board.territory.has(there)) return false;
          chain.add(lists[i]);
        }
      }
    }
    for (let i = known; i < chain.count; i++) {
      if (chain.areAlike(head, chain.heads[i])) return false;
    }
    return chain.count <= most;
  }

  private take(head: number): void {
    const { records } = this.sketch.outline;
    for (let id = head; id !== NONE; id = records[(id << RECORD_SHIFT) + NEXT]) {
      this.meetsChain(id, this.board.start[id], true);
    }
  }

  /** Whether a task at a start would clash with one that the chain has placed. With `takes`, it is one. */
  private meetsChain(task: number, start: Time, takes: boolean): boolean {
    const { board, isTaken, sketch: { outline: { records, lists, chosenRows } } } = this;
    const { cells, byClock, tasks } = board.problem;
    const record = task << RECORD_SHIFT;
    const from = byClock ? firstCellAt(tasks[task], start) : start;
    const end = from + (byClock ? cellCountAt(tasks[task], start) : records[record + LENGTH]);
    const rows = records[record + (takes ? HARD_LINKS : LIMITS_ONLY)];
    const seats = records[record + END_OF_SEATS] - records[record + FIRST_SEAT];
    for (let i = records[record + CLASHES_ONLY]; i < rows + seats; i++) {
      const row = i < rows
        ? lists[i]
        : chosenRows[board.teacher[records[record + FIRST_SEAT] + i - rows] + 1];
      for (let cell = row * cells + from; row !== NONE && cell < row * cells + end; cell++) {
        if (takes) isTaken[this.taken[this.takenCount++] = cell] = 1;
        else if (isTaken[cell] === 1) return true;
      }
      board.work += 2;
    }
    return false;
  }
}
