/** The lists of a FET file, with the elements that they become. */
import type { Problems } from "../../diagnostics/problems.ts";
import { LIMITS } from "../../school/limits.ts";
import type { Attributes, XmlElement } from "../xml/element.ts";
import { field, Fields, Ids, textOf } from "./fields.ts";
import { type FetMode, modeOf, typeOf } from "./mode.ts";
import { shownNames } from "./names.ts";
import { FetStudents, type StudentSet } from "./students.ts";
import { FetWeek } from "./week.ts";

interface Entry {
  readonly id: string;
  readonly element: XmlElement;
  readonly original: XmlElement;
}

export interface Activity {
  readonly ref: number;
  /** The id that the parts of a split activity share; otherwise its own id. */
  readonly splitId: number;
  /** Which part it is, from 1. */
  readonly part: number;
  readonly length: number;
  readonly size?: number;
  readonly subject: string;
  readonly teachers: readonly string[];
  readonly students: readonly StudentSet[];
  readonly tags: readonly string[];
  readonly original: XmlElement;
}

export class FetFile {
  readonly fields: Fields;
  readonly mode: FetMode;
  readonly week: FetWeek;
  readonly students: FetStudents;
  readonly teachers: ReadonlyMap<string, Entry>;
  readonly subjects: ReadonlyMap<string, Entry>;
  readonly tags: ReadonlyMap<string, Entry>;
  readonly buildings: ReadonlyMap<string, Entry>;
  readonly rooms: ReadonlyMap<string, Entry>;
  /** The active ones. */
  readonly activities: Activity[] = [];
  /** Null for an inactive one. */
  readonly #byRef = new Map<string, Activity | null>();
  readonly #listed = new Map<XmlElement, Activity[] | undefined>();
  readonly #types = new Map<string, string>();

  constructor(readonly root: XmlElement, problems: Problems) {
    const fields = this.fields = new Fields(problems);
    this.mode = modeOf(root);
    this.week = new FetWeek(root, fields, this.mode);
    this.students = new FetStudents(root, fields);
    this.teachers = this.#entries("Teachers_List", "Teacher");
    this.subjects = this.#entries("Subjects_List", "Subject");
    this.tags = this.#entries("Activity_Tags_List", "Activity_Tag");
    this.buildings = this.#entries("Buildings_List", "Building");
    if (this.buildings.size > LIMITS.buildings) {
      problems.fatal(
        root.child("Buildings_List")?.source,
        `The file has more buildings than the limit of ${LIMITS.buildings}.`,
      );
    }
    this.rooms = this.#entries(
      "Rooms_List",
      "Room",
      (room) => ({
        exportName: shownNames(room).name === textOf(room, "Name")
          ? undefined
          : textOf(room, "Name"),
        capacity: fields.optionalWhole(room, "Capacity"),
      }),
    );
    for (const original of root.entries("Activities_List", "Activity")) this.#addActivity(original);
  }

  typeOf(constraint: XmlElement): string {
    return this.#types.getOrInsertComputed(constraint.name, () => typeOf(constraint, this.mode));
  }

  idsOf(names: readonly XmlElement[], entries: ReadonlyMap<string, Entry>, noun: string): string[] {
    if (names.length === 1) return this.fields.lookUp(names[0], entries, noun).map(({ id }) => id);
    const ids = new Set<string>();
    for (const name of names) {
      this.fields.lookUp(name, entries, noun).forEach(({ id }) => ids.add(id));
    }
    return [...ids];
  }

  /** The id for a field of a constraint; undefined if the field is empty, which means "any". */
  idIn(constraint: XmlElement, kind: "Teacher" | "Subject" | "Activity_Tag"): string | undefined {
    const name = field(constraint, kind, `${kind}_Name`);
    const entries =
      { Teacher: this.teachers, Subject: this.subjects, Activity_Tag: this.tags }[kind];
    return name?.text
      ? this.idsOf([name], entries, kind.replace("_", " ").toLowerCase())[0]
      : undefined;
  }

  /** The active activities that a constraint lists, in its order; undefined if it lists none. */
  listed(constraint: XmlElement): Activity[] | undefined {
    return this.#listed.getOrInsertComputed(constraint, () => this.#findListed(constraint));
  }

  #findListed(constraint: XmlElement): Activity[] | undefined {
    const refs = constraint.children.filter(({ name }) => name.endsWith("Activity_Id"));
    if (refs.length === 0) {
      if (!/^Constraint(Activity(?!Tag)|Two|Three)/.test(constraint.name)) return undefined;
      this.fields.required(constraint, "Activity_Id");
    }
    const lookUp = (ref: XmlElement) => {
      const named = ref.derive("Id", {}, ref.text.trim().replace(/^0+\B/, ""));
      return this.fields.lookUp(named, this.#byRef, "activity")[0];
    };
    return refs.map((ref) => this.#byRef.get(ref.text) ?? lookUp(ref)).filter((own) => !!own);
  }

  /** The activities that a constraint lists, or else those that match all its fields. */
  matching(constraint: XmlElement): Activity[] {
    const listed = this.listed(constraint);
    if (listed) return listed;
    const [teacher, subject, tag] = (["Teacher", "Subject", "Activity_Tag"] as const).map((kind) =>
      this.idIn(constraint, kind)
    );
    const name = field(constraint, "Students_Name", "Students");
    const [students] = name?.text
      ? this.fields.lookUp(name, this.students.byName, "students set")
      : [];
    const length = this.fields.optionalWhole(constraint, "Duration");
    const part = this.fields.optionalWhole(constraint, "Component_Number");
    return this.activities.filter((activity) =>
      (subject ?? activity.subject) === activity.subject &&
      (length ?? activity.length) === activity.length &&
      (part ?? activity.part) === activity.part &&
      (!teacher || activity.teachers.includes(teacher)) && (!tag || activity.tags.includes(tag)) &&
      (!students || activity.students.some(({ leaves }) => !leaves.isDisjointFrom(students.leaves)))
    );
  }

  #entries(
    list: string,
    kind: string,
    more?: (original: XmlElement) => Attributes,
  ): Map<string, Entry> {
    const ids = new Ids();
    return new Map(
      this.root.entries(list, kind).map((original) => {
        const name = textOf(original, "Name");
        this.fields.required(original, "Name");
        if (ids.byName.has(name)) {
          this.fields.problems.warn(
            original.source,
            `<${list}> has "${name}" twice. The last one counts.`,
          );
        }
        const id = ids.add(name);
        // FET tells names apart by their spaces, and an export must match them.
        const spacing = kind === "Room" && /^\s|\s$|\s\s|[\t\n]/.test(name)
          ? "preserve"
          : undefined;
        const element = original.derive(kind.toLowerCase(), {
          id,
          ...shownNames(original),
          "xml:space": spacing,
          ...more?.(original),
        });
        return [name, { id, element, original }];
      }),
    );
  }

  #addActivity(original: XmlElement): void {
    const { fields } = this;
    const ref = fields.whole(original, "Id");
    if (this.#byRef.has(`${ref}`)) {
      fields.problems.error(original.source, `Two activities have the id ${ref}.`);
    }
    if (!fields.isActive(original)) return void this.#byRef.set(`${ref}`, null);
    const splitId = fields.optionalWhole(original, "Activity_Group_Id") || ref;
    const length = fields.whole(original, "Duration");
    if (length < 1 || length > this.week.hours.size) {
      fields.problems.error(
        original.source,
        `Activity ${ref} must last from 1 to ${this.week.hours.size} hours.`,
      );
    }
    const activity = {
      ref,
      splitId,
      part: ref - splitId + 1,
      length,
      size: fields.optionalWhole(original, "Number_of_Students", "Number_Of_Students"),
      subject: this.idsOf(fields.required(original, "Subject"), this.subjects, "subject")[0],
      teachers: this.idsOf(original.all("Teacher"), this.teachers, "teacher"),
      students: [...new Set(original.all("Students").flatMap((name) => this.students.use(name)))],
      tags: this.idsOf(
        original.all("Activity_Tag").filter(({ text }) => text),
        this.tags,
        "activity tag",
      ),
      original,
    };
    this.activities.push(activity);
    this.#byRef.set(`${ref}`, activity);
  }
}
