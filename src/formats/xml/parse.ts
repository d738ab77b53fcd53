/** The only module that knows the XML parser. It reads no external entity and expands no DTD. */
import { parseXml, XmlComment, XmlElement as Parsed, XmlError, XmlText } from "@rgrove/parse-xml";
import type { Problems } from "../../diagnostics/problems.ts";
import type { SourceText } from "../../diagnostics/source-text.ts";
import { LIMITS } from "../../school/limits.ts";
import { XmlElement } from "./element.ts";
import { plainElements } from "./plain-xml.ts";
import { explainSyntaxError } from "./syntax-errors.ts";
import { tagsOf } from "./tags.ts";

export function parseElements(
  source: SourceText,
  problems: Problems,
  mostElements: number = LIMITS.elements,
): XmlElement {
  refuseIfTooLong(source, problems);
  const start = /^\s*<\?xml\s[^<>]*\?>/.exec(source.text)?.[0].length ?? 0;
  const plain = plainElements(source, start, mostElements);
  if (plain) return plain;
  refuseIfTooLarge(source, mostElements, problems);
  // The parser allows nothing before a declaration; blanking it keeps every offset.
  const text = " ".repeat(start) + source.text.slice(start);

  function convert(parsed: Parsed): XmlElement {
    const element = new XmlElement(parsed.name, source, parsed.start);
    for (const name in parsed.attributes) element.attributes.set(name, parsed.attributes[name]);
    element.addComments("last", addChildren(element, parsed.children));
    return element;
  }

  /** Returns the comments that follow the last child. */
  function addChildren(parent: XmlElement, nodes: readonly unknown[]): string[] {
    let comments: string[] = [];
    let onLine: XmlElement | undefined;
    for (const node of nodes) {
      if (node instanceof Parsed) {
        parent.addChild(onLine = convert(node));
        onLine.addComments("before", comments);
        comments = [];
      } else if (node instanceof XmlText) {
        parent.addText(node.text, node.start);
        if (node.text.includes("\n")) onLine = undefined;
      } else if (node instanceof XmlComment) {
        if (onLine) onLine.addComments("before", [node.content]);
        else comments.push(node.content);
      }
    }
    return comments;
  }

  try {
    const document = new XmlElement("", source, 0);
    const { children } = parseXml(text, { includeOffsets: true, preserveComments: true });
    const after = addChildren(document, children);
    const [root] = document.children;
    root.addComments("last", after);
    return root;
  } catch (error) {
    if (error instanceof RangeError) problems.fatal(source.locate(0), TOO_DEEP);
    if (!(error instanceof XmlError)) throw error;
    const reason = error.message.replace(/ \(line \d+.*/s, "");
    const { offset, message, hint } = explainSyntaxError(reason, source, offsetOf(error.pos, text));
    return problems.fatal(source.locate(offset), message, hint);
  }
}

const TOO_DEEP = `Elements are nested deeper than the limit of ${LIMITS.nesting}.`;

/** Converts the parser's position, in code points, to a string's offset, in UTF-16 code units. */
function offsetOf(position: number, text: string): number {
  let offset = 0;
  for (let count = 0; count < position; count++) {
    offset += (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
  }
  return offset;
}

function tooMany(what: string, most: number): string {
  return `There are more ${what} than the limit of ${most}.`;
}

function refuseIfTooLong(source: SourceText, problems: Problems): void {
  const end = source.locate(source.text.length);
  if (end.line > LIMITS.lines) {
    problems.fatal({ ...end, column: 1 }, tooMany("lines", LIMITS.lines));
  }
}

/** Runs before the parser, which would use up memory on the whole tree before any limit is met. */
function refuseIfTooLarge(source: SourceText, mostElements: number, problems: Problems): void {
  const refuse = (offset: number, what: string, most: number) =>
    problems.fatal(source.locate(offset), tooMany(what, most));
  let elements = 0;
  let depth = 0;
  let firstTooDeep: number | undefined;
  for (const { kind, offset, attributes } of tagsOf(source.text)) {
    if (kind !== "end" && ++elements > mostElements) refuse(offset, "elements", mostElements);
    if (attributes > LIMITS.attributes) refuse(offset, "attributes here", LIMITS.attributes);
    if (kind !== "end" && depth >= LIMITS.nesting) firstTooDeep ??= offset;
    depth += kind === "start" ? 1 : kind === "end" ? -1 : 0;
  }
  if (firstTooDeep === undefined) return;
  problems.fatal(
    source.locate(firstTooDeep),
    TOO_DEEP,
    depth > 0 ? "Look above for tags that end with > in place of />." : undefined,
  );
}
