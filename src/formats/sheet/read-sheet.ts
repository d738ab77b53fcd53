/** Reads a teaching load or a finished timetable from a workbook or a CSV file. */
import { basename, extname } from "node:path";
import type { Problems } from "../../diagnostics/problems.ts";
import { LIMITS } from "../../school/limits.ts";
import { startOfFile } from "../../school/source.ts";
import { listed } from "../../school/words.ts";
import { codePageClues } from "../builder/additions.ts";
import { SchoolBuilder } from "../builder/school-builder.ts";
import type { Reader, ReadOptions } from "../file-format.ts";
import type { InputFile } from "../input-file.ts";
import { decodeTable } from "../table/decode-table.ts";
import { sheetOfText } from "../table/delimited.ts";
import type { Sheet } from "../table/sheet.ts";
import { isWorkbook } from "../table/signatures.ts";
import { findTables } from "./layout/find-tables.ts";
import { readNamedColumns } from "./layout/named-columns.ts";
import { addTimetable } from "./school/finished.ts";
import { addLoad } from "./school/load.ts";
import { readNames } from "./school/names.ts";
import { howToSay, quoted, type Table } from "./table.ts";

export const readSpreadsheet: Reader = async (file, problems, options) => {
  const sheets = await sheetsOf(file, options, problems);
  const where = options.additions?.child("source")?.source ??
    startOfFile(file.path);
  const named = readNamedColumns(options.columns, where, problems);
  const tables = findTables(sheets, { sheet: options.sheet, named, where }, problems);
  describeReading(tables, options.sheet ? [] : sheets, problems);

  const [{ kind, sheet, corner }] = tables;
  const origin = sheet.origin(corner);
  const lines = tables.flatMap((table) => table.lines(problems));
  if (lines.length === 0) problems.fatal(origin.source, "The table has no lessons.");
  if (lines.length > LIMITS.lessons) {
    problems.fatal(
      lines[LIMITS.lessons].origin().source,
      `The table has more lessons than the limit of ${LIMITS.lessons}.`,
    );
  }
  const builder = new SchoolBuilder(origin);
  const sections = (kind === "load" ? addLoad : addTimetable)(
    builder,
    readNames(lines),
    origin,
    options.additions,
  );
  return builder.finish(
    options.additions?.get("name") ?? basename(file.path, extname(file.path)),
    sections,
  );
};

async function sheetsOf(
  { bytes, path }: InputFile,
  options: ReadOptions,
  problems: Problems,
): Promise<Sheet[]> {
  if (isWorkbook(bytes)) {
    const { readWorkbook } = await import("../table/workbook/read-workbook.ts");
    return readWorkbook(bytes, path, problems);
  }
  const clues = codePageClues(path, options, problems);
  return [sheetOfText(decodeTable(bytes, path, clues, problems), problems)];
}

/** Says how the tables are read, and which of `sheets` are not. */
function describeReading(
  tables: readonly Table[],
  sheets: readonly Sheet[],
  problems: Problems,
): void {
  const namesOf = (own: readonly Sheet[]) => listed(own.map(({ name = "" }) => quoted(name)));
  const read = tables.map(({ sheet }) => sheet);
  // A sheet for each class would otherwise say the same many times.
  const kinds = Map.groupBy(tables, (own) => own.owners ? own.example : own.description);
  for (const alike of kinds.values()) {
    const [{ sheet, corner, description, isGuess, example }, ...others] = alike;
    problems[isGuess ? "warn" : "note"](
      sheet.source(corner),
      description +
        (isGuess ? " Where a heading did not say, that is guessed from the cells." : "") +
        (others.length > 0
          ? ` The same goes for ${namesOf(others.map(({ sheet }) => sheet))}.`
          : ""),
      `To read it otherwise, write as in ${howToSay("columns", example)}.`,
    );
  }
  const unread = sheets.filter((sheet) => sheet.rows.length > 0 && !read.includes(sheet));
  if (unread.length === 0) return;
  problems.note(
    read[0].source(tables[0].corner),
    `Sheets that are not read: ${namesOf(unread)}.`,
    `Choose one or several with ${howToSay("sheet", unread[0].name ?? "")}.`,
  );
}
