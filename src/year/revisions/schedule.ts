/** Decides from which date the file's timetable is in force. */
import { inputError } from "../../diagnostics/diagnostic.ts";
import type { Problems } from "../../diagnostics/problems.ts";
import { FOREVER, holdsOn } from "../../school/date-sets.ts";
import { addDays, earlier, later } from "../../school/dates.ts";
import type { School } from "../../school/school.ts";
import { openingOf, ownYear } from "../calendar/new-year.ts";
import type { Stretch } from "../calendar/stretches.ts";
import { cycleOf } from "../calendar/term.ts";
import { type Lock, seriesOn } from "../lock/lock.ts";
import { fingerprintOfFaults, isValid, keysInClosedHours } from "./faults.ts";
import { type DatedSeries, fromDateOn, record, type Recorded } from "./history.ts";
import { publishedTimetable } from "./identity.ts";
import { matchRest } from "./lineage.ts";
import { differsBetween, keepsPlan, type Revision } from "./plans.ts";

/** While a revision is planned for a later date, further edits take effect on that date too. */
export interface Schedule {
  readonly today: string;
  /** The date of `--effective`. */
  readonly given?: string;
  /** That, or else the `effectiveFrom` param. */
  readonly asked?: string;
  /** The revision that waits for such a date. */
  readonly planned?: Revision;
  /** Whether this build names another date than the planned one. */
  readonly isRedating: boolean;
  /** When an edit takes effect. Never before today. */
  readonly effective: string;
  /** The same for the lock's lists, in which a year that has not begun has no dates to keep. */
  readonly first: string;
}

export function scheduleOf(lock: Lock, school: School, today: string, given?: string): Schedule {
  const revision = lock.revisions.findLast(({ keys }) => !keys);
  const last = (lock.heldEdit?.from ?? "") > (revision?.from ?? "") ? lock.heldEdit : revision;
  const { start } = ownYear(lock);
  const planned = last && last.from > later(later(last.made, today), start) ? last : undefined;
  const { effectiveFrom } = school.settings;
  const asked = given ?? (effectiveFrom && effectiveFrom >= today ? effectiveFrom : undefined);
  const from = asked ?? planned?.from ?? today;
  const isRedating = !!planned && from !== planned.from &&
    (!!given || effectiveFrom !== lock.effectiveFrom);
  const effective = later(later(from, today), lock.newYear?.start ?? today);
  const first = effective <= start ? openingOf(lock) : effective;
  return { today, given, asked, planned, isRedating, effective, first };
}

/** A first build, or that of a new term, has no past to keep. */
export function scheduleOfOpening(lock: Lock, today: string): Schedule {
  const effective = later(lock.term.start, today);
  return { today, isRedating: false, effective, first: openingOf(lock) };
}

function publishedPart(school: School, lock: Lock, stretch: Stretch, date: string) {
  const matches = matchRest(school, stretch.lessons, seriesOn(lock, date));
  return { stretch, timetable: publishedTimetable(school, matches) };
}

/** What the file asks for and the timetable before a revision does not give. */
function faultsBefore(
  { from, made }: Revision,
  school: School,
  lock: Lock,
  stretches: readonly Stretch[],
): string | undefined {
  const eve = addDays(from, -1);
  const before = stretches.filter((own) => own.from <= eve && own.to >= made);
  const lastDay = ({ to }: Stretch) => earlier(to, eve);
  return fingerprintOfFaults(
    before.map((own) => publishedPart(school, lock, own, lastDay(own))),
    before.flatMap((own) => keysInClosedHours(own, seriesOn(lock, lastDay(own)))),
  );
}

/** The planned revision's date, if an earlier one is asked for and there is no edit since. */
export function broughtForward(
  { planned, effective, isRedating }: Schedule,
  school: School,
  lock: Lock,
  stretches: readonly Stretch[],
): string | undefined {
  const stretch = planned && stretches.find(({ to }) => to >= planned.from);
  if (!stretch || effective >= planned.from) return undefined;
  const isUnedited = isValid(publishedPart(school, lock, stretch, planned.from)) &&
    (!isRedating || faultsBefore(planned, school, lock, stretches) === planned.faults);
  return isUnedited ? planned.from : undefined;
}

/** Records `parts`, which start on the schedule's first date. A new date and no edit moves the plan. */
export function recordOnSchedule(
  lock: Lock,
  school: School,
  stretches: readonly Stretch[],
  parts: readonly DatedSeries[],
  schedule: Schedule,
  problems: Problems,
): Recorded {
  const { today, given, planned, effective, first } = schedule;
  const cycle = cycleOf(school);
  const edit = record(lock, fromDateOn(parts, later(first, planned?.from ?? first)), cycle, today);
  const isRedated = schedule.isRedating && !edit.isChanged;
  refuseWrongDate(lock, schedule, edit.isChanged || isRedated);

  let recorded = edit;
  if (planned && first < planned.from && (edit.isChanged || isRedated)) {
    recorded = record(lock, parts, cycle, today);
    // What the plan would have changed later is no news: it never came.
    const differences = recorded.differences.filter(({ dates }) =>
      parts.some(({ from }) => holdsOn(dates, from))
    );
    recorded = { ...recorded, differences };
  } else if (planned && planned !== lock.heldEdit && isRedated) {
    recorded = record(withoutPlan(lock, planned, stretches, schedule), parts, cycle, today);
  }

  const revision = recorded.lock.revisions.find(({ from, keys }) => from === first && !keys);
  const heldEdit = revision ? undefined : heldEditOf(recorded.lock, school, stretches, schedule);
  if (heldEdit && heldEdit !== lock.heldEdit) {
    problems.warn(
      undefined,
      `The file differs from the published lessons before ${effective}. Those stay as they are, since edits take effect on that date.`,
      "To change lessons that end before then, build with an earlier --effective.",
    );
  }
  if (
    planned && revision && first < planned.from && edit.isChanged &&
    (planned === lock.heldEdit || keepsPlan(planned, lock, recorded.lock))
  ) {
    problems.warn(
      undefined,
      `What the file holds of the revision that was planned for ${planned.from} now takes effect on ${effective} too.`,
      `To keep it for later, give its items and rules from="${planned.from}".`,
    );
  } else if (
    planned && (revision ?? heldEdit)?.from === planned.from && !given &&
    (edit.isChanged || faultsBefore(planned, school, lock, stretches) !== planned.faults)
  ) {
    problems.warn(
      undefined,
      `This edit waits for the revision that is planned for ${planned.from}.`,
      `--effective ${today} brings both forward. To keep them apart, also give the planned items and rules from="${planned.from}".`,
    );
  }
  const isNewPlan = revision && first > today && recorded.isChanged &&
    (first !== planned?.from || !!given);
  const revisions = recorded.lock.revisions.map((own) =>
    own === revision && isNewPlan
      ? { ...own, faults: faultsBefore(own, school, recorded.lock, stretches) }
      : own
  );
  // Whoever was to leave with the planned revision leaves on its new date.
  const directory = lock.directory.map((entry) => {
    const { removed = "" } = entry;
    const moves = isRedated && removed === planned?.from ||
      recorded.isChanged && removed > effective;
    return moves ? { ...entry, removed: effective } : entry;
  });
  // Once its date has come it stays until the next edit, so that time alone changes no lock.
  const isSpent = planned !== lock.heldEdit && !recorded.isChanged;
  const held = heldEdit ?? (isSpent ? lock.heldEdit : undefined);
  return { ...recorded, lock: { ...recorded.lock, revisions, directory, heldEdit: held } };
}

/** Where no revision marks the date of an edit, the next build would apply it to the days before. */
function heldEditOf(
  lock: Lock,
  school: School,
  stretches: readonly Stretch[],
  { today, effective: from }: Schedule,
): Revision | undefined {
  const known = lock.heldEdit?.from === from ? lock.heldEdit : undefined;
  const made = known?.made ?? today;
  const revised = lock.revisions.findLast(({ keys }) => !keys)?.from ?? made;
  const since = later(later(made, revised), ownYear(lock).start);
  if (from <= since || from > lock.term.end) return undefined;
  if (!differsBetween(since, addDays(from, -1), school, lock, stretches)) return undefined;
  return known ?? { from, made, faults: faultsBefore({ from, made }, school, lock, stretches) };
}

function refuseWrongDate(
  { term }: Lock,
  { today, given, asked }: Schedule,
  matters: boolean,
): void {
  if (asked && asked > term.end && (matters || given)) {
    throw inputError(
      `The changes would take effect on ${asked}, after the term ends on ${term.end}.`,
      `Check the year of ${given ? "--effective" : "effectiveFrom"}.`,
    );
  }
  if (asked && asked < today && matters) {
    throw inputError(
      `The changes would take effect on ${asked}, and rewrite lessons that have taken place.`,
      `Check the year of --effective. To correct the past on purpose, build with --date ${asked}.`,
    );
  }
}

/** The lock in which the timetable before the plan runs on. */
function withoutPlan(
  lock: Lock,
  { from }: Revision,
  stretches: readonly Stretch[],
  { today, effective }: Schedule,
): Lock {
  const crossed = stretches.find((own) => from <= own.from && own.from < effective);
  if (crossed) {
    throw inputError(
      `The revision that is planned for ${from} cannot be put off past ${crossed.from}, when the file's own dates change the timetable.`,
      `Take its edits out of the file and build. Then put them back, and build with --effective ${effective}.`,
    );
  }
  const cycles = lock.cycles.filter((own) => own.from !== from);
  const lessons = seriesOn(lock, addDays(from, -1));
  return record(
    { ...lock, cycles },
    [{ from, to: FOREVER, lessons }],
    cycles[cycles.length - 1],
    today,
  ).lock;
}
