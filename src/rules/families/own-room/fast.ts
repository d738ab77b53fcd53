import { count } from "../../fast/bits.ts";
import { NONE } from "../../fast/grid.ts";
import type { Plan, Planning } from "../../fast/plan.ts";
import type { BoardState, Task } from "../../fast/problem.ts";
import type { OwnRoom } from "./rule.ts";

export function ownRoom({ lessons, rooms }: OwnRoom, planning: Planning): Plan[] {
  const { grid, school } = planning;
  // By room, counting from 1 so that NONE has a place.
  const counts = new Uint8Array(school.rooms.length + 1);
  for (const room of rooms) counts[planning.roomNumber(room) + 1] = 1;
  const hoursIn = new Int32Array(counts.length);
  const busy = new Int32Array(grid.days);
  const faults = (tasks: readonly Task[], { start, room }: BoardState) => {
    let most = 0;
    for (let i = 0; i < tasks.length; i++) {
      const { id, length } = tasks[i];
      if (start[id] === NONE) continue;
      busy[grid.day(start[id])] |= grid.covered(start[id], length);
      const here = room[id] + 1;
      most = Math.max(most, hoursIn[here] += length * counts[here]);
    }
    for (let i = 0; i < tasks.length; i++) hoursIn[room[tasks[i].id] + 1] = 0;
    let hours = 0;
    for (let day = 0; day < busy.length; day++) {
      hours += count(busy[day]);
      busy[day] = 0;
    }
    return Math.max(0, hours - most);
  };
  return [{ form: "set", lessons, dependsOnRoom: true, freedBy: "room", faults }];
}
