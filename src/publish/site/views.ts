/** What templates receive. Schools' own templates rely on it, so fields are only ever added. */
import type { Words } from "../language.ts";
import type { QrCode } from "./qr.ts";

/** `href` is relative to the site's root, and missing where there is no page. */
export interface Link {
  readonly name: string;
  /** The short name, or the name again. */
  readonly short: string;
  readonly href?: string;
  /** On a lesson's group whose name repeats the subject: the rest of it, which may be empty. */
  readonly brief?: string;
}

export interface SiteView {
  readonly name: string;
  readonly language: string;
  readonly direction: "ltr" | "rtl";
  readonly logo?: string;
  readonly stylesheets: readonly string[];
  readonly indexable: boolean;
  readonly navigation: readonly Link[];
  /** How many days of the cycle stand side by side. */
  readonly daysAcross: number;
  /** Missing where none lie ahead. */
  readonly holidays?: HolidaysView;
}

export interface HolidaysView {
  readonly list: readonly {
    readonly name: string;
    readonly when: string;
    readonly lastDate: string;
  }[];
  /** Their feed: from the site's root, and with a base URL as an address to subscribe to. */
  readonly feed: string;
  readonly webcal?: string;
}

/** Every page has these. */
export interface PageView {
  readonly site: SiteView;
  readonly words: Words;
  /** The way from the page to the site's root: "" or "../../". */
  readonly root: string;
  readonly title: string;
  /** A student's own page. */
  readonly isPrivate: boolean;
}

export interface LessonView {
  readonly subject: { readonly name: string; readonly short: string; readonly colour: number };
  /** "08:00" */
  readonly start: string;
  readonly end: string;
  /** Each is empty where it would only repeat whose page or row it is. */
  readonly groups: readonly Link[];
  readonly teachers: readonly Link[];
  readonly rooms: readonly Link[];
  /** An http or https address. */
  readonly link?: { readonly url: string; readonly text: string };
  /** Set on what is not a lesson. Its title, or a note's text, stands in `subject`. */
  readonly kind?: "duty" | "meeting" | "event" | "note";
  readonly place?: string;
  /** The words "All day", where they stand for the times. */
  readonly allDay?: string;
}

export interface GridLesson extends LessonView {
  readonly key: string;
  /** Its name in the page, by which the weeks with dates find it. */
  readonly card: string;
  /** The date of the revision that put it here. */
  readonly changedOn?: string;
  /** On a class's page, the codes of the groups that attend, unless everyone does. */
  readonly choice?: string;
  /** It lies in the break on this side of its slot. */
  readonly edge?: "before" | "after";
  /** Where it has only some of the version's dates: those in words, and as `from..to`. */
  readonly runs?: { readonly text: string; readonly dates: string };
}

/** `first` is a position in the grid's `hours`, from 0. */
interface HourRun {
  readonly first: number;
  readonly length: number;
}

/** The lessons that start and end together. */
export interface Slot extends HourRun {
  /** "3" or "3–4" */
  readonly label: string;
  /** Whether its times differ from those beside the grid's hours, as on a short Friday. */
  readonly hasOwnTimes: boolean;
  readonly lessons: readonly GridLesson[];
}

/** Slots that overlap, and so must share the space of their hours. */
export interface Block extends HourRun {
  readonly slots: readonly Slot[];
}

/** One day of a week, or one class's or room's day on a sheet. */
export interface Track {
  readonly label: Link;
  /** Set in a week. */
  readonly day?: number;
  readonly blocks: readonly Block[];
}

export interface Grid {
  /** A week's hours run down the page, and a day's across it. */
  readonly kind: "week" | "day";
  /** Set where a page has a grid for each day. */
  readonly day?: number;
  readonly title?: string;
  readonly hours: readonly {
    readonly hour: number;
    readonly label: string;
    /** The times of most of its lessons. Empty where a day lacks the hour, or they are unknown. */
    readonly start: string;
    readonly end: string;
  }[];
  readonly tracks: readonly Track[];
}

/** The timetable of one stretch of dates: a grid for each week of the cycle, or for each day. */
export interface Version {
  readonly from?: string;
  readonly until?: string;
  /** Set where a page has several. */
  readonly heading?: string;
  /** Then also all its dates, which can have gaps: "2026-09-01..2026-10-09 2026-11-02..2027-06-30". */
  readonly dates?: string;
  readonly grids: readonly Grid[];
  /** The size of type in which it fits on paper, from 0 for the largest. At 6 a week becomes a list. */
  readonly printStep: number;
}

export interface ChangeView {
  readonly label: string;
  readonly before?: LessonView & { readonly when: string };
  readonly after?: LessonView & { readonly when: string };
  readonly notes?: readonly string[];
  /** Hours that stay as they are, while the rest of their lesson changes. */
  readonly isPlain?: boolean;
}

export interface DayChangeView extends ChangeView {
  readonly key: string;
  /** When the usual lesson does not take place, and when the changed one does for this page. */
  readonly offDate?: string;
  readonly onDate?: string;
  readonly lastDate: string;
  readonly choice?: string;
}

/** What some date has and the regular grids lack. */
export interface Card extends LessonView, Pick<GridLesson, "card" | "choice" | "edge"> {
  /** What is different. */
  readonly label?: string;
  /** It does not take place, or not for this page. */
  readonly isOff?: boolean;
  readonly isForAll?: boolean;
  /** The time, teachers and rooms that it had, or for one that is off, those that it has instead. */
  readonly was?: readonly string[];
  readonly instead?: readonly string[];
  readonly notes?: readonly string[];
  /** The codes of the groups that are away. */
  readonly without?: string;
  /** It shows only to those whose groups hide this other card. */
  readonly unless?: string;
}

export interface DatedView {
  /** JSON for the page's script, safe within a `script` element. */
  readonly data: string;
  readonly cards?: readonly Card[];
}

/** A line of the table of changes. One that is about a whole date has no lesson. */
export interface ChangeRow extends Pick<Card, "isOff" | "was" | "instead" | "notes"> {
  readonly label: string;
  /** As it was planned, unless it is added to its date. */
  readonly lesson?: LessonView;
  /** "3–4", or empty for what lies outside the hours. */
  readonly hour: string;
  /** The classes that it is for, where its groups' names do not tell. */
  readonly within?: string;
  /** Its days or dates in words, where its table's title does not give them. */
  readonly when?: string;
  /** Its first and last date. One that repeats holds on each date between that has `day`. */
  readonly from?: string;
  readonly until?: string;
  readonly day?: number;
  /** The values of the filters that find it, or "*" for all. */
  readonly classes: string;
  readonly teachers: string;
}

export interface ChangeTable {
  readonly id: string;
  readonly title: string;
  readonly date: string;
  /** Whether it is about that date alone, and not a revision or a holiday. */
  readonly isDay: boolean;
  readonly rows: readonly ChangeRow[];
  /** How many changes that repeat fall on its date too. */
  readonly repeats: number;
}

export interface Filter {
  readonly value: string;
  readonly name: string;
}

export interface PickerLayout {
  readonly name: string;
  readonly groups: readonly {
    readonly name: string;
    readonly code: string;
    readonly layouts: readonly PickerLayout[];
  }[];
}

export interface Subscription {
  /** Absolute with a base URL; otherwise relative, and the rest is missing. */
  readonly url: string;
  readonly apple?: string;
  readonly google?: string;
  readonly outlook?: string;
  readonly office?: string;
  readonly qr?: QrCode;
}

export interface TimetableView {
  readonly kind: "group" | "teacher" | "room" | "building" | "student";
  /** An address, a description, a capacity. */
  readonly details: readonly string[];
  readonly related: readonly Link[];
  readonly days: readonly { readonly day: number; readonly name: string; readonly short: string }[];
  readonly versions: readonly Version[];
  /** Whether even a wide screen shows one day at a time. */
  readonly dayByDay: boolean;
  readonly dayChanges: readonly DayChangeView[];
  /** The same for reading: what repeats stands once, and a very long list is cut. */
  readonly changeList: { readonly changes: readonly DayChangeView[]; readonly isCut: boolean };
  readonly dated?: DatedView;
  readonly subscription: Subscription;
  /** `parts` lists, where combinations have no feeds of their own, the codes of each part's groups. */
  readonly picker?: { readonly layouts: readonly PickerLayout[]; readonly parts?: string };
}
