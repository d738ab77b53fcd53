/** Reading the fields of a FET file, with errors that point into it. */
import type { Problems } from "../../diagnostics/problems.ts";
import { didYouMean } from "../../diagnostics/suggest.ts";
import type { XmlElement } from "../xml/element.ts";

/** The most that school.xml can hold. */
const LARGEST_COUNT = 1_000_000;
const LARGEST_ID = 999_999_999;

export type Spellings = readonly [name: string, other?: string];

/** The first field that has either name. FET has renamed some between versions. */
export function field(element: XmlElement, name: string, other = name): XmlElement | undefined {
  const { children } = element;
  for (let index = 0; index < children.length; index++) {
    if (children[index].name === name || children[index].name === other) return children[index];
  }
}

export function textOf(element: XmlElement, name: string, other?: string): string {
  return field(element, name, other)?.text ?? "";
}

export class Fields {
  constructor(readonly problems: Problems) {}

  /** Reports a wrong field once, however often it is read. */
  #error(element: XmlElement, message: string, hint?: string): void {
    this.problems.errorOnce(element.source, message, hint);
  }

  /** A field that must be there and hold something. */
  required(element: XmlElement, name: string, other?: string): XmlElement[] {
    const found = field(element, name, other);
    if (found?.text) return [found];
    this.#error(found ?? element, `<${element.name}> needs a <${name}>.`);
    return [];
  }

  flag(element: XmlElement, name: string): boolean | undefined {
    const found = field(element, name);
    if (!found) return undefined;
    if (found.text === "true") return true;
    if (/^\s*(true|yes|1)\s*$/i.test(found.text)) return true;
    if (!/^\s*(false|no|0)\s*$/i.test(found.text)) {
      this.#error(found, `<${name}> must hold true or false.`);
    }
    return false;
  }

  isActive(element: XmlElement): boolean {
    return this.flag(element, "Active") ?? true;
  }

  /** A field that must hold a whole number. */
  whole(element: XmlElement, name: string, other?: string): number {
    const found = field(element, name, other);
    const most = name.endsWith("Id") ? LARGEST_ID : LARGEST_COUNT;
    if (found && /^\s*\d+\s*$/.test(found.text) && +found.text <= most) return +found.text;
    this.#error(
      found ?? element,
      `<${element.name}> needs a whole number from 0 to ${most} in <${name}>.`,
    );
    return 0;
  }

  optionalWhole(element: XmlElement, name: string, other?: string): number | undefined {
    return textOf(element, name, other).trim() ? this.whole(element, name, other) : undefined;
  }

  /** Undefined for a hard constraint; otherwise FET's percentage as a fraction, as in its own total. */
  weight(constraint: XmlElement): number | undefined {
    const found = field(constraint, "Weight_Percentage");
    const text = found?.text.trim() ?? "";
    if (text === "100") return undefined;
    if (!/^\d+(\.\d+)?$/.test(text) || +text > 100) {
      this.#error(
        found ?? constraint,
        `<${constraint.name}> needs a <Weight_Percentage> from 0 to 100.`,
        text.includes(",") ? "Write decimals with a point." : undefined,
      );
      return 0;
    }
    return +text === 100 ? undefined : Number((+text / 100).toFixed(6));
  }

  /** The entry of `known` that a field names, or no entry and an error. */
  lookUp<T>(name: XmlElement, known: ReadonlyMap<string, T>, noun: string): T[] {
    const found = known.get(name.text);
    if (found !== undefined) return [found];
    const { source, text } = name;
    const message = `The file has no ${noun} "${text}".`;
    this.problems.once(
      message,
      source.line,
      () => this.problems.error(source, message, didYouMean(text, known.keys())),
    );
    return [];
  }
}

/** Readable ids for FET's names, which may hold spaces. */
export class Ids {
  readonly byName = new Map<string, string>();
  readonly #taken = new Set(["none", "*"]);

  add(name: string): string {
    const id = this.byName.get(name) ?? this.fresh(name);
    this.byName.set(name, id);
    return id;
  }

  fresh(name: string): string {
    const base = name.trim().replace(/\s+/g, "_").slice(0, 150).toWellFormed() || "_";
    let id = base;
    for (let copy = 2; this.#taken.has(id); copy++) id = `${base}~${copy}`;
    this.#taken.add(id);
    return id;
  }
}
