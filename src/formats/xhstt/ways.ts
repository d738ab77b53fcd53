/** The ways to split an event that the solver gets to choose among. */
import { outside } from "../../rules/plain/view.ts";
import { range, sum } from "../../school/lists.ts";
import { charged } from "../../school/rule.ts";
import { countOf, type SplitLimits, waysToSplit } from "../../school/splits.ts";
import { LAST_HOUR } from "../../school/week.ts";
import type { Instance } from "./archive.ts";
import type { Constraint } from "./constraints.ts";
import type { Event } from "./instance.ts";

const MOST_WAYS = 48;
const MOST_LISTED = 20_000;

export type SplitConstraint = Constraint<"SplitEvents" | "DistributeSplitEvents">;

export function splitDeviation(constraint: SplitConstraint, way: readonly number[]): number {
  if (constraint.kind === "DistributeSplitEvents") {
    return outside(countOf(constraint.duration, way), constraint.amount);
  }
  return way.filter((length) => outside(length, constraint.durations) > 0).length +
    outside(way.length, constraint.amount);
}

/** The times at which required constraints let a piece of this length start. */
export function startsFor(event: Event, length: number, instance: Instance): number[] {
  if (event.time !== undefined) return [event.time];
  const required = instance.on(event, "PreferTimes").filter(({ isRequired, duration = length }) =>
    isRequired && duration === length
  );
  return range(0, instance.times.length - length).filter((time) =>
    required.every(({ times }) => times.has(time))
  );
}

/**
 * The best first. They keep the required constraints if any way does. `fits` says whether the week
 * has room for a piece of some length at a time. A preassigned event has one piece.
 */
export function waysFor(
  event: Event,
  instance: Instance,
  fits: (time: number, length: number) => boolean,
): number[][] {
  const { duration: hours } = event;
  if (event.time !== undefined) return fits(event.time, hours) ? [[hours]] : [];
  const constraints = instance.on(event, "SplitEvents", "DistributeSplitEvents");
  const limits = instance.on(event, "SplitEvents").filter(({ isRequired }) => isRequired);
  const costOf = (way: readonly number[], required: boolean) =>
    sum(
      constraints.filter(({ isRequired }) => isRequired === required).map((own) =>
        own.weight * charged(own.curve, splitDeviation(own, way))
      ),
    );
  const mostPieces = mostStarts(event, instance);
  const longest = Math.min(hours, LAST_HOUR, longestUseful(event, instance, mostPieces));
  const usable = new Set(
    range(1, longest).filter((length) =>
      startsFor(event, length, instance).some((time) => fits(time, length))
    ),
  );
  const listed = (own: SplitLimits) =>
    waysToSplit(own).take(MOST_LISTED).filter((way) => way.every((length) => usable.has(length)))
      .toArray();
  const within = listed({
    hours,
    shortest: Math.max(1, ...limits.map(({ durations }) => durations.least)),
    longest: Math.min(
      Math.max(1, ...usable),
      ...limits.map(({ durations }) => Math.max(1, durations.most)),
    ),
    mostLessons: Math.min(hours, ...limits.map(({ amount }) => amount.most)),
  });
  const ways = within.length > 0 ? within : listed({ hours, shortest: 1, longest });
  const ranked = ways.map((way) => ({
    way,
    hard: costOf(way, true),
    soft: costOf(way, false),
    crowding: Math.max(0, way.length - mostPieces),
  }))
    .sort((a, b) =>
      a.hard - b.hard || a.soft - b.soft || a.crowding - b.crowding || b.way.length - a.way.length
    );
  const best = ranked.filter(({ hard }) => hard === ranked[0].hard).slice(0, MOST_WAYS).map((
    { way },
  ) => way);
  // An event that can start nowhere is left without a time, in any pieces.
  return best.length > 0 ? best : [new Array<number>(hours).fill(1)];
}

/** The most pieces that can start without breaking a limit on their spread. */
function mostStarts(event: Event, instance: Instance): number {
  return Math.min(
    ...instance.on(event, "SpreadEvents").map(({ limits }) =>
      instance.times.every(({ index }) => limits.some(({ times }) => times.has(index)))
        ? sum(limits.map(({ most }) => most))
        : Infinity
    ),
  );
}

/**
 * Several short pieces can do all that a long one can, unless a constraint counts pieces or their
 * starts. So pieces get only as long as some constraint gives a reason for.
 */
function longestUseful(event: Event, instance: Instance, mostPieces: number): number {
  const hoursFor = (pieces: number) => Math.ceil(event.duration / Math.max(1, pieces));
  const reasons = instance.on(event).map((constraint) => {
    switch (constraint.kind) {
      case "SplitEvents": {
        const { durations, amount } = constraint;
        const needed = Math.max(durations.least, hoursFor(amount.most));
        // Hours that do not divide evenly go into a longer piece.
        return needed > 1 ? Math.max(needed, Math.min(durations.most, 2 * needed - 1)) : 1;
      }
      case "DistributeSplitEvents":
        return constraint.duration + 1;
      case "PreferTimes":
        return Math.max(
          2,
          constraint.duration ?? 0,
          hoursFor(constraint.duration ? Infinity : constraint.times.size),
        );
      case "SpreadEvents":
        return constraint.limits.some(({ most }) => most < event.duration)
          ? Math.max(2, hoursFor(mostPieces))
          : 1;
      default:
        return 1;
    }
  });
  return Math.max(1, ...reasons);
}
