import type { Lesson, Teacher } from "../../../school/school.ts";
import { slotAt } from "../../../school/week.ts";
import { NONE } from "../../fast/grid.ts";
import type { Plan, Planning, SetPlan } from "../../fast/plan.ts";
import type { BoardState, SetTerm, Task } from "../../fast/problem.ts";
import type { EmptySeats, RoomPref, TimePref } from "./rule.ts";

export function timePref({ lessons }: TimePref, planning: Planning): Plan[] {
  const { grid } = planning;
  const chosen = ofChosen(lessons, planning, ({ timePrefs }, { id, length }, { start }) => {
    const first = slotAt(grid.day(start[id]) + 1, grid.hour(start[id]) + grid.firstHour);
    let reward = 0;
    for (let slot = first; slot < first + length; slot++) reward += timePrefs.get(slot) ?? 0;
    return reward;
  });
  return [...chosen, {
    form: "own",
    lessons,
    startFaults({ item, length }, day, hour) {
      let faults = 0;
      for (let own = hour; own < hour + length; own++) {
        for (const { timePrefs } of item.teachers) faults -= timePrefs.get(slotAt(day, own)) ?? 0;
      }
      return faults;
    },
  }];
}

export function roomPref({ lessons }: RoomPref, planning: Planning): Plan[] {
  const { rooms } = planning.school;
  const chosen = ofChosen(
    lessons,
    planning,
    ({ roomPrefs }, { id, length }, { room }) =>
      room[id] === NONE ? 0 : length * (roomPrefs.get(rooms[room[id]]) ?? 0),
  );
  return [...chosen.map((plan) => ({ ...plan, dependsOnRoom: true })), {
    form: "own",
    lessons,
    roomFaults: ({ item, length }, room) =>
      room
        ? -length *
          item.teachers.reduce((sum, { roomPrefs }) => sum + (roomPrefs.get(room) ?? 0), 0)
        : 0,
  }];
}

/** What the chosen teachers add depends on who they are, so each lesson needs a term for it. */
function ofChosen(
  lessons: readonly Lesson[],
  { school: { teachers } }: Planning,
  rewardOf: (teacher: Teacher, task: Task, board: BoardState) => number,
): SetPlan[] {
  const faults: SetTerm["faults"] = ([task], board) => {
    let faults = 0;
    if (board.start[task.id] === NONE) return 0;
    for (const { id } of task.seats) {
      if (board.teacher[id] !== NONE) faults -= rewardOf(teachers[board.teacher[id]], task, board);
    }
    return faults;
  };
  return lessons.filter(({ item }) => item.choices)
    .map((lesson) => ({ form: "set", lessons: [lesson], faults, rewards: true }));
}

export function emptySeats({ lessons }: EmptySeats): Plan[] {
  return [{
    form: "own",
    lessons,
    roomFaults: ({ item, length }, room) =>
      room?.capacity && item.size ? length * (1 - item.size / room.capacity) : 0,
  }];
}
