/** `init --from`: a new school out of another program's export or a spreadsheet. */
import { Buffer } from "node:buffer";
import { existsSync, lstatSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { type Diagnostic, inputError } from "../../diagnostics/diagnostic.ts";
import { NAMELESS_SCHOOL } from "../../formats/builder/school-builder.ts";
import type { ReadOptions } from "../../formats/file-format.ts";
import { SCHOOL_XML } from "../../formats/list.ts";
import { parseSchool, type ReadSchool, readSchool } from "../../formats/read-school.ts";
import { standaloneXml } from "../../formats/source/standalone.ts";
import { gpuNameOf } from "../../formats/untis/gpu/recognise.ts";
import { isInside, readBytes, realPath } from "../../platform/files.ts";
import { decidedLessons } from "../../school/splits.ts";
import { counted, listed } from "../../school/words.ts";
import { formsOf } from "../../year/calendar/stretches.ts";
import { defaultLockPath } from "../../year/lock/lock-path.ts";
import { schoolPath } from "../paths.ts";
import { ARCHIVE_DATE } from "./copy.ts";
import type { Facts, Known } from "./facts.ts";
import { SCHEMA_ATTRIBUTES, schoolWithSource } from "./starter.ts";

/** `init` writes eight files of its own, and leaves a repository with at most twelve. */
const MOST_LOOSE_FILES = 4;
const GPU_ARCHIVE = "untis.zip";

export interface NewSchool {
  /** By their paths in the school's folder. */
  readonly files: ReadonlyMap<string, string | Uint8Array>;
  readonly diagnostics: readonly Diagnostic[];
  /** Sentences for the summary. */
  readonly lines: readonly string[];
}

export class SourceFile {
  private constructor(
    private readonly path: string,
    private readonly options: ReadOptions,
    private readonly alone: ReadSchool,
  ) {}

  static async open(input: string, options: ReadOptions): Promise<SourceFile> {
    // A school takes no source that leads out of its folder.
    const path = lstatSync(schoolPath(input)).isSymbolicLink() ? realPath(input) : input;
    const alone = await readSchool(path, options);
    if (alone.format !== SCHOOL_XML) return new SourceFile(path, options, alone);
    throw inputError(
      `${input} is in Chalkgrid's own format already.`,
      "Put it into the folder as school.xml, and run init without --from.",
    );
  }

  get known(): Known {
    const { name: own, calendar, settings } = this.alone.school;
    // A spreadsheet's reader takes the name of the file for that of the school.
    const name = this.#isSpreadsheet || own === NAMELESS_SCHOOL ? undefined : own;
    const { start, end, timezone, holidays } = calendar ?? {};
    return { name, language: settings.site.language, start, end, timezone, holidays };
  }

  /** Where the school may go on making its timetable. */
  get program(): string {
    return this.#isSpreadsheet ? "the spreadsheet" : this.alone.format.name.split(" ")[0];
  }

  get #isSpreadsheet(): boolean {
    return this.alone.format.name === "spreadsheet";
  }

  /** A school.xml that holds it all. */
  async imported(facts: Facts): Promise<NewSchool> {
    const read = await this.#readWith(facts);
    const described = this.#described(read);
    for (const [name, value] of Object.entries(SCHEMA_ATTRIBUTES)) {
      read.root.attributes.set(name, value);
    }
    const files = new Map([["school.xml", standaloneXml(read.root, formsOf(read.school))]]);
    return { ...described, files };
  }

  /** A short school.xml that names it, with a copy of it unless it is in the folder already. */
  async linked(facts: Facts, folder: string): Promise<NewSchool> {
    const read = await this.#readWith(facts);
    const { diagnostics, lines } = this.#described(read);
    const { names, copies } = await placeIn(folder, read.school.sourceFiles);
    const newer = /\.zip$/i.test(names[0]) ? "zip its GPU files and save them" : "save it";
    const privacy: Diagnostic = {
      severity: "warning",
      message: `${listed(names)} can hold private data, such as pay or phone numbers.`,
      hint: "None of it reaches the site, but keep the school's repository private.",
    };
    return {
      files: new Map<string, string | Uint8Array>([
        ["school.xml", this.#schoolXml(facts, names[0])],
        ...copies,
      ]),
      diagnostics: [...diagnostics, ...this.alone.format.isPrivate ? [privacy] : []],
      lines: [...lines, `To publish a newer timetable, ${newer} over ${join(folder, names[0])}.`],
    };
  }

  #readWith(facts: Facts): Promise<ReadSchool> {
    const xml = this.#schoolXml(facts, basename(this.path));
    return parseSchool(xml, join(dirname(this.path), "(the new school.xml)"));
  }

  #schoolXml(facts: Facts, src: string): string {
    const { sheet, columns, encoding, ignoreUnknown } = this.options;
    // Other programs bring rules of their own, or a timetable that is finished.
    const hasUsualRules = this.#isSpreadsheet &&
      this.alone.school.lessons.some(({ placed }) => !placed);
    return schoolWithSource(facts, { src, sheet, columns, encoding, ignoreUnknown }, hasUsualRules);
  }

  #described({ school, root, warnings, assumptions }: ReadSchool): Omit<NewSchool, "files"> {
    const lock = defaultLockPath(this.path);
    const leftLock: Diagnostic = {
      severity: "warning",
      message: `An earlier build wrote ${lock}, which the new school does not use.`,
      hint:
        "If that site is online, copy the file to school.lock.json, so that its calendars go on.",
    };
    const assumed = assumptions.map((own) =>
      own.message === root.child("bells")?.assumption?.message
        ? { ...own, hint: "Set the real ones in the editor, under The school > Bells." }
        : own
    );
    const counts = [
      counted(school.teachers.length, "teacher"),
      counted(school.rooms.length, "room"),
      counted(decidedLessons(school.lessons, []).length, "lesson"),
    ];
    return {
      diagnostics: [...warnings, ...assumed, ...existsSync(lock) ? [leftLock] : []],
      lines: [`Read ${listed(counts)} from ${basename(this.path)}.`],
    };
  }
}

/** What the school's folder calls the files of a source, and those that it has yet to get. */
async function placeIn(folder: string, paths: readonly string[]) {
  const home = realPath(folder);
  if (isInside(home, realPath(paths[0]))) {
    const names = paths.map((path) => relative(home, realPath(path)).replaceAll("\\", "/"));
    return { names, copies: new Map<string, Uint8Array>() };
  }
  const copies = paths.length > MOST_LOOSE_FILES
    ? new Map([[GPU_ARCHIVE, await gpuArchive(paths)]])
    : new Map(paths.map((path) => [
      basename(path).replace(/^school\.xml$/i, "export.xml"),
      readBytes(path),
    ]));
  for (const [name, bytes] of copies) {
    const target = join(folder, name);
    if (existsSync(target) && Buffer.compare(bytes, readBytes(target)) !== 0) {
      throw inputError(`${target} is in the way.`, "Move it, or name it with --from.");
    }
  }
  return { names: [...copies.keys()], copies };
}

/** Only Untis exports many files. The first is the timetable, whatever it is called. */
async function gpuArchive(paths: readonly string[]): Promise<Uint8Array> {
  const { zipSync } = await import("fflate");
  const entries = paths.map((path, index) => [
    `${index === 0 ? "GPU001" : gpuNameOf(path)}.TXT`,
    readBytes(path),
  ]);
  return zipSync(Object.fromEntries(entries), { mtime: ARCHIVE_DATE });
}
