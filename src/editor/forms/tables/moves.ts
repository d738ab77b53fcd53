/** A lesson that takes place at another time, or in another room, on one date. */
import { column, COUNT, DATE, HOURS, names, REQUIRED, TEXT } from "../model/columns.ts";
import type { Entry } from "../model/entry.ts";
import type { Column, Table } from "../model/table.ts";
import { datesWords, dateWords, hoursWords, sentence } from "../model/words.ts";

const ONE = { isOne: true };

function newDateOf(move: Entry): string {
  return move.get("toDate") === move.get("date") ? "" : move.get("toDate") ?? "";
}

/** A `<move>` must say when to, so one that changes only the room names its own date. */
function keepingDestination(own: Column): Column {
  return {
    ...own,
    write(move, ...rest) {
      move.set({ toDate: newDateOf(move) });
      own.write(move, ...rest);
      const isRoomOnly = move.get("room") && !move.get("toHour") && !newDateOf(move);
      move.set({ toDate: isRoomOnly ? move.get("date") : newDateOf(move) });
    },
  };
}

export const MOVES: Table = {
  id: "moves",
  noun: "moved lesson",
  columns: [
    column("date", "Date", DATE, REQUIRED),
    { ...HOURS, ...REQUIRED, title: "Hour", hint: "A double lesson moves as a whole" },
    column("students", "Class", names("class", ONE), { hint: "With all of its groups" }),
    column("teacher", "Teacher", names("teacher", ONE), { hint: "Enough without a class" }),
    column("subject", "Subject", names("subject", ONE), {
      hint: "If the class has several in that hour",
    }),
    column("note", "Note", TEXT, { hint: "Anyone can read it on the site" }),
    column("toDate", "New date", DATE, { hint: "The same, if left empty", read: newDateOf }),
    column("toHour", "New hour", COUNT, { hint: "The same, if left empty" }),
    column("room", "New room", names("room", ONE), { hint: "The same, if left empty" }),
  ].map(keepingDestination),
  rows: ({ root }) => root.child("changes")?.all("move") ?? [],
  add: ({ root }) => root.section("changes").add("move"),
  sentence({ date, hours, subject, students, teacher, toDate, toHour, room, note }) {
    const whose = [students, teacher].filter(Boolean).join(", ");
    const target = [toDate && dateWords(toDate), toHour && `hour ${toHour}`, room].filter(Boolean);
    return sentence(
      subject || (/^\d+$/.test(hours) ? "the lesson" : "every lesson"),
      whose && `(${whose})`,
      datesWords(date),
      hoursWords(hours),
      target.length > 0 ? `moves to ${target.join(", ")}` : "stays where it is",
      note && `: "${note}"`,
    );
  },
};
