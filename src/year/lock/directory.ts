import { type Collisions, collisionsOf } from "../../school/collision.ts";
import type { Group, School } from "../../school/school.ts";
import type { Entry } from "./lock.ts";

/** A surname only orders lists, so it comes from the file and the lock does not keep it. */
type Listed = Entry & { readonly surname?: string };

/** Looks up everything that has been published this term, whether or not it is still in the file. */
export class Directory {
  readonly #entries = new Map<Entry["kind"], Map<string, Listed>>();
  readonly #groups: ReadonlyMap<string, Group>;
  readonly #collisions: Collisions;
  readonly #lineages = new Map<string, readonly Entry[]>();
  readonly #courses: readonly Entry[];
  readonly #removedGroups: readonly Entry[];

  /** With `shortTeachers`, no teacher's full name is handed out. */
  constructor(school: School, entries: readonly Entry[], shortTeachers = false) {
    const surnames = new Map(school.teachers.map(({ id, surname }) => [id, surname]));
    for (const entry of entries) {
      const surname = entry.kind === "teacher" && !shortTeachers && surnames.get(entry.id);
      const name = shortTeachers && entry.kind === "teacher"
        ? entry.short ?? initials(entry.name)
        : entry.name;
      this.#entries.getOrInsertComputed(entry.kind, () => new Map()).set(entry.id, {
        ...entry,
        name,
        ...surname && { surname },
      });
    }
    this.#groups = new Map(school.groups.map((group) => [group.id, group]));
    this.#collisions = collisionsOf(school);
    this.#courses = this.all("group").filter(({ members }) => members);
    this.#removedGroups = this.all("group").filter(({ id }) => !this.#groups.has(id));
  }

  get(kind: Entry["kind"], id: string): Listed {
    return this.#entries.get(kind)?.get(id) ?? { kind, id, name: id, removed: "0000-01-01" };
  }

  all(kind: Entry["kind"]): Listed[] {
    return [...this.#entries.get(kind)?.values() ?? []];
  }

  names(kind: Entry["kind"], ids: readonly string[], comma = ", "): string {
    if (ids.length === 1) return this.get(kind, ids[0]).name;
    return ids.map((id) => this.get(kind, id).name).join(comma);
  }

  /** The groups whose lessons a student of this one may attend. */
  colliding(id: string): Set<string> {
    const group = this.#groups.get(id);
    const remembered = (group ? this.#removedGroups : this.all("group")).filter((other) =>
      this.#pathsMeet(other, this.get("group", id))
    );
    const living = group ? this.#collisions.of(group) : [];
    return new Set([id, ...[...living, ...remembered].map((other) => other.id)]);
  }

  /** These groups, their ancestors, and the courses that any of those take whole. */
  attended(ids: readonly string[]): Set<string> {
    const groups = new Set<string>();
    for (const id of ids) for (const above of this.#lineage(id)) groups.add(above.id);
    for (const { id, members } of this.#courses) {
      if (members?.some((member) => groups.has(member))) groups.add(id);
    }
    return groups;
  }

  /** Whether it is one of these groups or a part of one, or a course of such groups. */
  isWithin(id: string, groups: readonly string[]): boolean {
    const { members } = this.get("group", id);
    return this.#lineage(id).some((above) => groups.includes(above.id)) ||
      (!!members?.length && members.every((member) => this.isWithin(member, groups)));
  }

  /** From the top group down. */
  #lineage(id: string): readonly Entry[] {
    const known = this.#lineages.get(id);
    if (known) return known;
    const lineage = [this.get("group", id)];
    for (
      let above;
      (above = lineage[0].within) !== undefined && !lineage.some((own) => own.id === above);
    ) {
      lineage.unshift(this.get("group", above));
    }
    return this.#lineages.getOrInsert(id, lineage);
  }

  #pathsMeet(a: Entry, b: Entry): boolean {
    return (a.members ?? [a.id]).some((one) =>
      (b.members ?? [b.id]).some((other) => {
        const [first, second] = [this.#lineage(one), this.#lineage(other)];
        const fork = first.findIndex((entry, depth) => entry.id !== second[depth]?.id);
        return fork < 0 || fork >= second.length || first[fork].layout !== second[fork].layout;
      })
    );
  }
}

function initials(name: string): string {
  return name.split(/\s+/).filter(Boolean).map((word) => `${[...word][0]}.`).join(" ");
}
