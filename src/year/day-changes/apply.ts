/** Applies the file's changes by date to the lessons that are in force on those dates. */
import type { Problems } from "../../diagnostics/problems.ts";
import { type DayChange, isEvent, lastDateOf } from "../../school/day-change.ts";
import { byText } from "../../school/lists.ts";
import type { School } from "../../school/school.ts";
import { SchoolDays } from "../calendar/school-days.ts";
import { recordDuties } from "../duties/duties.ts";
import { Directory } from "../lock/directory.ts";
import type { Lock } from "../lock/lock.ts";
import { absenceAt, absencesBy, applyAbsences, replaceLessons } from "./absences.ts";
import { Additions } from "./additions.ts";
import { ClashCheck } from "./clashes.ts";
import type { Context } from "./context.ts";
import { Fingerprints } from "./fingerprints.ts";
import { followsOf } from "./follows.ts";
import { idleLinesOf } from "./idle-lines.ts";
import { checkLeavers } from "./leavers.ts";
import { changeLessons } from "./lesson-changes.ts";
import { idOf, Occurrences } from "./occurrences.ts";
import { withPast } from "./past.ts";
import { recordsOf } from "./records.ts";
import { isLessonChange, Selector } from "./selector.ts";
import { Unplaced, type UnplacedLessons } from "./unplaced.ts";

/** A change before `today` stays in the lock when its line is deleted from the file. */
export function applyDayChanges(
  lock: Lock,
  school: School,
  today: string,
  unplaced: UnplacedLessons,
  problems: Problems,
  version1Until?: string,
): Lock {
  const directory = new Directory(school, lock.directory);
  const stated = changesInTerm(school, lock, problems)
    .filter((line) => checkLeavers(line, directory, problems));
  const follows = followsOf(lock, school, stated, today, problems);
  const days = new SchoolDays({ ...lock, follows });
  const duties = recordDuties(lock, school, days, { today, effective: unplaced.from }, problems);
  const weekly = { ...lock, follows, ...duties };
  const fingerprints = new Fingerprints(lock, stated, version1Until);
  const occurrences = new Occurrences(weekly, school.week, days, fingerprints);
  const selector = new Selector(school, directory);
  const context = {
    school,
    directory,
    occurrences,
    selector,
    today,
    problems,
    unplaced: new Unplaced(school, days, selector, unplaced),
  };
  applyLines(stated, context);

  const lines = new Map([...occurrences.changed].flatMap(recordsOf));
  // The sort is stable, so the parts of a lesson stay in order.
  const dayChanges = withPast(weekly, lines, context).sort(byText(idOf));
  const result = { ...weekly, dayChanges, idleLines: idleLinesOf(stated, dayChanges, occurrences) };
  const clashes = new ClashCheck(result, school, days, directory, problems);
  for (const change of dayChanges) {
    const line = lines.get(change);
    if (line) clashes.check(change, line);
  }
  return result;
}

/** Lines about lessons apply in order. Events, absences and notes then see the result. */
function applyLines(lines: readonly DayChange[], context: Context): void {
  const additions = new Additions(context);
  for (const line of lines) {
    if (line.kind === "extra") additions.extra(line);
    else if (isLessonChange(line)) changeLessons(line, context);
  }
  const events = lines.filter(isEvent).flatMap((line) =>
    additions.event(line).map((occurrence) => ({ line, occurrence }))
  );
  for (const { line, occurrence } of events) replaceLessons(line, occurrence, context);
  applyAbsences([
    ...lines.flatMap((line) => line.kind === "absent" ? absencesBy(line, context) : []),
    ...events.map(({ line, occurrence }) => absenceAt(line, occurrence, context)),
  ], context);
  for (const line of lines) {
    if (line.kind === "note") additions.note(line);
    if (line.kind === "follow" && line.note) {
      additions.noteOn(line.date, line, { teachers: [], groups: [], rooms: [] });
    }
  }
}

function changesInTerm(school: School, { term }: Lock, problems: Problems): DayChange[] {
  return school.changes.filter((change) => {
    const { date, source } = change;
    if (change.kind === "substitute" && change.by.every(({ id }) => id === change.teacher?.id)) {
      problems.error(
        source,
        `${change.teacher?.name} is named as their own substitute.`,
        "Name the absent teacher in teacher, and the one who covers in by.",
      );
    }
    const applies = date <= term.end &&
      lastDateOf(change) >= term.start;
    if (!applies) {
      problems.warn(
        source,
        "This change lies outside the term, and has no effect.",
        "Remove it, or check its date.",
      );
    }
    return applies;
  });
}
