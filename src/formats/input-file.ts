import { dirname } from "node:path";
import { inputError } from "../diagnostics/diagnostic.ts";
import type { Problems } from "../diagnostics/problems.ts";
import { SourceText } from "../diagnostics/source-text.ts";
import { decodeXml, markedEncoding, tidy } from "../platform/decode.ts";
import { fileBeside, namesIn, readBytes } from "../platform/files.ts";
import type { XmlElement } from "./xml/element.ts";
import { parseElements } from "./xml/parse.ts";
import { tagsOf } from "./xml/tags.ts";

/** A file whose format is not known yet: what the formats recognise, and then read. */
export class InputFile {
  #rootName?: string;
  readonly #beside: InputFile[] = [];

  private constructor(
    /** Names the file in messages, and locates the files that lie beside it. */
    readonly path: string,
    readonly bytes: Uint8Array,
    /** Set if the file was given as text, whose declaration of an encoding no longer applies. */
    private readonly text?: string,
  ) {}

  static open(path: string): InputFile {
    return new InputFile(path, readBytes(path));
  }

  static ofBytes(bytes: Uint8Array, path: string): InputFile {
    return new InputFile(path, bytes);
  }

  static ofText(text: string, path: string): InputFile {
    return new InputFile(path, new TextEncoder().encode(text), tidy(text));
  }

  /** Its own path, then those of the files that were opened beside it. */
  get paths(): string[] {
    return [this.path, ...this.#beside.flatMap(({ paths }) => paths)];
  }

  /** The file of this name in the same folder, in capitals or not, if there is one. */
  beside(name: string): InputFile | undefined {
    const names = namesIn(dirname(this.path));
    const actual = names.find((own) => own === name) ??
      names.find((own) => own.toLowerCase() === name.toLowerCase());
    if (!actual) return undefined;
    const found = fileBeside(this.path, actual);
    if ("problem" in found) throw inputError(found.problem);
    const file = InputFile.open(found.path);
    this.#beside.push(file);
    return file;
  }

  /** The name of the first XML tag, or "" if there is none. The file need not be well formed. */
  get rootName(): string {
    if (this.#rootName !== undefined) return this.#rootName;
    const tagsIn = (bytes: Uint8Array) =>
      tagsOf(new TextDecoder(markedEncoding(bytes)).decode(bytes));
    // The start of the file settles it, provided that a second tag shows the first to be whole.
    const [early, second] = tagsIn(this.bytes.subarray(0, 4096));
    const [first] = second ? [early] : tagsIn(this.bytes);
    return this.#rootName = first?.name ?? "";
  }

  /** Decodes and parses the file as XML. `mend` may correct its text first, keeping its length. */
  async xml(
    problems: Problems,
    mostElements?: number,
    { encoding, mend }: { encoding?: string; mend?: (text: string) => string } = {},
  ): Promise<XmlElement> {
    const source = this.text === undefined
      ? await decodeXml(this.bytes, this.path, problems, encoding)
      : new SourceText(this.path, this.text);
    const mended = mend ? new SourceText(this.path, mend(source.text)) : source;
    return parseElements(mended, problems, mostElements);
  }
}
