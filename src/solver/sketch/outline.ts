/**
 * What a sketch needs of a problem, packed into a few arrays. A search touches every task many
 * times a millisecond, and as objects they would not fit the processor's cache.
 */
import { NONE } from "../../rules/fast/grid.ts";
import type { Link, Person, Problem, SetTerm, Task } from "../../rules/fast/problem.ts";
import { LinkTables } from "./link-tables.ts";

/** A task's record begins at its id shifted by this, and has these fields. */
export const RECORD_SHIFT = 4;
/** The first task of its unit, which stands for the unit, and the next one or NONE. */
export const HEAD = 0;
export const NEXT = 1;
export const LENGTH = 2;
/** Equal for lessons of one item and length, which it seldom changes anything to exchange. */
export const KIND = 3;
/** The one room that it can have, unless that is among its clash rows; otherwise NONE. */
export const ONLY_ROOM = 4;
/** Where its costs begin in `startCosts`, or NONE. */
export const START_COSTS = 5;
export const FIRST_SEAT = 6;
export const END_OF_SEATS = 7;
/**
 * The rest are places in `lists`, where each list ends as the next begins. Rows that matter for
 * clashes run up to LIMITS_ONLY, and rows with limits from CLASHES_AND_LIMITS up to HARD_LINKS.
 */
export const CLASHES_ONLY = 8;
export const CLASHES_AND_LIMITS = 9;
export const LIMITS_ONLY = 10;
/** For each link, the other task and its number in `links`. A soft one also has its term. */
export const HARD_LINKS = 11;
export const SOFT_LINKS = 12;
/** Terms. */
export const SOFT_SETS = 13;
/** Places in `hardSets`. */
export const HARD_SETS = 14;
export const END = 15;

export class Outline {
  readonly records: Int32Array;
  readonly lists: Int32Array;
  readonly startCosts: Float64Array;
  /** By a unit's first task and day, the hours in which it can start. */
  readonly startHours: Int32Array;
  readonly links: LinkTables;
  /** By term. */
  readonly weights: Float64Array;
  readonly softSets: SetTerm[];
  readonly hardSets: readonly SetTerm[];
  /** By row, its first person with soft limits; by person, the next one of that row, or NONE. */
  readonly firstPerson: Int32Array;
  readonly nextPerson: Int32Array;
  /** By person, the term of their week. */
  readonly weekTerms: Int32Array;
  /** By row, its people with hard limits, or null. */
  readonly bound: readonly (readonly Person[] | null)[];
  /** By row and day, the hours in which its people could have a lesson. */
  readonly open: Int32Array;
  /** By a teacher's number plus one, their row if items offer them; otherwise NONE. */
  readonly chosenRows: Int32Array;
  /** By row, 1 if it has limits that its busy hours decide. */
  readonly hasLimits: Uint8Array;

  constructor(problem: Problem) {
    const { tasks, units, people, candidates, rows, terms, grid } = problem;
    const hard = new Set([
      ...tasks.flatMap((task) => task.hard.people),
      ...candidates.values().flatMap((own) => own.hard ? [own.hard] : []),
    ]);
    const bound = Map.groupBy([...hard].filter(({ byClock }) => !byClock), ({ row }) => row);
    this.bound = Array.from({ length: rows }, (_, row) => bound.get(row) ?? null);
    this.firstPerson = new Int32Array(rows).fill(NONE);
    this.nextPerson = new Int32Array(people.length);
    this.weekTerms = Int32Array.from(people, ({ term }) => term + grid.days);
    this.open = new Int32Array(rows * grid.days);
    for (const { id, row, byClock, open } of people) {
      if (byClock) continue;
      this.nextPerson[id] = this.firstPerson[row];
      this.firstPerson[row] = id;
      this.open.set(open, row * grid.days);
    }
    this.hasLimits = Uint8Array.from(
      this.firstPerson,
      (person, row) => Number(person !== NONE || bound.has(row)),
    );
    this.chosenRows = new Int32Array(Math.max(0, ...candidates.keys()) + 2).fill(NONE);
    for (const [teacher, { row, open }] of candidates) {
      this.chosenRows[teacher + 1] = row;
      this.open.set(open, row * grid.days);
    }

    this.startHours = new Int32Array(tasks.length * grid.days);
    this.records = new Int32Array(tasks.length << RECORD_SHIFT);
    for (const { tasks: members, starts } of units) {
      const [{ id: head }] = members;
      for (let at = 0; at < starts.length; at += members.length) {
        this.startHours[head * grid.days + grid.day(starts[at])] |= grid.covered(starts[at], 1);
      }
      members.forEach(({ id }, index) =>
        this.records.set([head, members[index + 1]?.id ?? NONE], id << RECORD_SHIFT)
      );
    }
    this.links = new LinkTables(problem);
    this.weights = new Float64Array(terms);
    this.softSets = new Array(terms);
    const hardSets = new Map<SetTerm, number>();
    const lists: number[] = [];
    const startCosts = new Map<string, number>();
    const costs: number[] = [];
    for (const task of tasks) {
      const { id, item, length, seats } = task;
      const costsAt = task.startCosts &&
        startCosts.getOrInsertComputed(
          task.startCosts.join(),
          () => costs.push(...task.startCosts ?? []) - grid.size,
        );
      const firstSeat = seats[0]?.id ?? 0;
      const own = [length, 32 * item + length, onlyRoomOf(task), costsAt ?? NONE];
      own.push(firstSeat, firstSeat + seats.length, lists.length);
      for (const list of this.listsOf(task, problem, hardSets)) {
        for (const entry of list) lists.push(entry);
        own.push(lists.length);
      }
      this.records.set(own, (id << RECORD_SHIFT) + LENGTH);
    }
    this.lists = Int32Array.from(lists);
    this.startCosts = Float64Array.from(costs);
    this.hardSets = [...hardSets.keys()];
  }

  private listsOf(task: Task, { candidates }: Problem, hardSets: Map<SetTerm, number>): number[][] {
    const { hard, soft, seats } = task;
    // The rows of chosen teachers stand last, and change during the search.
    const chosen = seats.filter(({ attached }) => candidates.has(attached)).length;
    const [all, clashes] = [task.rows, task.clashRows].map((rows) =>
      new Set(rows.slice(0, rows.length - chosen))
    );
    const limits = new Set(all.values().filter((row) => this.hasLimits[row] === 1));
    const entryOf = (link: Link) => {
      const leads = link.first === task;
      return [(leads ? link.second : link.first).id, this.links.numberOf(link, leads)];
    };
    const softLinks = soft.links.filter(({ roomFaults }) => roomFaults === null);
    const softSets = soft.sets.filter(isOfTimes);
    for (const { term, weight } of [...softLinks, ...softSets]) this.weights[term] = weight;
    for (const set of softSets) this.softSets[set.term] = set;
    return [
      [...clashes.difference(limits)],
      [...clashes.intersection(limits)],
      [...limits.difference(clashes)],
      hard.links.filter(({ first, second }) => first.unit !== second.unit).flatMap(entryOf),
      softLinks.flatMap((link) => [...entryOf(link), link.term]),
      softSets.map(({ term }) => term),
      hard.sets.filter(isOfTimes).map((set) => hardSets.getOrInsert(set, hardSets.size)),
    ];
  }
}

function isOfTimes({ dependsOnRoom, dependsOnTime }: SetTerm): boolean {
  return dependsOnTime && !dependsOnRoom;
}

function onlyRoomOf({ rooms, clashRows }: Task): number {
  const isFixed = rooms.length === 1 && !rooms[0].parts && !clashRows.includes(rooms[0].room);
  return isFixed ? rooms[0].room : NONE;
}
