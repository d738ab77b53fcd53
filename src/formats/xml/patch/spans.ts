/** Where elements and attributes stand in a text that is known to be well formed. */

export interface ElementSpan {
  readonly start: number;
  /** After the name and the last attribute. */
  readonly attributesEnd: number;
  /** After the start tag. */
  readonly contentStart: number;
  /** Before the end tag, which `<a/>` lacks. */
  contentEnd?: number;
  end: number;
}

interface AttributeSpan {
  readonly name: string;
  /** Where the white space before it starts. */
  readonly start: number;
  /** Inside the quotes. */
  readonly valueStart: number;
  readonly valueEnd: number;
}

const QUOTED = `"[^"]*"|'[^']*'`;
/** A comment or a processing instruction. */
export const ASIDE = String.raw`<!--[^]*?-->|<\?[^]*?\?>`;
export const CDATA = String.raw`<!\[CDATA\[[^]*?\]\]>`;
const DECLARATION = `<![A-Z](?:${QUOTED}|[^"'>[])*[>[]`;
const TAG = String.raw`(<(/?)[^\s/>]+(?:\s+[^\s=/>]+\s*=\s*(?:${QUOTED}))*)\s*(/?)>`;
const MARKUP = new RegExp([ASIDE, CDATA, DECLARATION, TAG].join("|"), "g");
const ATTRIBUTE = new RegExp(String.raw`\s+([^\s=]+)\s*=\s*(${QUOTED})`, "g");

/** In the order of the start tags. */
export function elementSpans(text: string): ElementSpan[] {
  const spans: ElementSpan[] = [];
  const open: ElementSpan[] = [];
  for (const { 0: tag, 1: head, 2: isEnd, 3: isEmpty, index: start } of text.matchAll(MARKUP)) {
    if (!head) continue;
    const end = start + tag.length;
    if (isEnd) Object.assign(open.pop() ?? {}, { contentEnd: start, end });
    else {
      const span = { start, attributesEnd: start + head.length, contentStart: end, end };
      spans.push(span);
      if (!isEmpty) open.push(span);
    }
  }
  return spans;
}

export function attributeSpans(text: string, element: ElementSpan): AttributeSpan[] {
  const tag = text.slice(element.start, element.attributesEnd);
  return [...tag.matchAll(ATTRIBUTE)].map(({ 0: whole, 1: name, 2: quoted, index }) => {
    const start = element.start + index;
    const end = start + whole.length;
    return { name, start, valueStart: end - quoted.length + 1, valueEnd: end - 1 };
  });
}
