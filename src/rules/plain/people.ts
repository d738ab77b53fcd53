import { lessonHours, timesOf } from "../../school/bells.ts";
import { cohortsOf } from "../../school/cohorts.ts";
import { fixedWorkload, hoursIn, lessonsOf, possibleTeachers } from "../../school/lessons.ts";
import { groupByEach, range, sum } from "../../school/lists.ts";
import type { PersonRule, Scope } from "../../school/rule.ts";
import type { Group, Item, Lesson, Teacher } from "../../school/school.ts";
import { lastHour, type Placement } from "../../school/timetable.ts";
import { daysOf, isTeachingHour, slotAt, type Slots, type Week } from "../../school/week.ts";
import { namesOf } from "../../school/words.ts";
import type { View } from "./view.ts";

export interface PersonDay {
  readonly day: number;
  /** Set where this is only a part of that day. */
  readonly part?: string;
  /** In order of hour number. */
  readonly placements: readonly Placement[];
  /** The hours with lessons, in order. */
  readonly busy: readonly number[];
  /** How many hours they have. An hour number counts once for each time of day that it has. */
  readonly hours: number;
  /** The hours in which they could have a lesson. */
  readonly open: readonly number[];
  readonly gaps: number;
}

/** The week of a teacher, or of students who share their lessons. */
export interface PersonWeek {
  readonly name: string;
  readonly days: readonly PersonDay[];
  /** Of all their lessons, placed or not. A lesson that they are chosen for has a place. */
  readonly hours: number;
  /** The same, by what each lesson counts for. */
  readonly workload: number;
  readonly share: number;
}

/** Lays out each person's week once, however many rules ask for it. */
export class People {
  readonly #weeks = new Map<object, PersonWeek>();
  readonly #taught: ReadonlyMap<Teacher, readonly Item[]>;
  readonly #chosenFor: ReadonlyMap<Teacher | null, readonly Placement[]>;
  readonly #teachingHours: readonly { day: number; hours: readonly number[] }[];

  constructor(private readonly view: View) {
    const { week } = view.school;
    this.#teachingHours = daysOf(week).map((day) => ({
      day,
      hours: week.periods.map(({ hour }) => hour).filter((hour) => isTeachingHour(week, day, hour)),
    }));
    this.#taught = groupByEach(view.school.items, possibleTeachers);
    this.#chosenFor = groupByEach(view.timetable, ({ chosen }) => new Set(chosen));
  }

  teacher(teacher: Teacher): PersonWeek {
    return this.#weeks.getOrInsertComputed(teacher, () => {
      const own = this.#taught.get(teacher)?.filter(({ teachers }) => teachers.includes(teacher)) ??
        [];
      const chosen = this.#chosenFor.get(teacher) ?? [];
      const credits = chosen.map(({ lesson: { length, item }, chosen = [] }) =>
        length * (item.choices?.[chosen.indexOf(teacher)].credit ?? 0)
      );
      const lessons = [...lessonsOf(own), ...chosen.map(({ lesson }) => lesson)];
      const week = this.#week(teacher.name, lessons, teacher.unavailable, 1);
      return { ...week, workload: fixedWorkload(teacher, own) + sum(credits) };
    });
  }

  boundBy({ teachers, groups }: PersonRule): PersonWeek[] {
    const cohorts = groups.length === 0 ? [] : cohortsOf(this.view.school).list
      .filter((cohort) => groups.some((group) => cohort.groups.has(group)))
      .map((cohort) =>
        this.#weeks.getOrInsertComputed(
          cohort,
          () =>
            this.#week(
              studentName([...cohort.groups]),
              cohort.lessons,
              cohort.unavailable,
              cohort.share,
            ),
        )
      );
    const teaching = teachers.filter((own) =>
      this.#taught.get(own)?.some(({ lessons }) => lessons.length > 0)
    );
    return [...teaching.map((teacher) => this.teacher(teacher)), ...cohorts];
  }

  #week(
    name: string,
    lessons: readonly Lesson[],
    closed: Slots,
    share: number,
  ): PersonWeek {
    const { week } = this.view.school;
    const byDay = Map.groupBy(this.view.placed(lessons), ({ day }) => day);
    const days = this.#teachingHours.map(({ day, hours }) => {
      const placements = (byDay.get(day) ?? []).sort((a, b) =>
        a.hour - b.hour || this.view.times(a).start - this.view.times(b).start
      );
      const open = closed.size > 0 ? hours.filter((hour) => !closed.has(slotAt(day, hour))) : hours;
      return layOut(week, { day, placements, open });
    });
    const hours = hoursIn(lessons);
    return { name, days, hours, workload: hours, share };
  }
}

/** A person's week as a limit with this scope sees it. */
export function withinScope(person: PersonWeek, { parts }: Scope, week: Week): PersonWeek {
  const days = person.days.flatMap((day) =>
    parts.map(({ name, slots }) => ({
      ...layOut(week, day, (hour) => slots.has(slotAt(day.day, hour))),
      part: name,
    }))
  );
  return { ...person, days };
}

function layOut(
  week: Week,
  whole: Pick<PersonDay, "day" | "placements" | "open">,
  counts?: (hour: number) => boolean,
): PersonDay {
  const seen = (hours: readonly number[]) => counts ? hours.filter(counts) : hours;
  const hoursOf = (own: Placement) => seen(range(own.hour, lastHour(own)));
  const placements = counts
    ? whole.placements.filter((own) => hoursOf(own).length > 0)
    : whole.placements;
  // Lessons are in order of their first hours, so each new hour is later than those before it.
  const busy: number[] = [];
  let overlaps = false;
  for (const own of placements) {
    for (let hour = own.hour; hour <= lastHour(own); hour++) {
      if (busy.includes(hour)) overlaps = true;
      else if (!counts || counts(hour)) busy.push(hour);
    }
  }
  const open = seen(whole.open);
  const gaps =
    open.filter((hour) => hour > busy[0] && hour < busy[busy.length - 1] && !busy.includes(hour))
      .length;
  const hours = week.bells && overlaps
    ? new Set(
      placements.flatMap((own) =>
        hoursOf(own).map((hour) =>
          `${hour} ${timesOf(week, { ...lessonHours(own), hour, length: 1 }).start}`
        )
      ),
    ).size
    : busy.length;
  return { day: whole.day, placements, busy, hours, open, gaps };
}

/** Undefined unless the day has exactly one lesson. */
export function onlyLessonLength({ placements }: PersonDay): number | undefined {
  return placements.length === 1 ? placements[0].lesson.length : undefined;
}

/** Those that are not the parent of another. */
export function smallestGroups(groups: readonly Group[]): Group[] {
  const parents = new Set(groups.map(({ layout }) => layout?.parent));
  return groups.filter((group) => !parents.has(group));
}

export function studentName(groups: readonly Group[]): string {
  return `A student of ${namesOf(smallestGroups(groups))}`;
}
