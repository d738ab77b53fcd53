/**
 * Checks the hard rules around one lesson. Clashes and rules about the lesson alone need no check,
 * since the search never puts a lesson where they forbid it.
 */
import { first } from "../../rules/fast/bits.ts";
import { timingOf } from "../../rules/fast/clock.ts";
import {
  dayCost,
  linkFaults,
  setFaults,
  weeklyFaults,
  weeksCost,
} from "../../rules/fast/faults.ts";
import { fillingFaults } from "../../rules/fast/filling.ts";
import { NONE } from "../../rules/fast/grid.ts";
import type { Person, Task } from "../../rules/fast/problem.ts";
import type { Board } from "./board.ts";

/** A person's hard faults, given that their other days kept the daily limits. */
export function personFaults(person: Person, day: number, board: Board): number {
  let faults = person.daily.length > 0 ? dayCost(person, day, board) : 0;
  if (person.weekly.length > 0) faults += weeksCost(person, board);
  return person.filling ? faults + fillingFaults(person.filling, person, board) : faults;
}

/** A lesson that would leave too little time to travel if the task were in this building, or NONE. */
export function tooFarFrom(task: Task, building: number, board: Board): number {
  const { travelRows } = task;
  if (building === NONE || travelRows.length === 0) return NONE;
  if (task.timing !== null) return tooFarByClock(task, building, board);
  const { grid, problem: { travel, nearHours } } = board;
  const start = board.start[task.id];
  const day = grid.day(start);
  const from = grid.hour(start);
  const arrival = grid.startMinute[start];
  const departure = grid.endMinute[start + task.length - 1];
  const near = nearHours[start] | nearHours[start + task.length - 1];
  const others = near & ~grid.covered(start, task.length);
  board.work += 4 + 4 * travelRows.length;
  for (let i = 0; i < travelRows.length; i++) {
    const row = travelRows[i];
    for (let rest = board.busy[row * grid.days + day] & others; rest !== 0; rest &= rest - 1) {
      const hour = first(rest);
      const other = board.occupant[row * grid.size + start - from + hour];
      const there = board.building[other];
      if (there === NONE || there === building) continue;
      const late = hour < from
        ? arrival - grid.endMinute[start - from + hour] < travel[there][building]
        : grid.startMinute[start - from + hour] - departure < travel[building][there];
      if (late) return other;
    }
  }
  return NONE;
}

function tooFarByClock(task: Task, building: number, board: Board): number {
  const { holder, start, problem: { travel, tasks, cells, dayCells } } = board;
  const day = board.grid.day(start[task.id]);
  const arrival = timingOf(task).start[start[task.id]];
  const departure = timingOf(task).end[start[task.id]];
  board.work += 4 + 8 * task.travelRows.length;
  for (const row of task.travelRows) {
    for (let cell = dayCells[day]; cell < dayCells[day + 1]; cell++) {
      const other = holder[row * cells + cell];
      const there = other === NONE || other === task.id ? NONE : board.building[other];
      if (there === NONE || there === building) continue;
      const timing = timingOf(tasks[other]);
      const late = timing.start[start[other]] < arrival
        ? arrival - timing.end[start[other]] < travel[there][building]
        : timing.start[start[other]] - departure < travel[building][there];
      if (late) return other;
    }
  }
  return NONE;
}

/** Whether a placed task keeps every hard rule that it takes part in. */
export function keepsHardRules(task: Task, board: Board): boolean {
  const { links, sets, people } = task.hard;
  board.work += 4 + 2 * links.length;
  for (let i = 0; i < links.length; i++) if (linkFaults(links[i], board) > 0) return false;
  for (let i = 0; i < sets.length; i++) if (setFaults(sets[i], board) > 0) return false;
  const day = board.grid.day(board.start[task.id]);
  for (let i = 0; i < people.length; i++) if (personFaults(people[i], day, board) > 0) return false;
  return tooFarFrom(task, board.building[task.id], board) === NONE;
}

/** Checks those of a person's hard limits that the busy hours decide: a day's, and perhaps the week's. */
export function keepsLimitsByHours(
  person: Person,
  day: number,
  withWeek: boolean,
  board: Board,
): boolean {
  const { daily, weekly, filling } = person;
  const { days } = board.grid;
  const busy = board.busy[person.row * days + day];
  board.work += 2 + 3 * daily.length;
  for (let i = 0; i < daily.length; i++) {
    if (daily[i].byHours && daily[i].faults(busy, day, person, board) > 0) return false;
  }
  if (!withWeek) return true;
  for (let i = 0; i < weekly.length; i++) {
    board.work += days;
    if (weekly[i].byHours && weeklyFaults(weekly[i], person, board) > 0) return false;
  }
  return filling === null || filling.some(({ tagged }) => tagged !== null) ||
    fillingFaults(filling, person, board) === 0;
}
