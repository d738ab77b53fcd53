import { firstCellAt } from "../../rules/fast/clock.ts";
import { NONE } from "../../rules/fast/grid.ts";
import type { Unit } from "../../rules/fast/problem.ts";
import type { Board } from "../board/board.ts";
import type { Score } from "../board/score.ts";
import { limitAt } from "../moves/acceptance.ts";
import type { HourSwap } from "../moves/hour-swap.ts";
import type { Inserter } from "../moves/inserter.ts";
import { KempeChain } from "../moves/kempe-chain.ts";
import type { Random } from "../random.ts";
import { KEMPE_CHAIN, PERTURBATION, SPLITTING } from "../tuning.ts";

/** The score of the placed lessons, and the temperature at which moves that raise it are accepted. */
export interface SoftCost {
  readonly score: Score;
  readonly temperature: number;
}

/**
 * Moves placed units with random Kempe chains, which leave them all placed. Evictions only change
 * the lessons around a conflict, and resolving it often needs a change elsewhere.
 */
export class Perturbation {
  private readonly chain: KempeChain;
  /** Work carried over from the last run: negative if that did more than it was given. */
  private carriedWork = 0;

  constructor(
    private readonly board: Board,
    inserter: Inserter,
    private readonly random: Random,
    private readonly soft?: SoftCost,
    private readonly swaps?: HourSwap,
  ) {
    this.chain = new KempeChain(board, inserter, random);
  }

  run(waiting: Unit, work: number): void {
    const { board, random } = this;
    const until = board.work + this.carriedWork + work;
    while (board.work < until) {
      board.work += 10;
      const unit = random.fraction() < PERTURBATION.targetedShare
        ? this.inTheWayOf(waiting)
        : random.pick(board.problem.units);
      if (!unit || unit.options < 2 || board.startOf(unit) === NONE) continue;
      const moved = this.swaps && random.fraction() < SPLITTING.perturbationShare
        ? this.swaps.move(unit)
        : this.chain.move(unit, this.optionFor(unit), KEMPE_CHAIN.longest);
      if (moved && this.isAccepted()) {
        this.soft?.score.accept();
        board.forget();
      } else board.undoTo(0);
    }
    this.carriedWork = until - board.work;
  }

  private isAccepted(): boolean {
    const { soft } = this;
    return !soft || soft.score.delta() < limitAt(soft.temperature, this.random);
  }

  private inTheWayOf({ tasks }: Unit): Unit | undefined {
    const { board: { holder, problem }, random } = this;
    const task = random.pick(tasks);
    const { rows, starts } = task;
    if (rows.length === 0) return undefined;
    const other =
      holder[random.pick(rows) * problem.cells + firstCellAt(task, random.pick(starts))];
    return other === NONE ? undefined : problem.units[problem.tasks[other].unit];
  }

  private optionFor(unit: Unit): number {
    const { board, random } = this;
    const { grid } = board;
    const option = random.fraction() < PERTURBATION.withinDayShare
      ? unit.optionAt[grid.time(grid.day(board.startOf(unit)), random.below(grid.hours))]
      : NONE;
    return option === NONE ? random.below(unit.options) : option;
  }
}
