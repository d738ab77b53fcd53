import { addDays } from "../../school/dates.ts";
import { byText } from "../../school/lists.ts";
import type { School } from "../../school/school.ts";
import type { Lock } from "../lock/lock.ts";

/**
 * The file's holidays, plus the days before `firstOpen` of those that were deleted from it. A deleted
 * holiday that overlaps one in the file counts as edited, and is not kept.
 */
export function updateHolidays(
  earlier: Lock["holidays"],
  school: School,
  today: string,
  isPublished: boolean,
  firstOpen: string,
): Lock["holidays"] {
  const stated = (school.calendar?.holidays ?? []).map(({ from, to, name }) => {
    const known = earlier.find((own) => own.from === from && own.to === to);
    return { from, to, name, made: known || !isPublished ? known?.made : today };
  });
  const past = earlier.filter(({ from, to, past }) =>
    (past || from < firstOpen) && !stated.some((own) => own.from <= to && own.to >= from)
  ).map((own) => ({
    ...own,
    to: own.past || own.to < firstOpen ? own.to : addDays(firstOpen, -1),
    past: true as const,
  }));
  return [...past, ...stated].sort(byText(({ from, to, name }) => `${from} ${to} ${name}`));
}
