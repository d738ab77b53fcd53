/** Reads what was copied in a spreadsheet, and works out which column is which. */
import { inputError } from "../../diagnostics/diagnostic.ts";
import { Problems } from "../../diagnostics/problems.ts";
import { SourceText } from "../../diagnostics/source-text.ts";
import { columnOf } from "../../formats/roster/headings.ts";
import { datesIn } from "../../formats/sheet/cells/days.ts";
import { possibleRoleOf, roleOf } from "../../formats/sheet/cells/headings.ts";
import { hourIn, numberIn } from "../../formats/sheet/cells/hours.ts";
import { headedColumns, unheadedColumns } from "../../formats/sheet/layout/columns.ts";
import { headingKey, headingReader, SEPARATORS } from "../../formats/table/headings.ts";
import { recordsOf } from "../../formats/table/records.ts";
import { Sheet } from "../../formats/table/sheet.ts";
import type { Column, Table } from "./model/table.ts";
import { LESSONS } from "./tables/lessons.ts";

const MOST_ROWS = 5000;
const MOST_TITLE_ROWS = 5;

/** Headings that a teaching load does not have. */
const ownRoleOf = headingReader({
  short: {
    any: "short, short name, abbreviation, abbr, code, initials, zkratka, Kürzel, Kurzname, " +
      "abreviatura, abréviation, sigla, skrót, скорочення, الرمز",
  },
  size: {
    any: "size, students, pupils, number of students, capacity, seats, kapacita, počet žáků, " +
      "Plätze, Kapazität, Schülerzahl, capacidad, alumnos, capacité, effectif, capienza, posti, " +
      "alunni, pojemność, liczba uczniów, lotação, alunos, місткість, кількість учнів, السعة",
  },
  building: {
    any: "building, site, budova, Gebäude, edificio, bâtiment, budynek, корпус, المبنى",
  },
  category: { any: "kind, type, category, room type, typ, Raumart, tipo, catégorie, тип, النوع" },
  term: { any: "term, semester, pololetí, Halbjahr, trimestre, semestre, semestr, семестр" },
  name: { any: "title, holiday, název, Bezeichnung, nazwa, назва" },
});

export interface Pasted {
  readonly rows: readonly (readonly string[])[];
  /** How many of them are titles and headings. */
  readonly headings: number;
  /** For each pasted column, the id of the table's, or "" if it is not read. */
  readonly columns: readonly string[];
}

export function readPaste(table: Table, pasted: string): Pasted {
  const text = pasted.replace(/\r\n?/g, "\n").replace(/\n+$/, "").normalize();
  const separator = text.includes("\t") ? "\t" : SEPARATORS.find((sign) =>
    // Names have commas in them, so only headings show that one separates.
    headed(table, text.split("\n", 1)[0].split(sign)).filter(Boolean).length > 1
  ) ?? "\t";
  const rows = [
    ...recordsOf(new SourceText("The pasted text", text), 0, separator, new Problems())
      .take(MOST_ROWS + 1).map((cells) => cells.map((cell) => cell.text)),
  ];
  if (rows.length > MOST_ROWS) throw inputError(`Paste at most ${MOST_ROWS} rows at a time.`);
  const width = Math.max(...rows.map(({ length }) => length));
  const found = (table === LESSONS ? asLoad(rows) : undefined) ?? byHeadings(table, rows) ??
    { headings: 0, columns: byContent(table, rows, width) };
  const columns = Array.from({ length: width }, (_, index) => found.columns[index] ?? "");
  return { rows, headings: found.headings, columns };
}

/** The column for each heading. Of two headings that could be one column, the surer has it. */
function headed(table: Table, headings: readonly string[]): string[] {
  const ids = headings.map(() => "");
  const hasRole = (role?: string) => ({ roles }: Column) => !!role && !!roles?.includes(role);
  const readers: ((heading: string) => (column: Column) => boolean)[] = [
    (heading) => ({ title }) => headingKey(title) === headingKey(heading),
    (heading) => hasRole(ownRoleOf(heading)),
    // Beside a column of groups, the classes are what those are parts of.
    (heading) => hasRole(roleOf(heading) === "group" ? "group" : undefined),
    (heading) => hasRole(columnOf(heading)?.replace("last ", "")),
    (heading) => hasRole(roleOf(heading)),
    (heading) => hasRole(columnOf(heading) === "name" ? "forename" : possibleRoleOf(heading)),
  ];
  for (const reader of readers) {
    headings.forEach((heading, index) => {
      // "Room 1" is no heading.
      if (/\d/.test(heading)) return;
      ids[index] ||= table.columns.filter(reader(heading)).find(({ id }) =>
        !ids.includes(id)
      )?.id ??
        "";
    });
  }
  // "Jméno" before "Příjmení" is the first name.
  const [name, forename] = [ids.indexOf("name"), ids.indexOf("forename")];
  if (name >= 0 && forename >= 0 && roleOf(headings[name]) === "forename") {
    [ids[name], ids[forename]] = ["forename", "name"];
  }
  return ids;
}

function byHeadings(table: Table, rows: Pasted["rows"]): Omit<Pasted, "rows"> | undefined {
  for (const [index, row] of rows.slice(0, MOST_TITLE_ROWS).entries()) {
    const columns = headed(table, row);
    const [known, filled] = [columns, row].map((own) => own.filter(Boolean).length);
    const isAlone = filled === 1 && rows.some((other) => other.filter(Boolean).length > 1);
    if (known > 1 || (known === 1 && !isAlone && index === 0 && !row.some(numberIn))) {
      return { headings: index + 1, columns };
    }
    if (filled > 1) break;
  }
}

/** As an imported teaching load is read: by its headings, or else by the look of its cells. */
function asLoad(texts: Pasted["rows"]): Omit<Pasted, "rows"> | undefined {
  const rows = texts.map((row, index) => row.map((text, column) => ({ text, row: index, column })));
  const sheet = new Sheet("", rows.filter((row) => row.some(({ text }) => text)), {});
  const found = headedColumns(sheet, { columns: [] }) ?? unheadedColumns(sheet, { columns: [] });
  if (found.kind !== "load") return undefined;
  const columns = headed(LESSONS, found.header.map(({ text }) => text));
  for (const [index, role] of found.roles) {
    const id = LESSONS.columns.find(({ roles }) => roles?.includes(role))?.id ?? "";
    if (columns.includes(id)) columns[columns.indexOf(id)] = "";
    columns[index] = id;
  }
  return { headings: found.rows[0]?.[0].row ?? texts.length, columns };
}

/** Each pasted column goes to the first free one of the table that takes its kind of value. */
function byContent(table: Table, rows: Pasted["rows"], width: number): string[] {
  // A date beside a teacher may be a birthday, so such a column is known only by its heading.
  const free = table.columns.filter(({ isPasteOnly, input, roles }) =>
    !isPasteOnly && (input !== "date" || roles)
  );
  return Array.from({ length: width }, (_, index) => {
    const texts = rows.flatMap((row) => row[index] || []);
    const are = (test: (text: string) => unknown) => texts.length > 0 && texts.every(test);
    const input = are((text) => datesIn(text).length > 0)
      ? "date"
      : are((text) => /[:.]/.test(text) && hourIn(text)?.start)
      ? "time"
      : are((text) => numberIn(text) !== undefined) && (index > 0 || free[0].input === "number")
      ? "number"
      : undefined;
    const isWords = ({ input }: Column) => !["date", "time", "number"].includes(input);
    const at = texts.length === 0
      ? 0
      : free.findIndex((column) => input ? column.input === input : isWords(column));
    return at < 0 ? "" : free.splice(at, 1)[0]?.id ?? "";
  });
}
