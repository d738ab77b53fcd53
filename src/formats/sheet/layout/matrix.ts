/** A teaching load as a matrix: classes along one edge, teachers or subjects along the other. */
import { range } from "../../../school/lists.ts";
import { listed } from "../../../school/words.ts";
import { MOST_TITLE_LINES } from "../../table/headings.ts";
import { columnLetters, type Sheet, type SheetCell } from "../../table/sheet.ts";
import { MAIN_ROLES, possibleRoleOf, type Role, roleOf } from "../cells/headings.ts";
import { weeklyHoursIn } from "../cells/hours.ts";
import { likelyRoles, looksLikeClass, looksLikeTotal, shareOf } from "../cells/likeness.ts";
import { type Fields, Line, quoted, type Table } from "../table.ts";
import { View } from "./grid-view.ts";
import { columnAt, columnHeaded, type NamedColumns } from "./named-columns.ts";

const LABEL_ROLES: readonly Role[] = ["teacher", "subject", "group", "room"];
const MOST_LABELS = 12;
const MOST_HOURS = 40;
/** The share of the cells that must be hours. The rest are slips, which get a message each. */
const MOSTLY = 0.7;

export function matrixTable(sheet: Sheet, named: NamedColumns): Table | undefined {
  if (named.columns.some(([role]) => !LABEL_ROLES.includes(role))) return undefined;
  for (const isTransposed of [false, true]) {
    const view = new View(sheet, isTransposed);
    for (const line of view.numbers.slice(0, MOST_TITLE_LINES)) {
      const classes = classesAlong(view, line);
      const table = classes && tableUnder(view, line, classes, named);
      if (table) return table;
    }
  }
}

/** From the first name of a class to the last. A list's column of classes would repeat them. */
function classesAlong(view: View, line: number): SheetCell[] | undefined {
  const cells = view.lines.get(line) ?? [];
  const isClass = ({ text }: SheetCell) => looksLikeClass(text) && /\p{L}|\d[/-]\d/u.test(text);
  const run = cells.slice(cells.findIndex(isClass), cells.findLastIndex(isClass) + 1)
    .filter(({ text }) => !looksLikeTotal(text) && (/\d/.test(text) || !roleOf(text)));
  const names = new Set(run.map(({ text }) => text));
  return names.size > 1 && names.size === run.length ? run : undefined;
}

/** "4", "Maths 4", "Maths (4)" or "4 Maths", and several of these on lines of their own. */
function sharesIn(text: string): { hours: string; name?: string }[] {
  return text.split(/ ?[;\n] ?/).filter((part) => /[\p{L}\p{N}]/u.test(part)).map((part) => {
    if (weeklyHoursIn(part) !== undefined || part.length > 100) return { hours: part };
    const { hours = part, name } =
      (/^(?<name>.*[^\s:(-])[\s:(-]+(?<hours>\d[\d.,+]*)\)?$/.exec(part) ??
        /^(?<hours>\d[\d.,+]*) (?<name>.+)$/.exec(part))?.groups ?? {};
    return { hours, name };
  }).filter(({ hours }) => weeklyHoursIn(hours) !== 0);
}

function tableUnder(
  view: View,
  top: number,
  classes: readonly SheetCell[],
  named: NamedColumns,
): Table | undefined {
  const start = view.placeOf(classes[0]);
  if (start > MOST_LABELS) return undefined;
  const margin = range(0, start - 1);
  const headings = new Map(classes.map((cell) => [view.placeOf(cell), cell]));
  const lines = view.numbers.filter((line) =>
    line > top && !margin.some((place) => looksLikeTotal(view.at(line, place).text))
  );
  const shares = lines.flatMap((line) => view.lines.get(line) ?? []).flatMap((cell) => {
    const heading = headings.get(view.placeOf(cell));
    // A header that is repeated further down holds no hours.
    return heading && heading.text !== cell.text
      ? sharesIn(cell.text).map((share) => ({ ...share, cell, heading }))
      : [];
  });
  const isHours = (text: string) => (weeklyHoursIn(text) ?? Infinity) <= MOST_HOURS;
  if (shareOf(shares.map(({ hours }) => hours), isHours) < MOSTLY) return undefined;
  const { roles, isGuess } = labelRoles(view, top, margin, lines, named);
  const edge = [...roles.values()];
  if (!edge.includes("teacher") && !edge.includes("subject")) return undefined;
  const inCell = (["subject", "teacher", "room"] as const).find((role) => !edge.includes(role));
  const hasNames = shares.some(({ name }) => name);
  const where = (place: number) => view.isTransposed ? `row ${place + 1}` : columnLetters(place);
  const unread =
    view.lines.get(top)?.filter((cell) =>
      !roles.has(view.placeOf(cell)) && !headings.has(view.placeOf(cell))
    ).map(({ text }) => quoted(text)) ?? [];
  const [[place, role]] = roles;
  return {
    kind: "load",
    sheet: view.sheet,
    corner: classes[0],
    description: [
      `It is read as a teaching load to solve: a matrix with the classes ${
        quoted(classes[0].text)
      } to ${quoted(classes[classes.length - 1].text)} ${view.across}, and ${
        listed([...roles].map(([at, own]) => `${own} = ${where(at)}`))
      }.`,
      `A cell holds the hours a week${hasNames && inCell ? `, and the ${inCell}` : ""}.`,
      unread.length > 0 && `Not read: ${listed(unread)}.`,
    ].filter(Boolean).join(" "),
    isGuess,
    example: `${role}=${view.isTransposed ? place + 1 : columnLetters(place)}`,
    lines: (problems) =>
      shares.map(({ cell, heading, hours, name }) => {
        // With no role left for a name, the whole cell is reported as not being hours.
        const fields: Fields = {
          class: [heading],
          hours: [name && !inCell ? cell : { ...cell, text: hours }],
        };
        for (const [at, own] of roles) {
          const label = view.at(view.lineOf(cell), at);
          if (label.text) fields[own] = [label];
        }
        if (name && inCell) fields[inCell] = [{ ...cell, text: name }];
        return new Line(view.sheet, cell, fields, problems);
      }),
  };
}

/** What stands before the classes: by the user's word, by its heading, or else by its looks. */
function labelRoles(
  view: View,
  top: number,
  margin: readonly number[],
  lines: readonly number[],
  named: NamedColumns,
): { roles: Map<number, Role>; isGuess: boolean } {
  const header = margin.map((place) => ({ ...view.at(top, place), column: place }));
  const roles = new Map<number, Role>();
  const open = new Set(LABEL_ROLES);
  const give = (place: number | undefined, role: Role | undefined) => {
    if (role && open.delete(role) && place !== undefined && margin.includes(place)) {
      roles.set(place, role);
    }
  };
  for (const [role, name] of named.columns) {
    give(columnHeaded(name, header) ?? columnAt(name), role);
  }
  for (const read of [roleOf, possibleRoleOf]) {
    for (const { text, column } of header) if (!roles.has(column)) give(column, read(text));
  }
  if (roles.size > 0) return { roles, isGuess: false };
  // Only the first names are guessed at: a later column could be private.
  const textsAt = (place: number) => lines.map((line) => view.at(line, place).text).filter(Boolean);
  const first = margin.find((place) =>
    shareOf(textsAt(place), (text) => /^\p{L}/u.test(text)) >= MOSTLY
  );
  if (first !== undefined) {
    give(first, likelyRoles([textsAt(first)], MAIN_ROLES)[0]);
  }
  return { roles, isGuess: true };
}
