import { NONE } from "../../rules/fast/grid.ts";
import type { Board, Snapshot } from "../board/board.ts";
import type { Score } from "../board/score.ts";
import { IterativeForwardSearch } from "../construct/forward-search.ts";
import type { Random } from "../random.ts";
import { RUIN_AND_RECREATE } from "../tuning.ts";

/**
 * Removes lessons that break soft rules and places them again by iterative forward search. This
 * helps in tight schools, where few moves lead from one valid timetable straight to another.
 *
 * An adaptive penalty weighs soft costs against evictions. It rises while the placed lessons cost
 * more than a target just below the best cost, and falls otherwise. So the next whole timetable
 * tends to be better than the best.
 */
export class RuinAndRecreate {
  readonly best: Snapshot;
  bestTotal: number;
  private search: IterativeForwardSearch;
  private penalty = 1;
  private stalledSince: number;
  private restarts = 0;
  private readonly stallWork: number;

  /** `constructionWork` is what the first timetable took. A restart waits longer than that. */
  constructor(
    private readonly board: Board,
    private readonly score: Score,
    private readonly random: Random,
    private readonly heaviestWeight: number,
    constructionWork: number,
  ) {
    this.stallWork = Math.max(
      RUIN_AND_RECREATE.leastStallWork,
      RUIN_AND_RECREATE.stallPerConstructionWork * constructionWork,
    );
    this.best = board.snapshot();
    this.bestTotal = score.total;
    this.search = this.newSearch();
    this.stalledSince = board.work;
  }

  /**
   * Whether few lessons have a cost, or much of it comes from starts, rooms and links. It must not
   * come mostly from sets, which the forward search does not weigh.
   */
  static suits({ problem: { tasks }, start, choice }: Board, score: Score): boolean {
    let direct = 0;
    let inSets = 0;
    let all = 0;
    let costly = 0;
    const placed = tasks.filter(({ id }) => start[id] !== NONE);
    for (const task of placed) {
      direct += Math.max(0, task.startCosts?.[start[task.id]] ?? 0);
      direct += task.rooms[choice[task.id]].cost - task.rooms[0].cost;
      for (const { term } of task.soft.links) direct += score.costs[term] / 2;
      for (const { term, tasks } of task.soft.sets) inSets += score.costs[term] / tasks.length;
      const trouble = score.trouble(task);
      all += trouble;
      if (trouble > 1e-9) costly++;
    }
    if (inSets > RUIN_AND_RECREATE.mostSetShare * all) return false;
    return direct > RUIN_AND_RECREATE.directCostShare * all ||
      costly < RUIN_AND_RECREATE.costlyLessonShare * placed.length;
  }

  /** Searches until the board's work reaches `until`. The board may be left incomplete. */
  run(until: number): void {
    const { board, score, random } = this;
    const { targetGain, penaltyRise, penaltyFall, leastPenalty, mostPenalty, removalShare } =
      RUIN_AND_RECREATE;
    while (board.work < until) {
      if (board.work - this.stalledSince > this.stallWork) this.restart();
      const { search } = this;
      const isAbove = score.total > this.bestTotal - targetGain * Math.abs(this.bestTotal);
      const penalty = this.penalty * (isAbove ? penaltyRise : penaltyFall);
      this.penalty = Math.max(leastPenalty, Math.min(mostPenalty, penalty));
      if (search.waiting === 0 || (isAbove && random.fraction() < removalShare)) {
        this.removeCostlyLesson();
      }
      search.softPenalty = this.penalty / this.heaviestWeight;
      if (search.waiting > 0) search.step();
      if (search.waiting > 0 || score.total > this.bestTotal - 1e-6) continue;
      this.bestTotal = score.total;
      this.stalledSince = board.work;
      board.copyTo(this.best);
    }
  }

  /** Resets the weights and the penalty. Every second restart also returns to the best timetable. */
  private restart(): void {
    if (++this.restarts % 2 === 0) {
      this.board.load(this.best);
      this.score.recount();
    }
    this.search = this.newSearch();
    this.penalty = 1;
    this.stalledSince = this.board.work;
  }

  private newSearch(): IterativeForwardSearch {
    const soft = {
      score: this.score,
      temperature: RUIN_AND_RECREATE.temperature * this.heaviestWeight,
    };
    const search = new IterativeForwardSearch(this.board, this.random, { soft });
    search.perturbationRatio = RUIN_AND_RECREATE.perturbationRatio;
    return search;
  }

  private removeCostlyLesson(): void {
    const { board, score, random } = this;
    const { tasks, units } = board.problem;
    for (let tries = 0; tries < RUIN_AND_RECREATE.removalTries; tries++) {
      const task = random.pick(tasks);
      board.work += 8;
      if (board.start[task.id] === NONE || score.trouble(task) <= 1e-9) continue;
      return this.search.lift(units[task.unit]);
    }
  }
}
