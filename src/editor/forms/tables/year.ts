/** The school's name and dates, its terms, holidays and bells. */
import { inputError } from "../../../diagnostics/diagnostic.ts";
import { hourIn } from "../../../formats/sheet/cells/hours.ts";
import { languageCodes } from "../../../platform/assets.ts";
import { clockOf } from "../../../school/dates.ts";
import {
  choice,
  CLOCK,
  column,
  COUNT,
  DATE,
  DAY,
  FLAG,
  inChild,
  nameColumn,
  names,
  REQUIRED,
  TEXT,
  type Value,
} from "../model/columns.ts";
import type { Entry } from "../model/entry.ts";
import type { Column, Table } from "../model/table.ts";
import { datesWords, dateWords, namesWords, sentence } from "../model/words.ts";
import { importedError, type WorkingCopy } from "../model/working-copy.ts";

const LANGUAGE_NAMES = new Intl.DisplayNames("en", { type: "language" });

function paramOf(root: Entry, name: string): Entry | undefined {
  return root.child("config")?.all("param").find((param) => param.get("name") === name);
}

/** Undefined or empty removes the setting. */
export function setParam(root: Entry, name: string, value = ""): void {
  const param = paramOf(root, name);
  if (param?.isImported) throw importedError();
  if (!value) param?.remove();
  else if (param?.get("value") !== undefined) param.set({ value });
  else (param ?? root.section("config").add("param", { name })).text = value;
}

function setting(name: string, title: string, value: Value, hint?: string): Column {
  return column(name, title, value, {
    hint,
    isImported: (root) => !!paramOf(root, name)?.isImported,
    read(root, copy) {
      const param = paramOf(root, name);
      const text = param?.get("value") ?? param?.text ?? "";
      return text && (value.show?.(text, copy) ?? text);
    },
    write: (root, text, copy) => setParam(root, name, text && value.parse(text, copy)),
  });
}

export const GENERAL: Table = {
  id: "general",
  noun: "name and dates",
  columns: [
    column("name", "Name of the school", TEXT),
    inChild("calendar", column("start", "First day", DATE)),
    inChild("calendar", column("end", "Last day", DATE)),
    inChild(
      "calendar",
      column("timezone", "Time zone", {
        ...TEXT,
        options: () => Intl.supportedValuesOf("timeZone"),
      }),
    ),
    setting("days", "Days a week", COUNT, "5, if left empty"),
    inChild(
      "cycle",
      column("weeks", "Weeks until it repeats", COUNT, { hint: "2 for A and B weeks" }),
    ),
    inChild(
      "cycle",
      column("first", "The year opens with week", COUNT, { hint: "1 for A, 2 for B" }),
    ),
    setting(
      "language",
      "Language of the site",
      choice(
        Object.fromEntries(languageCodes().map((code) => [code, LANGUAGE_NAMES.of(code) ?? code])),
      ),
    ),
    setting("baseUrl", "Address of the site", TEXT, "Such as https://school.example/timetable/"),
    setting("accent", "Colour of the site", TEXT, "Such as #0b6e4f"),
  ],
  rows: ({ root }) => [root],
  add: ({ root }) => root,
  sentence: ({ name, start, end }) => sentence(name, "has school", datesWords(start, end)),
};

function calendarOf({ root }: WorkingCopy): Entry {
  const calendar = root.child("calendar");
  if (calendar) return calendar;
  throw inputError("The school year has no dates yet.", "Give its first and its last day first.");
}

const FROM = column("from", "First day", DATE, { ...REQUIRED, roles: ["start", "day"] });
const TO = column("to", "Last day", DATE, { roles: ["end"] });

export const TERMS: Table = {
  id: "terms",
  noun: "term",
  columns: [nameColumn(["term"]), FROM, { ...TO, ...REQUIRED }],
  identity: ["name"],
  rows: ({ root }) => root.child("calendar")?.all("term") ?? [],
  add: (copy, { name }) => copy.addNamed("term", calendarOf(copy), "term", name),
  sentence: ({ name, from, to }) =>
    sentence(
      name,
      "runs",
      to ? datesWords(from, to) : from ? `from ${dateWords(from)}` : "all year",
    ),
};

export const HOLIDAYS: Table = {
  id: "holidays",
  noun: "holiday",
  columns: [
    column("name", "Name", TEXT, { roles: ["name"] }),
    FROM,
    { ...TO, hint: "If it is longer than a day" },
  ],
  identity: ["from"],
  rows: ({ root }) => root.child("calendar")?.all("holiday") ?? [],
  add: (copy) => calendarOf(copy).add("holiday"),
  sentence: ({ name, from, to }) =>
    sentence(name ? `${name}:` : "There is", "no school", datesWords(from, to)),
};

function usualBells({ root }: WorkingCopy): Entry | undefined {
  return root.all("bells").find(({ attributes }) =>
    attributes.keys().every((name) => name === "overlapping")
  );
}

export const BELLS: Table = {
  id: "bells",
  noun: "other bells",
  plural: "other bells",
  columns: [
    column("day", "On day", DAY),
    column("students", "For classes", names("class")),
    column("date", "From date", DATE),
    column("to", "To date", DATE, { hint: "If it is longer than a day" }),
    column("only", "The day has just the hours that are listed", FLAG),
  ],
  covers: ["period", "overlapping"],
  rows: (copy) => copy.root.all("bells").filter((own) => own !== usualBells(copy)),
  add(copy, { day, students, date }) {
    if (!day && !students && !date) throw inputError("Choose a day, classes or a date.");
    const bells = copy.root.add("bells");
    // The usual times are there to be changed.
    for (const { hour, start, end } of copy.opened.read?.school.week.periods ?? []) {
      bells.add("period", { hour, start: clockOf(start), end: clockOf(end) });
    }
    return bells;
  },
  sentence: ({ day, students, date, to, only }) =>
    sentence(
      "There are other times",
      day && `on ${day}`,
      students && `for ${namesWords(students)}`,
      datesWords(date, to),
      only && ", and no hours but those",
    ),
};

function bellsShown(copy: WorkingCopy): Entry | undefined {
  return copy.within ? copy.row(copy.within) : usualBells(copy);
}

const START = column("start", "Starts", CLOCK, { ...REQUIRED, roles: ["start", "hour"] });

export const PERIODS: Table = {
  id: "periods",
  noun: "hour",
  columns: [
    column("hour", "Hour", {
      ...COUNT,
      parse: (text, copy) => COUNT.parse(`${hourIn(text)?.first ?? text}`, copy),
    }, { roles: ["hour"] }),
    {
      ...START,
      write(entry, text, ...rest) {
        START.write(entry, text, ...rest);
        const { end } = hourIn(text) ?? {};
        if (end !== undefined) entry.set({ end: clockOf(end) });
      },
    },
    column("end", "Ends", CLOCK, { ...REQUIRED, roles: ["end"] }),
    column("name", "Name", TEXT, { roles: ["name"] }),
  ],
  identity: ["hour"],
  rows: (copy) => bellsShown(copy)?.all("period") ?? [],
  add(copy) {
    const bells = bellsShown(copy) ?? copy.root.add("bells");
    if (bells.isImported) throw importedError();
    const hours = bells.all("period").map((period) => Number(period.get("hour")) || 0);
    return bells.add("period", { hour: Math.max(0, ...hours) + 1 });
  },
};
