/** Decides what each column of a roster holds, and names those that are not read. */
import type { Problems } from "../../diagnostics/problems.ts";
import type { SourceText } from "../../diagnostics/source-text.ts";
import { plain } from "../../diagnostics/suggest.ts";
import { headingKey } from "../table/headings.ts";
import type { Cell } from "../table/records.ts";
import type { GroupCells } from "./group-cells.ts";
import { type Column, columnOf, standardColumnOf } from "./headings.ts";

const YES = /^([x×✓✔✅+1y]|yes|true|ano|ja|si|oui|sim|tak|так|نعم)$/;
const NO = /^([-–0n]?|no|false|ne|nein|non|nao|nie|ні|لا)$/;

export interface Table {
  readonly source: Pick<SourceText, "locate">;
  readonly header: readonly Cell[];
  readonly records: readonly (readonly Cell[])[];
}

interface GroupColumn {
  readonly index: number;
  /** Beside a standard column of groups, what does not fit is a warning and not an error. */
  readonly isExtra: boolean;
  /** The groups that a cell of it names. */
  listIn(text: string): string;
}

/** By index. */
interface Columns {
  readonly id: number;
  readonly address?: number;
  /** In the order in which they are joined. */
  readonly name: readonly number[];
  /** Those on which a student's rows must agree. */
  readonly checkedName: readonly number[];
  readonly groups: readonly GroupColumn[];
}

/** An address version, or nothing. */
export function isVersion(text: string): boolean {
  return /^([1-9]\d{0,3})?$/.test(text);
}

export function isStandardHeader(headings: readonly string[]): boolean {
  const columns = headings.map(standardColumnOf);
  return columns.includes("id") && columns.includes("group");
}

export function isHeader(headings: readonly string[], groups: GroupCells): boolean {
  return namesId(headings) && namesGroups(headings, groups);
}

export function namesId(headings: readonly string[]): boolean {
  return headings.some((text) => columnOf(text) === "id");
}

export function namesGroups(headings: readonly string[], groups: GroupCells): boolean {
  return headings.some((text) => listsGroups(text, groups) || groups.isGroup(text));
}

function listsGroups(heading: string, groups: GroupCells): boolean {
  const column = columnOf(heading);
  return column ? ["class", "group", "course"].includes(column) : groups.isLayout(heading);
}

/** `ignored` lists the headings that the school has asked to be left out, separated by commas. */
export function readColumns(
  table: Table,
  ignored: string,
  groupCells: GroupCells,
  problems: Problems,
): Columns {
  const { source, header } = table;
  const keyOf = (text: string) => headingKey(text) + text.replace(/\D/g, "");
  const unwanted = new Set(ignored.split(",").map(keyOf));
  const wanted = [...header.keys()].filter((index) =>
    header[index].text && !(ignored && unwanted.has(keyOf(header[index].text)))
  );
  const isStandard = isStandardHeader(wanted.map((index) => header[index].text));
  const standard = (column: Column) =>
    wanted.filter((index) => standardColumnOf(header[index].text) === column);
  const all = (column: Column) =>
    standard(column).length > 0
      ? standard(column)
      : wanted.filter((index) => columnOf(header[index].text) === column);
  const one = (column: Column): number | undefined => {
    const [first, second] = all(column);
    if (second === undefined || (isStandard && standard(column).length === 0)) return first;
    return problems.fatal(
      source.locate(header[second].offset),
      `Two columns could be the students' ${column}.`,
      "Rename one of them.",
    );
  };

  const id = one("id") ??
    problems.fatal(source.locate(header[0].offset), "The column of ids cannot be ignored.");

  const address = [one("address version")].find((index) =>
    index !== undefined &&
    (!isStandard || standard("address version").includes(index) ||
      valuesIn(table, index).every(isVersion))
  );
  const name = nameColumns(table, one("name"), one("first name"), all("last name"));
  const standardName = standard("name").length > 0
    ? [...standard("name"), ...standard("first name").length > 0 ? [] : standard("last name")]
    : [...standard("first name"), ...standard("last name")];
  const groups = groupColumns(table, wanted, isStandard, groupCells);
  const read = new Set([id, address, ...name, ...groups.map(({ index }) => index)]);
  warnOfIgnored(table, wanted.filter((index) => !read.has(index)), problems);
  return { id, address, name, checkedName: isStandard ? standardName : name, groups };
}

function valuesIn({ records }: Table, index: number): string[] {
  return records.map((cells) => cells[index]?.text ?? "").filter(Boolean);
}

/** Beside one part of a name, a column "name" holds the other part, or else the whole. */
function nameColumns(
  { records }: Table,
  name: number | undefined,
  first: number | undefined,
  last: readonly number[],
): number[] {
  const parts = [...first === undefined ? [] : [first], ...last];
  if (name === undefined) return parts;
  if (parts.length === 0 || (first !== undefined && last.length > 0)) return [name];
  const words = (cell?: Cell): string[] => plain(cell?.text ?? "").match(/\p{L}+/gu) ?? [];
  const pairs = records.map((cells) => [words(cells[name]), words(cells[parts[0]])])
    .filter(([whole, part]) => whole.length > 0 && part.length > 0);
  const held = pairs.filter(([whole, part]) =>
    whole.length > part.length && part.every((word) => whole.includes(word))
  );
  if (2 * held.length > pairs.length) return [name];
  return first === undefined ? [name, ...last] : [first, name];
}

function groupColumns(
  table: Table,
  wanted: readonly number[],
  isStandard: boolean,
  groups: GroupCells,
): GroupColumn[] {
  const columns = wanted.flatMap((index): GroupColumn[] => {
    const heading = table.header[index].text;
    const isExtra = isStandard && standardColumnOf(heading) !== "group";
    const isTicked = standardColumnOf(heading) === undefined && groups.isGroup(heading) &&
      valuesIn(table, index).map(plain).every((text) => YES.test(text) || NO.test(text));
    if (isTicked) {
      return [{ index, isExtra, listIn: (text) => YES.test(plain(text)) ? heading : "" }];
    }
    return listsGroups(heading, groups) ? [{ index, isExtra, listIn: (text) => text }] : [];
  });
  // "Course" can also mean a year or a programme. A column that names no group at all is left out.
  const useful = columns.filter(({ index, listIn }) => {
    const lists = valuesIn(table, index).map(listIn).filter(Boolean);
    const column = (isStandard ? standardColumnOf : columnOf)(table.header[index].text);
    return column === "group" || lists.length === 0 || lists.some((list) => groups.tryRead(list));
  });
  return useful.length > 0 ? useful : columns;
}

function warnOfIgnored(table: Table, unread: readonly number[], problems: Problems): void {
  const { source, header } = table;
  const margin = header.slice(0, header.findIndex(({ text }) => text));
  for (const [index, { offset }] of margin.entries()) {
    if (valuesIn(table, index).every((text) => /^\d+\.?$/.test(text))) continue;
    problems.warn(
      source.locate(offset),
      `Column ${index + 1} has no heading, and is ignored.`,
      'Head it "groups" if it holds groups.',
    );
  }
  if (unread.length === 0) return;
  const headings = unread.map((index) => header[index].text.replace(/[\s,]+/g, " "));
  problems.warn(
    source.locate(header[unread[0]].offset),
    `${unread.length > 1 ? "These columns are" : "This column is"} ignored: ${
      headings.map((text) => `"${text}"`).join(", ")
    }.`,
    `A column of groups is headed "groups", "class" or "courses", and holds their ids or names. To leave these out without a warning, write <roster ignore="${
      headings.join(", ").replace(/["<&]/g, " ")
    }" …/>`,
  );
}
