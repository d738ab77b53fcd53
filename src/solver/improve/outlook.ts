/** Which search did best, and whether more effort would lower the cost. */
import type { Outlook } from "../options.ts";
import { OUTLOOK } from "../tuning.ts";
import type { Improvement } from "./local-search.ts";

/** An optimal one stops the others, so among those the one that took the least work comes first. */
export function bestFirst(searches: readonly Improvement[]): Improvement[] {
  const workOf = ({ ending }: Improvement) => ending?.optimalAfter ?? Infinity;
  return searches.toSorted((a, b) => workOf(a) - workOf(b) || a.total - b.total);
}

/** Whether the result would have been another with more time. */
export function wasInterrupted(searches: readonly Improvement[]): boolean {
  const [best] = bestFirst(searches);
  return isOptimal(best) ? best.interrupted : searches.some(({ interrupted }) => interrupted);
}

/** Undefined unless the searches were free to lower the soft cost, and ran to their end. */
export function outlookOf(searches: readonly Improvement[], effort: number): Outlook | undefined {
  const [best, ...others] = bestFirst(searches);
  if (!best.ending || wasInterrupted(searches)) return undefined;
  const { lateGain, lowerBound } = best.ending;
  if (isOptimal(best)) return { verdict: "optimal", effort, spread: 0, lateGain };
  const spread = (others.at(-1) ?? best).total - best.total;
  const avoidable = lowerBound > -Infinity ? best.total - lowerBound : Math.abs(best.total);
  const isNoticeable = (cost: number, share: number) =>
    cost > Math.max(share * avoidable, OUTLOOK.settledCost);
  const isUnsettled = isNoticeable(spread, OUTLOOK.settledSpread) ||
    isNoticeable(lateGain, OUTLOOK.settledGain);
  return { verdict: isUnsettled ? "unsettled" : "settled", effort, spread, lateGain };
}

function isOptimal({ ending }: Improvement): boolean {
  return ending !== undefined && ending.optimalAfter < Infinity;
}
