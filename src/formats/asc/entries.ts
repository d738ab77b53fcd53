/** The teachers, subjects, rooms, classes and groups of an aSc export. */
import { type Entry, isPlaceholder, type Made } from "../builder/entries.ts";
import type { SchoolBuilder } from "../builder/school-builder.ts";
import type { XmlElement } from "../xml/element.ts";
import { type AscFile, cell, idsIn } from "./file.ts";

function entryOf([ref, origin]: [string, XmlElement]): Entry {
  const parts = [cell(origin, "firstname"), cell(origin, "lastname")];
  const name = cell(origin, "name") || parts.join(" ").trim();
  const attributes = origin.name === "teacher" ? { surname: parts[1] || undefined } : {};
  return { origin, ref, name, short: cell(origin, "short"), attributes };
}

function countIn(row: XmlElement, column: string): string | undefined {
  return /^[1-9]\d{0,5}$/.exec(cell(row, column))?.[0];
}

export class AscEntries {
  /** Null for a placeholder, such as "?". */
  readonly teachers = new Map<string, Made | null>();
  readonly subjects = new Map<string, Made>();
  /** By the id of the class, too, for the group that is the entire class. */
  readonly #groups = new Map<string, { group: Made; owner: Made }>();
  readonly #seminars = new Map<string, Made>();

  constructor(
    private readonly file: AscFile,
    private readonly builder: SchoolBuilder,
    lessons: readonly XmlElement[],
  ) {
    const entries = (table: string) => [...file.byId(table)].map(entryOf);
    const teachers = entries("teachers");
    builder.teachers.addAll(
      teachers.filter(({ name, short }) => !isPlaceholder(`${name}${short}`)),
    );
    for (const { ref = "" } of teachers) this.teachers.set(ref, builder.teachers.get(ref) ?? null);

    // Subjects that nothing but their ids tells apart could swap those in the next export.
    const alike = [
      ...Map.groupBy(entries("subjects"), (own) => `${own.name}\n${own.short}`).values(),
    ];
    builder.subjects.addAll(alike.map(([first]) => first)).forEach((subject, index) => {
      for (const { ref = "" } of alike[index]) this.subjects.set(ref, subject);
    });

    builder.buildings.addAll(
      entries("buildings").map((entry) => ({ ...entry, ref: undefined, key: entry.ref })),
    );
    builder.rooms.addAll(
      entries("classrooms").map((entry) => ({
        ...entry,
        parent: file.lookUp(entry.origin, "buildingids", builder.buildings)[0],
        attributes: { capacity: countIn(entry.origin, "capacity") },
      })),
    );
    builder.classes.addAll(entries("classes"));
    this.#addDivisions(lessons);
    this.#addSeminars(lessons);
  }

  /** A lesson's groups, and the classes that it names without any group of theirs. */
  groupsOf(lesson: XmlElement): Made[] {
    const named = this.file.lookUp(lesson, "groupids", this.#groups);
    const whole = this.file.lookUp(lesson, "classids", this.builder.classes)
      .filter((own) => !named.some(({ owner }) => owner.id === own.id));
    return [...named.map(({ group }) => group), ...whole]
      .map((group) => this.#seminars.get(seminarKey(group, lesson)) ?? group);
  }

  /** Every class has stock divisions, so only those that lessons use are kept. */
  #addDivisions(lessons: readonly XmlElement[]): void {
    const used = new Set(lessons.flatMap((lesson) => idsIn(lesson, "groupids")));
    const groups = [...this.file.byId("groups")].map(entryOf);
    const divisionOf = ({ origin }: Entry) =>
      `${["classid", "entireclass", "divisiontag"].map((column) => cell(origin, column))}`;
    for (const division of Map.groupBy(groups, divisionOf).values()) {
      const [{ origin }] = division;
      const [owner] = this.file.lookUp(origin, "classids", this.builder.classes);
      if (!owner) continue;
      const isEntire = ["1", "true"].includes(cell(origin, "entireclass"));
      const size = isEntire && countIn(origin, "studentcount");
      if (size) owner.element.attributes.set("size", size);
      if (!isEntire && !division.some(({ ref = "" }) => used.has(ref))) continue;
      const parts = isEntire ? [] : this.builder.divide(
        owner,
        undefined,
        division.map((entry) => ({
          ...entry,
          ...partNames(owner, entry.name || entry.short || "?"),
          attributes: { size: countIn(entry.origin, "studentcount") },
        })),
      );
      division.forEach(({ ref = "" }, index) =>
        this.#groups.set(ref, { group: parts[index] ?? owner, owner })
      );
    }
  }

  /** Seminars are for the students who chose them. The groups of one subject share none. */
  #addSeminars(lessons: readonly XmlElement[]): void {
    const seminars = lessons.filter((lesson) => cell(lesson, "seminargroup")).flatMap((lesson) =>
      this.groupsOf(lesson).map((owner) => ({ lesson, owner }))
    );
    const bySubject = Map.groupBy(
      seminars,
      ({ lesson, owner }) => `${owner.id} ${idsIn(lesson, "subjectids")}`,
    );
    for (const alike of bySubject.values()) {
      const [{ lesson, owner }] = alike;
      const subject = this.subjects.get(idsIn(lesson, "subjectids")[0])?.element;
      const title = cell(subject, "name", "id");
      const sections = new Map(alike.map(({ lesson }) => [seminarKey(owner, lesson), lesson]));
      const parts = this.builder.divide(
        owner,
        title,
        [...sections.values()].map((origin) => ({
          origin,
          ...partNames(owner, `${title} ${cell(origin, "seminargroup")}`),
        })),
      );
      [...sections.keys()].forEach((key, index) => this.#seminars.set(key, parts[index]));
    }
  }
}

function seminarKey(group: Made, lesson: XmlElement): string {
  return `${group.id} ${idsIn(lesson, "subjectids")} ${cell(lesson, "seminargroup")}`;
}

/** "Group 1" says little on a teacher's page, so the name of a part has its class in it. */
function partNames(owner: Made, label: string): Pick<Entry, "name" | "short"> {
  const prefix = cell(owner.element, "short", "name", "id");
  return { name: label.startsWith(prefix) ? label : `${prefix} ${label}`, short: undefined };
}
