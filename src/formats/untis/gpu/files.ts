/** Untis's GPU files: delimited text with no header, in which the position of a field says what it is. */
import { basename } from "node:path";
import { SourceText } from "../../../diagnostics/source-text.ts";
import { codePageClues } from "../../builder/additions.ts";
import type { Remarks } from "../../builder/remarks.ts";
import type { ReadOptions } from "../../file-format.ts";
import { type Clues, decodeTable } from "../../table/decode-table.ts";
import { type Cell, recordsOf } from "../../table/records.ts";
import { XmlElement } from "../../xml/element.ts";
import { dateIn } from "../entries.ts";
import type { GpuExport } from "./archive.ts";

/** The usual one first, since it wins a tie. */
const SEPARATORS = [";", ",", "\t", "|"];

/** Fields count from 1, as in Untis's manual. */
export class Row {
  readonly origin: XmlElement;

  constructor(
    private readonly source: SourceText,
    private readonly cells: readonly Cell[],
    private readonly remarks: Remarks,
  ) {
    this.origin = new XmlElement("row", source, cells[0].offset, true);
  }

  text(field: number): string {
    return this.cells[field - 1]?.text.replace(/^'(.*)'$/, "$1").replace(/\p{Cc}+/gu, " ").trim() ??
      "";
  }

  list(field: number): string[] {
    return [...new Set(this.text(field).split("~").map((name) => name.trim()))].filter(Boolean);
  }

  whole(field: number, what: string, most: number): number | undefined {
    return this.remarks.whole(this.#at(field), this.text(field), `${what} (field ${field})`, most);
  }

  date(field: number): string | undefined {
    return dateIn(this.text(field), this.#at(field), this.remarks);
  }

  #at(field: number): XmlElement {
    const cell = this.cells[field - 1];
    return cell ? new XmlElement("field", this.source, cell.offset, true) : this.origin;
  }
}

export class GpuFiles {
  readonly #clues: Clues;

  constructor(
    private readonly main: GpuExport,
    readonly remarks: Remarks,
    options: ReadOptions,
  ) {
    this.#clues = {
      ...codePageClues(main.path, options, remarks.problems),
      otherwise: "windows-1252",
    };
  }

  /** The rows of GPU001. */
  timetable(): Row[] {
    return this.#rowsOf(this.main, "GPU001", 7);
  }

  /** The rows of a file such as "GPU002", or none if it does not lie beside the timetable. */
  beside(name: string, leastFields: number): Row[] {
    const own = basename(this.main.path);
    const alike = /GPU001/i.test(own) ? this.main.beside(own.replace(/GPU001/i, name)) : undefined;
    const file = alike ?? this.main.beside(`${name}.TXT`);
    return file ? this.#rowsOf(file, name, leastFields) : [];
  }

  #rowsOf(file: GpuExport, name: string, leastFields: number): Row[] {
    const { problems } = this.remarks;
    const decoded = decodeTable(file.bytes, file.path, this.#clues, problems);
    // Old exports end in the end-of-file character of DOS.
    const text = unwrapped(decoded.text.replace(/\p{Cc}$/u, ""));
    const source = new SourceText(file.path, text);
    const firstLine = /\S.*/.exec(text)?.[0].replace(/"[^"]*"/g, "") ?? "";
    const [separator] = SEPARATORS.toSorted((a, b) =>
      firstLine.split(b).length - firstLine.split(a).length
    );
    return recordsOf(source, 0, separator, problems).flatMap((cells) => {
      if (cells.every(({ text }) => text === "")) return [];
      const row = new Row(source, cells, this.remarks);
      if (cells.length >= leastFields) return [row];
      this.remarks.error(
        row.origin,
        `A line of ${name} has at least ${leastFields} fields, but this one has fewer.`,
        `Export ${name} again, and check that it is not another file under that name.`,
      );
      return [];
    }).toArray();
  }
}

/** A spreadsheet that does not know the separator saves each line as one cell, quoted if need be. */
function unwrapped(text: string): string {
  return text.split("\n").map((line) => {
    const inner = /^"(.*)"$/.exec(line)?.[1] ?? "";
    const isWrapped = !inner.replaceAll('""', "").includes('"') && /[;,\t|].*[;,\t|]/.test(inner);
    return isWrapped ? inner.replaceAll('""', '"') : line;
  }).join("\n");
}
