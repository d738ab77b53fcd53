/**
 * Edits an XML file and changes no other byte. What is added takes the file's indentation, quotes,
 * line ends and encoding.
 *
 * ```ts ignore
 * const patch = await XmlPatch.open(bytes, path);
 * patch.setAttribute(patch.at(teacher.source), "name", "Zoë Adler");
 * patch.appendToSection("changes", [{ name: "cancel", attributes: { date } }]);
 * replaceFile(path, bytes, patch.bytes());
 * ```
 */
import { Problems } from "../../../diagnostics/problems.ts";
import { decodeXml } from "../../../platform/decode.ts";
import type { Source } from "../../../school/source.ts";
import type { Attributes, XmlElement } from "../element.ts";
import { parseElements } from "../parse.ts";
import { EncodedText, type Splice } from "./encoded-text.ts";
import { ASIDE, attributeSpans, CDATA, type ElementSpan, elementSpans } from "./spans.ts";
import { type Comments, escaped, type NewElement, Style } from "./style.ts";

export type { NewElement };

const REST_OF_LINE = /(?:[ \t]*<!--(?:(?!-->).)*-->)*[ \t]*(?=[\r\n])/y;
const ASIDES = new RegExp(`${CDATA}|(${ASIDE})`, "g");
const TEXT_OR_ASIDE = new RegExp(`${ASIDE}|((?:${CDATA}|[^<])+)`, "g");

/** Collects edits. `root` stays as it was read; to edit what was added, open the result. */
export class XmlPatch {
  readonly #spans: ReadonlyMap<XmlElement, ElementSpan>;
  readonly #style: Style;
  readonly #splices: Splice[] = [];
  readonly #appended = new Map<XmlElement, NewElement[]>();
  readonly #newSections = new Map<string, NewElement[]>();
  #byPlace?: ReadonlyMap<string, XmlElement>;

  private constructor(
    /** The file's own elements: no `<source>` is merged in, and validation has changed nothing. */
    readonly root: XmlElement,
    private readonly file: EncodedText,
  ) {
    const spans = elementSpans(file.text);
    this.#spans = new Map(root.descendants().map((element, index) => [element, spans[index]]));
    this.#style = new Style(file.text, spans);
  }

  /** Throws an InputError unless the bytes are well-formed XML. */
  static async open(bytes: Uint8Array, path: string): Promise<XmlPatch> {
    const problems = new Problems();
    const root = parseElements(await decodeXml(bytes, path, problems), problems);
    return new XmlPatch(root, new EncodedText(bytes, path));
  }

  /** The element that something in the school was read from, unless that is in another file. */
  find({ file, line, column }: Source): XmlElement | undefined {
    this.#byPlace ??= new Map(
      this.#spans.keys().map((own) => [`${own.source.line} ${own.source.column}`, own]),
    );
    return file === this.root.source.file ? this.#byPlace.get(`${line} ${column}`) : undefined;
  }

  at(source: Source): XmlElement {
    const element = this.find(source);
    if (element) return element;
    throw new Error(`No element starts at ${source.file}:${source.line}:${source.column}.`);
  }

  append(parent: XmlElement, elements: readonly NewElement[]): void {
    if (elements.length > 0) this.#appended.getOrInsert(parent, []).push(...elements);
  }

  /** Appends to the root's child of this name, which is added if there is none. */
  appendToSection(name: string, elements: readonly NewElement[]): void {
    const section = this.root.child(name);
    if (section) this.append(section, elements);
    else if (elements.length > 0) this.#newSections.getOrInsert(name, []).push(...elements);
  }

  /** A comment on the sibling's line stays beside it. */
  insertAfter(sibling: XmlElement, elements: readonly NewElement[]): void {
    const { start, end } = this.#span(sibling);
    const rest = this.#restOfLine(end);
    if (rest === undefined) this.#splice(end, end, this.#inline(elements, start));
    else this.#splice(end + rest.length, end + rest.length, this.#lines(elements, start));
  }

  /** For an element that is written anew elsewhere. Its children have their own. */
  commentsOf(element: XmlElement): Comments {
    const { start, end, contentEnd = 0 } = this.#span(element);
    const beside = (offset: number) => this.#restOfLine(offset)?.trimEnd() ?? "";
    const before = (parent: XmlElement, child: number, offset: number) => {
      const sibling = parent.children[child - 1];
      const last = sibling && this.#span(sibling).end;
      const from = last ? last + beside(last).length : this.#span(parent).contentStart;
      return [...this.file.text.slice(from, offset).matchAll(ASIDES)].flatMap(([, own]) =>
        own ?? []
      );
    };
    const parent = this.#spans.keys().find(({ children }) => children.includes(element));
    return {
      above: parent ? before(parent, parent.children.indexOf(element), start) : [],
      inside: before(element, element.children.length, contentEnd),
      beside: beside(end),
    };
  }

  /** Its lines go with it, unless they hold something else. A comment beside it stays by default. */
  remove(element: XmlElement, { withComment = false } = {}): void {
    const { start, end: tagEnd } = this.#span(element);
    const end = tagEnd + (withComment ? this.#restOfLine(tagEnd)?.trimEnd().length ?? 0 : 0);
    const [lineStart, rest] = [this.#lineEndBefore(start), this.#restOfLine(end)];
    if (lineStart === undefined || rest === undefined || rest.trim()) this.#splice(start, end, "");
    else this.#splice(lineStart, end + rest.length, "");
  }

  replace(element: XmlElement, replacements: readonly NewElement[]): void {
    if (replacements.length === 0) return this.remove(element);
    const { start, end } = this.#span(element);
    const text = this.#style.indentBefore(start) === undefined
      ? this.#inline(replacements, start)
      : this.#lines(replacements, start).trimStart();
    this.#splice(start, end, text);
  }

  /** Undefined removes the attribute. A value that it has already changes nothing. */
  setAttribute(element: XmlElement, name: string, value: Attributes[string]): void {
    const wanted = value?.toString();
    if (element.get(name) === wanted) return;
    const { text } = this.file;
    const span = this.#span(element);
    const all = attributeSpans(text, span);
    const own = all.find((attribute) => attribute.name === name);
    if (wanted === undefined) {
      if (own) this.#splice(own.start, own.valueEnd + 1, "");
    } else if (own) this.#splice(own.valueStart, own.valueEnd, escaped(wanted, text[own.valueEnd]));
    else {
      const last = all.at(-1);
      const added = this.#style.attribute(name, wanted, last && text[last.valueEnd]);
      this.#splice(span.attributesEnd, span.attributesEnd, ` ${added}`);
    }
  }

  /** For an element with no children. Comments in it stay, and so does the space around its text. */
  setText(element: XmlElement, text: string): void {
    if (element.children.length > 0) throw new Error(`<${element.name}> has children.`);
    if (element.text.trim() === text) return;
    const { attributesEnd, contentStart, contentEnd, end } = this.#span(element);
    if (contentEnd === undefined) {
      return this.#splice(attributesEnd, end, `>${escaped(text)}</${element.name}>`);
    }
    const runs = [...this.file.text.slice(contentStart, contentEnd).matchAll(TEXT_OR_ASIDE)]
      .filter(([, run]) => run?.trim());
    if (runs.length === 0) this.#splice(contentEnd, contentEnd, escaped(text));
    runs.forEach(({ 0: run, index }, position) => {
      const start = contentStart + index + run.search(/\S/);
      this.#splice(start, start + run.trim().length, position === 0 ? escaped(text) : "");
    });
  }

  /** The file with the edits so far. Two edits of the same text are a mistake of the caller's. */
  bytes(): Uint8Array {
    const sections = [...this.#newSections].map(([name, content]) => ({ name, content }));
    const appended = new Map(this.#appended);
    if (sections.length > 0) {
      appended.set(this.root, [...appended.get(this.root) ?? [], ...sections]);
    }
    const splices = [
      ...this.#splices,
      ...[...appended].map(([parent, elements]) => this.#appending(parent, elements)),
    ].sort((a, b) => a.start - b.start || a.end - b.end);
    if (splices.some(({ start }, index) => start < (splices[index - 1]?.end ?? 0))) {
      throw new Error("Two edits change the same part of the file.");
    }
    return this.file.spliced(splices);
  }

  #appending(parent: XmlElement, elements: readonly NewElement[]): Splice {
    const style = this.#style;
    const { start, attributesEnd, contentEnd, end } = this.#span(parent);
    const outer = style.indentOfLine(start);
    const inner = parent.children.map((child) => style.indentBefore(this.#span(child).start))
      .findLast((indent) => indent !== undefined) ?? outer + style.step;
    const lines = style.lines(elements, inner);
    if (contentEnd === undefined) {
      return {
        start: attributesEnd,
        end,
        text: `>${lines}${style.newLine(outer)}</${parent.name}>`,
      };
    }
    const lineEnd = this.#lineEndBefore(contentEnd);
    const at = lineEnd ?? contentEnd;
    return { start: at, end: at, text: lineEnd ? lines : lines + style.newLine(outer) };
  }

  #span(element: XmlElement): ElementSpan {
    const span = this.#spans.get(element);
    if (!span) throw new Error(`This <${element.name}> is not an element of the patch's root.`);
    return span;
  }

  #splice(start: number, end: number, text: string): void {
    this.#splices.push({ start, end, text });
  }

  #lines(elements: readonly NewElement[], like: number): string {
    return this.#style.lines(elements, this.#style.indentOfLine(like));
  }

  #inline(elements: readonly NewElement[], like: number): string {
    const indent = this.#style.indentOfLine(like);
    return elements.map((element) => this.#style.element(element, indent)).join("");
  }

  /** Where the line before ends, if only blanks precede the offset on its own. */
  #lineEndBefore(offset: number): number | undefined {
    const indent = this.#style.indentBefore(offset);
    if (indent === undefined) return undefined;
    const lineStart = offset - indent.length;
    return lineStart - (this.file.text.endsWith("\r\n", lineStart) ? 2 : 1);
  }

  /** The rest of the line, if it holds only blanks and comments. */
  #restOfLine(offset: number): string | undefined {
    REST_OF_LINE.lastIndex = offset;
    return REST_OF_LINE.exec(this.file.text)?.[0];
  }
}
