/** GPU009: who supervises which place, in the break before which period. */
import { daysBetween, isoWeekOf, startOfWeek } from "../../../school/dates.ts";
import { LAST_HOUR } from "../../../school/week.ts";
import type { Remarks } from "../../builder/remarks.ts";
import type { Attributes, XmlElement } from "../../xml/element.ts";
import type { Timing } from "../lines.ts";
import type { SchoolYear, WeekCycle } from "../school-year.ts";
import type { Row } from "./files.ts";
import type { MasterData } from "./master-data.ts";
import type { Grid } from "./time-requests.ts";

const LONGEST_MINUTES = 600;

export interface DatedYear {
  readonly year: SchoolYear;
  readonly cycle: WeekCycle;
  /** The first day of the school year. */
  readonly start: string;
}

/** The break before a period, which after the last one is the end of the day. */
export function breakBefore(period: number, { hours }: Grid): Attributes | undefined {
  if (hours.has(period)) return { before: period };
  return hours.has(period - 1) ? { after: period - 1 } : undefined;
}

export function dutiesOf(
  rows: readonly Row[],
  data: MasterData,
  grid: Grid,
  dated: DatedYear | undefined,
  remarks: Remarks,
): XmlElement[] {
  const listedWeeks = new Set(rows.flatMap((row) => row.list(6).map(Number)));
  const weekOf = weekNumbers(listedWeeks, dated);
  return rows.flatMap((row) => {
    const { origin } = row;
    const [teacher] = data.teachers(row, 2);
    const day = row.whole(3, "The day", 7);
    const time = breakBefore(row.whole(4, "The period", LAST_HOUR + 1) ?? -1, grid);
    const minutes = row.whole(5, "The length", LONGEST_MINUTES) || undefined;
    if (!teacher || !day || day > grid.days || !time) {
      const lack = teacher ? "lies outside the timetable's hours" : "has no teacher";
      remarks.warn(origin, `This supervision ${lack}, and is left out.`);
      return [];
    }
    const weeks = row.list(6).map(Number);
    let timing: Timing = { attributes: {} };
    if (weeks.length > 0 && !dated) {
      remarks.warn(
        origin,
        "This supervision is for some weeks, but the year has no dates, so it is shown for all.",
        "Put GPU002 beside the timetable, or give a <calendar> in school.xml.",
      );
    } else if (weeks.length > 0 && dated) {
      const held = dated.year.days
        .map(({ date, weekday }) => weekday === day ? weeks.includes(weekOf(date)) : undefined);
      if (!held.includes(true)) return [];
      timing = dated.year.fit(held, dated.cycle);
    }
    const place = row.text(1) || undefined;
    return (timing.weeks ?? [undefined]).map((week) =>
      origin.derive("duty", {
        teacher: teacher.id,
        day,
        week,
        ...time,
        minutes,
        place,
        ...timing.attributes,
      })
    );
  });
}

/** Untis numbers weeks from the start of the school year, or by the calendar if the numbers say so. */
function weekNumbers(
  listed: ReadonlySet<number>,
  dated: DatedYear | undefined,
): (date: string) => number {
  const ofYear = (date: string) =>
    daysBetween(startOfWeek(dated?.start ?? date), startOfWeek(date)) / 7 + 1;

  const explained = (weekOf: (date: string) => number) =>
    listed.intersection(new Set(dated?.year.days.map(({ date }) => weekOf(date)))).size;
  return listed.size > 0 && explained(isoWeekOf) > explained(ofYear) ? isoWeekOf : ofYear;
}
