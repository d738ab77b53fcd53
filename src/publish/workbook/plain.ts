/** Writes plain .xlsx and .ods files. Import it only for one: the library is slow to load. */
import * as XLSX from "@e965/xlsx";
import { sheetNames } from "./sheet-names.ts";

const WIDTHS = { least: 6, most: 40 };

interface WorkbookSheet {
  /** It is made short, safe and unique, as Excel demands. */
  readonly name: string;
  /** A string stays text whatever it looks like, and so does what is typed over it. */
  readonly rows: readonly (readonly (string | number)[])[];
  /** Ranges such as "B1:I1". */
  readonly merges?: readonly string[];
}

export function workbookBytes(sheets: readonly WorkbookSheet[], type: "xlsx" | "ods"): Uint8Array {
  const book = XLSX.utils.book_new();
  const names = sheetNames(sheets.map(({ name }) => name));
  for (const [index, { rows, merges = [] }] of sheets.entries()) {
    const sheet = XLSX.utils.aoa_to_sheet(rows.map((row) => row.map(cellOf)));
    sheet["!merges"] = merges.map((range) => XLSX.utils.decode_range(range));
    sheet["!cols"] = widthsOf(rows).map((wch) => ({ wch }));
    XLSX.utils.book_append_sheet(book, sheet, names[index]);
  }
  return new Uint8Array(
    XLSX.write(book, { type: "array", bookType: type, bookSST: true, compression: true }),
  );
}

function cellOf(value: string | number): XLSX.CellObject {
  return typeof value === "number" ? { t: "n", v: value } : { t: "s", v: value, z: "@" };
}

/** In characters. */
function widthsOf(rows: WorkbookSheet["rows"]): number[] {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach((value, column) => {
      const needs = `${value}`.split("\n").map(({ length }) => Math.min(length + 2, WIDTHS.most));
      widths[column] = Math.max(widths[column] ?? WIDTHS.least, ...needs);
    });
  }
  return widths;
}
