/** The site's words, and its dates and names in one language. */
import english from "../../site/languages/en.json" with { type: "json" };
import { languageCodes, readShipped } from "../platform/assets.ts";
import { addDays } from "../school/dates.ts";
import { daysPerWeek, type Week } from "../school/week.ts";

export type Words = Readonly<Record<keyof typeof english, string>>;

const A_MONDAY = "2024-01-01";
const DATE_FORMATS = {
  date: { weekday: "short", day: "numeric", month: "long", year: "numeric" },
  shortDate: { weekday: "short", day: "numeric", month: "short" },
  range: { dateStyle: "medium" },
  long: { weekday: "long" },
  short: { weekday: "short" },
} as const;

export class Language {
  /** English where there is no translation. Dates are in the language all the same. */
  readonly words: Words;
  readonly compare: (a: string, b: string) => number;
  readonly #locales: string[];
  /** Each takes milliseconds to make, so only those that are used are made. */
  readonly #formats = new Map<keyof typeof DATE_FORMATS, Intl.DateTimeFormat>();
  /** Formatting is slow, and every change by date names its date or day. */
  readonly #knownNames = new Map<string, string>();

  constructor(readonly tag: string) {
    const code = [tag, tag.split("-")[0]].find((own) => languageCodes().includes(own));
    this.words = code ? JSON.parse(readShipped(`site/languages/${code}.json`)) : english;
    // English as the fallback keeps the machine's own locale out of the result.
    this.#locales = [tag, "en"];
    this.compare = new Intl.Collator(this.#locales, { numeric: true }).compare;
  }

  /** By surname first, where there is one. */
  byName<T extends { readonly name: string; readonly surname?: string }>(
    things: readonly T[],
  ): T[] {
    if (things.length < 2) return [...things];
    return things.toSorted((a, b) =>
      this.compare(a.surname ?? a.name, b.surname ?? b.name) || this.compare(a.name, b.name)
    );
  }

  list(texts: readonly string[]): string {
    return texts.join(this.words.comma);
  }

  /** A phrase with its `{}` filled in. */
  say(key: keyof Words, value: string | number): string {
    return this.words[key].replace("{}", () => `${value}`);
  }

  date(date: string): string {
    return this.#format("date").format(new Date(date));
  }

  dateRange(from: string, to: string): string {
    return this.#format("range").formatRange(new Date(from), new Date(to));
  }

  /** Without the year. */
  shortDate(date: string): string {
    return this.#knownNames.getOrInsertComputed(
      date,
      () => this.#format("shortDate").format(new Date(date)),
    );
  }

  day(week: Week, day: number, width: "long" | "short" = "long"): string {
    const { cycle } = week;
    const inWeek = (day - 1) % daysPerWeek(week);
    const own = week.dayNames.get(inWeek + 1);
    if (cycle.kind === "rotation" || day > week.days) {
      return own || (width === "long" ? this.say("dayNumber", day) : `${day}`);
    }
    const name = own || this.#weekday(cycle.weekdays[inWeek], width);
    return cycle.weeks > 1
      ? `${name} ${cycle.weekNames[Math.floor((day - 1) / daysPerWeek(week))]}`
      : name;
  }

  #weekday(weekday: number, width: "long" | "short"): string {
    return this.#knownNames.getOrInsertComputed(
      `${width} ${weekday}`,
      () => this.#format(width).format(new Date(addDays(A_MONDAY, weekday - 1))),
    );
  }

  #format(name: keyof typeof DATE_FORMATS): Intl.DateTimeFormat {
    return this.#formats.getOrInsertComputed(
      name,
      () => new Intl.DateTimeFormat(this.#locales, { ...DATE_FORMATS[name], timeZone: "UTC" }),
    );
  }
}
