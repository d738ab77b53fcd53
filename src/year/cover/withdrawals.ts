/**
 * Finds the arrangements that have become impossible, such as those of a substitute who is now ill
 * too. A line that a build would refuse is cut into dates and then hours, and keeps all that still holds.
 */
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { Problems } from "../../diagnostics/problems.ts";
import { datesFrom } from "../../school/dates.ts";
import { covers, type DayChange, type LineOf } from "../../school/day-change.ts";
import { runsOf } from "../../school/lists.ts";
import type { School } from "../../school/school.ts";
import type { Source } from "../../school/source.ts";
import { Agenda } from "../calendar/agenda.ts";
import { SchoolDays } from "../calendar/school-days.ts";
import { Fingerprints } from "../day-changes/fingerprints.ts";
import { Directory } from "../lock/directory.ts";
import { lastHourOf, type Lock } from "../lock/lock.ts";
import { hourAttributes, type Line, type LineAttributes } from "./lines.ts";

/** Keeps errors to itself, so that the work goes on. */
export class Trial extends Problems {
  readonly errors: Diagnostic[] = [];

  override error(source: Source | undefined, message: string, hint?: string): void {
    this.errors.push({ severity: "error", source, message, hint });
  }
}

/** The school's changes applied to the lock, and what is wrong with them. */
interface Outcome {
  readonly school: School;
  readonly lock: Lock;
  readonly errors: readonly Diagnostic[];
}

export interface Withdrawal {
  readonly source: Source;
  /** Why, as a build would say it. */
  readonly reasons: readonly string[];
  /** What stays of the line: for each copy of it, the attributes that differ. */
  readonly rest: readonly LineAttributes[];
  /** The absences that only this line had implied. */
  readonly absences: readonly Line[];
}

type Arranged = LineOf<"substitute" | "relocate" | "move">;

/** A line, or what is left of it on some dates and hours. */
interface Piece {
  readonly line: DayChange;
  readonly original: DayChange;
  readonly size: "whole" | "date" | "least";
}

const NO_HOURS = { hour: undefined, hourFrom: undefined, hourTo: undefined };

/** The outcome still has errors if withdrawing cannot mend them. */
export function withdrawImpossible(
  first: Outcome,
  from: string,
  apply: (changes: readonly DayChange[]) => Outcome,
): Outcome & { withdrawals: Withdrawal[] } {
  let pieces = first.school.changes.map((line): Piece => ({ line, original: line, size: "whole" }));
  let outcome = first;
  /** For each line that was cut, its errors and the dates on which it does not hold in full. */
  const faults = new Map<DayChange, { reasons: string[]; dates: Set<string> }>();
  for (let isCut = true; isCut;) {
    isCut = false;
    const errors = Map.groupBy(outcome.errors, ({ source }) => source);
    pieces = pieces.flatMap((piece) => {
      const { line, original, size } = piece;
      const own = errors.get(line.source);
      if (!own || !isArranged(line) || line.lastDate < from) return [piece];
      const isIdle = !hasLessons(line, outcome);
      // A line that picks nothing at all is a mistake, which the user must see.
      if (size === "whole" && isIdle) return [piece];
      if (line.kind === "move" && !line.room) return [piece];
      isCut = true;
      const fault = faults.getOrInsertComputed(original, () => ({
        reasons: own.map(({ message }) => message),
        dates: new Set(),
      }));
      if (size === "date" && !isIdle) fault.dates.add(line.date);
      return isIdle ? [] : cut(piece, line, outcome);
    });
    if (isCut) outcome = apply(pieces.map(({ line }) => line));
  }
  const absences = new Map(
    faults.entries().map(([line, { dates }]) => [line, impliedAbsences(line, dates, outcome)]),
  );
  const implied = [...absences.values()].flat();
  if (implied.length > 0) outcome = apply([...outcome.school.changes, ...implied]);
  const withdrawals = [...faults].map(([original, { reasons, dates }]) => ({
    source: original.source,
    reasons,
    rest: restOf(pieces.filter((piece) => piece.original === original), dates),
    absences: absences.get(original)?.map(absenceLine) ?? [],
  }));
  return { ...outcome, withdrawals };
}

function isArranged(line: DayChange): line is Arranged {
  return line.kind === "substitute" || line.kind === "relocate" || line.kind === "move";
}

function recordsOf(line: Arranged, { school, lock }: Outcome) {
  return new Fingerprints(lock, school.changes).recordsOf(line).filter((
    { date, after },
  ) => [date, after?.date ?? date].some((own) => covers(line, own)));
}

/** A merge that fails changes nothing, so it is taken to have lessons on every school day. */
function hasLessons(line: Arranged, outcome: Outcome): boolean {
  if (line.kind !== "substitute" || !line.merge) return recordsOf(line, outcome).length > 0;
  const days = new SchoolDays(outcome.lock);
  return datesFrom(line.date, line.lastDate).some((date) => days.dayOn(date) > 0);
}

/** Each piece has a source of its own, by which its errors are told apart. */
function cut({ original, size }: Piece, line: Arranged, outcome: Outcome): Piece[] {
  const piece = (size: Piece["size"], changes: object): Piece => ({
    line: { ...line, ...changes, source: { ...line.source } },
    original,
    size,
  });
  if (line.kind === "move") return [piece("least", { room: undefined })];
  if (size === "whole") {
    return datesFrom(line.date, line.lastDate).map((date) =>
      piece("date", { date, lastDate: date })
    );
  }
  if (size === "least" || line.meeting !== undefined) return [];
  const hours = outcome.school.week.periods.map(({ hour }) => hour)
    .filter((hour) => !line.duty && line.hourFrom <= hour && hour <= line.hourTo);
  const duties = recordsOf(line, outcome).flatMap(({ before }) =>
    before?.kind === "duty" ? [before.start] : []
  );
  return [
    ...hours.map((hour) => piece("least", { hourFrom: hour, hourTo: hour })),
    ...[...new Set(duties)].map((start) =>
      piece("least", { duty: true, start, breakAfter: undefined })
    ),
  ];
}

/** Joins the pieces again: whole dates into ranges between the faulty ones, and hours into runs. */
function restOf(pieces: readonly Piece[], faulty: ReadonlySet<string>): LineAttributes[] {
  const stretchOf = ({ line: { date }, size }: Piece) =>
    size === "date" ? [...faulty].filter((own) => own < date).length : date;
  return [...Map.groupBy(pieces, stretchOf).values()].flatMap((own): LineAttributes[] => {
    const lines = own.map(({ line }) => line).filter(isArranged);
    const [date, last] = [lines[0].date, lines[lines.length - 1].date];
    if (lines[0].kind === "move") return [{ room: undefined }];
    if (own[0].size === "date") return [{ date, to: last === date ? undefined : last }];
    const hours = lines.filter(({ duty }) => !duty).map(({ hourFrom }) => hourFrom);
    return [
      ...runsOf(hours).map((run) => hourAttributes(run[0], run[run.length - 1])),
      ...lines.filter(({ duty }) => duty).map(({ start }) => ({
        start,
        after: undefined,
        before: undefined,
      })),
    ].map((time) => ({ date, to: undefined, ...NO_HOURS, ...time }));
  });
}

/**
 * Whoever had a substitute is away, even with no `<absent>`, and must not get the lesson back. One
 * who covers for others that day has only swapped lessons.
 */
function impliedAbsences(
  line: DayChange,
  dates: ReadonlySet<string>,
  { school, lock }: Outcome,
): LineOf<"absent">[] {
  if (line.kind !== "substitute" || !line.teacher || line.duty) return [];
  const { teacher, source, hourFrom, hourTo, subject, group } = line;
  const agenda = new Agenda(lock, new SchoolDays(lock));
  const directory = new Directory(school, lock.directory);
  return [...dates].flatMap((date) => {
    const own = agenda.on(date).happenings.filter(({ kind, teachers }) =>
      !kind && teachers.includes(teacher.id)
    );
    if (own.some(({ change }) => change?.before?.teachers.includes(teacher.id) === false)) {
      return [];
    }
    return own.filter((lesson) =>
      lesson.hour <= hourTo && lastHourOf(lesson) >= hourFrom &&
      (subject?.id ?? lesson.subject) === lesson.subject &&
      (!group || lesson.students.some((id) => directory.isWithin(id, [group.id])))
    ).map((lesson) => ({
      kind: "absent" as const,
      source,
      date,
      lastDate: date,
      teachers: [teacher],
      rooms: [],
      hourFrom: Math.max(hourFrom, lesson.hour),
      hourTo: Math.min(hourTo, lastHourOf(lesson)),
    }));
  });
}

function absenceLine({ date, teachers, hourFrom = 0, hourTo = 0 }: LineOf<"absent">): Line {
  const attributes = { date, ...hourAttributes(hourFrom, hourTo), teacher: teachers[0].id };
  return { name: "absent", attributes };
}
