/** The common rules. A rule that says more than its form asks is not one of that form's rows. */
import { counted, listed } from "../../../school/words.ts";
import {
  choice,
  column,
  COUNT,
  DAY,
  HOURS,
  inChild,
  names,
  REQUIRED,
  TERM,
  TEXT,
  type Value,
} from "../model/columns.ts";
import { type Cells, type Column, type Table, uncovered } from "../model/table.ts";
import { hoursWords, namesWords, sentence, termWords } from "../model/words.ts";

const WISHES = choice({ 2: "A slight wish", 10: "A wish", 30: "A strong wish" });
const HARD = "Never to be broken";

const STRICTNESS: Value = {
  input: "choice",
  options: (copy) => [HARD, ...WISHES.options?.(copy) ?? []],
  show: (weight, copy) =>
    WISHES.show?.(weight, copy).replace(/^[\d.]+$/, "A wish of weight $&") ?? "",
  parse: (text, copy) => text === HARD ? undefined : WISHES.parse(text, copy),
};
const WEIGHT = column("weight", "How strict", STRICTNESS, REQUIRED);
const HOW_STRICT: Column = { ...WEIGHT, read: (...given) => WEIGHT.read(...given) || HARD };

const WHO = [
  column("teacher", "Teachers", names("teacher", { special: ["*"] })),
  column("students", "Classes", names("class", { special: ["*"] })),
];
const WHICH = [
  column("subject", "Subjects", names("subject"), { hint: "All, if left empty" }),
  column("students", "Only of classes", names("class")),
  column("teacher", "Only of teachers", names("teacher")),
];
const ROOMS = column("room", "Rooms", names("room"), REQUIRED);

function who({ teacher, students }: Cells): string {
  return listed([namesWords(teacher), namesWords(students)].filter(Boolean));
}

function which({ subject, students, teacher }: Cells): string {
  return [
    subject ? `${namesWords(subject)} lessons` : "Lessons",
    students && `of ${namesWords(students)}`,
    teacher && `with ${namesWords(teacher)}`,
  ].filter(Boolean).join(" ");
}

function bounds({ least, most }: Cells, noun: string): string {
  const last = counted(Number(most || least), noun);
  return least && most ? `${least} to ${last}` : `${least ? "at least" : "at most"} ${last}`;
}

function when({ day, hours }: Cells): string {
  return [day && `on ${day}`, hoursWords(hours)].filter(Boolean).join(" ");
}

interface Form {
  /** What the list of rules to add calls it. */
  readonly noun: string;
  readonly element: string;
  readonly fixed?: Readonly<Record<string, string>>;
  readonly about: typeof WHO | typeof WHICH;
  readonly columns: readonly Column[];
  /** What follows "must" or "should". */
  readonly words: (cells: Cells) => string;
}

function rule(id: string, { noun, element, fixed = {}, about, columns, words }: Form): Table {
  const table: Table = {
    id,
    noun,
    covers: Object.keys(fixed),
    columns: [
      ...about,
      ...columns,
      HOW_STRICT,
      TERM,
      column("name", "Name", TEXT, { hint: "For messages and reports" }),
    ],
    rows: (copy) =>
      copy.root.child("rules")?.all(element).filter((entry) =>
        Object.entries(fixed).every(([name, value]) => entry.get(name) === value) &&
        Object.values(uncovered(table, entry)).every(({ length }) => length === 0)
      ) ?? [],
    add: ({ root }) => root.section("rules").add(element, fixed),
    sentence: (cells) =>
      sentence(
        cells.name && `${cells.name}:`,
        about === WHO ? who(cells) : which(cells),
        cells.weight === HARD ? "must" : "should",
        words(cells),
        termWords(cells.term),
        cells.weight !== HARD && `(${cells.weight.toLowerCase()})`,
      ),
  };
  return table;
}

const count = (id: string, title: string) => column(id, title, COUNT);
const needed = (id: string, title: string) => column(id, title, COUNT, REQUIRED);
const timesIn = (child: string) =>
  [column("day", "Day", DAY, { hint: "Every day, if left empty" }), HOURS]
    .map((own) => inChild(child, own));

const BREAK: Table = {
  id: "break",
  noun: "hours without lessons",
  columns: [column("day", "Day", DAY, { hint: "Every day, if left empty" }), HOURS, TERM],
  rows: ({ root }) => root.child("rules")?.all("break") ?? [],
  add: ({ root }) => root.section("rules").add("break"),
  sentence: (cells) => sentence("Nobody has lessons", when(cells), termWords(cells.term)),
};

export const RULES: readonly Table[] = [
  rule("hours", {
    noun: "hours a day",
    element: "hours",
    about: WHO,
    columns: [count("least", "At least"), count("most", "At most")],
    words: (cells) => `have ${bounds(cells, "hour")} a day`,
  }),
  rule("hoursInRow", {
    noun: "hours in a row",
    element: "hours",
    about: WHO,
    columns: [needed("mostInRow", "At most")],
    words: ({ mostInRow }) => `have at most ${counted(Number(mostInRow), "hour")} in a row`,
  }),
  rule("gaps", {
    noun: "gaps between lessons",
    element: "gaps",
    about: WHO,
    columns: [count("mostPerDay", "At most a day"), count("mostPerWeek", "At most a week")],
    words({ mostPerDay, mostPerWeek }) {
      const limits = [[mostPerDay, "day"], [mostPerWeek, "week"]].filter(([most]) => most);
      return limits.some(([most]) => most === "0")
        ? "have no gaps"
        : `have at most ${
          listed(limits.map(([most, unit]) => `${counted(Number(most), "gap")} a ${unit}`))
        }`;
    },
  }),
  rule("days", {
    noun: "days a week",
    element: "days",
    about: WHO,
    columns: [count("least", "At least"), count("most", "At most")],
    words: (cells) => `have lessons on ${bounds(cells, "day")} a week`,
  }),
  rule("earlyStart", {
    noun: "an early start",
    element: "earlyStart",
    about: WHO,
    columns: [count("laterDays", "Days that may start an hour later")],
    words: ({ laterDays }) =>
      `start with their first hour${
        Number(laterDays) ? `, or an hour later on ${counted(Number(laterDays), "day")} a week` : ""
      }`,
  }),
  rule("homeRoom", {
    noun: "a home room",
    element: "homeRoom",
    about: WHO,
    columns: [ROOMS],
    words: ({ room }) => `be in ${namesWords(room, "or")}, unless a lesson needs another room`,
  }),
  rule("apart", {
    noun: "a subject on different days",
    element: "apart",
    fixed: { each: "item" },
    about: WHICH,
    columns: [{ ...needed("leastDays", "Days apart"), hint: "2 leaves a day between" }],
    words: ({ leastDays }) =>
      `be ${
        leastDays === "1" ? "on different days" : `at least ${leastDays} days apart`
      }, for each class and subject`,
  }),
  rule("at", {
    noun: "lessons only in some hours",
    element: "times",
    about: WHICH,
    columns: timesIn("at"),
    words: (cells) => `be ${when(cells)}`,
  }),
  rule("notAt", {
    noun: "lessons not in some hours",
    element: "times",
    about: WHICH,
    columns: timesIn("notAt"),
    words: (cells) => `not be ${when(cells)}`,
  }),
  rule("lastInDay", {
    noun: "lessons that end the day",
    element: "lastInDay",
    about: WHICH,
    columns: [],
    words: () => "end their students' day",
  }),
  rule("inRooms", {
    noun: "lessons in some rooms",
    element: "rooms",
    about: WHICH,
    columns: [ROOMS],
    words: ({ room }) => `be in ${namesWords(room, "or")}`,
  }),
  rule("atOnce", {
    noun: "lessons at the same time",
    element: "cap",
    about: WHICH,
    columns: [needed("mostAtOnce", "At most")],
    words: ({ mostAtOnce }) => `run at most ${mostAtOnce} at a time`,
  }),
  BREAK,
];
