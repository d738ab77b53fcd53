/** FET has no bell times, but schools often write them in the names of their hours. */
import { clockOf, DAY_MINUTES, NOON } from "../../school/dates.ts";
import type { XmlElement } from "../xml/element.ts";
import type { TimeName } from "./names.ts";

const CLOCK = /(?<!\d)([01]?\d|2[0-3])(?:[:.h]([0-5]\d)(?!\d)|h\b|(?=\s*[ap]m\b))\s*(p\.?m)?/gi;
const WHOLE_HOURS = /^\s*\d\d?\s*([-–]\s*\d\d?\s*)?$/;
/** Names such as "7", "8", "9" are clock times. Names that start lower are numbers of periods. */
const EARLIEST_HOUR = 6;
/** A time that goes back by more minutes than this is on the 12-hour clock. */
const LONGEST_STEP_BACK = 4 * 60;

/** FET's own names for new hours, and plain numbers, say nothing that the hour's number does not. */
const NUMBERED_HOUR = /^H?(\d+)$/;

export function bellsOf(hours: readonly TimeName[]): XmlElement {
  const short = hours.map(({ name }) => name.trim());
  const long = hours.map(({ longName }) => longName);
  // A new file has the long names 08:00, 09:00…, which stay when only the names are edited.
  const ordered = clockCount(long) > clockCount(short) ? [long, short] : [short, long];
  const timed = ordered.find(bellTimes);
  const times = timed && bellTimes(timed);
  const labels = timed === long ? short : long;
  const bells = hours[0].element.derive(
    "bells",
    {},
    hours.map(({ element }, index) => {
      const label = labels[index];
      const isNeeded = !timed || (label !== timed[index] && clocksIn([label])[0].length === 0 &&
        NUMBERED_HOUR.exec(label)?.[1] !== `${index + 1}`);
      return element.derive("period", {
        hour: index + 1,
        ...times?.[index],
        name: isNeeded ? label : undefined,
      });
    }),
  );
  if (!times) {
    bells.assumption = {
      message:
        "The names of the hours give no bell times, so pages and calendars show assumed ones, from 08:00.",
      hint:
        'Put the times into the hours\' names or long names in FET, as in "8:00-8:45"; or give <bells> in a school.xml that has this file as its <source>.',
    };
  }
  return bells;
}

/** How many clock times the names spell out: two in "8:00-8:45", one in "8:00", none in "8". */
function clockCount(names: readonly string[]): number {
  return names.flatMap((name) => name.match(CLOCK) ?? []).length;
}

/** Bells from names such as "8:00-8:45" or "08.00", if they cover the day and are in order. */
export function bellTimes(names: readonly string[]): { start: string; end: string }[] | undefined {
  const clocks = clocksIn(names);
  const ranged = 2 * clocks.filter(([start, end]) => end > start).length > clocks.length;
  // An hour with no time, such as "Break", fills the space between the ranges around it.
  const starts = clocks.map(([start], index) => start ?? (ranged ? clocks[index - 1]?.[1] : NaN));
  const steps = starts.slice(1).map((start, index) => start - starts[index]).sort((a, b) => a - b);
  const usual = steps[(steps.length - 1) >> 1];
  const bells = clocks.map((own, index) => {
    const [start, next] = [starts[index], starts[index + 1]];
    if (own.length === 0) return { start, end: next };
    const end = ranged && own[1] > start ? own[1] : start + usual;
    return { start, end: Math.min(end, next ?? Infinity) };
  });
  return bells.every(({ start, end }) => start < end && end < DAY_MINUTES)
    ? bells.map(({ start, end }) => ({ start: clockOf(start), end: clockOf(end) }))
    : undefined;
}

/** The first two times in each name, in minutes after midnight. */
function clocksIn(names: readonly string[]): number[][] {
  const whole = names.every((name) => WHOLE_HOURS.test(name)) &&
    parseInt(names[0]) >= EARLIEST_HOUR;
  let latest = 0;
  return names.map((name) =>
    [...(whole ? name.replace(/\d+/g, "$&:00") : name).matchAll(CLOCK)].slice(0, 2)
      .map(([, hours, minutes = 0, afternoon]) => {
        const time = +hours * 60 + +minutes;
        const isAfternoon = time < NOON && (afternoon || time < latest - LONGEST_STEP_BACK);
        latest = isAfternoon ? time + NOON : time;
        return latest;
      })
  );
}
