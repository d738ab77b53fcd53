/** The hours and duties of a date that lack a teacher or a room. */
import { byText } from "../../school/lists.ts";
import type { Happening } from "../calendar/agenda.ts";
import type { Quota } from "./assignment/problem.ts";
import type { CoverDay } from "./day.ts";

export type Need = "teacher" | "room";

/** One hour of a lesson, or a whole duty or meeting. */
export interface Opening {
  /** Stays the same from one plan to the next. */
  readonly id: string;
  readonly need: Need;
  readonly day: CoverDay;
  readonly lesson: Happening;
  /** The lesson cut down to this hour, and to the hour before it. */
  readonly hour: Happening;
  readonly before?: Happening;
  /** Shared by openings that all overlap at one moment, so nobody can take two of them. */
  readonly moment: object;
}

/** In the order of the clock, with the hours of a lesson together. */
export function openingsOn(day: CoverDay, need: Need): Opening[] {
  const openings = day.happenings.filter(({ kind, change }) =>
    need === "room"
      ? change?.roomless && kind !== "event"
      : change?.missing && (!kind || kind === "duty")
  ).flatMap((lesson) =>
    day.hoursOf(lesson).map((hour, index, hours) => ({
      id: `${day.date} ${lesson.change?.date} ${lesson.key} ${hour.hour} ${need}`,
      need,
      day,
      lesson,
      hour,
      before: hours[index - 1],
      moment: {},
    }))
  );
  for (const alike of Map.groupBy(openings, ({ lesson }) => lesson.kind).values()) {
    let moment = { end: "", lessons: new Set<Happening>() };
    for (const opening of alike.sort(byText(({ hour }) => hour.end))) {
      const { hour: { start, end }, lesson } = opening;
      if (start >= moment.end || moment.lessons.has(lesson)) moment = { end, lessons: new Set() };
      moment.lessons.add(lesson);
      opening.moment = moment;
    }
  }
  return openings;
}

/** Lets a teacher or a room take one opening at each moment. */
export class OneAtATime {
  readonly #quotas = new Map<object, Map<string, Quota>>();

  quotaFor(id: string, { moment }: Opening, within?: Quota): Quota {
    return this.#quotas.getOrInsertComputed(moment, () => new Map())
      .getOrInsertComputed(id, () => ({ capacity: 1, within }));
  }
}
