/** Notes and events, and the sentences of the other lines about single dates. */
import { column, DATE, DAY, HOURS, names, REQUIRED, TEXT } from "../model/columns.ts";
import type { Entry } from "../model/entry.ts";
import { type Kind, LIST_SIGN } from "../model/names.ts";
import type { Cells, Table } from "../model/table.ts";
import { datesWords, hoursWords, namesWords, sentence } from "../model/words.ts";
import type { WorkingCopy } from "../model/working-copy.ts";
import { CLOCK_TIMES, PLACE, timeWords } from "./duties.ts";

const DATES = [
  column("date", "Date", DATE, REQUIRED),
  column("to", "Last day", DATE, { hint: "If it is longer than a day" }),
];
const AUDIENCE = [
  column("students", "Classes", names("class"), { hint: "Everyone, if nobody is named" }),
  column("teacher", "Teachers", names("teacher")),
];

function audienceWords({ students, teacher }: Cells): string {
  return `for ${namesWords([students, teacher].filter(Boolean).join(LIST_SIGN)) || "everyone"}`;
}

export const NOTES: Table = {
  id: "notes",
  noun: "note",
  columns: [
    column("text", "Text", TEXT, {
      ...REQUIRED,
      hint: "Anyone can read it on the site",
      read: ({ text }) => text,
      write: (entry, text) => entry.text = text,
    }),
    ...DATES,
    ...AUDIENCE,
    HOURS,
  ],
  rows: ({ root }) => root.child("changes")?.all("note") ?? [],
  add: ({ root }) => root.section("changes").add("note"),
  sentence: (cells) =>
    sentence(
      `A note ${audienceWords(cells)}`,
      datesWords(cells.date, cells.to),
      hoursWords(cells.hours),
      `: "${cells.text}"`,
    ),
};

export const EVENTS: Table = {
  id: "events",
  noun: "event",
  columns: [
    column("name", "Name", TEXT, REQUIRED),
    ...DATES,
    ...AUDIENCE,
    { ...HOURS, hint: "Such as 1-4. All day, if left empty" },
    ...CLOCK_TIMES,
    column("room", "Rooms", names("room")),
    PLACE,
  ],
  rows: ({ root }) => root.child("changes")?.all("event") ?? [],
  add: ({ root }) => root.section("changes").add("event"),
  sentence: (cells) =>
    sentence(
      `${cells.name}: an event ${audienceWords(cells)}`,
      datesWords(cells.date, cells.to),
      timeWords(cells),
      cells.room && `in ${namesWords(cells.room)}`,
      cells.place && `(${cells.place})`,
    ),
};

/** Undefined for a line that it does not know. */
export function changeSentence(line: Entry, copy: WorkingCopy): string | undefined {
  const named = (kind: Kind, attribute: string) =>
    namesWords(copy.names(kind).labels(line.words(attribute)).join(LIST_SIGN));
  const [teacher, students, room] = [
    named("teacher", "teacher"),
    named("class", "students"),
    named("room", "room"),
  ];
  const isDuty = ["duty", "start", "after", "before"].some((name) => line.get(name));
  const whose = [students, teacher].filter(Boolean).join(", ");
  const what = (line.get("meeting") ?? (isDuty ? "the duty" : named("subject", "subject")) ?? "") ||
    "every lesson";
  const lesson = whose ? `${what} (${whose})` : what;
  const start = line.get("start");
  const when = [
    datesWords(line.get("date"), line.get("to")),
    start ? `at ${start}` : hoursWords(HOURS.read(line, copy)),
  ].filter(Boolean).join(" ");
  const verb = (attribute: string) => line.words(attribute).length > 1 ? "are" : "is";
  const sentences = new Map([
    ["cancel", `${lesson} is cancelled ${when}`],
    ["substitute", `${named("teacher", "by")} takes ${lesson} ${when}`],
    ["relocate", `${lesson} is in ${room} ${when}`],
    ["extra", `There is an extra lesson of ${lesson} ${when}`],
    ["away", `${students} ${verb("students")} away ${when}`],
    ["follow", `The timetable ${when} is that of ${DAY.show?.(line.get("day") ?? "", copy)}`],
    [
      "absent",
      `${
        [
          teacher && `${teacher} ${verb("teacher")} absent`,
          room && `${room} ${verb("room")} closed`,
        ]
          .filter(Boolean).join(", and ")
      } ${when}`,
    ],
  ]);
  const own = sentences.get(line.name);
  return own && sentence(own, line.get("merge") && ", together with their own class");
}
