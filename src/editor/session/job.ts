import { DiagnosedError, type Diagnostic } from "../../diagnostics/diagnostic.ts";
import { UnfinishedError } from "../../pipeline/find-timetable.ts";
import type { Progress, SolveOptions } from "../../solver/options.ts";

/** How long work is stopped and followed. */
export type Watch = Required<Pick<SolveOptions, "signal" | "onProgress">>;

/** Does long work, and returns a sentence on how it went. */
export type Work = (watch: Watch) => Promise<string>;

interface Outcome {
  readonly message: string;
  readonly diagnostics: readonly Diagnostic[];
}

/** Work that goes on between requests, such as a search. The page shows it, and can stop it. */
export class Job {
  readonly id = crypto.randomUUID();
  progress?: Progress;
  outcome?: Outcome;
  readonly finished: Promise<void>;
  readonly #controller = new AbortController();

  /** One that `givesWay` was not asked for, so an edit may end it. */
  constructor(readonly label: string, work: Work, readonly givesWay = false) {
    this.finished = this.#run(work);
  }

  stop(): void {
    this.#controller.abort();
  }

  async #run(work: Work): Promise<void> {
    const { signal } = this.#controller;
    try {
      const message = await work({ signal, onProgress: (progress) => this.progress = progress });
      this.outcome = { message, diagnostics: [] };
    } catch (error) {
      this.outcome = this.#failure(error);
    }
  }

  #failure(error: unknown): Outcome {
    const { aborted, reason } = this.#controller.signal;
    if (aborted && error instanceof UnfinishedError) {
      return { message: "Stopped before a whole timetable was found.", diagnostics: [] };
    }
    if (aborted && error === reason) return { message: "Stopped.", diagnostics: [] };
    const diagnostics: readonly Diagnostic[] = error instanceof DiagnosedError
      ? error.diagnostics
      : [{ severity: "error", message: error instanceof Error ? `${error.stack}` : `${error}` }];
    return { message: `${this.label} did not succeed.`, diagnostics };
  }
}
