import { type Diagnostic, NoTimetableError } from "../diagnostics/diagnostic.ts";
import { hardViolations } from "../rules/evaluate.ts";
import type { School } from "../school/school.ts";
import type { Timetable } from "../school/timetable.ts";
import type { SolveOptions, SolveResult } from "../solver/options.ts";
import { pinnedTimetable } from "./pinned.ts";

const MOST_SHOWN = 20;

/** A search that ended with lessons left over. Its best timetable can be resumed from. */
export class UnfinishedError extends NoTimetableError {
  constructor(diagnostics: readonly Diagnostic[], readonly search: SolveResult) {
    super(diagnostics);
  }
}

/** The solver and the proofs are loaded on demand, since most builds run no search. */
const loadProofs = () => import("../explain/proofs.ts");

/** The caller must check the result. */
export async function solve(school: School, options: SolveOptions): Promise<SolveResult> {
  return await (await import("../solver/solve.ts")).solve(school, options);
}

/** Searches, and returns only a timetable that the plain evaluator has found valid. */
export async function findTimetable(school: School, options: SolveOptions): Promise<SolveResult> {
  if (school.settings.bestEffort && !options.previous && !options.untilValid) {
    return await findAtBestEffort(school, options);
  }
  (await loadProofs()).refuseIfImpossible(school);
  const pinned = pinnedTimetable(school);
  const search: SolveResult = pinned
    ? { timetable: pinned, unplaced: [], struggles: [], stoppedBy: "work", seconds: 0, history: [] }
    : await solve(school, options);
  if (search.unplaced.length > 0) {
    const { failedSearch } = await import("../explain/blame.ts");
    throw new UnfinishedError(failedSearch(school, search), search);
  }
  refuseIfInvalid(school, search.timetable);
  return search;
}

/** Searches even where no timetable can exist, so that the error carries the best unfinished one. */
async function findAtBestEffort(school: School, options: SolveOptions): Promise<SolveResult> {
  const search = await solve(school, options);
  const broken = brokenRules(school, search.timetable);
  if (broken.length > 0) {
    const { proofsOfImpossibility } = await loadProofs();
    throw new UnfinishedError([...proofsOfImpossibility(school), ...broken], search);
  }
  return search;
}

export function refuseIfInvalid(school: School, timetable: Timetable): void {
  const broken = brokenRules(school, timetable);
  if (broken.length > 0) throw new NoTimetableError(broken);
}

function brokenRules(school: School, timetable: Timetable): Diagnostic[] {
  return hardViolations(school, timetable).slice(0, MOST_SHOWN)
    .map(({ sentence, source }) => ({ severity: "error", message: sentence, source }));
}
