import { count, over } from "../../fast/bits.ts";
import { tally } from "../../fast/counting.ts";
import { type Grid, NONE, type Time } from "../../fast/grid.ts";
import type { Plan, Planning } from "../../fast/plan.ts";
import type { MostAtOnce, MostHoursUsed, MostRooms } from "./rule.ts";

export function mostAtOnce({ lessons, most, slots }: MostAtOnce, { grid }: Planning): Plan[] {
  const hours = grid.hoursOf(slots);
  return [{
    form: "set",
    lessons,
    regions: regionsOf(hours, grid, (time) => time),
    countsAlike: true,
    faults(tasks, { start }) {
      let faults = 0;
      for (const { id, length } of tasks) {
        if (start[id] === NONE) continue;
        for (let time = start[id]; time < start[id] + length; time++) {
          if ((hours[grid.day(time)] >> grid.hour(time)) & 1 && ++tally[time] > most) faults++;
        }
      }
      tally.fill(0, 0, grid.size);
      return faults;
    },
  }];
}

export function mostHoursUsed({ lessons, most, slots }: MostHoursUsed, { grid }: Planning): Plan[] {
  const hours = grid.hoursOf(slots);
  return [{
    form: "set",
    lessons,
    freedBy: "start",
    regions: regionsOf(hours, grid, () => 0),
    faults(tasks, { start }) {
      for (let i = 0; i < tasks.length; i++) {
        const time = start[tasks[i].id];
        if (time !== NONE) tally[grid.day(time)] |= grid.covered(time, tasks[i].length);
      }
      let used = 0;
      for (let day = 0; day < grid.days; day++) {
        used += count(tally[day] & hours[day]);
        tally[day] = 0;
      }
      return over(used, most);
    },
  }];
}

function regionsOf(hours: Int32Array, grid: Grid, regionAt: (time: Time) => number): Int32Array {
  return new Int32Array(grid.size).map((_, time) =>
    (hours[grid.day(time)] >> grid.hour(time)) & 1 ? regionAt(time) : NONE
  );
}

export function mostRooms({ lessons, most }: MostRooms): Plan[] {
  return [{
    form: "set",
    lessons,
    dependsOnRoom: true,
    dependsOnTime: false,
    freedBy: "room",
    faults(tasks, { start, room }) {
      let rooms = 0;
      for (let i = 0; i < tasks.length; i++) {
        const own = room[tasks[i].id];
        if (own === NONE || start[tasks[i].id] === NONE) continue;
        let earlier = 0;
        while (room[tasks[earlier].id] !== own || start[tasks[earlier].id] === NONE) earlier++;
        if (earlier === i) rooms++;
      }
      return over(rooms, most);
    },
  }];
}
