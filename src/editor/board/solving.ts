/** Runs the solver on the working timetable, and saves what it finds. */
import { inputError } from "../../diagnostics/diagnostic.ts";
import { UnfinishedError } from "../../pipeline/find-timetable.ts";
import { fullest, settle, type Wanted } from "../../pipeline/year-timetable.ts";
import { evaluateSoft } from "../../rules/evaluate.ts";
import { withOwnPlacesFree } from "../../rules/placed.ts";
import { isSamePlace, placesOf } from "../../school/timetable.ts";
import { counted } from "../../school/words.ts";
import type { SolveOptions } from "../../solver/options.ts";
import { stretchesOf, type StretchTimetable, timetableIn } from "../../year/calendar/stretches.ts";
import { reservationsOf } from "../../year/day-changes/reservations.ts";
import type { Session } from "../session/session.ts";
import { saveTimetable } from "./saving.ts";
import { workingOf, type WorkingTimetable } from "./working.ts";

interface Task {
  /** "complete" moves as few lessons as it can; "anew" does not look at where they are. */
  readonly aim: "complete" | "improve" | "anew";
  /** For "improve": how many lessons may move. */
  readonly mostMoves?: number;
  /** Lessons with a `<placed>` line of the file's own may move too. */
  readonly movesPlaced?: boolean;
}

const LABELS = { complete: "Place lessons", improve: "Improve", anew: "Solve anew" } as const;

/** Afterwards a build needs no search. For a job: it takes its own turns. */
export async function completeDraft(session: Session, watch: SolveOptions): Promise<void> {
  const { isSettled } = await session.inTurn(() => workingOf(session));
  if (!isSettled) await solveAndSave(session, { aim: "complete" }, watch);
}

/** For a job. Returns a sentence on what changed. A search that fails saves how far it came. */
export async function solveAndSave(
  session: Session,
  task: Task,
  watch: SolveOptions,
): Promise<string> {
  const working = await session.inTurn(() => workingOf(session));
  const save = (parts: readonly StretchTimetable[]) =>
    session.inTurn(() => {
      if (workingOf(session) === working) return saveTimetable(session, LABELS[task.aim], parts);
      throw inputError("The school changed during the search, so nothing was saved.", "Try again.");
    });
  try {
    const parts = await solveWorking(working, task, { ...session.options, ...watch });
    const { isBetter, words } = judged(working, parts);
    if (task.aim === "improve" && !isBetter) return "Nothing better was found, so nothing moved.";
    await save(parts);
    return words;
  } catch (error) {
    if (!(error instanceof UnfinishedError) || working.isSettled) throw error;
    await save(working.parts.map(({ stretch, timetable }) => {
      const found = timetableIn(stretch, error.search.timetable);
      return { stretch, timetable: found.length > timetable.length ? found : timetable };
    }));
    throw error;
  }
}

/** A valid timetable for each working part. Pinned lessons stay. */
export async function solveWorking(
  working: WorkingTimetable,
  { aim, mostMoves, movesPlaced }: Task,
  options: SolveOptions,
): Promise<StretchTimetable[]> {
  const { lock, parts, year } = working;
  const school = movesPlaced ? withOwnPlacesFree(working.school) : working.school;
  const stretches = movesPlaced
    ? stretchesOf(school, year.lock.holidays).slice(-parts.length)
    : parts.map(({ stretch }) => stretch);
  const isBounded = aim === "complete" || (aim === "improve" && mostMoves !== undefined);
  const hasStart = isBounded && (!!lock || parts.some(({ start }) => start.length > 0));
  const wanted = stretches.map((stretch, index): Wanted => ({
    stretch,
    published: hasStart ? parts[index].start : undefined,
  }));
  // The other stretches follow the one that is searched, so only that is resumed.
  const { stretch: { from, to }, timetable } = parts[fullest(stretches)];
  const settled = await settle(school, wanted, {
    ...options,
    ...aim === "improve" && { untilValid: false, moveBudget: mostMoves },
    resume: aim === "improve" && !isBounded
      ? timetable.map((own) => ({ ...own, dates: [{ from, to }] }))
      : undefined,
    improvesNew: !lock,
    reservations: reservationsOf(school, year.lock, year.schedule.effective),
  });
  return parts.map(({ stretch }, index) => ({ ...settled.parts[index], stretch }));
}

/** Whether a search has improved on the working timetable, and a sentence on what it changed. */
function judged(working: WorkingTimetable, parts: readonly StretchTimetable[]) {
  const part = working.partOn();
  const { timetable } = parts[working.parts.indexOf(part)];
  const { school, inward } = part.stretch.undated();
  const [before, after] = [part.timetable, timetable]
    .map((own) => evaluateSoft(school, inward(own)).cost);
  const places = placesOf(timetable);
  const moved = part.timetable.filter((own) => !isSamePlace(own, places.get(own.lesson))).length;
  const words = [
    `All ${counted(timetable.length, "lesson")} have a place.`,
    part.timetable.length > 0 && `${counted(moved, "lesson")} moved.`,
    part.mover.isValid
      ? `The cost went from ${before.toFixed(0)} to ${after.toFixed(0)}.`
      : `The cost is ${after.toFixed(0)}.`,
  ].filter(Boolean).join(" ");
  return { isBetter: !working.isSettled || after < before - 1e-6, words };
}
