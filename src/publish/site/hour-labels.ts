/** The clock times that stand beside a grid's hours. */
import { bellsFor, periodsOn, timesOf } from "../../school/bells.ts";
import { BEGINNING, type Dates } from "../../school/date-sets.ts";
import { clockOf, later, minutesOf } from "../../school/dates.ts";
import { daysOf, type Period, type Week } from "../../school/week.ts";
import { agendaOf } from "../../year/calendar/agenda.ts";
import { publishedOn } from "../../year/editions/editions.ts";
import type { Series } from "../../year/lock/lock.ts";
import type { Stretch } from "../../year/revisions/stretches.ts";
import type { Publication } from "../publication.ts";
import type { Grid } from "./views.ts";

type Hours = Grid["hours"];
type Edge = "start" | "end";

/** What the file says about one day of a stretch. */
interface DayBells {
  /** The date whose bells hold, where dated ones might. */
  readonly date?: string;
  /** Whether its lessons were published under bells that the file no longer has. */
  readonly isOutdated: boolean;
  readonly lessons: readonly Series[];
}

const known = new WeakMap<Stretch, HourLabels>();

/** A page's version can stand for several stretches. The one with the most dates ahead decides. */
export function hourLabelsFor(
  publication: Publication,
  stretches: readonly Stretch[],
  ranges: Dates,
): HourLabels {
  const { days, lock } = publication;
  const length = ({ from = BEGINNING, until = lock.term.end }: Stretch) =>
    days.indexOf(until) - days.indexOf(later(from, later(lock.term.start, publishedOn(lock))));
  const stretch = stretches.length === 1 ? stretches[0] : stretches
    .filter(({ from = BEGINNING }) => ranges.some((own) => own.from <= from && from <= own.to))
    .reduce((longest, own) => length(own) > length(longest) ? own : longest);
  return known.getOrInsertComputed(stretch, () => labelsOf(publication, stretch));
}

function labelsOf(publication: Publication, stretch: Stretch): HourLabels {
  const { school: { week }, days, lock } = publication;
  const first = later(stretch.from ?? "", publishedOn(lock));
  const byDay = Map.groupBy(stretch.lessons, ({ day }) => day);
  const bells = daysOf(week).map((day) => {
    const next = days.dates.find((date, index) =>
      days.days[index] === day && date >= first && date <= (stretch.until ?? date)
    );
    // A stretch of a few dates may not have this day at all.
    return [day, bellsAgreeing(week, byDay.get(day) ?? [], [next, undefined, first])] as const;
  });
  return new HourLabels(week, new Map(bells));
}

const knownDates = new WeakMap<Publication, Map<string, HourLabels>>();

/** For the one day of the timetable that a date has. */
export function hourLabelsOn(publication: Publication, date: string): HourLabels {
  return knownDates.getOrInsertComputed(publication, () => new Map()).getOrInsertComputed(
    date,
    () => {
      const { school, lock, days } = publication;
      const lessons = agendaOf(lock, days).usualOn(date).filter(({ kind }) => !kind);
      const bells = bellsAgreeing(school.week, lessons, [date, undefined]);
      return new HourLabels(school.week, new Map([[days.dayOn(date), bells]]));
    },
  );
}

/** Takes the first of the dates whose bells give the lessons the times that they have. */
function bellsAgreeing(
  week: Week,
  lessons: readonly Series[],
  dates: readonly (string | undefined)[],
): DayBells {
  const agreeing = dates.findIndex((date) =>
    lessons.every((series) => {
      const { start, end } = timesOf(week, series, date);
      return start === minutesOf(series.start) && end === minutesOf(series.end);
    })
  );
  return { date: dates[agreeing], isOutdated: agreeing < 0, lessons };
}

/** The hours of one week under each of its sets of bells. Equal ones are the same list. */
class Schedules {
  static readonly #known = new WeakMap<Week, Schedules>();
  readonly #byOccasion = new Map<string, Hours>();
  readonly #byTimes = new Map<string, Hours>();

  static of(week: Week): Schedules {
    return this.#known.getOrInsertComputed(week, () => new Schedules(week));
  }

  private constructor(private readonly week: Week) {}

  on(day: number, students: readonly string[], date?: string): Hours {
    const { week } = this;
    const occasion = week.bells
      ? `${day} ${bellsFor(week, day, students, date).map((own) => week.bells?.indexOf(own))}`
      : "";
    return this.#byOccasion.getOrInsertComputed(occasion, () => {
      const periods = periodsOn(week, day, students, date);
      return this.shared(
        week.periods.map((usual) =>
          labelOf(usual, periods.find(({ hour }) => hour === usual.hour))
        ),
      );
    });
  }

  shared(hours: Hours): Hours {
    return this.#byTimes.getOrInsert(JSON.stringify(hours), hours);
  }
}

export class HourLabels {
  readonly #schedules: Schedules;
  readonly #byDayAndGroups: Map<string, Hours>[] = [];

  constructor(private readonly week: Week, private readonly days: ReadonlyMap<number, DayBells>) {
    this.#schedules = Schedules.of(week);
  }

  /** The file's times for these groups on a day. Equal ones are the same list. */
  scheduleOf(day: number, students: readonly string[]): Hours {
    if (!this.week.bells) return this.#schedules.on(day, students);
    return (this.#byDayAndGroups[day] ??= new Map()).getOrInsertComputed(
      students.length === 1 ? students[0] : students.join(" "),
      () => this.#schedules.on(day, students, this.days.get(day)?.date),
    );
  }

  /**
   * For a grid of these lessons on these days: the times that most of the lessons have, or with no
   * lessons, those of `students`. An hour whose times cannot be known has none.
   */
  of(lessons: readonly Series[], days: readonly number[], students: readonly string[] = []): Hours {
    const hours = this.week.bells
      ? this.#commonest(lessons, days, students)
      : this.scheduleOf(days[0], students);
    if (!days.some((day) => this.days.get(day)?.isOutdated)) return hours;

    // The lock keeps no bells, only each lesson's times.
    const all = days.flatMap((day) => this.days.get(day)?.lessons ?? []);
    return hours.map((own) => {
      const timeAt = (edge: Edge) => {
        const [shown] = timesAt(lessons, own.hour, edge);
        if (shown) return shown;
        const elsewhere = timesAt(all, own.hour, edge);
        return elsewhere.includes(own[edge])
          ? own[edge]
          : elsewhere.length === 1
          ? elsewhere[0]
          : "";
      };
      return { ...own, start: timeAt("start"), end: timeAt("end") };
    });
  }

  #commonest(
    lessons: readonly Series[],
    days: readonly number[],
    students: readonly string[],
  ): Hours {
    const schedules = [
      ...commonestFirst(lessons.map((series) => this.scheduleOf(series.day, series.students))),
      ...commonestFirst(days.map((day) => this.scheduleOf(day, students))),
    ];
    if (schedules[0].every(({ start }) => start)) return schedules[0];
    // An hour that the commonest day lacks takes its times from a day that has it.
    return this.#schedules.shared(
      schedules[0].map((own, index) =>
        schedules.find((other) => other[index].start)?.[index] ?? own
      ),
    );
  }
}

function labelOf({ hour, name }: Period, held: Period | undefined): Hours[number] {
  return {
    hour,
    label: held?.name ?? name ?? `${hour}`,
    start: held ? clockOf(held.start) : "",
    end: held ? clockOf(held.end) : "",
  };
}

/** When the lessons that start or end with an hour do so. */
function timesAt(lessons: readonly Series[], hour: number, edge: Edge): string[] {
  const hourAt = (own: Series) => edge === "start" ? own.hour : own.hour + own.length - 1;
  return commonestFirst(lessons.filter((own) => hourAt(own) === hour).map((own) => own[edge]));
}

function commonestFirst<T>(things: readonly T[]): T[] {
  if (things.every((thing) => thing === things[0])) return things.slice(0, 1);
  return [...Map.groupBy(things, (thing) => thing).values()]
    .sort((a, b) => b.length - a.length).map(([thing]) => thing);
}
