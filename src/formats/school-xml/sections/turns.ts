import type { Problems } from "../../../diagnostics/problems.ts";
import { parseDate } from "../../../school/dates.ts";
import { byText } from "../../../school/lists.ts";
import type { CycleTurns } from "../../../school/week.ts";
import type { XmlElement } from "../../xml/element.ts";

/** Where a `<cycle>` of `count` weeks or days opens, and where it starts again. */
export function readTurns(
  cycle: XmlElement,
  unit: "week" | "day",
  count: number,
  problems: Problems,
): CycleTurns {
  const turnIn = (element: XmlElement, attribute: string) => {
    const turn = element.number(attribute) ?? 1;
    if (turn > count && !problems.uncounted.has(unit)) {
      problems.error(
        element.sourceOf(attribute),
        `There is no ${unit} ${turn}: the cycle has ${count}.`,
      );
    }
    return turn;
  };
  const elements = cycle.all("reset").filter(({ faulty }) => !faulty);
  if (cycle.get("counting") === "iso" && (unit === "day" || cycle.has("first") || elements[0])) {
    problems.error(
      cycle.sourceOf("counting"),
      'With counting="iso", the number of the calendar week decides alone.',
      `Remove either it or ${unit === "day" ? "the rotation" : "first and every <reset>"}.`,
    );
  }
  const resets = new Map<string, number>();
  for (const element of elements) {
    const date = parseDate(element.get("date") ?? "");
    const other = unit === "week" ? "day" : "week";
    if (!date || resets.has(date)) {
      problems.error(
        element.sourceOf("date"),
        date
          ? `The cycle already starts again on ${date}.`
          : `There is no such date as ${element.get("date")}.`,
      );
    } else if (element.has(other)) {
      problems.error(
        element.sourceOf(other),
        `This cycle counts ${unit}s, not ${other}s.`,
        `Write ${unit}="…".`,
      );
    } else resets.set(date, turnIn(element, unit));
  }
  const first = turnIn(cycle, "first");
  const inOrder = [...resets].map(([date, turn]) => ({ date, turn }))
    .sort(byText(({ date }) => date));
  return { ...first > 1 && { first }, ...resets.size > 0 && { resets: inOrder } };
}
