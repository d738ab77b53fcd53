/** Which choices of groups each class is offered, and the lock's record of earlier offers. */
import type { Problems } from "../../diagnostics/problems.ts";
import { classesOf } from "../../school/classes.ts";
import { lineage } from "../../school/collision.ts";
import { byText } from "../../school/lists.ts";
import type { Group, Layout, School } from "../../school/school.ts";
import { namesOf } from "../../school/words.ts";
import { anyOfGroups, candidateFinder } from "../lock/audience.ts";
import type { Directory } from "../lock/directory.ts";
import type { ChoiceTree, Lock } from "../lock/lock.ts";
import { codeOf, countOf, groupsIn, partsHolding } from "./choices.ts";

/** What a class's page offers. */
export interface Offer {
  readonly tree: ChoiceTree;
  /** Where there are too many combinations: the sets of groups that each have a feed instead. */
  readonly parts?: string[][];
}

/** By class. A class in which there is nothing to pick has none. */
export function offersOf(
  school: School,
  lock: Lock,
  directory: Directory,
  mostCombinations = school.settings.site.combinationFeeds,
): Map<string, Offer> {
  const sittings = [...lock.lessons, ...lock.dayChanges.flatMap(({ after }) => after ?? [])];
  const named = new Set(sittings.flatMap(({ students }) => students));
  const taught = new Set(
    [...named].flatMap((id) => [id, ...directory.get("group", id).members ?? []]),
  );
  const byId = byText(({ id }: { id: string }) => id);
  const treeOf = (layouts: readonly Layout[]): ChoiceTree =>
    layouts.toSorted(byId).map(({ groups }) =>
      groups.toSorted(byId).map((
        group,
      ): ChoiceTree[number][number] => [group.id, treeOf(group.layouts)])
    ).filter((layout) => layout.some(([id, below]) => taught.has(id) || below.length > 0));
  const sittingsOf = candidateFinder(sittings, (sitting) => [sitting]);
  const enrolled = enrolledCourses(school);
  const offers = new Map<string, Offer>();
  for (const group of classesOf(school)) {
    const path = lineage(group);
    const layouts = path.flatMap((above, depth) =>
      above.layouts.filter((layout) => layout !== path[depth + 1]?.layout)
    );
    const courses = [...enrolled.get(group) ?? []].filter(({ id }) => named.has(id)).sort(byId);
    const tree: ChoiceTree = [
      ...treeOf(layouts),
      ...courses.map(({ id }): ChoiceTree[number] => [[id, []]]),
    ];
    if (tree.length === 0) continue;
    const groups = groupsIn(tree);
    const sets = () =>
      distinct([
        ...groups.map((id) => [id]),
        ...sittingsOf([anyOfGroups(directory.attended(groups))])
          .flatMap(partsHolding(group.id, groups, directory)),
      ]);
    offers.set(group.id, {
      tree,
      parts: countOf(tree) > mostCombinations ? sets() : undefined,
    });
  }
  return offers;
}

/** For each group, the courses that some of its students take on their own, and not with a group. */
function enrolledCourses(school: School): Map<Group, Set<Group>> {
  const courses = new Map(school.groups.map((group) => [group, new Set<Group>()]));
  for (const { groups } of school.students) {
    for (const course of groups) {
      if (!course.members || course.members.some((member) => groups.has(member))) continue;
      for (const group of groups) courses.get(group)?.add(course);
    }
  }
  return courses;
}

function distinct<T>(list: readonly T[]): T[] {
  return [...new Set(list.map((entry) => JSON.stringify(entry)))].sort().map((text) =>
    JSON.parse(text)
  );
}

/** Someone may have subscribed to any feed that was ever offered, so the lock keeps every offer. */
export function rememberOffers(
  earlier: Lock["choices"],
  offers: ReadonlyMap<string, Offer>,
): Lock["choices"] {
  const current = [...offers].map(([id, { tree, parts }]) =>
    parts ? { class: id, parts } : { class: id, tree }
  );
  return distinct([...earlier, ...current]);
}

/** No feed that a student picked earlier holds the lessons of a new layout, course or shared part. */
export function warnOfNewChoices(
  earlier: Lock["choices"],
  offers: ReadonlyMap<string, Offer>,
  directory: Directory,
  problems: Problems,
): void {
  const byClass = Map.groupBy(earlier, (choice) => choice.class);
  const layoutsIn = (tree: ChoiceTree): string[][] =>
    tree.flatMap((
      layout,
    ) => [layout.map(([id]) => id), ...layout.flatMap(([, b]) => layoutsIn(b))]);
  const classes = [...offers].filter(([id, { tree, parts = [] }]) => {
    const own = byClass.get(id);
    if (!own) return false;
    const sets = own.flatMap((choice) => choice.parts ?? []);
    const offered = new Set([...sets.flat(), ...own.flatMap(({ tree = [] }) => groupsIn(tree))]);
    const codes = new Set(sets.map(codeOf));
    return layoutsIn(tree).some((layout) => !layout.some((group) => offered.has(group))) ||
      (sets.length > 0 && parts.some((part) => part.length > 1 && !codes.has(codeOf(part))));
  }).map(([id]) => directory.get("group", id));
  if (classes.length === 0) return;
  problems.warn(
    undefined,
    `In ${
      namesOf(classes)
    }, calendars that students picked earlier lack the lessons of new groups.`,
    "Ask those students to pick their groups and subscribe again. Calendars from the roster need nothing.",
  );
}
