/**
 * The two steps around a search: `openYear` says what is published, and `recordTimetable` adds the
 * new timetable and the file's dates to the lock. `finishYear` follows before anything is rendered.
 */
import type { Problems } from "../diagnostics/problems.ts";
import { FOREVER } from "../school/date-sets.ts";
import { later } from "../school/dates.ts";
import type { School } from "../school/school.ts";
import { missingLessons } from "../school/splits.ts";
import { updateHolidays } from "./calendar/holidays.ts";
import { openingOf } from "./calendar/new-year.ts";
import { stretchesOf, type StretchTimetable } from "./calendar/stretches.ts";
import { checkTerm } from "./calendar/term-checks.ts";
import { cycleOf, openTerm } from "./calendar/term.ts";
import { applyDayChanges } from "./day-changes/apply.ts";
import { announceChanges } from "./editions/announcements.ts";
import { updateEntries } from "./lock/entries.ts";
import type { Lock } from "./lock/lock.ts";
import { isVersion1 } from "./lock/migrate.ts";
import { describeRest } from "./notes.ts";
import type { Difference } from "./revisions/differences.ts";
import { displacementsOf, type Matched, withReturns } from "./revisions/displacements.ts";
import { fingerprintOf, noteStaleLines, pendingDraft, withDraft } from "./revisions/draft.ts";
import { record } from "./revisions/history.ts";
import { publishedTimetable } from "./revisions/identity.ts";
import { matchStretches, seriesOfStretches } from "./revisions/lineage.ts";
import {
  broughtForward,
  recordOnSchedule,
  type Schedule,
  scheduleOf,
  scheduleOfOpening,
} from "./revisions/schedule.ts";
import { warnOfSplitWeeks } from "./revisions/split-weeks.ts";

interface OpenOptions {
  readonly today: string;
  /** The date from which the file's timetable should hold. */
  readonly effective?: string;
  readonly dropDates?: boolean;
  readonly frozen?: boolean;
  /** While nothing is published: a lock whose timetable stands in for a published one. */
  readonly draft?: Lock;
}

/** The lock as it stands before today's timetable is known. */
export interface OpenYear {
  /** The lock of the last build, which may be of an earlier term. */
  readonly published?: Lock;
  /** The lock for the term that the school's file is about. */
  readonly lock: Lock;
  readonly schedule: Schedule;
  /** Lines that end before this date may have been built into a lock of version 1 without a trace. */
  readonly version1Until?: string;
  /** For every stretch of the file's year, the published series of its lessons. */
  readonly matched: readonly Matched[];
  /** The same as timetables: for the stretches that an edit no longer reaches, and for the rest. */
  readonly over: readonly StretchTimetable[];
  readonly ahead: readonly StretchTimetable[];
  /** Whether `ahead` has places from the file's `<draft>`. */
  readonly isDrafted: boolean;
}

export interface Revised {
  readonly lock: Lock;
  readonly today: string;
  /** Never before `today`. */
  readonly effective: string;
  /** Against what was published for the same dates; undefined where there was nothing. */
  readonly differences?: readonly Difference[];
  /** What else changed, a sentence each: the term, holidays, changes by date, names. */
  readonly notes: readonly string[];
}

export function openYear(
  school: School,
  published: Lock | undefined,
  options: OpenOptions,
  problems: Problems,
): OpenYear {
  const { today } = options;
  const opened = openTerm(school, published, today);
  checkTerm(school, published, opened, options, problems);
  const goesOn = opened.uid === published?.uid;
  const holidays = updateHolidays(
    opened.holidays,
    school,
    today,
    goesOn,
    firstOpenDate(opened, today),
  );
  const lock = { ...opened, holidays };
  const schedule = goesOn
    ? scheduleOf(lock, school, today, options.effective)
    : scheduleOfOpening(lock, today);
  const { first } = schedule;
  const stretches = stretchesOf(school, holidays);
  const planned = broughtForward(schedule, school, lock, stretches);
  const draft = published ? undefined : options.draft;
  const found = matchStretches(school, draft ?? lock, stretches, first, planned);
  const parts = found.map((own) => ({
    stretch: own.stretch,
    timetable: publishedTimetable(
      school,
      own.stretch.to < first ? own.matches : withReturns(school, lock, own, today),
    ),
  }));
  const ahead = parts.filter(({ stretch }) => stretch.to >= first);
  const pending = pendingDraft(school, published);
  if (pending) noteStaleLines(school, pending, problems);
  return {
    published,
    lock,
    schedule,
    version1Until: isVersion1(published) ? (options.frozen ? FOREVER : today) : undefined,
    matched: draft ? matchStretches(school, lock, stretches, first) : found,
    over: parts.filter(({ stretch }) => stretch.to < first),
    ahead: pending ? ahead.map((part) => withDraft(school, pending.lines, part)) : ahead,
    isDrafted: !!pending,
  };
}

/** What the lock holds for earlier dates stays when it leaves the file. */
function firstOpenDate(lock: Lock, today: string): string {
  return later(today, openingOf(lock));
}

/**
 * `parts` are timetables for the stretches ahead. `isChosen` says that someone asked for them, so
 * their moves are not undone with an edit. Throws if `problems` has errors. A timetable that lacks
 * lessons serves only to find problems: its lock must not be kept.
 */
export function recordTimetable(
  school: School,
  { published, lock: opened, schedule, matched, version1Until, isDrafted }: OpenYear,
  { parts, isChosen }: { parts: readonly StretchTimetable[]; isChosen: boolean },
  problems: Problems,
): Revised {
  const { today, effective } = schedule;
  const keyed = seriesOfStretches(school, opened, matched, parts);
  const series = keyed.map(({ stretch: { to }, from, matches }) => ({
    from,
    to,
    lessons: [...matches.values()],
  }));
  // A new term has no past, so it needs no revision and keeps nothing that has left the file.
  const goesOn = opened.uid === published?.uid;
  const stretches = matched.map(({ stretch }) => stretch);
  const recorded = goesOn
    ? recordOnSchedule(opened, school, stretches, series, schedule, problems)
    : record(opened, series, cycleOf(school), today);
  const displacements = isDrafted
    ? undefined
    : !recorded.isChanged
    ? opened.displacements
    : goesOn && !isChosen
    ? displacementsOf(school, opened, keyed, today)
    : undefined;
  const directory = updateEntries(school, recorded.lock.directory, goesOn ? effective : undefined);
  const { effectiveFrom } = school.settings;
  const draft = school.draft ? fingerprintOf(school.draft) : published?.draft;
  const lacking = parts.filter(({ stretch, timetable }) =>
    timetable.length < stretch.lessons.length
  )
    .flatMap(({ stretch, timetable }) =>
      missingLessons(stretch.lessons, timetable).flatMap((own) =>
        own.item.split ? own.item.lessons : own
      )
    );
  const unplaced = { lessons: [...new Set(lacking)], from: goesOn ? effective : opened.term.start };
  const changed = applyDayChanges(
    { ...recorded.lock, effectiveFrom, draft, displacements, directory },
    school,
    firstOpenDate(opened, today),
    unplaced,
    problems,
    version1Until,
  );
  problems.stopIfErrors();
  if (recorded.isChanged) {
    warnOfSplitWeeks(goesOn ? published : undefined, changed, school, today, problems);
  }
  const lock = published && goesOn ? announceChanges(published, changed, today) : changed;
  return {
    lock,
    today,
    differences: published && recorded.differences,
    notes: published ? describeRest(published, lock, school) : [],
    effective,
  };
}
