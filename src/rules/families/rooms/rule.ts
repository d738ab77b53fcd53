import type { LessonRule } from "../../../school/rule.ts";
import type { Room } from "../../../school/school.ts";
import type { Slots } from "../../../school/week.ts";

/** 1 for each lesson in another room or in none; with `perHour`, 1 for each of its hours. */
export interface Rooms extends LessonRule {
  readonly kind: "rooms";
  readonly perHour?: boolean;
  readonly rooms: readonly Room[];
}

/** 1 for each of `slots` that a lesson spends in any of `rooms`. */
export interface RoomHours extends LessonRule {
  readonly kind: "roomHours";
  readonly rooms: readonly Room[];
  readonly slots: Slots;
}
