/** The forms that the plain count of a limit on a person's days can take. */
import { sum } from "../../school/lists.ts";
import type { Placement } from "../../school/timetable.ts";
import { daysPerLimit } from "../../school/week.ts";
import { weekName, weekWord } from "../../school/words.ts";
import type { PersonDay, PersonWeek } from "./people.ts";
import type { Finding, View } from "./view.ts";

type Days = readonly PersonDay[];

export type PlainLimitCount<R> = (rule: R, person: PersonWeek, view: View) => Finding[];

/** A count of faults, and the words for what gives it, which follow "… has". */
export type Measure = readonly [faults: number, has: () => string];

/** The measure of a day to which a limit does not apply. */
export const EXEMPT: Measure = [0, () => ""];

export function eachDay(
  person: PersonWeek,
  view: View,
  measure: (day: PersonDay) => Measure,
): Finding[] {
  const when = ([{ day, part }]: Days) => `on ${view.day(day)}${part ? ` (${part})` : ""}`;
  const findings: Finding[] = [];
  for (const day of person.days) {
    const measured = measure(day);
    if (measured[0] !== 0) findings.push(findingOf(person, [day], measured, when));
  }
  return findings;
}

export function eachWeek(
  person: PersonWeek,
  view: View,
  measure: (days: Days) => Measure,
): Finding[] {
  const { week } = view.school;
  const weeks = Map.groupBy(person.days, ({ day }) => Math.ceil(day / daysPerLimit(week)));
  const nameOf = (day: number) =>
    week.limitsSpanCycle ? `the ${weekWord(week)}` : weekName(week, day);
  return [...weeks.values()].map((days) =>
    findingOf(person, days, measure(days), ([{ day }]) => `in ${nameOf(day)}`)
  );
}

export function wholeCycle(person: PersonWeek, measure: Measure): Finding[] {
  return [findingOf(person, person.days, measure, () => "")];
}

/** The day's lessons that have the tag; given none, all of them. */
export function withTag({ placements }: PersonDay, tag: string | undefined): Placement[] {
  return placements.filter(({ lesson }) => tag === undefined || lesson.item.tags.includes(tag));
}

/** The sum of the days' faults, where up to `forgivenDays` days are forgiven one each. */
export function forgiving(faults: readonly number[], forgivenDays: number): number {
  return sum(faults) - Math.min(forgivenDays, faults.filter(Boolean).length);
}

function findingOf(
  person: PersonWeek,
  days: Days,
  [faults, has]: Measure,
  when: (days: Days) => string,
): Finding {
  return {
    faults,
    share: person.share,
    placements: faults === 0 ? [] : placementsIn(days),
    detail: () => `${person.name} has ${has()} ${when(days)}`.trimEnd(),
  };
}

/** A lesson can lie in two parts of a day. */
function placementsIn(days: Days): readonly Placement[] {
  return days.length === 1
    ? days[0].placements
    : [...new Set(days.flatMap(({ placements }) => placements))];
}
