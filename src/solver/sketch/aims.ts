/** The ways to choose where a Kempe chain takes its first task. */
import { count, first, type Hours } from "../../rules/fast/bits.ts";
import { NONE, type Time } from "../../rules/fast/grid.ts";
import type { Problem, SetTerm } from "../../rules/fast/problem.ts";
import type { Board } from "../board/board.ts";
import type { Random } from "../random.ts";
import {
  CLASHES_AND_LIMITS,
  END_OF_SEATS,
  FIRST_SEAT,
  HARD_LINKS,
  HEAD,
  LENGTH,
  type Outline,
  RECORD_SHIFT,
} from "./outline.ts";

/** Another start for a placed task, or NONE. */
export type Aim = (task: number, board: Board, outline: Outline, random: Random) => Time;

/** The aims that could lower this problem's costs. */
export function aimsFor({ tasks, people }: Problem): Aim[] {
  const hasSharing = tasks.some(({ soft }) => soft.sets.some(rewardsSharing));
  return [
    anywhere,
    ...people.length > 0 ? [withinDay, besideBusyHour] : [],
    ...hasSharing ? [alongside] : [],
  ];
}

const anywhere: Aim = (task, board, outline, random) =>
  onDay(board.territory.anyDay(random), task, board, outline, random);

/** No rule about days can refuse such a move. */
const withinDay: Aim = (task, board, outline, random) => {
  const head = outline.records[(task << RECORD_SHIFT) + HEAD];
  return onDay(board.grid.day(board.start[head]), task, board, outline, random);
};

/** A free hour next to a lesson of one of the task's people: it fills a gap, or opens none. */
const besideBusyHour: Aim = (task, { grid, busy, teacher, territory }, outline, random) => {
  const { records, lists, open, chosenRows } = outline;
  const record = task << RECORD_SHIFT;
  const rows = records[record + HARD_LINKS] - records[record + CLASHES_AND_LIMITS];
  const seats = records[record + END_OF_SEATS] - records[record + FIRST_SEAT];
  if (rows + seats === 0) return NONE;
  const pick = random.below(rows + seats);
  const row = pick < rows
    ? lists[records[record + CLASHES_AND_LIMITS] + pick]
    : chosenRows[teacher[records[record + FIRST_SEAT] + pick - rows] + 1];
  if (row === NONE) return NONE;
  const day = territory.anyDay(random);
  const taken = busy[row * grid.days + day];
  const beside = taken << 1 | taken >>> records[record + LENGTH];
  const starts = beside & open[row * grid.days + day] & ~taken;
  return starts === 0 ? NONE : grid.time(day, anyOf(starts, random));
};

/** The start of a lesson that should run at the same time. */
const alongside: Aim = (task, { start, problem }, _, random) => {
  const { sets } = problem.tasks[task].soft;
  const set = random.pick(sets);
  return set && rewardsSharing(set) ? start[random.pick(set.tasks).id] : NONE;
};

/** Where the task is if its unit starts at any hour that it can on a day. */
function onDay(
  day: number,
  task: number,
  { grid, start }: Board,
  { records, startHours }: Outline,
  random: Random,
): Time {
  const head = records[(task << RECORD_SHIFT) + HEAD];
  const starts = startHours[head * grid.days + day];
  return starts === 0 ? NONE : grid.time(day, anyOf(starts, random)) + start[task] - start[head];
}

function anyOf(hours: Hours, random: Random): number {
  let rest = hours;
  for (let skip = random.below(count(hours)); skip > 0; skip--) rest &= rest - 1;
  return first(rest);
}

/** A rule that counts the hours in use is better off when lessons share a start. */
function rewardsSharing({ freedBy }: SetTerm): boolean {
  return freedBy === "start";
}
