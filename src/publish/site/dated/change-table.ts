/** The changes as rows of a table, for `changes/` and `board/`. */
import { classesOf } from "../../../school/classes.ts";
import { groupByEach } from "../../../school/lists.ts";
import { periodAt } from "../../../school/week.ts";
import { isMoved } from "../../../year/calendar/agenda.ts";
import { isApology } from "../../../year/day-changes/describe.ts";
import { announcementId } from "../../../year/editions/announcements.ts";
import { publishedOn } from "../../../year/editions/editions.ts";
import {
  type DatedChange,
  type Entry,
  lastHourOf,
  type Series,
  type Sitting,
} from "../../../year/lock/lock.ts";
import type { Difference } from "../../../year/revisions/differences.ts";
import type { Publication } from "../../publication.ts";
import { contrast, endOfMove, labelOf } from "../change-words.ts";
import { aheadThenPast, type ChangeSection } from "../changes.ts";
import { lessonView } from "../lesson-views.ts";
import { runsOf, runText } from "../repeats.ts";
import { differenceLabel, type WeeklyRevision } from "../revisions.ts";
import type { ChangeRow, ChangeTable, Filter } from "../views.ts";

/** Among the `classes` and `teachers` of a row that concerns the whole school. */
const EVERYONE = "*";
const MOST_CLASSES_NAMED = 5;

export class ChangeTables {
  readonly classes: readonly Filter[];
  readonly teachers: readonly Filter[];
  /** Those of single dates, and those that repeat, each in the order of the clock. */
  readonly rows: readonly ChangeRow[];
  readonly #classesOf: ReadonlyMap<string, Entry[]>;

  constructor(private readonly publication: Publication) {
    const { school, lock, days, directory, language } = publication;
    const classes = language.byName(classesOf(school).map(({ id }) => directory.get("group", id)));
    const teachers = language.byName(directory.all("teacher").filter(({ removed }) => !removed));
    const filterOf = ({ id, folder = id, name }: Entry) => ({ value: folder, name });
    this.classes = classes.map(filterOf);
    this.teachers = teachers.map(filterOf);
    this.#classesOf = groupByEach(classes, ({ id }) => [...directory.colliding(id)]);
    const follows = lock.follows.map(({ date, day }) => ({
      ...this.#forAll(language.say("follows", language.day(school.week, day))),
      from: date,
      until: date,
    }));
    const changed = runsOf(lock.dayChanges.filter((change) => !isApology(change)), days)
      .flatMap((run) => this.#rowsOf(run));
    this.rows = this.#inOrder([...follows, ...changed]);
  }

  /** A table for each of the feed's sections, and for each date that only has a moved lesson. */
  of(
    sections: readonly ChangeSection[],
    revisions: readonly WeeklyRevision[],
  ): { tables: ChangeTable[]; repeated: ChangeRow[] } {
    const { lock, language, days } = this.publication;
    const repeated = this.rows.filter(({ day }) => day);
    const single = Map.groupBy(this.rows.filter(({ day }) => !day), ({ from }) => from as string);
    const weekly = new Map(revisions.map(({ id, differences }) => [id, differences]));
    const isOfDate = ({ id, date }: ChangeSection) => id === announcementId("on", date);
    const dates = new Set([...sections.filter(isOfDate).map(({ date }) => date), ...single.keys()]);
    const tables = [
      ...sections.filter((section) => !isOfDate(section)).map(({ id, date, title, changes }) => ({
        id,
        date,
        title,
        isDay: false,
        repeats: 0,
        rows: weekly.get(id)?.map((own) => this.#weeklyRow(own)) ??
          changes.map(({ label }) => this.#forAll(label)),
      })),
      ...[...dates].map((date) => ({
        id: announcementId("on", date),
        date,
        title: language.date(date),
        isDay: true,
        repeats:
          repeated.filter(({ day, from = "", until = "" }) =>
            day === days.dayOn(date) && from <= date && date <= until
          ).length,
        rows: single.get(date) ?? [],
      })),
    ];
    return { tables: aheadThenPast(tables, publishedOn(lock)), repeated };
  }

  /** A lesson that moves to another date has a row on both. */
  #rowsOf(run: readonly DatedChange[]): ChangeRow[] {
    const { publication } = this;
    const { language, days } = publication;
    const [change] = run;
    const { date, before, after, notes } = change;
    const label = labelOf(change, publication);
    if (!label) return [];
    const lesson = (before ?? after) as Sitting;
    const at = (own: Sitting, on: string) => endOfMove(change, own, on, language);
    const moves = after && isMoved(change);
    const row: ChangeRow = {
      ...this.#about(lesson, after),
      label,
      isOff: !after,
      instead: before && after
        ? [...moves ? [at(after, after.date)] : [], ...contrast(after, before, publication)]
        : [],
      notes,
      from: date,
      until: run[run.length - 1].date,
      ...run.length > 1 && { day: days.dayOn(date), when: runText(run, language) },
    };
    if (!moves || after.date === date) return [row];
    const was = [at(lesson, date), ...contrast(lesson, after, publication)];
    const [from, until] = [after.date, after.date];
    return [row, { ...this.#about(after), label, was, notes, from, until }];
  }

  #weeklyRow(difference: Difference): ChangeRow {
    const { before, after } = difference;
    const { publication } = this;
    const { school, language } = publication;
    const lesson = (before ?? after) as Series;
    const at = (own: Series) => `${language.day(school.week, own.day)} ${own.start}–${own.end}`;
    return {
      ...this.#about(lesson, after),
      when: language.day(school.week, lesson.day),
      label: differenceLabel(difference, language.words),
      isOff: !after,
      instead: before && after
        ? [...at(before) === at(after) ? [] : [at(after)], ...contrast(after, before, publication)]
        : [],
    };
  }

  #about(sitting: Sitting, other = sitting) {
    const { publication } = this;
    const { school, directory } = publication;
    const hours = sitting.allDay || sitting.edge ? [] : [sitting.hour, lastHourOf(sitting)];
    const values = (entries: Entry[]) =>
      sitting.everyone
        ? EVERYONE
        : [...new Set(entries.map(({ id, folder = id }) => folder))].join(" ");
    const lesson = lessonView(publication, sitting);
    const classes = [...new Set(sitting.students.flatMap((id) => this.#classesOf.get(id) ?? []))]
      .map(({ name }) => name);
    const isTold = classes.length > MOST_CLASSES_NAMED ||
      classes.every((own) => lesson.groups.some(({ name }) => name.includes(own)));
    return {
      lesson,
      within: isTold ? undefined : publication.language.list(classes),
      hour: [...new Set(hours)].map((hour) => periodAt(school.week, hour)?.name ?? hour).join("–"),
      classes: values(
        [...sitting.students, ...other.students].flatMap((id) => this.#classesOf.get(id) ?? []),
      ),
      teachers: values(
        [...sitting.teachers, ...other.teachers].map((id) => directory.get("teacher", id)),
      ),
    };
  }

  #forAll(label: string): ChangeRow {
    return { label, hour: "", classes: EVERYONE, teachers: EVERYONE };
  }

  #inOrder(rows: readonly ChangeRow[]): ChangeRow[] {
    const { compare } = this.publication.language;
    const byStart = Map.groupBy(rows, ({ lesson }) => lesson?.start ?? "");
    const whose = ({ lesson }: ChangeRow) => lesson?.groups[0]?.name ?? "";
    return [...byStart.keys()].sort().flatMap((start) =>
      (byStart.get(start) ?? []).sort((a, b) => compare(whose(a), whose(b)))
    );
  }
}
