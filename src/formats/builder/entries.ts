/** The teachers, subjects, rooms and groups of another program, as elements with ids of our own. */
import { digest } from "../../platform/digest.ts";
import type { Attributes, XmlElement } from "../xml/element.ts";
import type { PublishedNames } from "./published-names.ts";

const LONGEST_ID = 60;

/** A teacher, subject, room, building or group, as the other program has it. */
export interface Entry {
  /** Where messages about it point. */
  readonly origin: XmlElement;
  /** Its id in the other program, which timetable.json repeats. */
  readonly ref?: string;
  /** What `get` finds it by; by default `ref`. */
  readonly key?: string;
  readonly name?: string;
  readonly short?: string;
  readonly attributes?: Attributes;
  /** A room's building. */
  readonly parent?: Made;
}

/** An entry that has been added to the school. */
export interface Made {
  readonly id: string;
  readonly element: XmlElement;
}

/** Hands out readable ids of one kind. */
export class Ids {
  readonly #taken = new Set(["none", "*"]);

  fresh(name: string): string {
    const word = wordOf(name);
    const base = word.length > LONGEST_ID
      ? `${word.slice(0, LONGEST_ID - 7).toWellFormed()}-${digest(6, word)}`
      : word;
    let id = base;
    for (let copy = 2; this.#taken.has(id); copy++) id = `${base}~${copy}`;
    this.#taken.add(id);
    return id;
  }
}

function wordOf(name: string): string {
  return name.normalize().trim().replace(/[\s\p{Cc}#]+/gu, "_") || "_";
}

export function labelOf({ short, name, ref }: Entry): string {
  return short?.trim() || name?.trim() || ref || "";
}

/** The entries of one kind. */
export class EntryList {
  readonly #byKey = new Map<string, Made>();

  constructor(
    private readonly tag: string,
    private readonly holder: XmlElement,
    private readonly ids = new Ids(),
    private readonly shared: Attributes = {},
    private readonly published?: PublishedNames,
  ) {}

  get(key: string): Made | undefined {
    return this.#byKey.get(key);
  }

  add(entry: Entry): Made {
    return this.addAll([entry])[0];
  }

  /**
   * Entries that share a short name each get a mark made from the full one. Unlike a running number
   * it does not depend on their order, and it gives no name away. Whoever is published keeps their
   * id when a namesake comes or goes. `prefix` opens every id.
   */
  addAll(entries: readonly Entry[], prefix = ""): Made[] {
    const alike = Map.groupBy(entries, (entry) => wordOf(labelOf(entry)));
    return entries.map((entry) => {
      const { origin, ref, key = ref, attributes, parent } = entry;
      const label = labelOf(entry);
      const name = entry.name?.trim() || label;
      const isShared = name !== label && alike.get(wordOf(label))?.length !== 1;
      const start = label.startsWith(prefix.slice(0, -1)) ? "" : prefix;
      const [plain, marked] = [start + label, `${start}${label}-${digest(4, name)}`];
      const publishedAs = (own: string) => this.published?.(this.tag, wordOf(own));
      const isMarked = (name !== label && publishedAs(marked) !== undefined) ||
        (isShared && publishedAs(plain) !== name.normalize());
      const id = this.ids.fresh(isMarked ? marked : plain);
      const element = origin.derive(this.tag, {
        id,
        name: name && name !== id ? name : undefined,
        short: entry.short?.trim() && (label !== name || this.tag === "teacher")
          ? label
          : undefined,
        ref,
        ...this.shared,
        ...attributes,
      });
      (parent?.element ?? this.holder).children.push(element);
      if (key !== undefined) this.#byKey.set(key, { id, element });
      return { id, element };
    });
  }
}

export function idList(entries: readonly Made[] = []): string | undefined {
  return [...new Set(entries.map(({ id }) => id))].join(" ") || undefined;
}

/** aSc and Untis write "?" for a teacher who is yet to be found. */
export function isPlaceholder(name: string): boolean {
  return !/[^? ]/.test(name);
}
