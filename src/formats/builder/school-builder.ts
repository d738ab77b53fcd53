/**
 * Makes the `<school>` element for a reader of another program's timetable. Ids come from names,
 * never from that program's own ids, so addresses and UIDs survive an export that renumbers them.
 */
import { sortedIds } from "../../school/lists.ts";
import type { XmlElement } from "../xml/element.ts";
import { type Entry, EntryList, idList, Ids, labelOf, type Made } from "./entries.ts";
import { addLessons, type ItemPlan } from "./lessons.ts";
import type { PublishedNames } from "./published-names.ts";

/** What a school is called if its export does not say. */
export const NAMELESS_SCHOOL = "School";
/** Past this many classes, a feed for each combination of groups would make up most of the site. */
const MANY_CLASSES = 100;
const FEWER_COMBINATION_FEEDS = 12;

export class SchoolBuilder {
  readonly teachers: EntryList;
  readonly subjects: EntryList;
  readonly buildings: EntryList;
  readonly rooms: EntryList;
  /** The classes, which share no student. */
  readonly classes: EntryList;
  /** The whole school. */
  readonly top: Made;
  readonly #sections: Record<"teachers" | "buildings" | "subjects" | "courses", XmlElement>;
  readonly #params = new Map<string, string | number | boolean>();
  readonly #groupIds = new Ids();
  readonly #layoutIds = new Ids();
  readonly #itemIds = new Ids();
  readonly #items = new Map<XmlElement, ItemPlan>();
  #noSubject?: Made;

  /** `origin` stands for the file as a whole. */
  constructor(private readonly origin: XmlElement, published?: PublishedNames) {
    const sections = this.#sections = {
      teachers: origin.derive("teachers"),
      buildings: origin.derive("buildings"),
      subjects: origin.derive("subjects"),
      courses: origin.derive("courses"),
    };
    const layout = origin.derive("studentsLayout", { id: this.#layoutIds.fresh("classes") });
    const id = this.#groupIds.fresh("school");
    this.top = { id, element: origin.derive("students", { id }, [layout]) };
    this.teachers = new EntryList("teacher", sections.teachers, new Ids(), {}, published);
    this.subjects = new EntryList("subject", sections.subjects, new Ids(), {}, published);
    this.buildings = new EntryList("building", sections.buildings);
    this.rooms = new EntryList("room", sections.buildings, new Ids(), {}, published);
    this.classes = new EntryList("students", layout, this.#groupIds, { class: true }, published);
  }

  param(name: string, value: string | number | boolean): void {
    this.#params.set(name, value);
  }

  /** Adds a layout: parts of a group that share no student. */
  divide(parent: Made, name: string | undefined, parts: readonly Entry[]): Made[] {
    const id = this.#layoutIds.fresh(`${parent.id}-${name || parts.map(labelOf).sort().join("+")}`);
    const layout = (parts[0]?.origin ?? this.origin).derive("studentsLayout", {
      id,
      name: name || undefined,
    });
    parent.element.children.push(layout);
    const prefix = parent === this.top ? "" : `${parent.id}-`;
    return new EntryList("students", layout, this.#groupIds).addAll(parts, prefix);
  }

  /** Adds a group outside the layouts, which `members` take whole. */
  course(entry: Entry, members: readonly Made[] = []): Made {
    const shared = { members: idList(members) };
    return new EntryList("course", this.#sections.courses, this.#groupIds, shared).add(entry);
  }

  item(plan: ItemPlan): Made {
    const { origin, teachers = [], groups = [] } = plan;
    const subject = plan.subject ?? (this.#noSubject ??= this.subjects.add({ origin, name: "–" }));
    const people = [groups, teachers].map((own) => sortedIds(own).join("+"));
    const id = this.#itemIds.fresh([subject.id, ...people].filter(Boolean).join("-"));
    const element = origin.derive("timetableItem", {
      id,
      teacher: idList(teachers),
      subject: subject.id,
      students: idList(groups),
    });
    this.#items.set(element, plan);
    return { id, element };
  }

  /** `sections` are the reader's own. Empty lists of rules, duties or changes are left out. */
  finish(name: string | undefined, sections: readonly XmlElement[] = []): XmlElement {
    const { origin } = this;
    const { teachers, buildings, subjects, courses } = this.#sections;
    const weeks = sections.find((own) => own.name === "cycle")?.number("weeks") ?? 1;
    for (const [element, plan] of this.#items) {
      addLessons(element, plan, weeks, buildings.children.length > 0);
    }
    const title = name?.trim() || NAMELESS_SCHOOL;
    this.top.element.attributes.set("name", title);
    if (this.top.element.children[0].children.length > MANY_CLASSES) {
      this.param("combinationFeeds", FEWER_COMBINATION_FEEDS);
    }
    const params = [...this.#params].map(([name, value]) =>
      origin.derive("param", { name }, `${value}`)
    );
    const isEarly = ({ name }: XmlElement) => ["bells", "cycle", "calendar"].includes(name);
    const ifUsed = (section: XmlElement) => section.children.length > 0 ? [section] : [];
    return origin.derive("school", { name: title }, [
      ...ifUsed(origin.derive("config", {}, params)),
      ...sections.filter(isEarly),
      teachers,
      ...ifUsed(buildings),
      subjects,
      this.top.element,
      ...ifUsed(courses),
      origin.derive("timetableItems", {}, [...this.#items.keys()]),
      ...sections.filter((section) => !isEarly(section)).flatMap(ifUsed),
    ]);
  }
}

/** The wish that a class has its lessons in these rooms. */
export function homeRoomRule(
  origin: XmlElement,
  students: string | undefined,
  room: string,
): XmlElement {
  return origin.derive("homeRoom", { students, room, weight: 1 });
}

/** Holds the lessons of these items together: the first of each at one time, and so on. */
export function couplingRule(origin: XmlElement, itemIds: readonly string[]): XmlElement {
  return origin.derive("link", { item: itemIds.join(" "), each: "number", as: "sameStart" });
}
