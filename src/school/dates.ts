/**
 * Dates are `YYYY-MM-DD` strings: they compare as text, and belong to no time zone. Times of day are
 * minutes after midnight.
 */
import { range } from "./lists.ts";

export const DAY_MS = 86_400_000;
export const NOON = 12 * 60;
export const DAY_MINUTES = 24 * 60;

function dayNumber(date: string): number {
  return Date.parse(date) / DAY_MS;
}

export function addDays(date: string, days: number): string {
  return new Date((dayNumber(date) + days) * DAY_MS).toISOString().slice(0, 10);
}

export function daysBetween(from: string, to: string): number {
  return dayNumber(to) - dayNumber(from);
}

/** Monday is 1 and Sunday is 7. */
export function weekdayOf(date: string): number {
  return new Date(date).getUTCDay() || 7;
}

/** The latest date up to this one that falls on `firstWeekday`. */
export function startOfWeek(date: string, firstWeekday = 1): string {
  return addDays(date, -((weekdayOf(date) - firstWeekday + 7) % 7));
}

export function isoWeekOf(date: string): number {
  return Temporal.PlainDate.from(date).weekOfYear ?? 1;
}

/** Both ends count. */
export function datesFrom(first: string, last: string): string[] {
  return range(0, daysBetween(first, last)).map((days) => addDays(first, days));
}

/** The date with padded digits, if the text is a real date written year first. */
export function parseDate(text: string): string | undefined {
  const parts = /^([12]\d{3})-(\d\d?)-(\d\d?)$/.exec(text);
  if (!parts) return undefined;
  const date = `${parts[1]}-${parts[2].padStart(2, "0")}-${parts[3].padStart(2, "0")}`;
  return !Number.isNaN(Date.parse(date)) && addDays(date, 0) === date ? date : undefined;
}

export function earlier(a: string, b: string): string {
  return a < b ? a : b;
}

export function later(a: string, b: string): string {
  return a > b ? a : b;
}

/** Minutes after midnight as `08:05`. */
export function clockOf(minutes: number): string {
  const padded = (part: number) => `${part}`.padStart(2, "0");
  return `${padded(Math.floor(minutes / 60))}:${padded(minutes % 60)}`;
}

export function minutesOf(clock: string): number {
  const colon = clock.indexOf(":");
  return Number(clock.slice(0, colon)) * 60 + parseInt(clock.slice(colon + 1));
}
