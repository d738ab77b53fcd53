import { kindOf } from "../rules/list.ts";
import { isLessonRule, type Rule } from "../school/rule.ts";
import type { School } from "../school/school.ts";

/** The school with those of its weighted rules made hard that are easier to keep so, if it has any. */
export function tightened(school: School): School | undefined {
  const isTightened = (rule: Rule) =>
    rule.weight !== "hard" && rule.weight > 0 && isLessonRule(rule) && kindOf(rule).easierHard;
  if (!school.rules.some(isTightened)) return undefined;
  const rules = school.rules.map((rule): Rule =>
    isTightened(rule) ? { ...rule, weight: "hard" } : rule
  );
  return { ...school, rules };
}
