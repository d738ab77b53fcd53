/** The term, the holidays and the cycle of an Untis XML file, and the dates of each lesson in them. */
import { type DateRange, isWithin } from "../../../school/date-sets.ts";
import { addDays, datesFrom, daysBetween, weekdayOf } from "../../../school/dates.ts";
import { LIMITS } from "../../../school/limits.ts";
import { range, runsOf, sum } from "../../../school/lists.ts";
import { MOST_WEEKS } from "../../../school/week.ts";
import type { XmlElement } from "../../xml/element.ts";
import type { Timing } from "../lines.ts";
import {
  calendarElement,
  EVERY_WEEK,
  type Holiday,
  publishedRange,
  SchoolYear,
  type WeekCycle,
  withGivenCycle,
} from "../school-year.ts";
import { shortIn, textIn, type UntisFile } from "./file.ts";
import type { StatedLesson, StatedTime } from "./lessons.ts";

export class UntisDates {
  readonly cycle: WeekCycle;
  /** The `<calendar>`, if the file has dates. */
  readonly sections: XmlElement[] = [];
  readonly #year?: SchoolYear;
  /** For each school day, its position among a lesson's marks. */
  readonly #positions: number[] = [];

  constructor(
    private readonly file: UntisFile,
    lessons: readonly StatedLesson[],
    weekdays: readonly number[],
  ) {
    const general = file.root.child("general") ?? file.root;
    const yearStart = file.date(general, "schoolyearbegindate");
    const from = file.date(general, "termbegindate") ?? yearStart;
    const to = file.date(general, "termenddate") ?? file.date(general, "schoolyearenddate");
    const periodicity = Math.min(MOST_WEEKS, file.whole(general, "week_periodicity", 99) || 1);
    const weeks = lessons.reduce((most, own) => Math.max(most, ...own.weeks), periodicity);
    this.cycle = withGivenCycle({ ...EVERY_WEEK, weeks }, file.additions);
    if (!from || !to) return;
    if (to < from || daysBetween(from, to) > LIMITS.termDays) {
      file.remarks.problems.fatal(
        general.source,
        `The term must end after it starts, and within ${LIMITS.termDays} days.`,
      );
    }
    const term = { from, to };
    const holidays = this.#holidays(term, daysBetween(yearStart ?? from, from), lessons, weekdays);
    const published = publishedRange(term, file.additions) ?? term;
    const year = this.#year = new SchoolYear(term, weekdays, holidays, published.from);
    this.#positions = year.days.map(({ date }) => daysBetween(yearStart ?? from, date));
    this.sections.push(calendarElement(general, published, holidays));
    if (lessons.some(({ marks }) => marks)) this.cycle = this.#bestCycle(year, lessons, weeks);
  }

  /** The times of a lesson, gathered by their dates. Those that are never held are left out. */
  timingsOf(lesson: StatedLesson): [Timing, StatedTime[]][] {
    const year = this.#year;
    const weeks = lesson.weeks.length > 0 && !lesson.marks ? lesson.weeks : undefined;
    if (!year) return [[{ weeks, attributes: {} }, [...lesson.times]]];
    const place = ({ weekday, period, span, origin }: StatedTime) =>
      JSON.stringify([
        weekday,
        period,
        span,
        origin.all("assigned_room").map((own) => own.get("id")),
      ]);
    const places = [...Map.groupBy(lesson.times, place).values()];
    const datesOf = (alike: StatedTime[]) =>
      alike.every(({ date }) => date) ? alike.map(({ date }) => date).sort().join() : "";
    const byDates = places.length > 0 ? Map.groupBy(places, datesOf) : new Map([["", []]]);
    return [...byDates].flatMap(([dates, own]): [Timing, StatedTime[]][] => {
      const held = this.#held(year, lesson, own.flat(), dates);
      if (!held.includes(true)) return [];
      const { pieces: _, ...timing } = year.fit(held, this.cycle);
      const times = own.map(([first]) => first)
        .filter(({ weekday }) => year.days.some((day, at) => held[at] && day.weekday === weekday));
      return [[{ ...timing, weeks: weeks ?? timing.weeks }, times]];
    });
  }

  /** `only` lists the dates of times that have their own. */
  #held(year: SchoolYear, lesson: StatedLesson, times: readonly StatedTime[], only = "") {
    const { from, to, marks } = lesson;
    const weekdays = new Set(times.map(({ weekday }) => weekday));
    return year.days.map(({ date, weekday }, index) =>
      weekdays.size > 0 && !weekdays.has(weekday) ? undefined : (
        isWithin(date, { from, to }) &&
        (!marks || marks[this.#positions[index]] === "1") && (!only || only.includes(date))
      )
    );
  }

  /** The cycle that leaves the fewest dates to spell out, and then keeps Untis's week letters. */
  #bestCycle(year: SchoolYear, lessons: readonly StatedLesson[], stated: number): WeekCycle {
    const patterns = [
      ...Map.groupBy(lessons, (own) => `${own.from} ${own.to} ${own.marks}`).values(),
    ]
      .map(([lesson]) => ({ held: this.#held(year, lesson, []), named: lesson.weeks }));
    const cycles = (stated > 1 ? [stated] : [1, 2]).flatMap((weeks) =>
      weeks === 1 ? [EVERY_WEEK] : [
        ...["calendar", "teaching"].flatMap((counting) =>
          range(1, weeks).map((first) => ({ weeks, first, counting }))
        ),
        ...weeks === 2 ? [{ weeks, first: 1, counting: "iso" }] : [],
      ]
    ).map((cycle) => withGivenCycle(cycle, this.file.additions));
    const costs = cycles.map((cycle) =>
      // A cycle that the file does not state has to spare more than a stray date or two.
      (cycle.weeks > stated ? 3 : 0) + sum(patterns.map(({ held, named }) => {
        const { pieces, weeks } = year.fit(held, cycle);
        return pieces + (named.length > 0 && `${named}` !== `${weeks}` ? 0.01 : 0);
      }))
    );
    return cycles[costs.indexOf(Math.min(...costs))];
  }

  /** The named holidays, and the other days that lessons mark as free. A held lesson overrides both. */
  #holidays(
    term: DateRange,
    offset: number,
    lessons: readonly StatedLesson[],
    weekdays: readonly number[],
  ): Holiday[] {
    const { file } = this;
    const patterns = [...new Set(lessons.map(({ marks }) => marks))];
    const dates = datesFrom(term.from, term.to);
    const isMarked = (day: number, mark: string) =>
      patterns.some((own) => own[day + offset] === mark);
    const isSchoolDay = (day: number) => weekdays.includes(weekdayOf(dates[day]));
    const free = new Set(range(0, dates.length - 1).filter((day) => !isMarked(day, "1")));
    const holidaysOn = (days: number[], origin: XmlElement, name?: string) =>
      runsOf(days).filter((run) => name || run.some(isSchoolDay)).map((run) => {
        run.forEach((day) => free.delete(day));
        const own = name ? run : run.filter(isSchoolDay);
        return { origin, name, from: dates[own[0]], to: addDays(term.from, own.at(-1) ?? 0) };
      });
    const named = file.root.entries("holidays", "holiday").flatMap((origin) => {
      const from = file.date(origin, "starttime") ?? file.date(origin, "startdate");
      const to = file.date(origin, "endtime") ?? file.date(origin, "enddate") ?? from;
      if (!from || !to) return [];
      const name = textIn(origin, "longname") || shortIn(origin.get("id") ?? "") || undefined;
      return holidaysOn(
        [...free].filter((day) => isWithin(dates[day], { from, to })),
        origin,
        name,
      );
    });
    const marked = [...free].filter((day) => isMarked(day, "F"));
    return [...named, ...holidaysOn(marked, file.root.child("general") ?? file.root)];
  }
}
