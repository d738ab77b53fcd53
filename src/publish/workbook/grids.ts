/** The week of one class or teacher, and the whole school on one sheet. */
import { sum } from "../../school/lists.ts";
import type { Words } from "../language.ts";
import type { Grid, Version } from "../site/views.ts";
import { lessonCells } from "./lesson-cells.ts";
import { pagingOf } from "./paging.ts";
import {
  BOXED,
  type Cell,
  HEADING,
  heightsOf,
  LABEL,
  type Row,
  scaleToFit,
  type Sheet,
  SUBTITLE,
  TALLEST_ROW,
  TITLE,
  widthOf,
} from "./sheet.ts";

const LEAST_HEIGHT = 32;
const HOUR_WIDTH = 13;
const DAY_WIDTHS = [22, 25, 28, 36, 48, 64, 90, 130, 200];
const SCHOOL_WIDTHS = [12, 16, 20, 28, 40, 60, 100];
const SCHOOL_TYPE = { ...BOXED, size: 9 };
/** At a smaller scale the whole school's type would be under 6 pt. */
const LEAST_SCALE = 0.67;
/** A week is shrunk no further to share its page with another. */
const LEAST_SHARING_SCALE = 0.75;

/** Each week of a cycle, and each timetable of a year with several, is a grid. No page break cuts one. */
export function weekSheet(name: string, versions: readonly Version[], words: Words): Sheet {
  const title: Row = [{ value: name, style: TITLE }];
  const parts = versions.flatMap(({ heading, grids }) =>
    grids.map((grid): Row[] => [
      ...heading ? [[{ value: heading, style: SUBTITLE }]] : [],
      ...weekRows(grid, words),
    ])
  ).map((part, index) => index > 0 ? [[], ...part] : part);
  const rows = [title, ...parts.flat()];
  const starts = parts.map((_, index) => 1 + sum(parts.slice(0, index).map((own) => own.length)));
  const days = versions[0].grids[0].tracks.length;
  const layouts = DAY_WIDTHS.map((width) => {
    const widths = [HOUR_WIDTH, ...new Array<number>(days).fill(width)];
    const heights = heightsOf(rows, widths, LEAST_HEIGHT);
    const scales = starts.map((start, index) =>
      scaleToFit(widths, [heights[0], ...heights.slice(start, starts[index + 1])])
    );
    return { widths, heights, scale: Math.min(...scales) };
  });
  const whole = layouts.filter(({ heights }) => !heights.includes(TALLEST_ROW));
  const [{ widths, heights, scale } = layouts[layouts.length - 1]] = whole.sort((a, b) =>
    b.scale - a.scale
  );
  // The days of the first grid would mislead above a second.
  const frozen = { rows: parts.length > 1 ? 1 : 2, columns: 1 };
  const sheet = { name, rows, widths, heights, frozen };
  const scales = { most: scale, least: LEAST_SHARING_SCALE };
  return { ...sheet, paging: pagingOf(sheet, { rows: starts.slice(1), columns: [] }, scales) };
}

function weekRows({ hours, tracks }: Grid, words: Words): Row[] {
  const columns = tracks.map((track) => lessonCells(track, hours, "down", BOXED, words.comma));
  return [
    [words.hour, ...tracks.map(({ label }) => label.name)].map((value) => ({
      value,
      style: HEADING,
    })),
    ...hours.map((hour, index) => [hourCell(hour), ...columns.map((cells) => cells[index])]),
  ];
}

function hourCell({ label, start, end }: Grid["hours"][number]): Cell {
  const times = start && end ? [{ text: `\n${start}–${end}` }] : [];
  return { value: [{ text: label, bold: true }, ...times], style: LABEL };
}

/** A row for each class, and the days side by side. No page break cuts a day. */
export function schoolSheet(versions: readonly Version[], words: Words): Sheet {
  const days = versions[0].grids;
  const hours = days[0].hours.length;
  const inDays = (cellsOf: (day: Grid, index: number) => Cell[]) =>
    days.flatMap((day, index) =>
      cellsOf(day, index).map((cell, hour) =>
        hour > 0 ? cell : { ...cell, style: { ...cell.style, opens: true } }
      )
    );
  const rows: Row[] = [
    [
      { value: words.day, style: HEADING },
      ...inDays(({ title = "", hours: own }) =>
        own.map((_, hour) => ({
          ...hour > 0 ? { value: "" } : { value: title, across: hours },
          style: { ...HEADING, centred: false },
        }))
      ),
    ],
    [{ value: words.hour, style: LABEL }, ...inDays((day) => day.hours.map(hourCell))],
  ];
  const starts = versions.map(({ heading, grids }) => {
    const start = rows.length;
    if (heading) rows.push([{ value: heading, style: { ...LABEL, bold: true } }]);
    grids[0].tracks.forEach(({ label }, index) =>
      rows.push([
        { value: label.name, style: { ...LABEL, bold: true } },
        ...inDays(({ hours }, day) =>
          lessonCells(grids[day].tracks[index], hours, "across", SCHOOL_TYPE, words.comma)
        ),
      ])
    );
    return start;
  });
  const names = days[0].tracks.map(({ label }) => widthOf(label.name) + 3);
  const first = Math.min(24, Math.max(versions.length > 1 ? 20 : 10, ...names));
  const widthsAt = (
    width: number,
  ) => [first, ...new Array<number>(days.length * hours).fill(width)];
  const isRoomy = (width: number) =>
    Math.max(...heightsOf(rows, widthsAt(width))) <= Math.min(TALLEST_ROW - 1, 8 * width);
  const widths = widthsAt(SCHOOL_WIDTHS.find(isRoomy) ?? Math.max(...SCHOOL_WIDTHS));
  const sheet = {
    name: words.wholeSchool,
    rows,
    widths,
    heights: heightsOf(rows, widths, LEAST_HEIGHT),
    frozen: { rows: 2, columns: 1 },
  };
  const columns = days.slice(1).map((_, index) => 1 + (index + 1) * hours);
  const most = Math.max(LEAST_SCALE, scaleToFit(widths.slice(0, 1 + hours), [1]));
  const paging = pagingOf(sheet, { rows: starts.slice(1), columns }, { most, least: LEAST_SCALE });
  return { ...sheet, paging };
}
