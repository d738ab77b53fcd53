/**
 * The record of what has been published this term. It refers to everything by id and keeps its own
 * names and times, so the past can be shown after the school's file has moved on.
 */
import type * as v from "valibot";
import type { lockShape } from "./lock-shape.ts";
import type { datedChange } from "./shapes/day-changes.ts";
import type { entry } from "./shapes/directory.ts";
import type { series } from "./shapes/lessons.ts";
import type { sitting } from "./shapes/sitting.ts";
import type { enrolment } from "./shapes/students.ts";

export type { ChoiceTree } from "./shapes/students.ts";

export type Lock = v.InferOutput<typeof lockShape>;
export type Series = v.InferOutput<typeof series>;
export type DatedChange = v.InferOutput<typeof datedChange>;
export type Enrolment = v.InferOutput<typeof enrolment>;
export type Entry = v.InferOutput<typeof entry>;
/** A lesson at an hour and a place, on whatever day. */
export type Sitting = Pick<Series, keyof typeof sitting>;

export function sittingOf(own: Sitting): Sitting {
  const { subject, teachers, students, hour, length, start, end, room, realRooms } = own;
  const lesson = { subject, teachers, students, hour, length, start, end, room, realRooms };
  const { url, without, kind, title, place, edge, allDay, everyone } = own;
  return url || without || kind
    ? { ...lesson, url, without, kind, title, place, edge, allDay, everyone }
    : lesson;
}

export function runsOn(
  { from, until, pauses }: Pick<Series, "from" | "until" | "pauses">,
  date: string,
): boolean {
  return (from ?? date) <= date && date <= (until ?? date) &&
    !pauses?.some(([first, last]) => first <= date && date <= last);
}

/** The timetable in force on a date; with no date, the latest. */
export function seriesOn(lock: Pick<Lock, "lessons">, date?: string): Series[] {
  return lock.lessons.filter((series) =>
    date === undefined ? series.until === undefined : runsOn(series, date)
  );
}

export function lastHourOf({ hour, length }: Sitting): number {
  return hour + length - 1;
}

/** Ids are unique only within a kind. */
export function entryKey({ kind, id }: Pick<Entry, "kind" | "id">): string {
  return `${kind} ${id}`;
}

export function roomsOf({ room, realRooms }: Sitting): string[] {
  if (room === null) return [];
  if (!realRooms) return [room];
  return realRooms.includes(room) ? [...realRooms] : [room, ...realRooms];
}

/** The real rooms that it keeps busy. */
export function realRoomsOf({ room, realRooms }: Sitting): string[] {
  return realRooms ?? (room === null ? [] : [room]);
}

export function sameIds(a: readonly string[] = [], b: readonly string[] = []): boolean {
  return a.length === b.length && a.every((id) => b.includes(id));
}

/** Whether the two would be written alike. */
export function isSameLock(a: Lock, b: Lock): boolean {
  return isSameJson(a, b);
}

export function isSameJson(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!a || !b || typeof a !== "object" || typeof b !== "object") return false;
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((own, index) => isSameJson(own, b[index]));
  }
  const one = a as Record<string, unknown>;
  const other = b as Record<string, unknown>;
  for (const key in one) if (!isSameJson(one[key], other[key])) return false;
  // A field that is undefined is not written.
  for (const key in other) if (other[key] !== undefined && !(key in one)) return false;
  return true;
}
