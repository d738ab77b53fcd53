import { hoursIn, lessonsOf } from "./lessons.ts";
import { groupByEach, sum } from "./lists.ts";
import type { Group, Item, Layout, School } from "./school.ts";

const classesBySchool = new WeakMap<School, Group[]>();

/**
 * The groups that people think of as classes. Unless the file says, the search goes down the tree
 * for as long as most of a student's hours belong to one part of a layout alone.
 */
export function classesOf(school: School): Group[] {
  return [...classesBySchool.getOrInsertComputed(school, findClasses)];
}

function findClasses(school: School): Group[] {
  const marked = school.groups.filter(({ isClass }) => isClass);
  if (marked.length > 0) return marked;
  const itemsOf = groupByEach(school.items, (item) => item.groups);
  const itemsBelow = (group: Group): Item[] => [
    ...itemsOf.get(group) ?? [],
    ...group.layouts.flatMap(({ groups }) => groups.flatMap(itemsBelow)),
  ];
  /** The hours of its busiest student. */
  const hoursOf = (group: Group, counts: (item: Item) => boolean = () => true): number =>
    hoursIn(lessonsOf(itemsOf.get(group)?.filter(counts))) +
    sum(
      group.layouts.map(({ groups }) =>
        Math.max(0, ...groups.map((part) => hoursOf(part, counts)))
      ),
    );
  /** The most hours that one of its groups has without any of the others. */
  const hoursApart = ({ groups }: Layout): number => {
    const takers = Map.groupBy(
      groups.flatMap((part) => [...new Set(itemsBelow(part))]),
      (item) => item,
    );
    return Math.max(
      0,
      ...groups.map((part) => hoursOf(part, (item) => takers.get(item)?.length === 1)),
    );
  };
  const find = (group: Group): Group[] => {
    const [main] = group.layouts.toSorted((a, b) => hoursApart(b) - hoursApart(a));
    const isContainer = group.isClass === false ||
      (group === school.topGroup && group.layouts.length === 1 && !itemsOf.has(group));
    if (main && (isContainer || 2 * hoursApart(main) > hoursOf(group))) {
      return main.groups.flatMap(find);
    }
    return group.isClass === false ? [] : [group];
  };
  return find(school.topGroup);
}
