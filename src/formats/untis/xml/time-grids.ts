/** Untis's time grids, as bells by day and by class. */
import { range } from "../../../school/lists.ts";
import { LAST_HOUR, type Span } from "../../../school/week.ts";
import {
  type Bell,
  bellsElement,
  givenBells,
  hoursAround,
  isSameSpan,
  spanOf,
  untimedBells,
} from "../../builder/bells.ts";
import type { EntryList } from "../../builder/entries.ts";
import type { XmlElement } from "../../xml/element.ts";
import { textIn, type UntisFile } from "./file.ts";
import type { StatedLesson, StatedTime } from "./lessons.ts";

interface GridBell extends Bell {
  readonly grid: string;
  readonly weekday: number;
}

function commonest<T>(things: readonly T[], keyOf: (thing: T) => unknown): T | undefined {
  return [...Map.groupBy(things, keyOf).values()].sort((a, b) => b.length - a.length)[0]?.[0];
}

export class TimeGrids {
  /** The weekdays of the school's week, in order. */
  readonly weekdays: number[];
  readonly #bells = new Map<string, GridBell>();
  readonly #main: string;
  readonly #gridOfClass = new Map<string, string>();
  /** The usual times of every hour. */
  readonly #usual = new Map<number, Bell>();
  readonly #given: ReadonlyMap<number, Bell>;
  /** The hours that were added for lessons whose times are not those of their classes' grid. */
  readonly #added = new Map<string, number>();
  readonly #used: number[];

  constructor(private readonly file: UntisFile, lessons: readonly StatedLesson[]) {
    const stated = file.root.entries("timeperiods", "timeperiod");
    for (const origin of stated) {
      const [weekday, hour] = [
        file.whole(origin, "day", 7),
        file.whole(origin, "period", LAST_HOUR),
      ];
      const span = spanOf(textIn(origin, "starttime"), textIn(origin, "endtime"));
      if (!weekday || hour === undefined || !span) continue;
      const [grid, name] = [textIn(origin, "timegrid"), textIn(origin, "label")];
      this.#bells.getOrInsert(`${grid} ${weekday} ${hour}`, {
        origin,
        grid,
        weekday,
        hour,
        name,
        ...span,
      });
    }
    const bells = [...this.#bells.values()];
    const times = lessons.flatMap(({ times }) => times);
    this.#used = [...new Set(times.map(({ period }) => period))];
    this.#given = givenBells(file.additions);

    const known = new Set(bells.map(({ grid }) => grid));
    const gridIn = (element: XmlElement) =>
      known.has(textIn(element, "timegrid")) ? textIn(element, "timegrid") : bells[0]?.grid ?? "";
    for (const own of file.root.entries("classes", "class")) {
      this.#gridOfClass.set(own.get("id")?.trim() ?? "", gridIn(own));
    }
    this.#main = commonest([...this.#gridOfClass.values()], (grid) => grid) ?? gridIn(file.root);
    const inUse = new Set([this.#main, ...this.#gridOfClass.values()]);
    for (const grid of inUse) {
      for (const bell of this.#usualIn(grid)) this.#usual.getOrInsert(bell.hour, bell);
    }
    const days = new Set(
      [...bells.filter(({ grid }) => inUse.has(grid)), ...times].map(({ weekday }) => weekday),
    );
    // A week that has Sunday but lacks an earlier day starts after that gap.
    const first = days.has(7) && days.size < 7 ? range(1, 7).findLast((day) => !days.has(day)) : 0;
    this.weekdays = range(0, 6).map((later) => ((first ?? 0) + later) % 7 + 1)
      .filter((day) => days.has(day) || (bells.length === 0 && day <= 5));
    this.#addHours(lessons);
  }

  /** The hour that has the times of this period, if there is one. */
  hourOf(lesson: StatedLesson, time: StatedTime): number | undefined {
    const span = this.#ownSpan(lesson, time);
    if (span) return this.#added.get(`${span.start} ${span.end}`);
    const hasTimes = this.#usual.has(time.period) || this.#given.has(time.period);
    return hasTimes || this.#usual.size === 0 ? time.period : undefined;
  }

  spanAt(classRef: string | undefined, weekday: number, hour: number): Span | undefined {
    return this.#given.get(hour) ?? this.#statedSpan(classRef, weekday, hour);
  }

  sections(classes: EntryList): XmlElement[] {
    const origin = this.file.root.child("timeperiods") ?? this.file.root;
    if (this.#usual.size === 0) {
      return [untimedBells(origin, hoursAround(this.#used))];
    }
    const usual = [...this.#usual.values()];
    const byDay = (grid: string, base: readonly Bell[], students?: string) =>
      this.weekdays.flatMap((weekday, index) => {
        const own = base.flatMap((bell) => {
          const daily = this.#bells.get(`${grid} ${weekday} ${bell.hour}`);
          return daily && !isSameSpan(daily, bell) ? [daily] : [];
        });
        const scope = { day: index + 1, students };
        return own.length > 0 ? [bellsElement(own[0].origin, own, scope, [...usual, ...base])] : [];
      });
    const others = Map.groupBy(this.#gridOfClass, ([, grid]) => grid);
    others.delete(this.#main);
    return [
      bellsElement(origin, usual),
      ...byDay(this.#main, usual),
      ...[...others].flatMap(([grid, own]) => {
        const students = own.flatMap(([ref]) => classes.get(ref)?.id ?? []).join(" ");
        const base = this.#usualIn(grid);
        const bells = bellsElement(base[0].origin, base, { students }, usual);
        return students ? [bells, ...byDay(grid, base, students)] : [];
      }),
    ];
  }

  #usualIn(grid: string): Bell[] {
    const own = this.#bells.values().filter((bell) => bell.grid === grid);
    return [...Map.groupBy(own, ({ hour }) => hour).values()]
      .flatMap((alike) => commonest(alike, ({ start, end }) => `${start} ${end}`) ?? []);
  }

  /** The times that `sections` gives a class, or with no class a teacher alone. */
  #statedSpan(classRef: string | undefined, weekday: number, hour: number): Span | undefined {
    const grid = this.#gridOfClass.get(classRef ?? "") ?? this.#main;
    return this.#bells.get(`${grid} ${weekday} ${hour}`) ??
      (grid === this.#main ? undefined : this.#usualIn(grid).find((bell) => bell.hour === hour)) ??
      this.#bells.get(`${this.#main} ${weekday} ${hour}`) ?? this.#usual.get(hour);
  }

  /** The times of a period, where they are not those that its classes have in that hour. */
  #ownSpan(
    { origin, classes }: StatedLesson,
    { span, weekday, period }: StatedTime,
  ): Span | undefined {
    const theirs = (classes.length > 0 ? classes : [undefined])
      .map((ref) => this.#statedSpan(ref, weekday, period));
    const own = span ?? this.#bells.get(`${textIn(origin, "timegrid")} ${weekday} ${period}`) ??
      theirs[0];
    return theirs.every((other) => isSameSpan(own, other)) ? undefined : own;
  }

  #addHours(lessons: readonly StatedLesson[]): void {
    const odd = lessons.flatMap((lesson) =>
      lesson.times.flatMap((time) => {
        const span = this.#ownSpan(lesson, time);
        return span ? [{ time, start: span.start, end: span.end }] : [];
      })
    ).sort((a, b) => a.start - b.start || a.end - b.end);
    let hour = Math.max(0, ...this.#usual.keys());
    for (const { time: { origin, period }, start, end } of odd) {
      if (this.#added.has(`${start} ${end}`) || hour >= LAST_HOUR) continue;
      this.#added.set(`${start} ${end}`, ++hour);
      this.#usual.set(hour, { origin, hour, name: `${period}*`, start, end });
    }
  }
}
