/** The columns of the tables of free rooms and teachers. */
import { classesOf } from "../../school/classes.ts";
import { lastHourOf, type Series, type Sitting } from "../../year/lock/lock.ts";
import type { Publication } from "../publication.ts";
import type { HourLabels } from "./hour-labels.ts";
import type { Grid } from "./views.ts";

const MOST_NAMED = 4;

export function fallsIn(series: Sitting, { hour, start, end }: Grid["hours"][number]): boolean {
  return start && end
    ? series.start < end && start < series.end
    : series.hour <= hour && hour <= lastHourOf(series);
}

/** A day's hours once for each set of bells that a class follows, or another group with lessons. */
export function schedulesOn(
  day: number,
  all: readonly Series[],
  labels: HourLabels,
  { school, directory, language }: Publication,
): { hours: Grid["hours"]; whose?: string }[] {
  const lessons = all.filter((series) => series.day === day);
  if (!school.week.bells?.some(({ groups }) => groups)) {
    return [{ hours: labels.of(lessons, [day]) }];
  }

  const classes = new Set(classesOf(school).map(({ id }) => id));
  const groups = classes.union(new Set(lessons.flatMap(({ students }) => students)));
  const bySchedule = Map.groupBy(groups, (id) => labels.scheduleOf(day, [id]));
  if (bySchedule.size === 0) return [{ hours: labels.of(lessons, [day]) }];
  return [...bySchedule].map(([schedule, ids]) => {
    const own = lessons.filter(({ students }) => labels.scheduleOf(day, students) === schedule);
    const named = ids.some((id) => classes.has(id)) ? ids.filter((id) => classes.has(id)) : ids;
    const names = language.byName(named.map((id) => directory.get("group", id)))
      .map(({ name }, index) => index < MOST_NAMED ? name : "…").slice(0, MOST_NAMED + 1);
    return {
      hours: labels.of(own, [day], [ids[0]]),
      whose: bySchedule.size > 1 ? language.say("bellsOf", language.list(names)) : undefined,
    };
  });
}
