import { BEGINNING, type DateRange, type Dates, FOREVER, union } from "../../school/date-sets.ts";
import { groupByEach } from "../../school/lists.ts";
import { openingOf, ownYear } from "../../year/calendar/new-year.ts";
import type { SchoolDays } from "../../year/calendar/school-days.ts";
import { publishedOn } from "../../year/editions/editions.ts";
import { type Audience, candidateFinder } from "../../year/lock/audience.ts";
import type { Series } from "../../year/lock/lock.ts";
import { type Stretch, stretchesFrom } from "../../year/revisions/stretches.ts";
import type { Publication } from "../publication.ts";
import { isSameList } from "./grid.ts";
import type { GridLesson, Version } from "./views.ts";

/** More versions of a grid than this are merged, and their lessons say when they take place. */
const MOST_VERSIONS = 4;
/** Merged versions stay apart where at least this share of the lessons changes. */
const LARGE_CHANGE = 0.5;
const MOST_RANGES_NAMED = 4;

/** One version of a page's grid: the lessons of one stretch, or of several. */
interface PageStretch extends Stretch, Pick<Version, "heading" | "dates"> {
  /** All its dates. `from` and `until` are the first and the last of them. */
  readonly ranges: Dates;
  /** The lessons that take place on only some of them. */
  readonly partial: ReadonlyMap<Series, NonNullable<GridLesson["runs"]>>;
}

/** The timetable in force at publication, then each that is still ahead. Once over, the whole term. */
export function stretchesOf({ lock }: Publication): Stretch[] {
  const today = publishedOn(lock);
  if (today <= lock.term.end) {
    // The same list shares its index.
    return stretchesFrom(lock, today).map((own) =>
      own.lessons.length === lock.lessons.length ? { ...own, lessons: lock.lessons } : own
    );
  }
  const all = stretchesFrom(lock, lock.term.start);
  // A page opens with its last version then, which must not be the empty days after the lessons.
  return all.slice(0, Math.max(1, all.findLastIndex(({ lessons }) => lessons.length > 0) + 1));
}

const WORTH_INDEXING = 100;
const finders = new WeakMap<readonly Series[], ReturnType<typeof candidateFinder<Series>>>();

/** Those of the lessons that an audience holds. The list is indexed once, however often it is asked. */
export function lessonsFor(
  lessons: readonly Series[],
  shows: Audience<Series>,
): Series[] {
  if (lessons.length < WORTH_INDEXING) return lessons.filter(shows);
  const finder = finders.getOrInsertComputed(
    lessons,
    () => candidateFinder(lessons, (series) => [series]),
  );
  return finder([shows]).filter(shows);
}

/** Narrows the stretches to some lessons, and joins those in which that leaves no difference. */
export function stretchesFor(
  all: readonly Stretch[],
  shows: Audience<Series>,
  publication: Publication,
): PageStretch[] {
  const narrowed = all.map((own) => ({ ...own, lessons: lessonsFor(own.lessons, shows) }));
  const alike: Stretch[][] = [];
  for (const stretch of narrowed) {
    const same = alike.find(([{ lessons }]) => isSameList(lessons, stretch.lessons));
    same?.push(stretch) ?? alike.push([stretch]);
  }
  const groups = alike.length > MOST_VERSIONS ? cutAtLargeChanges(narrowed) : alike;
  return groups.map((group): PageStretch => {
    const ranges = union(group.map(rangeOf));
    const isFirst = group[0] === narrowed[0];
    const held = groupByEach(groups === alike ? [] : group, ({ lessons }) => lessons);
    const partial = [...held].filter(([, own]) => own.length < group.length).map(
      ([series, own]) => {
        const dates = union(own.map(rangeOf));
        const text = datesLabel(dates, own[0] === narrowed[0], publication, "shortDate");
        return [series, { text, dates: rangesText(dates) }] as const;
      },
    );
    return {
      from: group[0].from,
      until: group[group.length - 1].until,
      lessons: groups === alike ? group[0].lessons : [...held.keys()],
      ranges,
      partial: new Map(partial),
      ...groups.length > 1 && {
        heading: datesLabel(ranges, isFirst, publication, "date"),
        dates: rangesText(ranges),
      },
    };
  });
}

function rangeOf({ from = BEGINNING, until = FOREVER }: Stretch): DateRange {
  return { from, to: until };
}

/** Runs of stretches, divided where most changes, such as at a new semester. */
function cutAtLargeChanges(stretches: readonly Stretch[]): Stretch[][] {
  const sets = stretches.map(({ lessons }) => new Set(lessons));
  const changes = sets.map((own, index) => {
    const before = sets[index - 1] ?? own;
    return own.symmetricDifference(before).size / Math.max(1, own.size + before.size);
  });
  const cuts = [...changes.keys()].filter((index) => changes[index] >= LARGE_CHANGE)
    .sort((a, b) => changes[b] - changes[a]).slice(0, MOST_VERSIONS - 2);
  return [
    ...Map.groupBy(stretches, (_, index) => cuts.filter((cut) => cut <= index).length).values(),
  ];
}

function rangesText(dates: Dates): string {
  return dates.map(({ from, to }) => `${from}..${to}`).join(" ");
}

/** A term that ends on a Friday is said to, although its timetable holds until the next begins. */
export function lastSchoolDate({ from, to }: DateRange, { dates, days }: SchoolDays): string {
  if (to === FOREVER) return to;
  return dates.findLast((date, index) => days[index] > 0 && from <= date && date <= to) ?? to;
}

/** With `isRunning`, the first range has begun, so only its end is named. */
function datesLabel(
  dates: Dates,
  isRunning: boolean,
  { language, lock, days }: Publication,
  format: "date" | "shortDate",
): string {
  const name = (date: string) => language[dates.length > 1 ? "shortDate" : format](date);
  const labels = dates.slice(0, MOST_RANGES_NAMED).map((range, index) => {
    const [from, to] = [range.from, lastSchoolDate(range, days)];
    if (index === 0 && isRunning) return language.say("until", name(to));
    const first = from === openingOf(lock) ? ownYear(lock).start : from;
    if (to === FOREVER) return language.say("from", name(first));
    return [...new Set([first, to])].map(name).join(" – ");
  });
  return [...labels, ...dates.length > labels.length ? ["…"] : []].join(" · ");
}
