/** A file's text exactly as it is stored: its BOM, line ends and accents are not normalised. */
import { inputError } from "../../../diagnostics/diagnostic.ts";
import { xmlEncoding } from "../../../platform/decode.ts";
import { range, sum } from "../../../school/lists.ts";

/** New text for the offsets from `start` up to `end`. */
export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

const NOT_ASCII = /\P{ASCII}/gu;
const TWO_BYTE_PAGES = /^(gb|big5|euc|shift)/;

export class EncodedText {
  readonly text: string;
  readonly #encoding: string;
  readonly #label: string;
  #codes?: ReadonlyMap<string, readonly number[]>;

  constructor(private readonly bytes: Uint8Array, private readonly path: string) {
    const { encoding, label = encoding } = xmlEncoding(bytes);
    [this.#encoding, this.#label] = [encoding, label];
    this.text = decode(bytes, encoding);
  }

  /** The splices are in order and do not overlap. Every byte outside them is copied. */
  spliced(splices: readonly Splice[]): Uint8Array {
    // With a few letters of a code page a file can read as UTF-8. Then they are written as `&#…;`.
    for (const hasOwnLetters of [true, false]) {
      const written = splices.map((splice) => ({
        ...splice,
        text: splice.text.replace(
          NOT_ASCII,
          (sign) => hasOwnLetters && this.#has(sign) ? sign : `&#${sign.codePointAt(0)};`,
        ),
      }));
      const bytes = this.#join(written);
      const expected = written.map(({ start, text }, index) =>
        this.text.slice(written[index - 1]?.end ?? 0, start) + text
      ).join("") + this.text.slice(written.at(-1)?.end ?? 0);
      if (decode(bytes, xmlEncoding(bytes).encoding) === expected) {
        return bytes;
      }
    }
    throw inputError(
      `Cannot write this change into ${this.path} in ${this.#label}.`,
      "Save the file as UTF-8.",
    );
  }

  #join(splices: readonly Splice[]): Uint8Array {
    const byteAt = this.#byteOffsets();
    const pieces: Uint8Array[] = [];
    let copied = 0;
    for (const { start, end, text } of splices) {
      pieces.push(this.bytes.subarray(copied, byteAt(start)), this.#encode(text));
      copied = byteAt(end);
    }
    pieces.push(this.bytes.subarray(copied));
    const joined = new Uint8Array(sum(pieces.map(({ length }) => length)));
    let offset = 0;
    for (const piece of pieces) {
      joined.set(piece, offset);
      offset += piece.length;
    }
    return joined;
  }

  /** Turns offsets of the text, asked for in rising order, into offsets of the bytes. */
  #byteOffsets(): (offset: number) => number {
    if (this.text.length === this.bytes.length) return (offset) => offset;
    const decoder = new TextDecoder(this.#encoding);
    let [signs, bytes] = [0, 0];
    return (offset) => {
      if (this.#encoding.startsWith("utf")) {
        bytes += this.#encode(this.text.slice(signs, offset)).length;
        signs = offset;
      }
      while (signs < offset && bytes < this.bytes.length) {
        signs += decoder.decode(this.bytes.subarray(bytes, ++bytes), { stream: true }).length;
      }
      return bytes;
    };
  }

  #has(sign: string): boolean {
    return this.#encoding.startsWith("utf") || this.#codePage().has(sign);
  }

  #encode(text: string): Uint8Array {
    if (this.#encoding === "utf-8") return new TextEncoder().encode(text);
    if (!this.#encoding.startsWith("utf-16")) {
      return Uint8Array.from(
        [...text].flatMap((sign) => this.#codePage().get(sign) ?? sign.charCodeAt(0)),
      );
    }
    const view = new DataView(new ArrayBuffer(2 * text.length));
    for (let index = 0; index < text.length; index++) {
      view.setUint16(2 * index, text.charCodeAt(index), this.#encoding === "utf-16le");
    }
    return new Uint8Array(view.buffer);
  }

  /** The platform only decodes code pages, so their letters are found by decoding every code. */
  #codePage(): ReadonlyMap<string, readonly number[]> {
    if (this.#codes) return this.#codes;
    // ASCII and ISO 8859 are read as Windows pages, whose further letters other programs refuse.
    const first = /ascii/i.test(this.#label) ? 256 : /125\d/.test(this.#label) ? 128 : 160;
    const codes = range(first, 255).map((byte) => [byte]);
    if (TWO_BYTE_PAGES.test(this.#encoding)) {
      for (const lead of range(129, 254)) codes.push(...range(64, 254).map((own) => [lead, own]));
    }
    const decoder = new TextDecoder(this.#encoding);
    return this.#codes = new Map(
      codes.reverse().map((code) => [decoder.decode(Uint8Array.from(code)), code] as const)
        .filter(([sign]) => /^[^\p{ASCII}\p{Cc}\uFFFD]$/u.test(sign)),
    );
  }
}

function decode(bytes: Uint8Array, encoding: string): string {
  return new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
}
