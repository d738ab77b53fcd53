import type { Named } from "./entities.ts";
import type { Source } from "./source.ts";
import type { Span } from "./week.ts";

/** A teacher, group, room or subject. In a line about the past, it may have left the file. */
export type Reference = Pick<Named, "id" | "name">;

/** Both ends count. */
export interface Hours {
  readonly hourFrom: number;
  readonly hourTo: number;
}

export interface LineDates {
  readonly date: string;
  readonly lastDate: string;
}

/** Which lessons of some dates a change is about. Everything that is given must match. */
export interface LessonsOnDates extends LineDates, Hours {
  readonly teacher?: Reference;
  readonly group?: Reference;
  readonly subject?: Reference;
  /** Set where the line is about duties and not lessons. */
  readonly duty?: true;
  /** The duty's break, by the hour before it, or its start on the clock. */
  readonly breakAfter?: number;
  readonly start?: string;
  /** The name of the weekly meeting that the line is about. */
  readonly meeting?: string;
}

export interface Participants {
  readonly teachers: readonly Reference[];
  readonly groups: readonly Reference[];
  readonly rooms: readonly Reference[];
}

/** With neither hours nor clock times, it lasts all day. */
interface SchoolEvent extends LineDates, Participants, Partial<Hours>, Partial<Span> {
  readonly kind: "event" | "meeting";
  readonly name: string;
  /** It runs without a break from `start` on the first date to `end` on the last. */
  readonly overnight?: true;
  readonly place?: string;
  readonly url?: string;
}

/**
 * What differs from the timetable on single dates. Reasons are not kept, so they cannot leak. The
 * lock knows a line by a digest of its fields, so a new field is undefined unless it is used.
 */
export type DayChange =
  & {
    readonly source: Source;
    /** Public text. */
    readonly note?: string;
    /** It comes from another program's file. */
    readonly isImported?: boolean;
  }
  & (
    | LessonsOnDates & { readonly kind: "cancel" }
    | LessonsOnDates & { readonly kind: "away"; readonly groups: readonly Reference[] }
    | LessonsOnDates & {
      readonly kind: "substitute";
      readonly by: readonly Reference[];
      readonly merge?: true;
    }
    | LessonsOnDates & { readonly kind: "relocate"; readonly room: Reference }
    | LessonsOnDates & {
      readonly kind: "move";
      readonly toDate?: string;
      readonly toHour?: number;
      readonly room?: Reference;
    }
    | {
      readonly kind: "extra";
      readonly date: string;
      readonly hour: number;
      readonly length: number;
      readonly subject: Reference;
      readonly teachers: readonly Reference[];
      readonly groups: readonly Reference[];
      readonly room?: Reference;
    }
    | {
      readonly kind: "follow";
      readonly date: string;
      readonly day: number;
      readonly week?: number;
    }
    | SchoolEvent
    | LineDates & Partial<Hours> & Omit<Participants, "groups"> & { readonly kind: "absent" }
    | LineDates & Partial<Hours> & Participants & {
      readonly kind: "note";
      readonly note: string;
      readonly subject?: Reference;
    }
  );

export type LineOf<Kind extends DayChange["kind"]> = DayChange & { readonly kind: Kind };

export function lastDateOf(change: DayChange): string {
  return "lastDate" in change ? change.lastDate : change.date;
}

/** Whether a date is one of the line's. */
export function covers(change: DayChange, date: string): boolean {
  return change.date <= date && date <= lastDateOf(change);
}

export function isEvent(change: DayChange): change is LineOf<"event" | "meeting"> {
  return change.kind === "event" || change.kind === "meeting";
}
