/** The periods of another program's timetable, as `<bells>`. */
import { clockOf } from "../../school/dates.ts";
import { ascending, range } from "../../school/lists.ts";
import type { Span } from "../../school/week.ts";
import { usualPeriods } from "../school-xml/sections/bells.ts";
import type { Attributes, XmlElement } from "../xml/element.ts";

export const BELLS_HINT =
  "Give the times in <bells> of a school.xml that has this file as its <source>.";

export interface Bell extends Span {
  readonly origin: XmlElement;
  readonly hour: number;
  readonly name?: string;
}

/** Reads 8:05, 08.05, 8:05:00 or 0805. */
export function minutesIn(text: string | undefined): number | undefined {
  const [, hours, minutes] = /^(\d\d?)[:.]?([0-5]\d)(?::00)?$/.exec(text?.trim() ?? "") ?? [];
  return Number(hours) < 24 ? Number(hours) * 60 + Number(minutes) : undefined;
}

/** Undefined unless both are times, in the right order. */
export function spanOf(from: string | undefined, to: string | undefined): Span | undefined {
  const [start, end] = [minutesIn(from), minutesIn(to)];
  return start !== undefined && end !== undefined && start < end ? { start, end } : undefined;
}

export function isSameSpan(a: Span | undefined, b: Span | undefined): boolean {
  return a?.start === b?.start && a?.end === b?.end;
}

/** By hour, the times in the usual `<bells>` of a school.xml that holds a `<source>`. */
export function givenBells(additions: XmlElement | undefined): Map<number, Bell> {
  const bells = new Map<number, Bell>();
  for (const origin of additions ? usualPeriods(additions) : []) {
    const hour = Number(origin.get("hour"));
    const span = spanOf(origin.get("start"), origin.get("end"));
    if (span) bells.set(hour, { origin, hour, ...span });
  }
  return bells;
}

/** Lists `own`. `others` are the periods that hold beside them, unless `own` replaces them. */
export function bellsElement(
  origin: XmlElement,
  own: readonly Bell[],
  scope: Attributes = {},
  others: readonly Bell[] = [],
): XmlElement {
  const inOrder = (bells: Iterable<Bell>) => [...bells].sort((a, b) => a.hour - b.hour);
  const all = inOrder(new Map([...others, ...own].map((bell) => [bell.hour, bell])).values());
  const overlapping = all.some(({ start }, index) => index > 0 && start < all[index - 1].end);
  return origin.derive(
    "bells",
    { ...scope, overlapping: overlapping || undefined },
    inOrder(own).map(({ origin, hour, name, start, end }) =>
      origin.derive("period", {
        hour,
        start: clockOf(start),
        end: clockOf(end),
        name: name && name.replace(/\.$/, "") !== `${hour}` ? name : undefined,
      })
    ),
  );
}

/** The hours of a day that has these, and hour 1. */
export function hoursAround(used: Iterable<number>): number[] {
  const hours = ascending([1, ...used]);
  return range(hours[0], hours[hours.length - 1]);
}

/** For a file that has no times. `message` says what is assumed. */
export function untimedBells(
  origin: XmlElement,
  hours: Iterable<number>,
  message = "The export has no bell times, so pages and calendars show assumed ones, from 08:00.",
): XmlElement {
  const periods = ascending(hours).map((hour) => origin.derive("period", { hour }));
  const bells = origin.derive("bells", {}, periods);
  bells.assumption = { message, hint: BELLS_HINT };
  return bells;
}
