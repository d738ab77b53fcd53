import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { counted } from "../school/words.ts";
import type { Progress } from "../solver/options.ts";
import { annotation, DiagnosticFormatter, printable } from "./diagnostics.ts";
import { environment } from "./environment.ts";

const FIRST_PLAIN_SECONDS = 1;
const PLAIN_PROGRESS_SECONDS = 5;
const CLEAR_LINE = "\r\x1b[K";

/** Results go to stdout; progress, warnings and errors to stderr. With `json`, one object to stdout. */
export class Terminal {
  readonly #live = Deno.stderr.isTerminal() && !environment("CI");
  readonly #formatter = new DiagnosticFormatter(Deno.stderr.isTerminal() && !Deno.noColor);
  readonly #diagnostics: Diagnostic[] = [];
  #data: object = {};
  #hasLiveLine = false;
  #nextPlainLine = FIRST_PLAIN_SECONDS;

  constructor(private readonly quiet: boolean, readonly json: boolean) {}

  /** Prints the answer of a command, even under --quiet. */
  result(text: string, data: object): void {
    this.#clear();
    if (this.json) this.#data = data;
    else if (text) console.log(printable(text));
  }

  /** Prints the summary of a command that writes files. --quiet hides it. */
  summary(text: string, data: object): void {
    this.result(this.quiet ? "" : text, data);
  }

  note(text: string): void {
    this.#clear();
    if (!this.quiet) console.error(printable(text));
  }

  report(diagnostics: readonly Diagnostic[]): void {
    this.#clear();
    this.#diagnostics.push(...diagnostics);
    for (const diagnostic of this.json ? [] : diagnostics) {
      console.error(`${this.#formatter.format(diagnostic)}\n`);
      if (environment("GITHUB_ACTIONS") === "true") console.error(annotation(diagnostic));
    }
  }

  readonly progress = ({ seconds, unplaced, cost, improved }: Progress): void => {
    const state = unplaced > 0
      ? `${counted(unplaced, "lesson")} still to place`
      : `valid; improving, ${Math.floor(100 * improved)}% done${
        cost === undefined ? "" : `, cost ${cost.toFixed(0)}`
      }`;
    const line = `${seconds.toFixed(0).padStart(3)} s: ${state}`;
    if (this.quiet) return;
    if (this.#live) {
      Deno.stderr.writeSync(new TextEncoder().encode(CLEAR_LINE + line));
      this.#hasLiveLine = true;
    } else if (seconds >= this.#nextPlainLine) {
      this.#nextPlainLine = seconds + PLAIN_PROGRESS_SECONDS;
      console.error(line);
    }
  };

  /** Ends a command, or one rebuild of `serve`. */
  finish(exitCode: number): void {
    this.#clear();
    if (this.json) {
      console.log(
        JSON.stringify({ exitCode, diagnostics: this.#diagnostics, ...this.#data }, null, 2),
      );
    }
    this.#diagnostics.length = 0;
    this.#nextPlainLine = FIRST_PLAIN_SECONDS;
  }

  #clear(): void {
    if (this.#hasLiveLine) Deno.stderr.writeSync(new TextEncoder().encode(CLEAR_LINE));
    this.#hasLiveLine = false;
  }
}
