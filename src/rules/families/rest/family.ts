/** `<rest>`: the hours between the end of a person's day and the start of the next. */
import { counted } from "../../../school/words.ts";
import type { Family } from "../../define/family.ts";
import { forPeople, type Limit, refuseTogether, unitOf } from "../../define/reading.ts";
import * as fast from "./fast.ts";
import * as plain from "./plain.ts";
import type { LeastRest, RestBetweenParts } from "./rule.ts";

export const rest: Family<LeastRest | RestBetweenParts> = {
  read: {
    rest: forPeople((element): Limit<LeastRest | RestBetweenParts>[] => {
      const least = element.number("least") ?? 0;
      const circular = element.flag("circular") ?? false;
      if (unitOf(element) === "day") return [{ kind: "leastRest", least, circular }];
      if (circular) refuseTogether(element, '"circular" joins weeks, so it cannot go with "per".');
      return [{ kind: "restBetweenParts", least }];
    }),
  },
  kinds: {
    leastRest: {
      label: "Rest between days",
      words: ({ least }) => `have at least ${counted(least, "hour")} of rest between days`,
      plain: plain.leastRest,
      fast: fast.leastRest,
      byHours: () => true,
    },
    restBetweenParts: {
      label: "Rest between parts of the day",
      words: ({ least }) => `have at least ${counted(least, "hour")} of rest between day parts`,
      plain: plain.restBetweenParts,
      fast: fast.restBetweenParts,
      byHours: () => true,
    },
  },
};
