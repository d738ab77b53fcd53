/** GPU002 says when a lesson is held by its dates and its lesson group, which the school names. */
import { plain } from "../../../diagnostics/suggest.ts";
import type { DateRange } from "../../../school/date-sets.ts";
import { daysBetween, parseDate } from "../../../school/dates.ts";
import { LIMITS } from "../../../school/limits.ts";
import { listed } from "../../../school/words.ts";
import type { Remarks } from "../../builder/remarks.ts";
import type { XmlElement } from "../../xml/element.ts";
import type { Timing } from "../lines.ts";
import { EVERY_WEEK, type WeekCycle, withGivenCycle } from "../school-year.ts";
import type { Row } from "./files.ts";

const WORD_FOR_WEEK = /wochen?|weeks?|semaine|semana|wo|^w(?=.$)|(?<=^.)w$/g;
const ODD = /^(u|ug|ung|unger|ungerade|odd|impair|impar|oneven|lichy|s?dispari)$/;
const EVEN = /^(g|ger|gerade|even|pair|par|sudy|pari)$/;

/** The week that a name such as "A", "B-Woche" or "UW" stands for. */
function weekIn(name: string): { week: number; isIso: boolean } | undefined {
  const word = plain(name).replace(/[^\p{L}\p{N}]/gu, "").replace(WORD_FOR_WEEK, "");
  if (/^[a-d]$/.test(word)) return { week: word.charCodeAt(0) - 96, isIso: false };
  return ODD.test(word) || EVEN.test(word)
    ? { week: ODD.test(word) ? 1 : 2, isIso: true }
    : undefined;
}

export class LessonGroups {
  readonly cycle: WeekCycle;
  /** From the first date of any lesson to the last. */
  readonly dates?: DateRange;
  readonly #timings = new Map<string, Timing>();

  constructor(lessons: readonly Row[], remarks: Remarks, additions: XmlElement | undefined) {
    const [from] = lessons.flatMap((row) => row.date(15) ?? []).sort();
    const to = lessons.flatMap((row) => row.date(16) ?? []).sort().at(-1);
    if (from && to && from <= to && daysBetween(from, to) <= LIMITS.termDays) {
      this.dates = { from, to };
    }
    const unknown: Row[] = [];
    let own = EVERY_WEEK;
    for (const [name, [row]] of Map.groupBy(lessons, (row) => row.text(12))) {
      if (!name) continue;
      const isNamed = (entry: XmlElement) => [entry.get("id"), entry.get("name")].includes(name);
      const term = additions?.entries("calendar", "term").find(isNamed);
      const given = additions?.entries("cycle", "week").find(isNamed)?.number("number");
      const named = given ? { week: given, isIso: false } : weekIn(name);
      if (term) {
        const [first, last] = ["from", "to"].map((end) => parseDate(term.get(end) ?? ""));
        this.#timings.set(name, { attributes: { term: term.get("id") }, first, last });
      } else if (named) {
        this.#timings.set(name, { weeks: [named.week], attributes: {} });
        const counting = named.isIso ? "iso" : own.counting;
        own = { ...own, weeks: Math.max(2, own.weeks, named.week), counting };
      } else unknown.push(row);
    }
    this.cycle = withGivenCycle(own.weeks > 2 ? { ...own, counting: "calendar" } : own, additions);
    if (unknown.length === 0) return;
    remarks.warn(
      unknown[0].origin,
      "The export does not say when these lesson groups are held, so they are published for " +
        `every week: ${listed(unknown.map((row) => row.text(12)))}.`,
      "In school.xml, give that name to a <week> of the <cycle> or a <term> of the <calendar>.",
    );
  }

  timingOf(lesson: Row | undefined): Timing {
    const group = this.#timings.get(lesson?.text(12) ?? "");
    const [first, last] = [lesson?.date(15), lesson?.date(16)];
    const from = first === this.dates?.from ? undefined : first;
    const to = last === this.dates?.to ? undefined : last;
    return {
      weeks: group?.weeks,
      attributes: { ...group?.attributes, from, to },
      first: from ?? group?.first,
      last: to ?? group?.last,
    };
  }
}
