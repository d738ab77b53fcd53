/** `<gaps>`: free hours between a person's lessons. */
import { counted, weekWord } from "../../../school/words.ts";
import type { Family } from "../../define/family.ts";
import { forEachGiven, type Limit } from "../../define/reading.ts";
import { dayWord, forPeopleInScope, partAndScopeWords, scopeWords } from "../../define/scope.ts";
import { atMost } from "../../define/words.ts";
import * as fast from "./fast.ts";
import * as plain from "./plain.ts";
import type { MostGaps } from "./rule.ts";

export const gaps: Family<MostGaps> = {
  read: {
    gaps: forPeopleInScope((element) => {
      if (element.has("longerDays") && !element.has("mostPerDay")) {
        element.error('"longerDays" is an exception to "mostPerDay".', "Add that, or remove this.");
      }
      return forEachGiven<Limit<MostGaps>>(element, {
        mostPerDay: (most) => ({
          kind: "mostGaps",
          most,
          per: "day",
          longerDays: element.number("longerDays"),
        }),
        mostPerWeek: (most) => ({ kind: "mostGaps", most, per: "week" }),
      });
    }),
  },
  kinds: {
    mostGaps: {
      label: "Most gaps",
      words(rule, week) {
        const { most, per, longerDays } = rule;
        const gaps = `have ${atMost(most, "gap")}`;
        if (most === 0 && !longerDays) return `${gaps}${partAndScopeWords(rule, week)}`;
        if (per === "week") return `${gaps} a ${weekWord(week)}${partAndScopeWords(rule, week)}`;
        const exception = longerDays
          ? `, or one more on ${counted(longerDays, dayWord(rule))}`
          : "";
        return `${gaps} a ${dayWord(rule)}${scopeWords(rule, week)}${exception}`;
      },
      plain: plain.mostGaps,
      fast: fast.mostGaps,
      byHours: () => true,
      bounds: ({ most, per, longerDays }) => ({
        gapsPerDay: longerDays ? most + 1 : most,
        fullGapDays: longerDays,
        gapsPerWeek: per === "week" ? most : undefined,
      }),
      mendable: true,
    },
  },
};
