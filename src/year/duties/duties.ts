/** Keeps supervision and weekly meetings in the lock. As with lessons, the past stays. */
import type { Problems } from "../../diagnostics/problems.ts";
import { digest } from "../../platform/digest.ts";
import { bellRanges } from "../../school/bells.ts";
import {
  ALWAYS,
  boundariesOf,
  type Dates,
  FOREVER,
  intersection,
  isWithin,
  union,
  without,
} from "../../school/date-sets.ts";
import { addDays, clockOf, later } from "../../school/dates.ts";
import { byText, groupByEach, sortedIds } from "../../school/lists.ts";
import type { School } from "../../school/school.ts";
import type { Source } from "../../school/source.ts";
import { timingOf } from "../../school/timing.ts";
import { dayName } from "../../school/words.ts";
import { overlap } from "../calendar/agenda.ts";
import type { SchoolDays } from "../calendar/school-days.ts";
import { type Lock, type Series, seriesOn } from "../lock/lock.ts";
import { datesOf, runOf } from "../lock/series-dates.ts";
import { appearance, aspectsOf, type Difference, differences } from "../revisions/differences.ts";

interface Run {
  readonly series: Series;
  readonly dates: Dates;
}

/** The file's duties hold from `effective` on. An edit that was planned for later keeps its date. */
export function recordDuties(
  lock: Lock,
  school: School,
  days: SchoolDays,
  { today, effective }: { today: string; effective: string },
  problems: Problems,
): Pick<Lock, "duties" | "dutiesFrom"> {
  const stated = statedRuns(school, days);
  warnOfOverlaps(stated, school, problems);
  const published = (lock.duties ?? []).map((series) => ({ series, dates: datesOf(series) }));
  const changedFrom = (date: string) => {
    const ahead = date > lock.term.start ? [{ from: date, to: FOREVER }] : ALWAYS;
    return seriesOf([
      ...published.map(({ series, dates }) => ({ series, dates: without(dates, ahead) })),
      ...stated.map(({ series, dates }) => ({ series, dates: intersection(dates, ahead) })),
    ]);
  };
  const textOf = (list: readonly Series[]) =>
    JSON.stringify(list.map((own) => [own.key, appearance(own), datesOf(own)]));
  const { duties, dutiesFrom = "" } = lock;
  const isKept = (date: string) => textOf(changedFrom(date)) === textOf(duties ?? []);
  if (effective > lock.term.end || isKept(later(dutiesFrom, effective))) {
    return { duties, dutiesFrom: lock.dutiesFrom };
  }
  const changed = changedFrom(effective);
  const isPlanned = effective > today && effective > lock.term.start;
  return {
    duties: changed.length > 0 ? changed : undefined,
    dutiesFrom: isPlanned ? effective : undefined,
  };
}

/** One for each duty, day, and run of dates with the same bells. */
function statedRuns({ duties, week }: School, days: SchoolDays): (Run & { source: Source })[] {
  if (duties.length === 0) return [];
  const stretches = bellRanges(week).map(({ from, to }) => {
    const occurring = days.days.filter((_, at) => isWithin(days.dates[at], { from, to }));
    return { from, to, occurring: new Set(occurring) };
  });
  const counts = new Map<string, number>();
  return duties.flatMap(({ kind, name, time, room, place, url, source, ...duty }) =>
    duty.days.flatMap((day) => {
      const teachers = sortedIds(duty.teachers);
      const identity = digest(10, kind, day, kind === "meeting" ? name : [teachers, time]);
      const number = (counts.get(identity) ?? 0) + 1;
      counts.set(identity, number);
      const key = digest(10, identity, number);
      return stretches.flatMap(({ from, to, occurring }) => {
        const date = occurring.has(day) ? from : undefined;
        const { start, end, ...hours } = timingOf(week, time, day, [], date);
        if (end <= start) return [];
        const series: Series = {
          key,
          number: 1,
          day,
          subject: "",
          teachers,
          students: [],
          ...hours,
          start: clockOf(start),
          end: clockOf(end),
          room: room?.id ?? null,
          url,
          kind,
          title: name,
          place,
        };
        return { series, dates: intersection(duty.dates ?? ALWAYS, [{ from, to }]), source };
      });
    })
  );
}

/** Joins the runs that look alike. Within a key the last date rises, as it does for lessons. */
function seriesOf(runs: readonly Run[]): Series[] {
  const alike = Map.groupBy(
    runs.filter(({ dates }) => dates.length > 0),
    ({ series }) => series.key + appearance(series),
  );

  return [...alike.values()]
    .map((own) => ({ ...own[0].series, ...runOf(union(own.flatMap(({ dates }) => dates))) }))
    .sort(byText(({ key, until = FOREVER }) => `${key} ${until}`));
}

function warnOfOverlaps(
  runs: readonly (Run & { source: Source })[],
  { teachers, week }: School,
  problems: Problems,
): void {
  const byTeacher = groupByEach(runs, ({ series }) => series.teachers);
  const warned = new Set<Source>();
  for (const { id, name } of teachers) {
    byTeacher.get(id)?.forEach(({ series, dates, source }, index, own) => {
      const other = !warned.has(source) &&
        own.find((earlier, at) =>
          at < index && earlier.series.day === series.day && overlap(earlier.series, series) &&
          intersection(earlier.dates, dates).length > 0
        );
      if (!other) return;
      warned.add(source);
      problems.warn(
        source,
        `${name} also has the ${other.series.kind} of line ${other.source.line} on ${
          dayName(week, series.day)
        } at ${series.start}.`,
        "Give one of them to someone else, or another time.",
      );
    });
  }
}

/** The dates from which duties or meetings differ. Other bells alone do not count. */
export function dutyRevisions(
  { duties: lessons = [], term }: Lock,
): { from: string; differences: Difference[] }[] {
  const dates = new Set(lessons.flatMap((series) => boundariesOf(datesOf(series))));
  return [...dates].filter((date) => term.start < date && date <= term.end).sort().map((from) => ({
    from,
    differences: differences(seriesOn({ lessons }, addDays(from, -1)), seriesOn({ lessons }, from))
      .filter((own) => own.after?.kind === "meeting" || `${aspectsOf(own)}` !== "bells"),
  })).filter(({ differences }) => differences.length > 0);
}
