/** A sentence for any entry, whether or not a form edits it. */
import { describeSource } from "../../diagnostics/diagnostic.ts";
import { describeRule } from "../../rules/describe.ts";
import { perVersion } from "../session/opened.ts";
import type { Entry } from "./model/entry.ts";
import { nameOf } from "./model/names.ts";
import { cellsOf, ownersOf, type Table } from "./model/table.ts";
import { detailWords, namesWords, plainWord, sentence } from "./model/words.ts";
import type { WorkingCopy } from "./model/working-copy.ts";
import { changeSentence } from "./tables/changes.ts";
import { LESSONS } from "./tables/lessons.ts";
import { TABLES } from "./tables/list.ts";

/** Gives the sentence of any entry, as the school is now. */
export function describer(copy: WorkingCopy): (entry: Entry) => string {
  const owners = ownersOf(TABLES.values(), copy);
  return (entry) => sentenceOf(entry, copy, owners.get(entry));
}

export function sentenceOf(entry: Entry, copy: WorkingCopy, table?: Table): string {
  if (table?.sentence) return table.sentence(cellsOf(table, entry, copy));
  if (table === LESSONS) {
    const { subject, students, teacher } = cellsOf(table, entry, copy);
    return sentence(
      subject,
      students && `of ${namesWords(students)}`,
      teacher && `with ${namesWords(teacher)}`,
    );
  }
  if (table) return sentence(`The ${table.noun}`, entry.get("hour") ?? nameOf(entry));
  const { name, parent } = entry;
  if (name === "param") {
    return sentence(`The setting ${entry.get("name")} is`, entry.get("value") ?? entry.text);
  }
  const owner = parent?.id && `of ${nameOf(parent)}`;
  // A building's rooms have a table of their own.
  const children = name === "building" ? [] : undefined;
  const details = detailWords(entry, copy, undefined, children);
  return (parent?.name === "changes"
    ? changeSentence(entry, copy)
    : parent?.name === "rules"
    ? ruleSentence(entry, copy)
    : undefined) ??
    sentence(plainWord(name), owner, details && `: ${details}`);
}

/** By the place of their line, which can give a rule for each lesson. */
const rulesByLine = perVersion(({ read }) => {
  const lines = Map.groupBy(read?.school.rules ?? [], ({ source }) => describeSource(source));
  // A row of a spreadsheet can be a lesson and a rule at once, and the lesson has rules of its own.
  for (const { source } of read?.school.items ?? []) lines.delete(describeSource(source));
  return lines;
});

function ruleSentence({ source }: Entry, { opened }: WorkingCopy): string | undefined {
  const rules = source && rulesByLine(opened).get(describeSource(source));
  const school = opened.read?.school;
  if (!rules || !school) return undefined;
  const told = rules.slice(0, rules.length > 3 ? 1 : 3).map((own) => describeRule(own, school));
  return sentence(
    ...told,
    rules.length > told.length && `There are ${rules.length - 1} more like it`,
  );
}
