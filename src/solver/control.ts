/** How a search reports its progress and learns that it should stop. */
export interface SearchControl {
  /** Called after each slice of work, to report `state`. */
  shouldContinue(work: number, state: SearchState): boolean;
  /** The share of its work that a search must have done by now to end within the time limit. */
  requiredProgress(): number;
}

export interface SearchState {
  readonly unplaced: number;
  readonly cost?: number;
  readonly improved: number;
}

/** A second search that works on the same timetable. */
export interface Partner {
  /** True for one of the two. */
  readonly leads: boolean;
  /** Sends numbers, and waits for those that the other sends in turn. Undefined once it has ended. */
  exchange(message: Float64Array): Float64Array | undefined;
}
