/** What changed: on the changes page, in its Atom feed, and by date on each page that it affects. */
import { later } from "../../school/dates.ts";
import { byText } from "../../school/lists.ts";
import { isApology } from "../../year/day-changes/describe.ts";
import { announcementId, midnightOn } from "../../year/editions/announcements.ts";
import { lastEditedByDate, publishedOn } from "../../year/editions/editions.ts";
import { type Audience, candidateFinder } from "../../year/lock/audience.ts";
import {
  type DatedChange,
  type Entry,
  type Lock,
  roomsOf,
  type Series,
  type Sitting,
} from "../../year/lock/lock.ts";
import type { Publication } from "../publication.ts";
import { asMissed, labelOf } from "./change-words.ts";
import { lessonView } from "./lesson-views.ts";
import { runsOf, runText } from "./repeats.ts";
import { differenceLabel, type WeeklyRevision } from "./revisions.ts";
import type { Row } from "./row.ts";
import type { ChangeView, DayChangeView, LessonView } from "./views.ts";

export interface ChangeSection {
  readonly id: string;
  readonly title: string;
  /** The first date that it is about. */
  readonly date: string;
  /** The date on which it was last edited. */
  readonly updated: string;
  /** The same as a time in UTC, which rises with every edit. */
  readonly updatedAt: string;
  readonly changes: readonly ChangeView[];
}

/** A change that lasts for months shows the same lessons every week, so their views are shared. */
function dayChangeViewer(
  publication: Publication,
  shows: Audience = () => true,
  owner?: Entry,
): (change: DatedChange) => DayChangeView {
  const { language } = publication;
  const lessons = new Map<string, LessonView>();
  const view = (sitting: Sitting, date: string) => {
    const { subject, students, teachers, start, end, kind, url } = sitting;
    const when = language.shortDate(date);
    if (kind || url) return { when, ...lessonView(publication, sitting, owner) };
    const ids = [subject, start, end, students.join(" "), teachers.join(" "), ...roomsOf(sitting)];
    const lesson = lessons.getOrInsertComputed(
      ids.join("\n"),
      () => lessonView(publication, sitting, owner),
    );
    return { when, ...lesson };
  };
  return (change) => {
    const { date, key, before, notes } = change;
    // For those who are away, a lesson that goes on without them is simply off.
    const isMissed = change.after?.without && (!owner || owner.kind === "group") && before &&
      !shows(change.after);
    const after = isMissed ? undefined : change.after;
    const label = isMissed ? language.words.cancelled : labelOf(change, publication);
    return {
      key,
      label: label || language.words.asUsual,
      isPlain: !label,
      notes,
      before: before &&
        view(isMissed && change.after ? asMissed(before, change.after) : before, date),
      after: after && view(after, after.date),
      offDate: before && date,
      onDate: after && shows(after) ? after.date : undefined,
      lastDate: later(date, after?.date ?? date),
    };
  };
}

function followView(
  { language, school }: Publication,
  { date, day }: { date: string; day: number },
): DayChangeView {
  return {
    key: "",
    label: `${language.shortDate(date)}: ${
      language.say("follows", language.day(school.week, day))
    }`,
    lastDate: date,
  };
}

/** Under its date's heading, a change names dates only if it moves to another. */
function undated({ label, before, after, notes, isPlain }: ChangeView): ChangeView {
  const isSameDate = !before || !after || before.when === after.when;
  const shown = (own: ChangeView["before"]) => own && isSameDate ? { ...own, when: "" } : own;
  return { label, before: shown(before), after: shown(after), notes, isPlain };
}

const finders = new WeakMap<
  readonly DatedChange[],
  ReturnType<typeof candidateFinder<DatedChange>>
>();

/** The changes to what an audience holds, in the lock's order. */
export function changesFor({ dayChanges }: Lock, shows: Audience): DatedChange[] {
  const candidates = finders.getOrInsertComputed(
    dayChanges,
    (changes) => candidateFinder(changes, ({ before, after }) => [before, after]),
  );
  return candidates([shows]).filter(({ before, after }) =>
    (before && shows(before)) || (after && shows(after))
  );
}

/** Those that were not yet over at publication. If `isFolded`, one that repeats stands once. */
export function dayChangesFor(
  publication: Publication,
  { shows, owner, choiceOf }: Row,
  isFolded: boolean,
): DayChangeView[] {
  const { lock, days, language } = publication;
  const today = publishedOn(lock);
  const viewOf = dayChangeViewer(publication, shows, owner);
  const ahead = changesFor(lock, shows).filter((change) =>
    later(change.date, change.after?.date ?? "") >= today &&
    !(change.after && isApology(change) && shows(change.after))
  );
  const views = (isFolded ? runsOf(ahead, days) : ahead.map((own) => [own])).map((run) => {
    const [change] = run;
    const sitting = change.before && shows(change.before) ? change.before : change.after as Sitting;
    const view = Object.assign(viewOf(change), { choice: choiceOf?.(sitting) });
    if (run.length === 1) return view;
    const [before, after] = [view.before, view.after].map((own) =>
      own && { ...own, when: runText(run, language) }
    );
    return { ...view, before, after, lastDate: run[run.length - 1].date };
  });
  const follows = lock.follows.filter(({ date }) => date >= today).map((follow) =>
    followView(publication, follow)
  );
  const time = (view: DayChangeView) =>
    `${view.offDate ?? view.onDate ?? view.lastDate} ${(view.before ?? view.after)?.start ?? ""}`;
  const byTime = Map.groupBy([...follows, ...views], time);
  return [...byTime.keys()].sort().flatMap((key) => byTime.get(key) ?? []);
}

/** The last date with a change, unless all were over at publication. With `day`, only on that day. */
export function changesUntil(publication: Publication, day?: number): string | undefined {
  const { lock, days } = publication;
  const today = publishedOn(lock);
  const changed = lock.dayChanges.filter(({ after }) => after?.kind !== "note").flatMap((
    { date, after },
  ) => [date, after?.date ?? date])
    .filter((date) => day === undefined || days.dayOn(date) === day);
  return [...changed, ...lock.follows.map(({ date }) => date)].filter((date) => date >= today)
    .sort().at(-1);
}

/** Revisions, dates with changes and added holidays: those ahead in order, then the past. */
export function changeSections(
  publication: Publication,
  weekly: readonly WeeklyRevision[],
): ChangeSection[] {
  const { lock, language, school } = publication;
  const view = (series?: Series) =>
    series && { ...lessonView(publication, series), when: language.day(school.week, series.day) };
  const today = publishedOn(lock);
  const times = new Map(lock.announcements);
  /** An entry of the term's first build has no recorded time, and neither has one in an old lock. */
  const heading = (id: string, made?: string) => {
    const updatedAt = later(
      times.get(id) ?? midnightOn(made ?? today),
      made ? midnightOn(made) : "",
    );
    return { id, updated: updatedAt.slice(0, 10), updatedAt };
  };
  const revisions = weekly.map(({ id, date, title, made, differences }) => ({
    ...heading(id, made),
    date,
    title,
    changes: differences.map((own) => ({
      label: differenceLabel(own, language.words),
      before: view(own.before),
      after: view(own.after),
    })),
  }));
  const changesByDate = Map.groupBy(
    lock.dayChanges.filter((change) => !isApology(change)),
    ({ date }) => date,
  );
  const edited = lastEditedByDate(lock);
  const dates = new Set([...changesByDate.keys(), ...lock.follows.map(({ date }) => date)]);
  const viewOf = dayChangeViewer(publication);
  const startOf = ({ before, after }: ChangeView) => (before ?? after)?.start ?? "";
  const days = [...dates].map((date) => ({
    ...heading(announcementId("on", date), edited.get(date)),
    date,
    title: language.date(date),
    changes: [
      ...lock.follows.filter((follow) => follow.date === date).map((follow) =>
        followView(publication, follow)
      ),
      ...(changesByDate.get(date) ?? []).map((change) => undated(viewOf(change)))
        .sort(byText(startOf)),
    ],
  }));
  const holidays = lock.holidays.flatMap(({ from, to, name, made }) =>
    made === undefined ? [] : {
      ...heading(announcementId("holiday", from), made),
      date: from,
      title: [...new Set([from, to])].map((date) => language.date(date)).join(" – "),
      changes: [{ label: [language.words.noLessons, name].filter(Boolean).join(": ") }],
    }
  );
  return aheadThenPast([...revisions, ...days, ...holidays], today);
}

/** What lies ahead in order, then the past from the latest back. */
export function aheadThenPast<T extends { date: string }>(list: readonly T[], today: string): T[] {
  const all = list.toSorted(byText(({ date }) => date));
  return [
    ...all.filter(({ date }) => date >= today),
    ...all.filter(({ date }) => date < today).reverse(),
  ];
}
