/** Diagnostics as people and GitHub read them. */
import { describeSource, type Diagnostic } from "../diagnostics/diagnostic.ts";
import { InputFile } from "../formats/input-file.ts";
import { formatOf, hasExtension } from "../formats/list.ts";
import { decodeLeniently } from "../platform/decode.ts";
import type { Source } from "../school/source.ts";

const WIDEST_EXCERPT = 110;
const COLOURS = { error: 31, warning: 33, note: 36 };

/** Removes control characters, and breaks up a leading "::", which GitHub would run as a command. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, " ").replace(/^(\s*):(?=:)/gm, "$1: ");
}

export class DiagnosticFormatter {
  readonly #texts = new Map<string, string>();

  constructor(private readonly coloured: boolean) {}

  format({ severity, message, hint, source, related = [] }: Diagnostic): string {
    const label = this.coloured ? `\x1b[1;${COLOURS[severity]}m${severity}\x1b[0m` : severity;
    const rest = [
      message,
      ...source ? this.#excerpt(source) : [],
      ...related.map((own) => `  ${describeSource(own.source)}: ${own.message}`),
      ...hint ? [`  ${hint}`] : [],
    ];
    return `${source ? `${printable(describeSource(source))}: ` : ""}${label}: ${
      printable(rest.join("\n"))
    }`;
  }

  #excerpt({ file, line, column }: Source): string[] {
    const text = this.#texts.getOrInsertComputed(file, quotableText).split("\n", line)[line - 1];
    if (!text?.trim()) return [];
    const from = Math.min(column - 1, Math.max(text.search(/\S/), column - WIDEST_EXCERPT + 30));
    const gutter = `  ${line} | `;
    return [
      gutter + text.slice(from, from + WIDEST_EXCERPT),
      `${"| ".padStart(gutter.length)}${" ".repeat(column - 1 - from)}^`,
    ];
  }
}

/** None of an export or a roster: a terminal may be a public CI log. */
function quotableText(path: string): string {
  try {
    const file = InputFile.open(path);
    const format = formatOf(file);
    // These can pass for delimited text.
    const isOwn = /\.(xml|eta|json|css)$/i.test(path) && !hasExtension(path, [format]);
    return !isOwn && format.isPrivate ? "" : decodeLeniently(file.bytes);
  } catch {
    return "";
  }
}

/** A workflow command, which GitHub shows beside the line. */
export function annotation({ severity, message, hint, source }: Diagnostic): string {
  const escape = (text: string, signs: RegExp) =>
    text.replace(signs, (sign) => encodeURIComponent(sign));
  const place = source
    ? ` file=${escape(source.file, /[%\r\n:,]/g)},line=${source.line},col=${source.column}`
    : "";
  const text = [source?.cell && `Cell ${source.cell}:`, message, hint].filter(Boolean).join("\n");
  return `::${severity === "note" ? "notice" : severity}${place}::${escape(text, /[%\r\n]/g)}`;
}
