/** Questions about one lesson of a valid timetable. */
import { aroundPlaced } from "../rules/around-placed.ts";
import { allRules } from "../rules/built-in-rules.ts";
import { evaluate, hardViolations } from "../rules/evaluate.ts";
import type { Violation } from "../rules/evaluation.ts";
import { overlapByClock } from "../school/bells.ts";
import { roomsForParts } from "../school/matching.ts";
import type { Lesson, Room, School } from "../school/school.ts";
import { occupiedRooms, type Placement, slotsOf, type Timetable } from "../school/timetable.ts";
import { allSlots, dayOf, hourOf, slotAt } from "../school/week.ts";
import { Board } from "../solver/board/board.ts";
import { Score } from "../solver/board/score.ts";
import { Inserter } from "../solver/moves/inserter.ts";
import { KempeChain } from "../solver/moves/kempe-chain.ts";
import { compile } from "../solver/problem/compile.ts";
import { Numbering } from "../solver/problem/context.ts";
import { Random } from "../solver/random.ts";
import { snapshotOf, timetableOf } from "../solver/snapshots.ts";
import { Facts } from "./facts.ts";

const MOST_SWAPS = 5;
const LONGEST_SWAP = 6;

/** What moving just this lesson there would break, in the room that breaks least, or else cost. */
export function whyNot(
  school: School,
  timetable: Timetable,
  lesson: Lesson,
  day: number,
  hour: number,
): { broken: readonly Violation[]; costChange: number } {
  const { current, others } = takeOut(lesson, timetable);
  const moved = { ...current, day, hour };
  const [best] = [moved, ...inFreeRooms(moved, others, school)]
    .map((placement) => ({ placement, broken: hardViolations(school, [...others, placement]) }))
    .sort((a, b) => a.broken.length - b.broken.length);
  const costChange = best.broken.length > 0
    ? NaN
    : evaluate(school, [...others, best.placement]).cost - evaluate(school, timetable).cost;
  return { broken: best.broken, costChange };
}

function takeOut(lesson: Lesson, timetable: Timetable): { current: Placement; others: Timetable } {
  const current = timetable.find((placement) => placement.lesson === lesson) as Placement;
  return { current, others: timetable.filter((placement) => placement !== current) };
}

/** The placement in other rooms that are allowed and free: two of each building show what travel allows. */
function inFreeRooms(placement: Placement, others: Timetable, school: School): Placement[] {
  const slots = slotsOf(placement);
  const taken = new Set(
    others.filter((other) => overlapByClock(school.week, other, placement))
      .flatMap(occupiedRooms),
  );
  const isFree = (room: Room) =>
    !taken.has(room) && !slots.some((slot) => room.unavailable.has(slot));

  const free = new Facts(school).rooms(placement.lesson).flatMap((room) => {
    const realRooms = room ? isFree(room) && roomsForParts(room.parts, isFree) : [];
    return realRooms ? [{ ...placement, room, realRooms }] : [];
  });
  return [...Map.groupBy(free, ({ room }) => room && room.building).values()]
    .flatMap((own) => own.slice(0, 2));
}

interface Swap {
  /** The new places of the lessons that move, this one first. */
  readonly moves: readonly Placement[];
  readonly costChange: number;
}

/** Valid ways to move the lesson, cheapest first; one that takes it to `wanted` comes before all. */
export function bestSwaps(
  school: School,
  timetable: Timetable,
  lesson: Lesson,
  wanted?: { day: number; hour: number },
): Swap[] {
  const around = aroundPlaced(school, "search");
  const rest = around.inward(timetable);
  const own = rest.find((placement) => around.original(placement.lesson) === lesson)?.lesson;
  const swaps = own
    ? kempeSwaps(around.school, rest, own).map((swap) => ({
      ...swap,
      moves: around.outward(swap.moves),
    }))
    : movesToFreeHours(school, timetable, lesson, wanted);
  const isWanted = ({ moves: [{ day, hour }] }: Swap) =>
    Number(day === wanted?.day && hour === wanted.hour);
  return swaps.sort((a, b) => isWanted(b) - isWanted(a) || a.costChange - b.costChange).slice(
    0,
    MOST_SWAPS,
  );
}

/** For a lesson that the solver cannot hold: a few hours at which it and its rooms are free. */
function movesToFreeHours(
  school: School,
  timetable: Timetable,
  lesson: Lesson,
  wanted?: { day: number; hour: number },
): Swap[] {
  const { current, others } = takeOut(lesson, timetable);
  const isFree = (moved: Placement) => {
    const near = [moved, ...others.filter((other) => other.day === moved.day)];
    return evaluate({ ...school, lessons: [] }, near, []).hard.length === 0;
  };
  const { cost } = evaluate(school, timetable);
  const slots = new Set([
    ...wanted ? [slotAt(wanted.day, wanted.hour)] : [],
    ...allSlots(school.week),
  ]);
  slots.delete(slotAt(current.day, current.hour));
  return slots.values().map((slot) => ({ ...current, day: dayOf(slot), hour: hourOf(slot) }))
    .filter(isFree).flatMap((moved) => {
      const after = evaluate(school, [...others, moved]);
      return after.hard.length > 0 ? [] : [{ moves: [moved], costChange: after.cost - cost }];
    }).take(MOST_SWAPS).toArray();
}

function kempeSwaps(school: School, timetable: Timetable, lesson: Lesson): Swap[] {
  const board = new Board(compile(school, allRules(school)));
  const before = snapshotOf(school, timetable);
  board.load(before);
  const score = new Score(board);
  const random = new Random(1);
  const chain = new KempeChain(board, new Inserter(board, random), random);
  const numbers = new Numbering(school.lessons);
  const unit = board.problem.units[board.problem.tasks[numbers.of(lesson)].unit];
  const siblings = new Set(
    timetable.filter((own) =>
      own.lesson.item === lesson.item && own.lesson.length === lesson.length
    ).map((own) => slotsOf(own)[0]),
  );
  const swaps: Swap[] = [];
  for (let option = 0; option < unit.options; option++) {
    if (chain.move(unit, option, LONGEST_SWAP)) {
      const moves = timetableOf(school, board).filter((own) => {
        const id = numbers.of(own.lesson);
        return board.start[id] !== before.start[id] || board.room[id] !== before.room[id];
      });
      moves.sort((a, b) => Number(b.lesson === lesson) - Number(a.lesson === lesson));
      if (moves.length > 0 && !siblings.has(slotsOf(moves[0])[0])) {
        swaps.push({ moves, costChange: score.delta() });
      }
    }
    board.undoTo(0);
  }
  return swaps;
}
