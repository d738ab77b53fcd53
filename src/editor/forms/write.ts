/** Writes typed or pasted cells into a table. Either all of them are taken, or none. */
import { type Diagnostic, InputError, inputError } from "../../diagnostics/diagnostic.ts";
import { counted, listed } from "../../school/words.ts";
import { goneError } from "../session/elements.ts";
import type { Entry } from "./model/entry.ts";
import { loosely, nameOf } from "./model/names.ts";
import { type Cells, cellsOf, type Table } from "./model/table.ts";
import { importedError, type WorkingCopy } from "./model/working-copy.ts";

const MOST_ERRORS = 20;
const PLURALS = new Map([["class", "classes"], ["kind of room", "kinds of room"]]);

interface RowEdit {
  /** Without one, the row is new. */
  readonly row?: string;
  readonly cells: Cells;
}

interface Written {
  readonly entries: readonly Entry[];
  readonly added: number;
  readonly updated: number;
}

/** In a `merge`, a new row that the table has already updates that one, with the cells it fills. */
export function writeRows(
  table: Table,
  edits: readonly RowEdit[],
  copy: WorkingCopy,
  merge = false,
): Written {
  const before = new Set(table.rows(copy));
  const targets = edits.map(({ row }) => row === undefined ? undefined : copy.row(row));
  if (targets.some((entry) => entry && !before.has(entry))) throw goneError();
  const twins = merge ? new Twins(table, copy, before) : undefined;
  const errors: Diagnostic[] = [];
  const entries = edits.flatMap(({ cells }, index) => {
    const where = edits.length > 1 ? [`Row ${index + 1}`] : [];
    try {
      return [writeRow(table, targets[index], cleaned(cells, !targets[index]), copy, twins, where)];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      errors.push(...error.diagnostics.map(({ severity, message, hint }) => ({
        severity,
        hint,
        message: [where.join(", "), message].filter(Boolean).join(": "),
      })));
      return [];
    }
  });
  if (errors.length > 0) throw new InputError(errors.slice(0, MOST_ERRORS));
  const updated = entries.filter((entry) => before.has(entry)).length;
  return { entries, added: new Set(entries).difference(before).size, updated };
}

/** A first name is joined to the name beside it, and the empty cells of a new row are left out. */
function cleaned({ forename, ...given }: Cells, isNew: boolean): Cells {
  const cells = Object.fromEntries(
    Object.entries(given).map(([id, text]) => [id, text.trim().normalize()])
      .filter(([, text]) => text || !isNew),
  );
  const named = "teacher" in cells ? "teacher" : "name";
  if (!forename?.trim()) return cells;
  return {
    surname: cells[named] ?? "",
    ...cells,
    [named]: `${forename.trim()} ${cells[named] ?? ""}`.trim(),
  };
}

/** Adds the title of the column at fault to `where`. */
function writeRow(
  table: Table,
  target: Entry | undefined,
  cells: Cells,
  copy: WorkingCopy,
  twins: Twins | undefined,
  where: string[],
): Entry {
  const write = (entry: Entry) => {
    const old = cellsOf(table, entry, copy);
    const isLocked = entry.isImported && entry !== copy.root;
    for (const column of table.columns) {
      const text = cells[column.id];
      if (text === undefined || text === old[column.id]) continue;
      where.push(column.title);
      if (isLocked || column.isImported?.(entry)) throw importedError();
      column.write(entry, text, copy, cells);
      if (column.isRequired && !text) throw inputError("It cannot be left empty.");
      where.pop();
    }
    return entry;
  };
  const known = target ?? twins?.named(cells);
  if (known) return write(known);
  const refuseIfLacking = (has: Cells, ids?: readonly string[]) => {
    const lacking = table.columns.filter(({ id, isRequired }) =>
      isRequired && !has[id] && (ids?.includes(id) ?? true)
    );
    if (lacking.length > 0) {
      throw inputError(`Fill in ${listed(lacking.map(({ title }) => title))}.`);
    }
  };
  refuseIfLacking(cells, ["name"]);
  const entry = write(table.add(copy, cells));
  refuseIfLacking(cellsOf(table, entry, copy));
  const twin = twins?.take(entry);
  if (!twin) return entry;
  entry.remove();
  return write(twin);
}

/** Finds the row that a pasted one repeats. */
class Twins {
  readonly #unused: Map<string, Entry[]>;

  constructor(readonly table: Table, readonly copy: WorkingCopy, rows: Iterable<Entry>) {
    this.#unused = Map.groupBy(rows, (entry) => this.#key(this.#identity(entry)));
  }

  /** For things with a name. It may be one that an earlier row of the same paste has added. */
  named(cells: Cells): Entry | undefined {
    if (!this.table.identity?.includes("name")) return undefined;
    const isSame = (a = "", b = "") => !a || loosely(a) === loosely(b);
    return this.table.rows(this.copy).find((entry) => {
      const own = this.#identity(entry);
      const short = entry.get("short");
      // Lessons that were pasted first may have named it by its short name.
      const isNamed = cells.name && isSame(cells.name, own.name) ||
        !short && !!cells.short && own.name === cells.short;
      const isNamesake = short && cells.short && short !== cells.short && !entry.key;
      return isNamed && !isNamesake && isSame(cells.partOf, own.partOf);
    });
  }

  /** For the others, once the new row has shown what its cells come to. Each is taken once. */
  take(entry: Entry): Entry | undefined {
    if (!this.table.identity || this.table.identity.includes("name")) return undefined;
    return this.#unused.get(this.#key(this.#identity(entry)))?.shift();
  }

  #identity(entry: Entry): Cells {
    const columns = this.table.columns.filter(({ id }) => this.table.identity?.includes(id));
    return cellsOf({ ...this.table, columns }, entry, this.copy);
  }

  #key(identity: Cells): string {
    return JSON.stringify(Object.values(identity));
  }
}

/** "Add 3 teachers", for undo, and sentences on all that it comes to. */
export function describeWriting(table: Table, { added, updated }: Written, copy: WorkingCopy) {
  const { noun, plural } = table;
  const rows = (count: number) => count === 1 ? `the ${noun}` : counted(count, noun, plural);
  const created = [...Map.groupBy(copy.created, (own) => own.noun)].map(([noun, own]) =>
    `New ${own.length > 1 ? PLURALS.get(noun) ?? `${noun}s` : noun}: ${
      own.map(({ name }) => name).join("; ")
    }.`
  );
  const doubts = copy.created.flatMap(({ noun, name, lookalike }) =>
    lookalike ? [`The new ${noun} "${name}" is spelt much like "${lookalike}".`] : []
  );
  for (const { name } of copy.created.filter(({ noun }) => noun === "class")) {
    const whole = copy.names("class").entries.map(nameOf).find((own) => name.startsWith(`${own} `));
    if (!whole) continue;
    doubts.push(
      `The new class "${name}" is not a part of ${whole}, so both can have lessons at once. If it is one, fill in "Part of" under Classes.`,
    );
  }
  const label = added > 0 ? `Add ${rows(added)}` : `Change ${rows(updated)}`;
  return { label, added, updated, created, doubts };
}
