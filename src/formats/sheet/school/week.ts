/** The days of a timetable: weekdays by name or date, or numbered and lettered days. */
import { didYouMean } from "../../../diagnostics/suggest.ts";
import { daysBetween, weekdayOf } from "../../../school/dates.ts";
import { firstOfEach, range } from "../../../school/lists.ts";
import { weekdayCodes, weekdayOfCode } from "../../school-xml/values.ts";
import type { Attributes, XmlElement } from "../../xml/element.ts";
import { datesIn, looksLikeDay, numberedDay, weekdaysIn, weekIn } from "../cells/days.ts";
import { type Line, quoted } from "../table.ts";

export interface DayUse {
  readonly line: Line;
  readonly text: string;
  readonly date?: string;
}

interface Days {
  /** By text: the day within its week from 1, and the week if the text names one. */
  readonly numbers: ReadonlyMap<string, { day: number; week?: number }>;
  readonly count: number;
  readonly cycle: Attributes;
  /** Of days that rotate. */
  readonly names?: readonly string[];
  readonly assumption?: string;
}

/** Undefined after an error. `ownCycle` is that of the school.xml whose source this is. */
export function readDays(uses: readonly DayUse[], ownCycle?: XmlElement): Days | undefined {
  const firsts = firstOfEach(uses, ({ text }) => text);
  const texts = firsts.map(({ text }) => text);
  const numbered = numberedDays(texts);
  if (numbered) return numbered;
  const named = texts.every((text) => /\p{L}/u.test(text) || text.length < 4)
    ? weekdaysIn(texts)
    : undefined;
  const isDated = firsts.every(({ text, date }) => date || datesIn(text).length > 0);
  if (!named && !isDated) return reportStray(firsts);
  const weekdays = isDated ? weekdaysOfDates(firsts) : named?.map(({ weekday }) => weekday);
  if (!weekdays) return undefined;

  const weeks = texts.map((_, index) => named && !isDated ? weekIn(named[index].rest) : 0);
  const isCycle = weeks.every(Boolean) && new Set(weeks).size > 1;
  for (const [index, { line, text }] of firsts.entries()) {
    const twin = weekdays.indexOf(weekdays[index]);
    if (isCycle || isDated || named?.[twin].rest === named?.[index].rest) continue;
    return line.error(
      "day",
      `${quoted(text)} and ${quoted(texts[twin])} are the same weekday.`,
      'Keep one week, or name the weeks of a cycle as in "Monday A" and "Monday B".',
    );
  }
  const own = ownCycle?.words("weekdays").map(weekdayOfCode);
  const week = own?.length ? own : schoolWeek(new Set(weekdays));
  const outside = firsts.find((_, index) => !week.includes(weekdays[index]));
  if (outside) {
    return outside.line.error(
      "day",
      `${quoted(outside.text)} is not among the weekdays of the school's <cycle>.`,
    );
  }
  return {
    numbers: new Map(
      texts.map((
        text,
        index,
      ) => [text, {
        day: week.indexOf(weekdays[index]) + 1,
        week: isCycle ? weeks[index] : undefined,
      }]),
    ),
    count: week.length,
    cycle: { weekdays: weekdayCodes(week) },
  };
}

/** Days such as "3", "Day 3" or "C". */
function numberedDays(texts: readonly string[]): Days | undefined {
  const isLettered = texts.includes("A") && texts.every((text) => /^[A-L]$/.test(text));
  const stated = texts.map((text) =>
    isLettered
      ? text.charCodeAt(0) - 64
      : /^\d\d?\.?$/.test(text)
      ? parseInt(text)
      : numberedDay(text)
  );
  if (!stated.every((number) => number !== undefined)) return undefined;
  const first = stated.includes(0) ? 0 : 1;
  const last = stated.reduce((most, number) => Math.max(most, number), 0) + 1 - first;
  const rotates = isLettered || last > (texts.some((text) => /\p{L}/u.test(text)) ? 5 : 7);
  return {
    numbers: new Map(texts.map((text, index) => [text, { day: stated[index] + 1 - first }])),
    count: rotates ? last : Math.max(5, last),
    cycle: rotates ? { rotating: true } : {},
    names: isLettered ? range(1, last).map((day) => String.fromCharCode(64 + day)) : undefined,
    assumption: `The days are not named as weekdays, so ${
      rotates
        ? `the ${last} days are taken to rotate over the school days from Monday to Friday`
        : `day ${first} is taken to be Monday`
    }.`,
  };
}

/** Where day and month could be swapped, only one order will put all the dates in one week. */
function weekdaysOfDates(uses: readonly DayUse[]): number[] | undefined {
  const readings = [0, -1].map((order) =>
    uses.map(({ text, date }) => date ?? datesIn(text).at(order) ?? "")
  );
  const strayIn = (dates: readonly string[]) => {
    const first = dates.toSorted()[0];
    return dates.findIndex((date) => daysBetween(first, date) > 6);
  };
  const [dates, other = dates] = readings.filter((own) => strayIn(own) < 0);
  if (dates && dates[0] === other[0]) return dates.map(weekdayOf);
  const { line, text } = uses[dates ? 0 : strayIn(readings[0])];
  return dates
    ? line.error(
      "day",
      `${quoted(text)} can be ${dates[0]} or ${other[0]}.`,
      "Write it as year-month-day, or name the weekday.",
    )
    : line.error(
      "day",
      `With ${quoted(text)}, the dates span more than a week.`,
      "Keep the rows of one ordinary week: it is repeated through the term.",
    );
}

function reportStray(uses: readonly DayUse[]): undefined {
  const known = uses.map(({ text }) => text).filter(looksLikeDay);
  const strays = uses.filter(({ text }) => !looksLikeDay(text));
  for (const { line, text } of strays.length > 0 ? strays.slice(0, 10) : uses.slice(-1)) {
    line.error(
      line.cell("day") ? "day" : "hour",
      `${quoted(text)} is not a day, or is not written as the other days are.`,
      didYouMean(text, known.filter((own) => own !== text)) ??
        "Write all days as weekdays of one language, as numbers, or as dates.",
    );
  }
}

/** The weekdays with school, in order. With Sunday, the week starts after the free Friday or Saturday. */
function schoolWeek(used: ReadonlySet<number>): number[] {
  if (!used.has(7)) return range(1, used.has(6) ? 6 : 5);
  if (!used.has(6)) return [7, ...range(1, used.has(5) ? 5 : 4)];
  return used.has(5) ? range(1, 7) : [6, 7, ...range(1, used.has(4) ? 4 : 3)];
}
