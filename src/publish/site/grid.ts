/** Sorts lessons into slots and blocks of hours, which the stylesheet then places. */
import { sum } from "../../school/lists.ts";
import type { Entry, Series } from "../../year/lock/lock.ts";
import { attachments } from "../memory.ts";
import type { Publication } from "../publication.ts";
import { gridLesson } from "./lesson-views.ts";
import type { Block, Grid, GridLesson, Slot, Track, Version } from "./views.ts";

/** More lessons at once than this need the whole width of a screen. */
const MOST_IN_A_COLUMN = 8;

interface TrackPlan extends Pick<Track, "label" | "day"> {
  readonly lessons: readonly Series[];
  /** Those of its grid. */
  readonly hours: Grid["hours"];
  /** Whose track it is. Its lessons need not name them again. */
  readonly owner?: Entry;
}

/** What sets a lesson apart on one page, if anything does. */
export type Marks = (
  series: Series,
) => Pick<GridLesson, "changedOn" | "runs" | "choice"> | undefined;

export function trackOf(
  publication: Publication,
  { label, day, lessons, hours, owner }: TrackPlan,
  marks: Marks,
): Track {
  const positions = positionsIn(hours);
  const sorted = lessons
    .filter(({ hour, length }) => positions[hour] >= 0 && positions[hour + length - 1] >= 0)
    .sort((a, b) => compareTimes(a, b) || compareNames(publication, a, b));
  const together: { series: Series; views: GridLesson[] }[] = [];
  for (const series of sorted) {
    const plain = gridLesson(publication, series, owner);
    const marked = marks(series);
    const view = marked ? { ...plain, ...marked } : plain;
    let at = together.length - 1;
    while (at >= 0 && !isSameTime(together[at].series, series)) at--;
    if (at >= 0) together[at].views.push(view);
    else together.push({ series, views: [view] });
  }
  const alone = together.map(({ series, views }) => loneBlock(series, views, hours));
  const overlap = alone.some(({ first }, index) =>
    index > 0 && first < alone[index - 1].first + alone[index - 1].length
  );
  return { label, day, blocks: overlap ? blocksOf(alone.map(({ slots }) => slots[0])) : alone };
}

const knownPositions = new WeakMap<Grid["hours"], number[]>();

/** By the hour's number. */
function positionsIn(hours: Grid["hours"]): number[] {
  return knownPositions.getOrInsertComputed(hours, () => {
    const positions: number[] = [];
    hours.forEach(({ hour }, position) => positions[hour] = position);
    return positions;
  });
}

/** By hour and start, the longest first. */
function compareTimes(a: Series, b: Series): number {
  return a.hour - b.hour ||
    (a.start === b.start ? b.length - a.length : a.start < b.start ? -1 : 1);
}

function isSameTime(a: Series, b: Series): boolean {
  return a.hour === b.hour && a.length === b.length && a.start === b.start && a.end === b.end;
}

const rankings = new WeakMap<Publication, Map<Series, number>>();

/** By the names of groups and subject. Comparing names is slow, so it is done once for the site. */
function compareNames(publication: Publication, a: Series, b: Series): number {
  const ranks = rankings.getOrInsertComputed(publication, ranksOf);
  return (ranks.get(a) as number) - (ranks.get(b) as number);
}

function ranksOf({ lock, directory, language }: Publication): Map<Series, number> {
  const named = lock.lessons.map((series) => {
    const subject = directory.get("subject", series.subject).name;
    return { series, name: `${directory.names("group", series.students)} ${subject}` };
  }).sort((a, b) => compareTimes(a.series, b.series) || language.compare(a.name, b.name));
  return new Map(named.map(({ series }, rank) => [series, rank]));
}

/** By its first lesson. */
const knownBlocks = attachments<GridLesson, { hours: Grid["hours"]; block: Block }>();

/** A block of one slot. Pages with the same lessons in it share it, so it is measured and rendered once. */
function loneBlock(
  { hour, length, start, end }: Series,
  lessons: readonly GridLesson[],
  hours: Grid["hours"],
): Block {
  const known = knownBlocks.get(lessons[0]);
  if (known?.hours === hours && isSameList(known.block.slots[0].lessons, lessons)) {
    return known.block;
  }
  const positions = positionsIn(hours);
  const first = positions[hour];
  const [opening, closing] = [hours[first], hours[positions[hour + length - 1]]];
  const slot = {
    first,
    length,
    label: length > 1 ? `${opening.label}–${closing.label}` : opening.label,
    hasOwnTimes: start !== opening.start || end !== closing.end,
    lessons,
  };
  return knownBlocks.set(lessons[0], { hours, block: { first, length, slots: [slot] } }).block;
}

export function isSameList<T>(a: readonly T[], b: readonly T[]): boolean {
  return a.length === b.length && a.every((own, index) => own === b[index]);
}

export function blocksOf(slots: readonly Slot[]): Block[] {
  const blocks: { first: number; length: number; slots: Slot[] }[] = [];
  for (const slot of slots) {
    const last = blocks.at(-1);
    if (last && slot.first < last.first + last.length) {
      last.length = Math.max(last.length, slot.first + slot.length - last.first);
      last.slots.push(slot);
    } else blocks.push({ first: slot.first, length: slot.length, slots: [slot] });
  }
  return blocks;
}

/** For each slot of a block, those that run as it starts. */
export function overlapsIn({ slots }: Block): Slot[][] {
  return slots.map(({ first: hour }) =>
    slots.filter(({ first, length }) => first <= hour && hour < first + length)
  );
}

export function isCrowded({ grids }: Version): boolean {
  const isFull = (block: Block) =>
    block.slots.length === 1
      ? block.slots[0].lessons.length > MOST_IN_A_COLUMN
      : overlapsIn(block).some((slots) =>
        sum(slots.map(({ lessons }) => lessons.length)) > MOST_IN_A_COLUMN
      );
  return grids.some(({ tracks }) => tracks.some(({ blocks }) => blocks.some(isFull)));
}
