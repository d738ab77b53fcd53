/** GPU016: from -3, which blocks a period, to +3, which asks for it most. */
import { LAST_HOUR } from "../../../school/week.ts";
import type { Made } from "../../builder/entries.ts";
import type { Remarks } from "../../builder/remarks.ts";
import type { XmlElement } from "../../xml/element.ts";
import type { Row } from "./files.ts";
import type { MasterData } from "./master-data.ts";

/** What a request of 1, 2 and 3 is worth. A gap in a teacher's day costs 4. */
const WEIGHTS = [0, 2, 6, 20];
const SELECTORS: Record<string, string> = { K: "students", F: "subject", R: "room" };

export interface Grid {
  readonly days: number;
  readonly hours: ReadonlySet<number>;
}

/** Adds what belongs to a teacher, class or room to it, and returns the rest as rules. */
export function addTimeRequests(
  rows: readonly Row[],
  data: MasterData,
  grid: Grid,
  isInUse: (entry: Made) => boolean,
  remarks: Remarks,
): XmlElement[] {
  const rules = new Map<string, XmlElement>();
  for (const row of rows) {
    const { origin } = row;
    const [kind, value] = [row.text(1).toUpperCase(), Number(row.text(5))];
    const [day, hour] = [row.whole(3, "The day", 99), row.whole(4, "The period", 99)];
    if (!/^[LKRF]$/.test(kind) || !/^[+-]?[0-3]$/.test(row.text(5))) {
      remarks.error(origin, "A time request starts with L, K, R or F, and ends in -3 to 3.");
      continue;
    }
    if (!day || day > 7 || hour === undefined || hour > LAST_HOUR) {
      remarks.warn(origin, "This time request is for no particular period, and is left out.");
      continue;
    }
    const entry = data.known(kind, row.text(2));
    // A request about an hour or a name that the timetable does not have can never apply.
    if (!entry || value === 0 || day > grid.days || !grid.hours.has(hour)) continue;
    const weight = WEIGHTS[Math.abs(value)];
    if (value === -3 && kind !== "F") {
      entry.element.children.push(origin.derive("unavailable", { day, hour }));
    } else if (kind === "L") {
      const reward = `${Math.sign(value) * weight}`;
      entry.element.children.push(origin.derive("timePref", { day, hour }, reward));
    } else if (isInUse(entry)) {
      rules.getOrInsertComputed(
        `${kind} ${entry.id} ${value}`,
        () =>
          origin.derive(kind === "R" ? "roomTimes" : "times", {
            [SELECTORS[kind]]: entry.id,
            weight,
          }),
      ).children.push(origin.derive(value > 0 ? "at" : "notAt", { day, hour }));
    }
  }
  return [...rules.values()];
}
