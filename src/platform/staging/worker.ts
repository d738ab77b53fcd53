import { type Batch, type Outcome, runBatch } from "./batch.ts";

/** There are no outcomes if it failed. An error would lose its class on the way to the other thread. */
export interface Reply {
  readonly bytes: Batch["bytes"];
  readonly outcomes?: readonly Outcome[];
}

const port = self as unknown as MessagePort;

port.onmessage = ({ data: batch }: MessageEvent<Batch>) => {
  let outcomes: Reply["outcomes"];
  try {
    outcomes = runBatch(batch);
  } catch {
    // The main thread runs it again.
  }
  port.postMessage({ bytes: batch.bytes, outcomes } satisfies Reply, [batch.bytes.buffer]);
};
