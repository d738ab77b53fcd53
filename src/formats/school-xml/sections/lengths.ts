/** How many lessons an item has and how long they are, or the ways among which the solver chooses. */
import { LIMITS } from "../../../school/limits.ts";
import { sum } from "../../../school/lists.ts";
import { countOf, waysToSplit } from "../../../school/splits.ts";
import { counted, listed } from "../../../school/words.ts";
import type { XmlElement } from "../../xml/element.ts";
import type { Reading } from "../reading.ts";

export const SPLIT_LIMITS = ["shortest", "longest", "leastDoubles", "mostDoubles"];
/** The attributes of an item that leave the lengths of its lessons to the solver. */
export const OPEN_SPLIT = ["hours", ...SPLIT_LIMITS];

export function statesLengths(element: XmlElement): boolean {
  return ["lessons", "lengths", "hours"].some((name) => element.has(name));
}

/** The lengths of a week's lessons, for each way. There is always one at least. */
export function readWays(element: XmlElement, usualLength: number, reading: Reading): number[][] {
  if (element.has("hours")) return readSplit(element, reading);
  const stray = SPLIT_LIMITS.find((name) => element.has(name));
  if (stray) {
    reading.error(
      element,
      `${stray} limits how hours are split into lessons, and this item gives no hours.`,
      'Write hours="…" in place of lessons or lengths.',
      stray,
    );
  }
  const ways = element.get("lengths")?.split("or").map((way) => way.split("+").map(Number));
  const count = element.number("lessons");
  if (!ways) {
    if (count === undefined) {
      reading.error(
        element,
        '<timetableItem> needs the attribute "lessons".',
        'Add lessons="…", the number of lessons a week.',
      );
    }
    return [new Array<number>(Math.min(count ?? 0, LIMITS.lessons + 1)).fill(usualLength)];
  }
  if (element.has("lessonLength") || ways.some(({ length }) => (count ?? length) !== length)) {
    reading.error(
      element,
      "lengths already says how many lessons there are and how long.",
      "Remove lessons and lessonLength.",
      "lengths",
    );
  }
  return ways.length > 1 ? checkedWays(ways, element, reading) : ways;
}

function checkedWays(ways: number[][], element: XmlElement, reading: Reading): number[][] {
  const other = ways.find((way) => sum(way) !== sum(ways[0]));
  if (other) {
    reading.error(
      element,
      `${ways[0].join("+")} makes ${counted(sum(ways[0]), "hour")}, and ${other.join("+")} makes ${
        sum(other)
      }.`,
      "Every way to split an item must give it the same hours.",
      "lengths",
    );
  }
  const sorted = ways.map((way) => way.toSorted((a, b) => b - a));
  const distinct = [...new Map(sorted.map((way) => [way.join(), way])).values()];
  return other || isTooMany(distinct, element, reading) ? [ways[0]] : distinct;
}

function readSplit(element: XmlElement, reading: Reading): number[][] {
  const clashing = ["lessons", "lengths", "lessonLength"].find((name) => element.has(name));
  if (clashing) {
    reading.error(
      element,
      `With hours, the solver decides the lessons, so ${clashing} cannot go with it.`,
      "Remove one of them. shortest and longest limit the lengths.",
      clashing,
    );
  }
  const hours = element.number("hours") ?? 0;
  const shortest = element.number("shortest") ?? 1;
  const longest = element.number("longest") ?? Math.max(2, shortest);
  const all = waysToSplit({ hours, shortest, longest }).take(LIMITS.ways + 1).toArray();
  if (isTooMany(all, element, reading)) return [all[0]];
  const ways = all.filter((way) =>
    countOf(2, way) >= (element.number("leastDoubles") ?? 0) &&
    countOf(2, way) <= (element.number("mostDoubles") ?? Infinity)
  );
  if (ways.length > 0) return ways;
  const limits = SPLIT_LIMITS.filter((name) => element.has(name))
    .map((name) => `${name}="${element.get(name)}"`);
  reading.error(
    element,
    `There is no way to split ${counted(hours, "hour")} into lessons with ${listed(limits)}.`,
    "Loosen a limit. Unless you say otherwise, a lesson lasts one hour or two.",
    "hours",
  );
  return [[]];
}

function isTooMany(ways: readonly unknown[], element: XmlElement, reading: Reading): boolean {
  reading.expand(ways.length * 10, element);
  if (ways.length <= LIMITS.ways) return false;
  reading.error(
    element,
    `There are more ways to split these hours than the limit of ${LIMITS.ways}.`,
    'Lower longest, or list the ways that you want, as in lengths="2+2+1 or 2+1+1+1".',
  );
  return true;
}
