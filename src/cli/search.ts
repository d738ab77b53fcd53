/** What the commands that search share: Ctrl-C, timetables to start from, and what is left of one. */
import { UnfinishedError } from "../pipeline/find-timetable.ts";
import { writeAtomically } from "../platform/write-files.ts";
import { timetableJson } from "../publish/timetable-json.ts";
import type { School } from "../school/school.ts";
import type { Timetable } from "../school/timetable.ts";
import type { SolveOptions, SolveResult } from "../solver/options.ts";
import type { Lock } from "../year/lock/lock.ts";
import { UsageError } from "./command.ts";
import type { Terminal } from "./terminal.ts";

/** `deno task` and npm pass a Ctrl-C on, so that one key press can arrive twice. */
const ECHO_MS = 500;

/** Runs a search that Ctrl-C ends early. A second Ctrl-C ends the program at once. */
export async function interruptible<T>(
  terminal: Terminal,
  work: (watch: Pick<SolveOptions, "signal" | "onProgress">) => Promise<T>,
): Promise<T> {
  const controller = new AbortController();
  let firstAt = Infinity;
  const interrupt = () => {
    if (performance.now() > firstAt + ECHO_MS) Deno.exit(130);
    firstAt = Math.min(firstAt, performance.now());
    controller.abort();
  };
  Deno.addSignalListener("SIGINT", interrupt);
  try {
    return await work({ signal: controller.signal, onProgress: terminal.progress });
  } finally {
    Deno.removeSignalListener("SIGINT", interrupt);
  }
}

export function partialPath(beside: string, extension: string): string {
  return `${beside.replace(/(\.lock)?\.[^./\\]*$/, "")}.partial.${extension}`;
}

/** Keeps the best timetable of a search that did not finish, in a .partial.json file. */
export function keepUnfinished(
  error: unknown,
  school: School,
  { beside, keepsPublished }: { beside: string; keepsPublished: boolean },
  terminal: Terminal,
): void {
  if (!(error instanceof UnfinishedError)) return;
  const path = partialPath(beside, "json");
  try {
    writeAtomically(path, timetableJson(school, error.search.timetable));
    terminal.note(
      `The best timetable so far is in ${path}. To go on from it, add ${
        keepsPublished ? "--fresh " : ""
      }--resume ${path}`,
    );
  } catch {
    terminal.note(`The best timetable so far could not be kept in ${path}.`);
  }
}

/** A resumed search cannot also stay near the published timetable, so the user must choose. */
export function resumedTimetable(
  path: string | undefined,
  school: School,
  keepsPublished: boolean,
): Promise<Timetable | undefined> {
  if (path !== undefined && keepsPublished) {
    throw new UsageError(
      "--resume would replace the published timetable.",
      "Add --fresh if that is what you want.",
    );
  }
  return givenTimetable(path, school);
}

export async function givenTimetable(
  path: string | undefined,
  school: School,
): Promise<Timetable | undefined> {
  return path === undefined
    ? undefined
    : (await import("../formats/timetable-json/read-timetable.ts")).readTimetable(path, school);
}

/** Does nothing without a path. */
export async function writeReport(
  path: string | undefined,
  school: School,
  { timetable, search, lock }: { timetable: Timetable; search?: SolveResult; lock?: Lock },
): Promise<void> {
  if (!path) return;
  const { reportHtml } = await import("../publish/report.ts");
  writeAtomically(path, reportHtml(school, timetable, search?.history ?? [], lock));
}
