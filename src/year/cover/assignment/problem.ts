/** An assignment problem: each task takes exactly one of its options. */
import type { Building } from "../../../school/school.ts";
import type { Span } from "../../../school/week.ts";

/** A limit that options share, such as a teacher's day. Quotas nest: a day lies within a week. */
export interface Quota {
  readonly capacity: number;
  /** The first use costs `cost`, and each further one `step` more than the last. */
  readonly cost?: number;
  readonly step?: number;
  /** Each use after the first `free` costs `cost` on top. */
  readonly surcharge?: { readonly free: number; readonly cost: number };
  readonly within?: Quota;
}

export interface Stay extends Span {
  readonly building?: Building;
}

/** The time for which an option needs a teacher, a group, a room or another lesson. */
export interface Claim extends Stay {
  /** Includes the date. */
  readonly holder: string;
  /** Whether the holder has something else in the break before it. */
  readonly isBreakTaken?: boolean;
}

export interface Option {
  /** What it leaves undone. The least total is found first, and `cost` only breaks ties. */
  readonly loss?: number;
  readonly cost: number;
  readonly quota?: Quota;
  readonly claims?: readonly Claim[];
  /** Options of other tasks that must be taken with it. */
  readonly needs?: readonly Option[];
  /** The substitute or room, which should be the same in all hours of a lesson. */
  readonly provider?: string;
}

export interface Task<Own extends Option = Option> {
  /** One of them is always possible, at a loss. */
  readonly options: readonly Own[];
  /** Shared by the hours of one lesson, which stand in order. */
  readonly lesson: object;
}

/** Whether someone can be at both: they do not overlap, and leave time to travel. */
export function areCompatible(a: Stay, b: Stay): boolean {
  const [first, second] = a.start < b.start ? [a, b] : [b, a];
  const travel = (second.building && first.building?.travel.get(second.building)) ?? 0;
  return second.start - first.end >= travel;
}
