import { NONE } from "../../fast/grid.ts";
import type { Plan, Planning } from "../../fast/plan.ts";
import type { BoardState, Task } from "../../fast/problem.ts";
import type { Pin } from "./rule.ts";

/** A weighted pin costs once for time and room together, so it needs a term of its own. */
export function pin(rule: Pin, planning: Planning): Plan[] {
  if (rule.weight === "hard") return [hardPin(rule)];
  const strays = strayTest(rule, planning);
  const faults = (tasks: readonly Task[], board: BoardState) => strays(tasks[0], board) ? 1 : 0;
  const dependsOnRoom = rule.room !== undefined || rule.realRooms !== undefined;
  return rule.lessons.map((lesson) => ({ form: "set", lessons: [lesson], dependsOnRoom, faults }));
}

function hardPin(rule: Pin): Plan {
  return {
    form: "own",
    lessons: rule.lessons,
    realRooms: rule.realRooms,
    startFaults: (_, day, hour) =>
      (rule.day ?? day) === day && (rule.hour ?? hour) === hour ? 0 : 1,
    roomFaults(_, room) {
      const parts = room?.parts.length ?? 0;
      const sameRoom = rule.room === undefined || rule.room === room;
      return sameRoom && (rule.realRooms?.length ?? parts) === parts ? 0 : 1;
    },
  };
}

function strayTest(rule: Pin, planning: Planning): (task: Task, board: BoardState) => boolean {
  const { grid } = planning;
  const day = rule.day === undefined ? undefined : rule.day - 1;
  const hour = rule.hour === undefined ? undefined : rule.hour - grid.firstHour;
  const room = rule.room === undefined ? undefined : planning.roomNumber(rule.room);
  const realRooms = rule.realRooms?.map((real) => planning.roomNumber(real));
  return (task, board) => {
    const start = board.start[task.id];
    if (start === NONE) return false;
    if (day !== undefined && day !== grid.day(start)) return true;
    if (hour !== undefined && hour !== grid.hour(start)) return true;
    if (room !== undefined && room !== board.room[task.id]) return true;
    if (realRooms === undefined) return false;
    const parts = task.rooms[board.choice[task.id]].parts?.length ?? 0;
    const own = task.id * board.problem.mostParts;
    for (let i = 0; i < parts; i++) if (!realRooms.includes(board.realRooms[own + i])) return true;
    return parts !== realRooms.length;
  };
}
