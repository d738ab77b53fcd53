import { solveAndSave } from "../../editor/board/solving.ts";
import { workingOf } from "../../editor/board/working.ts";
import { Session } from "../../editor/session/session.ts";
import { yearTimetable } from "../../year/calendar/stretches.ts";
import { command } from "../command.ts";
import {
  DATE_FLAG,
  INPUT_FLAGS,
  LOCK_FLAG,
  readOptions,
  REPORT_FLAG,
  REVISION_FLAGS,
  revisionOptions,
  SEARCH_FLAGS,
  searchOptions,
} from "../flags.ts";
import { openSchool } from "../open-school.ts";
import { interruptible, writeReport } from "../search.ts";
import { timetableSummary } from "../summary.ts";

export default command({
  usage: "[INPUT]",
  mostArguments: 1,
  flags: {
    fresh: { help: "Solve anew, without regard for the draft or the published timetable." },
    improve: REVISION_FLAGS.improve,
    ...SEARCH_FLAGS,
    ...REPORT_FLAG,
    ...LOCK_FLAG,
    ...DATE_FLAG,
    ...INPUT_FLAGS,
  },
  examples: ["draft", "draft --fresh --seed 2", "draft --improve 20 --report report.html"],
  async run([input], flags, terminal) {
    const { fresh, moveBudget: mostMoves } = revisionOptions(flags);
    const { lock, date, report } = flags;
    const path = (await openSchool(input, flags, terminal)).school.source.file;
    const options = { ...searchOptions(flags), ...readOptions(flags), lock, date };
    const session = await Session.openSound(path, options);
    const aim = fresh ? "anew" : mostMoves === undefined ? "complete" : "improve";
    const outcome = aim === "complete" && workingOf(session).isSettled
      ? "Every lesson has a place already. --improve N and --fresh look for a better timetable."
      : await interruptible(terminal, (watch) => solveAndSave(session, { aim, mostMoves }, watch));

    const { school, parts } = workingOf(session);
    const timetable = yearTimetable(school, parts);
    await writeReport(report, school, { timetable, lock: session.current.lock });
    const { lines, data } = timetableSummary(school, timetable, undefined, parts[0].stretch.from);
    const next =
      `The draft is in ${path}. \`chalkgrid serve\` shows it, and \`chalkgrid build\` publishes it.`;
    terminal.summary([...lines, outcome, ...school.draft ? [next] : []].join("\n"), data);
  },
});
