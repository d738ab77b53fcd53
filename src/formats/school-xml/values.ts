/** The forms of values that both a `param` and a flag can give. */

import { didYouMean } from "../../diagnostics/suggest.ts";
import { parseDate } from "../../school/dates.ts";
import { dateHint, decimalHint } from "./value-hints.ts";

export interface Format<T> {
  /** Completes a message after the words "must be". */
  readonly expected: string;
  read(text: string): T | undefined;
  /** How to mend a text that cannot be read. */
  hint?(text: string): string | undefined;
}

export function numberFrom(least: number, most: number): Format<number> {
  return {
    expected: `a number from ${least} to ${most}`,
    read: (text) =>
      /^[+-]?(\d+\.?\d*|\.\d+)$/.test(text) && +text >= least && +text <= most ? +text : undefined,
    hint: decimalHint,
  };
}

export function wholeNumber(least: number, most: number): Format<number> {
  return {
    expected: `a whole number from ${least} to ${most}`,
    read: (text) => /^[+-]?\d+$/.test(text) ? numberFrom(least, most).read(text) : undefined,
  };
}

export function oneOf<const Choice extends string>(...choices: Choice[]): Format<Choice> {
  return {
    expected: choices.join(" or "),
    read: (text) => choices.find((choice) => choice === text),
    hint: (text) => didYouMean(text, choices),
  };
}

export const flag: Format<boolean> = {
  expected: "true or false",
  read: (text) => /^(true|1)$/i.test(text) ? true : /^(false|0)$/i.test(text) ? false : undefined,
};

export const webAddress: Format<string> = {
  expected: "a web address such as https://school.example/timetable/",
  read(text) {
    const url = URL.parse(text);
    if (!url || !/^https?:$/.test(url.protocol) || url.search || url.hash || url.username) {
      return undefined;
    }
    return url.origin + url.pathname.replace(/\/*$/, "/");
  },
};

export const date: Format<string> = {
  expected: "a date written as year-month-day, such as 2026-11-02",
  read: parseDate,
  hint: dateHint,
};

/** As `<cycle weekdays="…">` spells them, from Monday on. */
export const WEEKDAY_CODES = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"];

/** The value of `<cycle weekdays="…">`. Monday is 1. */
export function weekdayCodes(weekdays: readonly number[]): string {
  return weekdays.map((weekday) => WEEKDAY_CODES[weekday - 1]).join(" ");
}

/** The same, or undefined for the default: the days from Monday on. */
export function unusualWeekdayCodes(weekdays: readonly number[]): string | undefined {
  const isUsual = weekdays.every((weekday, index) => weekday === index + 1);
  return isUsual ? undefined : weekdayCodes(weekdays);
}

export function weekdayOfCode(code: string): number {
  return WEEKDAY_CODES.indexOf(code) + 1;
}

export const SOLVER_FORMATS = {
  seed: wholeNumber(0, 2 ** 32 - 1),
  timeLimit: numberFrom(0.01, 1_000_000),
  effort: numberFrom(0, 10_000),
  searches: wholeNumber(1, 64),
} as const;
