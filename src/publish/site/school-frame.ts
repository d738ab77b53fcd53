/** What timetables take from the school beside its week. reach.ts must know of anything more. */
import { daysOf, daysPerWeek } from "../../school/week.ts";
import { entryKey } from "../../year/lock/lock.ts";
import type { Publication } from "../publication.ts";
import type { Link, TimetableView } from "./views.ts";

export class SchoolFrame {
  readonly days: TimetableView["days"];
  /** The days that stand side by side in each grid. */
  readonly weeks: readonly (readonly { readonly day: number; readonly label: Link }[])[];
  /** The lines under the heading of a room or a group that has any, by `entryKey`. */
  readonly details = new Map<string, readonly string[]>();
  readonly layoutNames: ReadonlyMap<string | undefined, string | undefined>;

  constructor(publication: Publication) {
    const { rooms, groups, layouts } = publication.school;
    this.days = dayViews(publication);
    const across = daysAcross(publication);
    const tracks = this.days.map(({ day, name, short }) => ({ day, label: { name, short } }));
    this.weeks = [...Map.groupBy(tracks, (_, index) => Math.floor(index / across)).values()];
    for (const { id, capacity, categories } of rooms) {
      const seats = capacity === undefined ? [] : [publication.language.say("seats", capacity)];
      this.details.set(entryKey({ kind: "room", id }), [
        ...seats,
        ...categories.map(({ name }) => name),
      ]);
    }
    for (const { id, description } of groups) {
      if (description !== undefined) {
        this.details.set(entryKey({ kind: "group", id }), [description]);
      }
    }
    this.layoutNames = new Map(layouts.map(({ id, name }) => [id, name]));
  }
}

export function dayViews({ school: { week }, language }: Publication): TimetableView["days"] {
  return daysOf(week).map((day) => ({
    day,
    name: language.day(week, day),
    short: language.day(week, day, "short"),
  }));
}

/** A week, or an even share of a rotation that is too long to stand side by side. */
export function daysAcross({ school: { week } }: Publication): number {
  return week.cycle.kind === "weeks"
    ? daysPerWeek(week)
    : Math.ceil(week.days / Math.ceil(week.days / 7));
}
