import { count, first, last } from "../../fast/bits.ts";
import { firstCell } from "../../fast/counting.ts";
import type { LimitPlan, Planning, Subject } from "../../fast/plan.ts";
import type { DayFaults } from "../../fast/problem.ts";

export function singleLesson(_: unknown, __: Planning, subject: Subject): LimitPlan {
  const { byClock, isOffered, lessons } = subject;
  const unlessRepeated = (faults: DayFaults): DayFaults =>
    !byClock
      ? faults
      : (busy, day, person, board) =>
        board.repeated[person.row * board.grid.days + day] === 0
          ? faults(busy, day, person, board)
          : 0;
  const mayHaveDouble = isOffered || lessons.some(({ length }) => length === 2);
  return {
    daily: unlessRepeated((busy) => count(busy) === 1 ? 1 : 0),
    byLessons: mayHaveDouble ? unlessRepeated(loneDouble) : undefined,
  };
}

const loneDouble: DayFaults = (busy, day, person, board) => {
  if (count(busy) !== 2) return 0;
  const cells = firstCell(day, person, board);
  return board.occupant[cells + first(busy)] === board.occupant[cells + last(busy)] ? 0.5 : 0;
};
