/** Decides what each column of a list holds: by the user's word, its heading, or else its content. */
import { headingKey, MOST_TITLE_LINES } from "../../table/headings.ts";
import type { Row, Sheet } from "../../table/sheet.ts";
import { datesIn, daysListedIn, looksLikeDay, packedTimesIn, weekdaysIn } from "../cells/days.ts";
import { MAIN_ROLES, NAME_ROLES, possibleRoleOf, type Role, roleOf } from "../cells/headings.ts";
import { clockIn, hourIn, lengthsIn, numberIn, weeklyHoursIn } from "../cells/hours.ts";
import { likelyRoles, shareOf } from "../cells/likeness.ts";
import { columnAt, columnHeaded, type NamedColumns } from "./named-columns.ts";

const SAMPLE_ROWS = 200;
const WIDEST_LIST = 200;
/** The share of a column's cells that must suit a role, which leaves room for slips and totals. */
const MOSTLY = 0.7;
/** A list may have several columns of these: "Teacher 1", "Teacher 2". */
const REPEATABLE: readonly Role[] = ["teacher", "class", "room"];

const isWord = (text: string) => numberIn(text) === undefined;
const SUITS: Partial<Record<Role, (text: string) => unknown>> = {
  teacher: isWord,
  subject: isWord,
  class: isWord,
  day: (text) => /\d/.test(text) || text.length < 3 || daysListedIn(text).every(looksLikeDay),
  hour: (text) => hourIn(text) ?? packedTimesIn(text),
  start: clockIn,
  end: clockIn,
  hours: (text) => weeklyHoursIn(text) !== undefined,
  lengths: lengthsIn,
};

export class Columns {
  readonly roles = new Map<number, Role>();
  /** Columns that lost their role to an earlier one, though their heading claims it too. */
  readonly rivals = new Map<number, Role>();
  /** The user's names that fit no column. */
  readonly unknown: string[] = [];
  /** The day of the whole sheet, if it has one. */
  readonly day?: string;
  isGuess = false;
  /** How many columns were found by their heading. */
  headed = 0;
  /** Roles that the user has settled, if only with "none". */
  readonly #settled = new Set<Role>();
  readonly #samples: string[][] = [];

  /** `header` is empty if there is none. */
  constructor(readonly header: Row, readonly rows: readonly Row[], named: NamedColumns) {
    this.day = named.day;
    for (const row of rows.slice(0, SAMPLE_ROWS)) {
      for (const { text, column } of row.slice(0, WIDEST_LIST)) {
        this.#samples[column] ??= [];
        if (text) this.#samples[column].push(text);
      }
    }
    for (const [role, name] of named.columns) {
      this.#settled.add(role);
      const headed = columnHeaded(name, header);
      const column = headed ?? columnAt(name);
      if (headed !== undefined) this.headed++;
      if (column !== undefined) this.roles.set(column, role);
      else if (name !== "none") this.unknown.push(name);
    }
    this.#readHeadings();
    this.#settleTimes();
  }

  of(role: Role): number[] {
    return [...this.roles].flatMap(([column, own]) => own === role ? [column] : []);
  }

  has(role: Role): boolean {
    return this.of(role).length > 0;
  }

  /** Undefined while a column that is needed is missing. */
  get kind(): "load" | "timetable" | undefined {
    const names = MAIN_ROLES.filter((role) => this.has(role)).length;
    if (this.#hasDays()) {
      return names > 0 && (this.has("hour") || this.has("start")) ? "timetable" : undefined;
    }
    return names > 1 && (this.has("hours") || this.has("lengths")) ? "load" : undefined;
  }

  /** Whether a row has times or hours where they belong, as a title or a header has not. */
  isData(row: Row): boolean {
    return (["hour", "start", "hours", "lengths"] as const).some((role) =>
      this.of(role).some((column) => row[column] && SUITS[role]?.(row[column].text))
    );
  }

  /** Gives the roles that are still open to the columns whose content suits them. */
  guess(): this {
    const before = this.roles.size;
    const isCounter = (texts: readonly string[]) =>
      texts.length > 8 && new Set(texts).size > 0.9 * texts.length && shareOf(texts, isWord) < 0.2;
    const free = () =>
      [...this.#samples.keys()].filter((column) =>
        !this.roles.has(column) && this.#sample(column).length > 0 &&
        !isCounter(this.#sample(column))
      );
    const give = (role: Role, test: (text: string) => unknown, among = free()) => {
      const column = among.find((own) => this.#mostly(own, test));
      if (column !== undefined && this.#isOpen(role)) this.roles.set(column, role);
    };
    if (!this.has("hours")) {
      give("hour", packedTimesIn);
      if (!this.#hasDays()) {
        give("day", (text) => datesIn(text).length > 0);
        give("day", looksLikeDay, free().filter((column) => this.#namesWeekdays(column)));
        give("day", numberIn, this.#numberedDays(free()));
      }
    }
    if (this.#hasDays()) {
      give("hour", (text) => hourIn(text)?.first !== undefined && !/^\d+[a-z]$/.test(text));
      give(this.has("hour") ? "start" : "hour", (text) => hourIn(text)?.start);
      give("end", (text) => hourIn(text)?.start);
    } else {
      give("hours", (text) => /^(?!0\d)/.test(text) && (numberIn(text) ?? Infinity) <= 40);
      give("lengths", (text) => text.includes("+") && lengthsIn(text));
    }
    const worded = free();
    likelyRoles(
      worded.map((column) => this.#sample(column)),
      NAME_ROLES.filter((role) => this.#isOpen(role)),
    )
      .forEach((role, index) => role && this.roles.set(worded[index], role));
    this.isGuess = this.roles.size > before;
    return this;
  }

  #sample(column: number): string[] {
    return this.#samples[column] ?? [];
  }

  #mostly(column: number, test: (text: string) => unknown): boolean {
    // Without a header row, the first cell may still be a heading that is not known.
    const texts = this.#sample(column);
    return Math.max(shareOf(texts, test), shareOf(texts.slice(1), test)) >= MOSTLY;
  }

  #isOpen(role: Role): boolean {
    return !this.has(role) && !this.#settled.has(role);
  }

  #hasDays(): boolean {
    return !!this.day || this.has("day") ||
      this.of("hour").some((column) => this.#mostly(column, packedTimesIn));
  }

  #namesWeekdays(column: number): boolean {
    const names = [...new Set(this.#sample(column))].filter(looksLikeDay);
    return this.#mostly(column, looksLikeDay) && weekdaysIn(names) !== undefined;
  }

  /** Of two columns of small numbers, the days' is the one that ends lower. */
  #numberedDays(columns: readonly number[]): number[] {
    const numbers = (column: number) =>
      new Set(this.rows.flatMap((row) => numberIn(row[column]?.text ?? "") ?? []));
    const timed = columns.filter((column) => this.#mostly(column, hourIn));
    const days = timed.filter((column) =>
      numbers(column).size >= 4 && numbers(column).values().every((number) => number <= 7)
    );
    const hasHours = timed.length > 1 || this.has("hour") || this.has("start");
    return hasHours ? days.sort((a, b) => Math.max(...numbers(a)) - Math.max(...numbers(b))) : [];
  }

  #readHeadings(): void {
    const cells = this.header.slice(0, WIDEST_LIST).filter(({ text, column, mergedInto }) =>
      text && (mergedInto?.column ?? column) === column
    );
    const open = () => cells.filter(({ column }) => !this.roles.has(column));
    const take = (column: number, role: Role) => {
      this.roles.set(column, role);
      this.headed++;
    };
    for (const { text, column } of open()) {
      const role = roleOf(text);
      if (!role || this.#settled.has(role)) continue;
      if (!this.rows.some((row) => row[column]?.text)) continue;
      const [earlier] = this.of(role);
      const isMore = earlier === undefined || (REPEATABLE.includes(role) &&
        headingKey(text).endsWith(headingKey(this.header[earlier].text)));
      if (isMore) take(column, role);
      else if (role === "day" && !this.#mostly(earlier, isWord)) {
        // Names say which weekday it is, and numbers do not.
        this.roles.delete(earlier);
        take(column, role);
      } else if (
        role === "hour" && this.#isOpen("start") &&
        this.#mostly(column, (own) => hourIn(own)?.start)
      ) {
        take(column, "start");
      } else this.rivals.set(column, role);
    }
    if (!this.has("class") && this.has("group") && !this.#settled.has("group")) {
      const isYear = open().some(({ text, column }) =>
        possibleRoleOf(text) === "class" && this.#mostly(column, isWord)
      );
      if (!isYear) this.roles.set(this.of("group")[0], "class");
    }
    const byOneWord = (text: string) => {
      const roles = new Set(
        text.split(/\P{L}+|(?<=\p{Ll})(?=\p{Lu})/u).flatMap((word) =>
          word.length > 2 && roleOf(word) || []
        ),
      );
      roles.delete("forename");
      return roles.size === 1 ? [...roles][0] : undefined;
    };
    for (const reader of [possibleRoleOf, byOneWord]) {
      for (const { text, column } of open()) {
        const role = reader(text);
        const suits = role && (role === "room" ? () => true : SUITS[role]);
        if (!suits || this.rivals.has(column) || !this.#isOpen(role)) continue;
        // "Min days" or a starting date must not turn a load's hours into hours of the day.
        const isDay = this.has("hour") || this.has("start") || this.#namesWeekdays(column);
        if (this.#mostly(column, suits) && (role !== "day" || isDay)) take(column, role);
      }
    }
    // A forename belongs to a column of surnames, and not to one of whole names.
    const isSurname = this.of("teacher").some((column) =>
      possibleRoleOf(this.header[column]?.text ?? "")
    );
    if (!this.#settled.has("forename") && !isSurname) this.#recast("forename", "teacher");
  }

  /** Gives a column another role if that is open, and otherwise none. */
  #recast(from: Role, to?: Role): void {
    if (this.#settled.has(from)) return;
    for (const column of this.of(from)) {
      if (to && this.#isOpen(to)) this.roles.set(column, to);
      else this.roles.delete(column);
    }
  }

  /** Many languages have one word for an hour of the day and for hours in a week. */
  #settleTimes(): void {
    if (this.#hasDays()) {
      const isTimed = () => this.has("hour") || this.has("start");
      this.#recast(
        "hours",
        isTimed() &&
          !this.of("hours").some((own) => this.#mostly(own, (text) => hourIn(text)?.start))
          ? undefined
          : "hour",
      );
      // In Portuguese, "aula" is a lesson and not a room.
      const [aula] = this.of("room").filter((column) =>
        headingKey(this.header[column]?.text ?? "") === "aula"
      );
      if (!isTimed() && aula !== undefined) {
        this.roles.set(aula, "hour");
        for (const [column, role] of this.rivals) {
          if (role === "room" && this.rivals.delete(column)) this.roles.set(column, role);
        }
      }
      for (const role of ["lengths", "doubles"] as const) this.#recast(role);
    } else if (this.of("hour").every((column) => this.#mostly(column, weeklyHoursIn))) {
      this.#recast("hour", "hours");
      this.#recast("length", this.has("hours") ? "lengths" : "hours");
      for (const role of ["start", "end", "week"] as const) this.#recast(role);
    }
  }
}

/** The columns under the row with the most known headings, if there is such a row. */
export function headedColumns(sheet: Sheet, named: NamedColumns): Columns | undefined {
  let best: Columns | undefined;
  for (const [index, header] of sheet.rows.slice(0, MOST_TITLE_LINES).entries()) {
    const isNamed = named.columns.some(([, name]) =>
      columnAt(name) === undefined && columnHeaded(name, header) !== undefined
    );
    const isHeading = (text: string) => text.split(/\P{L}+/u).concat(text).some(roleOf);
    if (!isNamed && !header.some(({ text }) => isHeading(text))) continue;
    const columns = new Columns(header, sheet.rows.slice(index + 1), named);
    if (columns.headed < (isNamed ? 1 : 2) || columns.isData(header)) continue;
    if (columns.headed > (best?.headed ?? 0)) best = columns;
  }
  return best;
}

/** The columns of a list with no known headings. What stands above its first lesson is a title. */
export function unheadedColumns(sheet: Sheet, named: NamedColumns): Columns {
  const trial = new Columns([], sheet.rows, named).guess();
  const first = sheet.rows.slice(0, MOST_TITLE_LINES).findIndex((row) => trial.isData(row));
  const columns = first > 0 ? new Columns([], sheet.rows.slice(first), named).guess() : trial;
  // Any table has a column of numbers. It takes all three names to make one a teaching load.

  const isThin = columns.kind === "load" && named.columns.length === 0 &&
    !MAIN_ROLES.every((role) => columns.has(role));
  return isThin ? new Columns([], [], named) : columns;
}
