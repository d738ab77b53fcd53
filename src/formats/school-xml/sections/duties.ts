import type { TaughtHours } from "../../../rules/families/times/rule.ts";
import { periodsOn } from "../../../school/bells.ts";
import type { Duty, TimeOfDay } from "../../../school/duty.ts";
import { timingOf } from "../../../school/timing.ts";
import type { Week } from "../../../school/week.ts";
import { dayName } from "../../../school/words.ts";
import type { XmlElement } from "../../xml/element.ts";
import { readTime, readUrl } from "../occasions.ts";
import type { Reading } from "../reading.ts";
import { keepLessonsClear } from "./duty-hours.ts";

/** Reads duties and weekly meetings, with the rules that keep lessons clear of them. */
export function readDuties(
  root: XmlElement,
  week: Week,
  reading: Reading,
): { duties: Duty[]; rules: TaughtHours[] } {
  const duties = [
    ...root.entries("duties", "duty"),
    ...root.entries("meetings", "meeting").filter((element) => !element.has("date")),
  ].flatMap((element) => readDuty(element, week, reading) ?? []);
  return { duties, rules: duties.flatMap((duty) => keepLessonsClear(duty, week, reading.items)) };
}

function readDuty(element: XmlElement, week: Week, reading: Reading): Duty | undefined {
  const kind = element.name === "duty" ? "duty" : "meeting";
  const teachers = element.get("teacher") === "*"
    ? reading.teachers.all
    : reading.teachers.many(element, "teacher");
  if (teachers.length === 0) {
    reading.error(element, `<${kind}> names no teacher.`, 'List ids, or write "*" for all.');
  }
  if (kind === "meeting" && !element.has("day")) {
    reading.error(element, "<meeting> does not say when.", "Add day, or for a single one date.");
  }
  const room = reading.room(element);
  if (room?.parts.length) {
    reading.error(element, `${room.name} is a set of rooms.`, "Name one real room.", "room");
  }
  const time = readTimeOfDay(element, reading);
  const dates = reading.dates(element);
  const url = readUrl(element, reading);
  const named = reading.days(element);
  if (!time || element.faulty) return undefined;
  // A duty on every day skips a short day that lacks its hour.
  const hour = "hourFrom" in time ? time.hourFrom : "edge" in time ? time.hour : undefined;
  const days = named.filter((day) => {
    const { start, end } = timingOf(week, time, day);
    return start < end &&
      (hour === undefined || periodsOn(week, day, []).some((own) => own.hour === hour));
  });
  if (days.length === 0) {
    reading.error(
      element,
      `${dayName(week, named[0])} has no such ${"edge" in time ? "break" : "hour"}.`,
      "Check the hour, or give start and end.",
    );
  }
  const [name, place] = [element.get("name") || undefined, element.get("place") || undefined];
  return { kind, name, teachers, days, time, room, place, url, dates, source: element.source };
}

function readTimeOfDay(element: XmlElement, reading: Reading): TimeOfDay | undefined {
  const minutes = element.number("minutes");
  const times = [
    readTime(element, reading),
    ...(["before", "after"] as const).map((edge) => {
      const hour = reading.hour(element, edge);
      return hour === undefined ? undefined : { edge, hour, minutes };
    }),
  ].filter((time) => time !== undefined);
  if (times.length !== 1) {
    reading.error(
      element,
      `<${element.name}> must give its time in one way.`,
      `Give ${element.name === "duty" ? "after, before, " : ""}hours, or start and end.`,
    );
  } else if (minutes !== undefined && !("edge" in times[0])) {
    reading.error(element, "minutes goes only with after or before.", "Remove it.", "minutes");
  }
  return times[0];
}
