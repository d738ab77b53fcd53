/**
 * In block planning FET's days stand for teachers, and only its hours are times. So students and
 * rooms can take each hour once, whatever the day.
 */
import { groupByEach } from "../../school/lists.ts";
import type { XmlElement } from "../xml/element.ts";
import type { Activity, FetFile } from "./file.ts";
import type { FetItems } from "./items.ts";
import type { RoomNeed } from "./rooms.ts";

export function blockRules(
  file: FetFile,
  items: FetItems,
  needs: ReadonlyMap<Activity, RoomNeed>,
  report: (element: XmlElement, message: string) => void,
): XmlElement[] {
  if (file.mode.name !== "Block_Planning") return [];
  const virtual = new Set(
    file.rooms.values().filter(({ original }) => original.child("Set_of_Real_Rooms")).map((
      { id },
    ) => id),
  );
  const [undecided] =
    [...needs].find(([, { rooms, optional }]) =>
      rooms.length > (optional ? 0 : 1) || virtual.has(rooms[0])
    ) ?? [];
  if (undecided) {
    report(
      undecided.original,
      `In block planning an activity can only have one fixed, real room, and activity ${undecided.ref} has a choice.`,
    );
  }
  const sharing = groupByEach<Activity, unknown>(file.activities, (activity) => {
    const rooms = needs.get(activity)?.rooms ?? [];
    const subgroups = activity.students.flatMap(({ leaves }) => [...leaves]);
    return new Set([...subgroups, ...rooms.length === 1 ? rooms : []]);
  });
  const origin = file.mode.element;
  const hours = [...file.week.hours.values()]
    .map((hour) => origin.derive("set", {}, [origin.derive("at", { hour })]));
  const selectors = [...sharing.values()].filter(({ length }) => length > 1)
    .map((activities) => items.selector(activities));
  return [...new Set(selectors)].map((item) =>
    origin.derive("cap", { item, mostLessons: 1 }, hours)
  );
}
