import { COOLING } from "../tuning.ts";
import type { WeightRange } from "./weights.ts";

/** A range of temperatures, and the share of the work that is spread evenly over its logarithm. */
interface Band {
  readonly from: number;
  readonly to: number;
  readonly share: number;
}

/**
 * Lowers the temperature as the work is done. Weights alone do not tell where cooling has to be
 * slow: a heavy rule may be easy to keep, and a move may have to break many light ones. So a short
 * pilot run cools all the way first, and shows where the cost falls to a few times its lowest.
 */
export class Cooling {
  private readonly coldest: number;
  private readonly pilot: { readonly temperature: number; readonly cost: number }[] = [];
  private bands?: readonly Band[];
  /** The share of the work that was done when the bands were set. */
  private began = 0;

  /** `firstCost` is that of a timetable made with no regard for it. Costs count from their lower bound. */
  constructor(private readonly weights: WeightRange, private readonly firstCost: number) {
    this.coldest = weights.light * COOLING.coldest;
  }

  /** Leaves out the pilot run, for a timetable that is good already. */
  beginAt(temperature: number): void {
    this.bands = [{ from: temperature, to: Math.min(temperature / 2, this.coldest), share: 1 }];
  }

  /** For the next slice, given the share of the work that is done and the present cost. */
  temperature(done: number, cost: number, worstFault: () => number): number {
    if (!this.bands) {
      const { pilotShare, pilotFrom } = COOLING;
      const first = pilotFrom * this.weights.heavy;
      const temperature = first * (this.coldest / first) ** (done / pilotShare);
      this.pilot.push({ temperature, cost });
      if (done < pilotShare) return temperature;
      this.bands = this.plan(worstFault());
      this.began = done;
    }
    return temperatureAt((done - this.began) / (1 - this.began), this.bands);
  }

  private plan(worstFault: number): Band[] {
    const { coldest, weights: { heavy } } = this;
    const { above, below, meltingShare, mostAbove, heavyRange, lastShare } = COOLING;
    const melting = this.meltingPoint();
    const isLoose = worstFault > 0 && worstFault <= COOLING.looseShare * heavy;
    const hot = isLoose
      ? Math.max(worstFault / 2, 4 * coldest)
      : Math.max(above * melting, Math.min(heavy, mostAbove * melting));
    const cool = Math.max(coldest, melting / below);
    return [
      { from: above * melting, to: cool, share: meltingShare },
      { from: hot, to: Math.max(coldest, hot / heavyRange), share: 1 - meltingShare - lastShare },
      { from: Math.max(melting, 2 * coldest), to: coldest, share: lastShare },
    ];
  }

  private meltingPoint(): number {
    const { pilot, firstCost, weights } = this;
    const { meltedRatio, meltedShare, meltedFaults } = COOLING;
    const least = pilot.reduce((lowest, { cost }) => Math.min(lowest, cost), Infinity);
    const rise = meltedShare * (firstCost - least);
    const melted = least + meltedFaults * weights.light +
      (least < 0 ? rise : Math.min(rise, (meltedRatio - 1) * least));
    const { temperature } = pilot.findLast(({ cost }) => cost >= melted) ?? pilot[0];
    return Math.max(this.coldest, temperature);
  }
}

/** The temperature above which the bands have this share of their work, found by bisection. */
function temperatureAt(done: number, bands: readonly Band[]): number {
  const shareAbove = (temperature: number) =>
    bands.reduce((sum, { from, to, share }) => {
      const passed = Math.log(from / temperature) / Math.log(from / to);
      return sum + share * Math.max(0, Math.min(1, passed));
    }, 0);
  let hot = Math.max(...bands.map(({ from }) => from));
  let cold = Math.min(...bands.map(({ to }) => to));
  while (hot > 1.001 * cold) {
    const middle = Math.sqrt(hot * cold);
    if (shareAbove(middle) < done) hot = middle;
    else cold = middle;
  }
  return cold;
}
