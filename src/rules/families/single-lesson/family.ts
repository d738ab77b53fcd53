/** Spares a teacher the journey to school for one lesson. It is built in, and never hard. */
import type { Family } from "../../define/family.ts";
import * as fast from "./fast.ts";
import * as plain from "./plain.ts";
import type { SingleLesson } from "./rule.ts";

export const singleLesson: Family<SingleLesson> = {
  read: {},
  kinds: {
    singleLesson: {
      label: "Single-lesson days",
      words: () => "not come in for one lesson",
      plain: plain.singleLesson,
      fast: fast.singleLesson,
      byHours: () => true,
    },
  },
};
