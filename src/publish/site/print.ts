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
  const blocks = tracks.map(({ blocks }) => blocks.map((block) => BlockMeasure.of(block, kind)));
  if (kind === "day") {
    return (width) =>
      LABELS.height + sum(tracks.map(({ label }, index) => {
        const heights = blocks[index].map((own) => own.at((width - LABELS.day) / hours.length)[0]);
        return PADDING.down + Math.max(textHeight([label.name], LABELS.day), ...heights);
      }));
  }
  const least = hours.map(({ label }) => textHeight([label, "8:00–8:45"], LABELS.week));
  return (width) => {
    const heights = [...least];
    for (const track of blocks) {
      for (const measure of track) {
        const { first } = measure.block;
        const own = measure.at((width - LABELS.week) / tracks.length);
        for (let hour = 0; hour < own.length; hour++) {
          heights[first + hour] = Math.max(heights[first + hour], own[hour]);
        }
      }
    }
    return LABELS.height + sum(heights);
  };
}

/** Many pages share a block, and try the same few widths for it. */
class BlockMeasure {
  static readonly #known = attachments<Block, BlockMeasure>();
  readonly #lanes: number;
  readonly #slots: readonly Measure[];
  readonly #widths: number[] = [];
  readonly #heights: number[][] = [];

  static of(block: Block, kind: Grid["kind"]): BlockMeasure {
    const known = this.#known.get(block);
    return known?.kind === kind ? known : this.#known.set(block, new BlockMeasure(block, kind));
  }

  private constructor(readonly block: Block, private readonly kind: Grid["kind"]) {
    this.#lanes = block.slots.length > 1
      ? Math.max(...overlapsIn(block).map(({ length }) => length))
      : 1;
    this.#slots = block.slots.map((slot) => slotMeasure(slot, block, kind));
  }

  /** In a week, the height of each of its hours in a day of this width. In a day, its one height for hours of this width. */
  at(width: number): readonly number[] {
    const known = this.#widths.indexOf(width);
    if (known >= 0) return this.#heights[known];
    const heights: number[] = [];
    const raise = (at: number, height: number) => heights[at] = Math.max(heights[at] ?? 0, height);
    this.block.slots.forEach(({ first, length }, index) => {
      const measure = this.#slots[index];
      if (this.kind === "day") return raise(0, this.#lanes * measure(width * length));
      const share = measure(width / this.#lanes) / length;
      for (let hour = 0; hour < length; hour++) raise(first - this.block.first + hour, share);
    });
    this.#widths.push(width);
    this.#heights.push(heights);
    return heights;
  }
}

function slotMeasure({ lessons, hasOwnTimes }: Slot, block: Block, kind: Grid["kind"]): Measure {
  const isTight = block.slots.length > 1 || lessons.length > 1;
  const textOf = ({ name, short, href }: Link) =>
    kind === "day" || (isTight && href) ? short : name;
  const namesOf = (links: readonly Link[]) =>
    links.length === 1 ? textOf(links[0]) : links.slice(0, MOST_NAMES).map(textOf).join(", ");
  const texts = lessons.map(({ subject, rooms, groups, teachers, runs }) => [
    textOf(subject),
    namesOf(rooms),
    namesOf(groups),
    namesOf(teachers),
    runs?.text ?? "",
  ]);
  return (width) => {
    const most = kind === "day" ? 1 : Math.max(1, Math.floor(width / LEAST_WIDTH));
    const across = Math.min(texts.length, most);
    const rows: number[] = [];
    texts.forEach((parts, index) => {
      const row = Math.floor(index / across);
      rows[row] = Math.max(rows[row] ?? 0, textHeight(parts, width / across));
    });
    return sum(rows) + (hasOwnTimes ? textHeight(["08:00 –08:45"], width) : 0);
  };
}

/** Parts share a line where they fit whole. One that is longer than a line breaks between words. */
function textHeight(parts: readonly string[], width: number): number {
  const room = Math.max(1, (width - PADDING.across) / LETTER);
  let lines = 0;
  let left = 0;
  for (const part of parts) {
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
