/** Compiles the limits on teachers' and students' days. */
import { fillingOf, type ScopedBounds } from "../../rules/fast/filling-layers.ts";
import { NONE } from "../../rules/fast/grid.ts";
import { limitUnderHeader, weeklyOf } from "../../rules/fast/header.ts";
import type { Subject } from "../../rules/fast/plan.ts";
import {
  type Candidate,
  type DailyTerm,
  type Person,
  WEEK_TERMS,
  type WeeklyTerm,
} from "../../rules/fast/problem.ts";
import { kindOf } from "../../rules/list.ts";
import { cohortsOf } from "../../school/cohorts.ts";
import { fixedWorkload, hoursIn, lessonsOf, possibleTeachers } from "../../school/lessons.ts";
import { groupByEach } from "../../school/lists.ts";
import { isPersonRule, type PersonRule } from "../../school/rule.ts";
import type { Group, Lesson, Teacher } from "../../school/school.ts";
import type { Slots } from "../../school/week.ts";
import { type Context, Numbering } from "./context.ts";
import type { Rows } from "./rows.ts";

interface Bound extends Subject {
  readonly row: number;
  readonly rules: readonly PersonRule[];
  /** The same text for the same rules and open hours. */
  readonly limits: string;
  /** For a teacher whom items offer: their number, and the lessons of those items. */
  readonly candidate: number;
  readonly offers: readonly Lesson[];
  share: number;
}

/** The limits of one person, as the board counts them. */
export type Limits = Pick<Candidate, "hard" | "soft">;

/**
 * Returns everyone with soft limits, and the limits of the teachers whom items offer, which the
 * board adds when they are chosen.
 */
export function addPeople(
  context: Context,
  rows: Rows,
): { people: Person[]; offered: Map<number, Limits> } {
  const people: Person[] = [];
  const offered = new Map<number, Limits>();
  const numbers = new Numbering(context.rules);
  const profiles = new Map<string, number>();
  for (const subject of subjectsOf(context, rows)) {
    const { limits, lessons, isOffered, byClock } = subject;
    const profile = profiles.getOrInsert(
      [limits, hoursIn(lessons), isOffered, byClock].join(" "),
      profiles.size,
    );
    const hardRules = subject.rules.filter((rule) =>
      rule.weight === "hard" && !kindOf(rule).workload
    );
    // People of one profile share tables, so their rules need the same order.
    const softRules = subject.rules.filter((rule) => rule.weight !== "hard")
      .sort((a, b) => numbers.of(a) - numbers.of(b));
    const filling = hardRules.some(isLookedAhead)
      ? fillingOf(hardRules.map(scopedBounds), context, subject)
      : null;
    const hard = hardRules.length === 0
      ? null
      : personOf(context, subject, hardRules.filter((rule) => !isFilled(rule)), {
        filling,
        id: NONE,
        profile: NONE,
        term: NONE,
      });
    const soft = softRules.length === 0 ? null : personOf(context, subject, softRules, {
      filling: null,
      id: people.length,
      profile,
      term: context.newTerms(context.grid.days + WEEK_TERMS),
    });
    if (soft) people.push(soft);
    for (const task of rows.tasksOf(subject.lessons)) {
      if (hard) task.hard.people.push(hard);
      if (soft) task.soft.people.push(soft);
    }
    const tiedByRoom = hardRules.some((rule) => kindOf(rule).dependsOn === "room");
    for (
      const task of hard?.roomMatters ? rows.tasksOf([...subject.lessons, ...subject.offers]) : []
    ) {
      task.roomMatters = true;
      task.tiedByRoom ||= tiedByRoom;
    }
    if (isOffered) offered.set(subject.candidate, { hard, soft });
  }
  return { people, offered };
}

function isLookedAhead(rule: PersonRule): boolean {
  return isFilled(rule) || kindOf(rule).implies?.(rule) !== undefined;
}

function isFilled(rule: PersonRule): boolean {
  const { mendable, bounds } = kindOf(rule);
  return Boolean(mendable && bounds);
}

function scopedBounds(rule: PersonRule): ScopedBounds {
  const { bounds, implies } = kindOf(rule);
  return { ...(bounds ?? implies)?.(rule), scope: rule.scope, mendable: isLookedAhead(rule) };
}

function personOf(
  context: Context,
  subject: Bound,
  rules: readonly PersonRule[],
  { filling, id, profile, term }: Pick<Person, "filling" | "id" | "profile" | "term">,
): Person {
  const { grid } = context;
  const { row, candidate, open, byClock, share } = subject;
  const daily: DailyTerm[] = [];
  const weekly: WeeklyTerm[] = [];
  let freeDayCost = 0;
  for (const rule of rules) {
    const kind = kindOf(rule);
    const plan = limitUnderHeader(rule, kind.fast(rule, context, subject), grid);
    const weight = rule.weight === "hard" ? 1 : rule.weight * share;
    const byHours = !byClock && (kind.byHours?.(rule) ?? false);
    if ("daily" in plan) {
      daily.push({ faults: plan.daily, byHours, weight });
      if (plan.byLessons) daily.push({ faults: plan.byLessons, byHours: false, weight });
      freeDayCost += weight * (plan.onFreeDay ?? 0);
    } else {
      const isSum = "summed" in plan && (plan.per === "cycle" || grid.days === grid.daysPerLimit);
      const sum = isSum && byHours ? plan : null;
      weekly.push({ faults: weeklyOf(plan), freedBy: plan.freedBy ?? 0, byHours, sum, weight });
    }
  }
  const roomMatters = rules.some((rule) => kindOf(rule).dependsOn !== undefined);
  return {
    row,
    candidate,
    byClock,
    open,
    daily,
    freeDayCost,
    weekly,
    filling,
    roomMatters,
    id,
    share,
    profile,
    term,
  };
}

/**
 * Everyone whom a limit binds. People with the same lessons, open hours and limits are merged, and
 * their shares added.
 */
function subjectsOf(context: Context, rows: Rows): Iterable<Bound> {
  const { school, grid } = context;
  const rules = context.rules.filter(isPersonRule);
  const numbers = new Numbering(rules);
  const rulesOf = groupByEach(rules, (rule) => [...rule.teachers, ...rule.groups]);
  const subjects = new Map<string, Bound>();
  const add = (
    as: (Teacher | Group)[],
    closed: Slots,
    own: Omit<Bound, "row" | "rules" | "limits" | "open" | "byClock">,
    ownRow?: number,
  ) => {
    const rules = [...new Set(as.flatMap((whom) => rulesOf.get(whom) ?? []))];
    if (rules.length === 0 || own.lessons.length + own.offers.length === 0) return;
    const row = ownRow ?? rows.rowOf(own.lessons);
    const open = grid.openExcept(closed);
    const limits = `${open} ${rules.map((rule) => numbers.of(rule)).sort()}`;
    const key = `${row} ${own.workload} ${limits}`;
    const alike = subjects.get(key);
    if (alike) alike.share += own.share;
    else subjects.set(key, { ...own, open, byClock: rows.repeating.has(row), row, rules, limits });
  };
  for (const [teacher, items] of groupByEach(school.items, possibleTeachers)) {
    const { own, offers } = Object.groupBy(
      items,
      ({ teachers }) => teachers.includes(teacher) ? "own" : "offers",
    );
    add([teacher], teacher.unavailable, {
      lessons: lessonsOf(own),
      offers: lessonsOf(offers),
      isOffered: offers !== undefined,
      candidate: offers ? context.teacherNumber(teacher) : NONE,
      workload: fixedWorkload(teacher, items),
      share: 1,
    }, rows.offered.get(teacher));
  }
  if (rules.some((rule) => rule.groups.length > 0)) {
    for (const { groups, lessons, unavailable, share } of cohortsOf(school).list) {
      const workload = hoursIn(lessons);
      add([...groups], unavailable, {
        lessons,
        offers: [],
        isOffered: false,
        candidate: NONE,
        workload,
        share,
      });
    }
  }
  return subjects.values();
}
