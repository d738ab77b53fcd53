import type { Random } from "../random.ts";

/**
 * The Metropolis rule: a move is kept if it adds less than this to the cost, so a worse one with
 * probability exp(-delta / temperature). It is drawn first, so that a move can give up early.
 */
export function limitAt(temperature: number, random: Random): number {
  return 1e-9 - temperature * Math.log(1 - random.fraction());
}
