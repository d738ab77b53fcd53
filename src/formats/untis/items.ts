/** The lines of Untis's lessons, as items. */
import { sortedIds } from "../../school/lists.ts";
import type { Span } from "../../school/week.ts";
import type { Made } from "../builder/entries.ts";
import { joinByClock, type UnplacedPlan } from "../builder/lessons.ts";
import { couplingRule, type SchoolBuilder } from "../builder/school-builder.ts";
import type { XmlElement } from "../xml/element.ts";
import { divideClasses } from "./divisions.ts";
import type { Line, Time } from "./lines.ts";

/** Untis does not mark doubles. Periods that follow each other are one lesson, but not over lunch. */
const LONGEST_BREAK_IN_A_LESSON = 25;

interface Items {
  /** The lines that became items, each with its groups. */
  readonly groups: ReadonlyMap<Line, readonly Made[]>;
  /** The rules that hold couplings together. */
  readonly links: readonly XmlElement[];
}

export function addItems(
  builder: SchoolBuilder,
  all: readonly Line[],
  spanAt: (line: Line, day: number, hour: number) => Span | undefined,
): Items {
  const lines = withTeamsJoined(all.filter(({ times, missing }) => times.length + missing > 0));
  const groups = divideClasses(builder, lines);
  const items = lines.map((line) => {
    const { weeks, attributes } = line.timing;
    const placed = joinByClock(
      line.times.map((time) => ({ ...time, weeks })),
      (day, hour) => spanAt(line, day, hour),
      { longestBreak: LONGEST_BREAK_IN_A_LESSON },
    ).sort((a, b) => a.day - b.day || a.hour - b.hour);
    const unplaced = unplacedOf(line, placed.map(({ length = 1 }) => length));
    const { id } = builder.item({
      origin: line.origin,
      subject: line.subject,
      teachers: line.teachers,
      groups: groups.get(line),
      rooms: line.rooms,
      placed,
      unplaced,
      attributes: { size: line.size, ...attributes },
    });
    const times = placed.map(({ day, hour, length }) => [day, hour, length]);
    return { id, line, pattern: JSON.stringify([line.number, times, unplaced, weeks, attributes]) };
  });
  const links = [...Map.groupBy(items, ({ pattern }) => pattern).values()]
    .filter((coupled) => coupled.length > 1)
    .map((coupled) => couplingRule(coupled[0].line.origin, coupled.map(({ id }) => id)));
  return { groups, links };
}

/** Lines that differ only in their teacher, and are not in different rooms, are taught as a team. */
function withTeamsJoined(lines: readonly Line[]): Line[] {
  const slot = ({ day, hour }: Time) => `${day} ${hour}`;
  const roomsOf = ({ times }: Line) =>
    times.flatMap((time) => sortedIds(time.rooms).map((id) => `${slot(time)} ${id}`)).sort().join();
  const alike = Map.groupBy(lines, (line) =>
    JSON.stringify([
      [line.number, line.subject?.id, sortedIds(line.classes), line.studentGroup],
      [line.times.map(slot).sort(), line.missing, line.timing],
    ]));
  return [...alike.values()].flatMap((own) => {
    const rooms = new Set(own.map(roomsOf).filter(Boolean));
    const teams = rooms.size > 1 ? [...Map.groupBy(own, roomsOf).values()] : [own];
    return teams.map((team) => ({
      ...team.find(roomsOf) ?? team[0],
      teachers: team.flatMap(({ teachers }) => teachers),
    }));
  });
}

/** The missing periods, first in the blocks that the line asks for and does not have yet. */
function unplacedOf(
  { missing, blocks, timing: { weeks } }: Line,
  placed: number[],
): UnplacedPlan[] {
  const wanted = blocks.filter((length) => {
    const index = placed.indexOf(length);
    if (index >= 0) placed.splice(index, 1);
    return index < 0;
  });
  const lessons: UnplacedPlan[] = [];
  for (let left = missing; left > 0;) {
    const length = Math.min(left, wanted.shift() || 1);
    lessons.push({ length, weeks });
    left -= length;
  }
  return lessons;
}
