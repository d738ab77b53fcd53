import type { Revision } from "../pipeline/revise.ts";
import { evaluateSoft } from "../rules/evaluate.ts";
import { headlinesOf, qualityOf, totalsOf } from "../rules/quality.ts";
import { costLines } from "../rules/summary.ts";
import { toldFaults } from "../rules/told-faults.ts";
import { later } from "../school/dates.ts";
import { sum } from "../school/lists.ts";
import type { School } from "../school/school.ts";
import type { Timetable } from "../school/timetable.ts";
import { counted, listed } from "../school/words.ts";
import type { Outlook, SolveResult } from "../solver/options.ts";
import { longestStretch, stretchesOf } from "../year/calendar/stretches.ts";
import { undatedPart } from "../year/calendar/year-cost.ts";
import { aspectsOf, type Difference } from "../year/revisions/differences.ts";
import { columns } from "./command.ts";

export interface Summary {
  readonly lines: string[];
  readonly data: object;
}

const MOST_NOTES = 10;

/** The factor by which the summary suggests raising the effort. */
const EFFORT_STEP = 4;

const CUT_SHORT = {
  work: [],
  timeLimit: [
    "The time limit cut the search short, so another run may give another timetable. --time-limit raises it.",
  ],
  signal: ["The search was interrupted; this is the best timetable so far."],
};

/** For a year's timetable that is known to be valid from a date on. Costs are of its longest stretch. */
export function timetableSummary(
  year: School,
  whole: Timetable,
  search?: SolveResult,
  from?: string,
): Summary {
  const stretches = stretchesOf(year);
  const main = longestStretch(stretches, from);
  const { school, timetable } = undatedPart(main, whole);
  const lessons = new Set(whole.map(({ lesson }) => lesson)).size;
  const evaluation = evaluateSoft(school, timetable);
  const accepted = toldFaults(year).length;
  const costs = costLines(school, evaluation).map(({ label, cost }) => ({
    label,
    cost: Number(cost.toFixed(3)),
  }));
  const quality = qualityOf(school, timetable, evaluation);
  const tallies = quality.teachers.map(({ preferences }) => preferences);
  const preferences = {
    met: sum(tallies.map(({ met }) => met)),
    of: sum(tallies.map(({ of }) => of)),
  };
  return {
    lines: [
      `${school.name}: ${counted(lessons, "lesson")}${
        main.name ? ` in ${stretches.length} stretches of the year` : ""
      }. All hard rules are kept${
        accepted > 0
          ? `, but for ${counted(accepted, "fault")} that the placed lessons came with`
          : ""
      }.`,
      ...main.name ? [`In the longest stretch, ${main.name}:`] : [],
      ...headlinesOf(quality).map(({ label, answer }) => `${label}: ${answer}`),
      `Preferences met: ${
        preferences.of > 0 ? `${preferences.met} of ${preferences.of}` : "none are stated"
      }`,
      `Soft cost: ${evaluation.cost.toFixed(1)}`,
      ...costs.length > 0
        ? [columns(costs.map(({ label, cost }) => [label, cost.toFixed(1).padStart(9)]))]
        : [],
      ...search?.seconds ? searchLines(search) : [],
      ...search?.outlook ? [outlookLine(search.outlook)] : [],
    ],
    data: {
      lessons,
      stretches: main.name && stretches.length,
      cost: Number(evaluation.cost.toFixed(3)),
      costs,
      preferences,
      quality: {
        ...totalsOf(quality),
        worstOff: quality.worstOff.map((
          { teacher, gaps, singleLessonDays, preferencesRefused },
        ) => ({ teacher: teacher.id, gaps, singleLessonDays, preferencesRefused })),
        brokenRules: quality.brokenRules,
      },
      search: search &&
        { seconds: search.seconds, stoppedBy: search.stoppedBy, outlook: search.outlook?.verdict },
    },
  };
}

/** The date from which a lesson differs. */
function startOf({ dates }: Difference, effective: string): string {
  return later(dates?.[0].from ?? effective, effective);
}

export function searchLines({ seconds, stoppedBy }: SolveResult): string[] {
  return [`The search took ${seconds.toFixed(1)} s.`, ...CUT_SHORT[stoppedBy]];
}

function outlookLine({ verdict, effort, spread, lateGain }: Outlook): string {
  if (verdict === "optimal") return "No timetable has a lower cost, so more effort would not pay.";
  if (verdict === "settled") {
    return "A far shorter search did nearly as well, so more effort is unlikely to pay.";
  }
  const amount = (cost: number) => cost.toFixed(cost < 10 ? 1 : 0);
  const evidence = spread > lateGain
    ? `the searches ended ${amount(spread)} apart in cost`
    : `a twentieth of this work left the cost ${amount(lateGain)} higher`;
  return `More effort may pay: ${evidence}. --effort ${
    EFFORT_STEP * effort
  } searches ${EFFORT_STEP} times as long; after a build it needs --fresh, which replaces the whole timetable.`;
}

/** The first line is about the weekly lessons. */
export function revisionSummary({ differences, notes, effective, search }: Revision): Summary {
  if (!differences) return { lines: [], data: {} };
  const aspects = differences.map(aspectsOf);
  const moved = aspects.filter((own) => own.includes("time")).length;
  const otherRoom = aspects.filter((own) => own.includes("room") && !own.includes("time")).length;
  const all = differences.length;
  const starts = [...new Set(differences.map((own) => startOf(own, effective)))].sort();
  const line = all > 0
    ? `From ${listed(starts)}: ${
      counted(moved, "lesson")
    } at another time, ${otherRoom} in another room, ${
      all - moved - otherRoom
    } otherwise changed, added or removed.`
    : notes.length > 0
    ? "The weekly timetable stays as it is."
    : `Nothing moved: the published timetable still keeps every hard rule${
      search?.seconds ? "" : ", so there was no search"
    }. A changed preference or weight alone moves nothing; --improve N allows N moves for them.`;
  const more = notes.length - MOST_NOTES;
  return {
    lines: [
      line,
      ...notes.slice(0, MOST_NOTES).map((note) => `  ${note}`),
      ...more > 0 ? [`  and ${more} more`] : [],
    ],
    data: { changes: { effective, moved, otherRoom, all, notes } },
  };
}
