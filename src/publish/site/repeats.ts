/** A substitute who stays for months makes the same change every week. Pages state it once. */
import { byText } from "../../school/lists.ts";
import { isMoved } from "../../year/calendar/agenda.ts";
import type { SchoolDays } from "../../year/calendar/school-days.ts";
import type { DatedChange } from "../../year/lock/lock.ts";
import type { Language } from "../language.ts";

/** Fewer times in a row are easier to read one by one. */
const LEAST_REPEATS = 4;

const likenesses = new WeakMap<DatedChange, string>();
const turns = new WeakMap<SchoolDays, Map<string, number>>();

/** Equal for changes that differ in nothing but their date. */
export function likenessOf(change: DatedChange): string {
  return likenesses.getOrInsertComputed(change, () => {
    const { date, before, after, missing, roomless, merged, notes } = change;
    const move = isMoved(change) && [date, after?.date];
    return JSON.stringify([
      move,
      before,
      after && { ...after, date: "" },
      missing,
      roomless,
      merged,
      notes,
    ]);
  });
}

/** For each date with school, how often its day of the timetable has come before. */
function turnsOf({ dates, days }: SchoolDays): Map<string, number> {
  const counts: number[] = [];
  return new Map(dates.flatMap((date, index) => {
    const day = days[index];
    return day ? [[date, counts[day] = (counts[day] ?? -1) + 1]] : [];
  }));
}

/** Each change alone, or with its like on every following date of the same timetable day. */
export function runsOf(changes: readonly DatedChange[], days: SchoolDays): DatedChange[][] {
  if (changes.length < LEAST_REPEATS) return changes.map((change) => [change]);
  const turnOn = turns.getOrInsertComputed(days, turnsOf);
  const runs: DatedChange[][] = [];
  const latest = new Map<string, DatedChange[]>();
  for (const change of changes.toSorted(byText(({ date }) => date))) {
    const key = `${days.dayOn(change.date)} ${likenessOf(change)}`;
    const like = latest.get(key) ?? [];
    const lastTurn = turnOn.get(like.at(-1)?.date ?? "") ?? NaN;
    if (lastTurn + 1 === turnOn.get(change.date)) like.push(change);
    else latest.set(key, runs[runs.push([change]) - 1]);
  }
  return runs.flatMap((run) => run.length < LEAST_REPEATS ? run.map((own) => [own]) : [run]);
}

/** "Tue, Sep 1 – Tue, Jun 29 (41×)" */
export function runText(run: readonly DatedChange[], language: Language): string {
  const [first, last] = [run[0], run[run.length - 1]].map(({ date }) => language.shortDate(date));
  return `${first} – ${last} (${run.length}×)`;
}
