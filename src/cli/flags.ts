/** Flags that mean the same in every command that has them. */
import type { ReadOptions } from "../formats/file-format.ts";
import {
  date,
  type Format,
  SOLVER_FORMATS,
  webAddress,
  wholeNumber,
} from "../formats/school-xml/values.ts";
import type { ReviseOptions } from "../pipeline/revise.ts";
import { knownEncoding } from "../platform/decode.ts";
import type { SolveOptions } from "../solver/options.ts";
import { type Option, UsageError, type Values } from "./command.ts";
import { studentsSecret } from "./environment.ts";

export const anyText: Format<string> = { expected: "a value", read: (text) => text };

const encoding: Format<string> = { expected: "the name of a code page", read: knownEncoding };

export function pathFlag(value: string, help: string): Option<string> {
  return { value, help, format: { ...anyText, expected: "a path" } };
}

export const INPUT_FLAGS = {
  "ignore-unknown": { help: "Go on without FET constraints that have no translation." },
  sheet: { value: "NAME", help: "The sheet of a workbook to read, or * for all.", format: anyText },
  columns: {
    value: "LIST",
    help: 'What the columns of a spreadsheet hold, as in "teacher=B, class=Form".',
    format: anyText,
  },
  encoding: {
    value: "NAME",
    help: "The code page of a text file that is not Unicode, such as windows-1250.",
    format: encoding,
  },
} as const;

export const SEARCH_FLAGS = {
  seed: {
    value: "N",
    help: "Another seed gives another timetable (default 1).",
    format: SOLVER_FORMATS.seed,
  },
  "time-limit": {
    value: "SECONDS",
    help: "A ceiling for the search (default 120).",
    format: SOLVER_FORMATS.timeLimit,
  },
  effort: {
    value: "FACTOR",
    help: "Scales the work on improving a valid timetable (default 1).",
    format: SOLVER_FORMATS.effort,
  },
  searches: {
    value: "N",
    help: "Independent searches, one on each worker (default 2).",
    format: SOLVER_FORMATS.searches,
  },
  "until-valid": { help: "Stop at the first timetable that breaks no hard rule." },
} as const;

export const LOCK_FLAG = {
  lock: pathFlag("FILE", "The record of what is published (default: beside INPUT)."),
} as const;
export const DATE_FLAG = {
  date: { value: "YYYY-MM-DD", help: "Stands in for today.", format: date },
} as const;

export const REVISION_FLAGS = {
  ...LOCK_FLAG,
  ...DATE_FLAG,
  effective: {
    value: "YYYY-MM-DD",
    help: "When changes to the timetable take effect (default: today).",
    format: date,
  },
  "drop-dates": { help: "Go on although dates that are published leave the calendars." },
  fresh: { help: "Solve anew, without regard for the published timetable." },
  improve: {
    value: "N",
    help: "Move up to N more lessons for the sake of soft rules.",
    format: wholeNumber(0, 1_000_000),
  },
} as const;

export const SITE_FLAGS = {
  "base-url": {
    value: "URL",
    help: "Where the site will be, for subscribe buttons, QR codes and links.",
    format: webAddress,
  },
  templates: pathFlag("DIR", "Templates that replace the shipped ones of the same name."),
} as const;

export const DEFAULT_PORT = 8000;
export const PORT_FLAG = {
  port: {
    value: "N",
    help: `The port on this computer (default ${DEFAULT_PORT}; 0 takes any that is free).`,
    format: wholeNumber(0, 65535),
  },
} as const;

export const RESUME_FLAG = {
  resume: pathFlag("FILE", "Go on from the timetable that an interrupted search kept."),
} as const;
export const REPORT_FLAG = {
  report: pathFlag("FILE", "Write a private HTML report on the timetable's quality."),
} as const;
export const TIMETABLE_FLAG = {
  timetable: pathFlag("FILE", "Use this timetable.json, and run no search."),
} as const;

export function readOptions(flags: Values<typeof INPUT_FLAGS>): ReadOptions {
  const { sheet, columns, encoding } = flags;
  return { ignoreUnknown: flags["ignore-unknown"], sheet, columns, encoding };
}

export function searchOptions(flags: Values<typeof SEARCH_FLAGS>): SolveOptions {
  return {
    seed: flags.seed,
    timeLimit: flags["time-limit"],
    effort: flags.effort,
    searches: flags.searches,
    untilValid: flags["until-valid"],
  };
}

export function siteOptions(flags: Values<typeof SITE_FLAGS>) {
  return { baseUrl: flags["base-url"], templates: flags.templates, secret: studentsSecret() };
}

export function revisionOptions(
  flags: Values<typeof REVISION_FLAGS & typeof SEARCH_FLAGS>,
): ReviseOptions {
  if (flags.fresh && flags.improve !== undefined) {
    throw new UsageError(
      "--fresh and --improve cannot go together.",
      "--fresh starts over; --improve keeps what is published.",
    );
  }
  return {
    ...searchOptions(flags),
    date: flags.date,
    effective: flags.effective,
    fresh: flags.fresh,
    dropDates: flags["drop-dates"],
    moveBudget: flags.improve,
  };
}
