/** Who and what the site's lists name. */
import { classesOf } from "../../school/classes.ts";
import type { Room, School } from "../../school/school.ts";
import type { Entry } from "../../year/lock/lock.ts";
import type { Publication } from "../publication.ts";

/** In the order in which they are listed. */
export function entriesOf(
  { directory, language }: Publication,
  kind: Entry["kind"],
  things: readonly { id: string }[],
): Entry[] {
  return language.byName(things.map(({ id }) => directory.get(kind, id)));
}

/** A set of rooms has no door, and is free when its parts are. */
export function singleRooms({ rooms }: School): Room[] {
  return rooms.filter(({ parts }) => parts.length === 0);
}

/** What `print/` offers. */
export function printedSets(publication: Publication) {
  const { school, language: { words } } = publication;
  return ([
    ["group", "classes", classesOf(school)],
    ["teacher", "teachers", school.teachers],
    ["room", "rooms", singleRooms(school)],
  ] as const).map(([kind, name, things]) => ({
    title: words[name],
    folder: `print/${name}/`,
    entries: entriesOf(publication, kind, things),
  })).filter(({ entries }) => entries.length > 0);
}
