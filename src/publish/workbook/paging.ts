/** Puts as many of a sheet's grids or days on each printed page as fit whole. */
import { range, sum } from "../../school/lists.ts";
import { scaleToFit, type Sheet } from "./sheet.ts";

/** `starts` are the rows and columns before which a page may end. The fewest pages win, then the largest type. */
export function pagingOf(
  { widths, heights, frozen }: Pick<Sheet, "widths" | "heights" | "frozen">,
  starts: { readonly rows: readonly number[]; readonly columns: readonly number[] },
  { most, least }: { readonly most: number; readonly least: number },
): Sheet["paging"] {
  const smaller = range(Math.ceil(100 * least), Math.floor(100 * most)).map((own) => own / 100);
  const pagings = [most, ...smaller.reverse()].map((scale) => ({
    scale,
    rowBreaks: breaksIn(heights, frozen.rows, starts.rows, (own) => scaleToFit([], [own]) >= scale),
    columnBreaks: breaksIn(
      widths,
      frozen.columns,
      starts.columns,
      (own) => scaleToFit([own], []) >= scale,
    ),
  }));
  const pages = ({ rowBreaks, columnBreaks }: typeof pagings[number]) =>
    (rowBreaks.length + 1) * (columnBreaks.length + 1);
  return pagings.reduce((best, own) => pages(own) < pages(best) ? own : best);
}

/** The first `repeated` rows or columns stand on every page. */
function breaksIn(
  sizes: readonly number[],
  repeated: number,
  starts: readonly number[],
  fits: (size: number) => boolean,
): number[] {
  const breaks: number[] = [];
  starts.forEach((start, index) => {
    const onPage = sizes.slice(breaks.at(-1) ?? repeated, starts[index + 1]);
    if (!fits(sum(sizes.slice(0, repeated)) + sum(onPage))) breaks.push(start);
  });
  return breaks;
}
