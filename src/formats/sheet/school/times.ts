/** When the lessons of each line are held. */
import type { XmlElement } from "../../xml/element.ts";
import { daysListedIn, packedTimesIn, weekIn } from "../cells/days.ts";
import { clockIn, hourIn, type HourLabel, lengthIn } from "../cells/hours.ts";
import { howToSay, type Line, quoted } from "../table.ts";
import { type Hours, readBells } from "./bells.ts";
import { type DayUse, readDays } from "./week.ts";

export interface Slot extends Hours {
  readonly day: number;
  /** Undefined for every week. */
  readonly week?: number;
}

interface Times {
  /** A line that names neither day nor hour has none. */
  readonly slots: ReadonlyMap<Line, readonly Slot[]>;
  readonly days: number;
  /** The bells and the cycle. */
  readonly sections: XmlElement[];
}

type Stated = DayUse & HourLabel & { readonly length?: number };

/** Undefined after an error that leaves the days or hours unknown. */
export function readTimes(
  lines: readonly Line[],
  origin: XmlElement,
  additions?: XmlElement,
): Times | undefined {
  const spell = hourSpeller(lines);
  let above: Line | undefined;
  const stated = lines.flatMap((line) => {
    if (line.cell("day")) above = line;
    return statedIn(line, above, spell);
  });
  if (stated.length === 0) return lines[0].error(undefined, "No lesson has a day and an hour.");
  const days = readDays(stated, additions?.child("cycle"));
  if (!days) return undefined;
  const times = stated.map((time) => ({ ...time, day: 1, ...days.numbers.get(time.text) }));
  const bells = readBells(times, origin);
  if (!bells) return undefined;

  // A column that says the same everywhere, such as the calendar's week, names no cycle.
  const hasWeeks = new Set(lines.map((line) => line.text("week"))).size > 1;
  const slots = new Map(lines.map((line): [Line, Slot[]] => [line, []]));
  let weeks = 1;
  for (const time of times) {
    const week = time.week ?? (hasWeeks ? weekOf(time.line) : undefined);
    if (week) weeks = Math.max(2, weeks, week);
    slots.get(time.line)?.push({ day: time.day, week, ...bells.hours.get(time) as Hours });
  }
  const cycle = origin.derive(
    "cycle",
    { ...days.cycle, weeks: weeks > 1 ? weeks : undefined },
    days.names?.map((name, index) => origin.derive("day", { number: index + 1, name })),
  );
  if (days.assumption) {
    cycle.assumption = {
      message: days.assumption,
      hint:
        "Write the weekdays' names, or give a <cycle> in a school.xml that has this file as its <source>.",
    };
  }
  return { slots, days: days.count, sections: [...bells.elements, cycle] };
}

/** "8-9" is a time if every lesson is written so and none starts in the night, and else two hours. */
function hourSpeller(lines: readonly Line[]): (text: string) => string {
  const ranges = lines.filter((line) => line.cell("hour")).map((line) =>
    /^(\d\d?) ?[-–] ?\d\d?$/.exec(line.text("hour"))
  );
  const starts = ranges.map((match) => Number(match?.[1] ?? 0));
  return starts.every((start) => start >= 6)
    ? (text) => text.replace(/\d+/g, "$&:00")
    : (text) => text;
}

function statedIn(line: Line, above: Line | undefined, spell: (text: string) => string): Stated[] {
  const hasHour = line.cell("hour") ?? line.cell("start");
  const packed = line.cell("day") ? undefined : packedTimesIn(line.text("hour"));
  if (!hasHour && !line.cell("day")) return [];
  if (!hasHour) {
    return line.error(
      "day",
      "This lesson has a day but no hour.",
      "Fill in both, or neither for a lesson that is not placed yet.",
    ) ?? [];
  }
  const day = (packed ? line : above)?.cell("day");
  if (!packed && !day) {
    return line.error(
      "hour",
      "This lesson has an hour but no day.",
      "Fill in both, or neither for a lesson that is not placed yet.",
    ) ?? [];
  }
  if (!packed && above !== line) {
    line.warn(
      "hour",
      "This lesson has no day, and is taken to be on that of the row above.",
      "Fill in the day, or merge its cells.",
    );
  }
  const times = packed ??
    (day?.date ? [day.text] : daysListedIn(day?.text ?? "")).map((text) => ({
      day: text,
      hour: spell(line.text("hour")),
    }));
  return times.flatMap(({ day: text, hour }) => {
    const label = labelOf(line, hour);
    return label ? [{ line, text, date: day?.date, ...label }] : [];
  });
}

/** Joins the columns hour, start, end and length. */
function labelOf(line: Line, hour: string): (HourLabel & { length?: number }) | undefined {
  const label = hour ? hourIn(hour) : {};
  if (!label) {
    return line.error(
      "hour",
      `${quoted(hour)} is not an hour${
        line.cell("hour")?.date ? ": the spreadsheet has made a date of it" : ""
      }.`,
      'Write its number, as in "3", "III" or "3-4", or its time, as in "8:00" or "8:00-8:45".',
    );
  }
  const wrong = (["start", "end"] as const).find((role) =>
    line.cell(role) && clockIn(line.text(role)) === undefined
  );
  if (wrong) {
    return line.error(
      wrong,
      `${quoted(line.text(wrong))} is not a time.`,
      'Write it as in "8:00".',
    );
  }
  const start = clockIn(line.text("start")) ?? label.start;
  const end = clockIn(line.text("end")) ?? hourIn(line.text("start"))?.end ?? label.end;
  const length = line.cell("length") ? lengthIn(line.text("length")) : {};
  if (!length || (length.minutes && start === undefined)) {
    return line.error(
      "length",
      `${quoted(line.text("length"))} is not a number of hours, or of minutes after a clock time.`,
      `If this column is no length, leave it out with ${howToSay("columns", "length=none")}.`,
    );
  }
  const byMinutes = length.minutes && start !== undefined
    ? start + Math.round(length.minutes)
    : undefined;
  return { ...label, start, end: end ?? byMinutes, length: length.hours };
}

function weekOf(line: Line): number | undefined {
  const week = weekIn(line.text("week"));
  if (week !== undefined) return week || undefined;
  return line.error(
    "week",
    `${quoted(line.text("week"))} is not a week of a cycle.`,
    `Write A or B, or nothing for every week. To leave the column out, use ${
      howToSay("columns", "week=none")
    }.`,
  );
}
