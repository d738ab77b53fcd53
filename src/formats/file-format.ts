/** What a format of school files provides. docs/architecture.md shows how to add one. */
import type { Problems } from "../diagnostics/problems.ts";
import type { School } from "../school/school.ts";
import type { Source } from "../school/source.ts";
import type { Timetable } from "../school/timetable.ts";
import type { InputFile } from "./input-file.ts";
import type { FormerNames } from "./school-xml/sections/changes.ts";
import type { XmlElement } from "./xml/element.ts";

/** What the user can say about how to read a file. Each reader takes the options that concern it. */
export interface ReadOptions {
  /** Go on without the parts of another program's file that have no translation, with a warning. */
  readonly ignoreUnknown?: boolean;
  /** Lets changes by date name those who have left the file. */
  readonly formerName?: FormerNames;
  /** Which sheet of a workbook to read. */
  readonly sheet?: string;
  /** Which column of a table holds what. */
  readonly columns?: string;
  /** The encoding of a text file that does not state its own. */
  readonly encoding?: string;
  /** The school.xml whose source the file is, not yet validated. Its sections override the reader's. */
  readonly additions?: XmlElement;
}

/**
 * Returns the `<school>` element that the file stands for, not yet validated. Elements made with
 * `derive` keep the position of their origin, so later messages point at the file's own lines.
 */
export type Reader = (
  file: InputFile,
  problems: Problems,
  options: ReadOptions,
) => Promise<XmlElement>;

/** Returns a timetable in the terms of the file that its school was read from. */
export type Writer = (original: InputFile, timetable: Timetable) => Promise<string>;

/** A timetable, finished or not, with what it costs by the file's own constraints. */
interface WrittenSolution {
  readonly text: string;
  /** Each constraint that has a cost. */
  readonly costs: readonly {
    readonly name: string;
    readonly isRequired: boolean;
    readonly cost: number;
    readonly source: Source;
  }[];
}

export type SolutionWriter = (
  original: InputFile,
  school: School,
  timetable: Timetable,
) => Promise<WrittenSolution>;

export interface FileFormat {
  /** As messages call it, as in "a FET file". */
  readonly name: string;
  /** In lower case, with the dot. They serve to suggest, watch and name files, never to recognise. */
  readonly extensions: readonly string[];
  /** Its lines can hold fields such as pay or phone numbers, so messages never quote them. */
  readonly isPrivate?: boolean;
  /** Looks only at the content. It runs for files of every format, so it is quick and never throws. */
  recognises(file: InputFile): boolean;
  loadReader(): Promise<Reader>;
  /** For a format that a timetable can be exported to. */
  loadWriter?(): Promise<Writer>;
  /** For a format that has a file of its own for solutions, which `solve` then writes. */
  loadSolutionWriter?(): Promise<SolutionWriter>;
}
