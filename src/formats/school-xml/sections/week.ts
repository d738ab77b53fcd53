import type { Problems } from "../../../diagnostics/problems.ts";
import { type Cycle, MOST_DAYS, type Week } from "../../../school/week.ts";
import type { XmlElement } from "../../xml/element.ts";
import { weekdayOfCode } from "../values.ts";
import { readPeriods } from "./bells.ts";
import { readDayParts } from "./day-parts.ts";
import type { Params } from "./params.ts";
import { readTermWeeks } from "./term-weeks.ts";
import { readTurns } from "./turns.ts";

/** The week without its breaks, which the rules add. */
export function readWeek(root: XmlElement, params: Params, problems: Problems): Week {
  const element = root.child("cycle") ?? root.derive("cycle");
  const weekdays = [...new Set(element.words("weekdays"))].map(weekdayOfCode);
  const perWeek = params.days ?? (weekdays.length || 5);
  const weeks = element.number("weeks") ?? 1;
  const rotating = element.flag("rotating") ?? perWeek > 7;
  const named = (kind: "day" | "week", count: number) =>
    new Map(
      element.all(kind).filter(({ faulty }) => !faulty).map((entry) => {
        const number = entry.number("number") ?? 1;
        if (number > count && !problems.uncounted.has(kind)) {
          problems.error(
            entry.sourceOf("number"),
            `There is no ${kind} ${number}: the cycle has ${count}.`,
          );
        }
        return [number, entry.get("name") ?? ""];
      }),
    );
  if (element.faulty) problems.uncounted.add("day").add("week");
  const reportMisfit = (message: string, hint: string) => {
    if (!problems.uncounted.has("day")) problems.error(element.source, message, hint);
    problems.uncounted.add("day").add("week");
  };
  if (rotating && weeks > 1) {
    reportMisfit(
      "A cycle has either several weeks of at most 7 days, or rotating days.",
      'With weeks, <param name="days"> counts the days of one week.',
    );
  } else if (!rotating && (perWeek > 7 || (weekdays.length > 0 && weekdays.length !== perWeek))) {
    reportMisfit(
      `A week of ${perWeek} days does not fit these weekdays.`,
      'List one weekday for each day, or add rotating="true".',
    );
  }
  const firstDays = (count: number) => Array.from({ length: count }, (_, index) => index % 7 + 1);
  const weekNames = named("week", weeks);
  const turns = readTurns(element, rotating ? "day" : "week", rotating ? perWeek : weeks, problems);
  const counting = element.get("counting");
  const terms = counting === "terms" ? readTermWeeks(root, element, weeks, problems) : undefined;
  const cycle: Cycle = rotating
    ? { kind: "rotation", weekdays: weekdays.length > 0 ? weekdays : firstDays(5), ...turns }
    : {
      kind: "weeks",
      weekdays: weekdays.length === perWeek ? weekdays : firstDays(perWeek),
      weeks,
      weekNames: Array.from(
        { length: weeks },
        (_, index) =>
          weekNames.get(index + 1) ?? terms?.names[index] ?? String.fromCharCode(65 + index),
      ),
      counting: counting === "teaching" || counting === "iso" || counting === "terms"
        ? counting
        : "calendar",
      ...terms?.turns ?? turns,
    };
  const periods = readPeriods(root, params.hours, problems);
  return {
    days: Math.min(MOST_DAYS, rotating ? perWeek : perWeek * weeks),
    dayNames: named("day", perWeek),
    periods,
    parts: readDayParts(root, periods, problems),
    breaks: new Set(),
    cycle,
    limitsSpanCycle: weeks > 1 && element.get("limitsPer") === "cycle",
  };
}
