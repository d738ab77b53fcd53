/** Chooses the sheets to read, and the layout of each. */
import type { Problems } from "../../../diagnostics/problems.ts";
import { didYouMean } from "../../../diagnostics/suggest.ts";
import type { Source } from "../../../school/source.ts";
import { listed } from "../../../school/words.ts";
import { type Sheet, sheetNamed } from "../../table/sheet.ts";
import { looksLikeDay, weekdaysIn } from "../cells/days.ts";
import { MAIN_ROLES } from "../cells/headings.ts";
import { howToSay, quoted, type Table } from "../table.ts";
import { headedColumns, unheadedColumns } from "./columns.ts";
import { gridTable } from "./grid.ts";
import { describeColumns, listTable } from "./list.ts";
import { matrixTable } from "./matrix.ts";
import type { NamedColumns } from "./named-columns.ts";

interface Choice {
  /** Names separated by commas, or "*". */
  readonly sheet?: string;
  readonly named: NamedColumns;
  /** Where the choice was made. */
  readonly where: Source;
}

/** The tables to read, at least one and all of one kind. */
export function findTables(sheets: readonly Sheet[], choice: Choice, problems: Problems): Table[] {
  const { sheet: wanted, named, where } = choice;
  const filled = sheets.filter(({ rows, isHidden }) => rows.length > 0 && !isHidden);
  const days = daySheets(filled);
  const namedFor = (sheet: Sheet) => days.includes(sheet) ? { ...named, day: sheet.name } : named;
  const tableOf = (sheet: Sheet) =>
    evidentTable(sheet, namedFor(sheet)) ?? guessedTable(sheet, namedFor(sheet));
  if (!wanted) {
    const first = firstTable(filled, namedFor, evidentTable) ??
      firstTable(filled, namedFor, guessedTable);
    if (!first) refuse(filled[0] ?? sheets[0], named, problems);
    const tables = first.kind === "timetable" && days.includes(first.sheet)
      ? days.flatMap((sheet) => tableOf(sheet) ?? []).filter(({ kind }) => kind === first.kind)
      : withFurtherGrids(first, filled.slice(filled.indexOf(first.sheet) + 1), named);
    return readAlike(tables, namedFor);
  }
  const names = sheets.some(({ name }) => name === wanted) ? [wanted] : wanted.split(",");
  const chosen = wanted === "*" && filled.length > 0
    ? filled
    : [...new Set(names.map((name) => sheetNamed(sheets, name.trim(), where, problems)))];
  const tables = chosen.map((sheet) => tableOf(sheet) ?? refuse(sheet, named, problems));
  const other = tables.find(({ kind }) => kind !== tables[0].kind);
  if (other) {
    problems.fatal(
      other.sheet.source(other.corner),
      "A teaching load and a finished timetable cannot be read together.",
      `Name the sheets of one kind with ${howToSay("sheet", tables[0].sheet.name ?? "")}.`,
    );
  }
  return readAlike(tables, namedFor);
}

type NamedFor = (sheet: Sheet) => NamedColumns;

/** The sheets that are named after weekdays. Two letters, such as MA and DI, can be subjects too. */
function daySheets(sheets: readonly Sheet[]): Sheet[] {
  const days = sheets.filter(({ name = "" }) => looksLikeDay(name));
  const names = days.map(({ name = "" }) => name);
  const least = names.every(({ length }) => length > 2) ? 2 : 4;
  return days.length >= least && weekdaysIn(names) ? days : [];
}

/** Which part of a cell is the teacher must not be guessed anew for each sheet. */
function readAlike(tables: Table[], namedFor: NamedFor): Table[] {
  const [{ owners, example }] = tables;
  const isOneKind = owners && tables.every((table) => table.owners?.role === owners.role);
  if (!isOneKind || tables.every((table) => table.example === example)) return tables;
  const texts = [...new Set(tables.flatMap((table) => table.owners?.texts ?? []))];
  return tables.map((table) => gridTable(table.sheet, namedFor(table.sheet), texts) ?? table);
}

function firstTable(sheets: readonly Sheet[], namedFor: NamedFor, read: typeof evidentTable) {
  return sheets.values().map((sheet) => read(sheet, namedFor(sheet))).find(Boolean);
}

/** A list with known headings, a grid or a matrix. */
function evidentTable(sheet: Sheet, named: NamedColumns): Table | undefined {
  if (named.grid || named.cell) return gridTable(sheet, named);
  const columns = headedColumns(sheet, named);
  const list = columns && listTable(sheet, columns);
  if (named.columns.some(([role]) => ["day", "hour", "start", "hours"].includes(role))) return list;
  // The edge of a grid can have headings too: "Day, Hour, Class 1, Class 2".
  const names = MAIN_ROLES.filter((role) => columns?.has(role));
  const isPlain = names.length > (list?.kind === "load" ? 2 : 1) ||
    (list?.kind === "timetable" &&
      columns?.header.filter(({ text }) => /\d/.test(text)).length === 0);
  if (list && isPlain) return list;
  const isListed = list && (list.kind === "timetable" || columns.has("class"));
  return gridTable(sheet, named) ?? (isListed ? list : matrixTable(sheet, named) ?? list);
}

function guessedTable(sheet: Sheet, named: NamedColumns): Table | undefined {
  if (named.grid || named.cell) return undefined;
  const headed = headedColumns(sheet, named);
  // Under headings for days or hours, only names are guessed: any numbers could pass for hours.
  const isTimed = (["hour", "start", "hours", "day"] as const).some((role) => headed?.has(role));
  if (headed && !isTimed) return undefined;
  return listTable(sheet, headed?.guess() ?? unheadedColumns(sheet, named));
}

/** A workbook often has a sheet for each class. A sheet that repeats a name is another version. */
function withFurtherGrids(first: Table, later: readonly Sheet[], named: NamedColumns): Table[] {
  const tables = [first];
  if (!first.owners) return tables;
  let seen = first.owners.names;
  for (const sheet of later) {
    const table = evidentTable(sheet, named);
    if (table?.owners?.role !== first.owners.role || !table.owners.names.isDisjointFrom(seen)) {
      continue;
    }
    seen = seen.union(table.owners.names);
    tables.push(table);
  }
  return tables;
}

function refuse(sheet: Sheet, named: NamedColumns, problems: Problems): never {
  const columns = headedColumns(sheet, named);
  const { header, unknown } = columns ?? unheadedColumns(sheet, named);
  const where = sheet.source(
    (header[0] ? header : sheet.rows[0])?.find(({ text }) => text) ?? sheet.at(0, 0),
  );
  if (unknown.length > 0) {
    const headings = sheet.rows.slice(0, 10).flat().map(({ text }) => text);
    problems.fatal(
      where,
      `No column is headed ${listed(unknown.map(quoted), "or")}.`,
      didYouMean(unknown[0], headings) ?? "Name a column by its heading, or by its letter.",
    );
  }
  return problems.fatal(
    where,
    sheet.rows.length === 0
      ? "The sheet is empty."
      : `No teaching load or timetable was found here. ${columns ? describeColumns(columns) : ""}`
        .trim(),
    "A load needs columns for teacher, subject, class and hours, or a column of hours for each class; a timetable, for day, hour and teacher or class, or else days and hours along the edges of a grid. " +
      `Name them with ${
        howToSay("columns", "teacher=A, subject=B, class=C, hours=D")
      }, or start from \`chalkgrid template\`.`,
  );
}
