/** FET's days are only names. This works out from them how the days fall on dates. */
import { MOST_WEEKS } from "../../school/week.ts";
import { WEEKDAYS } from "../../school/words.ts";
import { unusualWeekdayCodes } from "../school-xml/values.ts";
import { type NamedWeekday, readWeekdays } from "../weekday-names.ts";
import type { Attributes, XmlElement } from "../xml/element.ts";
import type { Fields } from "./fields.ts";
import type { TimeName } from "./names.ts";

export interface FetCycle {
  readonly element: XmlElement;
  /** Fewer than FET's days if those are several weeks. */
  readonly daysPerWeek: number;
}

const NUMBERED_DAY = /^d(ay)?\s*\d$/i;
const HINT =
  'Name the days in FET after their weekdays, as in "Monday" or "Monday A"; or import the file and edit its <cycle>.';

export function cycleOf(days: readonly TimeName[]): FetCycle {
  const { names, weeks } = namedWeeks(days);
  const [{ element: first }] = days;
  const cycle = (attributes: Attributes, dayNames: readonly string[]) => ({
    element: first.derive(
      "cycle",
      attributes,
      dayNames.map((name, index) => days[index].element.derive("day", { number: index + 1, name })),
    ),
    daysPerWeek: dayNames.length,
  });
  if (!weeks) {
    const { attributes, assumed } = guessedCycle(names);
    const guessed = cycle(attributes, names);
    guessed.element.assumption = {
      message: `The names of the days do not say which weekdays they are, so ${assumed}.`,
      hint: HINT,
    };
    return guessed;
  }
  const weekdays = unusualWeekdayCodes(weeks[0].map(({ weekday }) => weekday));
  if (weeks.length === 1) return cycle({ weekdays }, names);
  // FET's limits "per week" count all its days together.
  const several = cycle(
    { weekdays, weeks: weeks.length, limitsPer: "cycle" },
    weeks[0].map(({ text }) => text),
  );
  several.element.children.push(
    ...weekNames(weeks).map((name, index) => first.derive("week", { number: index + 1, name })),
  );
  return several;
}

/** Each term has a week of its own. FET 5's program for terms always had five, of five days. */
export function termCycleOf(root: XmlElement, days: readonly TimeName[], fields: Fields): FetCycle {
  const terms = fields.optionalWhole(root, "Number_of_Terms") ?? 5;
  const daysPerWeek = fields.optionalWhole(root, "Number_of_Days_Per_Term") ?? 5;
  const { source } = root.child("Number_of_Terms") ?? days[0].element;
  if (terms * daysPerWeek !== days.length) {
    fields.problems.fatal(
      source,
      `${terms} terms of ${daysPerWeek} days do not make the ${days.length} days that the file has.`,
    );
  }
  if (terms > MOST_WEEKS || daysPerWeek > WEEKDAYS.length) {
    fields.problems.fatal(
      source,
      `There can be at most ${MOST_WEEKS} terms, each with a week of at most ${WEEKDAYS.length} days.`,
    );
  }
  const firstWeek = days.slice(0, daysPerWeek);
  const weekdays = readWeekdays(firstWeek.map(({ longName }) => longName));
  const { element } = cycleOf(firstWeek.map(({ element }, day) => {
    const name = weekdays?.[day].text ?? `${day + 1}`;
    return { element, name, longName: name };
  }));
  if (terms === 1) return { element, daysPerWeek };
  // FET's limits "per week" count all the terms together.
  element.attributes.set("weeks", `${terms}`).set("counting", "terms").set("limitsPer", "cycle");
  return { element, daysPerWeek };
}

/** In block planning FET's days stand for teachers, and its hours for blocks. */
export function blockCycleOf(days: readonly TimeName[]): FetCycle {
  const cycle = cycleOf(days);
  cycle.element.assumption &&= {
    message:
      "In FET's block planning the days stand for teachers, but pages and calendars show them as days.",
    hint: "Use `solve` and `export` to take the plan back to FET.",
  };
  return cycle;
}

/** The names to show, and the weeks that the names or else the long names spell out. */
function namedWeeks(days: readonly TimeName[]): { names: string[]; weeks?: NamedWeekday[][] } {
  const short = days.map(({ name }) => name.trim());
  const long = days.map(({ longName }) => longName);
  const byShort = weeksIn(short);
  const byLong = long.join() === short.join() ? byShort : weeksIn(long);
  const shape = (weeks?: NamedWeekday[][]) =>
    JSON.stringify(weeks?.map((week) => week.map(({ weekday }) => weekday)));
  // A new file has the long names Monday to Friday, which stay when only the names are edited.
  return byShort && byLong && shape(byShort) !== shape(byLong)
    ? { names: short, weeks: byShort }
    : { names: long, weeks: byLong ?? byShort };
}

/** The days as one or more weeks, each with the same weekdays in the same order. */
function weeksIn(names: readonly string[]): NamedWeekday[][] | undefined {
  const days = readWeekdays(names);
  if (!days) return undefined;
  const length = new Set(days.map(({ weekday }) => weekday)).size;
  const count = days.length / length;
  const repeats = days.every(({ weekday }, index) => weekday === days[index % length].weekday);
  return repeats && Number.isInteger(count) && count <= MOST_WEEKS
    ? Array.from({ length: count }, (_, week) => days.slice(week * length, (week + 1) * length))
    : undefined;
}

/** What all the days of a week say besides their weekday; none unless every week has its own. */
function weekNames(weeks: readonly NamedWeekday[][]): string[] {
  const names = weeks.map(([{ rest }, ...others]) =>
    others.every((other) => other.rest === rest) ? rest : ""
  );
  return names.every(Boolean) && new Set(names).size === names.length ? names : [];
}

function guessedCycle(names: readonly string[]): { attributes: Attributes; assumed: string } {
  if (names.length > 7 || (names.length > 5 && names.every((name) => NUMBERED_DAY.test(name)))) {
    return {
      attributes: names.length > 7 ? {} : { rotating: true },
      assumed:
        `the ${names.length} days are taken to rotate over the school days from Monday to Friday`,
    };
  }
  const first = readWeekdays([names[0]])?.[0].weekday ?? 1;
  return {
    attributes: { weekdays: unusualWeekdayCodes(names.map((_, day) => (first - 1 + day) % 7 + 1)) },
    assumed: `"${names[0]}" is taken to be ${WEEKDAYS[first - 1]}, and the others to follow it`,
  };
}
