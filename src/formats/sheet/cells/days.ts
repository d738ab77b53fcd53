/** Reads what a cell says about the day and the week. */
import { plain } from "../../../diagnostics/suggest.ts";
import { parseDate } from "../../../school/dates.ts";
import { range } from "../../../school/lists.ts";
import { mayNameWeekday, type NamedWeekday, readWeekdays } from "../../weekday-names.ts";
import { roleOf } from "./headings.ts";
import { hourIn } from "./hours.ts";

const LONGEST_DAY = 40;
/** More than twelve weeks have. */
const MOST_NAMES = 100;
const ENGLISH_LETTERS = new Map(
  Object.entries({ M: 1, T: 2, Tu: 2, W: 3, R: 4, Th: 4, F: 5, S: 6, Sa: 6, U: 7, Su: 7 }),
);
/** Portuguese counts its weekdays from Sunday: "2ª feira" is Monday. */
const PORTUGUESE = /^([2-6])\.?(?: ?ª|a?(?=[- ]f))(?:[- ]?f(?:eira|\.)?)?$/i;

/** The words of a day's name that say which day it is. */
function dayWords(text: string): string[] {
  return (text.replace(/['’ʼ]/g, "").match(/[\p{L}\p{M}]{2,}/gu) ?? []).filter((word) =>
    !/^(feira|of)$/i.test(word) && !["day", "week", "hour"].includes(roleOf(word) ?? "")
  );
}

/** The number in "Day 3". */
export function numberedDay(text: string): number | undefined {
  const [, word, number] = /^(\p{L}+) ?(\d\d?)$/u.exec(text) ?? [];
  return word && (roleOf(word) === "day" || /^d$/i.test(word)) ? Number(number) : undefined;
}

/** A quick test, which `weekdaysIn` has to confirm. A month may follow the name. */
export function looksLikeDay(text: string): boolean {
  if (text.length > LONGEST_DAY) return false;
  if (PORTUGUESE.test(text) || numberedDay(text) !== undefined) return true;
  const words = dayWords(text);
  return words.length > 0 && words.length <= (/\d/.test(text) ? 2 : 1) && mayNameWeekday(words[0]);
}

/** As `readWeekdays`, with the short forms that timetables use. The names must differ. */
export function weekdaysIn(names: readonly string[]): NamedWeekday[] | undefined {
  if (names.length > MOST_NAMES || names.some(({ length }) => length > LONGEST_DAY)) return;
  const all = (weekdayOf: (name: string) => number | undefined) => {
    const days = names.map((text) => ({ weekday: weekdayOf(text) ?? 0, text, rest: "" }));
    return days.every(({ weekday }) => weekday > 0) ? days : undefined;
  };
  const portuguese = (name: string) =>
    /^s[aá]b/i.test(name) ? 6 : Number(PORTUGUESE.exec(name)?.[1] ?? 1) - 1;
  const hasOneLetter = names.some(({ length }) => length === 1);
  return all((name) => hasOneLetter ? ENGLISH_LETTERS.get(name) : 0) ?? all(portuguese) ??
    readWeekdays(names);
}

/** The single days in "Mon, Wed", "MWF" or "A-C". */
export function daysListedIn(text: string): string[] {
  if (/^(?=..)M?(Tu?)?W?(Th|R)?F?$/.test(text) && !/^(Tu|Th)$/.test(text)) {
    return text.match(/[A-Z][a-z]?/g)?.map((letter) => letter.replace("Tu", "T")) ?? [];
  }
  const parts = text.split(/ ?[,;+&\n] ?/).filter(Boolean);
  const isList = parts.every((part) =>
    /^(\d\d?|[A-Z](-[A-Z])?|Th)$/.test(part) || looksLikeDay(part)
  );
  if (!isList || parts.length === 0) return [text];
  return parts.flatMap((part) => {
    if (part === "M-F") return [..."MTWRF"];
    const isRange = /^[A-Z]-[A-Z]$/.test(part) && part[0] < part[2];
    return isRange
      ? range(part.charCodeAt(0), part.charCodeAt(2)).map((code) => String.fromCharCode(code))
      : [part];
  });
}

/** "Mon 3" or "Monday 8:00" as its two parts. */
export function dayAndHourIn(text: string): { day: string; hour: string } | undefined {
  const [, day, hour] = /^(\D{2,20}?)[\s:,._-]*(P?\d.{0,30})$/s.exec(text) ?? [];
  return day && looksLikeDay(day) && hourIn(hour) ? { day, hour } : undefined;
}

/** The times of a cell that holds days and hours together: "1(B,D) 4(A)", or "Mon 1, Tue 3". */
export function packedTimesIn(text: string): { day: string; hour: string }[] | undefined {
  if (text.length > 200) return undefined;
  const packed = /([^\s(),;]{1,12}) ?\(([\p{L}, -]{1,40})\)[\s,;]*/guy;
  const times = text.replace(packed, "") === ""
    ? [...text.matchAll(packed)].flatMap(([, hour, days]) =>
      daysListedIn(days).map((day) => hourIn(hour) && { day, hour })
    )
    : text.split(/ ?[,;\n] ?/).map(dayAndHourIn);
  return times.length > 0 && times.every((time) => time !== undefined) ? times : undefined;
}

/** Each date that the text can mean: "03/04/2027" has two readings. */
export function datesIn(text: string): string[] {
  const [, a, sign, b, c] = /^(\d{1,4})([-./]) ?(\d\d?)\2 ?(\d{2,4})( 0?0:00(:00)?)?$/.exec(text) ??
    [];
  if (!a) return [];
  const year = c.padStart(4, "20");
  const readings = a.length === 4
    ? [[a, b, c]]
    : [[year, b, a], ...sign === "." ? [] : [[year, a, b]]];
  return readings.flatMap((parts) => parseDate(parts.join("-")) ?? []);
}

const EVERY_WEEK = /^(|s|h|w|ab|12|all|both|every|weekly|alle|beide|jede|tutte|todas|toutes|oba)$/;
const ODD_WEEK = /^(odd|ungerade|impair|impar|dispari|lich|nieparz|непарн|чисельн)/;
const EVEN_WEEK = /^(even|gerade|pair|par|sud|парн|знаменн)/;

/** The week of a cycle from 1, or 0 for every week. */
export function weekIn(text: string): number | undefined {
  const word = plain(text).split(/[^\p{L}\d]+/u)
    .filter((own) => own !== "of" && roleOf(own) !== "week").join("");
  if (EVERY_WEEK.test(word)) return 0;
  if (ODD_WEEK.test(word)) return 1;
  if (EVEN_WEEK.test(word)) return 2;
  return /^[a-d]$/.test(word)
    ? "abcd".indexOf(word) + 1
    : Number(/^[qw]?([1-4])$/.exec(word)?.[1]) || undefined;
}
