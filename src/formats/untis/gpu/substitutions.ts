/** GPU014, as changes by date. The reason for an absence, field 16, is never read. */
import { type DateRange, isWithin } from "../../../school/date-sets.ts";
import { weekdayOf } from "../../../school/dates.ts";
import { LAST_HOUR } from "../../../school/week.ts";
import { idList, type Made } from "../../builder/entries.ts";
import type { Remarks } from "../../builder/remarks.ts";
import type { Attributes, XmlElement } from "../../xml/element.ts";
import type { Line } from "../lines.ts";
import type { Row } from "./files.ts";
import type { MasterData } from "./master-data.ts";
import { breakBefore, type DatedYear } from "./supervisions.ts";
import type { Grid } from "./time-requests.ts";

/** The bits of field 18, and the letters of field 20, that say the same. */
const KINDS = {
  cancelled: { bits: [0, 3, 4], letters: "CL" },
  added: { bits: [2, 7], letters: "AE" },
  supervision: { bits: [17], letters: "B" },
  unprinted: { bits: [20], letters: "" },
} as const;

function isOfKind(row: Row, kind: keyof typeof KINDS): boolean {
  const { bits, letters } = KINDS[kind];
  const flags = row.whole(18, "The kind", 2 ** 32) ?? 0;
  return bits.some((bit) => flags & 1 << bit) || [...letters].includes(row.text(20));
}

/** What is read before the substitutions. */
interface GpuSchool {
  readonly data: MasterData;
  readonly grid: Grid;
  readonly groups: ReadonlyMap<Line, readonly Made[]>;
  readonly duties: readonly XmlElement[];
  readonly dates?: DateRange;
  readonly dated?: DatedYear;
  readonly remarks: Remarks;
}

export function changesOf(rows: readonly Row[], school: GpuSchool): XmlElement[] {
  const { dates, remarks } = school;
  const lines = Map.groupBy(school.groups.keys(), ({ number }) => number);
  const changes = rows.flatMap((row) => {
    const [date, hour] = [row.date(2), row.whole(3, "The period", LAST_HOUR + 1)];
    const leaveOut = (why: string, hint?: string) => {
      remarks.warn(row.origin, `This substitution ${why}, and is left out.`, hint);
      return [];
    };
    if (!dates) return leaveOut("needs the dates of the term", "Give a <calendar> in school.xml.");
    if (!date || hour === undefined) return leaveOut("has no date or no period");
    if (!isWithin(date, dates)) return leaveOut("lies outside the term");
    if (isOfKind(row, "unprinted")) return leaveOut("is marked as not to be printed");
    const made = isOfKind(row, "supervision")
      ? dutyChanges(row, date, hour, school)
      : lessonChanges(row, date, hour, lines.get(row.text(5)) ?? [], school);
    const [last, note] = [made?.at(-1), row.text(17)];
    if (note && last?.name !== "note") last?.attributes.set("note", note);
    return made ?? leaveOut("fits nothing in the timetable");
  });
  // Untis repeats a row for each class or teacher of a lesson.
  const textOf = ({ name, attributes }: XmlElement) => JSON.stringify([name, ...attributes]);
  return [...new Map(changes.map((change) => [textOf(change), change])).values()];
}

function dutyChanges(row: Row, date: string, period: number, { data, grid, duties }: GpuSchool) {
  const [teacher, by] = [idList(data.teachers(row, 6)), idList(data.teachers(row, 7))];
  const time = breakBefore(period, grid);
  const wanted = Object.entries({ teacher, day: weekdayOf(date), ...time });
  const exists = duties.some((duty) =>
    wanted.every(([name, value]) => duty.get(name) === `${value}`)
  );
  if (!time || !exists) return undefined;
  return [row.origin.derive(by ? "substitute" : "cancel", { date, teacher, ...time, by })];
}

/** Undefined if the row changes a lesson that is not there. */
function lessonChanges(
  row: Row,
  date: string,
  hour: number,
  coupled: readonly Line[],
  school: GpuSchool,
): XmlElement[] | undefined {
  const { data, groups } = school;
  const [[absent], [standIn]] = [data.teachers(row, 6), data.teachers(row, 7)];
  const [[before], [after]] = [data.subjects(row, 8), data.subjects(row, 10)];
  const change = (name: string, attributes: Attributes) =>
    row.origin.derive(name, { date, hour, ...attributes });
  const timeIn = ({ times }: Line) =>
    times.find((time) => time.day === weekdayOf(date) && time.hour === hour);
  const theirs = coupled.filter(({ teachers }) =>
    absent ? teachers.some(({ id }) => id === absent.id) : teachers.length === 0
  );
  const held = theirs.filter((line) => timeIn(line) && isHeldOn(date, line, school));
  const line = held.find(({ subject }) => subject?.id === before?.id) ?? held.at(0);
  const classes = data.classes(row, row.text(19) ? 19 : 15);
  const model = line ?? theirs.at(0);
  const isForSame = model && classes.every(({ id }) => model.classes.some((own) => own.id === id));
  const [room] = data.rooms(row, row.text(13) ? 13 : 12);
  const subject = (after ?? before ?? model?.subject)?.id;
  const students = idList(isForSame ? groups.get(model) ?? [] : classes);
  const extra = change("extra", { subject, students, teacher: standIn?.id, room: room?.id });

  const isCancelled = isOfKind(row, "cancelled");
  if (!line) {
    const isNew = !isCancelled && (isOfKind(row, "added") || row.text(20) === "T" || !absent);
    if (!isNew || !school.grid.hours.has(hour)) return undefined;
    if (subject) return [extra];
    return [
      change("event", {
        name: row.text(17) || "–",
        students,
        teacher: standIn?.id,
        room: room?.id,
      }),
    ];
  }
  const lesson = {
    teacher: absent?.id,
    subject: line.subject?.id,
    students: groups.get(line)?.[0]?.id,
  };
  if (isCancelled || (absent && !standIn)) {
    // The rest of a team still teaches.
    return [
      line.teachers.length > 1
        ? change("absent", { teacher: absent.id })
        : change("cancel", lesson),
    ];
  }
  if (after && after.id !== line.subject?.id) return [change("cancel", lesson), extra];
  const hasMoved = room && row.text(13) !== row.text(12) &&
    !timeIn(line)?.rooms.some(({ id }) => id === room.id);
  const changes = [
    ...hasMoved ? [change("relocate", { ...lesson, room: room.id })] : [],
    ...standIn && standIn.id !== absent?.id
      ? [change("substitute", { ...lesson, by: standIn.id })]
      : [],
  ];
  const text = row.text(17);
  if (changes.length > 0 || !text) return changes;
  return [row.origin.derive("note", { date, hour, ...lesson }, text)];
}

function isHeldOn(date: string, { timing }: Line, { dated }: GpuSchool): boolean {
  const index = dated?.year.days.findIndex((day) => day.date === date) ?? -1;
  const week = dated?.year.weeksIn(dated.cycle)[index];
  return week !== undefined && (timing.weeks?.includes(week) ?? true) &&
    isWithin(date, { from: timing.first, to: timing.last });
}
