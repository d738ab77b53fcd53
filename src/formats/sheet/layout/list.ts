/** A list: a row for each lesson, or for each entry of a teaching load. */
import type { Problems } from "../../../diagnostics/problems.ts";
import { columnLetters, type Row, type Sheet } from "../../table/sheet.ts";
import { isNameRole, NAME_ROLES } from "../cells/headings.ts";
import { looksLikeTotal } from "../cells/likeness.ts";
import { type Fields, howToSay, Line, quoted, type Table } from "../table.ts";
import type { Columns } from "./columns.ts";

/** Undefined unless the columns make a load or a timetable. */
export function listTable(sheet: Sheet, columns: Columns): Table | undefined {
  const { kind, header, rows, roles } = columns;
  if (!kind || rows.length === 0 || columns.unknown.length > 0) return undefined;
  const [[column, role]] = [...roles].filter(([, own]) => isNameRole(own));
  return {
    kind,
    sheet,
    corner: header.find(({ text }) => text) ?? rows[0][0],
    description: `It is read as ${
      kind === "load"
        ? "a teaching load to solve"
        : "a finished timetable, with a row for each lesson"
    }${header.length > 0 ? "" : `, from row ${rows[0][0].row + 1}`}. ${describeColumns(columns)}${
      columns.day && !columns.has("day") ? " The day is that of the sheet's tab." : ""
    }`,
    isGuess: columns.isGuess,
    example: `${role}=${columnLetters(column)}`,
    lines: (problems) => linesOf(sheet, columns, problems),
  };
}

export function describeColumns({ header, rows, roles }: Columns): string {
  const name = (column: number) =>
    columnLetters(column) + (header[column]?.text ? ` ${quoted(header[column].text)}` : "");
  const filled = new Set(
    rows.flatMap((row) => row.flatMap(({ text, column }) => text ? [column] : [])),
  );
  const unread = [...filled].filter((column) => !roles.has(column)).sort((a, b) => a - b);
  const read = [...roles].sort(([a], [b]) => a - b);
  return [
    read.length > 0 &&
    `Columns: ${read.map(([column, role]) => `${role} = ${name(column)}`).join(", ")}.`,
    unread.length > 0 &&
    `Not read: ${unread.slice(0, 30).map(name).join(", ")}${unread.length > 30 ? "…" : "."}`,
  ].filter(Boolean).join(" ");
}

function linesOf(
  sheet: Sheet,
  { header, rows, roles, rivals, day }: Columns,
  problems: Problems,
): Line[] {
  for (const [column, role] of rivals) {
    problems.warn(
      sheet.source(header[column]),
      `${quoted(header[column].text)} could be the column "${role}" too, and is not read.`,
      `Choose with ${howToSay("columns", `${role}=${columnLetters(column)}`)}.`,
    );
  }
  const read = [...roles].sort(([a], [b]) => a - b);
  const isRepeat = (row: Row) =>
    header.length > 0 && read.every(([column]) => row[column]?.text === header[column]?.text);
  return rows.filter((row) => !isRepeat(row)).flatMap((row) => {
    const cells = read.flatMap(([column]) => row[column]?.text ? [row[column]] : []);
    const fields: Fields = {};
    for (const [column, role] of read) {
      if (row[column]?.text) (fields[role] ??= []).push(row[column]);
    }
    // A cell that is merged downwards would point at its first row.
    const anchor = cells.find((cell) => (cell.mergedInto ?? cell).row === cell.row) ?? cells[0] ??
      row.at(-1);
    if (day) fields.day ??= [{ ...anchor, text: day, date: undefined }];
    const line = new Line(sheet, anchor, fields, problems);
    const isOneText = new Set(cells.map((cell) => cell.mergedInto ?? cell)).size < 2;
    const names = NAME_ROLES.flatMap((role) => line.texts(role));
    if (!isOneText && names.length > 0 && !names.some(looksLikeTotal)) return [line];
    line.warn(undefined, "This row looks like a heading, a remark or a total, and is left out.");
    return [];
  });
}
