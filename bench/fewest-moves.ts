/** What an edit has to move, found by looking through all the ways, to hold the solver against. */
import { hardRules } from "../src/rules/built-in-rules.ts";
import type { Unit } from "../src/rules/fast/problem.ts";
import type { School } from "../src/school/school.ts";
import type { Timetable } from "../src/school/timetable.ts";
import { Board } from "../src/solver/board/board.ts";
import { restore } from "../src/solver/construct/restore.ts";
import { Distance } from "../src/solver/distance.ts";
import { Inserter } from "../src/solver/moves/inserter.ts";
import { compile } from "../src/solver/problem/compile.ts";
import { Random } from "../src/solver/random.ts";
import { snapshotOf } from "../src/solver/snapshots.ts";

const MOST_WORK = 10_000_000;

/**
 * The fewest published lessons that must change their time, by iterative deepening; where the work
 * runs out, a lower bound. Every start is tried, but only the room that the solver would take. So it
 * is a proof only for a school that has no choice of rooms and no hard rule beyond the clashes.
 */
export function fewestMoves(school: School, published: Timetable): number {
  const [board, random] = [new Board(compile(school, hardRules(school))), new Random(1)];
  const distance = new Distance(board, snapshotOf(school, published));
  const inserter = new Inserter(board, random);
  const { evictions, clashes } = inserter;
  const { units } = board.problem;
  restore(board, inserter, distance.published, random);
  inserter.rooms.preferred = distance.publishedChoices();
  const publishedIn = ({ tasks }: Unit) => tasks.filter((task) => !distance.isNew(task)).length;
  for (const unit of units) evictions.setPrice(unit.id, publishedIn(unit));

  function canPlace([unit, ...others]: readonly Unit[], mostMoved: number): boolean {
    if (!unit) return true;
    const spare = others.reduce((left, own) => left - publishedIn(own), mostMoved);
    const mark = board.logLength;
    for (let option = 0; option < unit.options && board.work < MOST_WORK; option++) {
      const moved = publishedIn(unit) - distance.kept(unit, option);
      if (moved + clashes.cost(unit, option) > spare) continue;
      if (inserter.insert(unit, option) && moved + evictions.cost <= spare) {
        const evicted = Array.from(evictions.units.subarray(0, evictions.count), (id) => units[id]);
        evictions.protect(unit.id);
        if (canPlace([...evicted, ...others], mostMoved - moved)) return true;
        evictions.release(unit.id);
      }
      board.undoTo(mark);
    }
    return false;
  }

  const missing = units.filter((unit) => board.isWaiting(unit));
  let moves = 0;
  while (!canPlace(missing, moves) && board.work < MOST_WORK && moves < units.length) moves++;
  return moves;
}
