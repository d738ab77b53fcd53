/** Follows each lesson through the stretches of the year: its published series, and its new ones. */
import { lessonHours } from "../../school/bells.ts";
import { isWithin } from "../../school/date-sets.ts";
import { addDays, later } from "../../school/dates.ts";
import { sortedIds } from "../../school/lists.ts";
import type { Lesson, School } from "../../school/school.ts";
import { decidedLessons } from "../../school/splits.ts";
import { isSamePlace, type Placement, teachersOf } from "../../school/timetable.ts";
import type { Week } from "../../school/week.ts";
import { bellsOf } from "../calendar/bells.ts";
import { openingOf } from "../calendar/new-year.ts";
import type { Stretch, StretchTimetable } from "../calendar/stretches.ts";
import { type Lock, type Series, seriesOn } from "../lock/lock.ts";
import type { Matched } from "./displacements.ts";
import { lessonKeys, matchLessons, traitsOf } from "./identity.ts";

export function seriesOf(week: Week, placement: Placement, key = ""): Series {
  return {
    key,
    ...traitsOf(placement.lesson),
    teachers: sortedIds(teachersOf(placement)),
    ...placement.chosen && placement.chosen.length > 1 &&
      { chosen: placement.chosen.flatMap((own) => own?.id ?? []) },
    day: placement.day,
    hour: placement.hour,
    ...bellsOf(week, lessonHours(placement)),
    room: placement.room?.id ?? null,
    realRooms: placement.realRooms.length > 0 ? placement.realRooms.map(({ id }) => id) : undefined,
  };
}

/** Adds to `matches` what the unused series of `pool` offer to the lessons that have none. */
export function matchRest(
  school: School,
  lessons: readonly Lesson[],
  pool: readonly Series[],
  matches = new Map<Lesson, Series>(),
): Map<Lesson, Series> {
  // An item that has some of its lessons needs only the rest of its split.
  const begun = new Set(matches.keys().map(({ item }) => item));
  const due = new Set(decidedLessons(lessons, [...matches.keys()].map((lesson) => ({ lesson }))));
  const rest = lessons.filter((lesson) =>
    !matches.has(lesson) && (due.has(lesson) || !begun.has(lesson.item))
  );
  if (rest.length === 0) return matches;
  const used = new Set(matches.values().map(({ key }) => key));
  const free = pool.filter(({ key }) => !used.has(key));
  if (free.length === 0) return matches;
  for (const [lesson, series] of matchLessons({ ...school, lessons: rest }, free)) {
    matches.set(lesson, series);
  }
  return matches;
}

/**
 * What is published for each stretch from `first` on, or on its last day if it is over by then.
 * Where `preferred` lies in a stretch, that date's timetable is taken.
 */
export function matchStretches(
  school: School,
  lock: Lock,
  stretches: readonly Stretch[],
  first: string,
  preferred?: string,
): Matched[] {
  const known = new Map<Series, Lesson>();
  const starts = [...new Set(lock.lessons.flatMap(({ from }) => from ?? []))].sort();
  return stretches.map((stretch): Matched => {
    const { lessons, to } = stretch;
    const from = to < first ? to : later(stretch.from, first);
    const isPreferred = preferred !== undefined && isWithin(preferred, { from, to });
    const dates = isPreferred
      ? [preferred]
      : [from, ...starts.filter((own) => from < own && own <= to)];
    const pool = nearest(lessons, dates.map((date) => seriesOn(lock, date)));
    const taught = new Set(lessons);
    const matches = new Map<Lesson, Series>();
    for (const series of pool) {
      const lesson = known.get(series);
      if (lesson && taught.has(lesson) && !matches.has(lesson)) matches.set(lesson, series);
    }
    matchRest(school, lessons, pool, matches);
    // A lesson that was to end here, and now goes on, is the one that it was.
    if (from === first && first !== openingOf(lock)) {
      matchRest(school, lessons, seriesOn(lock, addDays(from, -1)), matches);
    }
    for (const [lesson, series] of matches) known.set(series, lesson);
    return { stretch, from, matches };
  });
}

/** When a boundary moves, a stretch spans several published timetables. The first best fit wins. */
function nearest(lessons: readonly Lesson[], pools: readonly Series[][]): Series[] {
  if (pools.length === 1) return pools[0];
  const signOf = ({ subject, teachers, students, length }: ReturnType<typeof traitsOf>) =>
    `${subject} ${teachers} ${students} ${length}`;
  const wanted = Map.groupBy(lessons.map(traitsOf), signOf);
  const misfits = pools.map((pool) => {
    const fitting = [...Map.groupBy(pool, signOf)].reduce(
      (sum, [sign, own]) => sum + Math.min(own.length, wanted.get(sign)?.length ?? 0),
      0,
    );
    return pool.length + lessons.length - 2 * fitting;
  });
  return pools[misfits.indexOf(Math.min(...misfits))];
}

/**
 * Each placement as a series. A lesson that is not published for a stretch has the key that it has
 * in another, or else that of a like lesson which has just ended for good.
 */
export function seriesOfStretches(
  school: School,
  lock: Lock,
  published: readonly Matched[],
  parts: readonly StretchTimetable[],
): Matched[] {
  const taken = new Set(lock.lessons.map(({ key }) => key));
  const latest = new Map(published.toReversed().flatMap(({ matches }) => [...matches]));
  const lastStretch = new Map<Lesson, Stretch>();
  for (const { stretch } of published) {
    for (const own of stretch.lessons) lastStretch.set(own, stretch);
  }
  const made = new Map<Lesson, { placement: Placement; week: Week; series: Series }>();
  const result: Matched[] = [];
  let ended: Series[] = [];
  for (const { stretch, from, matches: found } of published) {
    const timetable = parts.find((part) => part.stretch === stretch)?.timetable;
    const matches = new Map(found);
    if (timetable) {
      const used = new Set(found.values().map(({ key }) => key));
      for (const lesson of stretch.lessons) {
        const series = matches.has(lesson) ? undefined : latest.get(lesson);
        if (series && !used.has(series.key)) matches.set(lesson, series);
        if (series) used.add(series.key);
      }
      const keys = lessonKeys(timetable, matchRest(school, stretch.lessons, ended, matches), taken);
      matches.clear();
      for (const placement of timetable) {
        const [{ lesson }, { week }] = [placement, stretch];
        const [key, known] = [keys.get(lesson), made.get(lesson)];
        const goesOn = known?.week === week && known.series.key === key &&
          isSamePlace(known.placement, placement);
        const series = goesOn ? known.series : seriesOf(week, placement, key);
        if (!goesOn) made.set(lesson, { placement, week, series });
        matches.set(lesson, series);
        taken.add(series.key);
      }
      result.push({ stretch, from, matches });
    }
    for (const [lesson, series] of matches) latest.set(lesson, series);
    ended = [...matches].filter(([lesson]) => lastStretch.get(lesson) === stretch).map(([, own]) =>
      own
    );
  }
  return result;
}
