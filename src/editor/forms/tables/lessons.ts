/** Who teaches what to whom, and for how many hours. */
import { InputError, inputError } from "../../../diagnostics/diagnostic.ts";
import { Problems } from "../../../diagnostics/problems.ts";
import { OPEN_SPLIT } from "../../../formats/school-xml/sections/lengths.ts";
import { lengthsIn } from "../../../formats/sheet/cells/hours.ts";
import { demandOf } from "../../../formats/sheet/school/load-hours.ts";
import { WHOLE_CLASS } from "../../../formats/sheet/school/names.ts";
import { Line } from "../../../formats/sheet/table.ts";
import { Sheet } from "../../../formats/table/sheet.ts";
import { sum } from "../../../school/lists.ts";
import { choice, column, COUNT, DATE, names, REQUIRED, TERM, TEXT } from "../model/columns.ts";
import type { Entry } from "../model/entry.ts";
import type { Cells, Column, Table } from "../model/table.ts";
import type { WorkingCopy } from "../model/working-copy.ts";
import { addClass, partOf } from "./classes.ts";
import { ROOM_NEEDED } from "./rooms.ts";
import { addSubject } from "./subjects.ts";
import { addTeacher, FORENAME } from "./teachers.ts";

const WHOLE_HOURS =
  'Write a whole number. With A and B weeks, it is for both together if "Counted per" is Cycle.';
const GROUPS = names("class", { add: addClass });
const SUBJECT = names("subject", { isOne: true, add: addSubject });

function itemsOf({ root }: WorkingCopy): Entry[] {
  return root.child("timetableItems")?.all("timetableItem") ?? [];
}

/** Once a teacher leaves, their lessons have to end, and those of a successor to begin. */
function needsDates(copy: WorkingCopy): boolean {
  return [...copy.names("teacher").entries, ...itemsOf(copy)]
    .some((own) => own.get("from") || own.get("to"));
}

function usualLength(item: Entry, copy: WorkingCopy): number {
  const subject = copy.names("subject").withId(item.get("subject"));
  return Number(item.get("lessonLength") ?? subject?.get("lessonLength")) || 1;
}

/** Empty where the solver splits the hours. Of several splits that it may choose, the first. */
function lengthsOf(item: Entry, copy: WorkingCopy): number[] {
  return lengthsIn(item.get("lengths")?.split(" or ")[0] ?? "") ??
    Array.from(
      { length: Math.min(999, Number(item.get("lessons"))) },
      () => usualLength(item, copy),
    );
}

/** Reads the cells as those of an imported teaching load are read. */
function lengthsAsked(cells: Cells): readonly number[] {
  const [sheet, problems] = [new Sheet("", [], {}), new Problems()];
  const fields = Object.entries(cells).map(([role, text]) => [role, [{ text, row: 0, column: 0 }]]);
  const demand = demandOf(new Line(sheet, sheet.at(0, 0), Object.fromEntries(fields), problems));
  try {
    problems.finish();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      error.diagnostics.map((own) =>
        own.hint?.includes("a half") ? { ...own, hint: WHOLE_HOURS } : own
      ),
    );
  }
  if (!demand) throw inputError("It needs at least one hour.", "To get rid of it, remove its row.");
  if (!demand.hasHalf) return demand.lengths;
  throw inputError("Half hours cannot be entered here.", WHOLE_HOURS);
}

function writeHours(item: Entry, _: string, copy: WorkingCopy, cells: Cells): void {
  const { lengths: pattern, doubles = "" } = cells;
  const before = lengthsOf(item, copy);
  const isSplitGiven = !!pattern || !!doubles || !!cells.hours?.includes("+");
  const total = item.get("hours") ?? `${sum(before)}`;
  const hours = cells.hours ?? (pattern?.includes("+") ? "" : total);
  let lengths = lengthsAsked({ hours, lengths: pattern ?? "", doubles });
  if (item.get("hours") && !isSplitGiven) return item.set({ hours: sum(lengths) });
  const usual = usualLength(item, copy);
  if (!isSplitGiven && (pattern === undefined || cells.hours !== undefined)) {
    // The long lessons stay, as far as they fit.
    const long = item.get("lengths") ? before : lengths.map(() => usual);
    const kept = long.filter((_, index) => sum(long.slice(0, index + 1)) <= lengths.length);
    lengths = [...kept, ...lengths.slice(sum(kept))];
  }
  item.set(Object.fromEntries(OPEN_SPLIT.map((name) => [name, undefined])));
  item.set(
    lengths.every((length) => length === usual)
      ? { lessons: lengths.length, lengths: undefined }
      : {
        lengths: lengths.join("+"),
        lessons: undefined,
        lessonLength: undefined,
      },
  );
}

function writeGroups(item: Entry, _: string, copy: WorkingCopy, cells: Cells): void {
  const { students = "", group = "", split = "" } = cells;
  const ids = (students && GROUPS.parse(students, copy) || "").split(" ");
  const groups = copy.names("class").split(group).filter((name) => !WHOLE_CLASS.test(name));
  if (groups.length === 0) return item.set({ students: ids.join(" ") });
  const wholes = copy.names("class").entries.filter(({ id }) => ids.includes(id));
  if (wholes.length === 0) throw inputError(`The group "${group}" has no class.`);
  const subject = cells.subject && SUBJECT.parse(cells.subject, copy);
  const takesSubject = ({ id }: Entry) =>
    itemsOf(copy).some((own) =>
      own.get("subject") === subject && own.words("students").includes(id)
    );
  const parts = wholes.flatMap((whole) =>
    groups.map((group) => partOf(copy, whole, { group, split }, takesSubject).id)
  );
  item.set({ students: parts.join(" ") });
}

function pasted(id: string, title: string, write: Column["write"]): Column {
  return column(id, title, TEXT, { isPasteOnly: true, roles: [id], write });
}

export const LESSONS: Table = {
  id: "lessons",
  noun: "lesson",
  columns: [
    column("students", "Class", GROUPS, { roles: ["class"], write: writeGroups }),
    column("subject", "Subject", SUBJECT, { ...REQUIRED, roles: ["subject"] }),
    column("teacher", "Teacher", names("teacher", { add: addTeacher }), { roles: ["teacher"] }),
    column("hours", "Hours a week", COUNT, {
      ...REQUIRED,
      roles: ["hours"],
      covers: ["hours", "lessons", "lessonLength"],
      read: (item, copy) => item.get("hours") ?? `${sum(lengthsOf(item, copy)) || ""}`,
      write: writeHours,
    }),
    column("lengths", "Lengths", TEXT, {
      roles: ["lengths"],
      hint: "Such as 2+1+1",
      read(item, copy) {
        const lengths = lengthsOf(item, copy);
        if (item.get("lengths")?.includes(" or ")) return item.get("lengths") ?? "";
        return lengths.some((length) => length > 1) ? lengths.join("+") : "";
      },
      write: writeHours,
    }),
    ROOM_NEEDED,
    TERM,
    column("from", "First day", DATE, { isNeeded: needsDates }),
    column("to", "Last day", DATE, { isNeeded: needsDates }),
    column("per", "Counted per", choice({ week: "Week", cycle: "Cycle" }), {
      isNeeded: (copy) =>
        !!copy.root.child("cycle")?.get("weeks") || itemsOf(copy).some((own) => own.get("per")),
    }),
    pasted("group", "Group in the class", writeGroups),
    pasted("split", "Split", () => {}),
    pasted("doubles", "Double lessons", writeHours),
    FORENAME,
  ],
  covers: ["id", "refs"],
  identity: ["students", "subject", "teacher", "term"],
  rows: itemsOf,
  add: ({ root }) => root.section("timetableItems").add("timetableItem"),
};
