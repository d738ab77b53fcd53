/** What a change by date does to its lesson: as labels for readers, and as a sentence for the editor. */
import { isMoved } from "../calendar/agenda.ts";
import { sittingHours, sittingName } from "../lock/describe.ts";
import type { Directory } from "../lock/directory.ts";
import { type DatedChange, roomsOf, sameIds, type Sitting } from "../lock/lock.ts";

type ChangeLabel =
  | "cancelled"
  | "extra"
  | "moved"
  | "substitute"
  | "roomChange"
  | "merged"
  | "uncovered"
  | "roomless"
  | "without"
  | "event"
  | "meeting"
  | "note";

/** Empty for hours that stay as they are while the rest of their lesson changes. */
export function changeLabels(change: DatedChange): ChangeLabel[] {
  const { before, after, missing = [], roomless, merged, notes } = change;
  if (!after) return [merged ? "merged" : "cancelled"];
  const isUncovered = missing.length > 0 && after.teachers.length === 0 && after.kind !== "meeting";
  const planned = before?.teachers.filter((id) => !missing.includes(id));
  const labels: [ChangeLabel, unknown][] = [
    [after.kind && after.kind !== "duty" ? after.kind : "extra", !before],
    ["moved", isMoved(change)],
    ["merged", merged],
    ["substitute", planned && !merged && !isUncovered && !sameIds(planned, after.teachers)],
    ["uncovered", isUncovered],
    ["roomChange", before && !roomless && !sameIds(roomsOf(before), roomsOf(after))],
    ["roomless", roomless],
    ["without", after.without || (missing.length > 0 && !isUncovered)],
  ];
  const found = labels.filter(([, applies]) => applies).map(([label]) => label);
  return found.length === 0 && notes ? ["note"] : found;
}

/** The groups that are away, and the absent teachers whose colleagues carry on alone. */
function namesLeftOut(
  { after, missing = [] }: DatedChange,
  directory: Directory,
  comma = ", ",
): string {
  return [
    directory.names("group", after?.without ?? [], comma),
    after?.teachers.length || after?.kind === "meeting"
      ? directory.names("teacher", missing, comma)
      : "",
  ].filter(Boolean).join(comma);
}

/** Whether all that changes is that someone misses a meeting, which is no news to the others. */
export function isApology(change: DatedChange): boolean {
  return change.before?.kind === "meeting" && !change.notes &&
    `${changeLabels(change)}` === "without";
}

/** The words of labels in the site's language. */
export interface LabelLanguage {
  readonly words: Readonly<Record<ChangeLabel, string>>;
  say(key: "without" | "handedOver", value: string): string;
}

export function labelText(
  change: DatedChange,
  directory: Directory,
  language: LabelLanguage,
  labels = changeLabels(change),
  comma = ", ",
): string {
  return labels.map((label) =>
    label === "without"
      ? language.say(label, namesLeftOut(change, directory, comma))
      : language.words[label]
  ).join(comma);
}

export function describeDayChange(change: DatedChange, directory: Directory): string {
  const { date, before, after, notes = [] } = change;
  const lesson = (before ?? after) as Sitting;
  const when = `on ${date}, ${sittingHours(lesson)}`;
  if (lesson.kind === "note") {
    const whose = sittingName({ ...lesson, title: "A note" }, directory);
    return `${whose} ${when} says "${lesson.title}".`;
  }
  const rooms = directory.names("room", after ? roomsOf(after) : []);
  const where = [rooms, after?.place].filter(Boolean).join(", ");
  const phrases: Record<ChangeLabel, string> = {
    cancelled: "is cancelled",
    extra: "is an extra lesson",
    event: `is an event${where && ` in ${where}`}`,
    meeting: `is a meeting${where && ` in ${where}`}`,
    moved: `moves to ${after?.date}, hour ${after?.hour}`,
    merged: after
      ? `is held together for ${directory.names("group", after.students)}`
      : "joins another lesson",
    substitute: `is ${lesson.kind ? "taken" : "taught"} by ${
      directory.names("teacher", after?.teachers ?? [])
    }`,
    uncovered: "has no teacher",
    roomChange: `is in ${rooms}`,
    roomless: "has no room",
    without: `goes on without ${namesLeftOut(change, directory)}`,
    note: "",
  };
  const facts = [
    ...changeLabels(change).map((label) => phrases[label]),
    ...notes.map((note) => `has the note "${note}"`),
    !before && after?.url && `links to ${after.url}`,
  ];
  return `${sittingName(lesson, directory)} ${when} ${
    facts.filter(Boolean).join(" and ") || "stays as it is"
  }.`;
}
