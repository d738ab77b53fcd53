/** aSc's lessons and their cards, as items. */
import { ascending, range, sum } from "../../school/lists.ts";
import { LAST_HOUR } from "../../school/week.ts";
import { joinByClock, type PlacedPlan, type UnplacedPlan } from "../builder/lessons.ts";
import type { SchoolBuilder } from "../builder/school-builder.ts";
import type { XmlElement } from "../xml/element.ts";
import type { Card } from "./cards.ts";
import type { AscEntries } from "./entries.ts";
import { type AscFile, cell } from "./file.ts";
import type { AscPeriods } from "./periods.ts";
import type { AscWeek } from "./week.ts";

const MOST_PERIODS_A_WEEK = 1000;
/** In minutes, for a lesson that does not state its length. */
const LONGEST_BREAK_IN_A_LESSON = 30;

/** What is read before the lessons. */
export interface AscSchool {
  readonly file: AscFile;
  readonly builder: SchoolBuilder;
  readonly entries: AscEntries;
  readonly week: AscWeek;
  readonly periods: AscPeriods;
}

export function addLessons(
  school: AscSchool,
  lessons: readonly XmlElement[],
  cards: readonly Card[],
): void {
  const { file, builder, entries, week, periods } = school;
  const definitions = { weeks: file.byId("weeksdefs"), terms: file.byId("termsdefs") };
  const cardsOf = Map.groupBy(cards, ({ lesson }) => lesson);
  for (const lesson of lessons) {
    /** Of several masks, which mean any one of them, the first. */
    const wanted = (column: "weeks" | "terms") =>
      /^[01]+/.exec(
        cell(lesson, column) ||
          cell(definitions[column].get(cell(lesson, `${column}defid`)), column),
      )?.[0];
    const length = file.whole(lesson, "periodspercard", LAST_HOUR) ||
      file.whole(lesson, "durationperiods", LAST_HOUR) || undefined;
    const hoursInCycle = periodsPerWeek(file, lesson) * week.counts.week;
    const hoursOf = (own: readonly Card[]) =>
      sum(own.map((card) => card.days.length * week.weeksIn(card.weeks).length));
    const stated = cardsOf.get(lesson) ?? [];
    const singles = isCardWhole(stated, length, hoursOf(stated), hoursInCycle)
      ? stated.flatMap((card) =>
        range(0, (length ?? 1) - 1).map((later) => ({ ...card, period: card.period + later }))
      )
      : stated;
    const own = singles.filter((card) => hasPeriod(school, card));

    const byTerms = Map.groupBy(own, (card) => card.terms);
    const missing = Math.round(hoursInCycle - hoursOf(own));
    if (byTerms.size === 0 && missing > 0) byTerms.set(wanted("terms"), []);
    [...byTerms].forEach(([terms, alike], index) => {
      if (terms && !terms.includes("1")) return;
      const placed = joinByClock(hoursIn(school, alike), (_, hour) => periods.spanAt(hour), {
        most: length,
        longestBreak: length ? Infinity : LONGEST_BREAK_IN_A_LESSON,
      });
      const unplaced = index > 0 ? [] : unplacedOf(week, missing, length ?? 1, wanted("weeks"));
      if (placed.length + unplaced.length === 0) return;
      builder.item({
        origin: lesson,
        subject: file.lookUp(lesson, "subjectids", entries.subjects)[0],
        teachers: file.lookUp(lesson, "teacherids", entries.teachers).filter((own) => own !== null),
        groups: entries.groupsOf(lesson),
        rooms: file.lookUp(lesson, "classroomids", builder.rooms),
        placed,
        unplaced,
        attributes: week.termsOf(lesson, terms),
      });
    });
  }
}

function periodsPerWeek(file: AscFile, lesson: XmlElement): number {
  const count = Number(cell(lesson, "periodsperweek").replace(",", "."));
  if (count >= 0 && count <= MOST_PERIODS_A_WEEK) return count;
  file.remarks.error(lesson, `periodsperweek must be a number from 0 to ${MOST_PERIODS_A_WEEK}.`);
  return 0;
}

/**
 * The 2012 layout has a card for each period of a double. The 2008 layout has one for the whole
 * double, which shows in that no card follows another and the hours then add up exactly.
 */
function isCardWhole(cards: readonly Card[], length = 1, hours: number, wanted: number): boolean {
  const follows = (a: Card, b: Card) => a.days[0] === b.days[0] && a.period === b.period + 1;
  return length > 1 && Math.abs(hours * length - wanted) < 0.1 &&
    cards.every((card) => !card.row.has("days") && !cards.some((other) => follows(card, other)));
}

function hasPeriod({ file, periods }: AscSchool, { row, period }: Card): boolean {
  if (periods.has(period)) return true;
  file.remarks.warn(
    row,
    "This card is in a period for which the export has no times, so it counts as unplaced.",
    `To publish it, give <period hour="${period}" start="…" end="…"/> in the <bells> of school.xml.`,
  );
  return false;
}

/** Cards that differ only in their weeks become one. */
function hoursIn({ file, builder, week }: AscSchool, cards: readonly Card[]): PlacedPlan[] {
  const hours = cards.flatMap(({ row, days, period, weeks }) => {
    const rooms = file.lookUp(row, "classroomids", builder.rooms);
    return days.flatMap((day) => week.daysFor(day, week.weeksIn(weeks)))
      .map((day) => ({ origin: row, ...day, hour: period, rooms }));
  });
  const alike = Map.groupBy(
    hours,
    (own) => `${own.day} ${own.hour} ${own.rooms.map(({ id }) => id)}`,
  );
  return [...alike.values()].map((own) => ({
    ...own[0],
    weeks: own[0].weeks &&
      ascending(own.flatMap(({ weeks = [] }) => weeks)),
  }));
}

/** `hours` counts over all of aSc's weeks. */
function unplacedOf(week: AscWeek, hours: number, length: number, mask?: string): UnplacedPlan[] {
  const lessons: UnplacedPlan[] = [];
  const wanted = week.weeksIn(mask);
  for (let left = hours; left > 0 && wanted.length > 0;) {
    const weeks = wanted.slice(0, left);
    const own = Math.min(length, Math.floor(left / weeks.length));
    lessons.push(...week.daysFor(1, weeks).map(({ weeks }) => ({ length: own, weeks })));
    left -= own * weeks.length;
  }
  return lessons;
}
