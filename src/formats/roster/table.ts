/** Reads a roster as school offices save it. */
import type { Problems } from "../../diagnostics/problems.ts";
import type { Source } from "../../school/source.ts";
import type { Cell } from "../table/records.ts";
import { isVersion, readColumns } from "./columns.ts";
import type { FoundTable } from "./find-table.ts";
import type { GroupCells } from "./group-cells.ts";

export interface RosterRow {
  readonly id: string;
  readonly name: string;
  /** The part of the name on which a student's rows must agree. */
  readonly checkedName: string;
  readonly groups: readonly GroupCell[];
  readonly address: number;
  readonly source: Source;
}

export interface GroupCell {
  readonly text: string;
  readonly source: Source;
  /** See `GroupColumn`. */
  readonly isExtra: boolean;
}

export function readRosterTable(
  found: FoundTable,
  ignored: string,
  groupCells: GroupCells,
  problems: Problems,
): RosterRow[] {
  const { source, header, records, separator } = found;
  const isRepeat = (cells: readonly Cell[]) =>
    cells.every(({ text }, index) => text === header[index]?.text);
  const table = { source, header, records: records.filter((cells) => !isRepeat(cells)) };
  const columns = readColumns(table, ignored, groupCells, problems);
  // Columns with no heading at the very left hold row numbers, and nothing can spill into them.
  const margin = header.findIndex(({ text }) => text);

  return table.records.flatMap((cells): RosterRow[] => {
    const refuse = (cell: Cell, message: string, hint: string) => {
      problems.error(source.locate(cell.offset), message, hint);
      return [];
    };
    const cellOf = (index = -1) => cells[index] ?? { text: "", offset: cells[0].offset };
    const stray = cells.find(({ text }, index) => text && index > margin && !header[index]?.text);
    if (stray) {
      return refuse(
        stray,
        `"${stray.text}" stands in a column that has no heading.`,
        `Head the column "groups" if it holds groups${
          separator ? `, or put a value that holds "${separator}" in quotes` : ""
        }.`,
      );
    }
    const [id, address] = [cellOf(columns.id), cellOf(columns.address)];
    const [name, checkedName] = [columns.name, columns.checkedName].map((parts) =>
      parts.map((index) => cellOf(index).text).join(" ").replace(/\s+/g, " ").trim()
    );
    const groups = columns.groups.map(({ index, isExtra, listIn }) => {
      const { text, offset } = cellOf(index);
      return { text: listIn(text), source: source.locate(offset), isExtra };
    }).filter(({ text }) => text);
    if (!id.text && !checkedName && groups.every(({ isExtra }) => isExtra)) {
      if (name || groups.length > 0) {
        problems.warn(source.locate(id.offset), "This row has no student id, and is left out.");
      }
      return [];
    }
    if (!id.text) return refuse(id, "This row has no student id.", "Fill it in on every row.");
    if (/^\d([.,]\d+)?E\+\d+$/i.test(id.text)) {
      return refuse(
        id,
        `The id "${id.text}" was rounded by a spreadsheet.`,
        "Format the column as text and export it again.",
      );
    }
    if (/\s/.test(id.text) || (!name && !checkedName && groups.length === 0)) {
      return refuse(
        id,
        `"${id.text}" is not a student's id, or stands alone in its row.`,
        `An id has no spaces${
          separator ? `, and "${separator}" separates the cells` : ""
        }. Remove any totals and notes.`,
      );
    }
    if (!isVersion(address.text)) {
      return refuse(
        address,
        `The address version "${address.text}" must be a whole number from 1 to 9999.`,
        "Leave it empty, or raise it to replace the student's address.",
      );
    }
    return [{
      // An apostrophe is another way to keep leading zeros.
      id: id.text.replace(/^'(?=\d+$)/, ""),
      name: name || checkedName,
      checkedName,
      groups,
      address: Number(address.text || 1),
      source: source.locate(id.offset),
    }];
  });
}
