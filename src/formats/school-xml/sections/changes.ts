import { clockOf, daysBetween, minutesOf } from "../../../school/dates.ts";
import type {
  DayChange,
  LessonsOnDates,
  LineDates,
  Participants,
  Reference,
} from "../../../school/day-change.ts";
import { LIMITS } from "../../../school/limits.ts";
import type { XmlElement } from "../../xml/element.ts";
import { readHours, readTime, readUrl } from "../occasions.ts";
import { isRoom, type Reading } from "../reading.ts";

type Kind = "teacher" | "group" | "subject" | "room";

/** The name under which something that has left the file was published, if it was. */
export type FormerNames = (kind: Kind, id: string) => string | undefined;

/** The lines of `<changes>`, then the meetings that have a date. */
export function readChanges(
  root: XmlElement,
  reading: Reading,
  formerName: FormerNames = () => undefined,
): DayChange[] {
  const firstDate = root.child("calendar")?.get("start");
  return [
    ...root.child("changes")?.children ?? [],
    ...root.entries("meetings", "meeting").filter((element) => element.has("date")),
  ].flatMap((element) => {
    const date = reading.date(element, "date");
    if (!date) return [];
    const lastDate = readLastDate(element, date, reading);
    // A new school year forgets those who left, and a line of the old one has no effect.
    const isOver = !!firstDate && daysBetween(lastDate, firstDate) > 0;
    const line = new Line(element, reading, isOver ? (_, id) => id : formerName);
    return line.read({ date, lastDate }) ?? [];
  });
}

function readLastDate(element: XmlElement, date: string, reading: Reading): string {
  const lastDate = reading.date(element, "to") ?? date;
  if (lastDate < date || daysBetween(date, lastDate) > LIMITS.termDays) {
    reading.error(
      element,
      `to="${lastDate}" must lie after date="${date}", in the same term.`,
      "Check the years.",
      "to",
    );
  }
  return lastDate;
}

class Line {
  constructor(
    private readonly element: XmlElement,
    private readonly reading: Reading,
    private readonly formerName: FormerNames,
  ) {}

  read(dates: LineDates): DayChange | undefined {
    const { element, reading } = this;
    const { date } = dates;
    const line = {
      source: element.source,
      note: element.get("note") || undefined,
      isImported: element.isDerived,
    };
    switch (element.name) {
      case "follow":
        reading.days(element);
        return {
          kind: "follow",
          ...line,
          date,
          day: element.number("day") ?? 1,
          week: element.number("week"),
        };
      case "extra": {
        const { teachers, groups, rooms: [room] } = this.#participants();
        const [subject] = this.#named("subject", "subject");
        const hour = reading.hour(element, "hour") ?? 1;
        const length = element.number("lessonLength") ?? 1;
        return subject &&
          { kind: "extra", ...line, date, hour, length, subject, teachers, groups, room };
      }
      case "away": {
        const groups = this.#named("group", "students");
        return { kind: "away", ...line, ...dates, ...this.#hours(), groups };
      }
      case "absent": {
        const { teachers, rooms } = this.#participants();
        if (teachers.length + rooms.length === 0) {
          reading.error(element, "<absent> does not say who.", "Add teacher or room.");
        }
        const hours = readHours(element, reading);
        return { kind: "absent", ...line, ...dates, ...hours, teachers, rooms };
      }
      case "note":
        if (!element.text) {
          reading.error(element, "<note> has no text.", "Write it between <note …> and </note>.");
        }
        return {
          kind: "note",
          ...line,
          ...dates,
          ...readHours(element, reading),
          ...this.#participants(),
          subject: this.#named("subject", "subject")[0],
          note: element.text,
        };
      case "event":
      case "meeting":
        return { ...line, ...this.#event(element.name, dates) };
      default:
        return this.#lessonChange({ ...line, ...dates });
    }
  }

  #event(kind: "event" | "meeting", dates: LineDates) {
    const { element, reading } = this;
    const time = readTime(element, reading);
    const overnight = element.flag("overnight") || undefined;
    const name = element.get("name") ?? "";
    const weekly = ["day", "week", "term", "from", "to", "dates"].find((own) => element.has(own));
    if (!name) reading.error(element, `<${kind}> has an empty name.`, "Fill it in.", "name");
    if (overnight && (!element.has("start") || dates.date === dates.lastDate)) {
      reading.error(
        element,
        "An overnight event needs start, end and a later date in to.",
        "Add them, or remove overnight.",
        "overnight",
      );
    }
    if (kind === "meeting" && weekly) {
      reading.error(
        element,
        `A meeting on one date takes no ${weekly}.`,
        "Remove it, or for a weekly meeting remove date.",
        weekly,
      );
    } else if (kind === "meeting" && !time) {
      reading.error(element, "<meeting> gives no time.", "Give hours, or start and end.");
    }
    const [place, url] = [element.get("place") || undefined, readUrl(element, reading)];
    return { kind, ...dates, ...time, ...this.#participants(), name, overnight, place, url };
  }

  #lessonChange(line: LineDates & Pick<DayChange, "source" | "note">): DayChange | undefined {
    const { element, reading } = this;
    const [room] = this.#named("room", "room");
    const lessons = {
      ...line,
      ...this.#hours(),
      ...this.#duty(),
      teacher: this.#named("teacher", "teacher")[0],
      group: this.#named("group", "students")[0],
      subject: this.#named("subject", "subject")[0],
      meeting: element.get("meeting"),
    };
    if (element.name === "cancel") return { kind: "cancel", ...lessons };
    if (!lessons.teacher && !lessons.group && !lessons.subject && !lessons.meeting) {
      reading.error(
        element,
        `<${element.name}> does not say whose lessons it is about.`,
        "Add teacher, students or subject.",
      );
    }
    if (element.name === "substitute") {
      const by = this.#named("teacher", "by");
      const merge = element.flag("merge") || undefined;
      if (merge && (by.length !== 1 || lessons.duty)) {
        reading.error(
          element,
          "merge joins a class to the lesson of one substitute.",
          "Name one teacher in by, and no duty.",
          "merge",
        );
      }
      return { kind: "substitute", ...lessons, by, merge };
    }
    if (element.name === "relocate") return room && { kind: "relocate", ...lessons, room };
    if (!element.has("toDate") && !element.has("toHour")) {
      reading.error(element, "<move> does not say where to.", "Add toDate, toHour or both.");
    }
    return {
      kind: "move",
      ...lessons,
      room,
      toDate: reading.date(element, "toDate"),
      toHour: reading.hour(element, "toHour"),
    };
  }

  #hours(): Pick<LessonsOnDates, "hourFrom" | "hourTo"> {
    const { from, to } = this.reading.hours(this.element);
    return { hourFrom: from, hourTo: to };
  }

  #duty(): Pick<LessonsOnDates, "duty" | "breakAfter" | "start"> {
    const { element, reading } = this;
    const [after, before] = ["after", "before"].map((edge) => reading.hour(element, edge));
    const start = element.get("start");
    const ways = ["after", "before", "start"].filter((name) => element.has(name));
    if (ways.length > 1) {
      reading.error(element, `This names a duty by both ${ways.join(" and ")}.`, "Keep one.");
    }
    return {
      duty: ways.length > 0 || element.flag("duty") || undefined,
      breakAfter: before === undefined ? after : before - 1,
      start: start && clockOf(minutesOf(start)),
    };
  }

  #participants(): Participants {
    return {
      teachers: this.element.get("teacher") === "*"
        ? this.reading.teachers.all
        : this.#named("teacher", "teacher"),
      groups: this.#named("group", "students"),
      rooms: this.#named("room", "room"),
    };
  }

  /** Whether a line that names a leaver lies in the past is for the lock to tell. */
  #named(kind: Kind, attribute: string): Reference[] {
    const { element, reading } = this;
    const { teachers, groups, subjects, places } = reading;
    const registry = { teacher: teachers, group: groups, subject: subjects, room: places }[kind];
    const ids = [...new Set(element.words(attribute))];
    const found = ids.map((id): Reference | undefined => {
      const name = registry.get(id)?.name ?? this.formerName(kind, id);
      return name === undefined ? undefined : registry.get(id) ?? { id, name };
    });
    const category = kind === "room" && ids.find((id) => {
      const place = places.get(id);
      return place && !isRoom(place);
    });
    if (category) {
      const message = `"${category}" is a category, and one room is needed here.`;
      reading.error(element, message, undefined, attribute);
    }
    if (found.every((own) => own !== undefined)) return found;
    return registry.many(element, attribute);
  }
}
