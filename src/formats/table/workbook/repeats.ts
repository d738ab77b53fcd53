/** A few bytes of XML can stand for millions of cells, and the library would make every one. */
import type { Buffer } from "node:buffer";
import { LIMITS } from "../../../school/limits.ts";
import { TooLarge } from "./unpack.ts";

export function tooManyCells(): TooLarge {
  return new TooLarge(`has more cells than the limit of ${LIMITS.cells}`);
}

/** Counts what the repeated rows, cells and spaces of an .ods file come to. */
export function checkRepeats(content: Buffer): void {
  let [cells, characters, rows, copies] = [0, 0, 1, 1];
  let previous = 0;
  for (const { 0: tag, index } of content.toString("latin1").matchAll(/<[^<>]*>/g)) {
    const times = (attribute: RegExp) => Math.max(1, Number(attribute.exec(tag)?.[1]) || 1);
    characters += copies * (index - previous);
    previous = index + tag.length;
    const name = /^<(?:[\w-]+:)?([\w-]+)/.exec(tag)?.[1];
    if (name === "table-row") rows = times(/rows-repeated\s*=\s*["']([^"']*)/i);
    else if (name === "s") characters += copies * times(/[\s:]c\s*=\s*["']([^"']*)/);
    else if (name === "table-cell" && !tag.endsWith("/>")) {
      cells += copies = rows * times(/columns-repeated\s*=\s*["']([^"']*)/i);
    } else if (/^<\/[\w:-]*table-cell/.test(tag)) copies = 1;
    if (cells > LIMITS.cells) throw tooManyCells();
    if (characters > LIMITS.workbookBytes) {
      throw new TooLarge(`has more text than the limit of ${LIMITS.workbookBytes / 2 ** 20} MB`);
    }
  }
}
