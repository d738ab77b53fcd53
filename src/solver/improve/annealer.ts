import { NONE } from "../../rules/fast/grid.ts";
import type { Task } from "../../rules/fast/problem.ts";
import { sum } from "../../school/lists.ts";
import type { Board, Snapshot } from "../board/board.ts";
import { limitAt } from "../moves/acceptance.ts";
import type { Move } from "../moves/moves.ts";
import type { Random } from "../random.ts";
import { ANNEALING } from "../tuning.ts";

/** What annealing minimises. */
export interface Objective {
  readonly total: number;
  /** What the changes in the board's log add to `total`; Infinity rules them out. */
  delta(): number;
  /** Keeps those changes, and empties the log. */
  accept(): void;
  /** The part of `total` that moving this lesson might remove. */
  trouble(task: Task): number;
}

/**
 * Hill climbing that also accepts worse moves, as simulated annealing does. The caller lowers the
 * temperature. Most work goes to the kinds of move with the most recent success for their work.
 */
export class Annealer {
  /** The share of moves that start from a lesson with a cost, not from any lesson. */
  targetedShare: number = ANNEALING.targetedShare;
  best: Snapshot;
  bestTotal: number;
  private readonly gains: Float64Array;
  private readonly spent: Float64Array;
  /** By kind, its work divided by its share. The lowest goes next, even across short runs. */
  private readonly turns: Float64Array;
  /** The placed lessons, and a sample of them in proportion to their part in the cost. */
  private placed: readonly Task[] = [];
  private troubled: readonly Task[] = [];
  private nextSample = 0;
  /** Those of either that are in the board's territory. */
  private tasks: readonly Task[] = [];
  private targets: readonly Task[] = [];

  constructor(
    private readonly board: Board,
    private readonly objective: Objective,
    private readonly moves: readonly Move[],
    private readonly random: Random,
  ) {
    this.best = board.snapshot();
    this.bestTotal = objective.total;
    this.gains = new Float64Array(moves.length);
    this.spent = new Float64Array(moves.length).fill(1);
    this.turns = new Float64Array(moves.length);
  }

  /** Makes moves until the board's work reaches `until`. */
  run(until: number, temperature: number): void {
    const { board, gains, spent, turns, moves } = this;
    this.chooseTasks();
    const shares = this.shares();
    const used = new Float64Array(moves.length);
    while (board.work < until) {
      let kind = 0;
      for (let other = 1; other < moves.length; other++) {
        if (turns[other] < turns[kind]) kind = other;
      }
      const before = board.work;
      while (board.work < before + ANNEALING.batchWork) {
        gains[kind] += this.attempt(moves[kind], temperature);
      }
      used[kind] += board.work - before;
      turns[kind] += (board.work - before) / shares[kind];
    }
    for (let kind = 0; kind < moves.length; kind++) {
      gains[kind] *= ANNEALING.recordDecay;
      spent[kind] = ANNEALING.recordDecay * (spent[kind] + used[kind]);
    }
  }

  /** Takes the board's timetable as the best, if it is. */
  noteBest(): void {
    if (this.objective.total > this.bestTotal - 1e-9) return;
    this.board.copyTo(this.best);
    this.bestTotal = this.objective.total;
  }

  private shares(): number[] {
    const { gains, spent, moves } = this;
    const rates = moves.map(({ importance = 1 }, kind) => importance * gains[kind] / spent[kind]);
    const total = sum(rates) || 1;
    return moves.map(({ importance = 1 }, kind) =>
      Math.max(1, importance) * ANNEALING.baseShare + rates[kind] / total
    );
  }

  /** Returns the move's success: most if it changes the cost by the temperature or more, either way. */
  private attempt(move: Move, temperature: number): number {
    const { board, random, targets, objective } = this;
    const isTargeted = targets.length > 0 && random.fraction() < this.targetedShare;
    board.work += 14;
    const task = random.pick(isTargeted ? targets : this.tasks);
    if (task === undefined || board.start[task.id] === NONE) return 0;
    const limit = limitAt(temperature, random);
    if (move(task, limit, temperature) && board.staysInTerritory()) {
      const delta = objective.delta();
      if (delta < limit) {
        objective.accept();
        this.noteBest();
        return Math.min(1, Math.abs(delta) / temperature) ** 2 + ANNEALING.neutralSuccess;
      }
    }
    board.undoTo(0);
    return 0;
  }

  private chooseTasks(): void {
    const { start, territory, work } = this.board;
    if (work >= this.nextSample) this.sample();
    const own = (tasks: readonly Task[]) =>
      territory.isWhole ? tasks : tasks.filter(({ id }) => territory.has(start[id]));
    this.tasks = own(this.placed);
    this.targets = own(this.troubled);
  }

  private sample(): void {
    const { board } = this;
    const placed = this.placed = board.problem.tasks.filter(({ id }) => board.start[id] !== NONE);
    const costs = placed.map((task) => this.objective.trouble(task));
    const stride = sum(costs) / placed.length;
    const troubled: Task[] = this.troubled = [];
    board.work += 20 * placed.length;
    this.nextSample = board.work + ANNEALING.sampleLife * placed.length;
    if (!(stride > 1e-12)) return;
    let credit = this.random.fraction() * stride;
    for (let i = 0; i < placed.length; i++) {
      for (credit += costs[i]; credit >= stride; credit -= stride) troubled.push(placed[i]);
    }
  }
}
