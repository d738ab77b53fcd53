/** `<busy>`: limits on a person's lessons in any sets of hours. */
import { listed } from "../../../school/words.ts";
import type { Family } from "../../define/family.ts";
import { forPeople, rangeOf, requireAny, setsOrDays } from "../../define/reading.ts";
import { slotsName } from "../../define/slot-words.ts";
import { rangeWords } from "../../define/words.ts";
import * as fast from "./fast.ts";
import * as plain from "./plain.ts";
import type { Busy } from "./rule.ts";

export const busy: Family<Busy> = {
  read: {
    busy: forPeople((element) => {
      requireAny(element, "least", "most");
      const count = element.get("count");
      return [{
        kind: "busy",
        count: count === "sets" || count === "gaps" ? count : "hours",
        sets: setsOrDays(element),
        isDaily: !element.hasChild("set"),
        ...rangeOf(element),
      }];
    }),
  },
  kinds: {
    busy: {
      label: "Lessons in sets of hours",
      words(rule, week) {
        const { count, sets, isDaily } = rule;
        const where = listed(sets.map((set) => slotsName(set, week)));
        if (count === "gaps") return `have ${rangeWords(rule, "gap")}${isDaily ? "" : ` ${where}`}`;
        if (count === "sets") {
          return isDaily
            ? `have lessons on ${rangeWords(rule, "day")}`
            : `have lessons in ${rangeWords(rule, "set")} of these hours: ${where}`;
        }
        const each = isDaily ? "a day" : sets.length > 1 ? `in each of these: ${where}` : where;
        return `have ${rangeWords(rule, "hour")} ${each}${rule.least > 1 ? ", or else none" : ""}`;
      },
      plain: plain.busy,
      fast: fast.busy,
      byHours: () => true,
      mendable: true,
      implies({ count, isDaily, least, most }) {
        if (!isDaily || count === "sets") return undefined;
        if (count === "hours") {
          return least > 1 ? { leastHours: least, mostHours: most } : undefined;
        }
        return most < Infinity ? { gapsPerDay: most, gapsPerWeek: most } : undefined;
      },
    },
  },
};
