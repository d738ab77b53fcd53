/** A time zone as plain data. Instants are milliseconds since 1970; offsets are minutes east of UTC. */
import { clockOf, DAY_MS, minutesOf } from "./dates.ts";
import type { ClockChange } from "./school.ts";

export const MINUTE_MS = 60_000;
export const YEAR_MS = 366 * DAY_MS;

interface Observance {
  readonly from: number;
  readonly offset: number;
}

/** In order, and each with another offset than the last. The first is from minus infinity. */
export type Zone = readonly Observance[];

export function zoneFrom(observances: readonly Observance[]): Zone {
  return observances.filter(({ offset }, index) => offset !== observances[index - 1]?.offset);
}

export function offsetAt(zone: Zone, instant: number): number {
  return zone[zone.findLastIndex(({ from }) => from <= instant)].offset;
}

/** As RFC 5545 has it, a time that is skipped or repeated takes the offset before the change. */
export function instantOf(zone: Zone, date: string, time = "00:00"): number {
  const local = Date.parse(date) + minutesOf(time) * MINUTE_MS;
  const { offset } =
    zone.findLast(({ from, offset }, index) =>
      index > 0 && from + Math.max(offset, zone[index - 1].offset) * MINUTE_MS <= local
    ) ?? zone[0];
  return local - offset * MINUTE_MS;
}

/** What a clock with this offset shows, as `2026-09-01T08:00:00`. */
export function localTime(instant: number, offset: number): string {
  return new Date(instant + offset * MINUTE_MS).toISOString().slice(0, 19);
}

/** The zone as it is from one instant to another, and with no change outside them. */
export function zoneBetween(zone: Zone, first: number, last: number): Zone {
  return [
    { from: -Infinity, offset: offsetAt(zone, first) },
    ...zone.filter(({ from }) => first < from && from <= last),
  ];
}

/** From the first of a school's own changes on, the clocks change only as those say. */
export function withClockChanges(zone: Zone, changes: readonly ClockChange[]): Zone {
  return changes.reduce((before, { date, time, offset }, index) => {
    const from = instantOf(before, date, time);
    const kept = index === 0 ? before.filter((own) => own.from < from) : before;
    return zoneFrom([...kept, { from, offset }]);
  }, zone);
}

/** As `+05:30`. */
export function offsetName(offset: number): string {
  return (offset < 0 ? "-" : "+") + clockOf(Math.abs(offset));
}
