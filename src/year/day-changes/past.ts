/** Keeps the changes of past dates, also when their lines are tidied out of the file. */
import type { DayChange } from "../../school/day-change.ts";
import { weeklySeries } from "../calendar/agenda.ts";
import type { SchoolDays } from "../calendar/school-days.ts";
import { type DatedChange, type Lock, type Series, seriesOn } from "../lock/lock.ts";
import type { Context } from "./context.ts";
import { describeDayChange } from "./describe.ts";
import { datesOfRecord } from "./idle-lines.ts";
import { idOf } from "./occurrences.ts";

/**
 * The records of the file's lines, and the published ones that are over. A past record has no entry
 * in `lines`, and so is not checked for clashes again: bells and groups may have changed since.
 */
export function withPast(
  lock: Lock,
  lines: Map<DatedChange, DayChange | undefined>,
  { school, directory, occurrences, today, problems }: Context,
): DatedChange[] {
  const changes = Map.groupBy(lines.keys(), idOf);
  const seriesByKey = Map.groupBy(weeklySeries(lock), ({ key }) => key);
  const linesOf = (parts: readonly DatedChange[]) => new Set(parts.flatMap(({ lines }) => lines));
  const over = lock.dayChanges.filter(({ date, past }) => past || date < today);
  const publishedOn = new Map(
    [...Map.groupBy(over, ({ date }) => date)].map(([date, own]) => [date, linesOf(own)]),
  );
  // These leave no record where other lines have dealt with every lesson.
  const blanket = new Set(
    school.changes.filter(({ kind }) => kind === "absent" || kind === "away")
      .map((line) => occurrences.fingerprints.of(line)),
  );
  for (const [id, earlier] of Map.groupBy(over, idOf)) {
    const restated = changes.get(id) ?? [];
    const [stated, published] = [linesOf(restated), linesOf(earlier)];
    // A new or edited line replaces the past record. Merely deleting lines leaves it as it was,
    // although the date's other lines may then reach a lesson that they used to miss.
    const isTidied = !published.isSubsetOf(stated);
    const wasThere = (line: string) =>
      blanket.has(line) ||
      earlier.flatMap(datesOfRecord).some((date) =>
        publishedOn.get(date)?.has(line) || occurrences.fingerprints.wasIdle(line, date)
      );
    const isOld = (line: string) => published.has(line) || (isTidied && wasThere(line));
    if (!stated.values().every(isOld)) continue;
    if (isOrphaned(earlier[0], seriesByKey.get(earlier[0].key), occurrences.days)) {
      const text = earlier.map((part) => describeDayChange(part, directory)).join(" ");
      problems.warn(
        undefined,
        `That day no longer has this lesson, so its change is dropped: ${text}`,
      );
      continue;
    }
    const kept = earlier.map((part) => ({ ...part, past: isTidied || undefined }));
    changes.set(id, kept);
    const line = restated.map((part) => lines.get(part)).find(Boolean);
    for (const part of kept) if ((part.after?.date ?? "") >= today) lines.set(part, line);
  }
  return [...changes.values()].flat();
}

/** A later holiday, `<follow>` or revision can take away the lesson that a change was about. */
function isOrphaned(
  { date, before }: DatedChange,
  lessons: Series[] | undefined,
  days: SchoolDays,
): boolean {
  return !!before && !!lessons &&
    !seriesOn({ lessons }, date).some(({ day }) => day === days.dayOn(date));
}
