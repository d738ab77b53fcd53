import { lessonHours, timesOf } from "../../school/bells.ts";
import { type Collisions, collisionsOf } from "../../school/collision.ts";
import type { Range } from "../../school/rule.ts";
import type { Lesson, School } from "../../school/school.ts";
import { lastHour, type Placement, placesOf, type Timetable } from "../../school/timetable.ts";
import { type Span, type TimeUnit, unitAt, type Week } from "../../school/week.ts";
import { dayName, listed, placedName, timeName } from "../../school/words.ts";

/** One way in which a timetable falls short of a rule. */
export interface Finding {
  readonly faults: number;
  readonly placements: readonly Placement[];
  /** What is the case, as a sentence without its full stop. Only made when it is shown. */
  readonly detail: () => string;
  /** For students, the share of a class that it concerns. */
  readonly share?: number;
}

/** A timetable with the look-ups that the rules need. */
export class View {
  readonly collisions: Collisions;
  readonly hasUnavailableGroups: boolean;
  readonly #byLesson: Map<Lesson, Placement>;
  readonly #times = new Map<Placement, Span>();

  constructor(readonly school: School, readonly timetable: Timetable) {
    this.collisions = collisionsOf(school);
    this.hasUnavailableGroups = school.groups.some(({ unavailable }) => unavailable.size > 0);
    this.#byLesson = placesOf(timetable);
  }

  placed(lessons: readonly Lesson[]): Placement[] {
    return lessons.map((lesson) => this.#byLesson.get(lesson)).filter((own) => own !== undefined);
  }

  times(placement: Placement): Span {
    return this.#times.get(placement) ??
      this.#times.getOrInsert(placement, timesOf(this.school.week, lessonHours(placement)));
  }

  /** Lessons of one day, in the order in which they start. */
  byClock(placements: readonly Placement[]): Placement[] {
    return placements.toSorted((a, b) => this.times(a).start - this.times(b).start);
  }

  day(day: number): string {
    return dayName(this.school.week, day);
  }

  /** "Chemistry (2.B, Jiří Horák) on Tuesday, hour 2" */
  name(placement: Placement): string {
    return `${placedName(placement)} on ${timeName(this.school.week, placement)}`;
  }

  /** "Art (A, Bob) is on Monday, hour 1 and on Friday, hour 2; Maths (A, Ann) is on …" */
  whereAre(placements: readonly Placement[], withRooms = false): string {
    const place = (own: Placement) =>
      `on ${timeName(this.school.week, own)}${withRooms ? ` in ${own.room?.name}` : ""}`;
    return [...Map.groupBy(placements, placedName)]
      .map(([name, own]) => `${name} is ${listed(own.map(place))}`).join("; ");
  }
}

/** The hours between two lessons of one day, in either order; negative if they overlap. */
export function hoursBetween(a: Placement, b: Placement): number {
  return Math.max(a.hour, b.hour) - Math.min(lastHour(a), lastHour(b)) - 1;
}

export function outside(value: number, { least, most }: Range): number {
  return Math.max(0, least - value, value - most);
}

export function beyond(value: number, limit: number): number {
  return Math.max(0, value - limit);
}

/** How many parts of days, days or weeks lie between the starts of two lessons. */
export function distance(
  week: Week,
  unit: TimeUnit | undefined,
  a: Placement,
  b: Placement,
): number {
  const [from, to] = [a, b].map(({ day, hour }) => unitAt(week, unit ?? "day", day, hour));
  return Math.abs(to - from);
}
