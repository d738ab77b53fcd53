/** `explain` with no lesson named: is there a timetable, and if not, which rules are to blame? */
import { NoTimetableError } from "../../diagnostics/diagnostic.ts";
import { narrow } from "../../explain/narrow.ts";
import { findTimetable, UnfinishedError } from "../../pipeline/find-timetable.ts";
import { refuseIfAnyImpossible } from "../../pipeline/impossible.ts";
import { withDates } from "../../pipeline/year-timetable.ts";
import type { School } from "../../school/school.ts";
import { counted } from "../../school/words.ts";
import type { SolveOptions } from "../../solver/options.ts";
import { distinctStretches, stretchesOf } from "../../year/calendar/stretches.ts";
import type { Terminal } from "../terminal.ts";

export async function explainYear(
  year: School,
  options: SolveOptions & { timeLimit: number },
  terminal: Terminal,
): Promise<void> {
  const stretches = distinctStretches(stretchesOf(year));
  if (stretches.length > 1) refuseIfAnyImpossible(stretches);
  const began = performance.now();
  let isHard = false;
  for (const stretch of stretches) {
    try {
      isHard = await needsNarrowing(stretch.undated().school, options, terminal) || isHard;
    } catch (error) {
      throw withDates(error, stretch);
    }
  }
  const each = stretches.length > 1 ? " for every stretch of the year" : "";
  const how = isHard
    ? "by adding the rules a few at a time. Try a longer --time-limit"
    : `in ${((performance.now() - began) / 1000).toFixed(1)} s`;
  terminal.result(`There is a timetable${each}: one was found ${how}.`, { solvable: true });
}

const WITH_CHOICES =
  'Where no one teacher can take a whole item, raise a <workload>, or give its <teacherChoice> shared="true".';

/** Whether a timetable was only found by narrowing. Throws with the rules to blame if none was. */
async function needsNarrowing(
  school: School,
  options: SolveOptions & { timeLimit: number },
  terminal: Terminal,
): Promise<boolean> {
  try {
    await findTimetable(school, { ...options, untilValid: true });
    return false;
  } catch (error) {
    if (!(error instanceof UnfinishedError)) throw error;
    const trial = { seed: options.seed, signal: options.signal, timeLimit: options.timeLimit / 4 };
    let trials = 0;
    const found = await narrow(
      school,
      error.search.struggles,
      trial,
      (left) => terminal.note(`Trial ${++trials}: ${counted(left, "rule")} still in doubt`),
    );
    if (found?.length === 0) return true;
    const message = found
      ? `No timetable was found with every rule. One was found, and checked, without ${
        found.length === 1 ? "this one" : `these ${found.length}`
      }:`
      : "No timetable was found even with no rules, unavailable hours or rooms: the lessons themselves seem not to fit the week.";
    const hint = found &&
      `Remove or loosen them, or give a rule a weight. Other sets of rules might do as well.${
        school.items.some(({ choices }) => choices) ? ` ${WITH_CHOICES}` : ""
      }`;
    throw new NoTimetableError([...error.diagnostics.slice(0, -1), {
      severity: "error",
      message,
      hint,
      related: found,
    }]);
  }
}
