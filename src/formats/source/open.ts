/** `<source src>`: the export of another program that a school.xml adds to. */
import type { Problems } from "../../diagnostics/problems.ts";
import { fileBeside } from "../../platform/files.ts";
import { listed } from "../../school/words.ts";
import type { ReadOptions } from "../file-format.ts";
import { InputFile } from "../input-file.ts";
import { formatOf, IMPORTED_FORMATS } from "../list.ts";
import type { XmlElement } from "../xml/element.ts";
import { mergeSource } from "./merge.ts";

/** Reads the source that `element` names into `root`, and returns the paths of its files. */
export async function addSource(
  root: XmlElement,
  element: XmlElement,
  problems: Problems,
  options: ReadOptions,
): Promise<string[]> {
  const name = element.get("src")?.trim();
  if (!name) {
    problems.fatal(
      element.source,
      '<source> needs the attribute "src".',
      'Name the export, as in <source src="export.xml"/>.',
    );
  }
  const found = fileBeside(root.source.file, name);
  if ("problem" in found) {
    problems.fatal(
      element.sourceOf("src"),
      found.problem,
      "Put the export beside the school's file, or in a folder below it.",
    );
  }
  const file = InputFile.open(found.path);
  const format = formatOf(file);
  if (!IMPORTED_FORMATS.includes(format)) {
    problems.fatal(
      element.sourceOf("src"),
      `"${name}" is not a file of ${listed(IMPORTED_FORMATS.map(({ name }) => name), "or")}.`,
      file.rootName === "school"
        ? "One school.xml cannot be the source of another."
        : "Export it again, and check that the whole file was copied.",
    );
  }
  const read = await format.loadReader();
  const source = await read(file, problems, {
    ...options,
    ignoreUnknown: options.ignoreUnknown || element.flag("ignoreUnknown"),
    sheet: options.sheet ?? element.get("sheet"),
    columns: options.columns ?? element.get("columns"),
    encoding: options.encoding ?? element.get("encoding"),
    additions: root,
  });
  problems.stopIfErrors();
  mergeSource(root, source, problems);
  return file.paths;
}
