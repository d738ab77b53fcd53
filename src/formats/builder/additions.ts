/** What a reader needs of the school.xml that names its file as a `<source>`. */
import type { Problems } from "../../diagnostics/problems.ts";
import { knownEncoding } from "../../platform/decode.ts";
import { startOfFile } from "../../school/source.ts";
import type { ReadOptions } from "../file-format.ts";
import type { Clues } from "../table/decode-table.ts";
import type { XmlElement } from "../xml/element.ts";

export function givenParam(additions: XmlElement | undefined, name: string): string | undefined {
  const param = additions?.entries("config", "param").find((own) => own.get("name") === name);
  return param?.get("value") ?? param?.text.trim();
}

/** For the delimited text at `path`. */
export function codePageClues(
  path: string,
  { encoding: label, additions }: ReadOptions,
  problems: Problems,
): Clues {
  const encoding = label && (knownEncoding(label) ?? problems.fatal(
    additions?.child("source")?.sourceOf("encoding") ?? startOfFile(path),
    `The encoding "${label}" is not known.`,
    "Name a code page such as windows-1250.",
  ));
  return {
    element: "source",
    encoding,
    language: givenParam(additions, "language"),
    timezone: additions?.child("calendar")?.get("timezone"),
  };
}
