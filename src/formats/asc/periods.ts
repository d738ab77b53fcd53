/** aSc's periods and breaks. */
import { NOON } from "../../school/dates.ts";
import { LAST_HOUR, MOST_DAYS, type Span } from "../../school/week.ts";
import {
  type Bell,
  bellsElement,
  givenBells,
  hoursAround,
  isSameSpan,
  minutesIn,
  spanOf,
  untimedBells,
} from "../builder/bells.ts";
import type { XmlElement } from "../xml/element.ts";
import type { Card } from "./cards.ts";
import { type AscFile, cell } from "./file.ts";
import type { AscWeek } from "./week.ts";

/** A period that seems to start before this, after one of the late morning, is in the afternoon. */
const EARLIEST_MORNING = 7 * 60;

export class AscPeriods {
  readonly #bells = new Map<number, Bell>();
  readonly #given: Map<number, Bell>;
  /** The periods of an export that has no times at all. */
  readonly #untimed: number[] = [];

  constructor(private readonly file: AscFile, cards: readonly Card[]) {
    this.#given = givenBells(file.additions);
    const rows = file.rows("periods").flatMap((origin) => {
      const hour = file.whole(origin, "period", LAST_HOUR);
      return hour === undefined ? [] : [{ origin, hour }];
    }).sort((a, b) => a.hour - b.hour);
    let earlier: Span | undefined;
    for (const { origin, hour } of rows) {
      const span = this.#spanIn(origin, earlier);
      if (span) this.#bells.set(hour, { origin, hour, name: labelOf(origin), ...span });
      earlier = span ?? earlier;
    }
    if (this.#bells.size > 0) return;
    const used = cards.map(({ period }) => period).filter((period) => period <= LAST_HOUR);
    this.#untimed = hoursAround([...rows.map(({ hour }) => hour), ...used]);
  }

  has(hour: number): boolean {
    return this.spanAt(hour) !== undefined || this.#untimed.includes(hour);
  }

  spanAt(hour: number): Span | undefined {
    return this.#given.get(hour) ?? this.#bells.get(hour);
  }

  /** The times of the break before a period, if the export lists it. */
  breakBefore(hour: number): Span | undefined {
    const row = this.file.rows("breaks").find((own) => cell(own, "break") === `${hour}`);
    return row && this.#spanIn(row, this.spanAt(hour - 1));
  }

  sections(week: AscWeek): XmlElement[] {
    const { file } = this;
    const origin = file.root.child("periods") ?? file.root;
    if (this.#bells.size === 0) return [untimedBells(origin, this.#untimed)];
    const usual = [...this.#bells.values()];
    const byDay = Map.groupBy(file.rows("dayperiods"), (row) => file.whole(row, "day", MOST_DAYS));
    const daily = [...byDay].flatMap(([number, rows]) => {
      const own = rows.flatMap((origin) => {
        const hour = file.whole(origin, "period", LAST_HOUR);
        const span = spanOf(cell(origin, "starttime"), cell(origin, "endtime"));
        const isUsual = hour === undefined || isSameSpan(span, this.#bells.get(hour));
        return span && !isUsual ? [{ origin, hour, ...span }] : [];
      });
      if (number === undefined || own.length === 0) return [];
      return week.daysFor(number - file.firstDay + 1, week.weeksIn())
        .map(({ day }) => bellsElement(rows[0], own, { day }, usual));
    });
    return [bellsElement(origin, usual), ...daily];
  }

  #spanIn(row: XmlElement, earlier: Span | undefined): Span | undefined {
    const [from, to] = [minutesIn(row.get("starttime")), minutesIn(row.get("endtime"))];
    if (from === undefined || to === undefined) return undefined;
    const afternoon = (time: number, after = 0) =>
      time < EARLIEST_MORNING && time + NOON > after && after >= NOON - 120 ? time + NOON : time;
    const start = from === to ? from : afternoon(from, earlier?.start);
    const end = from === to ? to : afternoon(to, start);
    if (end !== to) {
      this.file.remarks.warn(row, "These times are read as on a 12-hour clock, in the afternoon.");
    }
    return start < end ? { start, end } : undefined;
  }
}

/** A label that only repeats the time says nothing beside it. */
function labelOf(period: XmlElement): string | undefined {
  const labels = [cell(period, "name"), cell(period, "short")];
  return labels.find((label) => label && !/\d[:.h]\d\d/.test(label));
}
