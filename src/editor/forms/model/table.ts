/** How a kind of entry is shown and changed. Tables and forms alike deal in the texts of cells. */
import type { Entry } from "./entry.ts";
import type { WorkingCopy } from "./working-copy.ts";

/** By the id of the column. */
export type Cells = Readonly<Record<string, string>>;

type InputKind = "text" | "number" | "date" | "time" | "flag" | "choice" | "names";

export interface Column {
  readonly id: string;
  readonly title: string;
  readonly input: InputKind;
  readonly isRequired?: boolean;
  /** A paste may have it, and the table does not show it. */
  readonly isPasteOnly?: boolean;
  readonly hint?: string;
  /** What a pasted heading may be recognised as, beside the title: see headings.ts. */
  readonly roles?: readonly string[];
  /** What it shows of an entry: attributes, kinds of child, or "child/attribute" of an only child. */
  readonly covers: readonly string[];
  options?(copy: WorkingCopy): string[];
  /** Where it is of no use, only a paste may have it. */
  isNeeded?(copy: WorkingCopy): boolean;
  isImported?(entry: Entry): boolean;
  read(entry: Entry, copy: WorkingCopy): string;
  /** `cells` are all that are written to the row at once. Throws for a text that it cannot take. */
  write(entry: Entry, text: string, copy: WorkingCopy, cells: Cells): void;
}

export interface Table {
  readonly id: string;
  /** One row, as in "teacher". */
  readonly noun: string;
  readonly plural?: string;
  readonly columns: readonly Column[];
  /** What rows have that is shown elsewhere, or that makes them rows of this table. */
  readonly covers?: readonly string[];
  /** A pasted row updates the one that it agrees with in these columns. */
  readonly identity?: readonly string[];
  rows(copy: WorkingCopy): Entry[];
  /** Adds a row, to which the cells are written next. */
  add(copy: WorkingCopy, cells: Cells): Entry;
  /** A table that has sentences is edited in a form, which takes no change that makes a mistake. */
  sentence?(cells: Cells): string;
}

export function cellsOf({ columns }: Table, entry: Entry, copy: WorkingCopy): Cells {
  return Object.fromEntries(columns.map((column) => [column.id, column.read(entry, copy)]));
}

/** The attributes, the children and the text of a row that its table does not show. */
export function uncovered(table: Table, entry: Entry) {
  const covers = new Set([table, ...table.columns].flatMap(({ covers = [] }) => covers));
  const isCovered = ({ name, attributes }: Entry) =>
    covers.has(name) ||
    (attributes.size > 0 && entry.all(name).length === 1 &&
      attributes.keys().every((own) => covers.has(`${name}/${own}`)));
  return {
    attributes: [...entry.attributes.keys()].filter((name) => !covers.has(name)),
    children: entry.children.filter((child) => !isCovered(child)),
    text: covers.has("text") ? "" : entry.text,
  };
}

/** The table of each row. Of two that have it, the first. */
export function ownersOf(tables: Iterable<Table>, copy: WorkingCopy): Map<Entry, Table> {
  return new Map(
    [...tables].toReversed().flatMap((table) => table.rows(copy).map((entry) => [entry, table])),
  );
}
