/** Bytes to text, for every file that users save. Whatever has to be assumed is reported. */
import * as buffer from "node:buffer";
import type { Problems } from "../diagnostics/problems.ts";
import { SourceText } from "../diagnostics/source-text.ts";
import { startOfFile } from "../school/source.ts";
import { warnOfGarbledText } from "./garbled.ts";

const DECLARATION = /^\s*<\?xml[^>]*?encoding\s*=\s*["']([^"']*)["']/;

/** Normalises line ends and accents, so that text which looks the same compares as equal. */
export function tidy(text: string): string {
  return composed(text.replace(/^\uFEFF+/, "").replace(/\r\n?/g, "\n"));
}

/** NFC. Long runs of accents are slow to sort, so they are split as in Unicode's stream-safe format. */
export function composed(text: string): string {
  // Accents start at U+0300, and looking for that range is far quicker than for the property.
  if (!/[\u0300-\uffff]/.test(text)) return text;
  return text.replace(/[\u0300-\uffff]{30,}/g, (run) => run.replace(/\p{M}{30}/gu, "$&\u034F"))
    .normalize("NFC");
}

/** The best reading of any bytes, for showing a line beside a message. Empty if they are not text. */
export function decodeLeniently(bytes: Uint8Array): string {
  if (isDocument(bytes) || head(bytes).includes("\0")) return "";
  const declared = knownEncoding(DECLARATION.exec(head(bytes))?.[1] ?? "");
  const legacy = isUtf8(bytes) || declared?.startsWith("utf") ? undefined : declared;
  return tidy(new TextDecoder(markedEncoding(bytes) ?? legacy).decode(bytes));
}

/** `named` is the encoding that the user gives for a file that declares a wrong one, or none. */
export async function decodeXml(
  bytes: Uint8Array,
  file: string,
  problems: Problems,
  named?: string,
): Promise<SourceText> {
  const start = startOfFile(file);
  refuseBinary(bytes, file, problems);
  const label = named ?? DECLARATION.exec(head(bytes))?.[1];
  const declared = label === undefined ? "utf-8" : knownEncoding(label) ??
    problems.fatal(
      start,
      `The encoding "${label}" is not known.`,
      'Save the file as UTF-8 and write encoding="UTF-8".',
    );
  const evident = evidentEncoding(bytes, declared);
  if (evident && label !== undefined && family(evident) !== family(declared)) {
    problems.warn(
      start,
      `The file says that it is ${label}, but it was saved as ${
        family(evident)
      }, and is read as that.`,
      `Write encoding="${family(evident)}" in the first line.`,
    );
  }
  const encoding = evident ?? (declared.startsWith("utf-16") ? "utf-8" : declared);
  const text = new SourceText(file, tidy(new TextDecoder(encoding).decode(bytes)));
  const wrong = firstWrongCharacter(bytes, encoding, text.text);
  if (wrong >= 0) {
    problems.fatal(
      text.locate(wrong),
      label === undefined
        ? "The file names no encoding, so it must be UTF-8, but the bytes here are not."
        : `The file says that it is ${label}, but the bytes here are not.`,
      `Save it as UTF-8, or name its real encoding (perhaps ${await guessEncoding(
        bytes,
      )}) in the first line: <?xml version="1.0" encoding="…"?>`,
    );
  }
  warnOfGarbledText(text, problems);
  return text;
}

/** The encoding that the bytes themselves show, whatever the file declares. */
function evidentEncoding(bytes: Uint8Array, declared: string): string | undefined {
  const marked = markedEncoding(bytes);
  if (marked) return marked;
  const isUnicode = declared.startsWith("utf-16") || !buffer.isAscii(bytes);
  return isUnicode && isUtf8(bytes) ? "utf-8" : undefined;
}

/** The encoding in which `decodeXml` reads a sound file, and the name that the file gives. */
export function xmlEncoding(bytes: Uint8Array): { encoding: string; label?: string } {
  const label = DECLARATION.exec(head(bytes))?.[1];
  const declared = knownEncoding(label ?? "") ?? "utf-8";
  return { encoding: evidentEncoding(bytes, declared) ?? declared, label };
}

export function knownEncoding(label: string): string | undefined {
  try {
    return new TextDecoder(label.replace(/^cp-?(?=125)/i, "windows-")).encoding;
  } catch {
    return undefined;
  }
}

function head(bytes: Uint8Array): string {
  return new TextDecoder(markedEncoding(bytes)).decode(bytes.subarray(0, 1024));
}

function family(encoding: string): string {
  return encoding.startsWith("utf-16") ? "UTF-16" : encoding.toUpperCase();
}

/** The encoding that a byte-order mark shows, or for UTF-16 the zero byte of a first ASCII sign. */
export function markedEncoding([a, b, c]: Uint8Array): string | undefined {
  if (a === 0xef && b === 0xbb && c === 0xbf) return "utf-8";
  if ((a === 0xff && b === 0xfe) || (a > 0 && b === 0)) return "utf-16le";
  if ((a === 0xfe && b === 0xff) || (a === 0 && b > 0)) return "utf-16be";
  return undefined;
}

/** Zip (xlsx, ods, numbers), the older Office formats, gzip and PDF. */
function isDocument(bytes: Uint8Array): boolean {
  const start = String.fromCharCode(...bytes.subarray(0, 5));
  return ["PK\x03", "\xd0\xcf\x11", "\x1f\x8b", "%PDF-"].some((mark) => start.startsWith(mark));
}

export function refuseBinary(bytes: Uint8Array, file: string, problems: Problems): void {
  const [a, b, c, d] = bytes;
  const start = startOfFile(file);
  if (isDocument(bytes)) {
    problems.fatal(
      start,
      "This is an office document or an archive, not text.",
      "Save it as plain text, XML or CSV.",
    );
  }
  if ((a === 0xff && b === 0xfe && c === 0 && d === 0) || (a === 0 && b === 0)) {
    problems.fatal(start, "The file is in UTF-32, or is not text.", "Save it as UTF-8.");
  }
}

function decodes(bytes: Uint8Array, encoding: string): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

export function isUtf8(bytes: Uint8Array): boolean {
  return buffer.isUtf8(bytes);
}

/** The offset, or -1. In a code page, a control character shows that another page was used. */
export function firstWrongCharacter(bytes: Uint8Array, encoding: string, text: string): number {
  if (!encoding.startsWith("utf")) return text.search(/[\u0080-\u009f\uFFFD]/);
  const first = text.indexOf("\uFFFD");
  return first < 0 || decodes(bytes, encoding) ? -1 : first;
}

async function guessEncoding(bytes: Uint8Array): Promise<string> {
  const { analyse } = await import("chardet");
  const guesses = analyse(bytes.subarray(0, 100_000)).map(({ name }) => knownEncoding(name));
  return guesses.find((name) => name?.startsWith("windows") || name?.startsWith("iso-8859")) ??
    "windows-1252";
}
