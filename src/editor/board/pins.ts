/** Pins that the user sets on the board. They are ordinary `<pin>` rules. */
import { inputError } from "../../diagnostics/diagnostic.ts";
import { isWithin } from "../../formats/school-xml/rules/selection.ts";
import { OPEN_SPLIT } from "../../formats/school-xml/sections/lengths.ts";
import type { XmlPatch } from "../../formats/xml/patch/patch.ts";
import { hardRules } from "../../rules/built-in-rules.ts";
import { isPin, type Pin } from "../../rules/families/pin/rule.ts";
import { isPlacedPin } from "../../rules/placed.ts";
import { BEGINNING, union } from "../../school/date-sets.ts";
import { possibleTeachers } from "../../school/lessons.ts";
import { groupByEach, sum } from "../../school/lists.ts";
import type { Item, Lesson, School } from "../../school/school.ts";
import { type Placement, placesOf } from "../../school/timetable.ts";
import { daysPerWeek } from "../../school/week.ts";
import { lessonName } from "../../school/words.ts";
import type { Session } from "../session/session.ts";
import { datesText, dayAttributes, idsOf } from "./draft-lines.ts";
import { saveTimetable } from "./saving.ts";
import { workingOf, type WorkingPart } from "./working.ts";

/** For each lesson whose time they fix, the hard pins, but for those of `<placed>` lines. */
export function timePins(school: School): Map<Lesson, Pin[]> {
  const pins = hardRules(school).filter((rule) => !isPlacedPin(rule)).filter(isPin)
    .filter(({ day, hour }) => day !== undefined && hour !== undefined);
  return groupByEach(pins, ({ lessons }) => lessons);
}

/** Fixes its day and hour, on the dates on which it has these. Its room stays free. */
export async function pin(session: Session, part: WorkingPart, lesson: Lesson): Promise<void> {
  const { school, parts } = workingOf(session);
  const copies = part.mover.copiesOf(part.inward(lesson));
  const place = part.mover.placeOf(copies[0]);
  if (!place) throw inputError("A lesson needs a place before it can be pinned.");
  if (lesson.item.split) return await pinPiece(session, part, place);
  const first = part.outward(copies[0]);
  const taught = parts.filter(({ stretch }) => stretch.lessons.includes(first));
  const there = taught.filter(({ timetable }) => {
    const own = placesOf(timetable).get(first);
    return own?.day === place.day && own.hour === place.hour;
  });
  const ranges = there.map((own) => ({
    from: own === parts[0] ? BEGINNING : own.stretch.from,
    to: own.stretch.to,
  }));
  await saveTimetable(session, `Pin ${lessonName(lesson)}`, parts, (patch) => {
    const attributes = {
      ...selectorFor(lesson.item, school, patch),
      number: lesson.item.lessons.length > copies.length ? first.number : undefined,
      ...dayAttributes(place.day, school.week),
      ...copies.length > 1 && { week: undefined },
      hour: place.hour,
      dates: there.length < taught.length ? datesText(union(ranges)) : undefined,
    };
    patch.appendToSection("rules", [{ name: "pin", attributes }]);
  });
}

/** While an item's split is open, no rule can name one of its lessons. So it keeps the one that it has. */
async function pinPiece(session: Session, part: WorkingPart, place: Placement): Promise<void> {
  const { school, parts } = workingOf(session);
  const { item } = part.outward(place.lesson);
  const lengths = part.timetable
    .filter(({ lesson, day }) =>
      lesson.item === item && (item.split?.weeks === 1 || day <= daysPerWeek(school.week))
    ).map(({ lesson }) => lesson.length);
  if (sum(lengths) < sum(item.split?.ways[0] ?? [])) {
    throw inputError(`${lessonName({ item })} has hours without a place.`, "Place them first.");
  }
  await saveTimetable(session, `Keep the split of ${lessonName({ item })}`, parts, (patch) => {
    const line = patch.find(item.source);
    if (line?.name !== "timetableItem") throw inputError("Its split is set in the other program.");
    for (const name of OPEN_SPLIT) patch.setAttribute(line, name, undefined);
    patch.setAttribute(line, "lengths", lengths.join("+"));
  });
  const next = workingOf(session);
  const [own, fixed] = [
    next.partOn(part.stretch.date),
    next.school.items[school.items.indexOf(item)],
  ];
  const piece = own.timetable.find(({ lesson, day, hour }) =>
    lesson.item === fixed && day === place.day && hour === place.hour
  );
  if (!piece) return;
  await pin(session, own, piece.lesson);
  session.history.joinLastTwo();
}

/** The lessons keep their places. */
export async function unpin(session: Session, part: WorkingPart, lesson: Lesson): Promise<void> {
  const pins = timePins(part.mover.school).get(part.inward(lesson)) ?? [];
  await saveTimetable(session, `Unpin ${lessonName(lesson)}`, workingOf(session).parts, (patch) => {
    for (const line of new Set(pins.map(({ source }) => patch.find(source)))) {
      if (line?.name !== "pin") {
        throw inputError("This pin comes from the other program.", "Take it away there.");
      }
      patch.remove(line);
    }
  });
}

/** A rule also chooses the lessons of a group's parts, so an item that is not alone gets an id. */
function selectorFor(item: Item, { items }: School, patch: XmlPatch) {
  if (item.id) return { item: item.id };
  const { subject, groups, teachers } = item;
  const alike = items.filter((other) =>
    other.subject === subject &&
    (teachers.length === 0 || possibleTeachers(other).some((own) => teachers.includes(own))) &&
    (groups.length === 0 || other.groups.some((own) => isWithin(own, new Set(groups))))
  );
  if (alike.length === 1) {
    return { subject: subject.id, students: idsOf(groups), teacher: idsOf(teachers) };
  }
  const line = patch.find(item.source);
  if (line?.name !== "timetableItem") {
    throw inputError("No rule can tell this lesson from others like it, so it cannot be pinned.");
  }
  const stem = [subject, ...groups.slice(0, 1)].map(({ id }) => id).join("-");
  let id = stem;
  for (let count = 2; items.some((other) => other.id === id); count++) id = `${stem}-${count}`;
  patch.setAttribute(line, "id", id);
  return { item: id };
}
