/** Supervision, weekly meetings and limits on cover. */
import { counted, listed } from "../../../school/words.ts";
import { CLOCK, column, COUNT, DAY, HOURS, names, REQUIRED, TERM, TEXT } from "../model/columns.ts";
import type { Cells, Table } from "../model/table.ts";
import { hoursWords, namesWords, sentence, termWords } from "../model/words.ts";

export const CLOCK_TIMES = [
  column("start", "Or from", CLOCK, { roles: ["start"] }),
  column("end", "Until", CLOCK, { roles: ["end"] }),
];
export const PLACE = column("place", "Place", TEXT, { roles: ["room"] });
const ROOM = column("room", "Room", names("room", { isOne: true }));

export function timeWords({ hours, start, end }: Cells): string {
  return start ? `from ${start} to ${end}` : hoursWords(hours);
}

export const DUTIES: Table = {
  id: "duties",
  noun: "duty",
  plural: "duties",
  columns: [
    column("teacher", "Teachers", names("teacher"), { ...REQUIRED, roles: ["teacher"] }),
    column("day", "Day", DAY, { roles: ["day"], hint: "Every day, if left empty" }),
    column("after", "In the break after hour", COUNT),
    column("before", "Or before hour", COUNT),
    ...CLOCK_TIMES,
    PLACE,
    column("name", "Name", TEXT, { hint: "If not Supervision" }),
    TERM,
  ],
  rows: ({ root }) => root.child("duties")?.all("duty") ?? [],
  add: ({ root }) => root.section("duties").add("duty"),
  sentence: (cells) =>
    sentence(
      `${[cells.name || "Supervision", cells.place].filter(Boolean).join(", ")}:`,
      namesWords(cells.teacher),
      cells.day ? `on ${cells.day}` : "every day",
      cells.after && `after hour ${cells.after}`,
      cells.before && `before hour ${cells.before}`,
      timeWords(cells),
      termWords(cells.term),
    ),
};

export const MEETINGS: Table = {
  id: "meetings",
  noun: "weekly meeting",
  columns: [
    column("name", "Name", TEXT, REQUIRED),
    column("teacher", "Teachers", names("teacher", { special: ["*"] }), REQUIRED),
    column("day", "Day", DAY, REQUIRED),
    HOURS,
    ...CLOCK_TIMES,
    ROOM,
    TERM,
  ],
  rows: ({ root }) => root.child("meetings")?.all("meeting").filter((own) => own.get("day")) ?? [],
  add: ({ root }) => root.section("meetings").add("meeting"),
  sentence: (cells) =>
    sentence(
      `${cells.name}: ${namesWords(cells.teacher)} on ${cells.day}`,
      timeWords(cells),
      cells.room && `in ${cells.room}`,
      termWords(cells.term),
    ),
};

export const COVER_LIMITS: Table = {
  id: "cover",
  noun: "limit on cover",
  columns: [
    column("perDay", "Most hours of cover a day", COUNT),
    column("perWeek", "Most hours of cover a week", COUNT),
    column("never", "Teachers who never cover", names("teacher")),
  ],
  rows: ({ root }) => root.all("cover"),
  add: ({ root }) => root.section("cover"),
  sentence({ perDay, perWeek, never }) {
    const limits = [[perDay, "day"], [perWeek, "week"]].filter(([most]) => most)
      .map(([most, unit]) => `${counted(Number(most), "hour")} a ${unit}`);
    return sentence(
      limits.length > 0 ? `A teacher covers at most ${listed(limits)}` : "Cover has no limit",
      never && `, and ${namesWords(never)} never`,
    );
  },
};
