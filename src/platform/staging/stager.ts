import { type Batch, type Job, type Outcome, runBatch } from "./batch.ts";
import type { Reply } from "./worker.ts";

const BATCH_BYTES = 2 ** 19;
const MOST_UNDER_WAY = 6;

/** Undefined once the worker has failed. */
type Answer = Reply | undefined;
type Listener = (outcome: Outcome, bytes: number) => void;

/** Gathers files into batches, which a second thread can stage while the next are made. */
export class Stager {
  readonly #worker?: Worker;
  readonly #encoder = new TextEncoder();
  /** Oldest first, as the worker answers. */
  readonly #underWay: { jobs: readonly Job[]; listeners: Listener[]; reply: Promise<Answer> }[] =
    [];
  readonly #unanswered: PromiseWithResolvers<Answer>[] = [];
  readonly #spare: Batch["bytes"][] = [];
  #bytes: Batch["bytes"] = new Uint8Array(0);
  #failure?: Error;
  #jobs: Job[] = [];
  #listeners: Listener[] = [];

  /** A thread takes some 50 ms to start, so it pays only for many files. */
  constructor(usesThread = false) {
    if (!usesThread) return;
    this.#worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    this.#worker.onmessage = ({ data }) => this.#unanswered.shift()?.resolve(data);
    this.#worker.onerror = (event) => {
      event.preventDefault();
      this.#failure = new Error(`The thread that writes the site failed: ${event.message}`);
      for (const { resolve } of this.#unanswered.splice(0)) resolve(undefined);
    };
  }

  /** Whether `drain` is due before more is added. */
  get isFull(): boolean {
    return this.#underWay.length >= MOST_UNDER_WAY;
  }

  /** The listener is called later, in the order of adding. What it throws, the caller of that time gets. */
  add(job: Omit<Job, "end">, parts: readonly (string | Uint8Array)[], listener: Listener): void {
    let most = 0;
    for (const part of parts) most += typeof part === "string" ? 3 * part.length : part.length;
    if ((this.#jobs.at(-1)?.end ?? 0) + most > this.#bytes.length) {
      this.#send();
      this.#bytes = most > BATCH_BYTES
        ? new Uint8Array(most)
        : this.#spare.pop() ?? new Uint8Array(BATCH_BYTES);
    }
    const bytes = this.#bytes;
    let end = this.#jobs.at(-1)?.end ?? 0;
    for (const part of parts) {
      if (typeof part === "string") {
        end += this.#encoder.encodeInto(part, bytes.subarray(end)).written;
      } else {
        bytes.set(part, end);
        end += part.length;
      }
    }
    const { target, mayReplace, aside, folder } = job;
    this.#jobs.push({ end, target, mayReplace, aside, folder });
    this.#listeners.push(listener);
  }

  /** Waits until at most so many batches are under way. */
  async drain(most = MOST_UNDER_WAY / 2): Promise<void> {
    for (const { jobs, listeners, reply } of this.#underWay.slice(0, -most || undefined)) {
      const answer = await reply;
      if (!answer) throw this.#failure;
      const { bytes, outcomes } = answer;
      this.#underWay.shift();
      this.#report({ bytes, jobs }, listeners, outcomes);
    }
  }

  async finish(): Promise<void> {
    this.#send();
    await this.drain(0);
  }

  /** Drops what is left, and waits until nothing is being written. */
  async abandon(): Promise<void> {
    await this.#underWay.splice(0).at(-1)?.reply;
  }

  close(): void {
    this.#worker?.terminate();
  }

  #send(): void {
    const [batch, listeners] = [{ bytes: this.#bytes, jobs: this.#jobs }, this.#listeners];
    [this.#bytes, this.#jobs, this.#listeners] = [new Uint8Array(0), [], []];
    if (batch.jobs.length === 0) return;
    if (!this.#worker) return this.#report(batch, listeners);
    if (this.#failure) throw this.#failure;
    const answer = Promise.withResolvers<Answer>();
    this.#unanswered.push(answer);
    this.#underWay.push({ jobs: batch.jobs, listeners, reply: answer.promise });
    this.#worker.postMessage(batch, [batch.bytes.buffer]);
  }

  #report(
    batch: Batch,
    listeners: readonly Listener[],
    outcomes: readonly Outcome[] = runBatch(batch),
  ): void {
    const { bytes, jobs } = batch;
    if (bytes.length === BATCH_BYTES) this.#spare.push(bytes);
    // This frees it at once, and not at the next full collection.
    else bytes.buffer.transfer(0);
    jobs.forEach(({ end }, index) =>
      listeners[index](outcomes[index], end - (jobs[index - 1]?.end ?? 0))
    );
  }
}
