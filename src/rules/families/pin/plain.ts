import { eachLesson, roomWords } from "../../plain/lessons.ts";
import type { Pin } from "./rule.ts";

export const pin = eachLesson<Pin>(
  (rule, { day, hour, room, realRooms }) =>
    Number(
      (rule.day ?? day) !== day || (rule.hour ?? hour) !== hour ||
        (rule.room !== undefined && rule.room !== room) ||
        new Set(rule.realRooms ?? realRooms).symmetricDifference(new Set(realRooms)).size > 0,
    ),
  (rule, placement) =>
    rule.room === undefined && !rule.realRooms ? "breaks this" : roomWords(placement),
);
