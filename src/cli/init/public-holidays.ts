/** A country's public holidays, from the package date-holidays. */
import { inputError } from "../../diagnostics/diagnostic.ts";
import type { Format } from "../../formats/school-xml/values.ts";
import { addDays, DAY_MS } from "../../school/dates.ts";
import { range } from "../../school/lists.ts";
import type { Holiday } from "../../school/school.ts";
import { UsageError } from "../command.ts";

/** Deno fetches every package that an import spells out. This one is large, and few runs need it. */
const PACKAGE = "date-holidays";

export const NO_HOLIDAYS = "none";
export const HOLIDAYS_CREDIT =
  "Public holidays are from date-holidays (github.com/commenthol/date-holidays), CC BY-SA 4.0.";

export const place: Format<string> = {
  expected: `a country's code, with a region's if need be, such as CZ or GB-SCT, or ${NO_HOLIDAYS}`,
  read: (text) =>
    /^none$/i.test(text)
      ? NO_HOLIDAYS
      : /^[a-z]{2}(-\w+){0,2}$/i.test(text)
      ? text.toUpperCase().replace(/^UK\b/, "GB")
      : undefined,
};

/** The part of the package that is used. Importing its types would have an install fetch it. */
interface Calendar {
  getCountries(language: string): Record<string, string>;
  getStates(country: string): Record<string, string> | undefined;
  getRegions(country: string, state: string): Record<string, string> | undefined;
  getHolidays(year: number): { date: string; start: Date; end: Date; name: string }[];
}
type Library = new (
  place?: { country: string; state?: string; region?: string },
  options?: { languages: string[]; types: string[] },
) => Calendar;

export class PublicHolidays {
  private constructor(private readonly Library: Library) {}

  static async load(): Promise<PublicHolidays> {
    try {
      return new PublicHolidays((await import(PACKAGE)).default);
    } catch (error) {
      throw inputError(
        `The list of public holidays could not be loaded. ${error}`,
        `It is downloaded at its first use. Connect to the network, or go on with --holidays ${NO_HOLIDAYS}.`,
      );
    }
  }

  /** The names of the regions one level below, by code. The package takes unknown codes in silence. */
  partsOf(code: string): Record<string, string> {
    const calendar = new this.Library();
    const steps = code.split("-");
    const [country, state] = steps;
    const levels = [
      () => calendar.getCountries("en"),
      () => calendar.getStates(country),
      () => calendar.getRegions(country, state),
    ];
    steps.forEach((step, level) => {
      const known = levels[level]() ?? {};
      if (Object.hasOwn(known, step)) return;
      throw new UsageError(
        `No public holidays are known for "${code}".`,
        level === 0
          ? "Give the country's two letters, such as IE for Ireland."
          : `Give ${steps.slice(0, level).join("-")} alone. ${regionsWords(known)}`.trim(),
      );
    });
    return levels[steps.length]?.() ?? {};
  }

  /** Whole days only: a holiday that begins at noon leaves the morning's lessons. */
  between(code: string, start: string, end: string, language: string): Holiday[] {
    this.partsOf(code);
    const [country, state, region] = code.split("-");
    const calendar = new this.Library({ country, state, region }, {
      languages: [language.split("-")[0]],
      types: ["public"],
    });
    // A holiday of several days may begin in the year before.
    return range(parseInt(start) - 1, parseInt(end)).flatMap((year) => calendar.getHolidays(year))
      .flatMap((own) => {
        const from = addDays(own.date.slice(0, 10), own.date.includes(" 00:00:00") ? 0 : 1);
        // A change of the clocks makes a day an hour short or long.
        const days = Math.floor((+own.end - +own.start) / DAY_MS + 1 / 24);
        const to = addDays(from, days - 1);
        return days > 0 && to >= start && from <= end ? [{ from, to, name: own.name }] : [];
      });
  }
}

export function regionsWords(regions: Record<string, string>): string {
  const each = Object.entries(regions).map(([code, name]) => `${code} (${name})`);
  return each.length > 0 ? `Its regions are ${each.join(", ")}.` : "";
}
