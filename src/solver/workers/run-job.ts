/** Runs one job of a search, on whichever thread calls it. */
import { allRules, constructionRules } from "../../rules/built-in-rules.ts";
import type { Problem } from "../../rules/fast/problem.ts";
import type { School } from "../../school/school.ts";
import { givingWay } from "../best-effort.ts";
import type { Snapshot } from "../board/board.ts";
import { type Attempt, construct, unplacedIn } from "../construct/construct.ts";
import type { SearchControl, SearchState } from "../control.ts";
import { improve, improvementWork } from "../improve/improve.ts";
import { type Improvement, LocalSearch } from "../improve/local-search.ts";
import { compile } from "../problem/compile.ts";
import { Random } from "../random.ts";
import { minimiseChange } from "../repair/least-change.ts";
import { repair } from "../repair/repair.ts";
import { tightened } from "../tightening.ts";
import { BRIEF_REPAIR_WORK, DIVERSIFICATION, HASTE, IMPROVEMENT } from "../tuning.ts";
import type { Job, Setup } from "./jobs.ts";
import { Mailbox } from "./mailbox.ts";
import { StopSignal } from "./stop-signal.ts";

const REPORT_EVERY_MS = 100;

type Report = (state: SearchState) => void;
type JobOf<Kind extends Job["kind"]> = Extract<Job, { kind: Kind }>;

export function runJob(given: Setup, job: Job, report: Report): Attempt | Improvement {
  const setup = job.givesWay ? { ...given, school: givingWay(given.school) } : given;
  const random = new Random(setup.seed, setup.workerIndex);
  if (job.kind === "construct" || job.kind === "repair") {
    return findValid(setup, job, random, report);
  }
  if (job.kind === "improve") return lowerCost(setup, job, random, report);
  const stopSignal = new StopSignal(setup.stopMemory);
  const control = searchControl(setup, report, () => stopSignal.stopped);
  const search = new LocalSearch(withAllRules(setup.school), job.valid, random, control);
  return minimiseChange(search, job, setup.brevity);
}

function findValid(
  setup: Setup,
  job: JobOf<"construct" | "repair">,
  random: Random,
  report: Report,
): Attempt {
  const { school, workerIndex, brevity } = setup;
  const mostWork = brevity ? BRIEF_REPAIR_WORK : job.budget?.work ?? Infinity;
  const end = job.budget
    ? Date.now() + job.budget.timeShare * (setup.deadline - Date.now())
    : Infinity;
  const stopSignal = new StopSignal(setup.stopMemory, "valid");
  const problem = compile(school, constructionRules(school));
  const control = searchControl(
    setup,
    report,
    (work) =>
      stopSignal.stopped || stopSignal.isBeaten(work) || work > mostWork || Date.now() > end,
  );
  const diversification = DIVERSIFICATION[school.week.parts && workerIndex % 2 ? "strong" : "mild"];
  const attempt = job.kind === "construct"
    ? construct(problem, random, control, job.resume, diversification)
    : repair(problem, random, control, job.published, brevity);
  if (attempt.unplaced === 0) stopSignal.reportSuccess(attempt.work);
  // A budget of work ends a search at the same point on every machine.
  return job.budget && attempt.work > mostWork ? { ...attempt, interrupted: false } : attempt;
}

function lowerCost(
  setup: Setup,
  job: JobOf<"improve">,
  random: Random,
  report: Report,
): Improvement {
  const { workerIndex } = setup;
  const stopSignal = new StopSignal(setup.stopMemory, "optimal");
  const memory = job.mailboxes?.[workerIndex >> 1];
  const mailbox = memory && new Mailbox(memory, workerIndex % 2 === 0);
  try {
    const { tight, isLate } = workerIndex % 2 === 1 ? tightStart(setup, job, random) : {};
    if (tight) mailbox?.close();
    const { school, valid } = tight ?? { school: setup.school, valid: job.valid };
    const control = searchControl(
      setup,
      report,
      (work) => stopSignal.stopped || stopSignal.isBeaten(work),
    );
    const search = new LocalSearch(withAllRules(school), valid, random, control);
    const improvement = improve(search, job, workerIndex, tight ? undefined : mailbox);
    const { optimalAfter = Infinity } = improvement.ending ?? {};
    if (optimalAfter < Infinity) stopSignal.reportSuccess(optimalAfter);
    return isLate ? { ...improvement, interrupted: true } : improvement;
  } finally {
    mailbox?.close();
  }
}

/** A timetable that keeps the tightened rules, if a short search finds one in time. */
function tightStart(
  setup: Setup,
  job: JobOf<"improve">,
  random: Random,
): { tight?: { school: School; valid: Snapshot }; isLate?: boolean } {
  const school = job.isResumed || unplacedIn(job.valid) > 0 ? undefined : tightened(setup.school);
  if (!school) return {};
  const problem = compile(school, constructionRules(school));
  const mostWork = IMPROVEMENT.tighteningShare * improvementWork(problem, job.effort);
  const stopSignal = new StopSignal(setup.stopMemory);
  const control: SearchControl = searchControl(
    setup,
    () => {},
    (work) =>
      stopSignal.stopped || work > mostWork ||
      control.requiredProgress() > 2 * IMPROVEMENT.tighteningShare,
  );
  const { snapshot, unplaced, interrupted, work } = construct(problem, random, control);
  return unplaced === 0
    ? { tight: { school, valid: snapshot } }
    : { isLate: interrupted && work <= mostWork };
}

function withAllRules(school: School): Problem {
  return compile(school, allRules(school));
}

function searchControl(
  { deadline }: Setup,
  report: Report,
  mustStop: (work: number) => boolean,
): SearchControl {
  const left = deadline - Date.now();
  const { afterShare, afterMs, latestShare } = HASTE;
  const coolingMs = left - Math.min(latestShare * left, Math.max(afterShare * left, afterMs));
  let nextReport = 0;
  return {
    shouldContinue(work, state) {
      if (Date.now() >= nextReport) {
        nextReport = Date.now() + REPORT_EVERY_MS;
        report(state);
      }
      return !mustStop(work);
    },
    requiredProgress: () =>
      coolingMs > 0 && coolingMs < Infinity ? 1 - (deadline - Date.now()) / coolingMs : 0,
  };
}
