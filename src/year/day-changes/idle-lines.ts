/** Lines that change nothing on a date leave no record. The lock lists those that it must know again. */
import type { DayChange } from "../../school/day-change.ts";
import { byText, groupByEach } from "../../school/lists.ts";
import type { DatedChange, Lock } from "../lock/lock.ts";
import type { Occurrences } from "./occurrences.ts";
import { isLessonChange } from "./selector.ts";

/** The dates that a record concerns: a moved lesson has two. */
export function datesOfRecord({ date, after }: DatedChange): string[] {
  return after && after.date !== date ? [date, after.date] : [date];
}

export function idleLinesOf(
  stated: readonly DayChange[],
  records: readonly DatedChange[],
  occurrences: Occurrences,
): Lock["idleLines"] {
  const active = new Map(
    [...groupByEach(records, datesOfRecord)].map((
      [date, own],
    ) => [date, new Set(own.flatMap(({ lines }) => lines))]),
  );
  const idle = new Map<string, Set<string>>();
  for (const line of stated.filter(isLessonChange)) {
    const fingerprint = occurrences.fingerprints.of(line);
    const dates = occurrences.datesOf(line);
    const isUntraced = occurrences.fingerprints.isFromVersion1(line) &&
      !dates.some((date) => active.get(date)?.has(fingerprint));
    for (const date of dates) {
      // Only where other lines have changed the date can deleting them give this one an effect.
      if (isUntraced || active.get(date)?.has(fingerprint) === false) {
        idle.getOrInsertComputed(date, () => new Set()).add(fingerprint);
      }
    }
  }
  return idle.size === 0 ? undefined : [...idle].sort(byText(([date]) => date))
    .map(([date, lines]) => ({ date, lines: [...lines].sort() }));
}
