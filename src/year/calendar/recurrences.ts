import { earlier, weekdayOf } from "../../school/dates.ts";
import { type Lock, runsOn, type Series } from "../lock/lock.ts";
import type { SchoolDays } from "./school-days.ts";

/** Dates on one weekday: every `interval` weeks from `first` to `until`, less `except`. */
export interface Recurrence {
  readonly first: string;
  readonly interval: number;
  readonly until: string;
  readonly except: readonly string[];
  /** Set where this is not the weekday that the lesson always has. */
  readonly oddWeekday?: number;
}

/**
 * The dates on which each series takes place as usual. Calendar programs follow weekly rules
 * reliably and lists of dates less so; a rotating day therefore becomes one rule for each weekday.
 */
export function recurrenceFinder(
  lock: Lock,
  { dates, days }: SchoolDays,
): (series: Series) => Recurrence[] {
  const indicesOf = Map.groupBy(dates.keys(), (index) => days[index]);
  const changed = Map.groupBy(lock.dayChanges, ({ key }) => key);
  const weekdays = dates.map(weekdayOf);
  const known = new Map<string, Recurrence[]>();
  // Most lessons of a day have the same dates.
  return (series) =>
    changed.has(series.key) ? recurrencesOf(series) : known.getOrInsertComputed(
      `${series.day} ${series.from} ${series.until} ${series.pauses}`,
      () => recurrencesOf(series),
    );

  function recurrencesOf(series: Series): Recurrence[] {
    const { key, day, until = lock.term.end } = series;
    const skipped = new Set(changed.get(key)?.map(({ date }) => date));
    const indices =
      indicesOf.get(day)?.filter((index) =>
        runsOn(series, dates[index]) && !skipped.has(dates[index])
      ) ?? [];
    return [...Map.groupBy(indices, (index) => weekdays[index])].map(([weekday, own]) => {
      const { cycle } = lock.cycles.findLast((candidate) =>
        (candidate.from ?? "") <= dates[own[0]]
      ) ?? lock.cycles[0];
      const usual = cycle.kind === "weeks" &&
        cycle.weekdays[(day - 1) % cycle.weekdays.length] === weekday;
      const weeks = usual && own.every((index) => (index - own[0]) % (7 * cycle.weeks) === 0)
        ? cycle.weeks
        : 1;
      const end = !usual || cycle.counting === "terms"
        ? dates[own[own.length - 1]]
        : earlier(until, lock.term.end);
      const except: string[] = [];
      for (let index = own[0]; dates[index] <= end; index += 7 * weeks) {
        if (!own.includes(index)) except.push(dates[index]);
      }
      return {
        first: dates[own[0]],
        interval: weeks,
        until: end,
        except,
        oddWeekday: usual ? undefined : weekday,
      };
    });
  }
}
