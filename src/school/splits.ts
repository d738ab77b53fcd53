/** Items whose hours the solver splits into lessons. */
import type { Item, Lesson, Split } from "./entities.ts";
import { totalLength } from "./lessons.ts";
import { sum } from "./lists.ts";

export interface SplitLimits {
  readonly hours: number;
  readonly shortest: number;
  readonly longest: number;
  readonly mostLessons?: number;
}

/** Every way to split the hours, as lengths that never rise. Those with long lessons come first. */
export function* waysToSplit(
  { hours, shortest, longest, mostLessons = hours }: SplitLimits,
): Generator<number[]> {
  if (hours === 0) return yield [];
  // Without this test, limits that allow no way could take very long to say so.
  const fewest = Math.ceil(hours / longest);
  if (fewest > mostLessons || fewest * shortest > hours) return;
  for (let first = Math.min(hours, longest); first >= shortest; first--) {
    const rest = { hours: hours - first, shortest, longest: first, mostLessons: mostLessons - 1 };
    for (const way of waysToSplit(rest)) yield [first, ...way];
  }
}

export function countOf(length: number, way: readonly number[]): number {
  return way.filter((own) => own === length).length;
}

/** The lengths of enough lessons for any of the ways, longest first. */
export function lengthsForAll(ways: readonly (readonly number[])[]): number[] {
  return [...new Set(ways.flat())].sort((a, b) => b - a).flatMap((length) =>
    new Array<number>(Math.max(...ways.map((way) => countOf(length, way)))).fill(length)
  );
}

/** The ways in which an item can have these of its lessons: a fixed item has just the one. */
export function waysOf(lessons: readonly Lesson[]): readonly (readonly number[])[] {
  return lessons[0].item.split?.ways ?? [lessons.map(({ length }) => length).sort((a, b) => b - a)];
}

/** The fewest and the most lessons that these items can have between them. */
export function lessonCounts(items: readonly Item[]): { least: number; most: number } {
  const total = (pick: (...counts: number[]) => number) =>
    sum(
      items.map(({ split, lessons }) =>
        split ? pick(...split.ways.map(({ length }) => length)) * split.weeks : lessons.length
      ),
    );
  return { least: total(Math.min), most: total(Math.max) };
}

/**
 * Those of `lessons` that the school has, given the ones that are placed. An item with a split has
 * the first of its ways that keeps the most placed hours. Of too many, the earlier in the list stay.
 */
export function decidedLessons(
  lessons: readonly Lesson[],
  placed: readonly { readonly lesson: Lesson }[],
): readonly Lesson[] {
  const open = new Set(lessons.flatMap(({ item }) => item.split ? [item] : []));
  if (open.size === 0) return lessons;
  const placedOf = Map.groupBy(placed.map(({ lesson }) => lesson), ({ item }) => item);
  const chosen = new Set(
    [...open].flatMap((item) => lessonsAround(item, placedOf.get(item) ?? [])),
  );
  return lessons.filter((lesson) => !lesson.item.split || chosen.has(lesson));
}

function lessonsAround({ split, lessons }: Item, placed: readonly Lesson[]): Lesson[] {
  const { ways, weeks } = split as Split;
  const inFirstWeek = ({ number }: Lesson) => lessons[(number - 1) % (lessons.length / weeks)];
  const kept = [...new Set(placed.map(inFirstWeek))];
  const take = (way: readonly number[], from: readonly Lesson[]) =>
    [...Map.groupBy(from, ({ length }) => length)]
      .flatMap(([length, own]) => own.slice(0, countOf(length, way)));
  const hours = ways.map((way) => totalLength(take(way, kept)));
  const way = ways[hours.indexOf(Math.max(...hours))];
  const chosen = new Set(take(way, [...new Set([...kept, ...lessons.map(inFirstWeek)])]));
  return lessons.filter((lesson) => chosen.has(inFirstWeek(lesson)));
}

/** Those of `lessons` that a timetable still has to place. */
export function missingLessons(
  lessons: readonly Lesson[],
  placed: readonly { readonly lesson: Lesson }[],
): Lesson[] {
  const have = new Set(placed.map(({ lesson }) => lesson));
  return decidedLessons(lessons, placed).filter((lesson) => !have.has(lesson));
}

/** Without the lessons that no way to split their item has room for. */
export function withinSplits<T extends { readonly lesson: Lesson }>(placed: readonly T[]): T[] {
  const kept = new Set(decidedLessons(placed.map(({ lesson }) => lesson), placed));
  return placed.filter(({ lesson }) => kept.has(lesson));
}
