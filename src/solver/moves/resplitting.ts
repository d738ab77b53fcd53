import { over } from "../../rules/fast/bits.ts";
import { lengthOf, setFaults } from "../../rules/fast/faults.ts";
import { NONE } from "../../rules/fast/grid.ts";
import type { Seat, Splitting, Unit } from "../../rules/fast/problem.ts";
import { sum } from "../../school/lists.ts";
import { countOf } from "../../school/splits.ts";
import type { Board, Snapshot } from "../board/board.ts";
import { personFaults } from "../board/hard-rules.ts";
import type { Random } from "../random.ts";
import { SPLITTING } from "../tuning.ts";
import type { StaffPlanner } from "./staff-planner.ts";

/** Splits an item's hours into lessons in another way. */
export class Resplitting {
  /** By splitting and then by way, the ways that differ from it least. */
  private readonly nearest = new Map<readonly number[], (readonly number[])[]>();

  constructor(
    private readonly board: Board,
    private readonly planner: StaffPlanner,
    private readonly random: Random,
  ) {}

  activeIn({ pieces }: Splitting): Unit[] {
    return pieces.filter(({ tasks }) => this.board.active[tasks[0].id] === 1);
  }

  /**
   * Changes to a nearby way, in which this piece goes if one of its length has to. Returns the new
   * pieces, which have no place yet. After undefined, the caller must undo the board's changes.
   */
  move(piece: Unit): Unit[] | undefined {
    const { board, random } = this;
    const splitting = board.problem.splittings[piece.splitting];
    const active = this.activeIn(splitting);
    const now = findWay(splitting, active.map(lengthOf));
    board.work += 40 + 4 * splitting.pieces.length;
    if (!now || splitting.ways.length < 2) return undefined;
    const way = random.pick(
      random.below(SPLITTING.anyWayOneIn) === 0 ? splitting.ways : this.near(now, splitting),
    );
    if (way === now) return undefined;
    const from = random.below(active.length);
    const inTurn = new Set([piece, ...active.slice(from), ...active.slice(0, from)]);
    const removed = [...Map.groupBy(inTurn, lengthOf)].flatMap(([length, own]) =>
      own.slice(0, over(own.length, countOf(length, way)))
    );
    const lengths = [...new Set(way)].flatMap((length) =>
      new Array<number>(over(countOf(length, way), countOf(length, now))).fill(length)
    );
    return this.exchange(removed, lengths);
  }

  /** Goes back to the pieces that a snapshot has, if those are a way. */
  returnTo({ active }: Snapshot, splitting: Splitting): Unit[] | undefined {
    const wanted = splitting.pieces.filter(({ tasks }) => active[tasks[0].id] === 1);
    const now = this.activeIn(splitting);
    const added = wanted.filter((piece) => !now.includes(piece));
    if (added.length === 0 || !findWay(splitting, wanted.map(lengthOf))) return undefined;
    return this.replace(now.filter((piece) => !wanted.includes(piece)), added) ? added : undefined;
  }

  /** Replaces pieces with others of these lengths. The whole must be a way again. */
  exchange(removed: readonly Unit[], lengths: readonly number[]): Unit[] | undefined {
    const { active, problem } = this.board;
    const { pieces } = problem.splittings[removed[0].splitting];
    const added: Unit[] = [];
    for (const length of lengths) {
      const fits = (piece: Unit) => lengthOf(piece) === length && !added.includes(piece);
      const spare = removed.find(fits) ??
        pieces.find((piece) => active[piece.tasks[0].id] === 0 && fits(piece));
      added.push(spare as Unit);
    }
    return this.replace(removed, added) ? added : undefined;
  }

  private replace(removed: readonly Unit[], added: readonly Unit[]): boolean {
    const { board, planner } = this;
    if (!removed[0].tasks.some(({ seats }) => seats.length > 0)) return this.swap(removed, added);
    const teachers = [
      ...new Set([...removed, ...added].flatMap(seatsOf).map(({ id }) => board.teacher[id])),
    ];
    const excess = () => sum(teachers.map((teacher) => planner.excess(teacher)));
    planner.begin();
    const before = excess();
    board.work += 100;
    return this.swap(removed, added, (piece) => this.takeTeachers(piece, removed[0])) &&
      excess() <= before && teachers.every((teacher) => {
        const hard = board.problem.candidates.get(teacher)?.hard;
        return !hard || personFaults(hard, 0, board) === 0;
      });
  }

  private swap(
    removed: readonly Unit[],
    added: readonly Unit[],
    staff?: (piece: Unit) => boolean,
  ): boolean {
    const { board } = this;
    for (const piece of removed) if (board.startOf(piece) !== NONE) board.liftUnit(piece);
    for (const piece of removed) if (!added.includes(piece)) board.activate(piece, false);
    for (const piece of added) {
      if (removed.includes(piece)) continue;
      if (staff?.(piece) === false) return false;
      board.activate(piece, true);
    }
    // The new pieces are checked as they are placed, but no lesson need meet what has lost hours.
    return removed.every((piece) =>
      added.includes(piece) ||
      piece.tasks.every(({ hard }) => hard.sets.every((set) => setFaults(set, board) === 0))
    );
  }

  /** Where an item's lessons may have different teachers, a new piece takes those of an old one. */
  private takeTeachers(piece: Unit, from: Unit): boolean {
    const { board, planner } = this;
    const { posts, tasks } = board.problem;
    const [seats, models] = [seatsOf(piece), seatsOf(from)];
    seats.forEach((seat, index) => {
      const [post, teacher] = [posts[seat.post], board.teacher[models[index].id]];
      const isOwn = post.seats.every(({ task }) => tasks[task].unit === piece.id);
      if (isOwn && teacher !== board.teacher[seat.id] && post.candidates.includes(teacher)) {
        board.staff(post, teacher);
      }
    });
    return !seats.some(({ post }) => planner.hasRival(posts[post]));
  }

  private near(way: readonly number[], { ways }: Splitting): (readonly number[])[] {
    const distance = (other: readonly number[]) =>
      sum(
        [...new Set([...way, ...other])].map((length) =>
          Math.abs(countOf(length, way) - countOf(length, other))
        ),
      );
    return this.nearest.getOrInsertComputed(
      way,
      () =>
        ways.filter((other) => other !== way).sort((a, b) => distance(a) - distance(b)).slice(
          0,
          SPLITTING.nearWays,
        ),
    );
  }
}

/** The way that has just these lengths. It sorts them. */
export function findWay({ ways }: Splitting, lengths: number[]): readonly number[] | undefined {
  // For so few, this is several times as quick as `sort`.
  for (let i = 1; i < lengths.length; i++) {
    const length = lengths[i];
    let at = i;
    for (; at > 0 && lengths[at - 1] < length; at--) lengths[at] = lengths[at - 1];
    lengths[at] = length;
  }
  return ways.find((way) =>
    way.length === lengths.length && way.every((own, index) => own === lengths[index])
  );
}

/** In the order of items and weeks, which is the same for every piece. */
function seatsOf({ tasks }: Unit): Seat[] {
  return tasks.flatMap(({ seats }) => seats).sort((a, b) => a.id - b.id);
}
