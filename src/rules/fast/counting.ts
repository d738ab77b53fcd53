/** What the fast counts of several families share. */
import { charged, type PersonRule } from "../../school/rule.ts";
import { MOST_DAYS } from "../../school/week.ts";
import { count, first, type Hours, over } from "./bits.ts";
import { hoursOf, lessonsByClock } from "./clock.ts";
import type { LimitPlan, Planning, Subject } from "./plan.ts";
import type { BoardState, DayFaults, Person, Sum } from "./problem.ts";

/** A counter for each day or Time. Whoever uses it leaves it at 0. */
export const tally = new Int32Array(MOST_DAYS * 32);

export function busyOn(day: number, person: Person, board: BoardState): Hours {
  return board.busy[person.row * board.grid.days + day];
}

/** Where the person's day begins in `occupant`. */
export function firstCell(day: number, person: Person, { grid }: BoardState): number {
  return person.row * grid.size + grid.time(day, 0);
}

/** Those of the busy hours whose lesson is marked in `tagged`. */
export function withTag(tagged: Uint8Array, busy: Hours, cells: number, board: BoardState): Hours {
  let found = 0;
  for (let rest = busy; rest !== 0; rest &= rest - 1) {
    if (tagged[board.occupant[cells + first(rest)]]) found |= rest & -rest;
  }
  board.work += 8;
  return found;
}

/** Makes the count of one day, for a person who has these open hours by day. */
export type DayCount = (open: Int32Array) => DayFaults;

/** The sum of a count over those parts of a day that a limit sees and that have lessons. */
export function inScope(
  { scope }: PersonRule,
  { grid }: Planning,
  { open }: Subject,
  make: DayCount,
): DayFaults {
  if (!scope) return make(open);
  const parts = grid.partsOf(scope);
  const counts = parts.map((part) => make(open.map((hours, day) => hours & part[day])));
  return (busy, day, person, board) => {
    let sum = 0;
    for (let i = 0; i < parts.length; i++) {
      const own = busy & parts[i][day];
      if (own !== 0) sum += counts[i](own, day, person, board);
    }
    return sum;
  };
}

/** For a count of lessons: gives it the whole of a lesson that reaches out of a limit's scope. */
export function withWholeLessons({ scope }: PersonRule, faults: DayFaults): DayFaults {
  if (!scope) return faults;
  return (busy, day, person, board) => {
    const all = busyOn(day, person, board);
    const cells = firstCell(day, person, board);
    let whole = busy;
    // Only a lesson beside a busy hour outside can reach out.
    const outside = person.byClock ? 0 : all & ~busy;
    for (let rest = busy & (outside << 1 | outside >> 1); rest !== 0; rest &= rest - 1) {
      whole |= hoursOf(board.problem.tasks[board.occupant[cells + first(rest)]], board) & all;
    }
    return faults(whole, day, person, board);
  };
}

/** The sum of a daily count over the days of a week. A day off that has an open hour counts `onFreeDay`. */
function sumOver(
  from: number,
  to: number,
  daily: DayFaults,
  person: Person,
  board: BoardState,
  onFreeDay = 0,
): number {
  let sum = 0;
  for (let day = from; day < to; day++) {
    const busy = busyOn(day, person, board);
    if (busy !== 0) sum += daily(busy, day, person, board);
    else if (person.open[day] !== 0) sum += onFreeDay;
  }
  return sum;
}

export function sumFaults(
  { summed, onFreeDay, least, most, curve }: Sum,
  from: number,
  to: number,
  person: Person,
  board: BoardState,
): number {
  const sum = sumOver(from, to, summed, person, board, onFreeDay);
  return charged(curve, over(least, sum) + over(sum, most));
}

/** A daily count of which up to `forgivenDays` days of each week are forgiven one fault. */
export function forgiving(
  forgivenDays: number,
  rule: PersonRule,
  planning: Planning,
  subject: Subject,
  make: DayCount,
): LimitPlan {
  if (forgivenDays === 0) return { daily: inScope(rule, planning, subject, make) };
  let faultyDays = 0;
  const daily = inScope(rule, planning, subject, (open) => {
    const faultsOn = make(open);
    return (busy, day, person, board) => {
      const faults = faultsOn(busy, day, person, board);
      if (faults > 0) faultyDays++;
      return faults;
    };
  });
  return {
    weekly(from, to, person, board) {
      faultyDays = 0;
      return sumOver(from, to, daily, person, board) - Math.min(faultyDays, forgivenDays);
    },
  };
}

/** How many hours of lessons with a tag a person has among the `busy` ones of a day. */
export function taggedHours(
  tagged: Uint8Array,
  busy: Hours,
  day: number,
  person: Person,
  board: BoardState,
): number {
  if (!person.byClock) return count(withTag(tagged, busy, firstCell(day, person, board), board));
  let sum = 0;
  for (const task of lessonsByClock(busy, day, person, board)) {
    if (tagged[task.id]) sum += count(hoursOf(task, board) & busy);
  }
  return sum;
}
