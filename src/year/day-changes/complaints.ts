/** Errors that several steps report. */
import type { Problems } from "../../diagnostics/problems.ts";
import { type DayChange, lastDateOf } from "../../school/day-change.ts";
import type { Room } from "../../school/school.ts";
import type { Source } from "../../school/source.ts";
import { datesName } from "../../school/words.ts";

/** Only a warning where the line comes from another program's export, which nobody can mend. */
export function refuse(
  line: DayChange,
  message: string,
  hint: string | undefined,
  problems: Problems,
  isHarmless = false,
): void {
  problems[line.isImported || isHarmless ? "warn" : "error"](line.source, message, hint);
}

export function refuseSetOfRooms(room: Room | undefined, source: Source, problems: Problems): void {
  if (!room?.parts.length) return;
  problems.error(source, `${room.name} is a set of rooms.`, "Name one real room.");
}

/** "on 2026-10-05" */
export function whenOf(line: DayChange): string {
  return datesName([{ from: line.date, to: lastDateOf(line) }]);
}
