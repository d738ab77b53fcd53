import { closest } from "../../../diagnostics/suggest.ts";
import { zoneNames } from "../../../platform/time-zones.ts";
import { clockOf, daysBetween, minutesOf } from "../../../school/dates.ts";
import { LIMITS } from "../../../school/limits.ts";
import { byText } from "../../../school/lists.ts";
import type { Calendar, ClockChange, Holiday } from "../../../school/school.ts";
import type { XmlElement } from "../../xml/element.ts";
import type { Reading } from "../reading.ts";
import type { Format } from "../values.ts";

export const timeZone: Format<string> = {
  expected: "a time zone such as Europe/Prague",
  read: (text) => zoneNames().find((name) => name.toLowerCase() === text.toLowerCase()),
  hint: zoneHint,
};

export function readCalendar(
  element: XmlElement | undefined,
  reading: Reading,
): Calendar | undefined {
  if (!element) return undefined;
  const start = reading.date(element, "start");
  const end = reading.date(element, "end");
  if (start && end && end < start) {
    reading.error(element, `The term ends on ${end}, before it starts.`, "Check the years.", "end");
  }
  if (start && end && daysBetween(start, end) >= LIMITS.termDays) {
    reading.error(
      element,
      `The term is longer than the limit of ${LIMITS.termDays} days.`,
      "Give one school year at a time.",
      "end",
    );
  }
  const holidays = element.all("holiday").flatMap((holiday): Holiday[] => {
    const from = reading.date(holiday, "from");
    const to = reading.date(holiday, "to") ?? from;
    if (!from || !to) return [];
    if (to < from) {
      reading.error(
        holiday,
        `The holiday ends on ${to}, before it starts.`,
        "Check the years.",
        "to",
      );
    } else if (!element.faulty && start && end && (to < start || from > end)) {
      reading.problems.warn(
        holiday.source,
        "This holiday lies outside the term, and has no effect.",
        "Check its year.",
      );
    }
    return [{ from, to, name: holiday.get("name") || undefined }];
  });
  const timezone = readZone(element, reading);
  const clockChanges = readClockChanges(element, reading);
  if (!start || !end) return undefined;
  return { start, end, timezone, clockChanges, holidays, source: element.source };
}

function readZone(element: XmlElement, { problems }: Reading): string | undefined {
  const zone = element.get("timezone");
  if (!zone) return undefined;
  const known = timeZone.read(zone);
  if (known) return known;
  problems.error(element.sourceOf("timezone"), `There is no time zone "${zone}".`, zoneHint(zone));
}

function zoneHint(text: string): string {
  const zones = zoneNames();
  const meant = closest(text, zones) ??
    zones.find((name) => name.toLowerCase().endsWith(`/${text.toLowerCase()}`));
  return meant ? `Did you mean "${meant}"?` : "Name a region and a city, such as Europe/Prague.";
}

function readClockChanges(calendar: XmlElement, reading: Reading): ClockChange[] {
  const changes = new Map<string, ClockChange>();
  for (const element of calendar.all("clockChange")) {
    const [date, signed] = [reading.date(element, "date"), element.get("offset")];
    if (!date || !signed) continue;
    if (!calendar.get("timezone")) {
      reading.error(
        element,
        "Clocks cannot change in a calendar that has no time zone.",
        'Add timezone="…" to the <calendar>.',
      );
    } else if (changes.has(date)) {
      reading.error(element, `The clocks already change on ${date}.`, "Keep one line.", "date");
    }
    const minutes = minutesOf(signed.slice(1));
    changes.set(date, {
      date,
      time: clockOf(minutesOf(element.get("time") ?? "00:00")),
      offset: signed.startsWith("-") ? 0 - minutes : minutes,
    });
  }
  return [...changes.values()].sort(byText(({ date }) => date));
}
