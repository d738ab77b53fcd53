/** Keeps the lock's list of names, folders and colours in step with the school. */
import { digest } from "../../platform/digest.ts";
import { byText, sortedIds } from "../../school/lists.ts";
import type { Named, School } from "../../school/school.ts";
import { type Entry, entryKey } from "./lock.ts";

/** How many subject colours the site's styles define. */
export const COLOURS = 20;

const PLAIN_ID = /^[\w-]([\w.-]*[\w-])?$/;
const RESERVED_ON_WINDOWS = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

/**
 * What has been published keeps its folder and colour. What has left the file is marked as gone
 * from `removedFrom`, or without that date is dropped.
 */
export function updateEntries(
  school: School,
  earlier: readonly Entry[],
  removedFrom?: string,
): Entry[] {
  const entry = (
    kind: Entry["kind"],
    { id, name, shortName }: Named,
    more: Partial<Entry> = {},
  ): Entry => ({ kind, id, name, short: shortName, ...more });
  const living = [
    ...school.subjects.map((subject) => entry("subject", subject)),
    ...school.teachers.map((teacher) => entry("teacher", teacher)),
    ...school.groups.map((group) =>
      entry("group", group, {
        within: group.layout?.parent.id,
        layout: group.layout?.id,
        members: group.members && sortedIds(group.members),
      })
    ),
    ...school.rooms.map((room) => entry("room", room, { within: room.building?.id })),
    ...school.buildings.map((building) =>
      entry("building", building, { address: building.address })
    ),
  ];

  const known = new Map(earlier.map((own) => [entryKey(own), own]));
  const present = new Set(living.map(entryKey));
  const entries: Entry[] = [
    ...living.map((own) => ({
      ...own,
      folder: known.get(entryKey(own))?.folder,
      colour: known.get(entryKey(own))?.colour,
    })),
    ...earlier.filter((own) => removedFrom && !present.has(entryKey(own))).map((own) => ({
      ...own,
      removed: own.removed ?? removedFrom,
    })),
  ].sort(byText(entryKey));
  for (const [kind, own] of Map.groupBy(entries, ({ kind }) => kind)) {
    if (kind === "subject") assignColours(own);
    else assignFolders(own);
  }
  return entries;
}

/** A folder is named by the id, unless some file system would refuse it or confuse it with another. */
function assignFolders(entries: readonly Entry[]): void {
  const claims = Map.groupBy(entries, ({ id, folder }) => (folder ?? id).toLowerCase());
  for (const entry of entries) {
    const { id } = entry;
    const safe = PLAIN_ID.test(id) && !RESERVED_ON_WINDOWS.test(id) &&
      claims.get(id.toLowerCase())?.length === 1;
    const readable = id.normalize("NFD").replace(/\p{M}/gu, "").replace(/[^\w]+/g, "-").replace(
      /^-|-$/g,
      "",
    ).slice(0, 40);
    // A plain id has no tilde, so a made-up folder name never equals one.
    entry.folder ??= safe ? id : `${readable}~${digest(8, id)}`;
  }
}

/** Gives each new subject a least used colour. A hash of its id decides among those. */
function assignColours(subjects: readonly Entry[]): void {
  const uses = new Array<number>(COLOURS).fill(0);
  for (const { colour, removed } of subjects) {
    if (colour !== undefined && !removed) uses[colour % COLOURS]++;
  }
  for (const subject of subjects.filter(({ colour }) => colour === undefined)) {
    let colour = parseInt(digest(4, subject.id), 16) % COLOURS;
    while (uses[colour] > Math.min(...uses)) colour = (colour + 7) % COLOURS;
    uses[subject.colour = colour]++;
  }
}
