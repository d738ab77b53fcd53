/** What no export or spreadsheet is sure to say: the school's name, language, zone and dates. */
import { language } from "../../formats/school-xml/language.ts";
import { timeZone } from "../../formats/school-xml/sections/calendar.ts";
import { date, type Format } from "../../formats/school-xml/values.ts";
import { languageCodes } from "../../platform/assets.ts";
import { countryCodes, todayIn } from "../../platform/time-zones.ts";
import { daysBetween } from "../../school/dates.ts";
import { LIMITS } from "../../school/limits.ts";
import type { Holiday } from "../../school/school.ts";
import { UsageError, type Values } from "../command.ts";
import { NO_HOLIDAYS, place, PublicHolidays, regionsWords } from "./public-holidays.ts";
import type { Questions } from "./questions.ts";

const name: Format<string> = {
  expected: "a name on one line",
  read: (text) => /[\p{Cc}\uFFFE\uFFFF]/u.test(text) ? undefined : text.trim() || undefined,
};

export const FACT_FLAGS = {
  name: { value: "NAME", help: "The school's name.", format: name },
  language: { value: "CODE", help: "The language of the site.", format: language },
  timezone: { value: "ZONE", help: "The school's time zone.", format: timeZone },
  start: { value: "YYYY-MM-DD", help: "The first day of the school year.", format: date },
  end: { value: "YYYY-MM-DD", help: "Its last day.", format: date },
  holidays: {
    value: "COUNTRY",
    help: "Add the public holidays of a country or region, such as CZ or GB-SCT.",
    format: place,
  },
} as const;

export interface Facts {
  readonly name: string;
  readonly language: string;
  readonly timezone: string;
  readonly start: string;
  readonly end: string;
  readonly publicHolidays: readonly Holiday[];
}

/** What the school's own file says. */
export interface Known extends Partial<Omit<Facts, "publicHolidays">> {
  readonly holidays?: readonly Holiday[];
}

/** A flag settles its fact. For the others, what is known or likely is suggested. */
export async function gatherFacts(
  flags: Values<typeof FACT_FLAGS>,
  known: Known & { name: string },
  questions: Questions,
): Promise<Facts> {
  const ask = (flag: keyof typeof FACT_FLAGS, question: string, suggested: string) =>
    flags[flag] ?? questions.ask(question, suggested, FACT_FLAGS[flag].format);
  const name = ask("name", "The school's name", known.name);
  const language = ask(
    "language",
    `The site's language (${languageCodes().join(", ")})`,
    known.language ?? "en",
  );
  const timezone = ask("timezone", "Time zone", likelyZone(known.timezone, flags.holidays));
  const start = ask(
    "start",
    "First day of the school year",
    known.start ?? usualStart(flags.end ?? todayIn({ timezone, clockChanges: [] })),
  );
  const lastDay = dateAfter(start);
  const suggestedEnd = lastDay.read(known.end ?? "") ?? usualEnd(start);
  const end = flags.end ?? questions.ask("Last day", suggestedEnd, lastDay);
  if (!lastDay.read(end)) {
    throw new UsageError(`--end must be ${lastDay.expected}.`, "Check it, and --start.");
  }

  const chosen = await chooseHolidays(flags.holidays, timezone, questions);
  const publicHolidays = (chosen?.library.between(chosen.code, start, end, language) ?? [])
    .filter(({ from, to }) => !known.holidays?.some((own) => own.from <= from && to <= own.to));
  return { name, language, timezone, start, end, publicHolidays };
}

/** Of the school year that is running or, in July and August, of the next. */
function usualStart(day: string): string {
  return `${parseInt(day) - Number(day.slice(5) < "07")}-09-01`;
}

function usualEnd(start: string): string {
  return `${parseInt(start) + Number(start.slice(5) >= "06")}-06-30`;
}

function dateAfter(start: string): Format<string> {
  return {
    ...date,
    expected: `a date in the ${LIMITS.termDays} days from ${start}, written in the same way`,
    read(text) {
      const end = date.read(text);
      return end && end >= start && daysBetween(start, end) < LIMITS.termDays ? end : undefined;
    },
  };
}

async function chooseHolidays(flag: string | undefined, zone: string, questions: Questions) {
  if (flag === undefined && !questions.areAsked) return undefined;
  const country = countryCodes().find((own) => zonesOf(own).includes(icuName(zone)));
  while (true) {
    const code = flag ??
      questions.ask("Add the public holidays of which country", country ?? NO_HOLIDAYS, place);
    if (code === NO_HOLIDAYS) return undefined;
    const library = await PublicHolidays.load();
    if (flag) return { library, code };
    try {
      return { library, code: withRegion(code, library.partsOf(code), questions) };
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      for (const { message, hint } of error.diagnostics) console.log(`  ${message} ${hint ?? ""}`);
    }
  }
}

function withRegion(code: string, regions: Record<string, string>, questions: Questions): string {
  const codes = Object.keys(regions);
  if (codes.length === 0 || code.includes("-")) return code;
  console.log(`  ${regionsWords(regions)}`);
  const region = questions.ask("Your region", NO_HOLIDAYS, {
    expected: `one of those codes, or ${NO_HOLIDAYS}`,
    read: (text) => [...codes, NO_HOLIDAYS].find((own) => own.toUpperCase() === text.toUpperCase()),
  });
  return region === NO_HOLIDAYS ? code : `${code}-${region}`;
}

/** The file's, or else this computer's, unless the country of the holidays has only others. */
function likelyZone(known: string | undefined, holidays = NO_HOLIDAYS): string {
  const own = known ?? Intl.DateTimeFormat().resolvedOptions().timeZone;
  const zones = holidays === NO_HOLIDAYS ? [] : zonesOf(holidays.slice(0, 2));
  const zone = zones.length === 0 || zones.includes(icuName(own)) ? own : zones[0];
  return timeZone.read(zone ?? "") ?? "UTC";
}

/** Unlike the zone data's own list, this gives each zone to one country. */
function zonesOf(country: string): string[] {
  return new Intl.Locale(`und-${country}`).getTimeZones() ?? [];
}

/** ICU keeps former names, such as Europe/Kiev, and may lack the newest zones. */
function icuName(timeZone: string): string {
  try {
    return Intl.DateTimeFormat("en", { timeZone }).resolvedOptions().timeZone;
  } catch {
    return timeZone;
  }
}
