import { count, type Hours, over, span } from "../../fast/bits.ts";
import { type DayCount, forgiving, inScope } from "../../fast/counting.ts";
import type { LimitPlan, Planning, Subject } from "../../fast/plan.ts";
import type { MostGaps } from "./rule.ts";

export function mostGaps(rule: MostGaps, planning: Planning, subject: Subject): LimitPlan {
  const { most, per, longerDays = 0 } = rule;
  const beyond = (limit: number): DayCount => (open) => (busy, day) =>
    over(gapsIn(busy, open[day]), limit);
  // Where none is allowed, a week's faults are the sum of its days'.
  if (per === "day" || most === 0) {
    return forgiving(longerDays, rule, planning, subject, beyond(most));
  }
  return { summed: inScope(rule, planning, subject, beyond(0)), least: 0, most, per: "week" };
}

function gapsIn(busy: Hours, open: Hours): number {
  return count(span(busy) & open & ~busy);
}
