/** Makes the plans of any kind of rule follow its header: its `curve` and its `takenBy`. */
import { charged, type LessonRule, type PersonRule } from "../../school/rule.ts";
import type { Teacher } from "../../school/school.ts";
import { sumFaults } from "./counting.ts";
import { linkFaults } from "./faults.ts";
import { type Grid, NONE } from "./grid.ts";
import type { LimitPlan, OwnPlan, PairsPlan, Plan, Planning, SetPlan } from "./plan.ts";
import type { BoardState, Link, Task, WeekFaults } from "./problem.ts";

type Count = (board: BoardState) => number;
type Counted = OwnPlan | PairsPlan | SetPlan;

export function underHeader(rule: LessonRule, plans: Plan[], planning: Planning): Plan[] {
  const { takenBy, curve } = rule;
  const own = takenBy ? plans.flatMap((plan) => ifTakenBy(takenBy, plan, planning)) : plans;
  if (!curve || rule.weight === "hard") return own;
  const counted = own.filter(isCounted);
  const counts = counted.map((plan) => countOf(plan, planning));
  const rest = own.filter((plan) => !isCounted(plan));
  return counted.length === 0 ? rest : [...rest, {
    form: "set",
    lessons: [...new Set(counted.flatMap(({ lessons }) => lessons))],
    dependsOnRoom: counted.some(dependsOnRoom),
    faults(_, board) {
      let faults = 0;
      for (let i = 0; i < counts.length; i++) faults += counts[i](board);
      return charged(curve, faults);
    },
  }];
}

function isCounted(plan: Plan): plan is Counted {
  return plan.form === "own" || plan.form === "pairs" || plan.form === "set";
}

function dependsOnRoom(plan: Counted): boolean {
  return plan.form === "set" ? plan.dependsOnRoom ?? false : plan.roomFaults !== undefined;
}

/** Such a rule judges each lesson alone, so a plan can be taken apart by lesson. */
function ifTakenBy(teachers: readonly Teacher[], plan: Plan, planning: Planning): Plan[] {
  if (!isCounted(plan)) return [plan];
  const named = new Set(teachers.map((own) => planning.teacherNumber(own)));
  return plan.lessons.map((lesson): Plan => {
    const alone = { ...plan, lessons: [lesson] };
    if (lesson.item.teachers.some((own) => teachers.includes(own))) return alone;
    const count = countOf(alone, planning);
    return {
      form: "set",
      lessons: [lesson],
      dependsOnRoom: dependsOnRoom(plan),
      faults: ([{ seats }], board) =>
        seats.some(({ id }) => named.has(board.teacher[id])) ? count(board) : 0,
    };
  });
}

/** All the faults of a plan. The tasks do not exist yet, so they are looked up at the first count. */
function countOf(plan: Counted, planning: Planning): Count {
  let count: Count | undefined;
  return (board) => {
    count ??= countOn(
      plan,
      plan.lessons.map((own) => board.problem.tasks[planning.taskNumber(own)]),
      planning,
    );
    return count(board);
  };
}

function countOn(plan: Counted, tasks: readonly Task[], { grid, school }: Planning): Count {
  if (plan.form === "set") return (board) => plan.faults(tasks, board);
  if (plan.form === "pairs") {
    const links = linksOf(plan, tasks, 1, () => NONE);
    return (board) => {
      board.work += 2 * links.length;
      return links.reduce((faults, link) => faults + linkFaults(link, board), 0);
    };
  }
  const { lessons, startFaults, roomFaults } = plan;
  return ({ start, choice, room }) => {
    let faults = 0;
    for (let i = 0; i < tasks.length; i++) {
      const { id } = tasks[i];
      if (start[id] === NONE) continue;
      faults +=
        startFaults?.(lessons[i], grid.day(start[id]) + 1, grid.hour(start[id]) + grid.firstHour) ??
          0;
      if (choice[id] !== NONE) {
        faults += roomFaults?.(lessons[i], school.rooms[room[id]] ?? null) ?? 0;
      }
    }
    return faults;
  };
}

export function linksOf(
  plan: PairsPlan,
  tasks: readonly Task[],
  weight: number,
  newTerm: () => number,
): Link[] {
  const links: Link[] = [];
  for (let second = 1; second < tasks.length; second++) {
    for (let first = plan.neighboursOnly ? second - 1 : 0; first < second; first++) {
      links.push({
        first: tasks[first],
        second: tasks[second],
        timeFaults: plan.timeFaults,
        roomFaults: plan.roomFaults ?? null,
        joins: plan.joins ?? false,
        weight,
        term: newTerm(),
      });
    }
  }
  return links;
}

/** A limit's plan, with one person's faults in the whole cycle charged together. */
export function limitUnderHeader(
  { curve, weight }: PersonRule,
  plan: LimitPlan,
  { days, daysPerLimit }: Grid,
): LimitPlan {
  if (!curve || weight === "hard") return plan;
  if ("daily" in plan) {
    const { daily, onlyDay, onFreeDay } = plan;
    if (onlyDay === undefined) {
      return { summed: daily, onFreeDay, least: 0, most: 0, curve, per: "cycle" };
    }
    return {
      daily: (busy, day, person, board) =>
        day === onlyDay ? charged(curve, daily(busy, day, person, board)) : 0,
    };
  }
  if ("summed" in plan && (plan.per === "cycle" || days === daysPerLimit)) {
    return { ...plan, curve };
  }
  const weekly = weeklyOf(plan);
  return {
    cycle(person, board) {
      let faults = 0;
      for (let from = 0; from < days; from += daysPerLimit) {
        faults += weekly(from, from + daysPerLimit, person, board);
      }
      return charged(curve, faults);
    },
  };
}

/** A count of the whole cycle stands under its first week. */
export function weeklyOf(plan: Exclude<LimitPlan, { daily: unknown }>): WeekFaults {
  if ("weekly" in plan) return plan.weekly;
  if ("cycle" in plan) {
    const { cycle } = plan;
    return (from, _, person, board) => from === 0 ? cycle(person, board) : 0;
  }
  return plan.per === "week"
    ? (from, to, person, board) => sumFaults(plan, from, to, person, board)
    : (from, _, person, board) =>
      from === 0 ? sumFaults(plan, 0, board.grid.days, person, board) : 0;
}
