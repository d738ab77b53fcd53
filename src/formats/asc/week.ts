/** aSc's days, weeks and terms. */
import { range } from "../../school/lists.ts";
import { counted, listed } from "../../school/words.ts";
import { unusualWeekdayCodes } from "../school-xml/values.ts";
import { readWeekdays } from "../weekday-names.ts";
import type { Attributes, XmlElement } from "../xml/element.ts";
import type { Card } from "./cards.ts";
import { type AscFile, cell, onesIn } from "./file.ts";

/** A day of the cycle. Without `weeks` it is in every week. */
interface CycleDay {
  readonly day: number;
  readonly weeks?: readonly number[];
}

export class AscWeek {
  /** How many days, weeks and terms aSc counts. */
  readonly counts: Readonly<Record<"day" | "week" | "term", number>>;
  readonly #dayNames: (string | undefined)[];
  /** Those of one week. A list of days can span several, as Monday A to Friday B does. */
  readonly #weekdays?: number[];
  readonly #isRotation: boolean;

  constructor(private readonly file: AscFile, cards: readonly Card[]) {
    const most = (numbers: number[]) => numbers.reduce((a, b) => Math.max(a, b), 1);
    const lengths = (column: "weeks" | "terms") => [
      ...this.#definitions(column).map(([mask]) => mask.length),
      ...cards.map((card) => card[column]?.length ?? 1),
    ];
    const listedDays = file.rows("days").toSorted((a, b) => +cell(a, "day") - +cell(b, "day"));
    const stated = [
      listedDays.length,
      ...this.#definitions("days").map(([mask]) => mask.length),
      ...cards.map(({ row }) => cell(row, "days").length),
    ];
    const day = most([
      ...stated.some(Boolean) ? stated : [5],
      ...cards.flatMap(({ days }) => days),
    ]);
    this.counts = { day, week: most(lengths("weeks")), term: most(lengths("terms")) };
    this.#dayNames = this.#names("days", day)
      .map((name, index) => name ?? (cell(listedDays[index], "name", "short") || undefined));
    this.#weekdays = weekdaysIn(this.#dayNames);
    this.#isRotation = !this.#weekdays && day > 7;
  }

  /** The value of the `days` setting. */
  get days(): number {
    return this.#weekdays?.length ?? this.counts.day * (this.#isRotation ? this.counts.week : 1);
  }

  /** How many weeks our cycle has for each of aSc's. */
  get #folds(): number {
    return this.#weekdays ? this.counts.day / this.#weekdays.length : 1;
  }

  /** The numbers of the weeks that a mask names. A shorter mask repeats, so `1` is every week. */
  weeksIn(mask = "1"): number[] {
    return range(1, this.counts.week).filter((week) => mask[(week - 1) % mask.length] === "1");
  }

  /** Where one of aSc's days, in some of its weeks, lies in the cycle. */
  daysFor(day: number, weeks: readonly number[]): CycleDay[] {
    if (weeks.length === 0) return [];
    if (this.#isRotation) return weeks.map((week) => ({ day: (week - 1) * this.counts.day + day }));
    const fold = Math.ceil(day / this.days);
    return [{
      day: (day - 1) % this.days + 1,
      weeks: weeks.map((week) => (week - 1) * this.#folds + fold),
    }];
  }

  cycle(): XmlElement {
    const { root } = this.file;
    const weeks = this.#isRotation ? 1 : this.counts.week * this.#folds;
    const named = (kind: string, names: readonly (string | undefined)[]) =>
      names.flatMap((name, index) => name ? [root.derive(kind, { number: index + 1, name })] : []);
    // Pages put the word "week" before the name themselves.
    const weekNames = this.#names("weeks", weeks, ["short", "name"])
      .map((name) => name?.replace(/^week\s+|\s+week$/i, ""));

    const cycle = root.derive("cycle", {
      weekdays: unusualWeekdayCodes(this.#weekdays ?? []),
      weeks: weeks > 1 ? weeks : undefined,
      rotating: this.#isRotation || undefined,
    }, [
      ...this.#weekdays ? [] : named("day", this.#dayNames),
      ...weeks > 1 && this.#folds === 1 ? named("week", weekNames) : [],
    ]);
    cycle.assumption = this.#weekdays ? undefined : {
      message: `The names of the days do not say which weekdays they are, so they ${
        this.#isRotation ? "rotate through the school days" : "start on Monday"
      }.`,
      hint: 'A <cycle weekdays="…"> in school.xml can say otherwise.',
    };
    return cycle;
  }

  /** aSc's terms have no dates. They are the `<term>`s of school.xml, by name or else in order. */
  termsOf(origin: XmlElement, mask = "1"): Attributes {
    const count = this.counts.term;
    if (!mask.includes("0")) return {};
    const given = this.file.additions?.entries("calendar", "term") ?? [];
    const names = this.#names("terms", count).map((name, index) => name ?? `Term ${index + 1}`);
    const byName = names.map((name) => given.find((term) => cell(term, "name", "id") === name));
    const terms = byName.every(Boolean) ? byName : given;
    if (terms.length === count) {
      return { term: onesIn(mask).map((number) => cell(terms[number - 1], "id")).join(" ") };
    }
    this.file.remarks.warn(
      origin,
      `This holds for some of the ${counted(count, "term")} only, but the export does not ` +
        "have their dates, so it is published for the whole year.",
      `In the <calendar> of school.xml, give a <term> for each of ${listed(names)}.`,
    );
    return {};
  }

  #definitions(column: string): [mask: string, row: XmlElement][] {
    return this.file.rows(`${column}defs`).flatMap((row) =>
      /^[01]{1,100}$/.test(cell(row, column)) ? [[cell(row, column), row]] : []
    );
  }

  /** The name of each day, week or term: that of the definition which stands for it alone. */
  #names(column: string, count: number, columns = ["name", "short"]): (string | undefined)[] {
    const definitions = this.#definitions(column);
    return range(1, count).map((number) =>
      cell(definitions.find(([mask]) => `${onesIn(mask)}` === `${number}`)?.[1], ...columns) ||
      undefined
    );
  }
}

/** The weekdays of one week, if the names are those of one or more like weeks. */
function weekdaysIn(names: readonly (string | undefined)[]): number[] | undefined {
  if (!names.every((name) => name !== undefined)) return undefined;
  const all = readWeekdays(names)?.map(({ weekday }) => weekday);
  const week = [...new Set(all)];
  const repeats = all?.every((weekday, index) => weekday === week[index % week.length]);
  return repeats && names.length % week.length === 0 ? week : undefined;
}
