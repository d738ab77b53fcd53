/** Some schools keep weeks A and B apart without aSc's own weeks. These give the cards their masks. */
import { MOST_WEEKS } from "../../school/week.ts";
import type { XmlElement } from "../xml/element.ts";
import { type AscFile, cell, idsIn } from "./file.ts";

/** The tables that two exports share, each with what tells its rows apart. Owners come first. */
const SHARED = [
  ["buildings", "building", ["name"]],
  ["teachers", "teacher", ["name", "short"]],
  ["subjects", "subject", ["name", "short"]],
  ["classrooms", "classroom", ["name", "short"]],
  ["classes", "class", ["name", "short"]],
  ["groups", "group", ["classid", "name", "divisiontag"]],
  ["lessons", "lesson", []],
] as const;

const IN_ONE_WEEK = ["lessons", "cards", "classroomsupervisions"];
const ODD_OR_EVEN = /\((odd|even)\)/i;

/** Adds a second export to the first as its week B. Their ids need not agree, so names are compared. */
export function addSecondWeek(first: AscFile, second: AscFile): void {
  [first, second].forEach((file, week) => {
    if (hasWeeks(file)) {
      file.remarks.error(file.root, "This export has weeks of its own, so it cannot be one week.");
    }
    for (const row of IN_ONE_WEEK.flatMap((table) => file.rows(table))) {
      putInWeek(row, week === 0 ? "10" : "01");
    }
  });
  const rows = second.root.descendants();
  for (const [table, noun, columns] of SHARED) {
    const keyOf = (row: XmlElement) => JSON.stringify(columns.map((column) => cell(row, column)));
    const known = new Map(
      columns.length > 0 ? first.rows(table).map((row) => [keyOf(row), row]) : [],
    );
    const ids = new Map<string, string>();
    const added = second.rows(table).filter((row) => {
      const [own, same] = [cell(row, "id"), known.get(keyOf(row))];
      ids.set(own, same ? cell(same, "id") : `B:${own}`);
      row.attributes.set("id", `B:${own}`);
      return !same;
    });
    for (const row of rows) {
      for (const column of [`${noun}id`, `${noun}ids`].filter((name) => row.has(name))) {
        row.attributes.set(column, idsIn(row, column).map((id) => ids.get(id) ?? `B:${id}`).join());
      }
    }
    first.root.children.push(second.root.derive(table, {}, added));
  }
  for (const table of ["cards", "classroomsupervisions"]) {
    first.root.children.push(second.root.derive(table, {}, second.rows(table)));
  }
}

/** A subject such as "Art (Odd)" is taught in the `<week>` of school.xml that is named "Odd". */
export function takeWeeksFromSubjects(file: AscFile): void {
  if (hasWeeks(file)) return;
  const cycle = file.additions?.child("cycle");
  const count = Math.min(cycle?.number("weeks") || 1, MOST_WEEKS);
  const masks = new Map<string, string>();
  for (const subject of file.rows("subjects")) {
    const name = cell(subject, "name").toLowerCase();
    const week = cycle?.all("week").find((own) =>
      name.includes(`(${cell(own, "name").toLowerCase()})`)
    );
    const number = week?.number("number") ?? 0;
    if (number >= 1 && number <= count) {
      masks.set(cell(subject, "id"), "1".padStart(number, "0").padEnd(count, "0"));
    } else if (ODD_OR_EVEN.test(name)) {
      file.remarks.warn(
        subject,
        "This subject's name says odd or even, but the export has it in every week.",
        'To go by the name, add <cycle weeks="2"><week number="1" name="Odd"/><week number="2" name="Even"/></cycle>.',
      );
    }
  }
  const lessons = file.byId("lessons");
  for (const row of [...lessons.values(), ...file.rows("cards")]) {
    const mask = masks.get(cell(lessons.get(cell(row, "lessonid")) ?? row, "subjectid"));
    if (mask) putInWeek(row, mask);
  }
}

function hasWeeks(file: AscFile): boolean {
  return [...file.rows("cards"), ...file.rows("lessons")].some((row) =>
    cell(row, "weeks").length > 1
  );
}

function putInWeek(row: XmlElement, mask: string): void {
  row.attributes.set(row.name === "classroomsupervision" ? "week" : "weeks", mask);
  // aSc averages this count over the cycle.
  const periods = Number(cell(row, "periodsperweek").replace(",", "."));
  if (periods) row.attributes.set("periodsperweek", `${periods / mask.length}`);
}
