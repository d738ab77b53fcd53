/** A grid: the timetables of teachers, classes or rooms, with days and hours along the edges. */
import type { Problems } from "../../../diagnostics/problems.ts";
import { listed } from "../../../school/words.ts";
import type { Sheet, SheetCell } from "../../table/sheet.ts";
import { isNameRole, type Role, roleOf } from "../cells/headings.ts";
import { hourIn } from "../cells/hours.ts";
import { looksLikeClass, looksLikeTotal, shareOf } from "../cells/likeness.ts";
import { type Fields, howToSay, Line, quoted, type Table } from "../table.ts";
import { findGrid } from "./grid-axes.ts";
import { cellReader, isNoLesson } from "./grid-cells.ts";
import type { GridEntry, GridLabel } from "./grid-view.ts";
import { columnAt, type NamedColumns } from "./named-columns.ts";

const PLURALS: Partial<Record<Role, string>> = { class: "classes" };

/** `allTexts` are the cells of all the sheets that are to be taken apart alike. */
export function gridTable(
  sheet: Sheet,
  named: NamedColumns,
  allTexts?: readonly string[],
): Table | undefined {
  const axes = findGrid(sheet, named.day);
  const { entries = [], totals = [] } = Object.groupBy(
    axes?.entries.filter(({ cell }) => !isNoLesson(cell.text)) ?? [],
    ({ labels }) => labels.some(({ cell }) => looksLikeTotal(cell.text)) ? "totals" : "entries",
  );
  const timed = entries.filter(({ hours }) => hours.length > 0);
  if (!axes || timed.length === 0) return undefined;
  const slots = slotsOf(timed);
  const owners = [...new Set(slots.map(({ labels }) => titled(labels[0]).name).filter(Boolean))];
  const { labels } = slots.find(({ labels }) => labels[0].cell.text) ?? slots[0];
  const isLabel = (name: string, { cell, heading }: GridLabel) =>
    name === heading || columnAt(name) === cell.column;
  const isListed = named.columns.some(([, name]) => !labels.some((label) => isLabel(name, label)));
  if (isListed || (!named.grid && !named.cell && looksLikeList(slots))) return undefined;
  const stated = labels.map((label, index) =>
    named.columns.find(([, name]) => isLabel(name, label))
      ?.[0] ??
      (index === 0 ? titled(label).role : nameRoleIn(label.heading))
  );
  const owner = named.grid ?? stated[0] ??
    (shareOf(owners, looksLikeClass) >= 0.5 ? "class" : "teacher");
  const edges = [owner, ...stated.slice(1).map((role) => role === owner ? undefined : role)];
  const texts = slots.map(({ cell }) => cell.text);
  const reader = cellReader(
    allTexts ?? texts,
    edges.flatMap((role) => role ?? []),
    named.cell,
  );
  const parts = reader.roles.map((role) => role ?? "none");
  const unread = labels.filter((_, index) => !edges[index]).map(({ cell, heading }) =>
    quoted(heading || cell.text)
  );
  return {
    kind: "timetable",
    sheet,
    corner: axes.corner,
    description: [
      `It is read as a finished timetable: a grid of ${PLURALS[owner] ?? `${owner}s`} (${
        listed(owners.slice(0, 3).map(quoted))
      }${owners.length > 3 ? "…" : ""}), with ${axes.description}.`,
      `A cell holds: ${
        parts.map((part) => part === "none" ? "something that is not read" : part).join(", ")
      }.`,
      reader.codes.length > 0 &&
      `Read as activities with no class: ${listed(reader.codes.map(quoted))}.`,
      totals.length > 0 && "Totals are left out.",
      unread.length > 0 && `Not read: the names like or under ${listed(unread)}.`,
    ].filter(Boolean).join(" "),
    isGuess: false,
    example: `grid=${owner}, cell=${parts.join("/")}`,
    owners: { role: owner, names: new Set(owners), texts },
    lines(problems) {
      warnOfUntimed(sheet, entries.filter(({ hours }) => hours.length === 0), problems);
      return slots.flatMap(({ cell, day, hours, labels }) => {
        const { lessons, doubt } = reader.read(cell.text);
        return lessons.map((parts) => {
          const fields: Fields = { day: [day], ...hourFields(hours) };
          labels.forEach((label, index) => {
            const [role, text] = [edges[index], index === 0 ? titled(label).name : label.cell.text];
            if (role && text) fields[role] = [{ ...label.cell, text: text.replaceAll("\n", " ") }];
          });
          for (const [role, text] of parts) fields[role] = [{ ...cell, text }];
          // The hours of a merged cell are one lesson.
          const { row, column } = cell.mergedInto ?? cell;
          fields.coupling = [{ ...cell, text: `${row} ${column}` }];
          const line = new Line(sheet, cell, fields, problems);
          if (doubt) {
            line.warn(
              undefined,
              doubt,
              `Put each part on a line of its own or " - " between them, and name them with ${
                howToSay("columns", "cell=subject/teacher/room")
              }.`,
            );
          }
          if (!fields[owner]) {
            line.warn(undefined, `No ${owner} is named beside or above this lesson.`);
          }
          return line;
        });
      });
    },
  };
}

/** Under unknown headings, a list's columns pass for timetables, but only one of them has classes. */
function looksLikeList(slots: readonly GridEntry[]): boolean {
  const columns = [...Map.groupBy(slots, ({ cell }) => cell.column).values()];
  const isOwn = (own: readonly GridEntry[]) =>
    own.every(({ cell, labels }) => labels[0].cell.column === cell.column);
  const full = columns.filter(({ length }) => length >= 0.9 * (slots.length / columns.length));
  const shares = full.map((own) => shareOf(own.map(({ cell }) => cell.text), looksLikeClass));
  return columns.every(isOwn) && shares.some((share) => share > 0.8) &&
    2 * shares.filter((share) => share < 0.2).length >= shares.length;
}

function nameRoleIn(text: string): Role | undefined {
  const roles = text.split(/[^\p{L}\p{M}]+/u).map(roleOf).map((role) =>
    role === "group" ? "class" : role
  );
  return roles.find(isNameRole);
}

/** A label without the words that say what it is: "Timetable of class 5A" gives "5A". */
function titled({ cell: { text }, heading }: GridLabel): { name: string; role?: Role } {
  const words = text.split(/[\s:]+/);
  const at = words.slice(0, -1).findLastIndex((word) => !/\d/.test(word) && nameRoleIn(word));
  const role = nameRoleIn(words[at] ?? "");
  // "Room 5" and "Prof. Ash" are names as they stand.
  const isPrefix = role === "class" || (role && text.includes(":"));
  return {
    name: isPrefix ? words.slice(at + 1).join(" ") : text,
    role: nameRoleIn(heading) ?? role,
  };
}

/** Cells of one timetable at one time, such as a class over its subject, are joined as lines. */
function slotsOf(entries: readonly GridEntry[]): GridEntry[] {
  const placeOf = (cell: SheetCell) =>
    `${(cell.mergedInto ?? cell).row} ${(cell.mergedInto ?? cell).column}`;
  const slots = Map.groupBy(
    entries,
    ({ day, hours, labels }) => [day, hours[0], labels[0].cell].map(placeOf).join(),
  );
  return [...slots.values()].map((own) => {
    const text = [...new Set(own.map(({ cell }) => cell.text))].join("\n");
    return { ...own[0], cell: { ...own[0].cell, text } };
  });
}

/** Beside a number, one time is the start and a second one the end. */
function hourFields(cells: readonly SheetCell[]): Fields {
  const [hour, ...others] = cells.toSorted((a, b) =>
    Number(hourIn(a.text)?.first === undefined) - Number(hourIn(b.text)?.first === undefined)
  );
  const times = others.filter(({ text }) => hourIn(text)?.first === undefined);
  return hourIn(hour.text)?.start === undefined
    ? { hour: [hour], start: times.slice(0, 1), end: times.slice(1, 2) }
    : { hour: [hour], end: times.slice(0, 1) };
}

function warnOfUntimed(sheet: Sheet, entries: readonly GridEntry[], problems: Problems): void {
  const cells = entries.map(({ cell }) => cell).filter(({ mergedInto }) => !mergedInto);
  if (cells.length === 0) return;
  problems.warn(
    sheet.source(cells[0]),
    `Left out, since no hour stands above or beside: ${
      listed([...new Set(cells.map(({ text }) => quoted(text)))])
    }.`,
    "That is right for breaks, titles and totals. Give a lesson's row or column its hour.",
  );
}
