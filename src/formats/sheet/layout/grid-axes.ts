/** Finds a grid by the weekdays along one of its edges. */
import { weekdayOf } from "../../../school/dates.ts";
import type { Sheet, SheetCell } from "../../table/sheet.ts";
import { dayAndHourIn, looksLikeDay, numberedDay, weekdaysIn } from "../cells/days.ts";
import { blocks } from "./grid-blocks.ts";
import { type DayCell, type GridAxes, View } from "./grid-view.ts";
import { dayGrid, wideGrid } from "./grid-wide.ts";

/** `day` is that of the whole sheet, if it has one. */
export function findGrid(sheet: Sheet, day?: string): GridAxes | undefined {
  const known = new Map<string, boolean>();
  const isDay = ({ text, date }: SheetCell) =>
    !!date || known.getOrInsertComputed(text, looksLikeDay);
  for (const isTransposed of [false, true]) {
    const view = new View(sheet, isTransposed);
    // Days that are merged over two lines, or have their dates beneath, count once.
    const heads = view.numbers.flatMap((line) => {
      const days = daysAlong(view, line, isDay);
      return days ? [{ line, days }] : [];
    }).filter(({ line }, index, all) => all[index - 1]?.line !== line - 1);
    const grids = heads.flatMap(({ line, days }, index) => {
      const end = heads[index + 1]?.line ?? Infinity;
      const body = view.numbers.filter((own) => own > line && own < end);
      return wideGrid(view, line, days, body) ?? blocks(view, line, days, body);
    });
    const entries = grids.flatMap(({ entries }) => entries);
    if (entries.length > 0) return { ...grids[0], entries };
  }
  if (!day) return undefined;
  return dayGrid(new View(sheet, false), day) ?? dayGrid(new View(sheet, true), day);
}

/** The days in a line, if it mostly names days and they follow each other. */
function daysAlong(
  view: View,
  line: number,
  isDay: (cell: SheetCell) => boolean,
): DayCell[] | undefined {
  const filled = view.lines.get(line) ?? [];
  const cells = filled.filter(isDay);
  if (cells.length < 2 || 2 * cells.length < filled.length) return undefined;
  const nameOf = ({ text }: SheetCell) => dayAndHourIn(text)?.day ?? text;
  const names = [...new Set(cells.filter(({ date }) => !date).map(nameOf))];
  const numbers = names.every(numberedDay)
    ? names.map(numberedDay)
    : weekdaysIn(names)?.map(({ weekday }) => weekday);
  if (!numbers) return undefined;
  const days = cells.map((cell) => ({
    cell,
    place: view.placeOf(cell),
    weekday: cell.date ? weekdayOf(cell.date) : numbers[names.indexOf(nameOf(cell))] ?? 0,
  }));
  const steps = days.slice(1).map(({ weekday }, index) => (weekday - days[index].weekday + 7) % 7)
    .filter(Boolean);
  const inOrder = Math.max(...[1, 6].map((step) => steps.filter((own) => own === step).length));
  // Subjects' codes such as MA and DI are short weekdays too.
  const least = names.every(({ length }) => length > 2) ? 1 : 2;
  return inOrder >= least && 2 * inOrder >= steps.length ? days : undefined;
}
