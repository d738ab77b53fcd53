/** `<span>`: how long a person's day lasts. */
import { counted } from "../../../school/words.ts";
import type { Family } from "../../define/family.ts";
import { dayWord, forPeopleInScope, scopeWords } from "../../define/scope.ts";
import { atMost } from "../../define/words.ts";
import * as fast from "./fast.ts";
import * as plain from "./plain.ts";
import type { MostSpan } from "./rule.ts";

export const span: Family<MostSpan> = {
  read: {
    span: forPeopleInScope((element) => [{
      kind: "mostSpan",
      most: element.number("most") ?? 0,
      longerDays: element.number("longerDays") ?? 0,
    }]),
  },
  kinds: {
    mostSpan: {
      label: "Span of the day",
      words: (rule, week) =>
        `have ${dayWord(rule)}s that span ${atMost(rule.most, "hour")}${scopeWords(rule, week)}${
          rule.longerDays ? `, or one more on ${counted(rule.longerDays, dayWord(rule))}` : ""
        }`,
      plain: plain.mostSpan,
      fast: fast.mostSpan,
      byHours: () => true,
      bounds: ({ most, longerDays }) => ({ mostSpan: most + Math.sign(longerDays) }),
    },
  },
};
