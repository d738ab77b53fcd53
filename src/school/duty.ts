/** What teachers do each week besides teaching: supervision and meetings. */
import type { Dates } from "./date-sets.ts";
import type { Hours } from "./day-change.ts";
import type { Room, Teacher } from "./entities.ts";
import type { Source } from "./source.ts";
import type { Span } from "./week.ts";

/** The break on one side of an hour, or those of its minutes that are next to the hour. */
export interface Break {
  readonly edge: "before" | "after";
  readonly hour: number;
  readonly minutes?: number;
}

export type TimeOfDay = Hours | Span | Break;

export interface Duty {
  readonly kind: "duty" | "meeting";
  readonly name?: string;
  readonly teachers: readonly Teacher[];
  /** Days of the cycle. */
  readonly days: readonly number[];
  readonly time: TimeOfDay;
  readonly room?: Room;
  readonly place?: string;
  readonly url?: string;
  readonly dates?: Dates;
  readonly source: Source;
}
