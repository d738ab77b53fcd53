import { first, type Hours, over } from "../../fast/bits.ts";
import { lessonsByClock } from "../../fast/clock.ts";
import { firstCell, inScope, withWholeLessons } from "../../fast/counting.ts";
import { NONE } from "../../fast/grid.ts";
import type { FastLimitCount } from "../../fast/plan.ts";
import type { BoardState, DayFaults, Person } from "../../fast/problem.ts";
import type { ChangeGap, MostChanges, Place } from "./rule.ts";

export function mostChanges(place: Place): FastLimitCount<MostChanges<string>> {
  const beyond = (most: number): DayFaults =>
    place === "room"
      ? (busy, day, person, board) => over(changes(board.room, busy, day, person, board), most)
      : (busy, day, person, board) => over(changes(board.building, busy, day, person, board), most);
  return (rule, planning, subject) => {
    const { most, per } = rule;
    // Where none is allowed, a week's faults are the sum of its days'.
    if (per === "day" || most === 0) {
      return { daily: inScope(rule, planning, subject, () => beyond(most)) };
    }
    const summed = inScope(rule, planning, subject, () => beyond(0));
    return { summed, least: 0, most, per: "week" };
  };
}

export function changeGap(place: Place): FastLimitCount<ChangeGap<string>> {
  return (rule, planning, subject) => {
    const hasty = (subject.byClock ? hastyChangesByClock : hastyChanges)(place, rule.least);
    return { daily: inScope(rule, planning, subject, () => withWholeLessons(rule, hasty)) };
  };
}

function hastyChanges(place: Place, least: number): DayFaults {
  return (busy, day, person, board) => {
    const places = place === "room" ? board.room : board.building;
    const cells = firstCell(day, person, board);
    let found = 0;
    let previous = NONE;
    let previousHour = 0;
    for (let rest = busy; rest !== 0; rest &= rest - 1) {
      const hour = first(rest);
      const here = places[board.occupant[cells + hour]];
      if (here === NONE) continue;
      if (here !== previous && previous !== NONE && hour - previousHour <= least) found++;
      previous = here;
      previousHour = hour;
    }
    board.work += 8;
    return found;
  };
}

function hastyChangesByClock(place: Place, least: number): DayFaults {
  return (busy, day, person, board) => {
    const { start, [place]: places } = board;
    const tasks = lessonsByClock(busy, day, person, board).sort((a, b) =>
      start[a.id] - start[b.id]
    );
    let [found, previous, end] = [0, NONE, 0];
    for (const { id, length } of tasks) {
      if (places[id] === NONE) continue;
      if (places[id] !== previous && previous !== NONE && start[id] - end < least) found++;
      previous = places[id];
      end = Math.max(end, start[id] + length);
    }
    return found;
  };
}

/** How often the place changes during the day. `places` holds each task's room or building. */
function changes(
  places: Int32Array,
  busy: Hours,
  day: number,
  person: Person,
  board: BoardState,
): number {
  if (person.byClock) return changesByClock(places, busy, day, person, board);
  const cells = firstCell(day, person, board);
  let found = 0;
  let previous = NONE;
  for (let rest = busy; rest !== 0; rest &= rest - 1) {
    const place = places[board.occupant[cells + first(rest)]];
    if (place === NONE) continue;
    if (place !== previous && previous !== NONE) found++;
    previous = place;
  }
  board.work += 8;
  return found;
}

function changesByClock(
  places: Int32Array,
  busy: Hours,
  day: number,
  person: Person,
  board: BoardState,
): number {
  let found = 0;
  let previous = NONE;
  for (const { id } of lessonsByClock(busy, day, person, board)) {
    if (places[id] === NONE) continue;
    if (places[id] !== previous && previous !== NONE) found++;
    previous = places[id];
  }
  return found;
}
