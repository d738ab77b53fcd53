/**
 * A timetable for each stretch of the year. From nothing, the fullest stretch is solved and the
 * others are reached from it by least change. Each has passed the plain evaluator.
 */
import { type Diagnostic, NoTimetableError } from "../diagnostics/diagnostic.ts";
import { byItem, hoursIn, leavesChoice } from "../school/lessons.ts";
import type { Lesson, School } from "../school/school.ts";
import { withinSplits } from "../school/splits.ts";
import {
  isSamePlace,
  isSameTimetable,
  type Placement,
  placesOf,
  type Timetable,
} from "../school/timetable.ts";
import type { SolveResult } from "../solver/options.ts";
import {
  distinctStretches,
  type Stretch,
  stretchesOf,
  type StretchTimetable,
  timetableIn,
  yearTimetable,
} from "../year/calendar/stretches.ts";
import type { Reservation } from "../year/day-changes/reservations.ts";
import { isValid } from "../year/revisions/faults.ts";
import { publishedTimetable } from "../year/revisions/identity.ts";
import { matchRest, seriesOf } from "../year/revisions/lineage.ts";
import { refuseIfInvalid, UnfinishedError } from "./find-timetable.ts";
import { isClear, keepClear } from "./keep-clear.ts";
import { SharedHours } from "./shared-hours.ts";
import { type StretchOptions, StretchSearches } from "./stretch-search.ts";

/** A stretch to find a timetable for, with the one that is published for it. */
export interface Wanted {
  readonly stretch: Stretch;
  readonly published?: Timetable;
}

interface YearOptions extends StretchOptions {
  /** Called before any published timetable is given up. It throws to forbid that. */
  readonly beforeSearch?: () => void;
  readonly reservations?: readonly Reservation[];
}

export interface Settled {
  /** In order. */
  readonly parts: readonly StretchTimetable[];
  /** All searches as one. Undefined where there was none. */
  readonly search?: SolveResult;
}

/** With more stretches, trying each one's moves in all the others would take too long. */
const MOST_TO_ALIGN = 8;

type Done = Wanted & StretchTimetable;

/** Searches from nothing; no lock is used. */
export async function findYearTimetable(
  school: School,
  options: YearOptions,
): Promise<SolveResult> {
  const wanted = stretchesOf(school).map((stretch) => ({ stretch }));
  const { search } = await settle(school, wanted, options);
  return search as SolveResult;
}

export async function settle(
  school: School,
  wanted: readonly Wanted[],
  options: YearOptions,
): Promise<Settled> {
  const stretches = wanted.map(({ stretch }) => stretch);
  const searches = new StretchSearches(school, distinctStretches(stretches).length, options);
  const anchor = wanted[0].published ? 0 : fullest(stretches);
  const order = [...wanted.keys()].sort((a, b) => Math.abs(a - anchor) - Math.abs(b - anchor));
  const done: Done[] = [];
  const lastPlaces = new Map<Lesson, Placement>();
  const parts = () => done.filter(Boolean);
  const sharedHours = new SharedHours(school, stretches);
  sharedHours.refuseIfImpossible();

  async function timetableFor(index: number, stretch: Stretch): Promise<Timetable> {
    const { published } = wanted[index];
    const twin = done.findLast((own) => own?.stretch.undated === stretches[index].undated);
    if (twin && isSameTimetable(twin.published, published)) return twin.timetable;
    const near = twin ?? (index === anchor ? undefined : done[index - Math.sign(index - anchor)]);
    if (published && !options.moveBudget && isValid({ stretch, timetable: published })) {
      return published;
    }
    options.beforeSearch?.();
    const resume = options.resume && timetableIn(stretch, options.resume);
    if (!near) return await searches.first(stretch, published, resume);
    const previous = carried(school, { stretch, published: published ?? resume }, near, lastPlaces);
    return await searches.next(stretch, previous, !published);
  }

  for (const index of order) {
    const { stretch, published } = wanted[index];
    try {
      const bound = sharedHours.bind(stretch, parts());
      const found = { stretch: bound, timetable: await timetableFor(index, bound) };
      const timetable = await keepClear(found, published, options.reservations ?? [], options);
      done[index] = { stretch, published, timetable };
    } catch (error) {
      if (!(error instanceof UnfinishedError)) throw withDates(error, stretch);
      const partial = { stretch, timetable: stretch.undated().outward(error.search.timetable) };
      const timetable = yearTimetable(school, [...parts(), partial]);
      throw new UnfinishedError(dated(error.diagnostics, stretch), { ...error.search, timetable });
    }
    if (!wanted[index].published && wanted.length <= MOST_TO_ALIGN) {
      alignWith(done, index, options.reservations ?? []);
    }
    for (const placement of done[index].timetable) lastPlaces.set(placement.lesson, placement);
  }
  return { parts: parts(), search: searches.asOne(() => yearTimetable(school, parts())) };
}

/** Lessons that had to move for one stretch go there in the others too, if all of them allow it. */
function alignWith(done: Done[], index: number, reservations: readonly Reservation[]): void {
  const places = placesOf(done[index].timetable);
  const aligned = done.map((part) => ({
    ...part,
    timetable: part.timetable.map((own) => places.get(own.lesson) ?? own),
  }));
  const fits = aligned.every(({ stretch, timetable }, at) =>
    isSameTimetable(timetable, done[at].timetable) ||
    (isValid({ stretch, timetable }) &&
      isClear({ stretch, timetable }, done[at].timetable, reservations))
  );
  if (fits) aligned.forEach((part, at) => done[at] = part);
}

/** The index of the one that a search from nothing begins with. */
export function fullest(stretches: readonly Stretch[]): number {
  const hours = stretches.map(({ lessons }) => hoursIn(lessons));
  return [...stretches.keys()].sort((a, b) =>
    hours[b] - hours[a] || stretches[b].schoolDays - stretches[a].schoolDays
  )[0];
}

/**
 * Where a stretch's lessons should stay. One that ran on from the neighbouring stretch follows it;
 * one with a place of its own keeps that; a new one takes over from a like lesson that has ended.
 */
function carried(
  school: School,
  { stretch, published = [] }: Wanted,
  near: Done,
  lastPlaces: ReadonlyMap<Lesson, Placement>,
): Timetable {
  const [own, was, now] = [published, near.published ?? [], near.timetable].map(placesOf);
  // The lessons of one split, or with one teacher, cannot be mixed with those of another.
  const sourceOf = new Map(
    byItem(stretch.lessons.filter(({ item }) => leavesChoice(item))).map((lessons) => {
      const has = (places: ReadonlyMap<Lesson, Placement>) =>
        lessons.some((lesson) => places.has(lesson));
      const follows = lessons.every((lesson) =>
        own.get(lesson) === was.get(lesson) || isSamePlace(own.get(lesson), was.get(lesson))
      );
      return [lessons[0].item, [...follows ? [now] : [], own, now].find(has) ?? lastPlaces];
    }),
  );
  const kept = stretch.lessons.flatMap((lesson) => {
    const source = sourceOf.get(lesson.item);
    if (source) return source.get(lesson) ?? [];
    const place = own.get(lesson);
    const follows = !place || isSamePlace(place, was.get(lesson));
    return (follows ? now.get(lesson) : undefined) ?? place ?? lastPlaces.get(lesson) ?? [];
  });
  const [taught, placed] = [new Set(stretch.lessons), placesOf(kept)];
  const ended = near.timetable.filter(({ lesson }) => !taught.has(lesson))
    .map((placement, index) => seriesOf(stretch.week, placement, `${index}`));
  const heirs = matchRest(school, stretch.lessons.filter((lesson) => !placed.has(lesson)), ended);
  return withinSplits([...kept, ...publishedTimetable(school, heirs)]);
}

export function refuseIfAnyInvalid(year: School, parts: readonly StretchTimetable[]): void {
  const sharedHours = new SharedHours(year, parts.map(({ stretch }) => stretch));
  for (const [index, { stretch, timetable }] of parts.entries()) {
    const { school, inward } = sharedHours.bind(stretch, parts.slice(0, index)).undated();
    try {
      refuseIfInvalid(school, inward(timetable));
    } catch (error) {
      throw withDates(error, stretch);
    }
  }
}

export function withDates(error: unknown, stretch: Stretch): unknown {
  return error instanceof NoTimetableError && stretch.name
    ? new NoTimetableError(dated(error.diagnostics, stretch))
    : error;
}

export function dated(
  diagnostics: readonly Diagnostic[],
  { name }: Stretch,
): readonly Diagnostic[] {
  if (!name) return diagnostics;
  const lead = name[0].toUpperCase() + name.slice(1);
  return diagnostics.map((own) => ({ ...own, message: `${lead}: ${own.message}` }));
}
