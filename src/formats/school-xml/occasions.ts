/** Attributes that events, duties, meetings and items share: clock times and links. */
import { minutesOf } from "../../school/dates.ts";
import type { Hours } from "../../school/day-change.ts";
import type { Span } from "../../school/week.ts";
import type { XmlElement } from "../xml/element.ts";
import type { Reading } from "./reading.ts";

/** Any other scheme could run a script in a reader's browser. */
export function readUrl(element: XmlElement, reading: Reading): string | undefined {
  const text = element.get("url");
  if (!text) return undefined;
  const url = /^https?:\/\//i.test(text) ? URL.parse(text) : null;
  if (url) return url.href;
  reading.error(
    element,
    `"${text.slice(0, 60)}" is not a web address.`,
    "A link starts with https:// or http://.",
    "url",
  );
}

/** Undefined where the element names no hour. */
export function readHours(element: XmlElement, reading: Reading): Hours | undefined {
  if (!["hour", "hourFrom", "hourTo"].some((name) => element.has(name))) return undefined;
  const { from, to } = reading.hours(element);
  return { hourFrom: from, hourTo: to };
}

/** Hours or clock times; undefined where the element gives neither. */
export function readTime(element: XmlElement, reading: Reading): Hours | Span | undefined {
  const hours = readHours(element, reading);
  const [start, end] = [element.get("start"), element.get("end")];
  if (!start && !end) return hours;
  if (hours) {
    reading.error(element, `<${element.name}> has both hours and clock times.`, "Keep one kind.");
  } else if (!start || !end) {
    reading.error(element, `<${element.name}> needs both start and end.`, "Add the other one.");
  } else if (minutesOf(end) <= minutesOf(start) && !element.flag("overnight")) {
    reading.error(
      element,
      `end="${end}" must come after start="${start}".`,
      element.name === "event"
        ? 'For an event that ends on a later date, add to="…" and overnight="true".'
        : "Times are on the 24-hour clock.",
      "end",
    );
  }
  return { start: minutesOf(start ?? "00:00"), end: minutesOf(end ?? "00:00") };
}
