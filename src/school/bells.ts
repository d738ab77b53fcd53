/** The clock times of hours, which can differ by day, by group and by date. */
import { BEGINNING, type DateRange, FOREVER, isWithin } from "./date-sets.ts";
import { addDays } from "./dates.ts";
import type { Placement } from "./timetable.ts";
import { type Bells, type Period, periodAt, type Span, type Week } from "./week.ts";

/** The hours of a lesson, and the ids of its groups. */
export interface LessonHours {
  readonly day: number;
  readonly hour: number;
  readonly length: number;
  readonly students: readonly string[];
}

export function spansOverlap(a: Span, b: Span): boolean {
  return a.start < b.end && b.start < a.end;
}

function ringOn(bells: Bells, date: string | undefined): boolean {
  if (bells.from === undefined && bells.to === undefined) return true;
  return date !== undefined && isWithin(date, bells);
}

/** The further bells that hold for a lesson of these groups. With no date, no dated ones do. */
export function bellsFor(
  week: Week,
  day: number,
  students: readonly string[],
  date?: string,
): Bells[] {
  if (!week.bells) return [];
  return week.bells.filter((bells) =>
    (bells.days?.has(day) ?? true) && ringOn(bells, date) &&
    (!bells.groups || students.some((id) => bells.groups?.has(id)))
  );
}

function changedBy(all: readonly Bells[], usual: Period): Period {
  if (all.length === 0) return usual;
  const own = all.findLast(({ periods }) => periods.has(usual.hour))?.periods.get(usual.hour);
  return own ? { ...own, name: own.name ?? usual.name } : usual;
}

/** The hours that a day has, with the times that hold for these groups. */
export function periodsOn(
  week: Week,
  day: number,
  students: readonly string[],
  date?: string,
): Period[] {
  const bells = bellsFor(week, day, students, date);
  return week.periods.filter(({ hour }) => !week.lackedHours?.get(day)?.has(hour))
    .map((usual) => changedBy(bells, usual));
}

/** From the earliest start to the latest end of a lesson's hours. */
export function timesOf(
  week: Week,
  { day, hour, length, students }: LessonHours,
  date?: string,
): Span {
  const bells = bellsFor(week, day, students, date);
  let start = Infinity;
  let end = 0;
  for (let own = hour; own < hour + length; own++) {
    const usual = periodAt(week, own);
    if (!usual) continue;
    const period = changedBy(bells, usual);
    start = Math.min(start, period.start);
    end = Math.max(end, period.end);
  }
  return { start: Math.min(start, end), end };
}

export function lessonHours({ lesson: { item, length }, day, hour }: Placement): LessonHours {
  return { day, hour, length, students: item.groups.map(({ id }) => id) };
}

export function overlapByClock(week: Week, a: Placement, b: Placement): boolean {
  return a.day === b.day &&
    spansOverlap(timesOf(week, lessonHours(a)), timesOf(week, lessonHours(b)));
}

/** The dates on which other bells hold than on the day before, in order. */
export function bellDates({ bells = [] }: Week): string[] {
  const dates = bells.flatMap(({ from, to }) => [from ?? [], to ? addDays(to, 1) : []].flat());
  return [...new Set(dates)].sort();
}

/** All time, cut at `bellDates`. */
export function bellRanges(week: Week): DateRange[] {
  return [BEGINNING, ...bellDates(week)].map((from, index, starts) => ({
    from,
    to: starts[index + 1] ? addDays(starts[index + 1], -1) : FOREVER,
  }));
}

/** The week as it is on a date, with no dated bells left. Given `days`, those ring on no others. */
export function weekOn(week: Week, date: string, days?: Iterable<number>): Week {
  if (!week.bells) return week;
  const occurring = days && new Set(days);
  const bells = week.bells.filter((own) => ringOn(own, date)).map(({ from, to, ...own }) =>
    occurring && (from || to)
      ? { ...own, days: occurring.intersection(own.days ?? occurring) }
      : own
  );
  return { ...week, bells: bells.length > 0 ? bells : undefined };
}
