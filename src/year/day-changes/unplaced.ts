/**
 * Lessons whose place only a search can tell. `check` runs no search, and uses these to report what
 * is wrong with changes by date in every timetable, and nothing else. A build has none.
 */
import { timesOf } from "../../school/bells.ts";
import { clockOf } from "../../school/dates.ts";
import { covers, type DayChange, isEvent } from "../../school/day-change.ts";
import { candidatesOf } from "../../school/lessons.ts";
import { sortedIds } from "../../school/lists.ts";
import type { Lesson, School } from "../../school/school.ts";
import type { SchoolDays } from "../calendar/school-days.ts";
import type { Sitting } from "../lock/lock.ts";
import { isLessonChange, type LessonChange, type Selector } from "./selector.ts";

export interface UnplacedLessons {
  readonly lessons: readonly Lesson[];
  /** Earlier dates keep their published timetable. */
  readonly from: string;
}

export class Unplaced {
  /** Each lasts the whole day, so that it matches any hour. */
  readonly #lessons: { readonly sitting: Sitting; readonly length: number }[] = [];
  readonly #lines: readonly LessonChange[];
  readonly #dates: readonly string[];
  readonly #substitutes: ReadonlySet<string>;

  constructor(
    private readonly school: School,
    private readonly days: SchoolDays,
    private readonly selector: Selector,
    { lessons, from }: UnplacedLessons,
  ) {
    this.#lines = school.changes.filter(isLessonChange);
    this.#dates = [
      ...days.dates.filter((date, index) => date >= from && days.days[index] > 0),
      ...this.#lines.flatMap((line) => line.kind === "move" && line.toDate || []),
    ];
    this.#substitutes = new Set(
      this.#lines.flatMap((line) => line.kind === "substitute" ? sortedIds(line.by) : []),
    );
    for (const { item, length } of lessons) {
      // Any candidate may be chosen, and none is certain.
      for (const chosen of [[], ...candidatesOf(item).map((own) => [own])]) {
        const [teachers, students] = [
          sortedIds([...item.teachers, ...chosen]),
          sortedIds(item.groups),
        ];
        this.add({ subject: item.subject.id, teachers, students, length });
      }
    }
  }

  add(
    { subject, teachers, students, length }: Pick<
      Sitting,
      "subject" | "teachers" | "students" | "length"
    >,
  ): void {
    const allDay = { hour: 0, length: Infinity, start: "", end: "", room: null };
    this.#lessons.push({ sitting: { subject, teachers, students, ...allDay }, length });
  }

  mayBeMeantBy(line: LessonChange): boolean {
    return this.#candidatesFor(line).length > 0 && this.isAnyOn(line);
  }

  isAnyOn(line: DayChange): boolean {
    return this.#lessons.length > 0 && this.#dates.some((date) => covers(line, date));
  }

  mayBeTaughtBy(teacher: string): boolean {
    return this.#lessons.some(({ sitting }) =>
      this.#substitutes.has(teacher) || sitting.teachers.includes(teacher)
    );
  }

  /**
   * What is certain about the lesson that a line needs. Undefined if its date or its final hour is
   * open, or if another line could change the same lesson.
   */
  standInFor(line: LessonChange): Sitting | undefined {
    const toHour = line.kind === "move" ? line.toHour : undefined;
    const hour = toHour ?? (line.hourFrom === line.hourTo ? line.hourFrom : undefined);
    if (hour === undefined || line.date !== line.lastDate) return undefined;
    const candidates = this.#candidatesFor(line);
    const toDate = line.kind === "move" && line.toDate || line.date;
    const isShared = this.#lines.some((other) =>
      other !== line && (covers(other, line.date) || covers(other, toDate)) &&
      this.#candidatesFor(other).some((lesson) => candidates.includes(lesson))
    );
    const mayBeReplaced = this.school.changes.some((other) =>
      isEvent(other) && other.groups.length > 0 && covers(other, toDate)
    );
    if (isShared || mayBeReplaced) return undefined;
    const sittings = candidates.map(({ sitting }) => sitting);
    const common = (idsOf: (sitting: Sitting) => string[]) =>
      idsOf(sittings[0]).filter((id) => sittings.every((own) => idsOf(own).includes(id)));
    const length = toHour === undefined ? 1 : Math.min(...candidates.map((own) => own.length));
    const day = this.days.dayOn(toDate);
    const times = sittings.map(({ students }) =>
      timesOf(this.school.week, { day, hour, length, students }, toDate)
    );
    return {
      subject: common(({ subject }) => [subject])[0] ?? "Some lesson",
      teachers: common(({ teachers }) => teachers),
      students: common(({ students }) => students),
      hour,
      length,
      // What overlaps these times overlaps the lesson, whichever it is.
      start: clockOf(Math.max(...times.map(({ start }) => start))),
      end: clockOf(Math.min(...times.map(({ end }) => end))),
      room: null,
    };
  }

  /** Whoever is a substitute somewhere may have been given any lesson. */
  #candidatesFor(line: LessonChange) {
    const loose = this.#substitutes.has(line.teacher?.id ?? "")
      ? { ...line, teacher: undefined }
      : line;
    return this.#lessons.filter(({ sitting }) => this.selector.selects(loose, sitting));
  }
}
