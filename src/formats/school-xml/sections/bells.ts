/** The usual `<bells>`, and the further ones that hold on some days or dates, or for some groups. */
import type { Problems } from "../../../diagnostics/problems.ts";
import { lineage } from "../../../school/collision.ts";
import { clockOf, minutesOf } from "../../../school/dates.ts";
import { range } from "../../../school/lists.ts";
import type { Group } from "../../../school/school.ts";
import { type Bells, daysOf, type Period, slotAt, type Week } from "../../../school/week.ts";
import type { XmlElement } from "../../xml/element.ts";
import type { Reading } from "../reading.ts";

const DEFAULT_HOURS = 8;
const FOR_SOME_STUDENTS_OR_DATES = ["students", "date", "from", "to"];

/** Whether it holds only on some days or dates, or for some students. */
export function isFurther(bells: XmlElement): boolean {
  return ["day", "week", ...FOR_SOME_STUDENTS_OR_DATES].some((name) => bells.has(name));
}

/** Whether it can add and remove hours, as bells that hold for everyone all year can. */
function shapesDays(bells: XmlElement): boolean {
  return isFurther(bells) && !FOR_SOME_STUDENTS_OR_DATES.some((name) => bells.has(name));
}

/** The `<bells>` that name no day, group or date. A faulty one may have lost that attribute. */
function usualBells(root: XmlElement): XmlElement[] {
  const plain = root.all("bells").filter((bells) => !isFurther(bells));
  const sound = plain.filter(({ faulty }) => !faulty);
  return sound.length > 0 ? sound : plain.slice(0, 1);
}

export function usualPeriods(root: XmlElement): XmlElement[] {
  return usualBells(root).flatMap((bells) => bells.all("period"));
}

/** Every hour that any day has: the usual ones, and those that a day's own bells add. */
export function readPeriods(
  root: XmlElement,
  stated: number | undefined,
  problems: Problems,
): Period[] {
  const hours = stated ?? DEFAULT_HOURS;
  const lists = usualBells(root);
  for (const second of lists.slice(1)) {
    problems.error(
      second.source,
      "There is a second <bells> that names no day, students or date.",
      `Say when it holds, as in <bells day="5">, or move its contents into the one on line ${
        lists[0].source.line
      }.`,
    );
  }
  const numbered = inOrder(usualPeriods(root), problems);
  const timed = numbered.some(hasTimes);
  const lastHour = hourOf(numbered.at(-1));
  const periods = numbered.length === 0
    ? range(1, hours).map((hour) => defaultPeriod(hour, hours))
    : readList(numbered, lists[0], problems, (element) => {
      if (timed) reportUntimed(element, "Either every period has times or none has.", problems);
      return defaultPeriod(hourOf(element), lastHour);
    });
  for (const element of root.all("bells").filter(shapesDays).flatMap((own) => own.all("period"))) {
    if (!element.has("hour") || periods.some(({ hour }) => hour === hourOf(element))) continue;
    periods.push(periodOf(element) ?? defaultPeriod(hourOf(element), hourOf(element)));
  }
  return periods.sort((a, b) => a.hour - b.hour);
}

/** The week with its further bells. The hours that a day lacks are its only breaks so far. */
export function readFurtherBells(root: XmlElement, reading: Reading): Week {
  const { week } = reading;
  const elements = root.all("bells").filter(isFurther);
  for (const usual of usualBells(root).filter((own) => own.flag("only"))) {
    reading.error(usual, 'only="true" needs a day.', 'Write <bells day="5" only="true">.', "only");
  }
  if (elements.length === 0) return week;

  const listed = usualPeriods(root).map(hourOf);
  const isUsual = (hour: number) =>
    listed.length > 0
      ? listed.includes(hour)
      : hour >= 1 && hour <= (reading.statedHours || DEFAULT_HOURS);
  const all = week.periods.map(({ hour }) => hour);
  const lacked = new Map(daysOf(week).map((day) => [day, new Set(all.filter((h) => !isUsual(h)))]));
  const bells = elements.map((element) => {
    const own = readOne(element, reading, isUsual);
    if (!shapesDays(element)) return own;
    const named = new Set(element.all("period").map(hourOf));
    for (const day of own.days ?? []) {
      const before = element.flag("only") ? new Set(all) : lacked.get(day);
      lacked.set(day, before?.difference(named) ?? new Set());
    }
    return own;
  });
  const breaks = [...lacked].flatMap(([day, own]) => [...own].map((hour) => slotAt(day, hour)));
  return { ...week, bells, lackedHours: lacked, breaks: new Set(breaks) };
}

function readOne(element: XmlElement, reading: Reading, isUsual: (hour: number) => boolean): Bells {
  const { problems } = reading;
  const only = element.flag("only");
  if (only && !shapesDays(element)) {
    reading.error(
      element,
      'only="true" goes with a day or a week alone.',
      element.has("students")
        ? "To close hours to a group, put <unavailable> in it."
        : "To drop the lessons of a date, use <cancel> in <changes>.",
      "only",
    );
  }
  if (element.children.length === 0) {
    reading.error(element, "These <bells> list no period.", "Add the hours whose times differ.");
  }
  const numbered = inOrder(element.all("period"), problems);
  for (const period of numbered) reading.hour(period, "hour");
  const periods = readList(numbered, element, problems, (period) => {
    // With `only`, a period without times says that the day keeps that hour.
    if (only && !hasTimes(period) && isUsual(hourOf(period))) return undefined;
    reportUntimed(period, "Leave out the hours whose times stay as they are.", problems);
  });
  return {
    days: element.has("day") || element.has("week") ? new Set(reading.days(element)) : undefined,
    groups: element.has("students") ? groupsOf(element, reading) : undefined,
    ...datesOf(element, reading),
    periods: new Map(periods.map((period) => [period.hour, period])),
    overlapping: element.flag("overlapping") ?? false,
    source: element.source,
  };
}

/** The ids of the named groups, of their parts, and of the courses that any of those takes whole. */
function groupsOf(element: XmlElement, reading: Reading): Set<string> {
  const named = new Set<Group>(reading.groups.many(element, "students"));
  if (named.size === 0) {
    reading.error(element, "These <bells> name no group.", "Name one, or leave out students.");
  }
  const isPart = (group: Group) => lineage(group).some((above) => named.has(above));
  const groups = reading.groups.all.filter((group) => isPart(group) || group.members?.some(isPart));
  return new Set(groups.map(({ id }) => id));
}

function datesOf(element: XmlElement, reading: Reading): Pick<Bells, "from" | "to"> {
  const [date, first, last] = ["date", "from", "to"].map((name) => reading.date(element, name));
  const [from, to] = [date ?? first, last ?? date];
  if (date && first) {
    reading.error(element, "<bells> has both a date and a from.", "Remove one of them.", "from");
  } else if (from && to && to < from) {
    reading.error(element, `These bells end on ${to}, before ${from}.`, "Swap the dates.", "to");
  }
  return { from, to };
}

function hourOf(period: XmlElement | undefined): number {
  return period?.number("hour") ?? 0;
}

function hasTimes(period: XmlElement): boolean {
  return period.has("start") || period.has("end");
}

function inOrder(periods: readonly XmlElement[], problems: Problems): XmlElement[] {
  const numbered = periods.filter((element) => element.has("hour"));
  if (numbered.length < periods.length) problems.uncounted.add("hour");
  return numbered.sort((a, b) => hourOf(a) - hourOf(b));
}

/** From 08:00, in steps of 55 minutes, or shorter ones if the day would pass midnight. */
function defaultPeriod(hour: number, lastHour: number): Period {
  const step = Math.min(55, 5 * Math.floor(190 / Math.max(1, lastHour)));
  const start = 480 + (hour - 1) * step;
  return { hour, start, end: start + step - (step === 55 ? 10 : 5) };
}

function periodOf(element: XmlElement): Period | undefined {
  const [start, end] = [element.get("start"), element.get("end")];
  if (!start || !end) return undefined;
  const name = element.get("name") || undefined;
  return { hour: hourOf(element), name, start: minutesOf(start), end: minutesOf(end) };
}

function reportUntimed(element: XmlElement, hint: string, problems: Problems): void {
  if (element.faulty) return;
  problems.error(element.source, `Hour ${hourOf(element)} needs a start and an end.`, hint);
}

/** `untimed` decides about a period that lacks a time. */
function readList(
  numbered: readonly XmlElement[],
  bells: XmlElement,
  problems: Problems,
  untimed: (element: XmlElement) => Period | undefined,
): Period[] {
  const periods: Period[] = [];
  let earlier: Period | undefined;
  for (const [index, element] of numbered.entries()) {
    const hour = hourOf(element);
    if (index > 0 && hour === hourOf(numbered[index - 1])) {
      problems.error(
        element.sourceOf("hour"),
        `Hour ${hour} is given twice.`,
        "Number each period once.",
      );
      problems.uncounted.add("hour");
      continue;
    }
    const period = periodOf(element);
    if (!period) {
      const standIn = untimed(element);
      if (standIn) periods.push({ ...standIn, name: element.get("name") || undefined });
      continue;
    }
    const { start, end } = period;
    if (end <= start) {
      problems.error(
        element.sourceOf("end"),
        `Hour ${hour} ends at ${clockOf(end)}, which is not after its start at ${clockOf(start)}.`,
        "Times use the 24-hour clock.",
      );
    } else if (earlier && start < earlier.end && !bells.flag("overlapping")) {
      problems.error(
        element.sourceOf("start"),
        `Hour ${hour} starts at ${clockOf(start)}, before hour ${earlier.hour} ends at ${
          clockOf(earlier.end)
        }.`,
        'Times use the 24-hour clock. If these hours do overlap, write <bells overlapping="true">.',
      );
    }
    periods.push(period);
    // The next period is not compared with a wrong one, which would give a second error.
    earlier = end > start && start >= (earlier?.end ?? 0) ? period : undefined;
  }
  return periods;
}
