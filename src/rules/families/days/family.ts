/** `<days>`: on how many days of a week a person has lessons. */
import { LAST_HOUR, type Week } from "../../../school/week.ts";
import { counted, weekWord } from "../../../school/words.ts";
import type { Family } from "../../define/family.ts";
import { forEachGiven, type Limit, refuseTogether, requireParts } from "../../define/reading.ts";
import { dayWord, forPeopleInScope, scopeWords } from "../../define/scope.ts";
import { atMost } from "../../define/words.ts";
import * as fast from "./fast.ts";
import * as plain from "./plain.ts";
import type { Days, MostDays, MostDaysInRow } from "./rule.ts";

export const days: Family<Days> = {
  read: {
    days: forPeopleInScope((element) => {
      const split = element.flag("split");
      if (split) requireParts(element, "split");
      if (split && (element.has("least") || element.has("per"))) {
        refuseTogether(element, '"split" cannot go with "least" or "per".');
      }
      return forEachGiven<Limit<Days>>(element, {
        least: (least) => ({ kind: "leastDays", least }),
        most: (most) => ({ kind: "mostDays", most, split }),
        mostInRow: (most) => ({ kind: "mostDaysInRow", most, split }),
      });
    }),
  },
  kinds: {
    mostDays: {
      label: "Most days a week",
      words: (rule, week) => `${onAtMost(rule, week)} a ${weekWord(week)}`,
      plain: plain.mostDays,
      fast: fast.mostDays,
      byHours: () => true,
      bounds({ most, scope }) {
        const hours = scope ? scope.hours : { from: 0, to: LAST_HOUR };
        return { mostDays: hours && { most, ...hours } };
      },
    },
    mostDaysInRow: {
      label: "Most days in a row",
      words: (rule, week) => `${onAtMost(rule, week)} in a row`,
      plain: plain.mostDaysInRow,
      fast: fast.mostDaysInRow,
      byHours: () => true,
    },
    leastDays: {
      label: "Least days a week",
      words(rule, week) {
        const days = counted(rule.least, dayWord(rule));
        return `have lessons${scopeWords(rule, week)} on at least ${days} a ${weekWord(week)}`;
      },
      plain: plain.leastDays,
      fast: fast.leastDays,
      byHours: () => true,
      bounds: ({ least }) => ({ leastDays: least }),
      mendable: true,
    },
  },
};

function onAtMost(rule: MostDays | MostDaysInRow, week: Week): string {
  const which = `${rule.split ? " in several parts of the day" : ""}${scopeWords(rule, week)}`;
  return `have lessons${which} on ${atMost(rule.most, plain.nounOf(rule))}`;
}
