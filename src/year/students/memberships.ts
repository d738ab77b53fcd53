/** Which groups each student is in on each date. The lock keeps them under a keyed hash. */
import { addDays } from "../../school/dates.ts";
import { byText } from "../../school/lists.ts";
import { anyOfGroups, type Span } from "../lock/audience.ts";
import type { Enrolment } from "../lock/lock.ts";

export type Memberships = Pick<Enrolment, "groups" | "from">;

export interface GroupSpan extends Span {
  readonly groups: ReadonlySet<string>;
}

export function changesOf({ from = {} }: Memberships): [date: string, groups: string][] {
  return Object.entries(from).sort(byText(([date]) => date));
}

export function latestGroups(memberships: Memberships): string {
  return changesOf(memberships).at(-1)?.[1] ?? memberships.groups;
}

/** Leaves the dates before `date` as they were. */
export function withGroupsFrom(earlier: Memberships, date: string, groups: string): Memberships {
  const past = changesOf(earlier).filter(([from]) => from < date);
  const changes = (past.at(-1)?.[1] ?? earlier.groups) === groups
    ? past
    : [...past, [date, groups]];
  return {
    groups: earlier.groups,
    from: changes.length > 0 ? Object.fromEntries(changes) : undefined,
  };
}

/** A student's groups by date. The spans are in order and cover the whole term. */
export function spansOf(memberships: Memberships): GroupSpan[] {
  const changes = changesOf(memberships);
  return [[undefined, memberships.groups] as const, ...changes].map(([from, ids], index) => {
    const groups = new Set(ids.split(" ").filter(Boolean));
    const until = changes[index] && addDays(changes[index][0], -1);
    return { from, until, groups, shows: anyOfGroups(groups) };
  });
}
