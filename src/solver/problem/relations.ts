/** Turns the plans of rules between lessons into rows, links and sets. */
import { NONE } from "../../rules/fast/grid.ts";
import { linksOf } from "../../rules/fast/header.ts";
import type { PairsPlan, SetPlan } from "../../rules/fast/plan.ts";
import type { SetTerm, Task } from "../../rules/fast/problem.ts";
import { groupByEach, sum } from "../../school/lists.ts";
import type { Rule } from "../../school/rule.ts";
import type { Context } from "./context.ts";
import type { Rows } from "./rows.ts";

export function addRelations(context: Context, rows: Rows): void {
  for (const { plan, rule } of context.plans) {
    if (plan.form === "own" || plan.form === "ways" || plan.form === "seats") continue;
    const tasks = rows.tasksOf(plan.lessons);
    if (plan.form === "pairs") addLinks(context, plan, rule, tasks);
    else if (plan.form === "set") {
      const { regions } = plan;
      const parts = regions && rule.weight === "hard" ? meetingIn(regions, tasks) : [tasks];
      for (const part of parts) addSet(context, plan, rule, part);
    } else {
      const row = rows.rowOf(plan.lessons);
      for (const task of tasks) task.clashRows.push(row);
    }
  }
}

/**
 * Lists of tasks such that all that can reach a region are in one list. There is a list for each
 * region if those are small, and so cheaper to check than a single one.
 */
function meetingIn(regions: Int32Array, tasks: readonly Task[]): (readonly Task[])[] {
  const byRegion = groupByEach(tasks, ({ starts, length }) => {
    const reached = new Set<number>();
    for (const start of starts) {
      for (let time = start; time < start + length; time++) reached.add(regions[time]);
    }
    reached.delete(NONE);
    return reached;
  });
  const lists = [...byRegion.values()];
  const distinct = [
    ...new Map(lists.map((list) => [list.map(({ id }) => id).join(), list])).values(),
  ];
  const counting = new Set(distinct.flat());
  return sum(distinct.map(({ length }) => length ** 2)) <= counting.size ** 2
    ? distinct
    : [tasks.filter((task) => counting.has(task))];
}

function addLinks(context: Context, plan: PairsPlan, rule: Rule, tasks: readonly Task[]): void {
  const hard = rule.weight === "hard";
  for (
    const link of linksOf(
      plan,
      tasks,
      hard ? 1 : rule.weight,
      () => hard ? NONE : context.newTerms(1),
    )
  ) {
    for (const task of [link.first, link.second]) {
      (hard ? task.hard : task.soft).links.push(link);
      task.tiedByRoom ||= hard && link.roomFaults !== null;
    }
  }
}

function addSet(context: Context, plan: SetPlan, rule: Rule, tasks: readonly Task[]): void {
  if (plan.concerns && !tasks.some(plan.concerns)) return;
  const hard = rule.weight === "hard";
  const set: SetTerm = {
    tasks,
    faults: plan.faults,
    joinFaults: plan.joinFaults ?? null,
    dependsOnRoom: plan.dependsOnRoom ?? false,
    dependsOnTime: plan.dependsOnTime ?? true,
    freedBy: plan.freedBy ?? "lesson",
    countsAlike: plan.countsAlike ?? false,
    weight: hard ? 1 : rule.weight,
    term: hard ? NONE : context.newTerms(1),
  };
  for (const task of tasks) {
    (hard ? task.hard : task.soft).sets.push(set);
    task.tiedByRoom ||= hard && set.dependsOnRoom;
  }
}
