/** The `<placed>` and `<unplaced>` lessons of an item: a timetable that the school already has. */
import type { KnownRule } from "../../../rules/list.ts";
import type { Excuse, Item, Lesson, Room } from "../../../school/school.ts";
import { allSlots, dayOf, daysPerWeek } from "../../../school/week.ts";
import { counted } from "../../../school/words.ts";
import type { XmlElement } from "../../xml/element.ts";
import { isRoom, type Reading, type Writable } from "../reading.ts";

/** What one line says of one lesson, or of its copy in each week. */
interface Claim {
  readonly element: XmlElement;
  readonly length: number;
  /** For an unplaced lesson, the first day of each of its weeks. */
  readonly days: readonly number[];
}

export function readClaims(item: XmlElement, usualLength: number, reading: Reading): Claim[] {
  const perCycle = item.get("per") === "cycle";
  const perWeek = daysPerWeek(reading.week);
  const lines = [...item.all("placed"), ...item.all("unplaced")];
  return lines.filter(({ faulty }) => !faulty).flatMap((element) => {
    const length = element.number("length") ?? usualLength;
    const days = reading.days(element).filter((day) =>
      element.has("day") || (day - 1) % perWeek === 0
    );
    if (!perCycle && element.has("week") && reading.week.days > perWeek) {
      reading.error(
        element,
        "This lesson is in one week only, but its item repeats each week.",
        'Add per="cycle" to the item, and count its lessons over the whole cycle.',
        "week",
      );
    }
    if (element.faulty) return [];
    return (perCycle ? days.map((day) => [day]) : [days]).map((days) => ({
      element,
      length,
      days,
    }));
  });
}

/**
 * Gives the item's lessons their places, and takes out those that stay unplaced. Returns the rules
 * that keep an unplaced lesson in its week, should the solver place it.
 */
export function applyClaims(
  item: Writable<Item>,
  element: XmlElement,
  claims: readonly Claim[],
  reading: Reading,
): KnownRule[] {
  if (claims.length === 0) return [];
  const byNumber = Map.groupBy(item.lessons, (lesson) => reading.numberOf(lesson));
  const free = Map.groupBy(byNumber.values(), ([own]) => own.length);
  const entries = new Map(element.all("placed").map((line) => [line, reading.placedLines++]));
  const leftOut = new Set<Lesson>();
  const rules: KnownRule[] = [];
  for (const { element: line, length, days } of claims) {
    const copies: Writable<Lesson>[] | undefined = free.get(length)?.shift();
    if (!copies) {
      reading.error(
        line,
        `The item has no further lesson of ${counted(length, "hour")} for this <${line.name}>.`,
        "Check length here, and lessons or lengths on the item.",
      );
    } else if (line.name === "placed") {
      const place = readPlace(line, item, reading);
      const entry = entries.get(line) ?? 0;
      copies.forEach((lesson, week) => lesson.placed = { ...place, day: days[week], entry });
    } else if (!reading.isToPlace(line)) copies.forEach((lesson) => leftOut.add(lesson));
    else {
      copies.forEach((lesson, week) =>
        reading.toPlace.push({ lesson, line, firstDay: days[week] })
      );
      if (element.get("per") !== "cycle") continue;
      const inWeek = (day: number) => day >= days[0] && day < days[0] + daysPerWeek(reading.week);
      const slots = new Set(allSlots(reading.week).filter((slot) => inWeek(dayOf(slot))));
      rules.push({ kind: "starts", lessons: copies, slots, weight: "hard", source: line.source });
    }
  }
  item.lessons = item.lessons.filter((lesson) => !leftOut.has(lesson));
  reading.unplaced.push(...leftOut);
  return rules;
}

/** The item may then take the rooms where it is placed, whatever its own list says. */
function readPlace(line: XmlElement, item: Writable<Item>, reading: Reading) {
  const rooms = readRooms(line, reading);
  const added = rooms.filter((room) => !item.rooms.includes(room));
  if (added.length > 0) item.rooms = [...item.rooms, ...added];
  if (rooms.length === 0) item.roomOptional = true;
  return {
    hour: reading.hour(line, "hour") ?? 0,
    room: rooms.at(0) ?? null,
    realRooms: rooms.length > 1 ? rooms : [],
    overlaps: line.words("overlaps"),
    despite: line.words("despite") as Excuse[],
    isImported: line.isDerived,
    source: line.source,
  };
}

function readRooms(line: XmlElement, reading: Reading): Room[] {
  if (line.get("room") === "none") return [];
  return reading.places.many(line, "room").filter((place): place is Room => {
    if (isRoom(place) && place.parts.length === 0) return true;
    const message = `"${place.id}" stands for several rooms.`;
    reading.error(line, message, "Name the rooms that the lesson is in.", "room");
    return false;
  });
}

/** `overlaps` can name later items, so it is checked once all are read. */
export function checkOverlapIds(root: XmlElement, reading: Reading): void {
  for (const item of root.entries("timetableItems", "timetableItem")) {
    for (const line of item.all("placed")) reading.namedItems.many(line, "overlaps");
  }
}
