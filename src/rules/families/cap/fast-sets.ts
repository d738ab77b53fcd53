/** The fast counts of caps on sets of hours. */
import { dayOf, hourOf } from "../../../school/week.ts";
import { over } from "../../fast/bits.ts";
import { type Grid, NONE } from "../../fast/grid.ts";
import { isOneOfFew, pairsPlan, type Plan, type Planning } from "../../fast/plan.ts";
import type { BoardState, Task } from "../../fast/problem.ts";
import type { LeastInSets, MostInSets, MostSets, OnSets } from "./rule.ts";

export function mostInSets(rule: MostInSets, planning: Planning): Plan[] {
  const { lessons, most, counts } = rule;
  const loads = new Loads(rule, planning);
  const { setOf } = loads;
  const byStart = counts === "starts" ||
    (counts === "lessons" && lessons.every(({ length }) => length === 1));
  if (byStart && isOneOfFew(rule)) {
    return pairsPlan(rule, (a, b) => setOf[a] !== NONE && setOf[a] === setOf[b] ? 1 : 0);
  }
  return [{
    form: "set",
    lessons,
    regions: setOf,
    countsAlike: true,
    // An hour or a tag leaves a set only with every lesson that has it.
    freedBy: counts === "hours"
      ? (_, start) => start
      : typeof counts === "object"
      ? ({ id }, start) => loads.setOf[start] * counts.length + loads.firstTagOf(id)
      : "lesson",
    faults(tasks, board) {
      const { counts, used, usedCount } = loads.of(tasks, board);
      let faults = 0;
      for (let i = 0; i < usedCount; i++) faults += over(counts[used[i]], most);
      return faults;
    },
  }];
}

export function leastInSets(rule: LeastInSets, planning: Planning): Plan[] {
  const { lessons, least, allowEmpty, reach } = rule;
  const { grid } = planning;
  const loads = new Loads(rule, planning);
  const due = new Set(loads.setOf.filter((set, time) => set !== NONE && grid.isTaught(time))).size;
  return [{
    form: "set",
    lessons,
    countsAlike: true,
    freedBy: (_, start) => loads.setOf[start],
    faults(tasks, board) {
      const { counts, used, usedCount } = loads.of(tasks, board);
      let short = allowEmpty ? 0 : least * (due - usedCount);
      for (let i = 0; i < usedCount; i++) short += over(least, counts[used[i]]);
      for (let i = 0; i < tasks.length && short > 0; i++) {
        const { id, length } = tasks[i];
        if (board.start[id] === NONE && board.active[id]) short -= Math.min(length, reach);
      }
      return over(short, 0);
    },
  }];
}

export function mostSets(rule: MostSets, planning: Planning): Plan[] {
  const { lessons, most } = rule;
  const loads = new Loads(rule, planning);
  return [{
    form: "set",
    lessons,
    countsAlike: true,
    freedBy: (_, start) => loads.setOf[start],
    faults: (tasks, board) => over(loads.of(tasks, board).usedCount, most),
  }];
}

/** Counts the different lessons, hours or tags in each set. */
class Loads {
  /** By Time, its set or NONE. */
  readonly setOf: Int32Array;
  /** By set. Only those of the first `usedCount` of `used` are current; the others are empty. */
  readonly counts: Int32Array;
  readonly used: Int32Array;
  usedCount = 0;
  private readonly what: OnSets["counts"];
  private readonly tagged: readonly Uint8Array[];
  /** The round in which each set, and each hour or tag of a set, was last met. */
  private readonly setMet: Float64Array;
  private readonly met: Float64Array;
  private round = 0;

  constructor({ sets, counts }: OnSets, planning: Planning) {
    const { grid } = planning;
    this.what = counts;
    this.setOf = setsByTime(sets, grid);
    this.counts = new Int32Array(sets.length);
    this.used = new Int32Array(sets.length);
    this.setMet = new Float64Array(sets.length);
    this.tagged = typeof counts === "object" ? counts.map((tag) => planning.tagged(tag)) : [];
    this.met = new Float64Array(
      counts === "hours" ? grid.size : sets.length * Math.max(1, this.tagged.length),
    );
  }

  firstTagOf(task: number): number {
    return this.tagged.findIndex((tagged) => tagged[task] === 1);
  }

  of(tasks: readonly Task[], { start }: BoardState): this {
    const { what, setOf, tagged } = this;
    const round = this.round + 1;
    // Each lesson is met in a round of its own, so that it counts once in each of its sets.
    this.round += tasks.length + 1;
    this.usedCount = 0;
    for (let i = 0; i < tasks.length; i++) {
      const { id, length } = tasks[i];
      if (start[id] === NONE) continue;
      for (
        let time = start[id], end = time + (what === "starts" ? 1 : length);
        time < end;
        time++
      ) {
        const set = setOf[time];
        if (set === NONE) continue;
        if (what === "hours") this.meet(set, time, round, round);
        else if (tagged.length === 0) this.meet(set, set, round + i, round);
        for (let tag = 0; tag < tagged.length; tag++) {
          if (tagged[tag][id]) this.meet(set, set * tagged.length + tag, round, round);
        }
      }
    }
    return this;
  }

  private meet(set: number, key: number, keyRound: number, setRound: number): void {
    if (this.met[key] === keyRound) return;
    this.met[key] = keyRound;
    if (this.setMet[set] !== setRound) {
      this.setMet[set] = setRound;
      this.counts[set] = 0;
      this.used[this.usedCount++] = set;
    }
    this.counts[set]++;
  }
}

function setsByTime(sets: OnSets["sets"], grid: Grid): Int32Array {
  const setOf = new Int32Array(grid.size).fill(NONE);
  sets.forEach((slots, set) => {
    for (const slot of slots) {
      setOf[grid.time(dayOf(slot) - 1, hourOf(slot) - grid.firstHour)] = set;
    }
  });
  return setOf;
}
