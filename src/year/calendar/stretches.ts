/** Cuts the year wherever an item, a rule, an unavailable hour or a set of bells starts or ends. */
import { weekOn } from "../../school/bells.ts";
import {
  BEGINNING,
  boundariesOf,
  type DateRange,
  type Dates,
  FOREVER,
  holdsOn,
  intersection,
  union,
} from "../../school/date-sets.ts";
import { addDays } from "../../school/dates.ts";
import { firstOfEach } from "../../school/lists.ts";
import { asUndated, partiesOf, schoolOn, type UndatedSchool } from "../../school/on-date.ts";
import type { Lesson, School } from "../../school/school.ts";
import { isSamePlace, type Placement, type Timetable } from "../../school/timetable.ts";
import { daysOf, daysPerWeek, type Week } from "../../school/week.ts";
import { datesName } from "../../school/words.ts";
import type { Lock } from "../lock/lock.ts";
import { SchoolDays } from "./school-days.ts";
import { cycleOf } from "./term.ts";

/** Dates on which the file says the same. Together they cover all time, with no gap. */
export interface Stretch extends DateRange {
  /** Its first date with school. */
  readonly date: string;
  /** How many dates with school it has. Without a calendar, 1. */
  readonly schoolDays: number;
  /** The days of the timetable that take place in it, unless that is all of them. */
  readonly days?: ReadonlySet<number>;
  readonly week: Week;
  readonly lessons: readonly Lesson[];
  /** Stretches on which the file says the same share this function. */
  readonly undated: () => UndatedSchool;
  /** "from 2027-02-01 to 2027-06-30". Undefined where it is the whole year. */
  readonly name?: string;
}

export interface StretchTimetable {
  readonly stretch: Stretch;
  readonly timetable: Timetable;
}

/** The dates with school, each with the days of the timetable that it can have. */
type SchoolDates = readonly { readonly date: string; readonly days: readonly number[] }[];

/** Kept for each school, since its forms carry much that has been worked out, such as their cohorts. */
const contents = new WeakMap<School, Map<string, Pick<Stretch, "week" | "lessons" | "undated">>>();

/** `holidays` are the lock's, which remembers those that have left the file. */
export function stretchesOf(school: School, holidays?: Lock["holidays"]): Stretch[] {
  const timed = [
    ...(school.week.bells ?? []).filter(({ from, to }) => from || to)
      .map(({ from = BEGINNING, to = FOREVER }) => [{ from, to }]),
    ...[
      ...school.datedBreaks ?? [],
      ...partiesOf(school).flatMap((own) => own.datedUnavailable ?? []),
    ]
      .map(({ dates }) => dates),
  ];
  const others = [...school.items, ...school.rules].flatMap(({ dates }) => dates ? [dates] : []);
  const conditions = [
    ...new Map([...timed, ...others].map((own) => [JSON.stringify(own), own])).values(),
  ];
  if (conditions.length === 0) return [wholeYear(school)];

  const boundaries = [...new Set(conditions.flatMap(boundariesOf))].sort();
  const schoolDates = schoolDatesIn(school, holidays);
  const pieces = piecesOf(school, boundaries, conditions, schoolDates);
  const shared = contents.getOrInsertComputed(school, () => new Map());
  return pieces.map(({ from, holding, dates }, index): Stretch => {
    const { date } = dates[0];
    const to = pieces[index + 1] ? addDays(pieces[index + 1].from, -1) : FOREVER;
    const occurring = new Set(dates.flatMap((own) => own.days));
    const days = occurring.size < school.week.days ? occurring : undefined;
    const daysMatter = days && timed.some((own) => holdsOn(own, date));
    const content = shared.getOrInsertComputed(
      `${holding} ${daysMatter ? [...days].sort() : ""}`,
      () => {
        let undated: UndatedSchool | undefined;
        return {
          week: weekOn(school.week, date, days),
          lessons: school.lessons.filter(({ item }) => holdsOn(item.dates, date)),
          undated: () => undated ??= schoolOn(school, date, days),
        };
      },
    );
    const named = schoolDates ? { from: date, to: dates[dates.length - 1].date } : { from, to };
    const name = pieces.length > 1 ? datesName([named]) : undefined;
    return { from, to, date, schoolDays: dates.length, days, name, ...content };
  });
}

function wholeYear(school: School): Stretch {
  const { week, lessons, calendar } = school;
  const undated = asUndated(school);
  const date = calendar?.start ?? BEGINNING;
  return {
    from: BEGINNING,
    to: FOREVER,
    date,
    schoolDays: 1,
    week,
    lessons,
    undated: () => undated,
  };
}

function schoolDatesIn(school: School, holidays?: Lock["holidays"]): SchoolDates | undefined {
  const { calendar, week } = school;
  if (!calendar) return undefined;
  const usual = new SchoolDays({
    term: calendar,
    cycles: [cycleOf(school)],
    holidays: holidays ?? [...calendar.holidays],
    follows: [],
  });
  const followed = new Map(
    school.changes.flatMap((change) => change.kind === "follow" ? [[change.date, change.day]] : []),
  );
  const schoolDates = usual.dates.map((date, index) => ({
    date,
    days: daysOf(week).filter((day) =>
      followed.has(date)
        ? (day - 1) % daysPerWeek(week) + 1 === followed.get(date)
        : day === usual.days[index]
    ),
  })).filter(({ days }) => days.length > 0);
  return schoolDates.length > 0 ? schoolDates : undefined;
}

/** Dates with no school join the piece before them, so a weekend between two terms is none. */
function piecesOf(
  { week }: School,
  boundaries: readonly string[],
  conditions: readonly Dates[],
  schoolDates: SchoolDates = [BEGINNING, ...boundaries].map((date) => ({
    date,
    days: daysOf(week),
  })),
): { from: string; holding: string; dates: SchoolDates }[] {
  const pieces: ReturnType<typeof piecesOf> = [];
  const byBoundary = Map.groupBy(
    schoolDates,
    ({ date }) => boundaries.findLast((own) => own <= date),
  );
  for (const [from, dates] of byBoundary) {
    const holding = conditions.map((own) => Number(holdsOn(own, dates[0].date))).join("");
    const last = pieces.at(-1);
    if (last?.holding === holding) last.dates = [...last.dates, ...dates];
    else pieces.push({ from: last && from ? from : BEGINNING, holding, dates });
  }
  return pieces;
}

/** The first of each set of stretches on which the file says the same. */
export function distinctStretches(stretches: readonly Stretch[]): Stretch[] {
  return firstOfEach(stretches, ({ undated }) => undated);
}

/** The stretch with the most school days, among those that are not over on a date. */
export function longestStretch(stretches: readonly Stretch[], from = BEGINNING): Stretch {
  return stretches.filter(({ to }) => to >= from)
    .reduce((best, own) => own.schoolDays > best.schoolDays ? own : best);
}

/** What a year's timetable says about one stretch. */
export function timetableIn({ date }: Stretch, year: Timetable): Timetable {
  return year.filter(({ lesson, dates }) =>
    holdsOn(dates, date) && holdsOn(lesson.item.dates, date)
  );
}

/** One list for the whole year: each lesson at each of its places, with the dates of that. */
export function yearTimetable({ calendar }: School, parts: readonly StretchTimetable[]): Timetable {
  if (parts.length === 1 && !parts[0].stretch.name) return parts[0].timetable;
  const places = new Map<Lesson, { placement: Placement; ranges: DateRange[] }[]>();
  for (const { stretch: { from, to }, timetable } of parts) {
    for (const placement of timetable) {
      const own = places.getOrInsertComputed(placement.lesson, () => []);
      const known = own.find((other) => isSamePlace(other.placement, placement));
      if (known) known.ranges.push({ from, to });
      else own.push({ placement, ranges: [{ from, to }] });
    }
  }
  const year = [{ from: calendar?.start ?? BEGINNING, to: calendar?.end ?? FOREVER }];
  return [...places.values()].flat().map(({ placement, ranges }) => {
    const dates = union(ranges);
    const isAlways = dates[0].from === BEGINNING && dates[0].to === FOREVER;
    return { ...placement, dates: isAlways ? undefined : intersection(dates, year) };
  });
}

/** The school as a whole, and each form that it takes in the course of the year. */
export function formsOf(school: School): School[] {
  const forms = distinctStretches(stretchesOf(school)).map(({ undated }) => undated().school);
  return [...new Set([school, ...forms])];
}
