/** Who and what the site's lists name. */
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
