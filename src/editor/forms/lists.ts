/** The entries that the page shows as lists of sentences. */
import type { Entry } from "./model/entry.ts";
import type { Table } from "./model/table.ts";
import type { WorkingCopy } from "./model/working-copy.ts";
import { EVENTS, NOTES } from "./tables/changes.ts";
import { COVER_LIMITS, DUTIES, MEETINGS } from "./tables/duties.ts";
import { MOVES } from "./tables/moves.ts";
import { RULES } from "./tables/rules.ts";
import { BELLS, GENERAL, HOLIDAYS, TERMS } from "./tables/year.ts";
import { rowViews, tableView } from "./views.ts";

/** Sections that have a screen, or that are the board's own. */
const SHOWN_ELSEWHERE = [
  ...["teachers", "students", "courses", "subjects", "timetableItems", "buildings", "bells"],
  ...["roomCategories", "rules", "duties", "meetings", "cover", "changes", "draft", "roster"],
];

function inside(root: Entry, ...sections: string[]): Entry[] {
  return sections.flatMap((name) => root.child(name)?.children ?? []);
}

/** Each has forms, and entries beyond those that its forms can edit. */
export const LISTS = {
  terms: { forms: [TERMS] },
  holidays: { forms: [HOLIDAYS] },
  bells: { forms: [BELLS] },
  duties: {
    forms: [DUTIES, MEETINGS, COVER_LIMITS],
    entries: (root) => [...inside(root, "duties", "meetings"), ...root.all("cover")],
  },
  rules: { forms: RULES, entries: (root) => inside(root, "rules") },
  changes: { forms: [MOVES, NOTES, EVENTS], entries: (root) => inside(root, "changes") },
  others: {
    forms: [],
    entries: (root) => [
      ...inside(root, "config").filter((param) =>
        param.get("name") !== "logo" && !GENERAL.columns.some(({ id }) => id === param.get("name"))
      ),
      ...inside(root, "calendar").filter(({ name }) => name !== "term" && name !== "holiday"),
      ...root.children.filter(({ name }) =>
        ![...SHOWN_ELSEWHERE, "config", "calendar", "cycle"].includes(name)
      ),
      ...root.all("cycle").filter(({ attributes, children }) =>
        children.length > 0 ||
        attributes.keys().some((name) => !GENERAL.columns.some(({ id }) => id === name))
      ),
      ...inside(root, "buildings").filter((own) => own.get("address")),
    ],
  },
} satisfies Record<string, { forms: readonly Table[]; entries?: (root: Entry) => Entry[] }>;

export type ListName = keyof typeof LISTS;

export function listView(name: ListName, copy: WorkingCopy, isWanted = (_: Entry) => true) {
  const list = LISTS[name];
  const entries = "entries" in list
    ? list.entries(copy.root)
    : list.forms.flatMap((form) => form.rows(copy));
  return {
    forms: list.forms.map((form) => tableView(form, copy)),
    rows: rowViews(entries.filter(isWanted), list.forms, copy),
  };
}
