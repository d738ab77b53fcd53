/**
 * A quick reader for the plain XML that nearly every file is. It builds elements directly, in a
 * third of the parser's time. It gives up on whatever is unusual, faulty or past a limit, and the
 * parser then decides.
 */
import type { SourceText } from "../../diagnostics/source-text.ts";
import { LIMITS } from "../../school/limits.ts";
import { XmlElement } from "./element.ts";

// deno-lint-ignore no-control-regex
const UNUSUAL = /[\0-\x08\x0b-\x1f\ufffe\uffff]|\]\]>|&(?!(?:amp|lt|gt|quot|apos);)/;
const NAME = /[A-Za-z_][\w.:-]*/y;
const ATTRIBUTE = /[ \t\n]+([A-Za-z_][\w.:-]*)=(?:"([^"<]*)"|'([^'<]*)')/y;
const TAG_END = /[ \t\n]*\/?>/y;
/** An indented element with only text, as nine in ten of a FET file are. */
const FIELD = /[ \t\n]*<([A-Za-z_][\w.:-]*)>[^<&]*<\/\1>/y;
const SIGNS: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/** Reads from the offset `from`, which lies past any declaration. */
export function plainElements(
  source: SourceText,
  from: number,
  mostElements: number,
): XmlElement | undefined {
  const { text } = source;
  if (UNUSUAL.test(text) || !text.isWellFormed()) return undefined;
  const open: XmlElement[] = [];
  const names = new Map<string, string>();
  let root: XmlElement | undefined;
  let count = 0;
  // As in the parser, a comment belongs to the element that ends on its line, or else to the next.
  const comments: string[] = [];
  let ended: XmlElement | undefined;
  let endedAt = 0;

  function begin(name: string, start: number, parent?: XmlElement): XmlElement | undefined {
    if (++count > mostElements || open.length >= LIMITS.nesting) return undefined;
    const known = names.get(name) ?? names.getOrInsert(name, interned(name));
    const element = new XmlElement(known, source, start);
    parent?.addChild(element);
    if (comments.length > 0) element.addComments("before", comments.splice(0));
    return element;
  }

  for (let at = from;;) {
    const parent: XmlElement | undefined = open[open.length - 1];
    FIELD.lastIndex = at;
    const start = text.indexOf("<", at);
    // The parts of a match would take more memory than the element.
    if (parent && FIELD.test(text)) {
      if (parent.text) parent.addText(text.slice(at, start), at);
      const opened = text.indexOf(">", start) + 1;
      ended = begin(text.slice(start + 1, opened - 1), start, parent);
      if (!ended) return undefined;
      at = endedAt = FIELD.lastIndex;
      const closing = at - ended.name.length - 3;
      if (closing > opened) ended.addText(text.slice(opened, closing), opened);
      continue;
    }

    if (start !== at) {
      const between = start < 0 ? text.slice(at) : text.slice(at, start);
      if (parent) parent.addText(unescaped(between), at);
      else if (/[^ \t\n]/.test(between)) return undefined;
    }
    if (start < 0) {
      root?.addComments("last", comments);
      return parent ? undefined : root;
    }

    if (text[start + 1] === "/") {
      if (!parent || !text.startsWith(parent.name, start + 2)) return undefined;
      at = endedAt = start + parent.name.length + 3;
      if (text[at - 1] !== ">") return undefined;
      ended = open.pop();
      if (comments.length > 0) parent.addComments("last", comments.splice(0));
    } else if (text.startsWith("<!--", start)) {
      at = text.indexOf("--", start + 4) + 3;
      if (at < start + 4 || text[at - 1] !== ">") return undefined;
      const comment = text.slice(start + 4, at - 3);
      if (!ended || text.slice(endedAt, start).includes("\n")) comments.push(comment);
      else ended.addComments("before", [comment]);
    } else {
      NAME.lastIndex = start + 1;
      if (!NAME.test(text) || (root && !parent)) return undefined;
      const element = begin(text.slice(start + 1, NAME.lastIndex), start, parent);
      at = endedAt = element ? readAttributes(text, NAME.lastIndex, element) : -1;
      if (!element || at < 0) return undefined;
      root ??= element;
      ended = text[at - 2] === "/" ? element : undefined;
      if (!ended) open.push(element);
    }
  }
}

/** The engine keeps one copy of each property name, and compares those without reading them. */
function interned(name: string): string {
  return Object.keys({ [name]: true })[0];
}

/** Returns where the tag has ended, or -1. */
function readAttributes(text: string, from: number, element: XmlElement): number {
  for (let at = from;; at = ATTRIBUTE.lastIndex) {
    TAG_END.lastIndex = ATTRIBUTE.lastIndex = at;
    if (TAG_END.test(text)) return TAG_END.lastIndex;
    const [, name, double, single] = ATTRIBUTE.exec(text) ?? [];
    // The parser checks the values of xml:space and its like.
    if (!name || name.startsWith("xml:") || element.has(name)) return -1;
    element.attributes.set(name, unescaped((double ?? single).replace(/[\t\n]/g, " ")));
    if (element.attributes.size > LIMITS.attributes) return -1;
  }
}

function unescaped(text: string): string {
  return text.includes("&") ? text.replace(/&(\w+);/g, (_, name) => SIGNS[name]) : text;
}
