/** Works out the hours of the day from the numbers and clock times that lessons have. */
import { clockOf, DAY_MINUTES } from "../../../school/dates.ts";
import { ascending, range } from "../../../school/lists.ts";
import { LAST_HOUR } from "../../../school/week.ts";
import { BELLS_HINT, untimedBells } from "../../builder/bells.ts";
import type { XmlElement } from "../../xml/element.ts";
import type { HourLabel } from "../cells/hours.ts";
import type { Line } from "../table.ts";

interface Time extends HourLabel {
  readonly line: Line;
  readonly day: number;
  /** In hours of the timetable; it can be a half. */
  readonly length?: number;
}

export interface Hours {
  readonly hour: number;
  readonly length: number;
}

interface Bells {
  readonly hours: ReadonlyMap<Time, Hours>;
  readonly elements: XmlElement[];
}

interface Period {
  hour: number;
  name?: string;
  readonly start: number;
  readonly end: number;
}

/** In minutes. Days whose lessons start closer than this to each other's have different bells. */
const SHORTEST_HOUR = 30;
const USUAL_HOUR = 45;

/** Undefined after an error. */
export function readBells(times: readonly Time[], origin: XmlElement): Bells | undefined {
  const untimed = times.find(({ start }) => start === undefined);
  if (!untimed) return timedBells(times, origin);
  const unnumbered = times.find(({ first }) => first === undefined);
  if (!unnumbered) return numberedBells(times, origin);
  const isRare = 2 * times.filter(({ first }) => first === undefined).length < times.length;
  return (isRare ? unnumbered : untimed).line.error(
    "hour",
    "Some lessons have the number of an hour, and others a clock time.",
    "Write them all in one way.",
  );
}

function numberedBells(times: readonly Time[], origin: XmlElement): Bells | undefined {
  const hours = new Map<Time, Hours>();
  let [least, most] = [1, 1];
  for (const time of times) {
    const { line, first = 1, length = 1, last = first + Math.ceil(length) - 1 } = time;
    if (last > LAST_HOUR) {
      return line.error("hour", `Hour ${last} is past the limit of ${LAST_HOUR}.`);
    }
    if (!Number.isInteger(length)) {
      line.warn(
        "length",
        "A part of an hour is shown as a whole one.",
        "Give clock times to show it exactly.",
      );
    }
    hours.set(time, { hour: first, length: last - first + 1 });
    [least, most] = [Math.min(least, first), Math.max(most, last)];
  }
  const message =
    "The sheet does not give all bell times, so pages and calendars show assumed ones, from 08:00.";
  return { hours, elements: [untimedBells(origin, range(least, most), message)] };
}

function timedBells(times: readonly Time[], origin: XmlElement): Bells | undefined {
  const hours = new Map<Time, Hours>();
  const elements: XmlElement[] = [];
  for (const own of bySchedule(times)) {
    const ends = endsOf(own);
    const wrong = own.find((time) => !(startOf(time) < ends(time) && ends(time) < DAY_MINUTES));
    if (wrong) {
      return wrong.line.error(
        "end",
        "This lesson does not end after its start and before midnight.",
        "Times use the 24-hour clock.",
      );
    }
    const periods = periodsOf(own, ends);
    if (periods.length > LAST_HOUR) {
      return own[0].line.error(
        "start",
        `The lessons' starts and ends cut the day into ${periods.length} hours, and the limit is ${LAST_HOUR}.`,
        "Look for mistyped times, or give numbers of hours instead.",
      );
    }
    const spans = new Map(
      own.map((time) => [
        time,
        periods.filter(({ start, end }) => start >= startOf(time) && end <= ends(time)),
      ]),
    );
    numberPeriods(periods, spans);
    for (const [time, span] of spans) hours.set(time, { hour: span[0].hour, length: span.length });
    const days = elements.length === 0 ? [undefined] : [...new Set(own.map(({ day }) => day))];
    for (const day of days) {
      const lines = periods.map(({ hour, name, start, end }) =>
        origin.derive("period", { hour, start: clockOf(start), end: clockOf(end), name })
      );
      elements.push(origin.derive("bells", { day, only: day && true }, lines));
    }
  }
  if (times.some(({ end }) => end === undefined)) {
    elements[0].assumption = {
      message:
        "The sheet says when lessons start but not when they end, so each is taken to last the usual time from one start to the next.",
      hint: `Add a column "end". Or else: ${BELLS_HINT.replace("Give", "give")}`,
    };
  }
  return { hours, elements };
}

const startOf = ({ start = 0 }: Time) => start;
const isWhole = ({ length = 1 }: Time) => Number.isInteger(length);

function startsOf(times: readonly Time[]): number[] {
  return ascending(times.map(startOf));
}

/** The lessons of days that share their bells. The schedule of the most days comes first. */
function bySchedule(times: readonly Time[]): Time[][] {
  const schedules: Time[][][] = [];
  for (const day of Map.groupBy(times, ({ day }) => day).values()) {
    const own = new Set(startsOf(day.filter(isWhole)));
    const fitting = schedules.find((days) => {
      const theirs = new Set(startsOf(days.flat().filter(isWhole)));
      const [added, lacked] = [[...own.difference(theirs)], [...theirs.difference(own)]];
      return added.every((start) =>
        lacked.every((other) => Math.abs(start - other) >= SHORTEST_HOUR)
      ) &&
        differences(day, days.flat()) < own.size / 2;
    });
    if (fitting) fitting.push(day);
    else schedules.push([day]);
  }
  return schedules.sort((a, b) => b.length - a.length).map((days) => days.flat());
}

/** How many hours of `one` end a little earlier or later than those of `other` do. */
function differences(one: readonly Time[], other: readonly Time[]): number {
  const ends = [...new Set(other.flatMap(({ end }) => end ?? []))];
  const isOff = ({ end }: Time) =>
    end !== undefined && !ends.includes(end) &&
    ends.some((own) => Math.abs(own - end) < SHORTEST_HOUR);
  return startsOf(one.filter(isOff)).length;
}

/** An end that is not stated lies as many hours on as the lesson is long. */
function endsOf(times: readonly Time[]): (time: Time) => number {
  const starts = startsOf(times.filter(isWhole));
  const halves = startsOf(times.filter((time) => !isWhole(time)));
  const steps = starts.slice(1).map((start, index) => start - starts[index]).sort((a, b) => a - b);
  const usual = steps[(steps.length - 1) >> 1] ?? USUAL_HOUR;
  const after = (start: number) => starts.find((own) => own > start) ?? Infinity;
  const hourEnd = (start: number) => Math.min(start + usual, after(start));
  return (time) => {
    const { first = 0, last = first, length = last - first + 1 } = time;
    if (time.end !== undefined) return time.end;
    let start = startOf(time);
    for (let left = length; left > 1; left--) {
      start = after(start) - start < 1.5 * usual ? after(start) : start + usual;
    }
    if (isWhole(time)) return hourEnd(start);
    const within = starts.findLast((own) => own < start && start < hourEnd(own));
    if (within !== undefined) return hourEnd(within);
    return halves.find((own) => own > start && own < hourEnd(start)) ??
      start + Math.round(usual * (length % 1));
  };
}

/** Cuts the day wherever a lesson starts or ends. From an end to the next start is a break. */
function periodsOf(times: readonly Time[], endOf: (time: Time) => number): Period[] {
  const [starts, ends] = [new Set(times.map(startOf)), new Set(times.map(endOf))];
  const cuts = ascending(starts.union(ends));
  return cuts.slice(1).map((end, index) => ({ hour: 0, start: cuts[index], end }))
    .filter(({ start, end }) => starts.has(start) || ends.has(end));
}

/** Keeps the sheet's own numbers where they fit, and names the parts of an hour 3a and 3b. */
function numberPeriods(
  periods: readonly Period[],
  spans: ReadonlyMap<Time, readonly Period[]>,
): void {
  const stated = new Map([...spans].map(([{ first }, [period]]) => [period, first]));
  periods.forEach((period, index) =>
    period.hour = stated.get(period) ?? (periods[index - 1]?.hour ?? 0) + 1
  );
  const fits =
    periods.every(({ hour }, index) =>
      hour <= LAST_HOUR && hour > (periods[index - 1]?.hour ?? -1)
    ) &&
    spans.values().every((span) => span.every(({ hour }, index) => hour === span[0].hour + index));
  if (!fits) periods.forEach((period, index) => period.hour = index + 1);
  if (spans.keys().every(isWhole)) return;
  const starting = Map.groupBy(spans, ([, [period]]) => period);
  const opens = (period: Period) => starting.get(period)?.some(([time]) => isWhole(time)) ?? true;
  let count = 0;
  for (
    const [hour, parts] of Map.groupBy(periods, (period) => opens(period) ? ++count : count)
  ) {
    parts.forEach((part, index) =>
      part.name = `${hour}${parts.length > 1 ? String.fromCharCode(97 + index) : ""}`
    );
  }
}
