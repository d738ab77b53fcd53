import type { Problems } from "../../diagnostics/problems.ts";
import { didYouMean } from "../../diagnostics/suggest.ts";
import type { Availability, Dates } from "../../school/date-sets.ts";
import { parseDate } from "../../school/dates.ts";
import { LIMITS } from "../../school/limits.ts";
import type {
  Building,
  Group,
  Item,
  Layout,
  Lesson,
  Named,
  Room,
  RoomCategory,
  Subject,
  Teacher,
} from "../../school/school.ts";
import type { Source } from "../../school/source.ts";
import { daysOf, daysPerWeek, periodAt, type Slot, slotAt, type Week } from "../../school/week.ts";
import type { XmlElement } from "../xml/element.ts";
import type { OpenLesson } from "./fitting.ts";
import { Registry } from "./registry.ts";
import { hasDates, Terms } from "./terms.ts";

export type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

/** What the sections of one file have defined so far, and the readers that they share. */
export class Reading {
  readonly teachers: Registry<Teacher>;
  /** Rooms and their categories share one set of ids. */
  readonly places: Registry<Room | RoomCategory>;
  readonly buildings: Registry<Building>;
  readonly subjects: Registry<Subject>;
  readonly groups: Registry<Writable<Group>>;
  readonly layouts: Registry<Layout>;
  readonly namedItems: Registry<{ id: string; source: Source; item: Item }>;
  readonly terms: Terms;
  readonly rooms: Room[] = [];
  readonly items: Item[] = [];
  readonly unplaced: Lesson[] = [];
  /** Whether the solver is to place the lessons of an `<unplaced>` line. */
  isToPlace: (line: XmlElement) => boolean = () => false;
  /** Those lessons. */
  readonly toPlace: OpenLesson[] = [];
  placedLines = 0;
  /** For lessons that repeat in each week of a cycle: which week's copy it is, and of which lesson. */
  readonly copies = new Map<Lesson, { readonly week: number; readonly number: number }>();

  readonly #roomsIn = new Map<RoomCategory, Room[]>();
  #expanded = 0;

  /** `statedHours` is the `hours` setting, where the file gives it. */
  constructor(readonly problems: Problems, readonly week: Week, readonly statedHours = 0) {
    const otherwise = (id: string) => this.#kindOf(id);
    this.teachers = new Registry("teacher", problems, { otherwise });
    this.places = new Registry("room or room category", problems, {
      elements: ["room", "roomCategory"],
      otherwise,
    });
    this.buildings = new Registry("building", problems, { most: LIMITS.buildings, otherwise });
    this.subjects = new Registry("subject", problems, { otherwise });
    this.groups = new Registry("group", problems, { elements: ["students", "course"], otherwise });
    this.terms = new Terms(problems);
    this.layouts = new Registry("layout", problems);
    this.namedItems = new Registry("item", problems, { most: LIMITS.lessons });
  }

  /** A lesson's place in its item, which its copies in the other weeks share. */
  numberOf(lesson: Lesson): number {
    return this.copies.get(lesson)?.number ?? lesson.number;
  }

  #kindOf(id: string): string | undefined {
    const layout = this.layouts.get(id);
    if (layout) {
      return `That is a layout. Name its groups, or "${layout.parent.id}" for all of them.`;
    }
    const kinds = [this.teachers, this.subjects, this.groups, this.buildings, this.places];
    const kind = kinds.find((registry) => registry.get(id));
    return kind && `That is the id of a ${kind.noun}.`;
  }

  /** Limits the hours, rooms and lessons that ranges and categories expand to, in the whole file. */
  expand(count: number, element: XmlElement): void {
    if ((this.#expanded += count) <= LIMITS.expanded) return;
    this.problems.fatal(
      element.source,
      `The file's ranges and lists stand for more hours, rooms and lessons than the limit of ${LIMITS.expanded}.`,
    );
  }

  /** Reports nothing on an element that has an error already. */
  error(element: XmlElement, message: string, hint?: string, attribute?: string): void {
    if (!element.faulty) this.problems.error(element.sourceOf(attribute), message, hint);
    element.faulty = true;
  }

  /** The rooms that a list of rooms and categories stands for. `none` is left to the caller. */
  roomList(element: XmlElement, attribute = "room"): Room[] {
    const ids = element.words(attribute).filter((id) => id !== "none");
    const placeOf = element.wordSources(attribute);
    const places = ids.flatMap((id) => this.places.find(id, () => placeOf(id)) ?? []);
    element.faulty ||= places.length < ids.length;
    return [...new Set(places.flatMap((place) => this.roomsOf(place, element)))];
  }

  addRoom(room: Room): void {
    this.rooms.push(room);
    for (const category of new Set(room.categories)) {
      this.#roomsIn.getOrInsertComputed(category, () => []).push(room);
    }
  }

  roomsOf(place: Room | RoomCategory, element: XmlElement): readonly Room[] {
    const rooms = isRoom(place) ? [place] : this.#roomsIn.get(place) ?? [];
    this.expand(rooms.length, element);
    return rooms;
  }

  room(element: XmlElement): Room | undefined {
    const place = this.places.one(element, "room");
    if (!place || isRoom(place)) return place;
    this.error(
      element,
      `"${place.id}" is a category, and one room is needed here.`,
      undefined,
      "room",
    );
  }

  /** The days of the cycle that `day` and `week` name; without them, all. */
  days(element: XmlElement): number[] {
    const perWeek = daysPerWeek(this.week);
    const weeks = this.week.days / perWeek;
    const day = element.number("day");
    const week = element.number("week");
    if (day !== undefined && day > perWeek) {
      this.#outOfRange(
        element,
        "day",
        `There is no day ${day}: the week has ${perWeek}.`,
        'Day 1 is the first day. <param name="days"> sets how many there are.',
      );
    } else if (week !== undefined && week > weeks) {
      this.#outOfRange(
        element,
        "week",
        `There is no week ${week}: the cycle has ${weeks}.`,
        '<cycle weeks="2"/> gives A and B weeks.',
      );
    }
    return daysOf(this.week).filter((candidate) =>
      (day === undefined || day === (candidate - 1) % perWeek + 1) &&
      (week === undefined || week === Math.ceil(candidate / perWeek))
    );
  }

  #outOfRange(
    element: XmlElement,
    unit: "day" | "hour" | "week",
    message: string,
    hint: string,
    attribute: string = unit,
  ): void {
    if (this.problems.uncounted.has(unit)) element.faulty = true;
    if (element.faulty) return;
    this.problems.once(message, element.source.line, () => {
      this.error(element, message, hint, attribute);
    });
    element.faulty = true;
  }

  hour(element: XmlElement, attribute: string): number | undefined {
    const hour = element.number(attribute);
    if (hour === undefined || periodAt(this.week, hour)) return hour;
    // A preference or an absence in an hour that the bells leave out is harmless, so it only warns.
    if (["timePref", "unavailable"].includes(element.name) && hour && hour <= this.statedHours) {
      this.problems.once(`no bell ${hour}`, element.source.line, () =>
        this.problems.warn(
          element.sourceOf(attribute),
          `<bells> has no period ${hour}, so this has no effect in that hour.`,
          `Add <period hour="${hour}"> to <bells>, or change the hour.`,
        ));
      return hour;
    }
    const [first, last] = [this.week.periods[0].hour, this.week.periods.at(-1)?.hour ?? 0];
    const isSkipped = hour > first && hour < last;
    this.#outOfRange(
      element,
      "hour",
      `There is no hour ${hour}: ${
        isSkipped ? `<bells> has no period ${hour}` : `the hours go from ${first} to ${last}`
      }.`,
      isSkipped
        ? "Add the period, or change the hour."
        : '<bells> sets the hours; without it, <param name="hours"> does.',
      attribute,
    );
  }

  /** `part`, or `hour`, or `hourFrom` and `hourTo`; without them, the whole day. */
  hours(element: XmlElement): { from: number; to: number } {
    if (element.has("part")) return this.#part(element);
    const forms = "Give either hour, or both hourFrom and hourTo.";
    if (element.has("hour") && (element.has("hourFrom") || element.has("hourTo"))) {
      this.error(element, `<${element.name}> has both an hour and a range of hours.`, forms);
    }
    const { periods } = this.week;
    const hour = this.hour(element, "hour");
    const from = hour ?? this.hour(element, "hourFrom") ?? periods[0].hour;
    const to = hour ?? this.hour(element, "hourTo") ?? periods[periods.length - 1].hour;
    if (from > to && element.has("hourFrom") && element.has("hourTo")) {
      this.error(
        element,
        `hourFrom="${from}" comes after hourTo="${to}".`,
        "Swap them.",
        "hourFrom",
      );
    }
    return { from, to };
  }

  #part(element: XmlElement): { from: number; to: number } {
    const { parts = [], periods } = this.week;
    const id = element.get("part") ?? "";
    const part = parts.find((own) => own.id === id);
    if (!part) {
      const hint = didYouMean(id, parts.map((own) => own.id)) ??
        `Add <dayPart id="${id}" hourFrom="…" hourTo="…"/> to the rules.`;
      this.error(element, `The day has no part "${id}".`, hint, "part");
    } else if (["hour", "hourFrom", "hourTo"].some((name) => element.has(name))) {
      this.error(element, `<${element.name}> has both a part and hours.`, "Give one or the other.");
    }
    return { from: part?.from ?? periods[0].hour, to: part?.to ?? periods[0].hour };
  }

  slots(elements: readonly XmlElement[]): Set<Slot> {
    const slots = new Set<Slot>();
    for (const element of elements) {
      const { from, to } = this.hours(element);
      const days = this.days(element);
      this.expand(days.length * Math.max(1, to - from + 1), element);
      for (const day of days) {
        for (const { hour } of this.week.periods) {
          if (hour >= from && hour <= to) slots.add(slotAt(day, hour));
        }
      }
    }
    return slots;
  }

  /** The hours that these elements close: always, and on their own dates. */
  availability(elements: readonly XmlElement[]): Availability {
    const dated = elements.filter(hasDates).map((element) => ({
      dates: this.dates(element) ?? [],
      slots: this.slots([element]),
    }));
    const unavailable = this.slots(elements.filter((element) => !hasDates(element)));
    return dated.length > 0 ? { unavailable, datedUnavailable: dated } : { unavailable };
  }

  /** When an element holds, unless that is always. */
  dates(element: XmlElement): Dates | undefined {
    const dates = this.terms.datesOf(element);
    this.expand(dates?.length ?? 0, element);
    return dates;
  }

  date(element: XmlElement, attribute: string): string | undefined {
    const text = element.get(attribute);
    const date = text && parseDate(text);
    if (text && !date) {
      this.error(
        element,
        `There is no such date as ${text}.`,
        "Dates are written year-month-day.",
        attribute,
      );
    }
    return date;
  }
}

export function isRoom(place: Room | RoomCategory): place is Room {
  return "parts" in place;
}

export function namedBy(element: XmlElement): Named {
  const id = element.get("id") ?? "";
  return {
    id,
    name: element.get("name") || id,
    shortName: element.get("short") || undefined,
    ref: element.get("ref"),
    source: element.source,
  };
}
