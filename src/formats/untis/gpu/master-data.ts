/** GPU003 to GPU006: classes, teachers, rooms and subjects. Of people, only their names are read. */
import { LAST_HOUR } from "../../../school/week.ts";
import { type Entry, type EntryList, isPlaceholder, type Made } from "../../builder/entries.ts";
import { homeRoomRule, type SchoolBuilder } from "../../builder/school-builder.ts";
import type { XmlElement } from "../../xml/element.ts";
import { countIn, entryIn, withDistinctNames } from "../entries.ts";
import type { GpuFiles, Row } from "./files.ts";

const DAILY_LIMIT_WEIGHT = 10;

function byName(rows: readonly Row[]): Map<string, Row> {
  return new Map(
    rows.filter((row) => !isPlaceholder(row.text(1))).map((row) => [row.text(1), row]),
  );
}

function entryOf(row: Row): Entry {
  return { origin: row.origin, ref: row.text(1), short: row.text(1), name: row.text(2) };
}

function classEntryOf(row: Row): Entry {
  const size = (countIn(row.text(17)) ?? 0) + (countIn(row.text(18)) ?? 0);
  const attributes = { desc: row.text(2) || undefined, size: size || undefined, class: true };
  return { ...entryOf(row), name: undefined, attributes };
}

export class MasterData {
  readonly #rows: Record<"classes" | "teachers" | "rooms" | "subjects", Map<string, Row>>;
  readonly #partClasses = new Map<string, Made>();

  /** `named` are the rows of the timetable, whose classes are listed in order if GPU003 is not there. */
  constructor(files: GpuFiles, private readonly builder: SchoolBuilder, named: readonly Row[]) {
    const rows = this.#rows = {
      classes: byName(files.beside("GPU003", 2)),
      teachers: byName(files.beside("GPU004", 2)),
      rooms: byName(files.beside("GPU005", 2)),
      subjects: byName(files.beside("GPU006", 2)),
    };
    builder.teachers.addAll(withDistinctNames([...rows.teachers.values()].map((row) => ({
      ...entryOf(row),
      name: `${row.text(29)} ${row.text(2)}`.trim(),
      attributes: { surname: row.text(2) || undefined },
    }))));
    builder.rooms.addAll(withDistinctNames([...rows.rooms.values()].map((row) => ({
      ...entryOf(row),
      attributes: { capacity: countIn(row.text(8)) },
    }))));
    builder.subjects.addAll([...rows.subjects.values()].map(entryOf));
    this.#addClasses();
    const inOrder = new Intl.Collator("en", { numeric: true });
    const firsts = [...Map.groupBy(named, (row) => row.text(2))];
    for (const [, [row]] of firsts.sort(([a], [b]) => inOrder.compare(a, b))) this.classes(row, 2);
  }

  classes(row: Row, field: number): Made[] {
    return row.list(field).map((name) =>
      this.#partClasses.get(name) ?? entryIn(this.builder.classes, row.origin, name)
    );
  }

  teachers(row: Row, field: number): Made[] {
    return isPlaceholder(row.text(field)) ? [] : this.#one(this.builder.teachers, row, field);
  }

  rooms(row: Row, field: number): Made[] {
    return row.list(field).map((name) => entryIn(this.builder.rooms, row.origin, name));
  }

  subjects(row: Row, field: number): Made[] {
    return row.text(field) ? this.#one(this.builder.subjects, row, field) : [];
  }

  /** What the timetable or the master data has under a name, by the letter of its kind. */
  known(kind: string, name: string): Made | undefined {
    const { teachers: L, classes: K, rooms: R, subjects: F } = this.builder;
    const part = kind === "K" ? this.#partClasses.get(name) : undefined;
    return part ?? new Map(Object.entries({ L, K, R, F })).get(kind)?.get(name);
  }

  /** The rooms of a lesson in GPU002, or else of its subject, each with its chain of alternatives. */
  roomsFor(lesson: Row): Made[] {
    const subject = this.#rows.subjects.get(lesson.text(7));
    const lists = [lesson.list(8), subject?.list(4) ?? [], lesson.list(20)];
    const names = new Set(lists.find((list) => list.length > 0));
    for (const name of names) {
      for (const next of this.#rows.rooms.get(name)?.list(3) ?? []) names.add(next);
    }
    return [...names].map((name) => entryIn(this.builder.rooms, lesson.origin, name));
  }

  /** Home rooms and periods a day. They are wishes, since a finished timetable may not keep them. */
  rules(): XmlElement[] {
    const daily = (row: Row, field: number, person: Record<string, string>) => {
      const [least, most] = [field, field + 1].map((own) => countIn(row.text(own)))
        .map((count) => count && count <= LAST_HOUR ? count : undefined);
      const limits = { least: least && most && least > most ? undefined : least, most };
      const rule = row.origin.derive("hours", { ...person, ...limits, weight: DAILY_LIMIT_WEIGHT });
      return least || most ? [rule] : [];
    };
    return [
      ...this.#rows.classes.values().flatMap((row) => {
        const students = this.classes(row, 1).map(({ id }) => id).join(" ");
        const homes = this.rooms(row, 4)
          .map(({ id: room }) => homeRoomRule(row.origin, students, room));
        return [...homes, ...daily(row, 7, { students })];
      }),
      ...this.#rows.teachers.values()
        .flatMap((row) => daily(row, 8, { teacher: this.teachers(row, 1)[0].id })),
    ];
  }

  #one(list: EntryList, row: Row, field: number): Made[] {
    return [entryIn(list, row.origin, row.text(field))];
  }

  /** A class whose main class is another becomes a part of that one. */
  #addClasses(): void {
    const { classes } = this.#rows;
    const isMain = (row?: Row) => row && ["", row.text(1)].includes(row.text(31));
    const byMain = Map.groupBy(
      classes.values(),
      (row) => !isMain(row) && isMain(classes.get(row.text(31))) ? row.text(31) : "",
    );
    this.builder.classes.addAll((byMain.get("") ?? []).map(classEntryOf));
    for (const [name, rows] of byMain) {
      const main = this.builder.classes.get(name);
      if (!main) continue;
      this.builder.divide(main, undefined, rows.map(classEntryOf))
        .forEach((part, index) => this.#partClasses.set(rows[index].text(1), part));
    }
  }
}
