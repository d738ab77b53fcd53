/** `<parallel>` and `<sequence>`: tie whole items to each other, however they are split. */
import { byItem } from "../../../school/lessons.ts";
import type { Family } from "../../define/family.ts";
import { rangeOf } from "../../define/reading.ts";
import { rangeWords } from "../../define/words.ts";
import * as fast from "./fast.ts";
import * as plain from "./plain.ts";
import type { Parallel, Sequence } from "./rule.ts";

export const items: Family<Parallel | Sequence> = {
  read: {
    parallel: (element) => element.lessonSets().map((lessons) => ({ kind: "parallel", lessons })),
    sequence(element) {
      const range = rangeOf(element);
      return element.lessonSets().map(byItem).flatMap((own) => {
        if (own.length < 2) {
          element.error("<sequence> needs two items or more.", "List them in their order.", "item");
        }
        return own.slice(1).map((later, index) => ({
          kind: "sequence",
          lessons: [...own[index], ...later],
          first: own[index][0].item,
          ...range,
        }));
      });
    },
  },
  kinds: {
    parallel: {
      label: "Items in the same hours",
      words: () => "run in the same hours",
      plain: plain.parallel,
      fast: fast.parallel,
      easierHard: true,
      mendable: true,
    },
    sequence: {
      label: "Items in order",
      words: (rule) =>
        `come one after the other${
          rule.least > 0 || rule.most < Infinity ? `, with ${rangeWords(rule, "hour")} between` : ""
        }`,
      plain: plain.sequence,
      fast: fast.sequence,
      mendable: true,
    },
  },
};
