import type { Grid } from "../../rules/fast/grid.ts";
import type { Link, Problem } from "../../rules/fast/problem.ts";

/** Beyond so many calls of links' counts, filling tables takes longer than it saves. */
const MOST_CALLS = 8_000_000;
const MOST_FAULTS = 255;

/** The faults of links, looked up by the two starts. Links with the same faults share a table. */
export class LinkTables {
  private table = new Uint8Array(0);
  private size = 0;
  /** For a link that has no table, the number is the complement of its place here. */
  private readonly untabled: { link: Link; leads: boolean }[] = [];
  private readonly byCount = new Map<Link["timeFaults"], Map<number, number>>();
  private readonly byHash = new Map<number, number>();
  private readonly grid: Grid;
  private readonly times: readonly number[];
  private callsLeft: number;

  constructor({ grid, byClock }: Problem) {
    this.grid = grid;
    this.times = [...grid.startMinute.keys()].filter((time) => grid.isTaught(time));
    // By the clock, a count also depends on whose bells its lessons follow.
    this.callsLeft = byClock ? 0 : MOST_CALLS;
  }

  /** The number of a link as one of its tasks sees it: the first, if it `leads`. */
  numberOf(link: Link, leads: boolean): number {
    const known = this.byCount.getOrInsertComputed(link.timeFaults, () => new Map());
    const key = 2 * (32 * link.first.length + link.second.length);
    if (!known.has(key) && (this.callsLeft -= this.times.length ** 2) >= 0) {
      this.tabulate(link).forEach((table, side) => known.set(key + side, this.add(table)));
    }
    return known.get(key + (leads ? 0 : 1)) ?? ~(this.untabled.push({ link, leads }) - 1);
  }

  faults(number: number, own: number, other: number): number {
    if (number >= 0) return this.table[number + own * this.grid.size + other];
    const { link, leads } = this.untabled[~number];
    return link.timeFaults(leads ? own : other, leads ? other : own, this.grid, link);
  }

  /** As the first task sees it, and as the second does. None if a count does not fit. */
  private tabulate(link: Link): Uint8Array[] {
    const { grid, times } = this;
    const [led, followed] = [0, 1].map(() => new Uint8Array(grid.size ** 2));
    for (const a of times) {
      for (const b of times) {
        const faults = link.timeFaults(a, b, grid, link);
        if (faults !== (faults & MOST_FAULTS)) return [];
        led[a * grid.size + b] = followed[b * grid.size + a] = faults;
      }
    }
    return [led, followed];
  }

  private add(own: Uint8Array): number {
    let hash = 0;
    for (let i = 0; i < own.length; i++) hash = (Math.imul(hash, 16777619) + own[i] + 1) | 0;
    const known = this.byHash.get(hash);
    let equal = 0;
    while (known !== undefined && equal < own.length && own[equal] === this.table[known + equal]) {
      equal++;
    }
    if (known !== undefined && equal === own.length) return known;
    if (this.size + own.length > this.table.length) {
      const larger = new Uint8Array(2 * (this.size + own.length));
      larger.set(this.table);
      this.table = larger;
    }
    this.table.set(own, this.size);
    this.byHash.set(hash, this.size);
    return (this.size += own.length) - own.length;
  }
}
