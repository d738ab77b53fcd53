/** In the mornings-afternoons mode, two of FET's days make one real day. */
import { clockOf, DAY_MINUTES, minutesOf } from "../../school/dates.ts";
import { readWeekdays } from "../weekday-names.ts";
import type { XmlElement } from "../xml/element.ts";
import { bellsOf, bellTimes } from "./bells.ts";
import { type TimeName, timeNames } from "./names.ts";

export const HALVES = ["morning", "afternoon"] as const;
export type Half = typeof HALVES[number];

const HOUR = 60;
const DAY_STARTS = 8 * HOUR;
const AFTERNOON_STARTS = 13 * HOUR;
const LESSON_MINUTES = 55;

/** The `<dayPart>` rules for halves of this many hours. */
export function dayParts(root: XmlElement, hours: number): XmlElement[] {
  return HALVES.map((id, index) =>
    root.derive("dayPart", {
      id,
      hourFrom: index * hours + 1,
      hourTo: (index + 1) * hours,
      ref: index + 1,
    })
  );
}

/** FET 7 names the real days. Before that, only the names of their halves tell. */
export function realDays(root: XmlElement, halves: readonly TimeName[]): TimeName[] {
  const stated = timeNames(root, "Real_Days_List", "Real_Day");
  if (2 * stated.length === halves.length) return stated;
  const mornings = halves.filter((_, index) => index % 2 === 0);
  const weekdays = readWeekdays(mornings.map(({ longName }) => longName));
  const shared = mornings.map(({ longName }, day) =>
    sharedWords(longName, halves[2 * day + 1].longName)
  );
  const areDistinct = (names: readonly unknown[]) =>
    names.every(Boolean) && new Set(names).size === names.length;
  const names = weekdays && areDistinct(weekdays.map(({ weekday }) => weekday))
    ? weekdays.map(({ text }) => text)
    : areDistinct(shared)
    ? shared
    : mornings.map((_, day) => `${day + 1}`);
  return mornings.map(({ element }, day) => ({ element, name: names[day], longName: names[day] }));
}

/** "Mon A" for "Mon A am" and "Mon A pm". */
function sharedWords(one: string, other: string): string {
  const wordsIn = (name: string): string[] => name.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return wordsIn(one).filter((word) => wordsIn(other).includes(word)).join(" ");
}

/** One list of hours serves both halves, so only FET 7's real hours can time the afternoon. */
export function realBells(root: XmlElement, hours: readonly TimeName[]): XmlElement {
  const stated = timeNames(root, "Real_Hours_List", "Real_Hour");
  const bells = bellsOf(stated.length === 2 * hours.length ? stated : [...hours, ...hours]);
  if (stated.length === 2 * hours.length && !bells.assumption) return bells;
  const named = bellTimes(hours.map(({ longName }) => longName));
  const morning = named?.map(({ start, end }) => [minutesOf(start), minutesOf(end)]) ??
    hours.map((
      _,
      index,
    ) => [DAY_STARTS + index * HOUR, DAY_STARTS + index * HOUR + LESSON_MINUTES]);
  const [[start], [, end]] = [morning[0], morning[morning.length - 1]];
  const shift = Math.max(AFTERNOON_STARTS, Math.ceil(end / HOUR + 1) * HOUR) - start;
  const fits = end + shift < DAY_MINUTES;
  bells.children = bells.children.map((period, index) => {
    const times = morning[index % hours.length].map((time) =>
      clockOf(index < hours.length ? time : time + shift)
    );
    const { longName } = stated[index] ?? hours[index % hours.length];
    // A numbered name, such as "Period 1", would be wrong in the afternoon.
    const saysNothing = /^\D*\d+$/.test(longName) || (named && fits);
    return period.derive("period", {
      hour: index + 1,
      ...fits ? { start: times[0], end: times[1] } : {},
      name: saysNothing ? undefined : longName,
    });
  });
  bells.assumption = {
    message: `The names of the hours give no bell times${
      named && fits ? " for the afternoon" : ""
    }, so pages and calendars show assumed ones, from ${
      clockOf(named && fits ? start + shift : DAY_STARTS)
    }.`,
    hint:
      'In FET 7, put the times into the names of the real hours, as in "8:00-8:45"; or give <bells> in a school.xml that has this file as its <source>.',
  };
  return bells;
}
