/** Finds cover that is still arranged for a teacher who is no longer absent. */
import { covers, type Reference } from "../../school/day-change.ts";
import type { School } from "../../school/school.ts";

export interface Return {
  readonly teacher: Reference;
  readonly date: string;
  /** The numbers of the lines that still take their lessons or duties from them. */
  readonly lines: readonly number[];
}

/**
 * Looks only at lines for one lesson or duty, as a plan writes them: a wider line is itself the record
 * of an absence. Such cover may be meant, so it is reported and not withdrawn.
 */
export function returnsIn({ changes }: School, from: string, to?: string): Return[] {
  const absences = changes.flatMap((line) =>
    line.kind === "absent" || line.kind === "event" ? [line] : []
  );
  const idle = changes.flatMap((line) => {
    if (line.kind !== "substitute" && line.kind !== "cancel") return [];
    const { teacher, date, source } = line;
    const isNarrow = date === line.lastDate && (line.start !== undefined || line.subject);
    if (!teacher || !isNarrow || date < from || date > (to ?? date)) return [];
    const isAway = absences.some((own) =>
      covers(own, date) &&
      own.teachers.some(({ id }) => id === teacher.id) &&
      (own.kind === "event" ||
        (line.hourFrom <= (own.hourTo ?? Infinity) && line.hourTo >= (own.hourFrom ?? 0)))
    );
    return isAway ? [] : [{ teacher, date, line: source.line }];
  });
  return [...Map.groupBy(idle, ({ teacher, date }) => `${date} ${teacher.id}`).values()].map((
    own,
  ) => ({ teacher: own[0].teacher, date: own[0].date, lines: own.map(({ line }) => line) }));
}
