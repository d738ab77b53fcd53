/** Reads what a cell says about the time of day. */
import { plain } from "../../../diagnostics/suggest.ts";
import { DAY_MINUTES, NOON } from "../../../school/dates.ts";
import { sum } from "../../../school/lists.ts";
import { possibleRoleOf, roleOf } from "./headings.ts";

/** Numbers of hours, minutes after midnight, or both. */
export interface HourLabel {
  readonly first?: number;
  readonly last?: number;
  readonly start?: number;
  readonly end?: number;
}

const CLOCK =
  /(?<!\d)([01]?\d|2[0-3])(?:(?:[:.]| ?h ?)([0-5]\d)(?::[0-5]\d)?(?!\d)|(?<=[6-9]|\d\d) ?h\b|(?= ?[ap]\.?m\b)) ?(?:([ap])\.?m\b\.?)?/gi;
const ROMAN = "I II III IV V VI VII VIII IX X XI XII XIII XIV".split(" ");
const ARABIC = "الأولى الثانية الثالثة الرابعة الخامسة السادسة السابعة الثامنة التاسعة".split(" ")
  .map(plain);
/** Endings of ordinal numbers, and short words beside a number or a time. */
const FILLER = /^(st|nd|rd|th|[aeoºª]|er|[eè]re|[eè]me|й|[pPhH]|[aà]s?|[uU]hr|[aA]ula)$/;
const LONGEST_LABEL = 60;
/** No school starts before this, so an earlier time is one in the afternoon. */
const DAWN = 6 * 60;

function withLatinDigits(text: string): string {
  return text.replace(/[٠-٩۰-۹]/g, (digit) => `${digit.charCodeAt(0) % 16}`);
}

/** "1,5" or "1.5". */
export function numberIn(text: string): number | undefined {
  const digits = withLatinDigits(text).replace(/[,٫]/, ".");
  return /^\d{1,4}(\.\d+)?$/.test(digits) ? Number(digits) : undefined;
}

/** "3", "3rd", "III", "P3", "3-4", "08h10", "8:00-8:45" or "1 (8:00-8:45)". */
export function hourIn(text: string): HourLabel | undefined {
  if (text.length > LONGEST_LABEL) return undefined;
  const clocks: number[] = [];
  const rest = withLatinDigits(text).replace(CLOCK, (_, hours, minutes = 0, half = "") => {
    const time = hours * 60 + Number(minutes);
    const isLate = time < NOON && (half ? /p/i.test(half) : time < DAWN);
    clocks.push(isLate ? time + NOON : time);
    return " ";
  });
  const numbers: number[] = [];
  for (const [word] of rest.matchAll(/\d+|[\p{L}\p{M}]+/gu)) {
    const place = Math.max(ROMAN.indexOf(word), ARABIC.indexOf(plain(word)));
    if (/\d/.test(word) || place >= 0) numbers.push(place >= 0 ? place + 1 : Number(word));
    else if (!FILLER.test(word) && !isAboutHours(word)) return undefined;
  }
  const [first, last] = numbers;
  const isRun = numbers.every((number, index) => number === first + index);
  const isRange = numbers.length === 2 && first < last && /[-–]/.test(rest);
  if (!(isRun || isRange) || numbers.some((number) => number > 99)) return undefined;
  if (clocks.length > 2 || clocks.length + numbers.length === 0) return undefined;
  return { first, last: last && numbers.at(-1), start: clocks[0], end: clocks[1] };
}

function isAboutHours(word: string): boolean {
  return ["hour", "hours", "start", "end"].includes(roleOf(word) ?? possibleRoleOf(word) ?? "");
}

/** In a column of times, "8", "830", "8,3" and a spreadsheet's share of a day are times too. */
export function clockIn(text: string): number | undefined {
  if (/^0[.,]\d{1,20}$/.test(text)) return Math.round(DAY_MINUTES * Number(text.replace(",", ".")));
  const spelt = text.replace(/^(\d\d?)(\d\d)$/, "$1:$2").replace(/^\d\d?$/, "$&:00")
    .replace(/^(\d\d?)[.,](\d\d?)$/, (_, hours, minutes) => `${hours}:${minutes.padEnd(2, "0")}`);
  return hourIn(spelt)?.start;
}

/** No lesson has this many hours, and none has fewer minutes. */
const FEWEST_MINUTES = 15;

/** "2" and "0,5" are hours of the timetable; "45", "90 min" and "1h30" are minutes. */
export function lengthIn(text: string): { hours?: number; minutes?: number } | undefined {
  const [, hours, minutes] = /^(\d\d?)[:h]([0-5]\d)(?::00)?$/i.exec(text) ?? [];
  const number = hours
    ? 60 * Number(hours) + Number(minutes)
    : numberIn(text.replace(/ ?(h|min\.?|')$/i, ""));
  if (!number) return undefined;
  return hours || number >= FEWEST_MINUTES ? { minutes: number } : { hours: number };
}

/** "2+2+1". */
export function lengthsIn(text: string): number[] | undefined {
  return /^[1-9]\d?( ?[+,;/ ] ?[1-9]\d?){0,50}$/.test(text)
    ? text.split(/\D+/).map(Number)
    : undefined;
}

/** "4", "1,5", "4 h" or "2+2". */
export function weeklyHoursIn(text: string): number | undefined {
  const lengths = text.includes("+") ? lengthsIn(text) : undefined;
  return lengths ? sum(lengths) : numberIn(text.replace(/ ?h(00)?$|:00$/i, ""));
}
