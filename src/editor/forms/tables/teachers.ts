import { column, DATE, nameColumn, SHORT, TAGS, TEXT } from "../model/columns.ts";
import type { Entry } from "../model/entry.ts";
import type { Table } from "../model/table.ts";
import type { WorkingCopy } from "../model/working-copy.ts";

export function addTeacher(copy: WorkingCopy, name: string, short?: string): Entry {
  // A short name gives less away in an address.
  return copy.addNamed("teacher", copy.root.section("teachers"), "teacher", name, short || name);
}

/** Pasting puts it before the name beside it. */
export const FORENAME = column("forename", "First name", TEXT, {
  isPasteOnly: true,
  roles: ["forename"],
  write() {},
});

export const TEACHERS: Table = {
  id: "teachers",
  noun: "teacher",
  columns: [
    nameColumn(["teacher"]),
    SHORT,
    column("surname", "Sorted as", TEXT, { hint: "The surname" }),
    TAGS,
    column("from", "First day", DATE, { hint: "If they join" }),
    column("to", "Last day", DATE, { hint: "If they leave" }),
    FORENAME,
  ],
  covers: ["unavailable", "timePref"],
  identity: ["name"],
  rows: ({ root }) => root.child("teachers")?.all("teacher") ?? [],
  add: (copy, { name, short }) => addTeacher(copy, name, short),
};
