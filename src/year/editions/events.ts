/** The calendar events of a term. Each is the same in every feed that holds it. */
import { addDays, weekdayOf } from "../../school/dates.ts";
import type { School } from "../../school/school.ts";
import { isMoved, weeklySeries } from "../calendar/agenda.ts";
import { type Recurrence, recurrenceFinder } from "../calendar/recurrences.ts";
import type { SchoolDays } from "../calendar/school-days.ts";
import { changeLabels, isApology, type LabelLanguage, labelText } from "../day-changes/describe.ts";
import { MOST_NAMED } from "../lock/describe.ts";
import type { Directory } from "../lock/directory.ts";
import { type DatedChange, type Lock, roomsOf, type Sitting } from "../lock/lock.ts";

const MOST_GROUPS_IN_TITLE = 3;

interface EventContent {
  readonly summary: string;
  readonly location: string;
  readonly description: string;
  readonly date: string;
  readonly start: string;
  readonly end: string;
  readonly timezone?: string;
  readonly repeat?: Omit<Recurrence, "first" | "oddWeekday">;
  /** A notice of something that does not take place, which leaves the time free. */
  readonly transparent: boolean;
  readonly url?: string;
  /** Set where it ends on a later date than it starts. */
  readonly lastDate?: string;
  readonly allDay?: true;
}

export interface FeedEvent {
  /** Unique within the term; the UID is made from it. */
  readonly name: string;
  /** It belongs in the feeds that hold `lesson`, except those that hold `replacement`. */
  readonly lesson: Sitting;
  readonly replacement?: Sitting;
  readonly content: EventContent;
}

/** The words in events' titles. They are part of an event, so another language is a new edition. */
export interface EventLanguage extends LabelLanguage {
  readonly words: LabelLanguage["words"] & { readonly duty: string };
}

export function eventsOf(
  school: School,
  lock: Lock,
  days: SchoolDays,
  directory: Directory,
  language: EventLanguage,
): FeedEvent[] {
  function content(
    lesson: Sitting,
    date: string,
    label?: string,
    transparent = false,
    notes: readonly string[] = [],
  ): EventContent {
    const { subject, students, teachers, room, start, end, kind, title, place, url } = lesson;
    const building = room === null ? undefined : directory.get("room", room).within;
    const { name, address } = building === undefined
      ? { name: "", address: "" }
      : directory.get("building", building);
    const groups = directory.names("group", students.slice(0, MOST_GROUPS_IN_TITLE)) +
      (students.length > MOST_GROUPS_IN_TITLE ? ", …" : "");
    return {
      summary: (label ? `${label}: ` : "") +
        [
          kind ? title ?? language.words.duty : directory.get("subject", subject).name,
          kind === "duty" ? place : groups,
        ].filter(Boolean).join(" · "),
      location: [place, directory.names("room", roomsOf(lesson)), name, address].filter(Boolean)
        .join(
          ", ",
        ),
      description: [
        kind === "meeting" && teachers.length > MOST_NAMED
          ? ""
          : directory.names("teacher", teachers),
        directory.names("group", students),
        ...notes,
        // Some calendar programs show no URL property.
        url,
      ]
        .filter(Boolean).join("\n"),
      date,
      start,
      end,
      timezone: school.calendar?.timezone,
      transparent: transparent || kind === "note",
      url,
      allDay: lesson.allDay,
    };
  }

  const recurrencesOf = recurrenceFinder(lock, days);
  const published = new Set(lock.events.map(([name]) => name));
  const weekly = weeklySeries(lock).flatMap((series, index, all) => {
    // The lesson's latest place keeps its UID; its earlier ones are split off under their own.
    const isLatest = all[index + 1]?.key !== series.key;
    const stem = isLatest ? series.key : `${series.key}-to${series.until?.replaceAll("-", "")}`;
    return recurrencesOf(series).map(({ first, oddWeekday, ...repeat }): FeedEvent => {
      const withWeekday = `${stem}-d${weekdayOf(first)}`;
      // When a rotation becomes a cycle of weeks, an event that stays on its weekday keeps its UID.
      const wasRotating = published.has(withWeekday) && !published.has(stem);
      return {
        name: oddWeekday || wasRotating ? withWeekday : stem,
        lesson: series,
        content: { ...content(series, first), repeat },
      };
    });
  });
  const dated = withLastDays(lock.dayChanges).flatMap(([change, last]): FeedEvent[] => {
    const { date, key, part, before, after, merged, notes } = change;
    // The title of an event or a note speaks for itself.
    const labels = isApology(change)
      ? []
      : changeLabels(change).filter((own) => before || own !== after?.kind);
    const label = labelText(change, directory, language, labels);
    const name = `${key}-on${date.replaceAll("-", "")}${part ? `-p${part}` : ""}`;
    const moved = isMoved(change);
    const isHandedOver = after ? !moved && `${labels}` !== "without" && !isApology(change) : merged;
    const notice = isHandedOver ? language.say("handedOver", label) : language.words.cancelled;
    // The lesson goes on for the others, so its notice names only the groups that miss it.
    const missing = !moved && !isHandedOver ? after?.without : undefined;
    return [
      ...before
        ? [{
          name: `${name}-off`,
          lesson: before,
          replacement: moved ? undefined : after,
          content: content(
            { ...before, students: missing ?? before.students },
            date,
            notice,
            true,
            notes,
          ),
        }]
        : [],
      ...after
        ? [{
          name,
          lesson: after,
          content: {
            ...content(after, after.date, label, false, notes),
            ...last && { lastDate: last.date, end: last.end, allDay: after.allDay && last.allDay },
          },
        }]
        : [],
    ];
  });
  return [...weekly, ...dated];
}

type Dated = DatedChange["after"];

/** An event that goes on over several dates is one in a calendar: its first record, and its last day. */
function withLastDays(changes: readonly DatedChange[]): [DatedChange, Dated][] {
  const joined: [DatedChange, Dated][] = [];
  /** The events that go on, by the date on which they do and by what they say. */
  const running = new Map<string, [DatedChange, Dated]>();
  for (const change of changes) {
    const { date, after, lines, continues } = change;
    const said = after?.kind && JSON.stringify([lines[0], after.teachers, roomsOf(after)]);
    const entry = running.get(`${date} ${said}`) ?? [change, undefined];
    if (running.delete(`${date} ${said}`)) entry[1] = after;
    else joined.push(entry);
    if (continues) running.set(`${addDays(date, 1)} ${said}`, entry);
  }
  return joined;
}
