/** `<hours>`: how many hours of lessons a person has in a day. */
import { counted } from "../../../school/words.ts";
import type { Family } from "../../define/family.ts";
import { forEachGiven, type Limit } from "../../define/reading.ts";
import { dayWord, forPeopleInScope, partAndScopeWords, scopeWords } from "../../define/scope.ts";
import { atMost } from "../../define/words.ts";
import * as fast from "./fast.ts";
import * as plain from "./plain.ts";
import type { HoursLimit } from "./rule.ts";

export const hours: Family<HoursLimit> = {
  read: {
    hours: forPeopleInScope((element) => {
      const tag = element.has("tag") ? element.tag("tag") : undefined;
      const allowFreeDays = element.flag("freeDays") ?? true;
      return forEachGiven<Limit<HoursLimit>>(element, {
        least: (least) => ({ kind: "leastHours", least, allowFreeDays, tag }),
        most: (most) => ({ kind: "mostHours", most, tag }),
        mostInRow: (most) => ({ kind: "mostInRow", most, tag }),
      });
    }),
  },
  kinds: {
    mostHours: {
      label: "Most hours a day",
      words: (rule, week) =>
        `have ${atMostHours(rule.most, rule.tag)} a ${dayWord(rule)}${scopeWords(rule, week)}`,
      plain: plain.mostHours,
      fast: fast.mostHours,
      byHours: ({ tag }) => tag === undefined,
      bounds: ({ most, tag }) => ({ mostHours: most, tag }),
    },
    leastHours: {
      label: "Least hours a day",
      words: (rule, week) =>
        `have at least ${counted(rule.least, "hour")}${ofTag(rule.tag)} on each ${dayWord(rule)}${
          rule.allowFreeDays ? ` with ${rule.tag ? "any" : "lessons"}` : ""
        }${scopeWords(rule, week)}`,
      plain: plain.leastHours,
      fast: fast.leastHours,
      byHours: ({ tag }) => tag === undefined,
      bounds: ({ least, allowFreeDays, tag }) => ({
        tag,
        leastHours: least,
        leastHoursAlways: allowFreeDays ? 0 : least,
      }),
      mendable: true,
    },
    mostInRow: {
      label: "Most hours in a row",
      words: (rule, week) =>
        `have ${atMostHours(rule.most, rule.tag)} in a row${partAndScopeWords(rule, week)}`,
      plain: plain.mostInRow,
      fast: fast.mostInRow,
      byHours: ({ tag }) => tag === undefined,
      bounds: ({ most, tag }) => ({ mostInRow: most, tag }),
    },
    evenDays: {
      label: "Uneven days",
      words: () => "have days of even length",
      plain: plain.evenDays,
      fast: fast.evenDays,
      byHours: () => true,
    },
  },
};

function atMostHours(most: number, tag: string | undefined): string {
  return `${atMost(most, "hour")}${ofTag(tag)}`;
}

function ofTag(tag: string | undefined): string {
  return tag ? ` of "${tag}"` : "";
}
