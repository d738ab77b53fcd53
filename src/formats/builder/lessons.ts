/** The lessons of another program, as the content of a `<timetableItem>`. */
import { range, sortedIds } from "../../school/lists.ts";
import type { Span } from "../../school/week.ts";
import type { Attributes, XmlElement } from "../xml/element.ts";
import { idList, type Made } from "./entries.ts";

export interface UnplacedPlan {
  /** By default 1. */
  readonly length?: number;
  /** The weeks of the cycle, from 1; by default all. */
  readonly weeks?: readonly number[];
}

export interface PlacedPlan extends UnplacedPlan {
  readonly origin?: XmlElement;
  /** Within its week, from 1. */
  readonly day: number;
  readonly hour: number;
  readonly rooms?: readonly Made[];
}

export interface ItemPlan {
  readonly origin: XmlElement;
  /** Lessons that have none share a subject named "–". */
  readonly subject?: Made;
  readonly teachers?: readonly Made[];
  readonly groups?: readonly Made[];
  /** The rooms that it may take, beside those where it is placed. */
  readonly rooms?: readonly Made[];
  readonly placed?: readonly PlacedPlan[];
  readonly unplaced?: readonly UnplacedPlan[];
  /** The lengths of the weekly lessons that the solver is to place. */
  readonly lengths?: readonly number[];
  readonly attributes?: Attributes;
  readonly children?: readonly XmlElement[];
}

export function addLessons(
  element: XmlElement,
  plan: ItemPlan,
  weeks: number,
  hasRooms: boolean,
): void {
  const { origin, rooms = [], unplaced = [], lengths: free = [] } = plan;
  const placed = (plan.placed ?? []).toSorted((a, b) => a.day - b.day || a.hour - b.hour);
  const weeksOf = (lesson: UnplacedPlan) => [...new Set(lesson.weeks ?? range(1, weeks))];
  const isWeekly = (lesson: UnplacedPlan) => weeksOf(lesson).length === weeks;
  const lines = (name: string, lesson: UnplacedPlan & Partial<PlacedPlan>) =>
    (isWeekly(lesson) ? [undefined] : weeksOf(lesson)).map((week) =>
      (lesson.origin ?? origin).derive(name, {
        week,
        day: lesson.day,
        hour: lesson.hour,
        length: lesson.length === 1 ? undefined : lesson.length,
        room: idList(lesson.rooms),
      })
    );
  const all: UnplacedPlan[] = [...placed, ...unplaced, ...free.map((length) => ({ length }))];
  const perWeek = all.every(isWeekly);
  const lengths = all.flatMap((lesson) =>
    (perWeek ? [1] : weeksOf(lesson)).map(() => lesson.length ?? 1)
  );
  const used = placed.flatMap((lesson) => lesson.rooms ?? []);
  const isFinished = placed.length + unplaced.length > 0;
  const attributes = {
    ...lengths.every((length) => length === 1)
      ? { lessons: lengths.length }
      : { lengths: lengths.join("+") },
    per: perWeek ? undefined : "cycle",
    room: idList([...rooms, ...used]) ?? (isFinished && hasRooms ? "none" : undefined),
    ...plan.attributes,
  };
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) element.attributes.set(name, `${value}`);
  }
  element.children = [
    ...placed.flatMap((lesson) => lines("placed", lesson)),
    ...unplaced.flatMap((lesson) => lines("unplaced", lesson)),
    ...plan.children ?? [],
    ...element.children,
  ];
}

/** Joins hours that follow each other, in the same weeks and rooms, into lessons of up to `most`. */
export function joinHours(hours: readonly PlacedPlan[], most = Infinity): PlacedPlan[] {
  const keyOf = ({ day, weeks, rooms = [] }: PlacedPlan) =>
    JSON.stringify([day, weeks, sortedIds(rooms)]);
  return [...Map.groupBy(hours, keyOf).values()].flatMap((alike) => {
    const joined: (PlacedPlan & { length: number })[] = [];
    for (const next of alike.sort((a, b) => a.hour - b.hour)) {
      const { length = 1 } = next;
      const open = joined.find((own) =>
        own.hour + own.length === next.hour && own.length + length <= most
      );
      if (open) open.length += length;
      else joined.push({ ...next, length });
    }
    return joined;
  });
}

/**
 * Joins single hours into lessons of up to `most`, but not where the clock runs backwards or across
 * a break of more than `longestBreak` minutes.
 */
export function joinByClock(
  hours: readonly PlacedPlan[],
  spanAt: (day: number, hour: number) => Span | undefined,
  { most = Infinity, longestBreak = Infinity },
): PlacedPlan[] {
  const firstOfRun = ({ day, hour }: PlacedPlan) => {
    for (let first = hour; first > 0; first--) {
      const [before, own] = [spanAt(day, first - 1), spanAt(day, first)];
      const pause = before && own ? own.start - before.end : 0;
      if (pause < 0 || pause > longestBreak) return first;
    }
    return 0;
  };
  return [...Map.groupBy(hours, firstOfRun).values()].flatMap((run) => joinHours(run, most));
}
