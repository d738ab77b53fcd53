/** The dates as the lines so far have left them. A lesson is cut into parts where a line needs it. */
import { clockOf, minutesOf } from "../../school/dates.ts";
import { type DayChange, type Hours, isEvent, type LineDates } from "../../school/day-change.ts";
import { range } from "../../school/lists.ts";
import type { Week } from "../../school/week.ts";
import { Agenda, overlap } from "../calendar/agenda.ts";
import { bellsOf, type ClockTimes } from "../calendar/bells.ts";
import type { SchoolDays } from "../calendar/school-days.ts";
import { type DatedChange, lastHourOf, type Lock, type Sitting, sittingOf } from "../lock/lock.ts";
import type { Fingerprints } from "./fingerprints.ts";

export type Dated = NonNullable<DatedChange["after"]>;

/** A lesson or a run of its hours, a duty, a meeting, an event or a note. */
export interface Occurrence extends Omit<DatedChange, "before" | "past"> {
  /** As the timetable has it, or as its line added it. */
  usual: Sitting;
  readonly isAdded?: true;
  /** The last line that changed it. */
  line?: DayChange;
  /** The lines that gave it a teacher or a room, by `entryKey`. */
  given?: ReadonlyMap<string, DayChange>;
}

export type Live = Occurrence & { after: Dated };

export function isLive(occurrence: Occurrence): occurrence is Live {
  return occurrence.after !== undefined;
}

export function idOf({ date, key }: Pick<DatedChange, "date" | "key">): string {
  return `${date} ${key}`;
}

export class Occurrences {
  readonly #agenda: Agenda;
  /** What is cancelled stays at the date on which it last was. */
  readonly #byDate = new Map<string, Occurrence[]>();
  /** The parts of each changed lesson in order, by `idOf`. */
  readonly #changed = new Map<string, Occurrence[]>();

  constructor(
    lock: Lock,
    private readonly week: Week,
    readonly days: SchoolDays,
    readonly fingerprints: Fingerprints,
  ) {
    this.#agenda = new Agenda(lock, days);
  }

  get changed(): Iterable<readonly Occurrence[]> {
    return this.#changed.values();
  }

  /** The dates of the term that a line covers. */
  datesOf({ date, lastDate }: LineDates): readonly string[] {
    const { days } = this;
    return days.dates.slice(Math.max(0, days.indexOf(date)), days.indexOf(lastDate) + 1);
  }

  on(date: string): Occurrence[] {
    return this.#byDate.getOrInsertComputed(
      date,
      () =>
        this.#agenda.usualOn(date).map((series) => {
          const usual = sittingOf(series);
          return { date, key: series.key, usual, after: { date, ...usual }, lines: [] };
        }),
    );
  }

  liveOn(date: string): Live[] {
    return this.on(date).filter(isLive);
  }

  has(date: string, key: string): boolean {
    return this.#changed.has(idOf({ date, key }));
  }

  partsOf(occurrence: Occurrence): readonly Occurrence[] {
    return this.#changed.get(idOf(occurrence)) ?? [occurrence];
  }

  add(occurrence: Occurrence): Occurrence {
    this.on(occurrence.date).push(occurrence);
    return occurrence;
  }

  /** Notes that a line has changed the occurrence, and hangs the line's public note on it. */
  change(occurrence: Occurrence, line: DayChange, changes: Partial<Occurrence> = {}): void {
    const [from, to] = [occurrence.after?.date, changes.after?.date];
    if (from && to && from !== to) {
      this.on(from).splice(this.on(from).indexOf(occurrence), 1);
      this.on(to).push(occurrence);
    }
    // An event's note belongs to the event, and not to the lessons that it displaces.
    const isNoted = line.note !== undefined && occurrence.usual.kind !== "note" &&
      (!isEvent(line) || (occurrence.isAdded && occurrence.lines.length === 0));
    Object.assign(occurrence, changes, {
      line: line.kind === "note" ? occurrence.line : line,
      lines: [...occurrence.lines, this.fingerprints.of(line)],
      notes: isNoted ? [...new Set([...occurrence.notes ?? [], line.note])] : occurrence.notes,
    });
    this.#changed.getOrInsert(idOf(occurrence), [occurrence]);
  }

  /** Narrows the occurrence to those hours, which it must touch. The others become occurrences of their own. */
  cut(occurrence: Live, { hourFrom, hourTo }: Hours): Live {
    const { hour, length, date, kind } = occurrence.after;
    const [first, end] = [Math.max(0, hourFrom - hour), Math.min(length, hourTo - hour + 1)];
    if (kind || (first === 0 && end === length)) return occurrence;
    const run = (from: number, to: number): Live => ({
      ...occurrence,
      part: (occurrence.part ?? 0) + from,
      usual: this.#run(occurrence, occurrence.usual, occurrence.date, from, to),
      after: this.#run(occurrence, occurrence.after, date, from, to),
    });
    const others = [[0, first], [end, length]].filter(([from, to]) => from < to)
      .map(([from, to]) => run(from, to));
    Object.assign(occurrence, run(first, end));
    this.on(date).push(...others);
    const parts = [...this.partsOf(occurrence), ...others];
    this.#changed.set(idOf(occurrence), parts.sort((a, b) => (a.part ?? 0) - (b.part ?? 0)));
    return occurrence;
  }

  /** The hours of an occurrence that overlap these times, if any do. */
  hoursWithin(occurrence: Live, times: ClockTimes): Hours | undefined {
    const sitting = occurrence.after;
    if (!overlap(sitting, times)) return undefined;
    const { hour, length, date, kind } = sitting;
    const offsets = range(0, length - 1).filter((offset) =>
      kind || overlap(this.#run(occurrence, sitting, date, offset, offset + 1), times)
    );
    if (offsets.length === 0) return undefined;
    return { hourFrom: hour + offsets[0], hourTo: hour + Math.max(...offsets) };
  }

  /** The clock times of some hours on a date. */
  bells(hours: Pick<Sitting, "hour" | "length" | "students">, date: string): ClockTimes {
    return bellsOf(this.week, { ...hours, day: this.days.dayOn(date) }, date);
  }

  /** The hours of a lesson from one offset up to another. It keeps its bells whoever leaves or joins. */
  #run<Whole extends Sitting>(
    { usual: { students } }: Occurrence,
    whole: Whole,
    date: string,
    from: number,
    to: number,
  ): Whole {
    if (from === 0 && to === whole.length) return whole;
    const run = { ...whole, hour: whole.hour + from, length: to - from };
    const rung = this.bells({ ...whole, students }, date);
    if (rung.start === whole.start && rung.end === whole.end) {
      return { ...run, ...this.bells({ ...run, students }, date) };
    }
    // The date is under bells that the file no longer has, and only its other lessons show them.
    const others = this.#agenda.usualOn(date).filter((own) =>
      !own.kind && own.start >= whole.start && own.end <= whole.end
    );
    const [start, end] = [minutesOf(whole.start), minutesOf(whole.end)];
    const share = (offset: number) =>
      clockOf(start + Math.round((end - start) * offset / whole.length));
    const starting = from > 0 && others.find(({ hour }) => hour === run.hour);
    const ending = to < whole.length && others.find((own) => lastHourOf(own) === lastHourOf(run));
    return {
      ...run,
      start: starting ? starting.start : share(from),
      end: ending ? ending.end : share(to),
    };
  }
}
