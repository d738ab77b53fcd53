/** The pages of groups, teachers, rooms, buildings and students. */
import { anyOfGroups, type Audience, audienceOf, type Span } from "../../year/lock/audience.ts";
import {
  type ChoiceTree,
  type Entry,
  entryKey,
  type Lock,
  type Series,
  type Sitting,
} from "../../year/lock/lock.ts";
import type { Stretch } from "../../year/revisions/stretches.ts";
import { attendance, codeOf, groupsIn } from "../../year/students/choices.ts";
import type { Offer } from "../../year/students/offers.ts";
import { folderOf, type PageKind, type Publication } from "../publication.ts";
import { dayChangesFor } from "./changes.ts";
import { datedView } from "./dated/cards.ts";
import { withDuties } from "./duties.ts";
import { isCrowded, type Marks, trackOf } from "./grid.ts";
import { type HourLabels, hourLabelsFor } from "./hour-labels.ts";
import { linkTo } from "./lesson-views.ts";
import { printStep } from "./print.ts";
import type { Row } from "./row.ts";
import { SchoolFrame } from "./school-frame.ts";
import { subscriptionAt } from "./subscription.ts";
import { lessonsFor, stretchesFor, stretchesOf } from "./versions.ts";
import type { DatedView, Grid, PickerLayout, TimetableView, Version } from "./views.ts";

/** A page with more changes ahead leaves the rest to `changes/`. */
const MOST_LISTED = 100;

export class TimetableViews {
  /** A school's own grid that does not name its cards is shown as it is, and not by date. */
  readonly #hasCards: boolean;
  readonly #stretches: Stretch[];
  readonly #revisions: ReadonlySet<string | undefined>;
  readonly days: TimetableView["days"];

  /** `frame` spares the views of a student's own lock from working it out again. */
  constructor(
    private readonly publication: Publication,
    private readonly frame = new SchoolFrame(publication),
  ) {
    this.#stretches = stretchesOf(publication);
    this.#revisions = new Set(publication.lock.revisions.map(({ from }) => from));
    this.days = frame.days;
    this.#hasCards = publication.templates.mention("data-card", "grid");
  }

  of(entry: Entry, shows = audienceOf(entry, this.publication.directory)): TimetableView {
    const { publication } = this;
    const { directory, language, offers } = publication;
    const offer = entry.kind === "group" ? offers.get(entry.id) : undefined;
    const choiceOf = offer && this.#choices(entry, offer);
    const row = { shows, owner: entry, choiceOf };
    const rooms = entry.kind === "building" && language.byName(
      directory.all("room").filter(({ within, removed }) => within === entry.id && !removed),
    );
    const versions = rooms
      ? this.byDay(rooms, shows)
      : withDuties(this.#byWeek(shows, entry, choiceOf), publication, shows, entry);
    return {
      kind: entry.kind as PageKind,
      ...this.#about(entry),
      days: this.days,
      versions,
      dayByDay: entry.kind === "building" || (!offer && versions.some(isCrowded)),
      ...this.#changes(row),
      dated: this.dated(rooms ? this.rowsOf(rooms) : [row], versions),
      subscription: subscriptionAt(folderOf(entry), entry.name, publication),
      picker: offer && {
        layouts: this.#layouts(offer.tree),
        parts: offer.parts?.map((groups) => groups.map((id) => codeOf([id])).join(" ")).join(","),
      },
    };
  }

  /** `shows` holds the lessons that lie ahead, and `spans` those of each date of the term. */
  ofStudent(ownLock: Lock, shows: Audience, spans: readonly Span[], folder: string): TimetableView {
    const own = new TimetableViews({ ...this.publication, lock: ownLock }, this.frame);
    return own.#ofStudent(shows, spans, folder);
  }

  #ofStudent(shows: Audience, spans: readonly Span[], folder: string): TimetableView {
    const { publication } = this;
    const versions = this.#byWeek(shows);
    const row: Row = {
      shows: (sitting) => spans.some((span) => span.shows(sitting)),
      showsOn: (date) => (spans.findLast(({ from = date }) => from <= date) ?? spans[0]).shows,
    };
    return {
      kind: "student",
      details: [publication.language.words.privateNote],
      related: [],
      days: this.days,
      versions,
      dayByDay: false,
      ...this.#changes({ shows }),
      dated: this.dated([row], versions),
      subscription: subscriptionAt(folder, publication.language.words.myTimetable, publication),
    };
  }

  rowsOf(owners: readonly Entry[]): Row[] {
    return owners.map((owner) => ({ owner, shows: audienceOf(owner, this.publication.directory) }));
  }

  dated(rows: readonly Row[], versions: readonly Version[], day?: number): DatedView | undefined {
    return this.#hasCards ? datedView(this.publication, rows, versions, day) : undefined;
  }

  /** The codes of the offered groups that attend a lesson, unless the whole class does. */
  #choices({ id }: Entry, { tree }: Offer): (sitting: Sitting) => string | undefined {
    const { directory } = this.publication;
    const attending = attendance(id, groupsIn(tree), directory);
    const everyone = anyOfGroups(directory.attended([id]));
    // "-" is no group's code, so the picker hides a lesson that no choice leads to.
    return (sitting) =>
      everyone(sitting)
        ? undefined
        : attending(sitting).map((own) => codeOf([own])).join(" ") || "-";
  }

  /** The full list can be very long, so it is made only for a template that reads it. */
  #changes(row: Row): Pick<TimetableView, "dayChanges" | "changeList"> {
    const { publication } = this;
    const isRead = !this.#hasCards || publication.templates.mention("dayChanges");
    const dayChanges = isRead ? dayChangesFor(publication, row, false) : [];
    if (!this.#hasCards) return { dayChanges, changeList: { changes: dayChanges, isCut: false } };
    const folded = dayChangesFor(publication, row, true);
    const changes = folded.slice(0, MOST_LISTED);
    return { dayChanges, changeList: { changes, isCut: changes.length < folded.length } };
  }

  /** A grid for each day, with a track for each of these. */
  byDay(owners: readonly Entry[], shows: Audience = () => true, days = this.days): Version[] {
    const audiences = owners.map((owner) => audienceOf(owner, this.publication.directory));
    const onDays = (series: Series) => shows(series) && days.some(({ day }) => day === series.day);
    return this.#versions(onDays, (lessons, marks, labels) =>
      days.map(({ day, name }) => {
        const own = lessons.filter((series) => series.day === day);
        const hours = labels.of(own, [day]);
        const tracks = owners.map((owner, index) =>
          trackOf(
            this.publication,
            { label: linkTo(owner), owner, hours, lessons: lessonsFor(own, audiences[index]) },
            marks,
          )
        );
        return { kind: "day", day, title: name, hours, tracks };
      }));
  }

  #byWeek(
    shows: Audience,
    owner?: Entry,
    choiceOf?: (sitting: Sitting) => string | undefined,
  ): Version[] {
    const students = owner?.kind === "group" ? [owner.id] : [];
    return this.#versions(shows, (lessons, marks, labels) =>
      this.frame.weeks.map((days): Grid => {
        const byDay = days.map(({ day }) => lessons.filter((own) => own.day === day));
        const inWeek = ([] as Series[]).concat(...byDay);
        const hours = labels.of(inWeek, days.map(({ day }) => day), students);
        const tracks = days.map(({ day, label }, index) =>
          trackOf(this.publication, { label, day, owner, hours, lessons: byDay[index] }, marks)
        );
        return { kind: "week", hours, tracks };
      }), choiceOf);
  }

  #versions(
    shows: Audience<Series>,
    gridsOf: (lessons: readonly Series[], marks: Marks, labels: HourLabels) => Grid[],
    choiceOf?: Row["choiceOf"],
  ): Version[] {
    return stretchesFor(this.#stretches, shows, this.publication).map(
      ({ lessons, partial, ranges, ...dates }) => {
        const labels = hourLabelsFor(this.publication, this.#stretches, ranges);
        const marks: Marks = (series) => {
          const changedOn = series.from && this.#revisions.has(series.from)
            ? series.from
            : undefined;
          const runs = partial.size > 0 ? partial.get(series) : undefined;
          const choice = choiceOf?.(series);
          return changedOn || runs || choice ? { changedOn, runs, choice } : undefined;
        };
        const grids = gridsOf(lessons, marks, labels);
        return { ...dates, grids, printStep: printStep(grids) };
      },
    );
  }

  #about(entry: Entry): Pick<TimetableView, "details" | "related"> {
    const { school, directory } = this.publication;
    const { kind, within, address } = entry;
    const isBelowTop = within !== undefined && (kind === "room" || within !== school.topGroup.id);
    return {
      details: address === undefined ? this.frame.details.get(entryKey(entry)) ?? [] : [address],
      related: isBelowTop
        ? [linkTo(directory.get(kind === "room" ? "building" : "group", within))]
        : [],
    };
  }

  #layouts(tree: ChoiceTree): PickerLayout[] {
    const { directory, language } = this.publication;
    return language.byName(tree.map((groups) => {
      const first = directory.get("group", groups[0][0]);
      return {
        name: this.frame.layoutNames.get(first.layout) ??
          (first.members ? first.name : language.words.group),
        groups: language.byName(groups.map(([id, below]) => ({
          name: directory.get("group", id).name,
          code: codeOf([id]),
          layouts: this.#layouts(below),
        }))),
      };
    }));
  }
}
