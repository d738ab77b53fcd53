/** Lines that add something to a date: extra lessons, events, single meetings and notes. */
import { digest } from "../../platform/digest.ts";
import { clockOf } from "../../school/dates.ts";
import {
  covers,
  type DayChange,
  type LineDates,
  type LineOf,
  type Participants,
} from "../../school/day-change.ts";
import type { TimeOfDay } from "../../school/duty.ts";
import { sortedIds } from "../../school/lists.ts";
import { LAST_MINUTE, timingOf } from "../../school/timing.ts";
import type { Sitting } from "../lock/lock.ts";
import { whenOf } from "./complaints.ts";
import type { Context } from "./context.ts";
import type { Occurrence } from "./occurrences.ts";

const WHOLE_DAY = { start: 0, end: LAST_MINUTE };

export class Additions {
  /** The `date key` of each published addition whose line is still in the file. */
  readonly #claimed = new Set<string>();

  constructor(private readonly context: Context) {
    for (const line of context.school.changes) {
      if (!["extra", "event", "meeting", "note", "follow"].includes(line.kind)) continue;

      for (const { date, key } of this.#recordsAddedBy(line)) {
        if (covers(line, date)) this.#claimed.add(`${date} ${key}`);
      }
    }
  }

  extra(line: LineOf<"extra">): void {
    const { date, hour, length, subject, teachers, groups, room } = line;
    const hours = { students: sortedIds(groups), hour, length };
    this.#add(line, date, ["extra", subject.id, hours.students], {
      subject: subject.id,
      teachers: sortedIds(teachers),
      ...hours,
      ...this.context.occurrences.bells(hours, date),
      room: room?.id ?? null,
    });
  }

  /** Returns an occurrence for each of its dates. */
  event(line: LineOf<"event" | "meeting">): Occurrence[] {
    const { kind, name: title, place, url } = line;
    const isUnbroken = line.overnight || (line.start ?? line.hourFrom) === undefined;
    const dates = isUnbroken ? this.context.occurrences.datesOf(line) : this.#schoolDatesOf(line);
    return dates.map((date) => {
      const sitting = {
        ...this.#occasion(line, date, timeOn(line, date)),
        url,
        kind,
        title,
        place,
      };
      const occurrence = this.#add(line, date, [kind, sitting.students], sitting);
      occurrence.continues = isUnbroken && date !== dates.at(-1) || undefined;
      return occurrence;
    });
  }

  /** A note with an hour or a subject hangs on those lessons. Any other stands on its date. */
  note(line: LineOf<"note">): void {
    const { occurrences, unplaced, problems } = this.context;
    const { hourFrom, hourTo, subject } = line;
    const hours = hourFrom !== undefined && hourTo !== undefined ? { hourFrom, hourTo } : undefined;
    const isOnLessons = subject || (hours && !isForEveryone(line));
    if (isOnLessons) {
      const lessons = occurrences.datesOf(line).flatMap((date) => occurrences.on(date))
        .filter((occurrence) => this.#isAbout(line, occurrence.after ?? occurrence.usual));
      for (const occurrence of lessons) occurrences.change(occurrence, line);
      if (lessons.length > 0) return;
      if (!unplaced.isAnyOn(line)) {
        problems.warn(
          line.source,
          `There is no such lesson ${whenOf(line)}, so this note stands on its own.`,
          "Check the date, the hour and who it is for against the timetable.",
        );
      }
    }
    for (const date of this.#schoolDatesOf(line)) this.noteOn(date, line, line, hours);
  }

  noteOn(date: string, line: DayChange, whose: Participants, time?: TimeOfDay): void {
    const sitting = { ...this.#occasion(whose, date, time), title: line.note };
    const identity = ["note", sitting.students, sitting.teachers];
    this.#add(line, date, identity, { ...sitting, kind: "note" });
  }

  #isAbout(line: LineOf<"note">, lesson: Sitting): boolean {
    const { hourFrom = 0, hourTo = Infinity, subject, teachers, groups, rooms } = line;
    return !lesson.kind && lesson.hour <= hourTo && lesson.hour + lesson.length > hourFrom &&
      (subject?.id ?? lesson.subject) === lesson.subject &&
      (teachers.length === 0 || teachers.some(({ id }) => lesson.teachers.includes(id))) &&
      (rooms.length === 0 || rooms.some(({ id }) => id === lesson.room)) &&
      (groups.length === 0 || this.context.selector.isFor(sortedIds(groups), lesson));
  }

  /** What repeats daily skips the days with no school, unless it has no others. */
  #schoolDatesOf(line: LineDates): readonly string[] {
    const { occurrences } = this.context;
    const dates = occurrences.datesOf(line);
    const open = dates.filter((date) => occurrences.days.dayOn(date) > 0);
    return open.length > 0 ? open : dates;
  }

  #occasion(whose: Participants, date: string, time: TimeOfDay | undefined): Sitting {
    const { school, occurrences } = this.context;
    const [students, rooms] = [sortedIds(whose.groups), sortedIds(whose.rooms)];
    const day = occurrences.days.dayOn(date);
    const { start, end, ...hours } = timingOf(school.week, time ?? WHOLE_DAY, day, students, date);
    return {
      subject: "",
      teachers: sortedIds(whose.teachers),
      students,
      ...hours,
      start: clockOf(start),
      end: clockOf(end),
      room: rooms[0] ?? null,
      realRooms: rooms.length > 1 ? rooms : undefined,
      allDay: start === WHOLE_DAY.start && end === WHOLE_DAY.end || undefined,
      everyone: isForEveryone(whose) || undefined,
    };
  }

  #add(line: DayChange, date: string, identity: readonly unknown[], usual: Sitting): Occurrence {
    const { occurrences } = this.context;
    const key = this.#keyOf(line, date, identity);
    const after = { date, ...usual };
    const occurrence = occurrences.add({ date, key, usual, isAdded: true, after, lines: [] });
    occurrences.change(occurrence, line);
    return occurrence;
  }

  /** It keeps its key, and so its UID, when anything but its `identity` is corrected. */
  #keyOf(line: DayChange, date: string, identity: readonly unknown[]): string {
    const { occurrences } = this.context;
    const known = this.#recordsAddedBy(line).find((own) =>
      own.date === date && !occurrences.has(date, own.key)
    );
    if (known) return known.key;
    for (let number = 1;; number++) {
      const key = digest(10, ...identity, number);
      if (!occurrences.has(date, key) && !this.#claimed.has(`${date} ${key}`)) return key;
    }
  }

  #recordsAddedBy(line: DayChange) {
    const { fingerprints } = this.context.occurrences;
    const isOwn = ({ before, after }: { before?: Sitting; after?: Sitting }) =>
      line.kind === "extra" || (!before && !!after?.kind);
    return fingerprints.recordsOf(line).filter((own) =>
      own.lines[0] === fingerprints.of(line) && isOwn(own)
    );
  }
}

/** When an event runs on one of its dates. */
export function timeOn(line: LineOf<"event" | "meeting">, date: string): TimeOfDay {
  const { hourFrom, hourTo, start = WHOLE_DAY.start, end = WHOLE_DAY.end, overnight } = line;
  if (hourFrom !== undefined && hourTo !== undefined) return { hourFrom, hourTo };
  return {
    start: overnight && date > line.date ? WHOLE_DAY.start : start,
    end: overnight && date < line.lastDate ? WHOLE_DAY.end : end,
  };
}

function isForEveryone({ teachers, groups, rooms }: Participants): boolean {
  return teachers.length + groups.length + rooms.length === 0;
}
