/** Parts of the sentences that stand for entries. */
import { weekdayOf } from "../../../school/dates.ts";
import { counted, listed, WEEKDAYS } from "../../../school/words.ts";
import type { Entry } from "./entry.ts";
import { LIST_SIGN } from "./names.ts";
import { referenceKind } from "./references.ts";
import type { WorkingCopy } from "./working-copy.ts";

const LONG_DATE = new Intl.DateTimeFormat("en-GB", { dateStyle: "long", timeZone: "UTC" });
const MOST_CHILDREN = 3;

const ELEMENT_WORDS: Readonly<Record<string, string>> = {
  roomPref: "room preference",
  timePref: "time preference",
  timetableItem: "lesson",
  students: "class",
  placed: "fixed place",
  needs: "part of a set",
  param: "setting",
  desc: "description",
};

/** Joins the parts that are there, and makes a sentence of them. */
export function sentence(...parts: readonly (string | false | undefined)[]): string {
  const text = parts.filter(Boolean).join(" ").replace(/ ([,:])/g, "$1");
  return text.charAt(0).toUpperCase() + text.slice(1) + (/[.!?]"?$/.test(text) ? "" : ".");
}

/** The names of a cell, as they stand in a sentence. */
export function namesWords(cell: string, conjunction?: string): string {
  const names = cell.split(LIST_SIGN).filter(Boolean).map((name) =>
    name.replace(/^All (?=teachers$|classes$)/, "all ").replace(/^tag:/, "those tagged ")
  );
  return listed(names, conjunction);
}

export function dateWords(date: string): string {
  return Number.isNaN(Date.parse(date))
    ? date
    : `${WEEKDAYS[weekdayOf(date) - 1]} ${LONG_DATE.format(new Date(date))}`;
}

export function datesWords(from = "", to = ""): string {
  if (!from) return to && `until ${dateWords(to)}`;
  if (!to || to === from) return `on ${dateWords(from)}`;
  return `from ${dateWords(from).replace(` ${to.slice(0, 4)}`, "")} to ${dateWords(to)}`;
}

export function hoursWords(cell = ""): string {
  return cell && (cell.includes("-") ? `in hours ${cell.replace("-", " to ")}` : `in hour ${cell}`);
}

export function termWords(cell: string): string {
  return cell && `in ${namesWords(cell)}`;
}

export function plainWord(name: string): string {
  return Object.hasOwn(ELEMENT_WORDS, name)
    ? ELEMENT_WORDS[name]
    : name.replace(/\p{Lu}/gu, (letter) => ` ${letter.toLowerCase()}`);
}

/** For what no form knows: "week 2, room Hall". */
export function detailWords(
  entry: Entry,
  copy: WorkingCopy,
  attributes: readonly string[] = [...entry.attributes.keys()],
  children: readonly Entry[] = entry.children,
  text = entry.text,
): string {
  const values = attributes.map((name) => {
    const kind = referenceKind(entry, name);
    const value = kind ? listed(copy.names(kind).labels(entry.words(name))) : entry.get(name);
    return `${plainWord(name)} ${value}`;
  });
  const inner = [...Map.groupBy(children, ({ name }) => plainWord(name))].flatMap(([word, alike]) =>
    alike.length > MOST_CHILDREN
      ? [counted(alike.length, word)]
      : alike.map((child) => `${word} (${detailWords(child, copy)})`)
  );
  return [...values, ...inner, text].filter(Boolean).join(", ");
}
