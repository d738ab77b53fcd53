import { Problems } from "../../diagnostics/problems.ts";
import { UnfinishedError } from "../../pipeline/find-timetable.ts";
import type { LockOnDisk } from "../../pipeline/published.ts";
import type { ReviseOptions } from "../../pipeline/revise.ts";
import { findYearTimetable } from "../../pipeline/year-timetable.ts";
import { exists } from "../../platform/files.ts";
import { takeTurn, writeAtomically } from "../../platform/write-files.ts";
import { timetableJson } from "../../publish/timetable-json.ts";
import type { School } from "../../school/school.ts";
import type { Timetable } from "../../school/timetable.ts";
import type { SolveResult } from "../../solver/options.ts";
import type { Lock } from "../../year/lock/lock.ts";
import { command, required, UsageError } from "../command.ts";
import {
  INPUT_FLAGS,
  pathFlag,
  REPORT_FLAG,
  RESUME_FLAG,
  REVISION_FLAGS,
  revisionOptions,
  SEARCH_FLAGS,
} from "../flags.ts";
import { openSchool } from "../open-school.ts";
import { interruptible, keepUnfinished, resumedTimetable, writeReport } from "../search.ts";
import { revisionSummary, type Summary, timetableSummary } from "../summary.ts";
import type { Terminal } from "../terminal.ts";

interface Solved {
  readonly timetable: Timetable;
  readonly search?: SolveResult;
  readonly effective?: string;
  readonly changes?: Summary;
  readonly lock?: {
    readonly path: string;
    readonly before: LockOnDisk;
    readonly after: Lock;
    readonly text: string;
  };
}

export default command({
  usage: "INPUT --out FILE",
  mostArguments: 1,
  flags: {
    out: pathFlag("FILE", "Where to write the timetable, or an XHSTT instance's solution."),
    ...SEARCH_FLAGS,
    ...RESUME_FLAG,
    ...REPORT_FLAG,
    ...REVISION_FLAGS,
    lock: pathFlag(
      "FILE",
      "Stay near this lock's timetable, and update it. Without it no lock is used.",
    ),
    ...INPUT_FLAGS,
  },
  examples: [
    "solve school.xml --out timetable.json --seed 7",
    "solve school.fet --out timetable.json --until-valid",
    "solve instance.xml --out solution.xml",
  ],
  async run([input], flags, terminal) {
    const out = required(flags.out, "--out FILE");
    const path = required(input, "a school's file");
    const needsLock = (["improve", "effective"] as const).find((name) => flags[name] !== undefined);
    if (needsLock && !flags.lock) {
      throw new UsageError(
        `--${needsLock} needs a published timetable.`,
        "Name its lock with --lock.",
      );
    }
    const options = revisionOptions(flags);
    const { school, format } = await openSchool(input, flags, terminal);
    if (format.loadSolutionWriter && !/\.json$/i.test(out)) {
      const other = (["lock", "resume", "report"] as const).find((name) => flags[name]);
      if (other) {
        throw new UsageError(
          `--${other} does not go with an ${format.name} solution.`,
          "Write a timetable, with --out timetable.json.",
        );
      }
      const { solveToSolutionFile } = await import("../solution-file.ts");
      const write = await format.loadSolutionWriter();
      return await solveToSolutionFile({ input: path, out, school, write }, options, terminal);
    }
    const keepsPublished = !flags.fresh && !!flags.lock && exists(flags.lock);
    const resume = await resumedTimetable(flags.resume, school, keepsPublished);
    const { timetable, search, effective, changes, lock } = await interruptible(
      terminal,
      async (watch): Promise<Solved> => {
        try {
          if (flags.lock) {
            return await solveWithLock(
              school,
              flags.lock,
              { ...options, ...watch, resume },
              terminal,
            );
          }
          const search = await findYearTimetable(school, { ...options, ...watch, resume });
          return { timetable: search.timetable, search };
        } catch (error) {
          keepUnfinished(error, school, { beside: out, keepsPublished }, terminal);
          if (error instanceof UnfinishedError) {
            const { search } = error;
            await writeReport(flags.report, school, { timetable: search.timetable, search });
          }
          throw error;
        }
      },
    );
    using _turn = await takeTurn(lock?.before.folder);
    lock?.before.refuseIfChanged();
    writeAtomically(out, timetableJson(school, timetable));
    await writeReport(flags.report, school, { timetable, search, lock: lock?.after });
    if (lock) writeAtomically(lock.path, lock.text);
    const { lines, data } = timetableSummary(school, timetable, search, effective);
    terminal.summary(
      [...lines, ...changes?.lines ?? [], `The timetable is in ${out}.`].join("\n"),
      { ...data, ...changes?.data },
    );
  },
});

/** What only a lock needs is loaded here, so that a plain search starts sooner. */
async function solveWithLock(
  school: School,
  path: string,
  options: ReviseOptions,
  terminal: Terminal,
): Promise<Solved> {
  const { openLock } = await import("../../pipeline/published.ts");
  const { revise } = await import("../../pipeline/revise.ts");
  const { formatLock } = await import("../../year/lock/lock-file.ts");
  const problems = new Problems();
  const before = openLock(path);
  const revision = await revise(school, before.published, options, problems);
  terminal.report(problems.finish());
  const lock = { path, before, after: revision.lock, text: formatLock(revision.lock) };
  return { ...revision, changes: revisionSummary(revision), lock };
}
