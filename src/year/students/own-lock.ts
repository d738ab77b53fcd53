import { BEGINNING, FOREVER, intersection } from "../../school/date-sets.ts";
import { byText } from "../../school/lists.ts";
import { candidateFinder } from "../lock/audience.ts";
import type { Lock, Sitting } from "../lock/lock.ts";
import { datesOf, runOf } from "../lock/series-dates.ts";
import type { GroupSpan } from "./memberships.ts";

/** Narrows the lock to one student's lessons. A change of their groups becomes a revision. */
export function lockNarrower(lock: Lock): (spans: readonly GroupSpan[]) => Lock {
  const lessonsOf = candidateFinder(lock.lessons, (series) => [series]);
  const dayChangesOf = candidateFinder(
    lock.dayChanges,
    ({ before, after }) => [before, after],
  );
  return (spans) => ({
    ...lock,
    lessons: lessonsOf(spans.map(({ shows }) => shows)).flatMap((series) =>
      spans.flatMap((span, index) => {
        if (!span.shows(series) || spans[index - 1]?.shows(series)) return [];
        const last = spans.find((_, at) => at >= index && !spans[at + 1]?.shows(series));
        if (!span.from && !last?.until) return series;
        const dates = intersection(datesOf(series), [{
          from: span.from ?? BEGINNING,
          to: last?.until ?? FOREVER,
        }]);
        return dates.length > 0 ? { ...series, ...runOf(dates) } : [];
      })
    ),
    dayChanges: dayChangesOf(spans.map(({ shows }) => shows)).filter(({ date, before, after }) =>
      (before && attends(spans, before, date)) || (after && attends(spans, after, after.date))
    ),
    revisions: [
      ...lock.revisions,
      ...spans.flatMap(({ from }) =>
        from && !lock.revisions.some((own) => own.from === from) ? { from, made: "" } : []
      ),
    ].sort(byText(({ from }) => from)),
  });
}

function attends(spans: readonly GroupSpan[], lesson: Sitting, date: string): boolean {
  return spans.some(({ from = date, until = date, shows }) =>
    from <= date && date <= until && shows(lesson)
  );
}
