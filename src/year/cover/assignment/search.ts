/**
 * Branch and bound. The flow ignores conflicts, so it bounds what is possible. Where its solution
 * has one, each branch bans one of the options in it. The first pass finds the least loss. The second
 * keeps that loss, gives lessons to one provider each, and lowers the cost.
 */
import { sum } from "../../../school/lists.ts";
import { conflictIn, usesByHolder } from "./conflicts.ts";
import { Flow, type FlowState } from "./flow.ts";
import type { Option, Task } from "./problem.ts";

/** In arcs looked at. The first is some seconds, and the second a fraction of one. */
const WORK_FOR_LOSS = 100_000_000;
const WORK_FOR_COST = 4_000_000;
const WORK_PER_TASK_CHECKED = 20;
/** So many branches are tried side by side, and then followed from the cheapest on. */
const BRANCHES_COMPARED = 3;

interface Assignment<Own> {
  /** For each task. */
  readonly chosen: readonly Own[];
  /** Whether no assignment has less loss. False only if the work ran out. */
  readonly isProven: boolean;
}

/** Narrows the flow, and returns false if nothing is left. */
type Branch = () => boolean;

/** `splitCost` is for each lesson whose hours have different providers, or are partly lost. */
export function assign<Own extends Option>(
  tasks: readonly Task<Own>[],
  splitCost: number,
): Assignment<Own> {
  return new Search(tasks, splitCost).run();
}

class Search<Own extends Option> {
  readonly #flow: Flow<Own>;
  /** The tasks of each lesson that has several. */
  readonly #doubles: readonly (readonly number[])[];
  #best?: { chosen: Own[]; loss: number; cost: number };
  #workLimit = 0;
  #isAboutCost = false;

  constructor(private readonly tasks: readonly Task<Own>[], private readonly splitCost: number) {
    this.#flow = new Flow(tasks);
    this.#doubles = [...Map.groupBy(tasks.keys(), (task) => tasks[task].lesson).values()]
      .filter(({ length }) => length > 1)
      .map((double) => ({ double, ways: this.#wholeWays(double).length }))
      .sort((a, b) => a.ways - b.ways).map(({ double }) => double);
  }

  run(): Assignment<Own> {
    const root = this.#flow.save();
    this.#workLimit = this.#flow.work + WORK_FOR_LOSS;
    this.#explore([]);
    const isProven = !this.#isSpent;
    this.#flow.restore(root);
    this.#workLimit = this.#flow.work + WORK_FOR_COST;
    this.#isAboutCost = true;
    this.#explore([]);
    return { chosen: this.#best?.chosen ?? [], isProven };
  }

  get #isSpent(): boolean {
    return !!this.#best && this.#flow.work > this.#workLimit;
  }

  /** `split` are the lessons that this branch has given up keeping whole. */
  #explore(split: readonly (readonly number[])[]): void {
    if (!this.#isPromising(split.length)) return;
    const { chosen, cost } = this.#flow;
    this.#flow.work += WORK_PER_TASK_CHECKED * chosen.length;
    const branches = this.#branchesOnConflict(chosen);
    if (branches) return this.#follow(branches, split);
    const divided = this.#doubles.filter((double) => isSplit(double.map((task) => chosen[task])));
    const total = cost + this.splitCost * divided.length;
    if (total < (this.#best?.cost ?? Infinity)) {
      this.#best = { chosen, loss: lossOf(chosen), cost: total };
    }
    const next = this.#isAboutCost && divided.find((double) => !split.includes(double));
    if (!next) return;
    const inUse = (way: Own[]) => Number(way.some((option) => chosen.includes(option)));
    const ways = this.#wholeWays(next).sort((a, b) => inUse(b) - inUse(a));
    this.#follow(ways.map((way) => () => way.every((own) => this.#flow.force(own))), split);
    this.#explore([...split, next]);
  }

  /** Leaves the flow as it found it. */
  #follow(branches: readonly Branch[], split: readonly (readonly number[])[]): void {
    const flow = this.#flow;
    const here = flow.save();
    const loss = lossOf(flow.chosen);
    let waiting: { state: FlowState; cost: number }[] = [];
    const exploreWaiting = () => {
      for (const { state } of waiting.sort((a, b) => a.cost - b.cost)) {
        flow.restore(state);
        this.#explore(split);
      }
      waiting = [];
    };
    for (const branch of branches) {
      if (this.#isSpent || (!this.#isAboutCost && loss >= (this.#best?.loss ?? Infinity))) break;
      if (branch() && this.#isPromising(split.length)) {
        waiting.push({ state: flow.save(), cost: flow.cost });
      }
      if (waiting.length === BRANCHES_COMPARED) exploreWaiting();
      flow.restore(here);
    }
    exploreWaiting();
    flow.restore(here);
  }

  #isPromising(splits: number): boolean {
    if (!this.#best) return true;
    if (this.#isSpent) return false;
    return this.#isAboutCost
      ? this.#flow.cost + this.splitCost * splits < this.#best.cost
      : lossOf(this.#flow.chosen) < this.#best.loss;
  }

  /** The branches share no solution, and between them they hold all that are left. */
  #branchesOnConflict(chosen: readonly Own[]): Branch[] | undefined {
    const flow = this.#flow;
    const taken = new Set<Option>(chosen);
    for (const option of chosen) {
      const lacking = option.needs?.find((other) => !taken.has(other));
      if (lacking) return [() => flow.ban(option), () => flow.force(option) && flow.force(lacking)];
    }
    for (const uses of usesByHolder(chosen).values()) {
      const conflict = conflictIn(uses, this.tasks);
      if (!conflict) continue;
      return conflict.map((option, index) => () =>
        conflict.slice(0, index).every((kept) => flow.force(kept)) && flow.ban(option)
      );
    }
  }

  /** For each provider who could have all hours of a lesson their options, the cheapest first. */
  #wholeWays(double: readonly number[]): Own[][] {
    const options = double.flatMap((task) => this.tasks[task].options)
      .filter((option) => partyOf(option) !== undefined && this.#flow.isOffered(option));
    const costOf = (way: readonly Own[]) => lossOf(way) + sum(way.map(({ cost }) => cost));
    return [...Map.groupBy(options, partyOf).values()]
      .filter(({ length }) => length === double.length).sort((a, b) => costOf(a) - costOf(b));
  }
}

function lossOf(options: readonly Option[]): number {
  return sum(options.map(({ loss = 0 }) => loss));
}

/** Nobody, who has the hours that are lost, counts as a provider too. */
function partyOf({ provider, loss }: Option): string | undefined {
  return loss ? "" : provider;
}

function isSplit(hours: readonly Option[]): boolean {
  return new Set(hours.flatMap((option) => partyOf(option) ?? [])).size > 1;
}
