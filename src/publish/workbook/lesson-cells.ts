/** The lessons of one day, as a cell for each hour. */
import { COLOURS } from "../../year/lock/entries.ts";
import type { Grid, GridLesson, Link, Track } from "../site/views.ts";
import type { Cell, Run, Style } from "./sheet.ts";

/** Hours run down a week's grid and across the whole school's, where names are short. */
type Direction = "down" | "across";

const MIXED_FILL = "F7F6F2";

/** `hours` are those that head the cells. A lesson at other times shows its own. */
export function lessonCells(
  { blocks }: Track,
  hours: Grid["hours"],
  direction: Direction,
  base: Style,
  comma: string,
): Cell[] {
  const slots = blocks.flatMap(({ slots }) => slots);
  const byHour = hours.map((_, hour) =>
    slots.filter(({ first, length }) => first <= hour && hour < first + length)
  );
  const continues = (hour: number) =>
    byHour[hour]?.length > 0 && byHour[hour].length === byHour[hour - 1]?.length &&
    byHour[hour].every((slot, index) => slot === byHour[hour - 1][index]);
  return byHour.map((own, hour) => {
    const style = { ...base, fill: fillOf(own.flatMap(({ lessons }) => lessons)) };
    if (continues(hour)) return { value: "", style };
    let length = 1;
    while (continues(hour + length)) length++;
    const isAlone = own.length === 1 && own[0].lessons.length === 1;
    let hasTimes = false;
    const lines = own.flatMap((slot) => {
      // Below a line of times, even a lesson at the usual ones needs a line of its own.
      const usual = `${hours[slot.first].start}–${hours[slot.first + slot.length - 1].end}`;
      let shown = hasTimes ? "" : usual;
      return slot.lessons.flatMap((lesson) => {
        const times = `${lesson.start}–${lesson.end}`;
        const heading = times === shown ? [] : [[{ text: times }]];
        hasTimes ||= times !== shown;
        shown = times;
        return [...heading, runsOf(lesson, isAlone, direction === "across", comma)];
      });
    });
    const value = lines.flatMap((runs, index) => index > 0 ? [{ text: "\n" }, ...runs] : runs);
    return { value, style, [direction]: length };
  });
}

function runsOf(
  { subject, rooms, groups, teachers, place, runs }: GridLesson,
  isAlone: boolean,
  isShort: boolean,
  comma: string,
): Run[] {
  const named = (links: readonly Link[]) =>
    links.map(({ name, short, brief = name }) =>
      (isShort || !isAlone) && short.length < brief.length ? short : brief
    ).filter(Boolean).join(comma);
  const details = [
    named(groups),
    named(teachers),
    named(rooms),
    place,
    runs?.text,
  ].filter(Boolean).join(" · ");
  return [
    { text: isShort ? subject.short : subject.name, bold: true },
    ...details ? [{ text: (isAlone ? "\n" : " ") + details }] : [],
  ];
}

/** A pale tint of the subject's hue, where the cell has one subject. */
function fillOf(all: readonly GridLesson[]): string | undefined {
  if (all.length === 0) return undefined;
  const colours = new Set(all.flatMap(({ kind, subject }) => kind ? [] : subject.colour));
  if (colours.size !== 1) return MIXED_FILL;
  const [colour] = colours;
  const channel = (peak: number) =>
    Math.round(236 - 6 * (colour % 2) + 17 * Math.cos(2 * Math.PI * (colour / COLOURS - peak)));
  return [0.08, 0.39, 0.73].map((peak) => channel(peak).toString(16)).join("").toUpperCase();
}
