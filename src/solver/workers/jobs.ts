/** The messages between the worker pool and its workers. */
import type { School } from "../../school/school.ts";
import type { Snapshot } from "../board/board.ts";
import type { Attempt } from "../construct/construct.ts";
import type { SearchState } from "../control.ts";
import type { ImproveOptions } from "../improve/improve.ts";
import type { Improvement } from "../improve/local-search.ts";
import type { LeastChangeOptions } from "../repair/least-change.ts";

export interface Setup {
  readonly school: School;
  readonly seed: number;
  readonly workerIndex: number;
  /** As in `SolveOptions`. */
  readonly brevity?: number;
  /** The shared memory of the run's `StopSignal`. */
  readonly stopMemory: SharedArrayBuffer;
  /** When the run must end, as `Date.now()` counts. */
  readonly deadline: number;
}

/** For `bestEffort`. */
interface Concessions {
  /** Whether the hard rules of low priority count as weighted ones. */
  readonly givesWay?: boolean;
  /** The search ends early: after this work, or this share of the time left. */
  readonly budget?: { readonly work: number; readonly timeShare: number };
}

interface Pairs {
  /** The memory of a `Mailbox` for each two workers. */
  readonly mailboxes?: readonly SharedArrayBuffer[];
}

export type Job =
  & Concessions
  & (
    | { readonly kind: "construct"; readonly resume?: Snapshot }
    | { readonly kind: "repair"; readonly published: Snapshot }
    | { readonly kind: "improve"; readonly valid: Snapshot } & ImproveOptions & Pairs
    | { readonly kind: "minimiseChange"; readonly valid: Snapshot } & LeastChangeOptions
  );

export type Outcome<Kind extends Job["kind"]> = Kind extends "construct" | "repair" ? Attempt
  : Improvement;

export type Reply = { readonly state: SearchState } | { readonly outcome: Attempt | Improvement };
