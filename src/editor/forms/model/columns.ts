/** The kinds of column that tables are made of. Each takes what people type in spreadsheets. */
import { inputError } from "../../../diagnostics/diagnostic.ts";
import { datesIn, weekdaysIn } from "../../../formats/sheet/cells/days.ts";
import { clockIn, hourIn, numberIn } from "../../../formats/sheet/cells/hours.ts";
import { clockOf } from "../../../school/dates.ts";
import { listed, WEEKDAYS } from "../../../school/words.ts";
import type { Entry } from "./entry.ts";
import { type Kind, LIST_SIGN, loosely, nameOf } from "./names.ts";
import type { Column } from "./table.ts";
import type { WorkingCopy } from "./working-copy.ts";

/** How a value in the file and the text of a cell stand for each other. Neither is empty. */
export interface Value extends Pick<Column, "input" | "options"> {
  show?(value: string, copy: WorkingCopy): string;
  parse(text: string, copy: WorkingCopy): string | undefined;
}

export const REQUIRED = { isRequired: true } as const;

function notA(text: string, what: string, hint?: string): never {
  throw inputError(`"${text}" is not ${what}.`, hint);
}

export const TEXT: Value = { input: "text", parse: (text) => text.replace(/\s*\n\s*/g, " ") };

export const COUNT: Value = {
  input: "number",
  parse: (text) =>
    Number.isInteger(numberIn(text)) ? `${numberIn(text)}` : notA(text, "a whole number"),
};

export const DATE: Value = {
  input: "date",
  parse(text) {
    const [date, other] = new Set(datesIn(text));
    if (other) throw inputError(`"${text}" can be ${date} or ${other}.`, "Write the one you mean.");
    return date ?? notA(text, "a date", "Write it as in 2027-03-25, or 25.3.2027.");
  },
};

export const CLOCK: Value = {
  input: "time",
  show: (value) => value.padStart(5, "0").slice(0, 5),
  parse: (text) => clockOf(clockIn(text) ?? notA(text, "a time", "Write it as in 08:45.")),
};

export const FLAG: Value = {
  input: "flag",
  options: () => ["Yes", "No"],
  show: (value) => /^(true|1)$/i.test(value) ? "Yes" : "",
  parse(text) {
    if (/^(y|yes|x|true|1)$/i.test(text)) return "true";
    return /^(n|no|false|0)$/i.test(text) ? undefined : notA(text, "yes or no");
  },
};

const WORDS: Value = {
  input: "text",
  show: (value) => value.split(/\s+/).join(LIST_SIGN),
  parse: (text) =>
    text.split(/[,;\n]/).map((word) => word.trim().replace(/\s+/g, "-")).filter(Boolean).join(" "),
};

export const DAY: Value = {
  input: "choice",
  options: ({ days }) => days,
  show: (value, { days }) => days[Number(value) - 1] ?? `Day ${value}`,
  parse(text, { days }) {
    const weekday = WEEKDAYS[(weekdaysIn([text])?.[0].weekday ?? 0) - 1];
    const day = days.findIndex((own) => loosely(own) === loosely(text) || own === weekday) + 1;
    return day > 0 ? `${day}` : /^(?:day )?(\d+)$/i.exec(text)?.[1] ??
      notA(text, "a day of the timetable", `Those are ${listed(days)}.`);
  },
};

/** `labels` are by value. */
export function choice(labels: Readonly<Record<string, string>>): Value {
  const pairs = Object.entries(labels);
  return {
    input: "choice",
    options: () => Object.values(labels),
    show: (value) => pairs.find(([own]) => own === value)?.[1] ?? value,
    parse: (text) =>
      pairs.find((pair) => pair.map(loosely).includes(loosely(text)))?.[0] ??
        notA(text, `one of ${listed(Object.values(labels), "or")}`),
  };
}

interface NamesOptions {
  readonly isOne?: boolean;
  /** Words for sets of things that the list offers too, such as "*". */
  readonly special?: readonly string[];
  /** Adds what a name stands for, if there is no such thing yet. */
  readonly add?: (copy: WorkingCopy, name: string) => Entry;
}

export function names(kind: Kind, { isOne, special = [], add }: NamesOptions = {}): Value {
  return {
    input: isOne ? "choice" : "names",
    options: (copy) => [...copy.names(kind).labels(special), ...copy.names(kind).labels()],
    show: (value, copy) => copy.names(kind).labels(value.split(/\s+/)).join(LIST_SIGN),
    parse(text, copy) {
      const ids = (isOne ? [text] : copy.names(kind).split(text)).map((name) => {
        const id = copy.names(kind).idOf(name);
        if (id !== undefined) return id;
        if (!add) throw copy.names(kind).unknown(name);
        return copy.create(kind, name, () => add(copy, name)).id;
      });
      return [...new Set(ids)].join(" ");
    },
  };
}

/** The column of one attribute. */
export function column(
  id: string,
  title: string,
  { show = (value) => value, parse, ...rest }: Value,
  more: Partial<Column> = {},
): Column {
  return {
    id,
    title,
    covers: [id],
    ...rest,
    read(entry, copy) {
      const value = entry.get(id);
      return value ? show(value, copy) : "";
    },
    write: (entry, text, copy) => entry.set({ [id]: text && parse(text, copy) }),
    ...more,
  };
}

/** The same column, for the entry's only child of a name. */
export function inChild(name: string, own: Column): Column {
  return {
    ...own,
    covers: own.covers.map((attribute) => `${name}/${attribute}`),
    isImported: (entry) => !!entry.child(name)?.imported.has(own.id),
    read(entry, copy) {
      const child = entry.child(name);
      return child ? own.read(child, copy) : "";
    },
    write: (entry, ...rest) => own.write(entry.section(name), ...rest),
  };
}

/** The id stays as it is, so that addresses and references do. */
export function nameColumn(roles: readonly string[]): Column {
  return column("name", "Name", TEXT, {
    ...REQUIRED,
    roles: ["name", ...roles],
    covers: ["name", "id", "ref", "sourceId"],
    read: nameOf,
    write(entry, text, copy) {
      if (!text) throw inputError("It needs a name.", "To get rid of it, remove its row.");
      entry.set({ name: TEXT.parse(text, copy) });
      copy.forgetNames();
    },
  });
}

export const SHORT = column("short", "Short name", TEXT, {
  roles: ["short"],
  write(entry, text, copy) {
    entry.set({ short: TEXT.parse(text, copy) });
    copy.forgetNames();
  },
});

export const TAGS = column("tags", "Tags", WORDS);
export const TERM = column("term", "Only in term", names("term"), { roles: ["term"] });

/** Undefined if it names no hours. */
export function hoursOf(entry: Entry): { first: number; last: number } | undefined {
  const [first, last] = ["hourFrom", "hourTo"].map((name) => entry.get("hour") ?? entry.get(name));
  return first && last ? { first: Number(first), last: Number(last) } : undefined;
}

export function hourAttributes(first?: number, last = first) {
  return first === last
    ? { hour: first, hourFrom: undefined, hourTo: undefined }
    : { hour: undefined, hourFrom: first, hourTo: last };
}

export const HOURS: Column = {
  id: "hours",
  title: "Hours",
  input: "text",
  hint: "Such as 3, or 1-4",
  roles: ["hour"],
  covers: ["hour", "hourFrom", "hourTo"],
  read(entry) {
    const hours = hoursOf(entry);
    return hours ? [...new Set([hours.first, hours.last])].join("-") : "";
  },
  write(entry, text) {
    const { first, last } = hourIn(text) ?? {};
    if (text && first === undefined) notA(text, "an hour", "Write it as in 3, or 1-4.");
    entry.set(hourAttributes(first, last));
  },
};
