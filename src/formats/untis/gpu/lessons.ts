/** GPU001 has a row for each class, teacher and period of a lesson. GPU002 describes the lessons. */
import { LAST_HOUR } from "../../../school/week.ts";
import { isPlaceholder } from "../../builder/entries.ts";
import { countIn } from "../entries.ts";
import type { Line, Time } from "../lines.ts";
import type { Row } from "./files.ts";
import type { LessonGroups } from "./lesson-groups.ts";
import type { MasterData } from "./master-data.ts";

const MOST_PERIODS = 7 * LAST_HOUR;

function lineKey(number: string, teacher: string, subject: string): string {
  return [number, isPlaceholder(teacher) ? "" : teacher, subject].join("\n");
}

function distinct(rows: readonly Row[], field: number): Row[] {
  return [...new Map(rows.map((row) => [row.text(field), row])).values()];
}

export function linesOf(
  timetable: readonly Row[],
  lessons: readonly Row[],
  data: MasterData,
  groups: LessonGroups,
): Line[] {
  const wanted = lessons.filter((row) => !row.text(24).includes("i"));
  const described = Map.groupBy(wanted, (row) => lineKey(row.text(1), row.text(6), row.text(7)));
  const numbered = Map.groupBy(lessons, (row) => row.text(1));
  const stated = Map.groupBy(timetable, (row) => lineKey(row.text(1), row.text(3), row.text(4)));
  const placed = Map.groupBy(timetable.filter(isPlaced), (row) => row.text(1));

  /** All lines of a coupling have the same periods. Without GPU002, a row with no day is one. */
  const missingIn = (number: string, own: Row | undefined, rows: readonly Row[] = []) => {
    const periods = own && countIn(own.text(2));
    if (!periods) {
      return rows.filter((row) => !isPlaced(row) && row.text(2) === rows[0].text(2)).length;
    }
    return Math.max(
      0,
      Math.min(periods, MOST_PERIODS) - new Set(placed.get(number)?.map(slotOf)).size,
    );
  };
  const details = (number: string, own: Row | undefined, rows: readonly Row[] = []) => ({
    number,
    studentGroup: own?.text(42) || undefined,
    size: rows.length === 1 ? countIn(rows[0].text(10)) : undefined,
    rooms: own ? data.roomsFor(own) : [],
    blocks: own ? blocksOf(own) : [],
    timing: groups.timingOf(own ?? numbered.get(number)?.[0]),
  });

  const scheduled = [...stated].flatMap(([key, rows]) => {
    const [first] = rows;
    const number = first.text(1);
    // A teacher can take different classes in different periods of one lesson.
    const byClasses = Map.groupBy(
      Map.groupBy(rows.filter(isPlaced), slotOf).values(),
      (atOnce) => distinct(atOnce, 2).map((row) => row.text(2)).sort().join("\n"),
    );
    return (byClasses.size > 0 ? [...byClasses.values()] : [[]]).map((periods, index): Line => {
      const named = distinct(periods[0] ?? rows, 2);
      const all = described.get(key) ?? [];
      const own = all.find((row) => row.text(5) === named[0].text(2)) ?? all.at(0);
      return {
        ...details(number, own, all),
        origin: periods[0]?.[0].origin ?? first.origin,
        subject: data.subjects(first, 4)[0],
        teachers: data.teachers(first, 3),
        classes: named.flatMap((row) => data.classes(row, 2)),
        times: periods.map((atOnce) => timeOf(atOnce, data)),
        missing: index === 0 ? missingIn(number, own, rows) : 0,
      };
    });
  });
  const unscheduled = [...described].filter(([key]) => !stated.has(key)).flatMap(
    ([, rows]): Line[] => {
      const [first] = rows;
      const missing = missingIn(first.text(1), first);
      if (missing === 0) return [];
      return [{
        ...details(first.text(1), first, rows),
        origin: first.origin,
        subject: data.subjects(first, 7)[0],
        teachers: data.teachers(first, 6),
        classes: distinct(rows, 5).flatMap((row) => data.classes(row, 5)),
        times: [],
        missing,
      }];
    },
  );
  return [...scheduled, ...unscheduled];
}

function isPlaced(row: Row): boolean {
  return !!row.whole(6, "The day", 7) && row.whole(7, "The period", LAST_HOUR) !== undefined;
}

function slotOf(row: Row): string {
  return `${Number(row.text(6))} ${Number(row.text(7))}`;
}

function timeOf(rows: readonly Row[], data: MasterData): Time {
  const [first] = rows;
  const rooms = distinct(rows, 5).flatMap((row) => data.rooms(row, 5));
  return {
    origin: first.origin,
    day: Number(first.text(6)),
    hour: Number(first.text(7)),
    rooms: [...new Map(rooms.map((room) => [room.id, room])).values()],
  };
}

/** Its block, and the doubles that it must have. */
function blocksOf(lesson: Row): number[] {
  const block = countIn(lesson.text(30));
  const doubles = Math.min(countIn(lesson.text(28)) ?? 0, MOST_PERIODS);
  return [...block ? [block] : [], ...new Array<number>(doubles).fill(2)];
}
