import { linkFaults, setFaults, weeklyFaults } from "../../rules/fast/faults.ts";
import { NONE } from "../../rules/fast/grid.ts";
import {
  type Candidate,
  GUIDE,
  OTHER_LIMITS,
  type Person,
  type Task,
} from "../../rules/fast/problem.ts";
import { range } from "../../school/lists.ts";
import type { Board } from "./board.ts";
import { HourCosts } from "./hour-costs.ts";

/** What has changed about a lesson, as bits. `WHOLE` is its teachers, or whether it has a place. */
const TIME = 1;
const ROOM = 2;
const WHOLE = 7;

/** The soft cost of a board, kept up by judging again only what the logged changes touch. */
export class Score {
  total = 0;
  /** By term, as of the last `accept`. */
  readonly costs: Float64Array;
  readonly hourCosts: HourCosts;
  /** How much of `HourCosts.guide` counts in `delta`. None of it is part of `total`. */
  guidance = 0;
  /** What the last `delta` found for `total` alone. */
  change = 0;
  private readonly changedTerms: Int32Array;
  private readonly changedCosts: Float64Array;
  private changed = 0;
  private guideChange = 0;
  /** By term, the `round` in which it was last judged. */
  private readonly judged: Int32Array;
  private round = 0;
  /** By the term of a person's day, the hours that they had at the last `accept`. */
  private readonly hours: Int32Array;
  private readonly changedHours: number[] = [];

  /** `leftOutPrice` is the cost of a lesson without a place, for each point of its priority. */
  constructor(private readonly board: Board, private readonly leftOutPrice = 0) {
    const { terms } = board.problem;
    this.costs = new Float64Array(terms);
    this.hourCosts = new HourCosts(board);
    this.changedTerms = new Int32Array(terms);
    this.changedCosts = new Float64Array(terms);
    this.judged = new Int32Array(terms);
    this.hours = new Int32Array(terms);
    this.recount();
  }

  /** `total` without the price of the lessons that are left out. */
  get softTotal(): number {
    const { board: { start }, costs } = this;
    let { total } = this;
    for (let id = 0; this.leftOutPrice > 0 && id < start.length; id++) {
      if (start[id] === NONE) total -= costs[id];
    }
    return total;
  }

  /** The highest cost that a link, a set, or a person's day or week has for its lessons' times. */
  get worstFault(): number {
    const { board: { problem: { tasks, people }, grid: { days } }, costs } = this;
    const terms = [
      ...tasks.flatMap(({ soft: { links, sets } }) =>
        [...links, ...sets.filter(({ dependsOnRoom }) => !dependsOnRoom)].map(({ term }) => term)
      ),
      ...people.flatMap(({ term }) => range(term, term + days)),
    ];
    return terms.reduce((worst, term) => Math.max(worst, costs[term]), 0);
  }

  /** Judges the whole board anew. */
  recount(): void {
    const { problem: { tasks, people }, grid } = this.board;
    this.begin();
    for (const task of tasks) this.judgeTask(task, WHOLE);
    for (let day = 0; day < grid.days; day++) this.judgeDay(people, day, WHOLE);
    this.accept();
  }

  /** What the changes in the board's log add to `total`, and to the guide. */
  delta(): number {
    const { board } = this;
    const { log, grid, start, choice } = board;
    const isDecided = board.decisions.latest !== NONE;
    this.begin();
    for (let entry = 0; entry < board.logLength; entry += board.entrySize) {
      const id = log[entry];
      // Only a task's first entry says where it was before the move.
      if (this.judged[id] === this.round) continue;
      const task = board.problem.tasks[id];
      const before = log[entry + 1] === NONE ? NONE : grid.day(log[entry + 1]);
      const after = start[id] === NONE ? NONE : grid.day(start[id]);
      const what = isDecided || before === NONE || after === NONE
        ? WHOLE
        : (start[id] === log[entry + 1] ? 0 : TIME) |
          (choice[id] === log[entry + 2] && task.rooms[choice[id]].parts === null ? 0 : ROOM);
      this.judgeTask(task, what);
      if (before !== NONE) this.judgeDay(task.soft.people, before, what);
      if (after !== NONE && after !== before) this.judgeDay(task.soft.people, after, what);
    }
    if (isDecided && board.teacher.length > 0) {
      for (const own of board.decisions.touched()) this.judgeCandidate(own);
    }
    return this.change + this.guidance * this.guideChange;
  }

  /** Keeps the changes that `delta` has just judged, and empties the board's log. */
  accept(): void {
    const { changedHours } = this;
    for (let i = 0; i < this.changed; i++) this.costs[this.changedTerms[i]] = this.changedCosts[i];
    for (let i = 0; i < changedHours.length; i += 2) {
      this.hours[changedHours[i]] = changedHours[i + 1];
    }
    this.total += this.change;
    this.board.forget();
  }

  /** A task's share of the soft cost, less what even its best start and room would cost. */
  trouble(task: Task): number {
    const { board, costs } = this;
    const { links, sets, people } = task.soft;
    if (board.start[task.id] === NONE) return 0;
    const { days } = board.grid;
    const day = board.grid.day(board.start[task.id]);
    let trouble = costs[task.id] - task.leastCost;
    for (const { term } of links) trouble += costs[term] / 2;
    for (const { term, tasks } of sets) trouble += costs[term] / tasks.length;
    // About four lessons share a person's day, and twenty their week.
    for (const { term } of people) {
      trouble += costs[term + day] / 4 +
        (costs[term + days] + costs[term + days + OTHER_LIMITS]) / 20;
    }
    return trouble;
  }

  private begin(): void {
    if (++this.round === 0x3fffffff) {
      this.judged.fill(0);
      this.round = 1;
    }
    this.changed =
      this.change =
      this.guideChange =
      this.changedHours.length =
        0;
  }

  private judgeTask(task: Task, what: number): void {
    const { board, judged, round } = this;
    const { links, sets } = task.soft;
    const start = board.start[task.id];
    const timeCost = start === NONE || task.startCosts === null ? 0 : task.startCosts[start];
    this.change += this.note(
      task.id,
      start === NONE
        ? this.leftOutPrice * task.priority * board.active[task.id]
        : timeCost + task.rooms[board.choice[task.id]].cost,
    );
    board.work += 8 + 3 * links.length;
    for (let i = 0; i < links.length; i++) {
      const link = links[i];
      if (judged[link.term] === round) continue;
      this.change += this.note(link.term, link.weight * linkFaults(link, board));
    }
    for (let i = 0; i < sets.length; i++) {
      const set = sets[i];
      const isTouched = what === WHOLE || (set.dependsOnTime && (what & TIME) !== 0) ||
        (set.dependsOnRoom && (what & ROOM) !== 0);
      if (!isTouched || judged[set.term] === round) continue;
      this.change += this.note(set.term, set.weight * setFaults(set, board));
    }
  }

  /** A teacher who has lost a lesson is no longer among its people. */
  private judgeCandidate({ soft }: Candidate): void {
    for (let day = 0; soft && day < this.board.grid.days; day++) this.judgeDay([soft], day, WHOLE);
  }

  private judgeDay(people: readonly Person[], day: number, what: number): void {
    const { board, judged, round, hourCosts } = this;
    const { days } = board.grid;
    for (let i = 0; i < people.length; i++) {
      const person = people[i];
      const { term, daily } = person;
      board.work++;
      if (judged[term + day] === round || ((what & TIME) === 0 && !person.roomMatters)) continue;
      const busy = board.busy[person.row * days + day];
      let cost = hourCosts.day(person.id, day, busy);
      board.work += 3;
      for (let k = 0; busy !== 0 && k < daily.length; k++) {
        if (!daily[k].byHours) cost += daily[k].weight * daily[k].faults(busy, day, person, board);
      }
      this.change += this.note(term + day, cost);
      const hasOtherHours = busy !== this.hours[term + day];
      if (hasOtherHours) this.changedHours.push(term + day, busy);
      if (person.weekly.length > 0) this.judgeWeek(person, hasOtherHours || what === WHOLE);
    }
  }

  private judgeWeek(person: Person, hasOtherHours: boolean): void {
    const { board, judged, round, hourCosts } = this;
    const { days } = board.grid;
    const { weekly } = person;
    const term = person.term + days;
    if (hasOtherHours && judged[term] !== round) {
      this.change += this.note(term, hourCosts.week(person.id));
      this.guideChange += this.note(term + GUIDE, hourCosts.guide);
    }
    if (judged[term + OTHER_LIMITS] === round) return;
    let cost = 0;
    for (let i = 0; i < weekly.length; i++) {
      if (weekly[i].byHours) continue;
      cost += weekly[i].weight * weeklyFaults(weekly[i], person, board);
      board.work += days;
    }
    this.change += this.note(term + OTHER_LIMITS, cost);
  }

  /** Returns how much the term's cost has risen. */
  private note(term: number, cost: number): number {
    this.judged[term] = this.round;
    if (cost === this.costs[term]) return 0;
    this.changedTerms[this.changed] = term;
    this.changedCosts[this.changed++] = cost;
    return cost - this.costs[term];
  }
}
