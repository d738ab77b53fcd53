/** A finished timetable as a school whose lessons are placed. */
import { ascending, runsOf } from "../../../school/lists.ts";
import type { SchoolBuilder } from "../../builder/school-builder.ts";
import type { XmlElement } from "../../xml/element.ts";
import { lengthIn } from "../cells/hours.ts";
import { Directory } from "./directory.ts";
import { joined, type Names, partKey } from "./names.ts";
import { readTimes, type Slot } from "./times.ts";

interface Lesson extends Names {
  readonly slot?: Slot;
}

const keyOf = {
  teachers: ({ teachers }: Lesson) => teachers.toSorted(),
  students: ({ parts }: Lesson) => parts.map(partKey).sort(),
  rest: ({ subject, rooms, slot }: Lesson) => [subject, rooms.toSorted(), slot?.day, slot?.week],
  hours: ({ slot }: Lesson) => [slot?.hour, slot?.length],
};

function alike(lessons: readonly Lesson[], key: (lesson: Lesson) => unknown): Lesson[][] {
  return [...Map.groupBy(lessons, (lesson) => JSON.stringify(key(lesson))).values()];
}

/** Returns the sections that go with the lessons. */
export function addTimetable(
  builder: SchoolBuilder,
  all: readonly Names[],
  origin: XmlElement,
  additions?: XmlElement,
): XmlElement[] {
  const times = readTimes(all.map(({ line }) => line), origin, additions);
  if (!times) return [];
  const placed = all.flatMap((names) =>
    times.slots.get(names.line)?.map((slot) => ({ ...names, slot })) ?? []
  );
  const unplaced = all.filter(({ line }) => times.slots.get(line)?.length === 0);
  const lessons: Lesson[] = [...joinShared(joinLongLessons(withoutRemarks(placed))), ...unplaced];
  const directory = new Directory(
    builder,
    lessons,
    ({ slot }: Lesson) => slot && `${slot.day} ${slot.hour} ${slot.week}`,
  );
  const itemKey = (
    lesson: Lesson,
  ) => [lesson.subject, keyOf.teachers(lesson), keyOf.students(lesson)];
  for (const own of alike(lessons, itemKey)) {
    builder.item({
      ...directory.of(own[0]),
      origin: own[0].line.origin(),
      rooms: own.flatMap((lesson) => lesson.slot ? [] : directory.of(lesson).rooms),
      placed: own.flatMap((lesson) =>
        lesson.slot
          ? [{
            ...lesson.slot,
            origin: lesson.line.origin(),
            weeks: lesson.slot.week ? [lesson.slot.week] : undefined,
            rooms: directory.of(lesson).rooms,
          }]
          : []
      ),
      unplaced: own.filter(({ slot }) => !slot).map(({ line }) => ({
        length: Math.ceil(lengthIn(line.text("length"))?.hours ?? 1),
      })),
    });
  }
  builder.param("days", times.days);
  return times.sections;
}

/** "5A(S)" is no part of 5A if it mostly meets while all of 5A does: it marks a second teacher. */
function withoutRemarks(lessons: readonly Lesson[]): Lesson[] {
  const uses = lessons.flatMap(({ parts, slot, line }) =>
    parts.map((part) => ({ part, line, time: JSON.stringify([part.class, slot?.day, slot?.hour]) }))
  );
  const busy = new Set(uses.filter(({ part }) => !part.group).map(({ time }) => time));
  const remarks = new Set<string | undefined>();
  const marked = uses.filter(({ part }) => part.isMark);
  for (const [mark, own] of Map.groupBy(marked, ({ part }) => part.group)) {
    if (2 * own.filter(({ time }) => busy.has(time)).length <= own.length) continue;
    remarks.add(mark);
    own[0].line.warn(
      "class",
      `"(${mark})" after a class is read as a remark, and not shown: most such lessons are held while the whole class has one.`,
      'If it is a part of the class, put it in a column "group".',
    );
  }
  return lessons.map((lesson) => ({
    ...lesson,
    parts: lesson.parts.map((part) =>
      part.isMark && remarks.has(part.group) ? { class: part.class } : part
    ),
  }));
}

/** Hours in a row that have the same lesson number, or one merged cell, are one long lesson. */
function joinLongLessons(lessons: readonly Lesson[]): Lesson[] {
  const key = (
    lesson: Lesson,
  ) => [
    lesson.line.text("coupling"),
    keyOf.teachers(lesson),
    keyOf.students(lesson),
    keyOf.rest(lesson),
  ];
  return alike(lessons, key).flatMap((own) => {
    if (own.length === 1 || !own[0].line.text("coupling")) return own;
    const hours = own.flatMap(({ slot }) =>
      Array.from({ length: slot?.length ?? 0 }, (_, index) => (slot?.hour ?? 0) + index)
    );
    return runsOf(ascending(hours)).map(([hour, ...more]) => {
      const first = own.find(({ slot }) => slot?.hour === hour) as Required<Lesson>;
      return { ...first, slot: { ...first.slot, length: 1 + more.length } };
    });
  });
}

/** Rows that differ only in their class are one lesson, and so are those that differ in the teacher. */
function joinShared(lessons: readonly Lesson[]): Lesson[] {
  const join = (all: readonly Lesson[], same: "teachers" | "students", other: typeof same) =>
    alike(all, (lesson) => [
      keyOf.rest(lesson),
      keyOf.hours(lesson),
      keyOf[same](lesson),
      // Two lessons with no teacher, or with no class, have nothing to show that they are one.
      keyOf[same](lesson).length > 0 || keyOf[other](lesson),
    ]).map(joined);
  return join(join(lessons, "teachers", "students"), "students", "teachers");
}
