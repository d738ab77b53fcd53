/** Explains a failed search by the people, rooms and rules of the lessons that it retried most. */
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { hardRules } from "../rules/built-in-rules.ts";
import { describeRule } from "../rules/describe.ts";
import { collisionsOf } from "../school/collision.ts";
import { byItem, possibleTeachers } from "../school/lessons.ts";
import { sum } from "../school/lists.ts";
import { isPersonRule, type Rule } from "../school/rule.ts";
import type { Lesson, Named, School } from "../school/school.ts";
import { counted, lessonName } from "../school/words.ts";
import type { SolveResult, Struggle } from "../solver/options.ts";

const MOST_NAMED = 5;

/** The share of the search's attempts that went on a rule's lessons, lowered if it has many. */
export function ruleBlame(school: School, struggles: readonly Struggle[]): (rule: Rule) => number {
  const collisions = collisionsOf(school);
  return (rule) => {
    const concerns = (lesson: Lesson) =>
      isPersonRule(rule)
        ? possibleTeachers(lesson.item).some((teacher) => rule.teachers.includes(teacher)) ||
          collisions.between(lesson.item.groups, rule.groups)
        : rule.lessons.includes(lesson);
    const share = sum(struggles.filter(({ lesson }) => concerns(lesson)).map(({ share }) => share));
    return share && share / Math.log2(2 + school.lessons.filter(concerns).length);
  };
}

/** Its people, and its rooms if it has few to choose from. */
export function partiesOf({ item }: Lesson): Named[] {
  return [
    ...possibleTeachers(item),
    ...item.groups,
    ...item.listsRooms && item.rooms.length <= 3 ? item.rooms : [],
  ];
}

export function failedSearch(
  school: School,
  { timetable, unplaced, struggles, stoppedBy, seconds }: SolveResult,
): Diagnostic[] {
  const shares = new Map<Named, number>();
  for (const { lesson, share } of struggles) {
    for (const party of partiesOf(lesson)) shares.set(party, (shares.get(party) ?? 0) + share);
  }
  const blame = ruleBlame(school, struggles);
  const rules = hardRules(school).map((rule) => ({ rule, blame: blame(rule) })).filter((
    { blame },
  ) => blame > 0).sort((a, b) => b.blame - a.blame);
  const ended = {
    work: "The search gave up",
    timeLimit: "The time limit ended the search",
    signal: "The search was interrupted",
  }[stoppedBy];
  const items = byItem(unplaced);
  return [
    ...items.slice(0, 2 * MOST_NAMED).map((lessons): Diagnostic => ({
      severity: "error",
      message: `No place was found for ${counted(lessons.length, "lesson")} of ${
        lessonName(lessons[0])
      }.`,
      source: lessons[0].item.source,
    })),
    {
      severity: "error",
      message: `${ended} after ${seconds.toFixed(1)} s, with ${
        counted(unplaced.length, "lesson")
      } of ${
        timetable.length + unplaced.length
      } left over. This is no proof that there is no timetable.`,
      hint:
        "Try a longer --time-limit or another --seed. `chalkgrid explain` looks for a few rules whose removal gives a timetable.",
      related: [
        ...[...shares].filter(([, share]) => share >= 0.005).sort((a, b) => b[1] - a[1]).slice(
          0,
          MOST_NAMED,
        ).map(([party, share]) => (
          {
            message: `${
              Math.round(100 * share)
            }% of the attempts went on lessons of ${party.name}.`,
            source: party.source,
          }
        )),
        ...rules.slice(0, MOST_NAMED).map(({ rule }) => ({
          message: `In the way: ${describeRule(rule, school)}`,
          source: rule.source,
        })),
      ],
    },
  ];
}
