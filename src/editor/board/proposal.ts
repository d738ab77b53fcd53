/** A way to move a lesson in one stretch, carried through the year and put into words. */
import type { Rearrangement } from "../../explain/moves/mover.ts";
import { evaluateSoft } from "../../rules/evaluate.ts";
import { heldLessons } from "../../rules/placed.ts";
import { costLines } from "../../rules/summary.ts";
import { union } from "../../school/date-sets.ts";
import type { Lesson } from "../../school/school.ts";
import {
  isSamePlace,
  type Placement,
  placesOf,
  type Timetable,
  withMoves,
} from "../../school/timetable.ts";
import type { Week } from "../../school/week.ts";
import { datesName, placedName, timeName } from "../../school/words.ts";
import type { StretchTimetable } from "../../year/calendar/stretches.ts";
import type { WorkingPart, WorkingTimetable } from "./working.ts";

export interface Move {
  /** Undefined for a lesson that had no place. */
  readonly from?: Placement;
  readonly to: Placement;
}

export interface Proposal {
  /** In the stretch that was asked about: the lesson itself, then the others. */
  readonly moves: readonly Move[];
  readonly costChange: number;
  /** What happens instead on other dates, a sentence each. */
  readonly notes: readonly string[];
  /** The whole year with it. */
  readonly parts: readonly StretchTimetable[];
}

interface Question {
  readonly part: WorkingPart;
  /** Of the year's school. */
  readonly lesson: Lesson;
  /** Leave all other stretches as they are. */
  readonly onlyThere?: boolean;
}

/** Undefined if it breaks a hard rule, or if a `<placed>` line would need two places. */
export function propose(
  working: WorkingTimetable,
  { part, lesson, onlyThere }: Question,
  way: Rearrangement,
): Proposal | undefined {
  if (!part.mover.allows(way.moves)) return undefined;
  const moves = movesOf(part, way.moves, lesson);
  const known = new Map<unknown, Outcome>([[part.mover, { moves }]]);
  const moved = { ...part, timetable: withMoves(part.timetable, moves.map(({ to }) => to)) };
  const effort = 1 / working.parts.length;
  const outcomes = working.parts.map((other): Outcome => {
    if (other !== part && onlyThere) return { moves: [] };
    return known.getOrInsertComputed(other.mover, () => {
      const linked = working.sharedHours.strays(other, moved)
        .find(({ lesson }) => !part.stretch.lessons.includes(lesson));
      return linked ? ownWay(other, linked, effort) : follow(other, moves, effort);
    });
  });
  const parts = working.parts.map(({ stretch, timetable }, index) => ({
    stretch,
    timetable: withMoves(timetable, outcomes[index].moves.map(({ to }) => to)),
  }));
  const byNote = Map.groupBy(working.parts, (_, index) => outcomes[index].note);
  const notes = [...byNote].flatMap(([note, own]) => {
    const dates = datesName(union(own.map(({ stretch: { from, to } }) => ({ from, to }))));
    return note ? [`${dates[0].toUpperCase()}${dates.slice(1)}: ${note}`] : [];
  });
  const breaksLink = working.isSettled && !working.keepsLinks(parts);
  return breaksLink || splitsPlaced(working, parts) ? undefined : { ...way, moves, notes, parts };
}

interface Outcome {
  readonly moves: readonly Move[];
  readonly note?: string;
}

/** Lessons that stand there as they do here go along. If that fails, the stretch gets its own way. */
function follow(part: WorkingPart, moves: readonly Move[], effort: number): Outcome {
  const { mover, stretch } = part;
  const places = placesOf(part.timetable);
  const along = moves.filter(({ from, to }) =>
    from
      ? isSamePlace(from, places.get(to.lesson))
      : stretch.lessons.includes(to.lesson) && !places.has(to.lesson)
  );
  const [first] = moves;
  const isElsewhere = along[0] !== first && places.has(first.to.lesson);
  if (isElsewhere) return { moves: [], note: "it has another place then, and keeps it." };
  if (along.length === 0) return { moves: [] };
  if (mover.allows(stretch.undated().inward(along.map(({ to }) => to)))) return { moves: along };
  if (along[0] !== first) return { moves: [], note: "the other lessons stay where they are." };
  return ownWay(part, first.to, effort);
}

function ownWay(part: WorkingPart, target: Placement, effort: number): Outcome {
  const { mover, stretch } = part;
  const { way, reasons } = mover.at({ ...target, lesson: part.inward(target.lesson) }, effort);
  if (!way || !mover.allows(way.moves)) {
    return { moves: [], note: `it stays where it is. ${reasons.join(" ")}`.trim() };
  }
  const own = movesOf(part, way.moves, target.lesson);
  return { moves: own, note: own.map((move) => moveWords(move, stretch.week)).join(" ") };
}

function movesOf({ stretch, timetable }: WorkingPart, inner: Timetable, first: Lesson): Move[] {
  const places = placesOf(timetable);
  return stretch.undated().outward(inner)
    .map((to) => ({ from: places.get(to.lesson), to }))
    .sort((a, b) => Number(b.to.lesson === first) - Number(a.to.lesson === first));
}

function splitsPlaced({ school }: WorkingTimetable, parts: readonly StretchTimetable[]): boolean {
  const held = heldLessons(school);
  const all = parts.flatMap(({ timetable }) => timetable.filter(({ lesson }) => held.has(lesson)));
  const last = placesOf(all);
  return all.some((own) => !isSamePlace(own, last.get(own.lesson)));
}

/** "Art (7A, Ann) moves from Monday, hour 1 to Friday, hour 2, in Room 3." */
export function moveWords({ from, to }: Move, week: Week): string {
  const room = to.room === from?.room ? "" : `, in ${to.room?.name ?? "no room"}`;
  const [name, time] = [placedName(to), timeName(week, to)];
  if (!from) return `${name} goes on ${time}${to.room ? room : ""}.`;
  return from.day === to.day && from.hour === to.hour
    ? `${name} on ${time} moves to ${to.room?.name ?? "no room"}.`
    : `${name} moves from ${timeName(week, from)} to ${time}${room}.`;
}

/** The kinds of soft rule whose cost changes, the largest change first. */
export function costChanges(
  { mover: { school, timetable } }: WorkingPart,
  { moves }: Rearrangement,
): { label: string; change: number }[] {
  const [before, after] = [timetable, withMoves(timetable, moves)]
    .map((own) => costLines(school, evaluateSoft(school, own)));
  return after.map(({ label, cost }, index) => ({ label, change: cost - before[index].cost }))
    .filter(({ change }) => Math.abs(change) >= 0.05)
    .sort((a, b) => Math.abs(b.change) - Math.abs(a.change));
}
