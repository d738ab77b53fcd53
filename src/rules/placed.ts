/** Lessons that the file places itself, and the faults that it accepts in them. */
import { ALWAYS, intersection } from "../school/date-sets.ts";
import type { Rule } from "../school/rule.ts";
import type { Excuse, Lesson, School } from "../school/school.ts";
import type { Placement, Timetable } from "../school/timetable.ts";
import { coreViolations } from "./core.ts";
import type { CoreRule, Violation } from "./evaluation.ts";
import type { MostRooms } from "./families/cap/rule.ts";
import { isPin, type Pin } from "./families/pin/rule.ts";
import { View } from "./plain/view.ts";

/** The word in `despite` for each rule. A placed lesson's room can only be wrong in its size. */
export const EXCUSES: ReadonlyMap<Rule | CoreRule, Excuse> = new Map([
  ["room", "capacity"],
  ["travel", "travel"],
  ["unavailable", "unavailable"],
]);

export function placedTimetable(school: School): Timetable {
  return school.lessons.flatMap((lesson): Placement[] => {
    if (!lesson.placed) return [];
    const { day, hour, room, realRooms } = lesson.placed;
    return [{ lesson, day, hour, room, realRooms }];
  });
}

function isAsPlaced({ lesson: { placed }, day, hour, room }: Placement): boolean {
  return placed?.day === day && placed.hour === hour && placed.room === room;
}

/** Each lesson must be where the file places it, and must come from an export or state the fault. */
export function isAccepted({ rule, lessons }: Violation, view: View): boolean {
  const excuse = EXCUSES.get(rule);
  if (!excuse && rule !== "clash") return false;
  return view.placed(lessons).every(isAsPlaced) &&
    lessons.every(({ placed }, index) =>
      placed?.isImported ||
      (excuse
        ? placed?.despite.includes(excuse)
        : placed?.overlaps.includes(lessons[1 - index].item.id ?? ""))
    );
}

interface PlacedFaults {
  readonly accepted: readonly Violation[];
  readonly refused: readonly Violation[];
}

const faultsBySchool = new WeakMap<School, PlacedFaults>();

/** Where the placed lessons, taken alone, break the rules that every school has. */
export function placedFaults(school: School): PlacedFaults {
  return faultsBySchool.getOrInsertComputed(school, () => {
    const timetable = placedTimetable(school);
    if (timetable.length === 0) return { accepted: [], refused: [] };
    const view = new View({ ...school, lessons: timetable.map(({ lesson }) => lesson) }, timetable);
    const { accepted = [], refused = [] } = Object.groupBy(
      coreViolations(view).filter(({ lessons }) => shareADate(lessons)),
      (violation) => isAccepted(violation, view) ? "accepted" : "refused",
    );
    return { accepted, refused };
  });
}

function shareADate(lessons: readonly Lesson[]): boolean {
  return lessons.map(({ item }) => item.dates ?? ALWAYS).reduce(intersection).length > 0;
}

/** The lessons whose places the solver could never give: with an accepted fault, or several rooms. */
export function irregularLessons(school: School): Set<Lesson> {
  return new Set([
    ...placedFaults(school).accepted.flatMap(({ lessons }) => lessons),
    ...school.lessons.filter(({ placed }) => placed?.realRooms.length),
  ]);
}

/** The hard pins that hold placed lessons. */
export function placedPins(school: School): Pin[] {
  const irregular = school.settings.keepPlaces ? undefined : irregularLessons(school);
  return school.lessons.flatMap((lesson): Pin[] => {
    if (!lesson.placed) return [];
    const { day, hour, room, realRooms, isImported, source } = lesson.placed;
    if (irregular && !isImported && !irregular.has(lesson)) return [];
    const place = { day, hour, room, realRooms: realRooms.length > 0 ? realRooms : undefined };
    return [{ kind: "pin", lessons: [lesson], ...place, weight: "hard", source }];
  });
}

export function isPlacedPin(rule: Rule): rule is Pin {
  return isPin(rule) && rule.source === rule.lessons[0]?.placed?.source;
}

/** The lessons that are held where the file places them. */
export function heldLessons({ rules }: School): Set<Lesson> {
  return new Set(rules.filter(isPlacedPin).flatMap(({ lessons }) => lessons));
}

export function isAllPlaced(school: School): boolean {
  return school.lessons.length > 0 && heldLessons(school).size === school.lessons.length;
}

/** The school for asking where a placed lesson could go instead. */
export function withoutPlacedPins(school: School): School {
  return { ...school, rules: school.rules.filter((rule) => !isPlacedPin(rule)) };
}

/** The school in which lessons may leave the file's own `<placed>` lines, but not a source's. */
export function withOwnPlacesFree(school: School): School {
  const own = [...heldLessons(school)].filter(({ placed }) => !placed?.isImported);
  if (own.length === 0) return school;
  const freed = new Set(own);
  // A line for every week names one room for all of them.
  const sameRooms = [...Map.groupBy(own, ({ placed }) => placed?.entry).values()]
    .filter(([first, second]) => second && !first.placed?.realRooms.length)
    .map((lessons): MostRooms => ({
      kind: "mostRooms",
      lessons,
      most: 1,
      weight: "hard",
      source: lessons[0].item.source,
    }));
  const rules = school.rules.filter((rule) => !isPlacedPin(rule) || !freed.has(rule.lessons[0]));
  return { ...school, rules: [...rules, ...sameRooms] };
}
