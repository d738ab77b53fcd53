import type { SourceText } from "../../diagnostics/source-text.ts";
import type { Source } from "../../school/source.ts";

export type Attributes = Record<string, string | number | boolean | undefined>;

/** An element of an XML file, which knows where it stands. */
export class XmlElement {
  children: XmlElement[] = [];
  /** Its own text, without that of its children or the blanks that indent them. */
  text = "";
  /** Set once an error is reported on it, so that one mistake gives one message. */
  faulty = false;
  /** On a section of a translation: what its reader had to assume, since the file does not say. */
  declare assumption?: { readonly message: string; readonly hint: string };
  /** The comments above it or on its line, and those before its end tag. */
  declare comments?: { readonly before: string[]; readonly last: string[] };
  #textOffset?: number;
  /** Made when it is first needed: most elements of a FET file have none. */
  #attributes?: Map<string, string>;

  constructor(
    public name: string,
    private readonly file: SourceText,
    private readonly offset: number,
    /** Whether it was made from another element, and so stands in no file under this name. */
    readonly isDerived = false,
  ) {}

  get attributes(): Map<string, string> {
    return this.#attributes ??= new Map();
  }

  get source(): Source {
    return this.file.locate(this.offset);
  }

  /** Where its own text begins. */
  get textSource(): Source {
    const start = this.#textOffset ?? this.offset;
    return this.file.locate(start + this.file.text.slice(start).search(/\S/));
  }

  addComments(place: "before" | "last", texts: readonly string[]): void {
    if (texts.length > 0) (this.comments ??= { before: [], last: [] })[place].push(...texts);
  }

  addText(text: string, offset: number): void {
    if (this.#textOffset === undefined) {
      if (text.trim()) this.#textOffset = offset;
      else if (this.children.length > 0) return;
    }
    this.text += text;
  }

  addChild(child: XmlElement): void {
    if (this.#textOffset === undefined) this.text = "";
    this.children.push(child);
  }

  /** Where an attribute stands, or one word of its value. */
  sourceOf(attribute?: string, word = ""): Source {
    return attribute ? this.wordSources(attribute)(word) : this.source;
  }

  /** As `sourceOf`, but scans the tag only once, however many words are looked up. */
  wordSources(attribute: string): (word: string) => Source {
    let offsets: Map<string, number> | undefined;
    return (word) => {
      offsets ??= this.#wordOffsets(attribute);
      return this.file.locate(offsets.get(word) ?? offsets.get("") ?? this.offset);
    };
  }

  /** The offset of each word in the value. The key "" gives that of the attribute itself. */
  #wordOffsets(attribute: string): Map<string, number> {
    const pattern = /\s+([^\s=<>]+)\s*=\s*(?:"[^"]*"|'[^']*')/y;
    const { text } = this.file;
    pattern.lastIndex = this.offset + text.slice(this.offset, this.offset + 200).search(/[\s/>]/);
    for (let match; (match = pattern.exec(text));) {
      if (match[1] !== attribute) continue;
      const offsets = new Map([["", match.index + match[0].indexOf(attribute)]]);
      for (const word of match[0].matchAll(/(?<=[\s"'])[^\s"']+(?=[\s"'])/g)) {
        if (!offsets.has(word[0])) offsets.set(word[0], match.index + word.index);
      }
      return offsets;
    }
    return new Map();
  }

  get(attribute: string): string | undefined {
    return this.#attributes?.get(attribute);
  }

  has(attribute: string): boolean {
    return this.#attributes?.has(attribute) ?? false;
  }

  number(attribute: string): number | undefined {
    return this.has(attribute) ? Number(this.get(attribute)) : undefined;
  }

  flag(attribute: string): boolean | undefined {
    return this.has(attribute) ? ["true", "1"].includes(this.get(attribute) ?? "") : undefined;
  }

  words(attribute: string): string[] {
    return this.get(attribute)?.match(/\S+/g) ?? [];
  }

  child(name: string): XmlElement | undefined {
    const { children } = this;
    for (let index = 0; index < children.length; index++) {
      if (children[index].name === name) return children[index];
    }
  }

  all(name: string): XmlElement[] {
    return this.children.filter((child) => child.name === name);
  }

  /** The `name` children of the `section` child. */
  entries(section: string, name: string): XmlElement[] {
    return this.child(section)?.all(name) ?? [];
  }

  /** A new element that is made from this one, so that messages about it point here. */
  derive(
    name: string,
    attributes: Attributes = {},
    content: XmlElement[] | string = [],
  ): XmlElement {
    const element = new XmlElement(name, this.file, this.offset, true);
    for (const key in attributes) {
      const value = attributes[key];
      if (value !== undefined) element.attributes.set(key, String(value));
    }
    if (typeof content === "string") element.text = content;
    else element.children = content;
    return element;
  }

  /** Itself and everything inside it, in the file's order. */
  descendants(found: XmlElement[] = []): XmlElement[] {
    found.push(this);
    for (const child of this.children) child.descendants(found);
    return found;
  }
}
