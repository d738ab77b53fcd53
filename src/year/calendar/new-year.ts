/**
 * A new school year that is announced while the published one runs out. The lock then holds both.
 * The first keeps its lessons, keys and events as they are; the file describes only the second.
 */
import { digest } from "../../platform/digest.ts";
import { BEGINNING, intersection } from "../../school/date-sets.ts";
import { addDays } from "../../school/dates.ts";
import { byText } from "../../school/lists.ts";
import { type Lock, seriesOn } from "../lock/lock.ts";
import { datesOf, runOf } from "../lock/series-dates.ts";

/** The dates of the school year that the file describes. */
export function ownYear({ term, newYear }: Pick<Lock, "term" | "newYear">): Lock["term"] {
  return { start: newYear?.start ?? term.start, end: term.end };
}

/** The date from which the lock's lists count that year. */
export function openingOf({ newYear }: Pick<Lock, "newYear">): string {
  return newYear ? addDays(newYear.after, 1) : BEGINNING;
}

/** The last timetable carries over, under new keys. A year before the published one is dropped. */
export function withNewYear(
  published: Lock,
  { start, end }: Lock["term"],
  cycle: Lock["cycles"][number],
): Lock {
  const lock = withoutOldYear(published);
  const after = lock.term.end;
  const from = addDays(after, 1);
  const ended = endedOn(lock, after);
  const carried = seriesOn(lock, after).map((series) => ({
    ...series,
    key: digest(10, series.key, start),
    from,
    until: undefined,
    pauses: undefined,
  }));
  return {
    ...ended,
    term: { start: lock.term.start, end },
    newYear: { after, start },
    cycles: [...ended.cycles, { ...cycle, from }],
    lessons: [...ended.lessons, ...carried].sort(byText(({ key }) => key)),
  };
}

/** The lock as if the new year had not been announced. */
export function withoutNewYear(lock: Lock, after: string): Lock {
  const ended = endedOn(lock, after);
  return {
    ...ended,
    term: { start: lock.term.start, end: after },
    newYear: undefined,
    lessons: ended.lessons.map((own) => own.until === after ? { ...own, until: undefined } : own),
    holidays: lock.holidays.filter(({ from }) => from <= after),
  };
}

function endedOn(lock: Lock, last: string): Lock {
  return {
    ...lock,
    formerTerm: undefined,
    displacements: undefined,
    cycles: lock.cycles.filter(({ from = last }) => from <= last),
    revisions: lock.revisions.filter(({ from }) => from <= last),
    lessons: lock.lessons.flatMap((series) => {
      const dates = intersection(datesOf(series), [{ from: BEGINNING, to: last }]);
      return dates.length > 0 ? { ...series, ...runOf(dates) } : [];
    }),
  };
}

function withoutOldYear(lock: Lock): Lock {
  if (!lock.newYear) return lock;
  const [{ start }, opening] = [lock.newYear, openingOf(lock)];
  const opened = <T extends { from?: string }>(list: readonly T[]) =>
    list.filter(({ from = BEGINNING }) => from >= opening)
      .map((own) => own.from === opening ? { ...own, from: undefined } : own);
  return {
    ...lock,
    term: ownYear(lock),
    newYear: undefined,
    cycles: opened(lock.cycles),
    revisions: lock.revisions.filter(({ from }) => from > opening),
    lessons: opened(lock.lessons),
    holidays: lock.holidays.filter(({ to }) => to >= start),
    follows: lock.follows.filter(({ date }) => date >= start),
    dayChanges: lock.dayChanges.filter(({ date }) => date >= start),
    duties: lock.duties?.filter(({ until = start }) => until >= start),
    directory: lock.directory.filter(({ removed }) => !removed || removed > start),
  };
}
