import { byItem } from "../../../school/lessons.ts";
import { sum } from "../../../school/lists.ts";
import type { Lesson } from "../../../school/school.ts";
import { waysOf } from "../../../school/splits.ts";
import { count, over } from "../../fast/bits.ts";
import { type Grid, NONE } from "../../fast/grid.ts";
import { pairsPlan, type Plan, type Planning } from "../../fast/plan.ts";
import type { SetTerm, Task } from "../../fast/problem.ts";
import type { Parallel, Sequence } from "./rule.ts";

/**
 * Under a hard rule, items that can be split alike move as one, lesson by lesson. That would miss
 * the timetables in which pins pair their lessons otherwise, so pinned items are only counted.
 */
export function parallel({ lessons, weight }: Parallel, planning: Planning): Plan[] {
  const items = byItem(lessons);
  if (items.length < 2) return [];
  if (weight !== "hard") {
    const faults = unevenHours(items, planning.grid);
    return [{ form: "set", lessons: items.flat(), freedBy: "start", faults }];
  }
  // Both forms take for granted that an item's own lessons never overlap.
  const rows = items.filter(([{ item }]) => item.teachers.length + item.groups.length === 0)
    .map((own): Plan => ({ form: "row", lessons: own }));
  const isPinned = items.some((own) =>
    own.length > 1 && own.some((lesson) => planning.isPinned(lesson))
  );
  return [
    ...rows,
    ...!isPinned && canBeSplitAlike(items)
      ? joined(items)
      : [withinSameHours(items, planning.grid)],
  ];
}

function weeksIn(lessons: readonly Lesson[]): number {
  const { split, lessons: all } = lessons[0].item;
  return split ? split.weeks * lessons.length / all.length : 1;
}

function canBeSplitAlike(items: readonly Lesson[][]): boolean {
  const ways = items.map((own) => new Set(waysOf(own).map((way) => way.join())));
  return items.every((own) => weeksIn(own) === 1) &&
    ways.reduce((a, b) => a.intersection(b)).size > 0;
}

function joined(items: readonly Lesson[][]): Plan[] {
  const alike = Map.groupBy(
    items.flatMap((own) =>
      [...Map.groupBy(own, ({ length }) => length).values()]
        .flatMap((equal) =>
          equal.map((lesson, index) => ({ lesson, key: `${lesson.length} ${index}` }))
        )
    ),
    ({ key }) => key,
  );
  return [...alike.values()].flatMap((found): Plan[] => {
    const lessons = found.map(({ lesson }) => lesson);
    return lessons.length < items.length
      ? [{ form: "own", lessons, startFaults: () => 1 }]
      : pairsPlan({ lessons }, (a, b) => a === b ? 0 : 1, { joins: true, neighboursOnly: true });
  });
}

/** Items run in the same hours if together they take up no more than the smallest of them. */
function withinSameHours(items: readonly Lesson[][], grid: Grid): Plan {
  const most = Math.min(...items.map((own) => sum(waysOf(own)[0]) * weeksIn(own)));
  const taken = new Int32Array(grid.days);
  return {
    form: "set",
    lessons: items.flat(),
    freedBy: (_, start) => start,
    faults(tasks, { start }) {
      markHours(tasks, 0, tasks.length, start, grid, taken);
      return over(taken.reduce((hours, own) => hours + count(own), 0), most);
    },
  };
}

function unevenHours(items: readonly Lesson[][], grid: Grid): SetTerm["faults"] {
  const [own, some, all] = [0, 0, 0].map(() => new Int32Array(grid.days));
  return (tasks, { start }) => {
    some.fill(0);
    all.fill(-1);
    for (let item = 0, from = 0; item < items.length; from += items[item++].length) {
      markHours(tasks, from, from + items[item].length, start, grid, own);
      for (let day = 0; day < grid.days; day++) {
        some[day] |= own[day];
        all[day] &= own[day];
      }
    }
    let faults = 0;
    for (let day = 0; day < grid.days; day++) faults += count(some[day] & ~all[day]);
    return faults;
  };
}

function markHours(
  tasks: readonly Task[],
  from: number,
  to: number,
  start: Int32Array,
  grid: Grid,
  byDay: Int32Array,
): void {
  byDay.fill(0);
  for (let i = from; i < to; i++) {
    const time = start[tasks[i].id];
    if (time !== NONE) byDay[grid.day(time)] |= grid.covered(time, tasks[i].length);
  }
}

export function sequence(
  { lessons, first, least, most, weight }: Sequence,
  { grid }: Planning,
): Plan[] {
  let hours = 0;
  const hoursBefore = new Int32Array(grid.size).map((_, time) =>
    grid.isTaught(time) ? hours++ : hours
  );
  const isEarlier = lessons.map(({ item }) => item === first);
  return [{
    form: "set",
    lessons,
    faults(tasks, { start, active }) {
      let [end, next, isWhole] = [-Infinity, Infinity, true];
      for (let i = 0; i < tasks.length; i++) {
        const { id, length } = tasks[i];
        if (start[id] === NONE) isWhole &&= active[id] === 0;
        else if (isEarlier[i]) end = Math.max(end, hoursBefore[start[id]] + length);
        else next = Math.min(next, hoursBefore[start[id]]);
      }
      const gap = next - end;
      if (gap === Infinity) return 0;
      // A further lesson can only narrow the gap, so one that is too narrow is a fault already.
      if (!isWhole) return weight === "hard" ? over(least, gap) : 0;
      return over(least, gap) + over(gap, most);
    },
  }];
}
