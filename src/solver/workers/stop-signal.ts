import { WORK_SLICE } from "../tuning.ts";

const STOPPED = 0;
/** By what the workers race for, the cell that holds the winner's slice of work. */
const RACES = { valid: 1, optimal: 2 } as const;

/**
 * Tells the workers when to stop, through shared memory. The valid or optimal timetable that took
 * the least work is used, however the machine schedules the workers. So a worker that has none yet
 * goes on until it has done more work than one that succeeded.
 */
export class StopSignal {
  readonly #cells: Int32Array;
  readonly #race: number;

  constructor(readonly memory = new SharedArrayBuffer(12), race: keyof typeof RACES = "valid") {
    this.#cells = new Int32Array(memory);
    this.#race = RACES[race];
  }

  stop(): void {
    Atomics.store(this.#cells, STOPPED, 1);
  }

  get stopped(): boolean {
    return Atomics.load(this.#cells, STOPPED) === 1;
  }

  reportSuccess(work: number): void {
    const slice = Math.floor(work / WORK_SLICE) + 1;
    for (let seen = 0; seen === 0 || seen > slice;) {
      const found = Atomics.compareExchange(this.#cells, this.#race, seen, slice);
      if (found === seen) return;
      seen = found;
    }
  }

  isBeaten(work: number): boolean {
    const winning = Atomics.load(this.#cells, this.#race);
    return winning !== 0 && work >= winning * WORK_SLICE;
  }
}
