/** The kinds of students whose days the limits on students are counted for. */
import { lineage } from "./collision.ts";
import { groupByEach, sum } from "./lists.ts";
import { isPersonRule } from "./rule.ts";
import type { Group, Lesson, School } from "./school.ts";
import type { Slots } from "./week.ts";

/** Students who have the same lessons and are bound by the same rules. */
interface Cohort {
  /** Their groups, less those that no lesson, rule or closed hour concerns. */
  readonly groups: ReadonlySet<Group>;
  readonly lessons: readonly Lesson[];
  readonly unavailable: Slots;
  /** What it weighs in soft rules: about 1 for an undivided class, and a part of that in a split. */
  readonly share: number;
}

interface Cohorts {
  readonly list: readonly Cohort[];
  /** Groups with too many combinations of layouts to list, for which `list` holds a sample. */
  readonly sampled: readonly Group[];
  /** Those of them that a hard rule needs in full. A school that has any cannot be checked. */
  readonly crowded: readonly Group[];
}

/** Soft rules lose little on a sample, and every cohort slows each move of its lessons. */
const SOFT_COMBINATIONS = 32;
/** A hard rule must see every combination, so past this a school has to list its students. */
export const MOST_COMBINATIONS = 5000;

type Membership = readonly Group[];

const cohortsBySchool = new WeakMap<School, Cohorts>();

/**
 * The students of the roster, merged; where it has nobody in a group, every way to take one group
 * from each layout. Where those are many, a sample stands for the ones that no hard rule binds.
 */
export function cohortsOf(school: School): Cohorts {
  return cohortsBySchool.getOrInsertComputed(school, findCohorts);
}

function findCohorts(school: School): Cohorts {
  const courses = school.groups.filter((group) => group.members);
  const relevant = relevantGroups(school);
  const enrolled = new Set(school.students.flatMap((student) => [...student.groups]));
  const bound = hardBoundGroups(school);
  const sampled = new Set<Group>();
  const crowded = new Set<Group>();
  const layoutsOf = (group: Group) =>
    group.layouts.filter((layout) => layout.groups.some((child) => relevant.has(child)));

  /** Takes one row from each layout. Past `most` ways it notes the group, and takes a sample. */
  function combine(group: Group, layouts: Membership[][], most: number, noted: Set<Group>) {
    const total = layouts.reduce((product, rows) => product * rows.length, 1);
    const longest = Math.max(0, ...layouts.map(({ length }) => length));
    const fits = total <= Math.max(most, longest);
    if (!fits) noted.add(group);
    const rows = fits ? product(layouts) : sample(layouts, Math.max(SOFT_COMBINATIONS, longest));
    return relevant.has(group) ? rows.map((row) => [group, ...row]) : rows;
  }

  function combinations(group: Group, most: number, noted: Set<Group>): Membership[] {
    const layouts = layoutsOf(group).map(({ groups }) =>
      groups.flatMap((child) => combinations(child, most, noted))
    );
    return combine(group, layouts, most, noted);
  }

  /** Every combination under this group that holds a bound group, some of them more than once. */
  function boundCombinations(group: Group): Membership[] {
    const all = (own: Group) => combinations(own, MOST_COMBINATIONS, crowded);
    if (bound.has(group)) return all(group);
    const layouts = layoutsOf(group);
    return layouts.flatMap((layout) => {
      const rows = layout.groups.flatMap(boundCombinations);
      if (rows.length === 0) return [];
      const choices = layouts.map((other) => other === layout ? rows : other.groups.flatMap(all));
      return combine(group, choices, MOST_COMBINATIONS, crowded);
    });
  }

  const soft = combinations(school.topGroup, SOFT_COMBINATIONS, sampled);
  const rows = sampled.size === 0 ? soft : [
    ...boundCombinations(school.topGroup),
    ...soft.filter((row) => !row.some((group) => bound.has(group))),
  ];
  const supposed = rows
    .filter((row) => enrolled.size === 0 || row.some((group) => !enrolled.has(group)))
    .map((row) => [...row, ...courses.filter((c) => c.members?.some((m) => row.includes(m)))]);
  const real = school.students.map(({ groups }) => [...groups].filter((g) => relevant.has(g)));
  const staysSampled = (group: Group) =>
    crowded.has(group) || !lineage(group).some((above) => bound.has(above));
  return {
    list: merge(school, [...real, ...supposed]),
    sampled: [...sampled].filter((group) => !enrolled.has(group) && staysSampled(group)),
    crowded: [...crowded].filter((group) => !enrolled.has(group)),
  };
}

/** The groups that hard rules name; for a course, the groups that take it whole. */
function hardBoundGroups(school: School): Set<Group> {
  const rules = school.rules.filter(isPersonRule).filter(({ weight }) => weight === "hard");
  return new Set(rules.flatMap(({ groups }) => groups).flatMap((group) => group.members ?? group));
}

/** Groups that make a difference to a student's week, with their ancestors. */
function relevantGroups(school: School): Set<Group> {
  const direct = new Set([
    school.topGroup,
    ...school.items.flatMap((item) => item.groups),
    ...school.rules.flatMap((rule) => isPersonRule(rule) ? rule.groups : []),
    ...school.groups.filter((group) => group.unavailable.size > 0),
  ]);
  return new Set([...direct].flatMap((group) => [group, ...group.members ?? []]).flatMap(lineage));
}

function product(layouts: readonly Membership[][]): Membership[] {
  return layouts.reduce<Membership[]>(
    (rows, layout) => rows.flatMap((row) => layout.map((choice) => [...row, ...choice])),
    [[]],
  );
}

/** Each pass through a layout starts elsewhere, so that its groups meet different partners. */
function sample(layouts: readonly Membership[][], count: number): Membership[] {
  return Array.from({ length: count }, (_, row) =>
    layouts.flatMap((rows, layout) => {
      const pass = Math.floor(row / rows.length);
      const shift = Math.imul((pass + 1) * (layout + 1) + layout * 97, 0x9e3779b1) >>> 16;
      return rows[(row + shift) % rows.length];
    }));
}

function merge(school: School, memberships: readonly Membership[]): Cohort[] {
  const position = new Map(school.groups.map((group, index) => [group, index]));
  const distinct = new Map(
    memberships.map((groups) => [groups.map((g) => position.get(g)).sort().join(), groups]),
  );
  const attended = groupByEach(school.lessons, ({ item }) => item.groups);
  const attending = [...distinct.values()]
    .map((groups) => ({
      groups,
      lessons: [...new Set(groups.flatMap((group) => attended.get(group) ?? []))],
    }))
    .filter(({ lessons }) => lessons.length > 0);
  const audience = groupByEach(attending, ({ lessons }) => lessons);
  return attending.map(({ groups, lessons }) => ({
    groups: new Set(groups),
    lessons,
    unavailable: new Set(groups.flatMap((group) => [...group.unavailable])),
    share: school.settings.fullShares
      ? 1
      : lessons.length / sum(lessons.map((lesson) => audience.get(lesson)?.length ?? 0)),
  }));
}
