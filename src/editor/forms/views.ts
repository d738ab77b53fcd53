/** What the page shows of the school: tables and their rows. */
import { hoursIn } from "../../school/lessons.ts";
import { groupByEach } from "../../school/lists.ts";
import type { Named } from "../../school/school.ts";
import { decidedLessons } from "../../school/splits.ts";
import { stretchesOf } from "../../year/calendar/stretches.ts";
import type { ElementKey } from "../session/elements.ts";
import { perVersion } from "../session/opened.ts";
import type { Entry } from "./model/entry.ts";
import type { Kind } from "./model/names.ts";
import {
  type Cells,
  cellsOf,
  type Column,
  ownersOf,
  type Table,
  uncovered,
} from "./model/table.ts";
import { detailWords } from "./model/words.ts";
import type { WorkingCopy } from "./model/working-copy.ts";
import { sentenceOf } from "./sentences.ts";
import { LESSONS } from "./tables/lessons.ts";

export interface ColumnView
  extends
    Pick<Column, "id" | "title" | "input" | "hint" | "isRequired" | "isPasteOnly" | "covers"> {
  readonly options?: readonly string[];
}

export interface TableView extends Pick<Table, "id" | "noun"> {
  readonly plural: string;
  readonly columns: readonly ColumnView[];
}

export interface RowView {
  readonly id: string;
  /** Where it stands in the file, for findings. */
  readonly key?: ElementKey;
  /** For a lesson, the keys of its teachers and classes, whose errors are its own too. */
  readonly peopleKeys: readonly ElementKey[];
  /** The table or form that edits it, if any does. */
  readonly table?: string;
  readonly cells: Cells;
  readonly sentence: string;
  readonly isImported: boolean;
  /** The columns that come from the source, in a row that otherwise does not. */
  readonly importedColumns: readonly string[];
  /** Its hours a week, and what it has that the table does not show. */
  readonly remark: string;
  /** How far down the tree of groups it is. */
  readonly depth: number;
}

export function tableView(table: Table, copy: WorkingCopy): TableView {
  const { id, noun, plural = `${noun}s` } = table;
  const columns = table.columns.map((column) => {
    const { id, title, input, hint, isRequired, isPasteOnly, covers } = column;
    return {
      id,
      title,
      input,
      hint,
      isRequired,
      isPasteOnly: isPasteOnly || column.isNeeded?.(copy) === false,
      covers,
      options: column.options?.(copy),
    };
  });
  return { id, noun, plural, columns };
}

export function rowViews(
  entries: readonly Entry[],
  tables: readonly Table[],
  copy: WorkingCopy,
): RowView[] {
  const ids = copy.rowIds();
  const owners = ownersOf(tables, copy);
  const keysOf = (kind: Kind, ids: readonly string[]) =>
    ids.flatMap((id) => copy.names(kind).withId(id)?.key ?? []);
  return entries.map((entry) => {
    const table = owners.get(entry);
    const isRoot = entry === copy.root;
    const rest = table && !isRoot && uncovered(table, entry);
    const details = rest && detailWords(entry, copy, rest.attributes, rest.children, rest.text);
    const hours = weeklyHours(copy.opened).get(`${entry.name} ${entry.id}`);
    return {
      id: ids.get(entry) as string,
      key: entry.key,
      peopleKeys: table === LESSONS
        ? [
          ...keysOf("teacher", entry.words("teacher")),
          ...keysOf("class", entry.words("students")),
        ]
        : [],
      table: table?.id,
      cells: table ? cellsOf(table, entry, copy) : {},
      sentence: sentenceOf(entry, copy, table),
      isImported: entry.isImported && !isRoot,
      importedColumns: table?.columns.filter((own) =>
        own.isImported?.(entry)
      ).map(({ id }) => id) ??
        [],
      remark: [
        hours && `${hours} h ${entry.child("studentsLayout") ? "+ groups" : "a week"}`,
        outlastsLastDay(entry, copy) && "Has lessons after the last day. End them under Lessons.",
        details && `Also: ${details}`,
      ]
        .filter(Boolean).join(" · "),
      depth: depthOf(entry),
    };
  });
}

function depthOf({ parent: layout }: Entry): number {
  return layout?.parent?.name === "students" ? 1 + depthOf(layout.parent) : 0;
}

function outlastsLastDay(entry: Entry, { opened }: WorkingCopy): boolean {
  const last = entry.name === "teacher" && entry.get("to");
  return !!last &&
    stretchesIn(opened).some(({ date, lessons }) =>
      date > last && lessons.some(({ item }) => item.teachers.some(({ id }) => id === entry.id))
    );
}

const stretchesIn = perVersion(({ read }) => read ? stretchesOf(read.school) : []);

/** By element and id, in the busiest part of the year. */
const weeklyHours = perVersion((opened) => {
  const { read } = opened;
  const most = new Map<string, number>();
  if (!read) return most;
  const { cycle } = read.school.week;
  const keys = (name: string, things: readonly Named[]) => things.map(({ id }) => `${name} ${id}`);
  for (const { lessons } of stretchesIn(opened)) {
    const byOwner = groupByEach(decidedLessons(lessons, []), ({ item }) => [
      ...keys("teacher", item.teachers),
      ...keys("students", item.groups),
      ...keys("course", item.groups),
      ...keys("subject", [item.subject]),
    ]);
    for (const [key, own] of byOwner) {
      const hours = hoursIn(own) / (cycle.kind === "weeks" ? cycle.weeks : 1);
      most.set(key, Math.max(most.get(key) ?? 0, Number(hours.toFixed(1))));
    }
  }
  return most;
});
