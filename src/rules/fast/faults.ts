/** Runs the fast counts of a problem's terms on a board, and adds the work to its clock. */
import { type Grid, NONE, type Time } from "./grid.ts";
import type { BoardState, Link, Person, SetTerm, Task, Unit, WeeklyTerm } from "./problem.ts";

export function partner(link: Link, task: Task): Task {
  return link.first === task ? link.second : link.first;
}

/** The length of a piece of a splitting, which all its tasks share. */
export function lengthOf({ tasks }: Unit): number {
  return tasks[0].length;
}

export function linkFaults(link: Link, board: BoardState): number {
  const a = board.start[link.first.id];
  const b = board.start[link.second.id];
  if (a === NONE || b === NONE) return 0;
  return link.roomFaults === null
    ? link.timeFaults(a, b, board.grid, link)
    : link.roomFaults(a, b, board, link);
}

/** The faults that the two starts alone decide. */
export function timeFaults(link: Link, grid: Grid, a: Time, b: Time): number {
  return link.timeFaults(a, b, grid, link);
}

export function setFaults(set: SetTerm, board: BoardState): number {
  board.work += 4 + 3 * set.tasks.length;
  return set.faults(set.tasks, board);
}

/** The weighted faults of a person's daily limits on one day. */
export function dayCost(person: Person, day: number, board: BoardState): number {
  const { daily } = person;
  const busy = board.busy[person.row * board.grid.days + day];
  board.work += 2 + 4 * daily.length;
  if (busy === 0) return person.open[day] === 0 ? 0 : person.freeDayCost;
  let cost = 0;
  for (let i = 0; i < daily.length; i++) {
    cost += daily[i].weight * daily[i].faults(busy, day, person, board);
  }
  return cost;
}

/** The faults of one weekly limit over the whole cycle. The caller counts the work. */
export function weeklyFaults({ faults }: WeeklyTerm, person: Person, board: BoardState): number {
  const { days, daysPerLimit } = board.grid;
  let sum = 0;
  for (let from = 0; from < days; from += daysPerLimit) {
    sum += faults(from, from + daysPerLimit, person, board);
  }
  return sum;
}

/** The weighted faults of a person's weekly limits over the whole cycle. */
export function weeksCost(person: Person, board: BoardState): number {
  const { weekly } = person;
  let cost = 0;
  for (let i = 0; i < weekly.length; i++) {
    cost += weekly[i].weight * weeklyFaults(weekly[i], person, board);
  }
  board.work += board.grid.days * weekly.length;
  return cost;
}
