/** The school as the forms see and change it, for the length of one request. */
import { inputError } from "../../../diagnostics/diagnostic.ts";
import { range } from "../../../school/lists.ts";
import { daysPerWeek } from "../../../school/week.ts";
import { dayName } from "../../../school/words.ts";
import { goneError } from "../../session/elements.ts";
import { type Opened, soundSchoolOf } from "../../session/opened.ts";
import type { Session } from "../../session/session.ts";
import { Entry } from "./entry.ts";
import { type Kind, Names } from "./names.ts";

const MOST_DAYS_GUESSED = 7;

export class WorkingCopy {
  readonly root: Entry;
  /** What was added because something else named it. */
  readonly created: { noun: string; name: string; lookalike?: string }[] = [];
  readonly #names = new Map<Kind, Names>();
  #rows?: Map<string, Entry>;

  /** `within` is the row whose own rows a table shows, as a set of bells has periods. */
  constructor(readonly opened: Opened, readonly within?: string) {
    this.root = Entry.of(opened);
  }

  names(kind: Kind): Names {
    return this.#names.getOrInsertComputed(kind, () => new Names(kind, this.root));
  }

  /** To be called after a name has changed. */
  forgetNames(): void {
    this.#names.clear();
  }

  /** Adds a thing with a name, and with an id that is made from `idFrom`. */
  addNamed(kind: Kind, parent: Entry, element: string, name: string, idFrom = name): Entry {
    const id = this.names(kind).freshId(idFrom);
    this.#names.delete(kind);
    return parent.add(element, { id, name: name === id ? undefined : name });
  }

  /** Adds a thing that was named before it existed. */
  create(kind: Kind, name: string, add: () => Entry, noun: string = kind): Entry {
    // While the school has mistakes the source is not read, and it may well have this name.
    if (this.root.child("source") && !this.opened.read) throw this.names(kind).unknown(name);
    this.created.push({ noun, name, lookalike: this.names(kind).lookalike(name) });
    return add();
  }

  /** The names of the days of one week. */
  get days(): string[] {
    const week = this.opened.read?.school.week;
    if (!week) return range(1, MOST_DAYS_GUESSED).map((day) => `Day ${day}`);
    const cycle = week.cycle.kind === "weeks" ? { ...week.cycle, weeks: 1 } : week.cycle;
    return range(1, daysPerWeek(week)).map((day) => dayName({ ...week, cycle }, day));
  }

  /** What the page calls each entry. It stays the same for as long as the epoch does. */
  rowIds(): Map<Entry, string> {
    const ids = new Map<Entry, string>();
    const visit = (entry: Entry, id: string) => {
      ids.set(entry, id);
      for (const [name, alike] of Map.groupBy(entry.children, (child) => child.name)) {
        alike.forEach((child, index) => visit(child, `${id}/${name}.${index}`));
      }
    };
    visit(this.root, "school");
    return ids;
  }

  /** The first call must come before any change. */
  row(id: string): Entry {
    this.#rows ??= new Map(this.rowIds().entries().map(([entry, own]) => [own, entry]));
    const entry = this.#rows.get(id);
    if (entry) return entry;
    throw goneError();
  }

  /** One step of undo. Unless it `mayBreak` the school, a change that makes a mistake is refused. */
  save(session: Session, label: string, { mayBreak = false } = {}): Promise<void> {
    const mustStaySound = this.opened.read && (!mayBreak || this.root.child("source"));
    return session.edit(label, (patch, at) => this.root.save(patch, at), {
      verify: mustStaySound ? soundSchoolOf : undefined,
    });
  }
}

export function importedError(): Error {
  return inputError(
    "That comes from the other program, and cannot be changed here.",
    "Change it there, and export again.",
  );
}
