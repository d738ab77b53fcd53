/** The pages of free rooms and free teachers. */
import { FOREVER, intersection } from "../../school/date-sets.ts";
import type { Room, Teacher } from "../../school/school.ts";
import { isTeachingHour, slotAt } from "../../school/week.ts";
import { publishedOn } from "../../year/editions/editions.ts";
import { audienceOf } from "../../year/lock/audience.ts";
import type { Publication } from "../publication.ts";
import { changesUntil } from "./changes.ts";
import { freeDates } from "./dated/free-dates.ts";
import { hourLabelsFor } from "./hour-labels.ts";
import { linkTo } from "./lesson-views.ts";
import { singleRooms } from "./listed.ts";
import { fallsIn, schedulesOn } from "./schedules.ts";
import { dayViews } from "./school-frame.ts";
import { lessonsFor, stretchesFor, stretchesOf } from "./versions.ts";
import type { Grid } from "./views.ts";

/** Who or what is free in each hour. A lesson and an unavailable hour look alike. */
export function freeView(publication: Publication, kind: "room" | "teacher") {
  const { school, directory, language } = publication;
  const all: readonly (Room | Teacher)[] = kind === "room" ? singleRooms(school) : school.teachers;
  const byId = new Map(all.map((thing) => [thing.id, thing]));
  const things = language.byName(all.map(({ id }) => directory.get(kind, id)))
    .flatMap(({ id }) => byId.get(id) ?? []);
  const days = dayViews(publication);
  const filter = (list: readonly { id: string; name: string }[]) =>
    kind === "room" ? language.byName(list.map(({ id, name }) => ({ id, name }))) : [];
  const ahead = [{ from: publishedOn(publication.lock), to: FOREVER }];
  const stretches = stretchesOf(publication);
  const versions = stretchesFor(stretches, () => true, publication).map(
    ({ lessons, ranges, partial: _, ...dates }) => {
      const labels = hourLabelsFor(publication, stretches, ranges);
      const rows = things.map((thing) => {
        const entry = directory.get(kind, thing.id);
        const byDay = Map.groupBy(
          lessonsFor(lessons, audienceOf(entry, directory)),
          ({ day }) => day,
        );
        const room = "parts" in thing
          ? {
            building: thing.building?.id,
            categories: thing.categories.map(({ id }) => id).sort(),
            seats: thing.capacity,
          }
          : {};
        const closed = (thing.datedUnavailable ?? [])
          .filter((own) => intersection(intersection(own.dates, ranges), ahead).length > 0)
          .reduce((all, { slots }) => all.union(slots), thing.unavailable);
        const isFree = (day: number, column: Grid["hours"][number]) =>
          isTeachingHour(school.week, day, column.hour) &&
          !closed.has(slotAt(day, column.hour)) &&
          !byDay.get(day)?.some((series) => fallsIn(series, column));
        return { link: linkTo(entry), room, isFree };
      });
      const tables = days.flatMap(({ day, name }) =>
        schedulesOn(day, lessons, labels, publication).map(({ hours, whose }) => ({
          day,
          title: whose ? `${name} · ${whose}` : name,
          hours,
          rows: rows.map(({ link, room, isFree }) => ({
            link,
            ...room,
            free: hours.map((column) => isFree(day, column)),
          })),
        }))
      );
      return { ...dates, tables };
    },
  );
  return {
    kind,
    days,
    hours: sharedHours(versions.flatMap(({ tables }) => tables.map(({ hours }) => hours))),
    versions,
    dated: { data: freeDates(publication, kind, things) },
    changesUntil: changesUntil(publication),
    buildings: filter(school.buildings),
    categories: filter(school.roomCategories),
  };
}

/** An hour keeps its times only if every table that has times for it agrees. */
function sharedHours(tables: readonly Grid["hours"][]): Grid["hours"] {
  return tables[0].map((first, index) => {
    const timed = tables.map((hours) => hours[index]).filter(({ start }) => start);
    const isShared = timed.every(({ start, end }) =>
      start === timed[0].start && end === timed[0].end
    );
    return isShared ? timed[0] ?? first : { ...first, start: "", end: "" };
  });
}
