/**
 * Finds the size of type at which a timetable fits one sheet of paper. CSS cannot shrink to fit, and
 * printing must work without a script, so this estimates generously what print.css lays out.
 */
import { sum } from "../../school/lists.ts";
import { attachments } from "../memory.ts";
import { overlapsIn } from "./grid.ts";
import type { Block, Grid, Link, Slot } from "./views.ts";

/** The step of the smallest type of at least 6 pt. */
const SMALLEST = 5;
/** The step after it has the same type, and lists a week day by day: a grid breaks badly between sheets. */
const AS_LIST = SMALLEST + 1;

/** In points, for each step. */
export const PRINT_SIZES = Array.from(
  { length: AS_LIST + 1 },
  (_, step) => +(10.5 * 0.9 ** Math.min(step, SMALLEST)).toFixed(2),
);

/** In points: what both A4 and Letter leave for grids, lying on their side. */
const PAGE = { width: 735, height: 490 };
/** In ems. */
const LETTER = 0.6;
const LINE = 1.2;
const PADDING = { across: 1.2, down: 0.6 };
const LABELS = { week: 8.5, day: 7.5, height: 3.2 };
const LEAST_WIDTH = 7;
/** lesson.eta cuts longer lists short. */
const MOST_NAMES = 10;

/** The weeks of a cycle share one sheet if they can. A day takes as many as it needs. */
export function printStep(grids: readonly Grid[]): number {
  const measures = grids.map(measureOf);
  const largestFitting = (combine: (heights: number[]) => number) =>
    firstStep((size) =>
      size * combine(measures.map((own) => own(PAGE.width / size))) <= PAGE.height
    );
  const apart = () => largestFitting((heights) => Math.max(...heights));
  if (grids[0].kind === "day") return Math.min(apart(), SMALLEST);
  const together = largestFitting(sum);
  return together === AS_LIST && grids.length > 1 ? apart() : together;
}

function firstStep(fits: (size: number) => boolean): number {
  if (fits(PRINT_SIZES[0])) return 0;
  let [tooLarge, step] = [0, AS_LIST];
  while (step - tooLarge > 1) {
    const middle = Math.floor((tooLarge + step) / 2);
    if (fits(PRINT_SIZES[middle])) step = middle;
    else tooLarge = middle;
  }
  return step;
}

/** A height for a width, both in ems. */
type Measure = (width: number) => number;

function measureOf({ kind, hours, tracks }: Grid): Measure {
  const byTrack = tracks.map(({ blocks }) => blocks.flatMap((own) => SlotMeasure.of(own, kind)));
  if (kind === "day") {
    const labels = tracks.map(({ label }) => textHeight([label.name], LABELS.day));
    return (width) => {
      const hourWidth = (width - LABELS.day) / hours.length;
      return LABELS.height + sum(labels.map((least, index) => {
        const heights = byTrack[index].map((own) =>
          own.lanes * own.heightAt(hourWidth * own.slot.length)
        );
        return PADDING.down + Math.max(least, ...heights);
      }));
    };
  }
  const least = hours.map(({ label }) => textHeight([label, "8:00–8:45"], LABELS.week));
  const slots = byTrack.flat();
  return (width) => {
    const heights = least.slice();
    const dayWidth = (width - LABELS.week) / tracks.length;
    for (let index = 0; index < slots.length; index++) {
      const { slot: { first, length }, lanes } = slots[index];
      const share = slots[index].heightAt(dayWidth / lanes) / length;
      for (let hour = first; hour < first + length; hour++) {
        if (share > heights[hour]) heights[hour] = share;
      }
    }
    return LABELS.height + sum(heights);
  };
}

/** Many pages share a block, and try the same few widths for its slots. */
class SlotMeasure {
  static readonly #known = attachments<Block, readonly SlotMeasure[]>();
  /** For each lesson. */
  readonly #texts: readonly string[][];
  /** Each width that was tried, followed by its height. */
  readonly #tried: number[] = [];

  static of(block: Block, kind: Grid["kind"]): readonly SlotMeasure[] {
    const known = this.#known.get(block);
    if (known?.[0].kind === kind) return known;
    const { slots } = block;
    const lanes = slots.length > 1 ? Math.max(...overlapsIn(block).map(({ length }) => length)) : 1;
    return this.#known.set(
      block,
      slots.map((slot) => new SlotMeasure(slot, lanes, kind, slots.length > 1)),
    );
  }

  /** `lanes` is how many slots of its block stand side by side. */
  private constructor(
    readonly slot: Slot,
    readonly lanes: number,
    private readonly kind: Grid["kind"],
    sharesBlock: boolean,
  ) {
    const isTight = sharesBlock || slot.lessons.length > 1;
    const textOf = ({ name, short, href }: Link) =>
      kind === "day" || (isTight && href) ? short : name;
    const namesOf = (links: readonly Link[]) =>
      links.length === 1 ? textOf(links[0]) : links.slice(0, MOST_NAMES).map(textOf).join(", ");
    this.#texts = slot.lessons.map(({ subject, rooms, groups, teachers, runs }) => [
      textOf(subject),
      namesOf(rooms),
      namesOf(groups),
      namesOf(teachers),
      runs?.text ?? "",
    ]);
  }

  heightAt(width: number): number {
    const tried = this.#tried;
    const texts = this.#texts;
    for (let at = 0; at < tried.length; at += 2) if (tried[at] === width) return tried[at + 1];
    const most = this.kind === "day" ? 1 : Math.max(1, Math.floor(width / LEAST_WIDTH));
    const across = Math.min(texts.length, most);
    let height = 0;
    for (let first = 0; first < texts.length; first += across) {
      let tallest = 0;
      for (let at = first; at < first + across && at < texts.length; at++) {
        tallest = Math.max(tallest, textHeight(texts[at], width / across));
      }
      height += tallest;
    }
    if (this.slot.hasOwnTimes) height += textHeight(["08:00 –08:45"], width);
    tried.push(width, height);
    return height;
  }
}

/** Parts share a line where they fit whole. One that is longer than a line breaks between words. */
function textHeight(parts: readonly string[], width: number): number {
  const room = Math.max(1, (width - PADDING.across) / LETTER);
  let lines = 0;
  let left = 0;
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index];
    if (part === "") continue;
    const isLong = part.length > room;
    if (isLong) left = 0;
    for (let start = 0, end = 0; start < part.length; start = end + 1) {
      end = isLong ? part.indexOf(" ", start) : -1;
      if (end < 0) end = part.length;
      const length = end - start;
      if (length > left) {
        lines += Math.ceil(length / room);
        left = Math.ceil(length / room) * room;
      }
      left -= length + 1;
    }
    if (isLong) left = 0;
  }
  return lines * LINE + PADDING.down;
}
