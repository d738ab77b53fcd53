import type { SearchState } from "../control.ts";
import type { Job, Outcome, Reply, Setup } from "./jobs.ts";
import { Mailbox } from "./mailbox.ts";

/** Whatever runs the jobs of one search. */
export interface Pool {
  run<Given extends Job>(
    job: Given,
    onState: (state: SearchState) => void,
  ): Promise<Outcome<Given["kind"]>[]>;
  close(): void;
}

/** Runs each job once, on this thread. For a search that is shorter than the start of a worker. */
export function ownThread(setup: Omit<Setup, "workerIndex">): Pool {
  return {
    async run<Given extends Job>(job: Given, onState: (state: SearchState) => void) {
      const { runJob } = await import("./run-job.ts");
      // Lets a Ctrl-C be noticed between jobs.
      await new Promise((resolve) => setTimeout(resolve));
      return [runJob({ ...setup, workerIndex: 0 }, job, onState) as Outcome<Given["kind"]>];
    },
    close() {},
  };
}

/** The workers of one run, which all get the same jobs and differ in their random numbers. */
export class WorkerPool implements Pool {
  readonly #workers: Worker[];

  constructor(count: number, setup: Omit<Setup, "workerIndex">) {
    this.#workers = Array.from({ length: count }, (_, workerIndex) => {
      const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
      worker.postMessage({ ...setup, workerIndex });
      return worker;
    });
  }

  run<Given extends Job>(
    job: Given,
    onState: (state: SearchState) => void,
  ): Promise<Outcome<Given["kind"]>[]> {
    const mailboxes = job.kind === "improve"
      ? Array.from({ length: this.#workers.length >> 1 }, () => Mailbox.memoryFor(job.valid))
      : undefined;
    return Promise.all(
      this.#workers.map((worker) =>
        new Promise<Outcome<Given["kind"]>>((resolve, reject) => {
          worker.onmessage = ({ data }: MessageEvent<Reply>) => {
            if ("state" in data) onState(data.state);
            else resolve(data.outcome as Outcome<Given["kind"]>);
          };
          worker.onerror = (event) => {
            event.preventDefault();
            reject(
              new Error(`The search failed at ${event.filename}:${event.lineno}: ${event.message}`),
            );
          };
          worker.postMessage({ ...job, mailboxes });
        })
      ),
    );
  }

  close(): void {
    for (const worker of this.#workers) worker.terminate();
  }
}
