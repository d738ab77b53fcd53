import { over } from "../../fast/bits.ts";
import type { Plan } from "../../fast/plan.ts";
import type { SplitRule } from "./rule.ts";

export function splitFaults(
  { lengths, amount, ofLength }: SplitRule,
  way: readonly number[],
): number {
  let [wrong, numbered] = [0, 0];
  for (const length of way) {
    if (length < lengths.least || length > lengths.most) wrong++;
    if (ofLength === undefined || length === ofLength) numbered++;
  }
  return wrong + over(amount.least, numbered) + over(numbered, amount.most);
}

export function split(rule: SplitRule): Plan[] {
  const { lessons, weight } = rule;
  const faultsOf = (way: readonly number[]) => splitFaults(rule, way);
  const plans: Plan[] = [{ form: "ways", lessons, faults: faultsOf }];
  if (weight === "hard") return plans;
  const way: number[] = [];
  return [...plans, {
    form: "set",
    lessons,
    dependsOnTime: false,
    faults(tasks, { active }) {
      way.length = 0;
      for (let i = 0; i < tasks.length; i++) if (active[tasks[i].id]) way.push(tasks[i].length);
      return faultsOf(way);
    },
  }];
}
