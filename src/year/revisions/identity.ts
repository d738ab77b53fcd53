/** Which lesson of today's file is which lesson of the published timetable. */
import { digest } from "../../platform/digest.ts";
import { hardRules } from "../../rules/built-in-rules.ts";
import { isPin } from "../../rules/families/pin/rule.ts";
import { leavesChoice } from "../../school/lessons.ts";
import { sortedIds } from "../../school/lists.ts";
import type { Lesson, School } from "../../school/school.ts";
import { decidedLessons, withinSplits } from "../../school/splits.ts";
import { chosenAmong, type Placement, type Timetable } from "../../school/timetable.ts";
import type { Series } from "../lock/lock.ts";

type Traits = Pick<
  Series,
  "item" | "number" | "ref" | "subject" | "teachers" | "students" | "length" | "url"
>;

export function traitsOf({ item, number, ref, length }: Lesson): Traits {
  return {
    item: item.id,
    number,
    ref,
    subject: item.subject.id,
    teachers: sortedIds(item.teachers),
    students: sortedIds(item.groups),
    length,
    url: item.url,
  };
}

type Clues = Traits & { day?: number; hour?: number; room?: string | null };
type Sign = readonly (keyof Clues)[];

/** What two lessons must share to be the same one, from the surest sign to the weakest. */
const SIGNS: readonly Sign[] = [
  ["ref", "subject"],
  ["item", "subject", "students", "length", "number"],
  ["item", "subject", "students", "length"],
  ["subject", "students", "teachers", "length", "number"],
  ["subject", "students", "teachers", "length"],
  ["item", "length"],
  ["item"],
  ["subject", "students", "length"],
  ["subject", "students"],
  ["subject", "teachers", "length"],
];

/** An item that leaves the solver a choice has an id, or else is the only one of its subject and students. */
const OPEN_SIGN: Sign = ["subject", "students", "length", "number"];

const CONTENT = ["subject", "students", "teachers", "length"] as const;

/** Another program may have renumbered its lessons, so there content and place count first. */
const EXPORT_SIGNS: readonly Sign[] = [
  [...CONTENT, "day", "hour", "room"],
  [...CONTENT, "day", "hour"],
  [...CONTENT, "number", "ref"],
  [...CONTENT, "number"],
  [...CONTENT, "ref"],
  CONTENT,
];

/** The traits of each lesson, with the place that hard pins give it. */
function cluesOf(school: School): Map<Lesson, Clues> {
  const clues = new Map<Lesson, Clues>(school.lessons.map((lesson) => [lesson, traitsOf(lesson)]));
  for (const pin of hardRules(school).filter(isPin)) {
    for (const own of pin.lessons.flatMap((lesson) => clues.get(lesson) ?? [])) {
      own.day ??= pin.day;
      own.hour ??= pin.hour;
      if (pin.room !== undefined) own.room = pin.room?.id ?? null;
    }
  }
  return clues;
}

export function matchLessons(school: School, published: readonly Series[]): Map<Lesson, Series> {
  const matches = new Map<Lesson, Series>();
  if (published.length === 0) return matches;
  const free = new Set(published);
  const traits = cluesOf(school);
  // Items that are alike in all else can still be told apart by their rooms.
  const roomFits = ({ item }: Lesson, { room }: Series) =>
    room === null ? item.roomOptional : item.rooms.some(({ id }) => id === room);
  // Only some of a split item's lessons exist, and each is known by its length.
  const hasRoomFor = (lesson: Lesson, sign: Sign) => {
    const own = lesson.item.lessons.filter((other) => other === lesson || matches.has(other));
    return sign.includes("length") &&
      withinSplits(own.map((lesson) => ({ lesson }))).length === own.length;
  };
  const matchBy = (sign: Sign, lessons: readonly Lesson[]) => {
    if (!lessons.some((lesson) => traits.has(lesson))) return;
    const signOf = (own: Clues) =>
      sign.some((trait) => own[trait] === undefined)
        ? undefined
        : JSON.stringify(sign.map((trait) => own[trait]));
    const candidates = Map.groupBy(free, signOf);
    candidates.delete(undefined);
    for (const needsRoom of [true, false]) {
      for (const lesson of lessons) {
        const own = lesson.item.split && !hasRoomFor(lesson, sign) ? undefined : traits.get(lesson);
        const match = own &&
          candidates.get(signOf(own))?.find((series) =>
            free.has(series) && (!needsRoom || roomFits(lesson, series))
          );
        if (!match) continue;
        matches.set(lesson, match);
        free.delete(match);
        traits.delete(lesson);
      }
    }
  };
  const exported = school.lessons.filter(({ ref, placed }) => ref !== undefined || placed);
  for (const sign of EXPORT_SIGNS) matchBy(sign, exported);
  // After a renumbering, FET's ids and those of the items made from them say nothing.
  if (matches.entries().some(([{ ref }, series]) => ref !== series.ref)) {
    for (const own of traits.values().filter(({ ref }) => ref !== undefined)) {
      own.ref = own.item = undefined;
    }
  }
  const open = school.lessons.filter(({ item }) => leavesChoice(item));
  matchBy(["item", ...OPEN_SIGN], open);
  matchBy(OPEN_SIGN, open.filter(({ item }) => item.id === undefined));
  for (const sign of SIGNS) matchBy(sign, school.lessons);
  return matches;
}

/** The published places of today's lessons. A room or a chosen teacher that is gone is left out. */
export function publishedTimetable(
  school: School,
  matches: ReadonlyMap<Lesson, Series>,
): Timetable {
  const rooms = new Map(school.rooms.map((room) => [room.id, room]));
  const fitting = new Set(
    decidedLessons(school.lessons, [...matches.keys()].map((lesson) => ({ lesson }))),
  );
  return school.lessons.flatMap((lesson): Placement[] => {
    const series = fitting.has(lesson) && matches.get(lesson);
    if (!series) return [];
    const realRooms = series.realRooms?.flatMap((id) => rooms.get(id) ?? []) ?? [];
    return [{
      lesson,
      day: series.day,
      hour: series.hour,
      room: rooms.get(series.room ?? "") ?? null,
      realRooms,
      ...lesson.item.choices &&
        {
          chosen: chosenAmong(lesson.item, [
            ...new Set([...series.chosen ?? [], ...series.teachers]),
          ]),
        },
    }];
  });
}

/** Each lesson's key. Lessons of one item that merely traded places have not moved. */
export function lessonKeys(
  timetable: Timetable,
  matches: ReadonlyMap<Lesson, Series>,
  taken: ReadonlySet<string>,
): Map<Lesson, string> {
  const keys = new Map<Lesson, string>();
  const used = new Set(taken);
  for (const placements of Map.groupBy(timetable, ({ lesson }) => lesson.item).values()) {
    // The lessons of a new split take over from those of the old one.
    const { item } = placements[0].lesson;
    const lessons = item.split ? item.lessons : placements.map(({ lesson }) => lesson);
    const free = new Set(lessons.flatMap((lesson) => matches.get(lesson) ?? []));
    const claim = (pick: (placement: Placement) => Series | undefined) => {
      if (free.size === 0) return;
      for (const placement of placements.filter(({ lesson }) => !keys.has(lesson))) {
        const series = pick(placement);
        if (series && free.delete(series)) keys.set(placement.lesson, series.key);
      }
    };
    const isAt = (series: Series | undefined, { day, hour, lesson }: Placement) =>
      series?.day === day && series.hour === hour && series.length === lesson.length;
    claim((placement) =>
      isAt(matches.get(placement.lesson), placement) ? matches.get(placement.lesson) : undefined
    );
    claim((placement) => [...free].find((series) => isAt(series, placement)));
    claim(({ lesson }) => matches.get(lesson));
    if (item.split) claim(({ day }) => [...free].find((series) => series.day === day));
    claim(() => [...free][0]);
    for (const { lesson } of placements.filter(({ lesson }) => !keys.has(lesson))) {
      const { item, number, subject, teachers, students } = traitsOf(lesson);
      for (let attempt = 0; !keys.has(lesson); attempt++) {
        const key = digest(10, item ?? [subject, teachers, students], number, attempt);
        if (!used.has(key)) keys.set(lesson, key);
        used.add(key);
      }
    }
  }
  return keys;
}
