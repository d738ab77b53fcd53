/** Who is ticked as absent, and which rooms as closed. */
import { addDays, later, parseDate } from "../../school/dates.ts";
import { returnsIn } from "../../year/cover/returns.ts";
import { HOURS, hoursOf } from "../forms/model/columns.ts";
import type { Entry } from "../forms/model/entry.ts";
import { dateWords, hoursWords } from "../forms/model/words.ts";
import { importedError, type WorkingCopy } from "../forms/model/working-copy.ts";
import { leavesRoom } from "./relocations.ts";

const SHORT_DATE = new Intl.DateTimeFormat("en-GB", {
  weekday: "short",
  day: "numeric",
  month: "short",
  timeZone: "UTC",
});

/** Both ends count. */
export interface Span {
  readonly from: string;
  readonly to: string;
}

export interface Absence extends Span {
  readonly kind: "teacher" | "room";
  readonly id: string;
  /** As typed, such as "1-4". By default all day. */
  readonly hours?: string;
}

function spanOf(line: Entry): Span {
  const [from, to] = ["date", "to"].map((name) => parseDate(line.get(name) ?? ""));
  return { from: from ?? "", to: to ?? from ?? "" };
}

export function touches(line: Entry, { from, to }: Span): boolean {
  const own = spanOf(line);
  const toDate = line.get("toDate") ?? "";
  return (own.from <= to && from <= own.to) || (from <= toDate && toDate <= to);
}

function linesIn({ root }: WorkingCopy, span: Span): Entry[] {
  return root.child("changes")?.children.filter((line) => touches(line, span)) ?? [];
}

/** `schoolDates` are those of the span that have lessons. */
export function ticks(
  kind: Absence["kind"],
  span: Span,
  schoolDates: readonly string[],
  copy: WorkingCopy,
) {
  const absences = linesIn(copy, span).filter(({ name }) => name === "absent");
  const names = copy.names(kind);
  return names.entries.filter((own) => own.name === kind && !own.child("needs")).map(({ id }) => {
    const lines = absences.filter((line) => line.words(kind).includes(id));
    const isWhole = lines.length > 0 &&
      schoolDates.every((date) => lines.some((line) => touches(line, { from: date, to: date })));
    // The usual absence is for just the span, and needs no words.
    const isPlain = (line: Entry) =>
      !hoursOf(line) && spanOf(line).from === span.from && spanOf(line).to === span.to;
    const when = lines.filter((line) => !isPlain(line)).map((line) => {
      const dates = [...new Set(Object.values(spanOf(line)))];
      return `${dates.map((date) => SHORT_DATE.format(new Date(date))).join(" to ")} ${
        hoursWords(HOURS.read(line, copy))
      }`.trim();
    });
    return { id, name: names.label(id), isAbsent: isWhole, when: when.join("; ") };
  });
}

export function addAbsence(absence: Absence, copy: WorkingCopy): void {
  const { kind, id, from, to, hours = "" } = absence;
  if (!copy.names(kind).withId(id)) throw copy.names(kind).unknown(id);
  // An absence that goes on is made longer, so that its reason stays.
  const near = linesIn(copy, { from: addDays(from, -1), to }).find((line) =>
    line.name === "absent" && !line.isImported && !hours && !hoursOf(line) &&
    line.get(kind) === id && !line.get(kind === "room" ? "teacher" : "room")
  );
  const line = near ?? copy.root.section("changes").add("absent", { [kind]: id });
  const old = near ? spanOf(near) : absence;
  setSpan(line, { from: old.from < from ? old.from : from, to: later(old.to, to) });
  HOURS.write(line, hours.trim(), copy, {});
}

/** What was arranged for a teacher or a room goes with the absence. Returns how many lines. */
export function removeAbsence(absence: Absence, copy: WorkingCopy): number {
  const { kind, id } = absence;
  const lines = linesIn(copy, absence);
  const absences = lines.filter((line) => line.name === "absent" && line.words(kind).includes(id));
  if (absences.some(({ isImported }) => isImported)) throw importedError();
  const isDuring = (line: Entry, away: Entry) => {
    const [own, other] = [hoursOf(line), hoursOf(away)];
    return touches(away, spanOf(line)) &&
      (!own || !other || (own.first <= other.last && other.first <= own.last));
  };
  const cover = lines.filter((line) =>
    !line.isImported && absences.some((away) => isDuring(line, away)) &&
    (kind === "room" ? leavesRoom(line, id, copy.opened) : replaces(line, id))
  );
  const movedUp = movedUpFor(cover, lines);
  for (const line of absences) cutOut(line, absence, singledOut(line, absence));
  for (const line of cover) cutOut(line, absence, false);
  for (const line of movedUp) line.remove();
  return cover.length;
}

/** Teachers who are still replaced on a date, though no absence says so any more. */
export function returnsView({ from, to }: Span, copy: WorkingCopy) {
  const school = copy.opened.read?.school;
  const ids = copy.rowIds();
  return (school ? returnsIn(school, from, to) : []).flatMap(({ teacher, date, lines }) => {
    const all = linesIn(copy, { from: date, to: date });
    const cover = all.filter((line) =>
      !line.isImported && replaces(line, teacher.id) && lines.includes(line.source?.line ?? 0)
    );
    if (cover.length === 0) return [];
    return [{
      text: `${teacher.name} is replaced on ${dateWords(date)}, but is not absent then.`,
      rows: [...cover, ...movedUpFor(cover, all)].flatMap((line) => ids.get(line) ?? []),
    }];
  });
}

function replaces(line: Entry, teacher: string): boolean {
  return line.get("teacher") === teacher && ["substitute", "cancel"].includes(line.name);
}

/** A plan writes such a move right after the cancellation that frees its hour. */
function movedUpFor(cover: readonly Entry[], lines: readonly Entry[]): Entry[] {
  return lines.filter((line, index) => {
    const before = lines[index - 1];
    const freed = cover.includes(before) && before.name === "cancel" && hoursOf(before);
    const hour = Number(line.get("toHour"));
    return freed && line.name === "move" && line.get("date") === before.get("date") &&
      !line.get("toDate") && freed.first <= hour && hour <= freed.last;
  });
}

/** Takes the id out of a line that names others too. Says whether it did. */
function singledOut(line: Entry, { kind, id }: Absence): boolean {
  if (line.words("teacher").length + line.words("room").length < 2) return false;
  line.set({ [kind]: line.words(kind).filter((own) => own !== id).join(" ") });
  return true;
}

/** Keeps what lies before and after the span. A line that `isShared` stays for the others. */
function cutOut(line: Entry, { kind, id, from, to }: Absence, isShared: boolean): void {
  const own = spanOf(line);
  const rests = [{ from: own.from, to: addDays(from, -1) }, { from: addDays(to, 1), to: own.to }]
    .filter((rest) => rest.from <= rest.to);
  const attributes = {
    ...Object.fromEntries(line.attributes),
    ...isShared && { teacher: undefined, room: undefined, [kind]: id },
  };
  rests.forEach((rest, index) =>
    setSpan(index > 0 || isShared ? line.parent?.add(line.name, attributes) ?? line : line, rest)
  );
  if (rests.length === 0 && !isShared) line.remove();
}

function setSpan(line: Entry, { from, to }: Span): void {
  line.set({ date: from, to: to === from ? undefined : to });
}
