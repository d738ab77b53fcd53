/** The one way in which rules name people and lessons. */
import { didYouMean } from "../../../diagnostics/suggest.ts";
import { lineage } from "../../../school/collision.ts";
import { lessonsOf, possibleTeachers } from "../../../school/lessons.ts";
import { groupByEach } from "../../../school/lists.ts";
import type { Group, Lesson, Teacher } from "../../../school/school.ts";
import { lessonName } from "../../../school/words.ts";
import type { XmlElement } from "../../xml/element.ts";
import { choose } from "../choose.ts";
import type { Reading } from "../reading.ts";

export class Selection {
  readonly #lessons: readonly Lesson[];
  readonly #itemTags: ReadonlySet<string>;

  constructor(private readonly reading: Reading) {
    this.#lessons = lessonsOf(reading.items);
    this.#itemTags = new Set(
      [...reading.items, ...reading.subjects.all].flatMap(({ tags }) => tags),
    );
  }

  teachers(element: XmlElement): Teacher[] {
    const { reading } = this;
    return choose(element, "teacher", reading.teachers, reading, { partiesOf: possibleTeachers });
  }

  groups(element: XmlElement): Group[] {
    const { reading } = this;
    return choose(element, "students", reading.groups, reading, {
      partiesOf: (item) => item.groups,
    });
  }

  /** The lessons that match every attribute given: in the order of `item`, or else of the file. */
  lessons(element: XmlElement): Lesson[] {
    const { reading } = this;
    const teachers = new Set(this.teachers(element));
    const groups = new Set(this.groups(element));
    const subjects = new Set(
      choose(element, "subject", reading.subjects, reading, { partiesOf: () => [] }),
    );
    const tags = element.words("tag").map((tag) => this.tag(element, "tag", tag));
    const length = element.number("length");
    const number = element.number("number");
    const candidates = element.has("item") ? this.#listed(element) : this.#lessons;
    const found = candidates.filter((lesson) =>
      (length ?? lesson.length) === lesson.length &&
      (number === undefined || number === this.reading.numberOf(lesson)) &&
      (!element.has("subject") || subjects.has(lesson.item.subject)) &&
      (tags.length === 0 || tags.some((tag) => lesson.item.tags.includes(tag))) &&
      (!element.has("teacher") ||
        possibleTeachers(lesson.item).some((teacher) => teachers.has(teacher))) &&
      (!element.has("students") || lesson.item.groups.some((group) => isWithin(group, groups)))
    );
    if (number !== undefined || element.get("each") === "number") {
      this.#refuseSplits(found, element);
    }
    // Passing over a lesson costs time too, though far less than keeping it.
    reading.expand(found.length + candidates.length / 10, element);
    if (found.length === 0 && !reading.problems.hasErrors) {
      reading.problems.warn(
        element.source,
        `This <${element.name}> matches no lesson, and has no effect.`,
      );
    }
    return found;
  }

  /** The sets of lessons that a rule between lessons applies to, one by one. */
  lessonSets(element: XmlElement): Lesson[][] {
    const lessons = this.lessons(element);
    const { copies } = this.reading;
    const weekly = lessons.every((lesson) => copies.has(lesson));
    const sets = groupByEach(lessons, this.#keys(element));
    return [...sets.values()].flatMap((set) =>
      weekly ? [...Map.groupBy(set, (lesson) => copies.get(lesson)?.week).values()] : [set]
    );
  }

  tag(element: XmlElement, attribute: string, tag = element.get(attribute) ?? ""): string {
    if (!this.#itemTags.has(tag)) {
      this.reading.error(
        element,
        `No item or subject has the tag "${tag}".`,
        didYouMean(tag, this.#itemTags),
        attribute,
      );
    }
    return tag;
  }

  #refuseSplits(lessons: readonly Lesson[], element: XmlElement): void {
    const split = lessons.find(({ item }) => item.split);
    if (!split) return;
    this.reading.error(
      element,
      `The solver splits the hours of ${lessonName(split)}, so its lessons have no numbers.`,
      'Select them by length, or give the item one split, as in lengths="2+2+1".',
    );
  }

  /** What `each` divides lessons by. Those who only share a lesson with someone chosen get no set. */
  #keys(element: XmlElement): (lesson: Lesson) => readonly unknown[] {
    const each = element.get("each");
    if (each === "teacher") {
      const chosen = new Set(this.teachers(element));
      return ({ item }) =>
        possibleTeachers(item).filter((own) => chosen.size === 0 || chosen.has(own));
    }
    if (each === "students") {
      const chosen = new Set(this.groups(element));
      return ({ item }) => item.groups.filter((own) => chosen.size === 0 || isWithin(own, chosen));
    }
    if (each === "number") return (lesson) => [this.reading.numberOf(lesson)];
    return ({ item }) => [each === "item" ? item : each === "subject" ? item.subject : null];
  }

  #listed(element: XmlElement): Lesson[] {
    const { namedItems } = this.reading;
    const lessons = element.words("item").flatMap((word) => {
      const [, id, number] = (!namedItems.get(word) && /^(.+)#(\d+)$/.exec(word)) || [word, word];
      const item = namedItems.find(id, () => element.sourceOf("item", word))?.item;
      const chosen = item?.lessons.filter((lesson) =>
        !number || this.reading.numberOf(lesson) === +number
      );
      if (number) this.#refuseSplits(item?.lessons ?? [], element);
      if (number && chosen?.length === 0) {
        this.reading.error(element, `The item "${id}" has no lesson ${number}.`, undefined, "item");
      }
      return chosen ?? [];
    });
    return [...new Set(lessons)];
  }
}

/** Whether a group is one of these or a part of one; a course, if any of its members is. */
export function isWithin(group: Group, groups: ReadonlySet<Group>): boolean {
  return [group, ...group.members ?? []].flatMap(lineage).some((above) => groups.has(above));
}
