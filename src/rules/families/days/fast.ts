import type { Hours } from "../../fast/bits.ts";
import { busyOn } from "../../fast/counting.ts";
import type { LimitPlan, Planning } from "../../fast/plan.ts";
import type { LeastDays, MostDays, MostDaysInRow } from "./rule.ts";

export function mostDays({ most, scope, split = false }: MostDays, { grid }: Planning): LimitPlan {
  const parts = grid.partsOf(scope);
  const sets = Int32Array.from(parts.flatMap((part) => [...part.entries()].flat()));
  return {
    summed: split
      ? (busy, day) => partsUsed(parts, busy, day) > 1 ? 1 : 0
      : (busy, day) => partsUsed(parts, busy, day),
    least: 0,
    most,
    per: "week",
    sets: split ? undefined : sets,
    freedBy: parts.length === 1 ? parts[0].reduce((all, hours) => all | hours) : 0,
  };
}

export function leastDays({ least, scope }: LeastDays, { grid }: Planning): LimitPlan {
  const parts = grid.partsOf(scope);
  return { summed: (busy, day) => partsUsed(parts, busy, day), least, most: Infinity, per: "week" };
}

export function mostDaysInRow(rule: MostDaysInRow, { grid }: Planning): LimitPlan {
  const { most, split } = rule;
  const parts = grid.partsOf(rule.scope);
  return {
    weekly(from, to, person, board) {
      let faults = 0;
      for (let day = from, run = 0; day < to; day++) {
        const busy = busyOn(day, person, board);
        for (let i = 0; i < (split ? 1 : parts.length); i++) {
          const isUsed = split ? partsUsed(parts, busy, day) > 1 : (busy & parts[i][day]) !== 0;
          run = isUsed ? run + 1 : 0;
          if (run > most) faults++;
        }
      }
      return faults;
    },
  };
}

function partsUsed(parts: readonly Int32Array[], busy: Hours, day: number): number {
  let used = 0;
  for (let i = 0; i < parts.length; i++) if (busy & parts[i][day]) used++;
  return used;
}
