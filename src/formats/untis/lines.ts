/** What Untis's XML and GPU files have in common. */
import type { Made } from "../builder/entries.ts";
import type { Attributes, XmlElement } from "../xml/element.ts";

export interface Time {
  readonly origin: XmlElement;
  readonly day: number;
  readonly hour: number;
  readonly rooms: readonly Made[];
}

/** When in the year a line is taught. */
export interface Timing {
  /** The weeks of the cycle; by default all. */
  readonly weeks?: readonly number[];
  /** The item's `term`, `from`, `to` or `dates`. */
  readonly attributes: Attributes;
  /** Its first and last date, where it has them. */
  readonly first?: string;
  readonly last?: string;
}

/** One line of an Untis lesson. The lines of one number are a coupling, taught at the same times. */
export interface Line {
  readonly origin: XmlElement;
  readonly number: string;
  readonly subject?: Made;
  readonly teachers: readonly Made[];
  readonly classes: readonly Made[];
  readonly studentGroup?: string;
  /** Whether it is known to be for only some students of its classes. */
  readonly isForSome?: boolean;
  readonly size?: number;
  /** The rooms that it may take. */
  readonly rooms: readonly Made[];
  readonly times: readonly Time[];
  /** How many of its periods have no time. */
  readonly missing: number;
  /** The lengths of the blocks that it asks for. */
  readonly blocks: readonly number[];
  readonly timing: Timing;
}

export function shortName({ id, element }: Made): string {
  return element.get("short") ?? element.get("name") ?? id;
}
