/** The timetable that is being worked on: what a build would start from, stretch by stretch. */
import { Problems } from "../../diagnostics/problems.ts";
import { Mover } from "../../explain/moves/mover.ts";
import { pinnedLessons } from "../../pipeline/pinned.ts";
import { todayAt } from "../../pipeline/revise.ts";
import { SharedHours } from "../../pipeline/shared-hours.ts";
import { pairs } from "../../school/on-date.ts";
import type { Lesson, School } from "../../school/school.ts";
import { isSameTimetable, placesOf, type Timetable, withMoves } from "../../school/timetable.ts";
import type { Stretch, StretchTimetable } from "../../year/calendar/stretches.ts";
import type { Lock } from "../../year/lock/lock.ts";
import { type OpenYear, openYear } from "../../year/revise.ts";
import { pendingDraft, withDraft } from "../../year/revisions/draft.ts";
import { perVersion, schoolOf } from "../session/opened.ts";
import type { Session } from "../session/session.ts";

const USUAL_DAYS = 10;

/** One stretch. Its `mover` speaks of the stretch's own school, and all else of the year's. */
export class WorkingPart {
  readonly inward: (lesson: Lesson) => Lesson;
  readonly outward: (lesson: Lesson) => Lesson;
  #timetable?: Timetable;

  constructor(readonly stretch: Stretch, readonly start: Timetable, readonly mover: Mover) {
    const { lessons } = stretch.undated().school;
    this.inward = pairs(stretch.lessons, lessons);
    this.outward = pairs(lessons, stretch.lessons);
  }

  /** `start`, without the lessons that cannot stay where they are. */
  get timetable(): Timetable {
    return this.#timetable ??= this.stretch.undated().outward(this.mover.timetable);
  }
}

export class WorkingTimetable {
  /** The stretches that an edit still reaches, in order. */
  readonly parts: readonly WorkingPart[];
  /** What the lock has, without the draft. */
  readonly year: OpenYear;
  readonly today: string;
  readonly sharedHours: SharedHours;
  /** Whether a build would publish it just so, with no search. */
  readonly isSettled: boolean;

  /** `found` is a timetable for each stretch that stands in for the file's. */
  constructor(
    readonly school: School,
    readonly lock: Lock | undefined,
    date?: string,
    found?: readonly StretchTimetable[],
  ) {
    this.today = date ?? todayAt(school);
    // Mistakes in the dates are for `check` to report. They need not keep the board shut.
    const options = { today: this.today, dropDates: true };
    this.year = openYear({ ...school, draft: undefined }, lock, options, new Problems());
    const lines = pendingDraft(school, lock)?.lines ?? [];
    const parts: WorkingPart[] = [];
    for (const [index, published] of this.year.ahead.entries()) {
      const { stretch } = published;
      const { school: own, inward } = stretch.undated();
      const start = found?.[index].timetable ?? withPins(withDraft(school, lines, published));
      const twin = parts.findLast((part) =>
        part.stretch.undated === stretch.undated && isSameTimetable(part.start, start)
      );
      parts.push(new WorkingPart(stretch, start, twin?.mover ?? new Mover(own, inward(start))));
    }
    this.parts = parts;
    this.sharedHours = new SharedHours(school, parts.map(({ stretch }) => stretch));
    this.isSettled = parts.every(({ mover }) => mover.isValid) && this.keepsLinks(parts);
  }

  /** The evaluator sees one stretch at a time, so links between other dates are checked here. */
  keepsLinks(parts: readonly StretchTimetable[]): boolean {
    return parts.every((part, index) =>
      parts.slice(0, index).every((other) => this.sharedHours.strays(part, other).length === 0)
    );
  }

  /** With no date, the next one that is more than a passing exception. */
  partOn(date?: string): WorkingPart {
    return this.parts.find(({ stretch }) =>
      date ? stretch.to >= date : stretch.schoolDays >= USUAL_DAYS
    ) ?? this.parts[0];
  }
}

/** A lesson that is pinned elsewhere, or has no place yet, starts where its pin says. */
function withPins({ stretch, timetable }: StretchTimetable): Timetable {
  const { school, outward } = stretch.undated();
  const pinned = pinnedLessons(school);
  const places = placesOf(timetable);
  const moves = outward(pinned.timetable).filter(({ lesson, day, hour }) =>
    pinned.isWhole || places.get(lesson)?.day !== day || places.get(lesson)?.hour !== hour
  );
  return withMoves(timetable, moves);
}

export const workingIn = perVersion((opened, date?: string) =>
  new WorkingTimetable(schoolOf(opened), opened.lock, date)
);

export function workingOf({ current, options }: Session): WorkingTimetable {
  return workingIn(current, options.date);
}
