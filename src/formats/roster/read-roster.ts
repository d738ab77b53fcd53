import { dirname } from "node:path";
import type { Problems } from "../../diagnostics/problems.ts";
import { didYouMean } from "../../diagnostics/suggest.ts";
import { knownEncoding } from "../../platform/decode.ts";
import { fileBeside, namesIn, readBytes } from "../../platform/files.ts";
import { lineage } from "../../school/collision.ts";
import { LIMITS } from "../../school/limits.ts";
import type { Group, Student } from "../../school/school.ts";
import type { Source } from "../../school/source.ts";
import type { Reading } from "../school-xml/reading.ts";
import { type Clues, decodeTable } from "../table/decode-table.ts";
import type { Sheet } from "../table/sheet.ts";
import type { XmlElement } from "../xml/element.ts";
import { checkRoster } from "./checks.ts";
import { type FoundTable, tableInText, tableInWorkbook } from "./find-table.ts";
import { groupCellReader, type GroupCells } from "./group-cells.ts";
import { type GroupCell, readRosterTable, type RosterRow } from "./table.ts";

interface Entry {
  readonly id: string;
  name: string;
  checkedName: string;
  address: number;
  readonly listed: Set<Group>;
  readonly source: Source;
}

/** Reads and checks the roster, and gives groups that have no size the size that it shows. */
export function readRoster(
  element: XmlElement | undefined,
  reading: Reading,
  clues: Clues,
  workbook?: readonly Sheet[],
): Student[] {
  const entries = new Map<string, Entry>();
  for (const student of element?.children.filter(({ faulty }) => !faulty) ?? []) {
    const id = student.get("id") ?? "";
    const earlier = entries.get(id);
    if (earlier) {
      reading.error(
        student,
        `The id "${id}" already belongs to the student on line ${earlier.source.line}.`,
        "List each student once.",
        "id",
      );
    }
    const listed = new Set(reading.groups.many(student, "groups"));
    entries.set(id, {
      id,
      name: student.get("name") ?? "",
      checkedName: student.get("name") ?? "",
      address: student.number("address") ?? 1,
      listed,
      source: student.source,
    });
  }
  if (element?.get("src")) {
    const cells = groupCellReader(reading);
    const table = workbook
      ? tableInWorkbook(workbook, element, cells, reading.problems)
      : openText(element, clues, cells, reading);
    const rows = table
      ? readRosterTable(table, element.get("ignore") ?? "", cells, reading.problems)
      : [];
    for (const row of rows) addRow(row, cells, entries, reading.problems);
    for (const { id, groups } of rows) {
      const entry = entries.get(id) as Entry;
      for (const cell of groups) if (cell.isExtra) addExtra(cell, entry, cells, reading.problems);
    }
  }
  if (entries.size > LIMITS.students) {
    reading.problems.fatal(
      element?.source,
      `There are more students than the limit of ${LIMITS.students}.`,
    );
  }

  const [top, ...others] = reading.groups.all;
  const courses = others.filter((group) => group.members?.length);
  const students = [...entries.values()].map(({ id, name, address, listed, source }): Student => {
    const groups = new Set([top, ...[...listed].flatMap(lineage)]);
    for (const course of courses) {
      if (course.members?.some((member) => groups.has(member))) groups.add(course);
    }
    return { id, name, address, source, groups };
  });
  if (top) checkRoster(element, students, reading);
  return students;
}

function openText(
  element: XmlElement,
  clues: Clues,
  cells: GroupCells,
  reading: Reading,
): FoundTable | undefined {
  const name = element.get("src") ?? "";
  const found = fileBeside(element.source.file, name);
  const label = element.get("encoding");
  const encoding = label && knownEncoding(label);
  if ("problem" in found) {
    reading.error(
      element,
      found.problem,
      didYouMean(name, namesIn(dirname(element.source.file), /\.(csv|tsv|txt|xlsx|ods)$/i)) ??
        "Put the roster beside the school's file, or in a folder below it.",
      "src",
    );
  } else if (label && !encoding) {
    reading.error(
      element,
      `The encoding "${label}" is not known.`,
      "Name a code page such as windows-1250.",
      "encoding",
    );
  }
  if (element.faulty || "problem" in found) return undefined;
  const text = decodeTable(
    readBytes(found.path, element.source),
    found.path,
    { ...clues, encoding },
    reading.problems,
  );
  return tableInText(text, cells, reading.problems);
}

/** A student may have one row for each membership, so a repeated id is only wrong with another name. */
function addRow(
  { id, name, checkedName, groups, address, source }: RosterRow,
  cells: GroupCells,
  entries: Map<string, Entry>,
  problems: Problems,
): void {
  const row = groups.map(({ text }) => text);
  const listed = groups.flatMap((cell) =>
    cell.isExtra ? [] : cells.read(cell.text, cell.source, row)
  );
  const entry = entries.get(id) ?? { id, name, checkedName, address, listed: new Set(), source };
  if (name && entry.name && name !== entry.name) {
    const file = entry.source.file === source.file ? "" : ` of ${entry.source.file}`;
    const clash =
      `The id "${id}" already belongs to ${entry.name} on line ${entry.source.line}${file}.`;
    const hint = "Each student needs an id of their own.";
    if (checkedName && entry.checkedName && checkedName !== entry.checkedName) {
      return problems.error(source, clash, hint);
    }
    if (name.includes(entry.name)) entry.name = name;
    else if (!entry.name.includes(name)) problems.warn(source, clash, hint);
  }
  entry.name ||= name;
  entry.checkedName ||= checkedName;
  entry.address = Math.max(entry.address, address);
  for (const group of listed) entry.listed.add(group);
  entries.set(id, entry);
}

/** Adds what a class or course column says, unless it is unknown or contradicts the groups. */
function addExtra(
  { text, source }: GroupCell,
  { listed }: Entry,
  cells: GroupCells,
  problems: Problems,
): void {
  const leaveOut = (message: string) =>
    problems.warnOnce(source, message, "Correct or empty the cell.");
  const groups = cells.tryRead(text);
  if (!groups) {
    return leaveOut(`"${text}" is ignored, since it is not a list of groups' ids or names.`);
  }
  for (const group of groups) {
    const rival = [...listed].flatMap(lineage).find((held) =>
      held.layout && lineage(group).some((own) => own !== held && own.layout === held.layout)
    );
    if (rival) leaveOut(`${group.name} is ignored, since the student is in ${rival.name}.`);
    else listed.add(group);
  }
}
