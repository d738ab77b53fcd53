import { sum } from "../../../school/lists.ts";
import { slotsOf, teachersOf } from "../../../school/timetable.ts";
import { counted } from "../../../school/words.ts";
import { eachLesson, roomWords } from "../../plain/lessons.ts";
import type { EmptySeats, RoomPref, TimePref } from "./rule.ts";

export const timePref = eachLesson<TimePref>(
  (_, placement) =>
    -sum(
      teachersOf(placement).flatMap(({ timePrefs }) =>
        slotsOf(placement).map((slot) => timePrefs.get(slot) ?? 0)
      ),
    ),
  (_rule, _placement, faults) => rating(-faults),
);

export const roomPref = eachLesson<RoomPref>(
  (_, placement) => {
    const { lesson: { length }, room } = placement;
    return room
      ? -length * sum(teachersOf(placement).map(({ roomPrefs }) => roomPrefs.get(room) ?? 0))
      : 0;
  },
  (_, placement, faults) => `${roomWords(placement)}, and ${rating(-faults)}`,
);

export const emptySeats = eachLesson<EmptySeats>(
  (_, { lesson: { item, length }, room }) =>
    room?.capacity && item.size > 0 ? length * (1 - item.size / room.capacity) : 0,
  (_, placement) => {
    const { lesson: { item }, room } = placement;
    return `${roomWords(placement)}, and fills ${item.size} of its ${room?.capacity} seats`;
  },
);

function rating(points: number): string {
  return `${points > 0 ? "earns" : "loses"} ${counted(+Math.abs(points).toFixed(2), "point")}`;
}
