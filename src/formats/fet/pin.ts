/** The export: a FET file with every activity fixed where our timetable has it. */
import { inputError } from "../../diagnostics/diagnostic.ts";
import { Problems } from "../../diagnostics/problems.ts";
import type { Timetable } from "../../school/timetable.ts";
import { lessonName } from "../../school/words.ts";
import type { Writer } from "../file-format.ts";
import type { XmlElement } from "../xml/element.ts";
import { xmlDocument } from "../xml/write.ts";
import { fetDocument } from "./document.ts";
import { FetFile } from "./file.ts";

type Field = readonly [name: string, value: string | number | undefined];

export const writeFet: Writer = async (original, timetable) =>
  pinnedFet(await fetDocument(original, new Problems()), timetable);

export function pinnedFet(original: XmlElement, timetable: Timetable): string {
  const problems = new Problems();
  const file = new FetFile(original, problems);
  problems.stopIfErrors();
  const roomNames = new Map([...file.rooms].map(([name, { id }]) => [id, name]));
  const unplaced = new Set(file.activities.map(({ ref }) => ref));
  const add = (list: string, type: string, fields: readonly Field[]) => {
    if (!original.child(list)) original.children.push(original.derive(list));
    const all: Field[] = [
      ["Weight_Percentage", 100],
      ...fields,
      ["Permanently_Locked", "false"],
      ["Active", "true"],
    ];
    original.child(list)?.children.push(
      original.derive(type, {}, all.map(([name, value]) => original.derive(name, {}, `${value}`))),
    );
  };
  for (const { lesson, day, hour, room, realRooms } of timetable) {
    const rooms = [room ?? [], realRooms].flat().map(({ id }) => roomNames.get(id));
    const time = file.week.namesOf({ day, hour });
    if (!unplaced.delete(lesson.ref ?? -1) || !time || rooms.includes(undefined)) {
      throw inputError(
        `${lessonName(lesson)} has no counterpart in ${original.source.file}.`,
        "Only a school that still matches its FET file can be exported to it.",
        lesson.item.source,
      );
    }
    add("Time_Constraints_List", "ConstraintActivityPreferredStartingTime", [
      ["Activity_Id", lesson.ref],
      ["Preferred_Day", time.day],
      ["Preferred_Hour", time.hour],
    ]);
    if (!room) continue;
    const [name, ...real] = rooms;
    const parts = real.map((own): Field => ["Real_Room", own]);
    if (real.length > 0) parts.unshift(["Number_of_Real_Rooms", real.length]);
    add("Space_Constraints_List", "ConstraintActivityPreferredRoom", [
      ["Activity_Id", lesson.ref],
      ["Room", name],
      ...parts,
    ]);
  }
  const [missing] = unplaced;
  if (missing !== undefined) {
    throw inputError(
      `Activity ${missing} of ${original.source.file} has no lesson in the school.`,
      "Make it inactive in FET, or import the file again.",
    );
  }
  return xmlDocument(original);
}
