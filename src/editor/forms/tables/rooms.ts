/** Rooms, with their buildings and kinds. */
import { column, COUNT, nameColumn, names, SHORT } from "../model/columns.ts";
import type { Entry } from "../model/entry.ts";
import { LIST_SIGN } from "../model/names.ts";
import type { Column, Table } from "../model/table.ts";
import type { WorkingCopy } from "../model/working-copy.ts";

function addRoom(copy: WorkingCopy, name: string): Entry {
  return copy.addNamed("room", copy.root.section("buildings"), "room", name);
}

export const ROOM_NEEDED = column(
  "room",
  "Rooms",
  names("room", { special: ["none"], add: addRoom }),
  { roles: ["room"] },
);

const BUILDINGS = names("building", {
  isOne: true,
  add: (copy, name) => copy.addNamed("building", copy.root.section("buildings"), "building", name),
});

const BUILDING = column("building", "Building", BUILDINGS, {
  roles: ["building"],
  read: ({ parent }, copy) => parent?.id ? copy.names("building").label(parent.id) : "",
  write(entry, text, copy) {
    const id = text && BUILDINGS.parse(text, copy);
    const building = copy.names("building").withId(id);
    entry.moveInto(building ?? copy.root.section("buildings"));
  },
});

function categoriesOf({ root }: WorkingCopy): Entry[] {
  return root.child("roomCategories")?.all("roomCategory") ?? [];
}

const CATEGORIES: Column = {
  id: "categories",
  title: "Kind of room",
  input: "names",
  roles: ["category"],
  covers: ["roomCategory"],
  options: (copy) => copy.names("room").labels(categoriesOf(copy).map(({ id }) => id)),
  read: (entry, copy) =>
    copy.names("room").labels(entry.all("roomCategory").map((use) => use.get("class") ?? ""))
      .join(LIST_SIGN),
  write(entry, text, copy) {
    const add = (name: string) => () =>
      copy.addNamed("room", copy.root.section("roomCategories"), "roomCategory", name);
    const ids = new Set(
      copy.names("room").split(text).map((name) =>
        categoriesOf(copy).find((own) =>
          [copy.names("room").label(own.id), own.get("name"), own.id]
            .some((label) => label?.toLowerCase() === name.toLowerCase())
        )?.id ?? copy.create("room", name, add(name), "kind of room").id
      ),
    );
    for (const use of entry.all("roomCategory")) {
      if (!ids.delete(use.get("class") ?? "")) use.remove();
    }
    for (const id of ids) entry.add("roomCategory", { class: id });
  },
};

export const ROOMS: Table = {
  id: "rooms",
  noun: "room",
  columns: [
    nameColumn(["room"]),
    SHORT,
    column("capacity", "Seats", COUNT, { roles: ["size"] }),
    BUILDING,
    CATEGORIES,
  ],
  covers: ["unavailable"],
  identity: ["name"],
  rows: (copy) => copy.names("room").entries.filter(({ name }) => name === "room"),
  add: (copy, { name }) => addRoom(copy, name),
};
