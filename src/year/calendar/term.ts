import { digest } from "../../platform/digest.ts";
import { addDays, daysBetween, startOfWeek } from "../../school/dates.ts";
import type { School } from "../../school/school.ts";
import { type Lock, seriesOn } from "../lock/lock.ts";
import { LOCK_VERSION } from "../lock/version.ts";
import { ownYear, withNewYear, withoutNewYear } from "./new-year.ts";
import { schoolDatesOf } from "./school-days.ts";

/** The length of the term of a school that has no calendar. */
export const GUESSED_TERM_DAYS = 52 * 7;
/** How long before a year's last lesson the next can be announced. Earlier, it is taken for a slip. */
export const ANNOUNCING_DAYS = 120;
/** No summer holidays are longer. */
const LONGEST_GAP_DAYS = 180;

/** The school's way of putting days on dates, without the names that only pages need. */
export function cycleOf({ week: { days, cycle } }: School): Lock["cycles"][number] {
  const weekdays = [...cycle.weekdays];
  const turns = { first: cycle.first, resets: cycle.resets && [...cycle.resets] };
  return {
    days,
    cycle: cycle.kind === "weeks"
      ? { kind: "weeks", weekdays, weeks: cycle.weeks, counting: cycle.counting, ...turns }
      : { kind: "rotation", weekdays, ...turns },
  };
}

/**
 * The lock for the term that the school's file is about. A new term keeps the timetable and every
 * address that is in use. It drops the past, unless that still has lessons to come.
 */
export function openTerm(school: School, lock: Lock | undefined, today: string): Lock {
  const term = termOf(school, lock, today);
  if (lock && term.start <= lock.term.end && term.end >= lock.term.start) {
    return withDates(lock, term);
  }
  if (lock && isAnnouncement(lock, term, today)) return withNewYear(lock, term, cycleOf(school));
  return {
    version: LOCK_VERSION,
    uid: digest(
      12,
      school.name,
      school.buildings[0]?.address,
      school.calendar?.timezone,
      school.topGroup.id,
      term.start,
    ),
    term,
    cycles: [cycleOf(school)],
    revisions: [],
    lessons: lock
      ? seriesOn(lock).map((series) => ({ ...series, from: undefined, pauses: undefined }))
      : [],
    holidays: [],
    follows: [],
    dayChanges: [],
    directory: lock?.directory.filter(({ removed }) => !removed) ?? [],
    choices: [],
    secret: lock?.secret,
    students: [],
    editions: [],
    events: [],
  };
}

function withDates(lock: Lock, term: Lock["term"]): Lock {
  const [{ newYear }, was] = [lock, ownYear(lock)];
  if (term.start === was.start && term.end === was.end) return lock;
  if (newYear && term.start <= newYear.after) {
    const base = term.end < newYear.start ? withoutNewYear(lock, newYear.after) : lock;
    return { ...base, term, newYear: undefined, formerTerm: undefined };
  }
  return {
    ...lock,
    term: newYear ? { start: lock.term.start, end: term.end } : term,
    newYear: newYear && { ...newYear, start: term.start },
    formerTerm: term.start < was.start || term.end > was.end ? was : undefined,
  };
}

function isAnnouncement(lock: Lock, { start }: Lock["term"], today: string): boolean {
  const left = daysBetween(today, schoolDatesOf(lock).at(-1) ?? lock.term.start);
  const gap = daysBetween(lock.term.end, start);
  return today >= ownYear(lock).start && left >= 0 && left <= ANNOUNCING_DAYS && gap > 0 &&
    gap <= LONGEST_GAP_DAYS;
}

/** With no calendar: a year from the week of the first build, and a new one once that is over. */
function termOf({ calendar }: School, lock: Lock | undefined, today: string): Lock["term"] {
  if (calendar) return { start: calendar.start, end: calendar.end };
  if (lock && today <= lock.term.end) return ownYear(lock);
  const monday = startOfWeek(today);
  const start = lock && monday <= lock.term.end ? addDays(lock.term.end, 1) : monday;
  return { start, end: addDays(start, GUESSED_TERM_DAYS - 1) };
}
