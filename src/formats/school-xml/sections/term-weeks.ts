import type { Problems } from "../../../diagnostics/problems.ts";
import { parseDate } from "../../../school/dates.ts";
import { byText, range } from "../../../school/lists.ts";
import type { CycleTurns } from "../../../school/week.ts";
import { counted } from "../../../school/words.ts";
import type { XmlElement } from "../../xml/element.ts";

/** For `<cycle counting="terms">`: each week's name, and the date on which it takes over. */
export function readTermWeeks(
  root: XmlElement,
  cycle: XmlElement,
  weeks: number,
  problems: Problems,
): { names: string[]; turns: CycleTurns } {
  const numbers = range(1, weeks).map(String);
  if (weeks === 1 || cycle.has("first") || cycle.child("reset")) {
    problems.error(
      cycle.sourceOf("counting"),
      'With counting="terms", each of several weeks lasts for one <term> of the calendar.',
      "Give the number of terms in weeks, and remove first and every <reset>.",
    );
  }
  const terms = root.entries("calendar", "term")
    .map((term) => ({ term, date: parseDate(term.get("from") ?? "") ?? "" }))
    .sort(byText(({ date }) => date));
  if (terms.length === 0) {
    const appended = (earlier: string | undefined, text: string) =>
      `${earlier ?? ""} ${text}`.trim();
    cycle.assumption = {
      message: appended(
        cycle.assumption?.message,
        `The ${weeks} terms have no dates, so each is taken to last for an equal share of the year.`,
      ),
      hint: appended(
        cycle.assumption?.hint,
        `Put ${weeks} <term>s into the <calendar>. A FET file gets one through <source>.`,
      ),
    };
    return { names: numbers, turns: {} };
  }
  const starts = new Set(terms.map(({ date }) => date));
  if (terms.length !== weeks || starts.size < weeks) {
    problems.error(
      terms[0].term.source,
      `The cycle has a week for each of ${weeks} terms, but the calendar has ${
        terms.length === weeks ? "terms that start together" : counted(terms.length, "term")
      }.`,
      `Give it ${weeks} <term>s, each with a different date in from.`,
    );
  }
  return {
    names: terms.map(({ term }, index) => term.get("name") || numbers[index]),
    turns: { resets: terms.map(({ date }, index) => ({ date, turn: index + 1 })).slice(1) },
  };
}
