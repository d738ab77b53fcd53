import type { Grid } from "../../rules/fast/grid.ts";
import type { Problem, Task } from "../../rules/fast/problem.ts";
import type { Rule } from "../../school/rule.ts";
import type { School } from "../../school/school.ts";
import { Context, mostParts } from "./context.ts";
import { addPeople } from "./people.ts";
import { addRelations } from "./relations.ts";
import { addClashRows, addFixedRoomRows, Rows } from "./rows.ts";
import { compileSplittings } from "./splittings.ts";
import { compileCandidates, compilePosts } from "./staffing.ts";
import { compileTasks } from "./tasks.ts";
import { compileUnits } from "./units.ts";

/** Only `rules` apply beside the five core ones, so a search for validity can drop the soft ones. */
export function compile(school: School, rules: readonly Rule[]): Problem {
  const context = new Context(school, rules);
  return problemOf(context, compileTasks(context));
}

/** Adds all that relates tasks to each other. It fills in their rows and terms, so it runs once. */
export function problemOf(context: Context, tasks: readonly Task[]): Problem {
  const { school, clock, grid } = context;
  const travel = school.buildings.map((from) =>
    Int32Array.from(school.buildings, (to) => from === to ? 0 : from.travel.get(to) ?? 0)
  );
  const longestTravel = travel.reduce((longest, minutes) => Math.max(longest, ...minutes), 0);
  const rows = new Rows(context, tasks);
  addClashRows(context, rows, longestTravel > 0);
  addFixedRoomRows(tasks);
  addRelations(context, rows);
  const { people, offered } = addPeople(context, rows);
  for (const task of tasks) {
    task.roomMatters ||= longestTravel > 0 || task.tiedByRoom;
  }
  const units = compileUnits(grid, tasks);
  const seats = tasks.flatMap((task) => task.seats);
  const splittings = compileSplittings(context, tasks, units);
  const posts = compilePosts(context, tasks, units, seats);
  return {
    grid,
    tasks,
    units,
    seats,
    posts,
    people,
    candidates: compileCandidates(context, rows, posts, offered),
    splittings,
    hasRewards: context.plans.some(({ plan }) => plan.form === "set" && plan.rewards),
    isBestEffort: school.settings.bestEffort,
    hasTravel: longestTravel > 0,
    rows: rows.count,
    byClock: clock.isNeeded,
    cells: clock.dayCells[grid.days],
    dayCells: clock.dayCells,
    repeats: new Uint8Array(rows.count).map((_, row) => Number(rows.repeating.has(row))),
    roomOpen: context.roomOpen,
    mostParts: mostParts(school),
    travel,
    nearHours: hoursWithin(grid, longestTravel),
    terms: context.terms,
  };
}

function hoursWithin(grid: Grid, minutes: number): Int32Array {
  const { startMinute, endMinute } = grid;
  return startMinute.map((start, time) => {
    let near = 0;
    for (let hour = 0; hour < grid.hours; hour++) {
      const other = grid.time(grid.day(time), hour);
      const between = Math.max(start - endMinute[other], startMinute[other] - endMinute[time]);
      if (between < minutes) near |= 1 << hour;
    }
    return near;
  });
}
