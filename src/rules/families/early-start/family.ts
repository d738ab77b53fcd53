/** `<earlyStart>`: a person's day begins in its first open hour. */
import { counted } from "../../../school/words.ts";
import type { Family } from "../../define/family.ts";
import { dayWord, forPeopleInScope, partAndScopeWords } from "../../define/scope.ts";
import * as fast from "./fast.ts";
import * as plain from "./plain.ts";
import type { EarlyStart } from "./rule.ts";

export const earlyStart: Family<EarlyStart> = {
  read: {
    earlyStart: forPeopleInScope((element) => [
      { kind: "earlyStart", laterDays: element.number("laterDays") ?? 0 },
    ]),
  },
  kinds: {
    earlyStart: {
      label: "Early starts",
      words: (rule, week) =>
        `start in the first hour${partAndScopeWords(rule, week)}${
          rule.laterDays ? `, or the second on ${counted(rule.laterDays, dayWord(rule))}` : ""
        }`,
      plain: plain.earlyStart,
      fast: fast.earlyStart,
      byHours: () => true,
      bounds: ({ laterDays }) => ({ laterDays }),
      mendable: true,
    },
  },
};
