/** From a file of any format to a school: recognise, read, validate, assemble. */
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { Problems } from "../diagnostics/problems.ts";
import type { School } from "../school/school.ts";
import { assemble } from "./assemble.ts";
import type { FileFormat, ReadOptions } from "./file-format.ts";
import { InputFile } from "./input-file.ts";
import { formatOf, SCHOOL_XML } from "./list.ts";
import { openRosterWorkbook } from "./roster/find-table.ts";
import { validate } from "./school-xml/schema.ts";
import { addSource } from "./source/open.ts";
import type { XmlElement } from "./xml/element.ts";

export interface ReadSchool {
  readonly school: School;
  readonly warnings: readonly Diagnostic[];
  /** Warnings of times and dates that had to be assumed. They matter only once it is published. */
  readonly assumptions: readonly Diagnostic[];
  readonly format: FileFormat;
  /** The school as school.xml, with the translation of another format or of its source. */
  readonly root: XmlElement;
}

/** Throws an InputError with every problem that it finds. */
export async function readSchool(path: string, options: ReadOptions = {}): Promise<ReadSchool> {
  return await readInput(InputFile.open(path), options);
}

/** As `readSchool`, from text. `path` names it in messages, and locates the files that it names. */
export function parseSchool(
  text: string,
  path = "school.xml",
  options: ReadOptions = {},
): Promise<ReadSchool> {
  return readInput(InputFile.ofText(text, path), options);
}

/** As `readSchool`, from what the file at `path` would hold after an edit. */
export function readSchoolBytes(
  bytes: Uint8Array,
  path: string,
  options: ReadOptions = {},
): Promise<ReadSchool> {
  return readInput(InputFile.ofBytes(bytes, path), options);
}

async function readInput(file: InputFile, options: ReadOptions): Promise<ReadSchool> {
  const problems = new Problems();
  const format = formatOf(file);
  const read = await format.loadReader();
  const root = await read(file, problems, options);
  // The translation of a faulty file would only give the same mistakes again, in other words.
  problems.stopIfErrors();
  const source = format === SCHOOL_XML ? root.child("source") : undefined;
  const sourceFiles = source
    ? await addSource(root, source, problems, options)
    : format === SCHOOL_XML
    ? []
    : file.paths;
  await validate(root, problems);
  const rosterWorkbook = await openRosterWorkbook(root.child("roster"), problems);
  const school = assemble(root, problems, {
    sourceFiles,
    formerName: options.formerName,
    rosterWorkbook,
  });
  const assumptions = root.children.flatMap(({ assumption, source }): Diagnostic[] =>
    assumption ? [{ severity: "warning", ...assumption, source }] : []
  );
  return { school, warnings: problems.finish(), assumptions, format, root };
}
