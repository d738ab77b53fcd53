/** Compares the file with a revision that is planned for a later date. */
import { boundariesOf, isWithin } from "../../school/date-sets.ts";
import { addDays } from "../../school/dates.ts";
import type { School } from "../../school/school.ts";
import type { Stretch } from "../calendar/stretches.ts";
import { type Lock, type Series, seriesOn } from "../lock/lock.ts";
import { datesOf } from "../lock/series-dates.ts";
import { appearance, differences } from "./differences.ts";
import { isValid } from "./faults.ts";
import { publishedTimetable } from "./identity.ts";
import { matchRest, seriesOf } from "./lineage.ts";

export type Revision = Lock["revisions"][number];

/** Whether a build would change a lesson on some date from `from` to `to`. */
export function differsBetween(
  from: string,
  to: string,
  school: School,
  lock: Lock,
  stretches: readonly Stretch[],
): boolean {
  const boundaries = new Set(lock.lessons.flatMap((series) => boundariesOf(datesOf(series))));
  return stretches.some((stretch) =>
    [...new Set([from, stretch.from, ...boundaries])]
      .filter((date) => isWithin(date, { from, to }) && isWithin(date, stretch))
      .some((date) => {
        const published = seriesOn(lock, date);
        const matches = matchRest(school, stretch.lessons, published);
        const timetable = publishedTimetable(school, matches);
        return matches.size < published.length ||
          timetable.some((own) =>
            appearance(seriesOf(stretch.week, own)) !== appearance(matches.get(own.lesson))
          ) || !isValid({ stretch, timetable });
      })
  );
}

/** Whether `next` does any of what the plan in `lock` was to do. If not, the plan has left the file. */
export function keepsPlan({ from, faults }: Revision, lock: Lock, next: Lock): boolean {
  if (lock.cycles.some((cycle) => cycle.from === from)) return true;
  const [running, planned] = [addDays(from, -1), from].map((date) => seriesOn(lock, date));
  const now = seriesOn(next, from);
  const contentOf = ({ subject, teachers, students, length, url }: Series) =>
    JSON.stringify([subject, teachers, students, length, url]);
  const [was, ...others] = [running, planned, now].map((list) => Map.groupBy(list, contentOf));
  const keepsContent = [...was.keys(), ...others[0].keys()].some((content) => {
    const [byPlan, byNow] = others.map((own) =>
      (own.get(content)?.length ?? 0) - (was.get(content)?.length ?? 0)
    );
    return byPlan * byNow > 0;
  });
  const nowByKey = new Map(now.map((series) => [series.key, series]));
  const moved = differences(running, planned).flatMap(({ before, after }) => after && before || []);
  const moving = moved.filter((own) => appearance(nowByKey.get(own.key)) !== appearance(own));
  // Where no rule forced the plan's moves, an urgent edit can repeat a few of them by chance.
  return keepsContent || moving.length > (faults ? 0 : moved.length / 2);
}
