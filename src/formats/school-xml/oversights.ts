/** Warnings of what the format allows, but people rarely mean. */
import type { Problems } from "../../diagnostics/problems.ts";
import { lineage } from "../../school/collision.ts";
import { sum } from "../../school/lists.ts";
import type { School } from "../../school/school.ts";
import type { XmlElement } from "../xml/element.ts";
import { namedBy } from "./reading.ts";

/** The effect of leaving each of these attributes empty. */
const IF_EMPTY = new Map([
  ["teacher", "these lessons have no teacher"],
  ["students", "these lessons have no students"],
  ["room", "it asks for no particular room"],
  ["name", "pages show the id"],
]);

export function warnOfOversights(root: XmlElement, school: School, problems: Problems): void {
  const items = root.entries("timetableItems", "timetableItem");
  if (school.lessons.length === 0) {
    problems.warn(
      root.child("timetableItems")?.source,
      "The school has no lessons, so every timetable is empty.",
      'Add <timetableItem teacher="…" subject="…" students="…" lessons="…"/> here.',
    );
  }
  // The rest are typing mistakes. Refs and places come from other programs, which allow all this.
  if (items.some((item) => item.has("refs") || item.child("placed"))) return;
  warnOfEmptyValues(root, problems);
  warnOfCopies(items, problems);
  for (const group of root.child("students")?.descendants() ?? []) warnIfOverfull(group, problems);
  school.items.forEach(({ groups }, index) => {
    const listed = new Set(groups);
    for (const group of groups) {
      const whole = lineage(group).find((other) => other !== group && listed.has(other));
      if (!whole) continue;
      problems.warn(
        items[index].sourceOf("students", group.id),
        `${group.name} is already part of ${whole.name}, so its students count twice for the room.`,
        `Remove "${group.id}" or "${whole.id}".`,
      );
    }
  });
}

function warnOfEmptyValues(root: XmlElement, problems: Problems): void {
  const sections = ["teachers", "buildings", "subjects", "students", "courses", "timetableItems"];
  for (const element of sections.flatMap((name) => root.child(name)?.descendants() ?? [])) {
    for (const [attribute, result] of IF_EMPTY) {
      if (element.get(attribute) !== "" || element.name === "studentsLayout") continue;
      problems.warn(
        element.sourceOf(attribute),
        `${attribute}="" is empty, so ${result}.`,
        "Fill it in, or remove the attribute if that is what you mean.",
      );
    }
  }
}

function warnOfCopies(items: readonly XmlElement[], problems: Problems): void {
  const firsts = new Map<string, XmlElement>();
  for (const item of items) {
    const key = JSON.stringify(item.descendants().map(({ attributes }) => [...attributes].sort()));
    const first = firsts.getOrInsert(key, item);
    if (first !== item) {
      problems.warn(
        item.source,
        `This item is the same as the one on line ${first.source.line}, so its lessons are given twice.`,
        "Remove one of them. If both are meant, give each an id.",
      );
    }
  }
}

/** Only stated sizes count: those from a roster may still be incomplete. */
function warnIfOverfull(group: XmlElement, problems: Problems): void {
  const size = group.number("size") ?? Infinity;
  for (const layout of group.all("studentsLayout")) {
    const total = sum(layout.children.map((part) => part.number("size") ?? 0));
    if (total <= size) continue;
    problems.warn(
      layout.source,
      `The groups of this layout have ${total} students, but ${
        namedBy(group).name
      } has only ${size}.`,
      "Check the sizes: each student is in one group of a layout at most.",
    );
  }
}
