import { slotsOf } from "../../../school/timetable.ts";
import { eachLesson, roomWords } from "../../plain/lessons.ts";
import type { RoomHours, Rooms } from "./rule.ts";

export const rooms = eachLesson<Rooms>(
  ({ rooms, perHour }, { lesson, room }) =>
    Number(!room || !rooms.includes(room)) * (perHour ? lesson.length : 1),
  (_, placement) => roomWords(placement),
);

export const roomHours = eachLesson<RoomHours>(
  ({ rooms, slots }, placement) =>
    rooms.some((room) => room === placement.room || placement.realRooms.includes(room))
      ? slotsOf(placement).filter((slot) => slots.has(slot)).length
      : 0,
  (_, placement) => roomWords(placement),
);
