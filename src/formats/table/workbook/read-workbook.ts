/** Reads .xlsx and .ods files. Import it only when there is one: the library is slow to load. */
import * as XLSX from "@e965/xlsx";
import type { Problems } from "../../../diagnostics/problems.ts";
import { tidy } from "../../../platform/decode.ts";
import { addDays } from "../../../school/dates.ts";
import { LIMITS } from "../../../school/limits.ts";
import { startOfFile } from "../../../school/source.ts";
import { cellText } from "../records.ts";
import { Sheet, type SheetCell } from "../sheet.ts";
import { isZip } from "../signatures.ts";
import { mended } from "./mend.ts";
import { checkRepeats, tooManyCells } from "./repeats.ts";
import { TooLarge, unpack } from "./unpack.ts";

/** The library exports this, but its types leave it out. */
const { parse_zip: parseParts } = XLSX as unknown as {
  parse_zip(parts: unknown, options: XLSX.ParsingOptions): XLSX.WorkBook;
};

const SAVE_AGAIN = "Open it in your spreadsheet program, and save it as .xlsx or .ods.";
/** Days after the workbook's epoch. Below the first, a cell holds a time of day or a duration. */
const DATES = { first: 61, last: 2_900_000 };

/** At least one sheet. */
export function readWorkbook(bytes: Uint8Array, file: string, problems: Problems): Sheet[] {
  const start = startOfFile(file);
  if (!isZip(bytes)) {
    problems.fatal(
      start,
      "This is an office document in the old .xls format, or one with a password.",
      "Save it as .xlsx or .ods, with no password.",
    );
  }
  try {
    return sheetsOf(parse(bytes), file);
  } catch (error) {
    return error instanceof TooLarge
      ? problems.fatal(
        start,
        `The workbook ${error.message}.`,
        "Copy just the table into a new workbook, or save its sheet as CSV.",
      )
      : problems.fatal(start, "This office document is damaged, or is no workbook.", SAVE_AGAIN);
  }
}

function parse(bytes: Uint8Array): XLSX.WorkBook {
  const container = XLSX.CFB.utils.cfb_new();
  for (const [name, part] of unpack(bytes)) {
    if (/(^|\/)content\.xml$/i.test(name)) checkRepeats(part);
    XLSX.CFB.utils.cfb_add(container, name, mended(part), { unsafe: true });
  }
  return parseParts(container, { cellNF: true, cellHTML: false });
}

function sheetsOf(book: XLSX.WorkBook, file: string): Sheet[] {
  const epoch = book.Workbook?.WBProps?.date1904 ? "1904-01-01" : "1899-12-30";
  let count = 0;
  const spend = (cells: number) => {
    if ((count += cells) > LIMITS.cells) throw tooManyCells();
  };
  if (book.SheetNames.length === 0) throw new Error("No sheets.");
  return book.SheetNames.map((name, index) => {
    const rows = new Map<number, SheetCell[]>();
    const put = (cell: SheetCell) => {
      const { row, column } = cell;
      const cells = rows.getOrInsertComputed(row, () => []);
      spend(Math.max(Number(!!cell.mergedInto), column + 1 - cells.length));
      while (cells.length < column) cells.push({ text: "", row, column: cells.length });
      cells[column] = cell;
    };
    // The library leaves out a sheet that it cannot parse, and then this throws.
    for (const [address, stored] of Object.entries(book.Sheets[name])) {
      if (!/^[A-Z]+[1-9]\d*$/.test(address)) continue;
      const { r: row, c: column } = XLSX.utils.decode_cell(address);
      const value = valueOf(stored, epoch);
      if (value.text) put({ ...value, row, column });
    }
    fillMerges(book.Sheets[name]["!merges"] ?? [], rows, put);
    const sorted = [...rows.values()].sort(([a], [b]) => a.row - b.row);
    return new Sheet(file, sorted, { name, isHidden: !!book.Workbook?.Sheets?.[index]?.Hidden });
  });
}

/** A title may be merged across a whole row, so ranges stop a little past the filled cells. */
function fillMerges(
  merges: readonly XLSX.Range[],
  rows: ReadonlyMap<number, readonly SheetCell[]>,
  put: (cell: SheetCell) => void,
): void {
  const beyond = 30;
  const bottom = rows.keys().reduce((most, row) => Math.max(most, row), 0) + beyond;
  const right = rows.values().reduce((most, { length }) => Math.max(most, length), 0) + beyond;
  for (const { s: from, e: to } of merges) {
    const first = rows.get(from.r)?.[from.c];
    if (!first?.text) continue;
    for (let row = from.r; row <= Math.min(to.r, bottom) && from.c <= to.c; row++) {
      for (let column = from.c; column <= Math.min(to.c, right); column++) {
        if (row > from.r || column > from.c) put({ ...first, row, column, mergedInto: first });
      }
    }
  }
}

function valueOf(
  { t: type, v: value, w: shown, z: format = "General", f: formula }: XLSX.CellObject,
  epoch: string,
): Pick<SheetCell, "text" | "date" | "fault"> {
  if (type === "e") {
    const text = shown ?? "#ERROR";
    return { text, fault: `This cell shows the error ${text}.` };
  }
  if (formula && type === "n" && !Number.isFinite(value)) {
    return { text: `=${formula}`, fault: "This formula was saved without its result." };
  }
  // The general format rounds a long number, such as a student's id, to fit a narrow column.
  const isExact = Number.isSafeInteger(value) && format === "General" &&
    /E\+\d\d$/.test(`${shown}`);
  const raw = tidy(`${(isExact ? value : shown ?? value) ?? ""}`);
  const text = cellText(raw.replace(/[^\P{Cc}\n]/gu, " "));
  const isDate = typeof value === "number" && value >= DATES.first && value <= DATES.last &&
    XLSX.SSF.is_date(`${format}`);
  return isDate ? { text, date: addDays(epoch, Math.floor(value)) } : { text };
}
