import type { KnownRule } from "../../../rules/list.ts";
import { leavesChoice } from "../../../school/lessons.ts";
import { LIMITS } from "../../../school/limits.ts";
import { sortedIds, sum } from "../../../school/lists.ts";
import type { Item, Lesson, Room, Subject } from "../../../school/school.ts";
import { lengthsForAll } from "../../../school/splits.ts";
import { daysPerWeek } from "../../../school/week.ts";
import { counted } from "../../../school/words.ts";
import type { XmlElement } from "../../xml/element.ts";
import { readUrl } from "../occasions.ts";
import { namedBy, type Reading, type Writable } from "../reading.ts";
import { readWays, statesLengths } from "./lengths.ts";
import { applyClaims, checkOverlapIds, readClaims } from "./placed.ts";
import { oneTeacherRules, readChoices, readCredits } from "./teacher-choices.ts";

/** What a subject or an item asks for its lessons. */
interface Needs {
  readonly length?: number;
  readonly roomList?: { readonly rooms: readonly Room[]; readonly optional: boolean };
}

function readNeeds(element: XmlElement, reading: Reading): Needs {
  const words = element.words("room");
  const roomList = words.length > 0
    ? { rooms: reading.roomList(element), optional: words.includes("none") }
    : undefined;
  return { length: element.number("lessonLength"), roomList };
}

/** Reads subjects and items. Returns the rules that the items themselves imply. */
export function readItems(root: XmlElement, reading: Reading): KnownRule[] {
  const needsOf = new Map<Subject, Needs>(
    root.entries("subjects", "subject").map((element) => [
      reading.subjects.add(element, { ...namedBy(element), tags: element.words("tags") }),
      readNeeds(element, reading),
    ]),
  );
  const realRooms = reading.rooms.filter(({ parts }) => parts.length === 0);
  const rules: KnownRule[] = [];
  let total = 0;
  for (const element of root.entries("timetableItems", "timetableItem")) {
    const subject = reading.subjects.one(element, "subject") ?? { ...namedBy(element), tags: [] };
    const groups = reading.groups.many(element, "students");
    const own = readNeeds(element, reading);
    const roomList = own.roomList ?? needsOf.get(subject)?.roomList;
    reading.expand((roomList?.rooms ?? realRooms).length, element);
    const item: Writable<Item> = {
      id: element.get("id"),
      subject,
      teachers: reading.teachers.many(element, "teacher"),
      groups,
      tags: [...new Set([...element.words("tags"), ...subject.tags])],
      size: element.number("size") ?? sum(groups.map(({ size }) => size ?? 0)),
      rooms: roomList?.rooms ?? realRooms,
      listsRooms: roomList !== undefined,
      roomOptional: reading.rooms.length === 0 || (roomList?.optional ?? false),
      url: readUrl(element, reading),
      lessons: [],
      priority: element.number("priority"),
      dates: reading.dates(element),
      source: element.source,
    };
    const weeks = element.get("per") === "cycle"
      ? 1
      : reading.week.days / daysPerWeek(reading.week);
    const length = own.length ?? needsOf.get(subject)?.length ?? 1;
    const claims = readClaims(element, length, reading);
    const ways = statesLengths(element) || !(element.child("placed") ?? element.child("unplaced"))
      ? readWays(element, length, reading)
      : [claims.map((claim) => claim.length)];
    const lengths = ways.length > 1 ? lengthsForAll(ways) : ways[0];
    item.split = ways.length > 1 ? { ways, weeks } : undefined;
    item.choices = readChoices(element, item, sum(ways[0]), reading);
    item.credits = readCredits(element, item, sum(ways[0]), reading);
    refusePlacesWithChoices(element, item, reading);
    total += Math.max(1, lengths.length * weeks);
    if (total > LIMITS.lessons) {
      reading.problems.fatal(
        element.source,
        `The school has more lessons than the limit of ${LIMITS.lessons}.`,
      );
    }
    const repeated = addLessons(item, element, lengths, weeks, reading);
    rules.push(...applyClaims(item, element, claims, reading), ...oneTeacherRules(element, item));
    for (const lessons of repeated.filter(([first]) => item.lessons.includes(first))) {
      rules.push({ kind: "weekly", lessons, weight: "hard", source: item.source });
    }
    reading.items.push(item);
    if (item.id) reading.namedItems.add(element, { id: item.id, source: item.source, item });
  }
  checkOverlapIds(root, reading);
  requireIdsOfOpenItems(reading);
  return rules;
}

/** Gives the item these lengths in each week. Returns the copies of each lesson, if there are weeks. */
function addLessons(
  item: Writable<Item>,
  element: XmlElement,
  lengths: readonly number[],
  weeks: number,
  reading: Reading,
): Lesson[][] {
  const count = lengths.length * weeks;
  const refs = element.words("refs").map(Number);
  if (element.has("refs") && refs.length !== count) {
    reading.error(
      element,
      `refs lists ${counted(refs.length, "number")} for ${counted(count, "lesson")}.`,
      "Give one for each lesson, or remove refs.",
      "refs",
    );
  }
  item.lessons = Array.from({ length: count }, (_, index): Lesson => ({
    item,
    number: index + 1,
    length: lengths[index % lengths.length],
    ref: refs[index],
  }));
  if (weeks <= 1) return [];
  return lengths.map((_, first) =>
    Array.from({ length: weeks }, (_, week) => {
      const lesson = item.lessons[week * lengths.length + first];
      reading.copies.set(lesson, { week: week + 1, number: first + 1 });
      return lesson;
    })
  );
}

/** A published timetable does not show by their teachers or lengths which lessons are whose. */
function requireIdsOfOpenItems({ items, problems }: Reading): void {
  if (!items.some(leavesChoice) || problems.hasErrors) return;
  const alike = Map.groupBy(
    items,
    ({ subject, groups }) => [subject.id, ...sortedIds(groups)].join(" "),
  );
  for (const own of alike.values().filter(({ length }) => length > 1)) {
    for (const item of own.filter((item) => leavesChoice(item) && item.id === undefined)) {
      const other = own[own[0] === item ? 1 : 0];
      problems.error(
        item.source,
        `This item leaves the solver a choice, and has the subject and students of the one on line ${other.source.line}.`,
        'Give it an id="…", so that its lessons can be told apart once they are published.',
      );
    }
  }
}

/** A timetable that the school already has leaves the solver nothing to choose. */
function refusePlacesWithChoices(element: XmlElement, item: Item, reading: Reading): void {
  const line = element.child("placed") ?? element.child("unplaced");
  if (!line || !leavesChoice(item)) return;
  reading.error(
    line,
    `<${line.name}> needs an item whose lessons and teachers are decided.`,
    'Write them out, as in lengths="2+2+1" teacher="…".',
  );
}
