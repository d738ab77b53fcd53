import { NONE } from "../../rules/fast/grid.ts";
import type { Problem, Task } from "../../rules/fast/problem.ts";
import type { Board } from "../board/board.ts";
import { keepsHardRules } from "../board/hard-rules.ts";
import type { Score } from "../board/score.ts";
import type { Partner } from "../control.ts";
import { Random } from "../random.ts";
import { PARTNERSHIP } from "../tuning.ts";
import type { Annealer } from "./annealer.ts";

/**
 * Two searches anneal one timetable. In each round they share out the days of the week, and each
 * moves lessons only within its own. So their changes cannot clash, and both can take on both.
 * Where a rule about several days objects to the union, they keep the cheaper timetable alone.
 */
export class Partnership {
  /** For each task its start, its choice and its real rooms, and then the total: at the round's start, and now. */
  private readonly base: Float64Array;
  private readonly own: Float64Array;
  private readonly stride: number;
  private readonly realRooms: Int32Array;
  /** Gives both the same numbers. */
  private readonly random = new Random(1);
  private round = 0;
  /** The work at which the round ends, or NONE between rounds. */
  private roundEnd = NONE;
  private isAlone = false;

  constructor(
    private readonly board: Board,
    private readonly score: Score,
    private readonly partner: Partner,
    /** For all the rounds together. */
    private readonly work: number,
  ) {
    const { tasks, mostParts } = board.problem;
    this.stride = 2 + mostParts;
    this.base = new Float64Array(tasks.length * this.stride + 1);
    this.own = this.base.slice();
    this.realRooms = new Int32Array(mostParts);
  }

  /** A change of a split or a teacher reaches over the whole week. */
  static suits({ grid, tasks, posts, splittings }: Problem, work: number): boolean {
    const { leastDays, leastLessons, leastWork } = PARTNERSHIP;
    return grid.daysPerWeek >= leastDays && tasks.length >= leastLessons && work >= leastWork &&
      posts.length + splittings.length === 0;
  }

  /** Runs the annealer until the board's work reaches `until`, or the round ends. */
  anneal(annealer: Annealer, until: number, temperature: number): void {
    if (this.isAlone) return annealer.run(until, temperature);
    if (this.roundEnd === NONE) this.beginRound();
    annealer.run(Math.min(until, this.roundEnd), temperature);
    if (this.board.work < this.roundEnd) return;
    this.endRound(temperature);
    annealer.noteBest();
  }

  /** Now and then both keep all the days, for the moves that need the whole week. */
  private beginRound(): void {
    const { board, random, partner } = this;
    const { daysPerWeek } = board.grid;
    this.describe(this.base);
    this.roundEnd = board.work +
      Math.min(PARTNERSHIP.roundWork, this.work / PARTNERSHIP.leastRounds);
    if (++this.round % PARTNERSHIP.wholeOneIn === 0) return;
    const draws = Array.from({ length: daysPerWeek }, () => random.fraction());
    const middle = draws.toSorted((a, b) => a - b)[(daysPerWeek + random.below(2)) >> 1];
    board.territory.take((day) => (draws[day % daysPerWeek] < middle) === partner.leads);
  }

  /** Leaves both boards the same, unless the partner has ended. */
  private endRound(temperature: number): void {
    const { board, score, partner, own } = this;
    const wasShared = !board.territory.isWhole;
    board.territory.take(() => true);
    this.roundEnd = NONE;
    this.describe(own);
    const theirs = partner.exchange(own);
    this.isAlone = !theirs;
    if (!theirs || (wasShared && this.join(theirs, temperature))) return;
    const gain = totalIn(own) - totalIn(theirs);
    if (gain < 0 || (gain === 0 && partner.leads)) return;
    this.adopt(this.changedIn(theirs, own), theirs);
    score.delta();
    score.accept();
  }

  /** Adds the partner's changes, if both find that the rules allow it. */
  private join(theirs: Float64Array, temperature: number): boolean {
    const { board, score, base, own } = this;
    const changed = this.changedIn(theirs, base);
    // Both can have placed the same lesson that was left out.
    if (changed.some((task) => this.differs(task, own, base))) return false;
    this.adopt(changed, theirs);
    score.delta();
    const interplay = score.change - (totalIn(theirs) - totalIn(base));
    const isGood = interplay < PARTNERSHIP.mostInterplay * temperature &&
      changed.every((task) => board.start[task.id] === NONE || keepsHardRules(task, board));
    const isAgreed = this.partner.exchange(Float64Array.of(Number(isGood)))?.[0] === 1 && isGood;
    if (isAgreed) score.accept();
    else board.undoTo(0);
    return isAgreed;
  }

  private changedIn(later: Float64Array, earlier: Float64Array): Task[] {
    return this.board.problem.tasks.filter((task) => this.differs(task, later, earlier));
  }

  private describe(into: Float64Array): void {
    const { board: { start, choice, realRooms, problem: { mostParts } }, stride } = this;
    for (let id = 0; id < start.length; id++) {
      into[id * stride] = start[id];
      into[id * stride + 1] = choice[id];
      for (let i = 0; i < mostParts; i++) into[id * stride + 2 + i] = realRooms[id * mostParts + i];
    }
    into[into.length - 1] = this.score.total;
    this.board.work += start.length;
  }

  private differs({ id, rooms }: Task, a: Float64Array, b: Float64Array): boolean {
    const at = id * this.stride;
    if (a[at] !== b[at] || a[at + 1] !== b[at + 1]) return true;
    const parts = this.stride === 2 || a[at] === NONE ? 0 : rooms[a[at + 1]].parts?.length ?? 0;
    for (let i = at + 2; i < at + 2 + parts; i++) if (a[i] !== b[i]) return true;
    return false;
  }

  private adopt(tasks: readonly Task[], theirs: Float64Array): void {
    const { board, stride, realRooms } = this;
    for (const task of tasks) {
      if (board.start[task.id] === theirs[task.id * stride]) board.dropRoom(task);
      else if (board.start[task.id] !== NONE) board.lift(task);
    }
    for (const task of tasks) {
      const at = task.id * stride;
      if (theirs[at] === NONE) continue;
      if (board.start[task.id] === NONE) board.put(task, theirs[at] | 0);
      for (let i = 0; i < realRooms.length; i++) realRooms[i] = theirs[at + 2 + i];
      board.setRoom(task, theirs[at + 1] | 0, realRooms);
    }
  }
}

function totalIn(message: Float64Array): number {
  return message[message.length - 1];
}
