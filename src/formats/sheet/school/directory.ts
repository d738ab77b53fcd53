/** Enters everything that the lines name into a school. */
import { connected, firstOfEach, groupByEach } from "../../../school/lists.ts";
import { listed } from "../../../school/words.ts";
import type { EntryList, Made } from "../../builder/entries.ts";
import type { SchoolBuilder } from "../../builder/school-builder.ts";
import type { NameRole } from "../cells/headings.ts";
import type { ClassPart } from "../cells/lists.ts";
import { quoted } from "../table.ts";
import { type Names, partKey } from "./names.ts";

/** Fixed, so that the order is the same on every machine. */
const inOrder = new Intl.Collator("en", { numeric: true }).compare;

interface Use {
  readonly names: Names;
  readonly part: ClassPart;
}

export class Directory {
  /** The layouts of each class. */
  readonly layouts = new Map<Made, Made[][]>();
  /** For each class that has several: the parts that are the only one of their layout. */
  readonly #loneParts: Use[][] = [];
  readonly #groups = new Map<string, Made>();

  /** Lines with the same `timeOf` are held together, so their groups share no student. */
  constructor(
    private readonly builder: SchoolBuilder,
    all: readonly Names[],
    timeOf: (names: Names) => string | undefined,
  ) {
    enter(builder.teachers, "teacher", groupByEach(all, ({ teachers }) => teachers));
    enter(builder.subjects, "subject", groupByEach(all, ({ subject }) => subject ? [subject] : []));
    enter(builder.rooms, "room", groupByEach(all, ({ rooms }) => rooms));
    enter(
      builder.classes,
      "class",
      groupByEach(all, ({ parts }) => parts.map((part) => part.class)),
    );
    const uses = all.flatMap((names) => names.parts.map((part) => ({ names, part })));
    for (const [name, own] of Map.groupBy(uses, ({ part }) => part.class)) {
      const whole = builder.classes.get(name) as Made;
      this.#groups.set(partKey({ class: name }), whole);
      // Parts are alternatives if they take one subject, meet at one time, or differ in a number.
      const layouts = connected(
        own.filter(({ part }) => part.group),
        ({ names, part }) =>
          part.split ? [`split ${part.split}`] : [
            `name ${part.group?.replace(/\d+/g, "")}`,
            ...names.subject ? [`subject ${names.subject}`] : [],
            ...timeOf(names) ? [`time ${timeOf(names)}`] : [],
          ],
      );
      const lone = layouts.filter(([first, ...others]) =>
        !first.part.split && others.every(({ part }) => part.group === first.part.group)
      ).map(([first]) => first);
      if (lone.length > 1) this.#loneParts.push(lone);
      this.layouts.set(whole, layouts.map((layout) => this.#divide(whole, layout)));
    }
  }

  of({ subject, teachers, parts, rooms }: Names) {
    const { builder } = this;
    const wholes = parts.filter(({ group }) => !group).map((part) => part.class);
    return {
      subject: subject ? builder.subjects.get(subject) : undefined,
      teachers: teachers.map((name) => builder.teachers.get(name) as Made),
      groups: parts.filter((part) => !part.group || !wholes.includes(part.class))
        .map((part) => this.#groups.get(partKey(part)) as Made),
      rooms: rooms.map((name) => builder.rooms.get(name) as Made),
    };
  }

  /** "French" and "German" are often meant as halves, but nothing in their rows says so. */
  warnOfLoneParts(): void {
    const namesOf = (uses: readonly Use[]) =>
      listed(uses.map(({ part }) => quoted(part.group ?? "")));
    for (const [parts, classes] of Map.groupBy(this.#loneParts, namesOf)) {
      classes[0][0].names.line.warn(
        "group",
        `In ${
          listed(classes.map(([{ part }]) => part.class))
        }, a student may be in more than one of ${parts}, so their lessons are never at the same time.`,
        'If no student is, give those rows the same word in a column "Coupling", or in the editor under Classes > Split.',
      );
    }
  }

  #divide(whole: Made, uses: readonly Use[]): Made[] {
    const firsts = firstOfEach(uses, ({ part }) => partKey(part))
      .sort((a, b) => inOrder(partKey(a.part), partKey(b.part)));
    const made = this.builder.divide(
      whole,
      firsts[0].part.split,
      firsts.map(({ names, part: { class: name, group = "" } }) => ({
        origin: names.line.origin("group"),
        name: group.startsWith(name) && group !== name ? group : `${name} ${group}`,
      })),
    );
    firsts.forEach(({ part }, index) => this.#groups.set(partKey(part), made[index]));
    return made;
  }
}

function enter(list: EntryList, role: NameRole, uses: ReadonlyMap<string, readonly Names[]>): void {
  const spellings = new Map<string, string>();
  for (const [name, [{ line }]] of uses) {
    const first = spellings.getOrInsert(name.toLowerCase().replaceAll(" ", ""), name);
    if (first === name) continue;
    line.warn(
      role,
      `${quoted(name)} and ${
        quoted(first)
      } are read as different, though only capitals or spaces tell them apart.`,
      `If they are one ${role}, spell them alike.`,
    );
  }
  list.addAll(
    [...uses].sort(([a], [b]) => inOrder(a, b))
      .map(([name, [{ line }]]) => ({ origin: line.origin(role), name, ref: name })),
  );
}
