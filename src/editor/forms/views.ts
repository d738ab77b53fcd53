/** What the page shows of the school: tables with their rows, and sentences. */
import { describeSource } from "../../diagnostics/diagnostic.ts";
import { describeRule } from "../../rules/describe.ts";
import { hoursIn } from "../../school/lessons.ts";
import { groupByEach } from "../../school/lists.ts";
import type { Named } from "../../school/school.ts";
import { decidedLessons } from "../../school/splits.ts";
import { stretchesOf } from "../../year/calendar/stretches.ts";
import type { ElementKey } from "../session/elements.ts";
import { perVersion } from "../session/opened.ts";
import type { Entry } from "./model/entry.ts";
import { type Kind, nameOf } from "./model/names.ts";
import { type Cells, cellsOf, type Column, type Table, uncovered } from "./model/table.ts";
import { detailWords, people, plainWord, sentence } from "./model/words.ts";
import type { WorkingCopy } from "./model/working-copy.ts";
import { changeSentence, EVENTS, NOTES } from "./tables/changes.ts";
import { COVER_LIMITS, DUTIES, MEETINGS } from "./tables/duties.ts";
import { LESSONS } from "./tables/lessons.ts";
import { TABLES } from "./tables/list.ts";
import { RULES } from "./tables/rules.ts";
import { BELLS, GENERAL, HOLIDAYS, TERMS } from "./tables/year.ts";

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

/** Sections that have a screen, or that are the board's own. */
const SHOWN_ELSEWHERE = [
  ...["teachers", "students", "courses", "subjects", "timetableItems", "buildings", "bells"],
  ...["roomCategories", "rules", "duties", "meetings", "cover", "changes", "draft", "roster"],
];

function inside(root: Entry, ...sections: string[]): Entry[] {
  return sections.flatMap((name) => root.child(name)?.children ?? []);
}

/** Each has forms, and entries beyond those that its forms can edit. */
export const LISTS = {
  terms: { forms: [TERMS] },
  holidays: { forms: [HOLIDAYS] },
  bells: { forms: [BELLS] },
  duties: {
    forms: [DUTIES, MEETINGS, COVER_LIMITS],
    entries: (root) => [...inside(root, "duties", "meetings"), ...root.all("cover")],
  },
  rules: { forms: RULES, entries: (root) => inside(root, "rules") },
  changes: { forms: [NOTES, EVENTS], entries: (root) => inside(root, "changes") },
  others: {
    forms: [],
    entries: (root) => [
      ...inside(root, "config").filter((param) =>
        !GENERAL.columns.some(({ id }) => id === param.get("name"))
      ),
      ...inside(root, "calendar").filter(({ name }) => name !== "term" && name !== "holiday"),
      ...root.children.filter(({ name }) =>
        ![...SHOWN_ELSEWHERE, "config", "calendar", "cycle"].includes(name)
      ),
      ...root.all("cycle").filter(({ attributes, children }) =>
        children.length > 0 ||
        attributes.keys().some((name) => !GENERAL.columns.some(({ id }) => id === name))
      ),
      ...inside(root, "buildings").filter((own) => own.get("address")),
    ],
  },
} satisfies Record<string, { forms: readonly Table[]; entries?: (root: Entry) => Entry[] }>;

export type ListName = keyof typeof LISTS;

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
    let depth = 0;
    for (
      let above = entry.parent?.parent;
      above?.name === "students";
      above = above.parent?.parent
    ) {
      depth++;
    }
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
        details && `Also: ${details}`,
      ]
        .filter(Boolean).join(" · "),
      depth,
    };
  });
}

export function listView(name: ListName, copy: WorkingCopy, isWanted = (_: Entry) => true) {
  const list = LISTS[name];
  const entries = "entries" in list
    ? list.entries(copy.root)
    : list.forms.flatMap((form) => form.rows(copy));
  return {
    forms: list.forms.map((form) => tableView(form, copy)),
    rows: rowViews(entries.filter(isWanted), list.forms, copy),
  };
}

/** Of two tables that have an entry as a row, the first. */
function ownersOf(tables: Iterable<Table>, copy: WorkingCopy): Map<Entry, Table> {
  return new Map(
    [...tables].toReversed().flatMap((table) => table.rows(copy).map((entry) => [entry, table])),
  );
}

/** Gives the sentence of any entry, as the school is now. */
export function describer(copy: WorkingCopy): (entry: Entry) => string {
  const owners = ownersOf(TABLES.values(), copy);
  return (entry) => sentenceOf(entry, copy, owners.get(entry));
}

function sentenceOf(entry: Entry, copy: WorkingCopy, table?: Table): string {
  if (table?.sentence) return table.sentence(cellsOf(table, entry, copy));
  if (table === LESSONS) {
    const { subject, students, teacher } = cellsOf(table, entry, copy);
    return sentence(
      subject,
      students && `of ${people(students)}`,
      teacher && `with ${people(teacher)}`,
    );
  }
  if (table) return sentence(`The ${table.noun}`, entry.get("hour") ?? nameOf(entry));
  const { name, parent } = entry;
  if (name === "param") {
    return sentence(`The setting ${entry.get("name")} is`, entry.get("value") ?? entry.text);
  }
  const owner = parent?.id && `of ${nameOf(parent)}`;
  // A building's rooms have a table of their own.
  const children = name === "building" ? [] : undefined;
  const details = detailWords(entry, copy, undefined, children);
  return (parent?.name === "changes"
    ? changeSentence(entry, copy)
    : parent?.name === "rules"
    ? ruleSentence(entry, copy)
    : undefined) ??
    sentence(plainWord(name), owner, details && `: ${details}`);
}

/** By the place of their line, which can give a rule for each lesson. */
const rulesByLine = perVersion(({ read }) => {
  const lines = Map.groupBy(read?.school.rules ?? [], ({ source }) => describeSource(source));
  // A row of a spreadsheet can be a lesson and a rule at once, and the lesson has rules of its own.
  for (const { source } of read?.school.items ?? []) lines.delete(describeSource(source));
  return lines;
});

function ruleSentence({ source }: Entry, { opened }: WorkingCopy): string | undefined {
  const rules = source && rulesByLine(opened).get(describeSource(source));
  const school = opened.read?.school;
  if (!rules || !school) return undefined;
  const told = rules.slice(0, rules.length > 3 ? 1 : 3).map((own) => describeRule(own, school));
  return sentence(
    ...told,
    rules.length > told.length && `There are ${rules.length - 1} more like it`,
  );
}

/** By element and id, in the busiest part of the year. */
const weeklyHours = perVersion(({ read }) => {
  const most = new Map<string, number>();
  if (!read) return most;
  const { cycle } = read.school.week;
  const keys = (name: string, things: readonly Named[]) => things.map(({ id }) => `${name} ${id}`);
  for (const { lessons } of stretchesOf(read.school)) {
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
