/** The dates that have the timetable of another day, by a `<follow>`. */
import type { Problems } from "../../diagnostics/problems.ts";
import type { DayChange, LineOf } from "../../school/day-change.ts";
import { byText } from "../../school/lists.ts";
import type { School } from "../../school/school.ts";
import { daysPerWeek } from "../../school/week.ts";
import { SchoolDays } from "../calendar/school-days.ts";
import type { Lock } from "../lock/lock.ts";

export function followsOf(
  lock: Lock,
  school: School,
  stated: readonly DayChange[],
  today: string,
  problems: Problems,
): Lock["follows"] {
  const usual = new SchoolDays({ ...lock, follows: [] });
  const follows = new Map<string, Lock["follows"][number]>();
  for (const change of stated.filter((own) => own.kind === "follow")) {
    const { date, source } = change;
    if (follows.has(date)) {
      problems.error(source, `${date} already follows another day.`, "Keep one <follow> for it.");
    }
    follows.set(date, { date, day: dayFollowed(change, school, usual) });
  }
  const past = lock.follows.filter(({ date, past }) =>
    (past || date < today) && !follows.has(date)
  );
  return [...past.map((own) => ({ ...own, past: true as const })), ...follows.values()].sort(
    byText(({ date }) => date),
  );
}

function dayFollowed(
  { date, day, week }: LineOf<"follow">,
  school: School,
  usual: SchoolDays,
): number {
  const perWeek = daysPerWeek(school.week);
  const runningDay = usual.days.slice(0, usual.indexOf(date) + 1).findLast(Boolean) ?? 1;
  return ((week ?? Math.ceil(Math.min(runningDay, school.week.days) / perWeek)) - 1) * perWeek +
    day;
}
