/** What the proofs need to know of lessons whose hours have different clock times. */
import { timesOf } from "../school/bells.ts";
import { sum } from "../school/lists.ts";
import type { Lesson } from "../school/school.ts";
import { dayOf, hourOf, type Slot, type Span } from "../school/week.ts";
import type { Facts } from "./facts.ts";

interface Weighed extends Span {
  readonly weight: number;
}

/** The most that spans can weigh together if no two overlap: weighted interval scheduling. */
function heaviest(spans: readonly Weighed[]): number {
  const best = [{ end: 0, weight: 0 }];
  for (const { start, end, weight } of spans.toSorted((a, b) => a.end - b.end)) {
    const total = weight + (best.findLast((earlier) => earlier.end <= start)?.weight ?? 0);
    if (total > best[best.length - 1].weight) best.push({ end, weight: total });
  }
  return best[best.length - 1].weight;
}

/** By slot, how many of these lessons one person or room could take one after another in it. */
export function turnsIn(lessons: readonly Lesson[], facts: Facts): (slot: Slot) => number {
  if (!facts.clockMattersAmong(lessons)) return () => 1;
  const alike = new Map(lessons.map((lesson) => [facts.task(lesson).timing, lesson.item.groups]));
  const known = new Map<Slot, number>();
  return (slot) =>
    known.getOrInsertComputed(slot, () =>
      heaviest([...alike.values()].map((groups) => ({
        ...timesOf(facts.school.week, {
          day: dayOf(slot),
          hour: hourOf(slot),
          length: 1,
          students: groups.map(({ id }) => id),
        }),
        weight: 1,
      }))));
}

/** The most hours of these lessons that the clock lets one person or room take. */
export function hoursByClock(lessons: readonly Lesson[], facts: Facts): number {
  if (!facts.clockMattersAmong(lessons)) return Infinity;
  const places = new Map<string, Weighed & { day: number }>();
  for (const { timing, starts, length } of lessons.map((lesson) => facts.task(lesson))) {
    if (!timing) continue;
    for (const time of starts) {
      const [day, start, end] = [facts.grid.day(time), timing.start[time], timing.end[time]];
      places.set(`${day} ${start} ${end} ${length}`, { day, start, end, weight: length });
    }
  }
  return sum([...Map.groupBy(places.values(), ({ day }) => day).values()].map(heaviest));
}
