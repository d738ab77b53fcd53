/** Adds the timetables of some stretches to the lock, and leaves what came before. */
import {
  BEGINNING,
  type DateRange,
  type Dates,
  FOREVER,
  intersection,
  union,
  without,
} from "../../school/date-sets.ts";
import { addDays } from "../../school/dates.ts";
import { byText } from "../../school/lists.ts";
import { openingOf } from "../calendar/new-year.ts";
import { SchoolDays } from "../calendar/school-days.ts";
import { type Lock, runsOn, type Series, seriesOn } from "../lock/lock.ts";
import { datesOf, runOf } from "../lock/series-dates.ts";
import { appearance, type Difference, differences, inWeekOrder } from "./differences.ts";

/** The lessons of some dates. A list of these is in order, and runs on without a gap or an end. */
export interface DatedSeries extends DateRange {
  readonly lessons: readonly Series[];
}

type Cycle = Lock["cycles"][number];

/** One series, and the dates that it is to have. */
interface Run {
  series: Series;
  dates: Dates;
}

export interface Recorded {
  readonly lock: Lock;
  /** Whether any lesson or the cycle is not as it was. */
  readonly isChanged: boolean;
  readonly differences: readonly Difference[];
}

export function fromDateOn(parts: readonly DatedSeries[], first: string): DatedSeries[] {
  return parts.filter(({ to }) => to >= first)
    .map((part, index) => index === 0 ? { ...part, from: first } : part);
}

/** `parts` take the place of all that the lock holds from their first date on. */
export function record(
  lock: Lock,
  parts: readonly DatedSeries[],
  cycle: Cycle,
  today: string,
): Recorded {
  const { from } = parts[0];
  const earlier = Map.groupBy(lock.lessons, ({ key }) => key);
  const stated = runsByKey(parts);
  const changes: { before: Series[]; after: Series[] }[] = [];
  // Sorted by key, so that reordering the school's file does not reorder the lock.
  const lessons = [...new Set([...earlier.keys(), ...stated.keys()])].sort().flatMap((key) => {
    const [before, runs] = [earlier.get(key) ?? [], stated.get(key) ?? []];
    const kept = keptIfUnchanged(before, runs, from);
    if (kept) return kept;
    const after = continued(before, runs, from);
    changes.push({ before, after });
    return after;
  });
  const cycles = cyclesWith(lock, cycle, from);
  const found = changes.flatMap(({ before, after }) => differencesOf(before, after, from));
  const isChanged = found.length > 0 || cycles !== lock.cycles;
  const next = { ...lock, lessons, cycles };
  const revisions = isChanged ? revisionsOf(next, parts, changes, today) : lock.revisions;
  return { lock: { ...next, revisions }, isChanged, differences: inWeekOrder(found) };
}

/** Two lessons of one item that look alike stay apart, since a rule can name either by its number. */
function isAlike(a: Series, b: Series): boolean {
  return a.number === b.number && appearance(a) === appearance(b);
}

function runsByKey(parts: readonly DatedSeries[]): Map<string, Run[]> {
  const byKey = new Map<string, { series: Series; ranges: DateRange[] }[]>();
  for (const { from, to, lessons } of parts) {
    for (const series of lessons) {
      const runs = byKey.getOrInsertComputed(series.key, () => []);
      const run = runs.find((own) => isAlike(own.series, series));
      if (!run) runs.push({ series, ranges: [{ from, to }] });
      else Object.assign(run, { series }).ranges.push({ from, to });
    }
  }
  return new Map(
    [...byKey].map((
      [key, runs],
    ) => [key, runs.map(({ series, ranges }) => ({ series, dates: union(ranges) }))]),
  );
}

function datesFromOn(series: Series, from: string): Dates {
  return intersection(datesOf(series), [{ from, to: FOREVER }]);
}

/** The earlier series with today's item ids, if they already say what `runs` say. */
function keptIfUnchanged(
  before: readonly Series[],
  runs: readonly Run[],
  from: string,
): Series[] | undefined {
  const ahead = before.filter(({ until = FOREVER }) => until >= from);
  const runFor = (series: Series) => runs.find((run) => isAlike(run.series, series));
  const isSame = ahead.every(runFor) &&
    runs.every((run) =>
      JSON.stringify(run.dates) === JSON.stringify(
        union(ahead.filter((own) => runFor(own) === run).flatMap((own) => datesFromOn(own, from))),
      )
    );
  if (!isSame) return undefined;
  return before.map((series) => {
    const { from, until, pauses } = series;
    return ahead.includes(series)
      ? { ...runFor(series)?.series ?? series, from, until, pauses }
      : series;
  });
}

/** A series that is running or pausing goes on wherever the lesson looks the same again. */
function continued(before: readonly Series[], stated: readonly Run[], from: string): Series[] {
  const eve = addDays(from, -1);
  const past = before.map((series) => ({
    series,
    dates: without(datesOf(series), [{ from, to: FOREVER }]),
  })).filter(({ dates }) => dates.length > 0);
  const live = new Set(past.filter(({ series: { until = FOREVER } }) => until >= eve));
  const runs: Run[] = [...past];
  for (const run of stated) {
    const same = [...live].find(({ series }) => appearance(series) === appearance(run.series));
    if (!same) runs.push(run);
    else if (live.delete(same)) {
      Object.assign(same, run, { dates: union([...same.dates, ...run.dates]) });
    }
  }
  return runs.sort(byText(({ dates }) => dates[dates.length - 1].to))
    .map(({ series, dates }) => ({ ...series, ...runOf(dates) }));
}

/** For one lesson: each way in which it differs, with the dates on which it does. */
function differencesOf(
  before: readonly Series[],
  after: readonly Series[],
  from: string,
): Difference[] {
  if (before.length === 0) {
    return after.map((own) => ({ before: undefined, after: own, dates: datesFromOn(own, from) }))
      .filter(({ dates }) => dates.length > 0);
  }
  const sides = (list: readonly Series[]): { series?: Series; dates: Dates }[] => [
    ...list.map((series) => ({ series, dates: datesFromOn(series, from) })),
    { dates: without([{ from, to: FOREVER }], union(list.flatMap(datesOf))) },
  ];
  return sides(before).flatMap((was) =>
    sides(after).filter(({ series }) => appearance(series) !== appearance(was.series))
      .map((now) => ({
        before: was.series,
        after: now.series,
        dates: intersection(was.dates, now.dates),
      }))
  ).filter(({ dates }) => dates.length > 0);
}

function cyclesWith(lock: Lock, cycle: Cycle, from: string): Lock["cycles"] {
  const textOf = (own?: Cycle) => JSON.stringify([own?.days, own?.cycle]);
  if (textOf(lock.cycles.at(-1)) === textOf(cycle)) return lock.cycles;
  const earlier = lock.cycles.filter((own) => (own.from ?? BEGINNING) < from);
  const added = [...earlier, { ...cycle, from: from === BEGINNING ? undefined : from }];
  const last = earlier.at(-1);
  if (!last || from === openingOf(lock) || last.days !== cycle.days) return added;
  // An edit that leaves every earlier date its day, such as a reset ahead, needs no second cycle.
  const amended = earlier.with(-1, { ...cycle, from: last.from });
  const [was, now] = [earlier, amended].map((cycles) => new SchoolDays({ ...lock, cycles }));
  return was.dates.every((date, index) => date >= from || was.days[index] === now.days[index])
    ? amended
    : added;
}

/** A date is a revision if the timetable changes on it in a way that a later build brought about. */
function revisionsOf(
  lock: Lock,
  parts: readonly DatedSeries[],
  changes: readonly { before: readonly Series[]; after: readonly Series[] }[],
  today: string,
): Lock["revisions"] {
  const first = parts[0].from;
  const past = lock.revisions.filter(({ from }) => from < first);
  if (first === openingOf(lock)) return past;
  const appearanceOn = (list: readonly Series[], date: string) =>
    appearance(list.find((series) => runsOn(series, date)));
  const ahead = parts.flatMap(({ from }): Lock["revisions"] => {
    const eve = addDays(from, -1);
    const known = lock.revisions.find((own) => own.from === from);
    const opensCycle = lock.cycles.some((cycle) => cycle.from === from);
    const turns = (list: readonly Series[]) => appearanceOn(list, eve) !== appearanceOn(list, from);
    const fresh = changes.filter(({ before, after }) =>
      turns(after) && (appearanceOn(after, from) !== appearanceOn(before, from) || !turns(before))
    ).map(({ after }) => after[0].key);
    const standing = (known ? differences(seriesOn(lock, eve), seriesOn(lock, from)) : [])
      .flatMap(({ before, after }) => (after ?? before)?.key ?? [])
      .filter((key) => known?.keys?.includes(key) ?? true);
    const keys = [...new Set([...standing, ...fresh])].sort();
    if (keys.length === 0 && !opensCycle) return [];
    const made = known && fresh.length === 0 ? known.made : today;
    const isDated = from > first || (!!known?.keys && fresh.length === 0);
    return [isDated ? { from, made, keys } : { from, made, faults: known?.faults }];
  });
  return [...past, ...ahead];
}
