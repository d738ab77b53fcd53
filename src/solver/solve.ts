import { aroundPlaced } from "../rules/around-placed.ts";
import { placedTimetable } from "../rules/placed.ts";
import type { School } from "../school/school.ts";
import { missingLessons } from "../school/splits.ts";
import { yieldingRules } from "./best-effort.ts";
import type { Snapshot } from "./board/board.ts";
import type { Attempt } from "./construct/construct.ts";
import type { SearchState } from "./control.ts";
import { bestFirst, outlookOf, wasInterrupted } from "./improve/outlook.ts";
import type { Outlook, Progress, SolveOptions, SolveResult, Struggle } from "./options.ts";
import { snapshotOf, timetableOf } from "./snapshots.ts";
import { BEST_EFFORT } from "./tuning.ts";
import type { Job } from "./workers/jobs.ts";
import { ownThread, type Pool, WorkerPool } from "./workers/pool.ts";
import { StopSignal } from "./workers/stop-signal.ts";

const STRUGGLES_NAMED = 40;
const LONGEST_TIMER_MS = 0x7fffffff;

/**
 * Searches for a valid timetable, then improves it. Unless the time limit or the signal cuts it
 * short, the result depends only on the school and the options. The caller must check it.
 */
export async function solve(school: School, options: SolveOptions = {}): Promise<SolveResult> {
  const { school: rest, aside, inward, outward, original } = aroundPlaced(school, "search");
  const placed = school.settings.keepPlaces ? [] : placedTimetable(school);
  const { resume, previous = placed.length > 0 && !resume ? placed : undefined } = options;
  const result = await solveWhole(rest, {
    ...options,
    previous: previous && inward(previous),
    resume: resume && inward(resume),
  });
  return {
    ...result,
    timetable: [...outward(result.timetable), ...aside],
    unplaced: result.unplaced.map(original),
    struggles: result.struggles.map(({ lesson, share }) => ({ lesson: original(lesson), share })),
  };
}

async function solveWhole(school: School, options: SolveOptions): Promise<SolveResult> {
  const settings = school.settings.solver;
  const { seed = settings.seed, timeLimit = settings.timeLimit, signal } = options;
  const stopSignal = new StopSignal();
  const stop = () => stopSignal.stop();
  const log = new ProgressLog(school.lessons.length, options.onProgress);
  const setup = {
    school,
    brevity: options.brevity,
    seed,
    stopMemory: stopSignal.memory,
    deadline: Date.now() + timeLimit * 1000,
  };
  const pool = options.brevity
    ? ownThread(setup)
    : new WorkerPool(options.searches ?? settings.searches, setup);
  const timer = setTimeout(stop, Math.min(LONGEST_TIMER_MS, timeLimit * 1000));
  signal?.addEventListener("abort", stop);
  if (signal?.aborted) stop();
  try {
    const { snapshot, interrupted, attempts, outlook } = await search(school, options, pool, log);
    const timetable = timetableOf(school, snapshot);
    const unplaced = missingLessons(school.lessons, timetable);
    return {
      timetable,
      unplaced,
      struggles: unplaced.length > 0 ? strugglesOf(school, attempts) : [],
      stoppedBy: !interrupted ? "work" : signal?.aborted ? "signal" : "timeLimit",
      seconds: log.seconds,
      history: log.history,
      outlook,
    };
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", stop);
    pool.close();
  }
}

interface Found {
  readonly snapshot: Snapshot;
  readonly interrupted: boolean;
  readonly attempts: readonly Attempt[];
  readonly outlook?: Outlook;
}

async function search(
  school: School,
  { previous, resume, untilValid, moveBudget = 0, effort = school.settings.solver.effort }:
    SolveOptions,
  pool: Pool,
  log: ProgressLog,
): Promise<Found> {
  const published = previous && snapshotOf(school, previous);
  const goesOn = school.settings.bestEffort && !published && !untilValid;
  const attempts = await pool.run(
    published ? { kind: "repair", published } : {
      kind: "construct",
      resume: resume && snapshotOf(school, resume),
      budget: goesOn ? budgetOf(effort, 1) : undefined,
    },
    log.note,
  );
  const { snapshot, unplaced, work } = bestOf(attempts);
  if (unplaced > 0) {
    const found = {
      snapshot,
      attempts,
      interrupted: attempts.some(({ interrupted }) => interrupted),
    };
    return goesOn ? await makeTheMostOf(found, school, effort, pool, log) : found;
  }
  log.note({ unplaced: 0, improved: 0 });
  const { leastEffort } = school.settings.solver;
  if ((untilValid && leastEffort === 0) || school.lessons.length === 0) {
    return { snapshot, attempts, interrupted: false };
  }

  const job = { valid: snapshot, effort: untilValid ? leastEffort : effort };
  const improvements = await pool.run(
    published ? { ...job, kind: "minimiseChange", published, moveBudget } : {
      ...job,
      kind: "improve",
      isResumed: resume !== undefined && missingLessons(school.lessons, resume).length === 0,
      constructionWork: work,
    },
    log.note,
  );
  return {
    snapshot: bestFirst(improvements)[0].snapshot,
    interrupted: wasInterrupted(improvements),
    attempts,
    outlook: outlookOf(improvements, job.effort),
  };
}

function bestOf(attempts: readonly Attempt[]): Attempt {
  return attempts.toSorted((a, b) =>
    a.shortfall - b.shortfall || a.unplaced - b.unplaced || a.work - b.work
  )[0];
}

function budgetOf(effort: number, share: number): Job["budget"] {
  const { constructionWork, constructionShare, leastEffort } = BEST_EFFORT;
  return {
    work: share * Math.max(leastEffort, effort) * constructionWork,
    timeShare: share * constructionShare,
  };
}

/** Lets the rules of low priority give way, then lowers what is left out and the soft cost. */
async function makeTheMostOf(
  found: Found,
  school: School,
  effort: number,
  pool: Pool,
  log: ProgressLog,
): Promise<Found> {
  const givesWay = yieldingRules(school).length > 0;
  const budget = budgetOf(effort, BEST_EFFORT.secondShare);
  const { snapshot, interrupted } = givesWay
    ? bestOf(
      await pool.run({ kind: "construct", resume: found.snapshot, givesWay, budget }, log.note),
    )
    : found;
  const improvements = await pool.run(
    { kind: "improve", valid: snapshot, givesWay, effort, isResumed: false, constructionWork: 0 },
    log.note,
  );
  return {
    snapshot: bestFirst(improvements)[0].snapshot,
    interrupted: found.interrupted || interrupted || wasInterrupted(improvements),
    attempts: found.attempts,
  };
}

function strugglesOf({ lessons }: School, attempts: readonly Attempt[]): Struggle[] {
  const tries = lessons.map((_, id) => attempts.reduce((sum, { tries }) => sum + tries[id], 0));
  const total = Math.max(1, tries.reduce((a, b) => a + b, 0));
  return lessons.map((lesson, id) => ({ lesson, share: tries[id] / total }))
    .sort((a, b) => b.share - a.share)
    .slice(0, STRUGGLES_NAMED);
}

/** Merges the searches' reports into one account of the best so far. */
class ProgressLog {
  readonly history: Progress[] = [];
  readonly #began = performance.now();
  #latest: Progress;

  constructor(lessons: number, private readonly onProgress?: (progress: Progress) => void) {
    this.#latest = { seconds: 0, unplaced: lessons, improved: 0 };
  }

  get seconds(): number {
    return (performance.now() - this.#began) / 1000;
  }

  readonly note = (state: SearchState): void => {
    const before = this.#latest;
    const costs = [before.cost, state.cost].filter((cost) => cost !== undefined);
    this.#latest = {
      seconds: this.seconds,
      unplaced: Math.min(before.unplaced, state.unplaced),
      cost: costs.length > 0 ? Math.min(...costs) : undefined,
      improved: Math.max(before.improved, state.improved),
    };
    if (this.#latest.unplaced !== before.unplaced || this.#latest.cost !== before.cost) {
      this.history.push(this.#latest);
    }
    this.onProgress?.(this.#latest);
  };
}
