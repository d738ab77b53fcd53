import { dirname } from "node:path";
import { build } from "../../pipeline/build.ts";
import { exists } from "../../platform/files.ts";
import { counted, listed } from "../../school/words.ts";
import { defaultLockPath } from "../../year/lock/lock-path.ts";
import { command } from "../command.ts";
import {
  INPUT_FLAGS,
  pathFlag,
  REPORT_FLAG,
  RESUME_FLAG,
  REVISION_FLAGS,
  revisionOptions,
  SEARCH_FLAGS,
  SITE_FLAGS,
  siteOptions,
  TIMETABLE_FLAG,
} from "../flags.ts";
import { openSchool } from "../open-school.ts";
import { addressLeaks } from "../outdated-workflows.ts";
import { givenTimetable, interruptible, keepUnfinished, resumedTimetable } from "../search.ts";
import { revisionSummary, timetableSummary } from "../summary.ts";

export default command({
  usage: "[INPUT]",
  mostArguments: 1,
  flags: {
    out: pathFlag("DIR", "Where to write the site (default _site)."),
    ...SITE_FLAGS,
    ...REVISION_FLAGS,
    frozen: { help: "Fail if the lock would change." },
    ...SEARCH_FLAGS,
    ...RESUME_FLAG,
    ...TIMETABLE_FLAG,
    links: pathFlag("FILE", "Write students' private addresses as CSV."),
    slips: pathFlag("FILE", "Write printable slips with students' addresses and QR codes."),
    "new-secret": { help: "Accept a changed CHALKGRID_SECRET. Every student gets a new address." },
    ...REPORT_FLAG,
    ...INPUT_FLAGS,
  },
  examples: [
    "build",
    "build school.xml --base-url https://school.example/timetable/",
    "build --effective 2026-11-02",
    "build --improve 10",
  ],
  async run([input], flags, terminal) {
    const options = revisionOptions(flags);
    const { school, assumptions } = await openSchool(input, flags, terminal);
    terminal.report(assumptions);
    const { out = "_site", lock, frozen, links, slips, report } = flags;
    const lockPath = lock ?? defaultLockPath(school.source.file);
    const keepsPublished = !flags.fresh && exists(lockPath);
    const built = await interruptible(terminal, async (watch) => {
      try {
        return await build(school, {
          ...options,
          ...watch,
          out,
          lock,
          frozen,
          links,
          slips,
          report,
          ...siteOptions(flags),
          newSecret: flags["new-secret"],
          resume: await resumedTimetable(flags.resume, school, keepsPublished),
          timetable: await givenTimetable(flags.timetable, school),
        });
      } catch (error) {
        if (watch.signal?.aborted) {
          keepUnfinished(error, school, { beside: lockPath, keepsPublished }, terminal);
        }
        throw error;
      }
    });
    const { revision, written, classesInParts } = built;
    terminal.report(built.warnings);
    if (school.students.length > 0) terminal.report(addressLeaks(dirname(school.source.file)));
    const { timetable, search, effective, differences, notes } = revision;
    // After a morning's cover, the timetable's gaps and costs are no news.
    const isRoutine = !search && differences?.length === 0 && notes.length > 0 && !terminal.json;
    const parts = [
      ...isRoutine ? [] : [timetableSummary(school, timetable, search, effective)],
      revisionSummary(revision),
    ];
    const lines = [
      ...parts.flatMap((part) => part.lines),
      ...classesInParts.length > 0
        ? [
          `Groups combine in more than ${school.settings.site.combinationFeeds} ways in ${
            listed(classesInParts)
          }, so students there subscribe to a few feeds instead of one.`,
        ]
        : [],
      ...built.possibleLimits.map(({ message, hint }) => `${message}\n  ${hint}`),
      `The site is in ${out}: ${
        counted(written.files, "file")
      }, ${written.changed} written, ${written.removed} removed, in ${
        (performance.now() / 1000).toFixed(1)
      } s in all.`,
    ];
    terminal.summary(lines.join("\n"), {
      ...parts.reduce((all, { data }) => ({ ...all, ...data }), {}),
      site: { out, ...written, classesInParts },
    });
  },
});
