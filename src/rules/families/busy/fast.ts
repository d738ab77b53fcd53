import { hoursIn } from "../../../school/lessons.ts";
import { count, over, span } from "../../fast/bits.ts";
import { repeatedHours } from "../../fast/clock.ts";
import { busyOn } from "../../fast/counting.ts";
import { type Grid, NONE } from "../../fast/grid.ts";
import type { LimitPlan, Planning, Subject } from "../../fast/plan.ts";
import type { BoardState, DayFaults, Person } from "../../fast/problem.ts";
import type { Busy } from "./rule.ts";

/** A set of hours: for each day that it touches, in order, that day and then its hours. */
type HourSet = Int32Array;

export function busy(rule: Busy, { grid }: Planning, subject: Subject): LimitPlan {
  const { least, most } = rule;
  const { sets, reach } = compiled(rule.sets, grid);
  const isMendable = rule.count === "gaps" || least > (rule.count === "hours" ? 1 : 0);
  if (rule.weight === "hard" && isMendable) return lookingAhead(rule, sets, reach, subject);
  if (sets.every(({ length }) => length <= 2)) return withinDays(rule, sets, grid);
  if (rule.count === "hours") {
    return {
      cycle(person, board) {
        let faults = 0;
        for (let i = 0; i < sets.length; i++) {
          const hours = hoursInSet(sets[i], person, board);
          if (hours > 0) faults += over(least, hours) + over(hours, most);
        }
        return faults;
      },
    };
  }
  const total = rule.count === "sets" ? usedSets : gapsInSets;
  return {
    cycle(person, board) {
      const found = total(sets, person, board);
      return over(least, found) + over(found, most);
    },
    freedBy: sets[0]?.[1],
  };
}

/** One line of the file gives the same sets to many people. */
const known = new WeakMap<Grid, Map<Busy["sets"], { sets: HourSet[]; reach: number }>>();

/** `reach` is the most sets that share an hour. */
function compiled(slots: Busy["sets"], grid: Grid): { sets: HourSet[]; reach: number } {
  return known.getOrInsertComputed(grid, () => new Map()).getOrInsertComputed(slots, () => ({
    sets: slots.map((set) =>
      Int32Array.from(
        [...grid.hoursOf(set)].flatMap((hours, day) =>
          hours & grid.teaching[day] ? [day, hours & grid.teaching[day]] : []
        ),
      )
    ).filter(({ length }) => length > 0),
    reach: Math.max(
      1,
      ...Map.groupBy(slots.flatMap((set) => [...set]), (slot) => slot).values().map(({ length }) =>
        length
      ),
    ),
  }));
}

/** For sets of which each lies within one day. */
function withinDays(
  { count: what, least, most }: Busy,
  sets: readonly HourSet[],
  grid: Grid,
): LimitPlan {
  const parts = Array.from(
    { length: grid.days },
    (_, day) => sets.filter((set) => set[0] === day).map((set) => set[1]),
  );
  const summed: DayFaults = (busy, day) => {
    const own = parts[day];
    let found = 0;
    for (let i = 0; i < own.length; i++) {
      const hours = busy & own[i];
      if (hours === 0) continue;
      if (what === "hours") found += over(least, count(hours)) + over(count(hours), most);
      else found += what === "sets" ? 1 : count(span(hours) & own[i] & ~hours);
    }
    return found;
  };
  const days = new Set(sets.map(([day]) => day));
  const onlyDay = days.size === 1 ? sets[0][0] : undefined;
  if (what === "hours") return { onlyDay, daily: summed };
  if (least === 0 && (most === 0 || days.size === 1)) {
    return { onlyDay, daily: (...day) => over(summed(...day), most) };
  }
  const used = what === "sets" ? Int32Array.from(sets.flatMap((set) => [...set])) : undefined;
  return { summed, least, most, per: "cycle", sets: used, freedBy: sets[0]?.[1] };
}

/**
 * Counts what no further lesson can mend, and the hours that mending the rest would take beyond
 * those that the person has left. An hour mends at most `reach` faults.
 */
function lookingAhead(
  { count: what, least, most }: Busy,
  sets: readonly HourSet[],
  reach: number,
  subject: Subject,
): LimitPlan {
  const ownHours = hoursIn(subject.lessons);
  return {
    cycle(person, board) {
      let [excess, short] = [0, 0];
      if (what === "hours") {
        for (let i = 0; i < sets.length; i++) {
          const hours = hoursInSet(sets[i], person, board);
          excess += over(hours, most);
          if (hours > 0) short += over(least, hours);
        }
      } else if (what === "sets") {
        const used = usedSets(sets, person, board);
        [excess, short] = [over(used, most), over(least, used)];
      } else {
        const gaps = gapsInSets(sets, person, board);
        short = gaps < least ? 1 : over(gaps, most);
      }
      if (short === 0) return excess;
      let left = ownHours + board.chosenHours[person.row];
      for (let day = 0; day < board.grid.days; day++) {
        const busy = busyOn(day, person, board);
        left -= count(busy) + (person.byClock ? repeatedHours(busy, day, person, board) : 0);
      }
      return excess + over(short, Math.max(0, left) * reach);
    },
    freedBy: sets[0]?.[1],
  };
}

function hoursInSet(set: HourSet, person: Person, board: BoardState): number {
  let hours = 0;
  for (let i = 0; i < set.length; i += 2) {
    hours += count(busyOn(set[i], person, board) & set[i + 1]);
  }
  return hours;
}

function usedSets(sets: readonly HourSet[], person: Person, board: BoardState): number {
  let used = 0;
  for (let i = 0; i < sets.length; i++) if (hoursInSet(sets[i], person, board) > 0) used++;
  return used;
}

function gapsInSets(sets: readonly HourSet[], person: Person, board: BoardState): number {
  let gaps = 0;
  for (let k = 0; k < sets.length; k++) {
    const set = sets[k];
    // The free hours since the last lesson, or NONE before the first.
    let free = NONE;
    for (let i = 0; i < set.length; i += 2) {
      const hours = set[i + 1];
      const busy = busyOn(set[i], person, board) & hours;
      if (busy === 0) {
        if (free !== NONE) free += count(hours);
        continue;
      }
      const inside = count(span(busy) & hours);
      const before = count(hours & ((busy & -busy) - 1));
      gaps += inside - count(busy) + (free === NONE ? 0 : free + before);
      free = count(hours) - inside - before;
    }
  }
  return gaps;
}
