/** A change by date in the site's words. */
import { changeLabels, labelText } from "../../year/day-changes/describe.ts";
import { type DatedChange, roomsOf, sameIds, type Sitting } from "../../year/lock/lock.ts";
import type { Language, Words } from "../language.ts";
import type { Publication } from "../publication.ts";

export function labelOf(change: DatedChange, { directory, language }: Publication): string {
  const { words } = language;
  // Unless it is isolated, "10.A" turns into "A.10" in a phrase that runs from the right.
  const say = (key: keyof Words, names: string) =>
    language.say(key, words.direction === "rtl" ? `\u2068${names}\u2069` : names);
  return labelText(change, directory, { words, say }, changeLabels(change), words.comma);
}

/** A lesson as those see it who are away. It goes on for its other groups, so it does not name them. */
export function asMissed(planned: Sitting, { without }: Sitting): Sitting {
  return without ? { ...planned, students: without } : planned;
}

/** The teachers and the rooms of a lesson, where they are not those of the other one. */
export function contrast(
  own: Sitting,
  other: Sitting,
  { directory, language }: Publication,
): string[] {
  const { comma } = language.words;
  return [
    sameIds(own.teachers, other.teachers) || own.kind === "meeting"
      ? ""
      : directory.names("teacher", own.teachers, comma),
    sameIds(roomsOf(own), roomsOf(other)) ? "" : directory.names("room", roomsOf(own), comma),
  ].filter(Boolean);
}

/** One end of a move. Within a day, the time says it all. */
export function endOfMove(
  change: DatedChange,
  own: Sitting,
  date: string,
  language: Language,
): string {
  return change.date === change.after?.date
    ? own.start
    : `${language.shortDate(date)} ${own.start}`;
}
