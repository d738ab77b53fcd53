import { column, COUNT, nameColumn, SHORT, TAGS } from "../model/columns.ts";
import type { Entry } from "../model/entry.ts";
import type { Table } from "../model/table.ts";
import type { WorkingCopy } from "../model/working-copy.ts";
import { ROOM_NEEDED } from "./rooms.ts";

export function addSubject(copy: WorkingCopy, name: string): Entry {
  return copy.addNamed("subject", copy.root.section("subjects"), "subject", name);
}

export const SUBJECTS: Table = {
  id: "subjects",
  noun: "subject",
  columns: [
    nameColumn(["subject"]),
    SHORT,
    column("lessonLength", "Hours in a row", COUNT, { roles: ["length"] }),
    ROOM_NEEDED,
    TAGS,
  ],
  identity: ["name"],
  rows: ({ root }) => root.child("subjects")?.all("subject") ?? [],
  add: (copy, { name }) => addSubject(copy, name),
};
