/** Works out the cells that rules/fast/clock.ts describes, for a school that needs them. */
import type { Grid, Time } from "../../rules/fast/grid.ts";
import type { Timing } from "../../rules/fast/problem.ts";
import { periodsOn, timesOf } from "../../school/bells.ts";
import { range } from "../../school/lists.ts";
import type { Item, Lesson, School } from "../../school/school.ts";
import { daysOf, isTeachingHour, type Span, type Week } from "../../school/week.ts";

/** The times of all hours of the week, as some lessons have them. */
interface Schedule {
  /** The groups of one of those lessons. */
  readonly students: readonly string[];
  /** Whether each hour ends before the next begins. */
  readonly isInOrder: boolean;
  /** By length of lesson. */
  readonly timings: Map<number, Timing>;
}

export class Clock {
  /** By day, its first cell; then the number of cells. */
  readonly dayCells: Int32Array;
  /** Empty where hour numbers tell all. */
  readonly #schedules: ReadonlyMap<Item, Schedule>;

  constructor(private readonly school: School, private readonly grid: Grid) {
    this.#schedules = schedulesOf(school);
    this.dayCells = Int32Array.from(range(0, grid.days), (day) => grid.time(day, 0));
    if (!this.isNeeded) return;
    for (const { item, length } of school.lessons) {
      const { students, timings } = this.#schedules.get(item) as Schedule;
      timings.getOrInsertComputed(length, () => this.#timing(students, length));
    }
    const timings = [...new Set(this.#schedules.values())].flatMap((own) => [...own.timings]);
    for (let day = 0; day < grid.days; day++) this.#numberCells(day, timings);
  }

  get isNeeded(): boolean {
    return this.#schedules.size > 0;
  }

  timingOf({ item, length }: Lesson): Timing | null {
    return this.#schedules.get(item)?.timings.get(length) ?? null;
  }

  /** Whether hour numbers may fail to tell the order of these lessons, or which of them overlap. */
  mattersAmong(lessons: readonly Lesson[]): boolean {
    const first = this.#schedules.get(lessons[0]?.item);
    return first !== undefined &&
      (!first.isInOrder || lessons.some(({ item }) => this.#schedules.get(item) !== first));
  }

  /** The starts at which a lesson stays within the day's teaching hours. */
  #startsOn(day: number, length: number): Time[] {
    const { grid } = this;
    return range(0, grid.hours - length).map((hour) => grid.time(day, hour))
      .filter((start) => (grid.covered(start, length) & ~grid.teaching[day]) === 0);
  }

  #timing(students: readonly string[], length: number): Timing {
    const { grid, school: { week } } = this;
    const byTime = () => new Int32Array(grid.size);
    const timing = { start: byTime(), end: byTime(), firstCell: byTime(), cellCount: byTime() };
    for (const time of range(0, grid.days - 1).flatMap((day) => this.#startsOn(day, length))) {
      const [day, hour] = [grid.day(time) + 1, grid.hour(time) + grid.firstHour];
      const { start, end } = timesOf(week, { day, hour, length, students });
      timing.start[time] = start;
      timing.end[time] = end;
    }
    return timing;
  }

  #numberCells(day: number, timings: readonly [length: number, timing: Timing][]): void {
    const places = timings.flatMap(([length, timing]) =>
      this.#startsOn(day, length).map((time) => (
        { timing, time, start: timing.start[time], end: timing.end[time] }
      ))
    );
    const moments = busiestMoments(places);
    for (const { timing, time, start, end } of places) {
      const first = moments.findIndex((moment) => moment >= start);
      timing.firstCell[time] = this.dayCells[day] + first;
      timing.cellCount[time] = moments.findLastIndex((moment) => moment < end) - first + 1;
    }
    this.dayCells[day + 1] = this.dayCells[day] + moments.length;
  }
}

/** The last start before each end, in order: the maximal cliques of the spans' interval graph. */
function busiestMoments(spans: readonly Span[]): number[] {
  const starts = [...new Set(spans.map(({ start }) => start))].sort((a, b) => a - b);
  const moments = new Set(spans.map(({ end }) => starts.findLast((start) => start < end)));
  return starts.filter((start) => moments.has(start));
}

/** None, if all lessons have the grid's own times and those are in order. */
function schedulesOf({ week, items }: School): Map<Item, Schedule> {
  const byTimes = new Map<string, Schedule>();
  const scheduleOf = (students: readonly string[]) => {
    const days = teachingSpans(week, students);
    return byTimes.getOrInsertComputed(JSON.stringify(days), () => ({
      students,
      isInOrder: days.every((day) => day.every(({ start }, i) => start >= (day[i - 1]?.end ?? 0))),
      timings: new Map(),
    }));
  };
  const usual = scheduleOf([]);
  if (usual.isInOrder && !week.bells?.some(({ groups }) => groups)) return new Map();

  const byBells = new Map<string | undefined, Schedule>();
  const schedules = new Map(items.map((item) => {
    const students = item.groups.map(({ id }) => id);
    const followed = week.bells?.map(({ groups }) => students.some((id) => groups?.has(id))).join();
    return [item, byBells.getOrInsertComputed(followed, () => scheduleOf(students))];
  }));
  return usual.isInOrder && byTimes.size === 1 ? new Map() : schedules;
}

function teachingSpans(week: Week, students: readonly string[]): Span[][] {
  return daysOf(week).map((day) =>
    periodsOn(week, day, students).filter(({ hour }) => isTeachingHour(week, day, hour))
      .map(({ start, end }) => ({ start, end }))
  );
}
