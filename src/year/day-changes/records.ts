/** From the occurrences of one lesson to its records in the lock. */
import type { DayChange } from "../../school/day-change.ts";
import { type DatedChange, type Sitting, sittingOf } from "../lock/lock.ts";
import type { Occurrence } from "./occurrences.ts";

/** Neighbouring parts that fare alike become one again. Each record comes with its last line. */
export function recordsOf(parts: readonly Occurrence[]): [DatedChange, DayChange | undefined][] {
  const runs: Occurrence[] = [];
  for (const part of parts) {
    const last = runs.at(-1);
    if (!last || fateOf(last) !== fateOf(part)) runs.push(part);
    else {
      runs[runs.length - 1] = {
        ...last,
        usual: joined(last.usual, part.usual),
        after: last.after && part.after && joined(last.after, part.after),
        lines: [...new Set([...last.lines, ...part.lines])],
        line: last.line ?? part.line,
      };
    }
  }
  return runs.map(({ usual, isAdded, line, given: _, ...record }) => [{
    ...record,
    part: runs.length > 1 ? record.part : undefined,
    // An extra lesson that is called off is announced like any other.
    before: isAdded && record.after ? undefined : usual,
  }, line]);
}

function fateOf({ usual, after, missing, roomless, merged, notes }: Occurrence): string {
  const shift = after && [after.date, after.hour - usual.hour];
  const people = after && sittingOf({ ...after, hour: 0, length: 0, start: "", end: "" });
  return JSON.stringify([shift, people, missing, roomless, merged, notes]);
}

function joined<Run extends Sitting>(first: Run, second: Sitting): Run {
  return { ...first, length: first.length + second.length, end: second.end };
}
