/** Names the elements of a school's file for the page, and finds the element at a position. */
import { inputError } from "../../diagnostics/diagnostic.ts";
import type { XmlElement } from "../../formats/xml/element.ts";
import type { Source } from "../../school/source.ts";

/** The way from the root to an element, as in "teachers/teacher[2]". The root's is "". */
export type ElementKey = string;

export class Elements {
  readonly #keys = new Map<XmlElement, ElementKey>();
  readonly #byKey = new Map<ElementKey, XmlElement>();
  readonly #inOrder: readonly XmlElement[];

  constructor(readonly root: XmlElement) {
    this.#name(root, "");
    this.#inOrder = root.descendants();
  }

  keyOf(element: XmlElement): ElementKey | undefined {
    return this.#keys.get(element);
  }

  get(key: ElementKey): XmlElement | undefined {
    return this.#byKey.get(key);
  }

  /** The element in whose tag or text a position lies, unless that is in another file. */
  around(source: Source): XmlElement | undefined {
    if (source.file !== this.root.source.file) return undefined;
    let low = 0;
    for (let high = this.#inOrder.length; high - low > 1;) {
      const middle = (low + high) >> 1;
      if (isAtOrBefore(this.#inOrder[middle].source, source)) low = middle;
      else high = middle;
    }
    return this.#inOrder[low];
  }

  /** Whether every key of these elements still names one in `later`. */
  areAllIn(later: Elements): boolean {
    return this.#byKey.keys().every((key) => later.#byKey.has(key));
  }

  #name(element: XmlElement, key: ElementKey): void {
    this.#keys.set(element, key);
    this.#byKey.set(key, element);
    for (const [name, alike] of Map.groupBy(element.children, (child) => child.name)) {
      alike.forEach((child, index) =>
        this.#name(child, `${key && `${key}/`}${name}${index > 0 ? `[${index + 1}]` : ""}`)
      );
    }
  }
}

/** For a key or a row that the page still shows. */
export function goneError(): Error {
  return inputError("That is no longer in the file.", "Look again, and repeat the change.");
}

export function isAtOrBefore(a: Source, b: Source): boolean {
  return (a.line - b.line || a.column - b.column) <= 0;
}
