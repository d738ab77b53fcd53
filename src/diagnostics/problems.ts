import { LIMITS } from "../school/limits.ts";
import { ascending } from "../school/lists.ts";
import type { Source } from "../school/source.ts";
import { listed } from "../school/words.ts";
import { type Diagnostic, InputError } from "./diagnostic.ts";

/** Collects what is wrong with the input, so that it can all be reported at once. */
export class Problems {
  readonly #found: Diagnostic[] = [];
  /** For each mistake that can recur, the lines other than the reported one. */
  readonly #recurring = new Map<string, { first: Diagnostic; lines: Set<number> }>();
  #errors = 0;
  #warnings = 0;
  /** Ids whose definition had an error. References to them are not reported again. */
  readonly lostIds = new Set<string>();
  /** The names of the elements that were reported for lacking an id. */
  readonly hasNameless = new Set<string>();
  /** Units whose count is unknown after an error. No number of these is reported as out of range. */
  readonly uncounted = new Set<"day" | "hour" | "week">();

  get hasErrors(): boolean {
    return this.#errors > 0;
  }

  error(source: Source | undefined, message: string, hint?: string): void {
    this.#found.push({ severity: "error", message, hint, source });
    if (++this.#errors < LIMITS.errors) return;
    const enough = `Reading stopped after ${LIMITS.errors} errors.`;
    throw new InputError([...this.#sorted(), { severity: "error", message: enough }]);
  }

  warn(source: Source | undefined, message: string, hint?: string): void {
    if (++this.#warnings > LIMITS.warnings) return;
    this.#found.push({ severity: "warning", message, hint, source });
  }

  note(source: Source | undefined, message: string, hint?: string): void {
    this.#found.push({ severity: "note", message, hint, source });
  }

  /** Reports a repeated mistake once: `report` runs the first time, and later lines are appended. */
  once(cause: string, line: number, report: () => void): void {
    const earlier = this.#recurring.get(cause);
    if (earlier) return void earlier.lines.add(line);
    const count = this.#found.length;
    report();
    const first = this.#found.at(count);
    if (first) this.#recurring.set(cause, { first, lines: new Set() });
  }

  /** An error that is reported once for each file, with the other lines on which it recurs. */
  errorOnce(source: Source, message: string, hint?: string): void {
    this.once(source.file + message, source.line, () => this.error(source, message, hint));
  }

  warnOnce(source: Source, message: string, hint?: string): void {
    this.once(source.file + message, source.line, () => this.warn(source, message, hint));
  }

  /** An error after which reading cannot go on. */
  fatal(source: Source | undefined, message: string, hint?: string): never {
    this.error(source, message, hint);
    throw new InputError(this.#sorted());
  }

  stopIfErrors(): void {
    if (this.hasErrors) throw new InputError(this.#sorted());
  }

  /** The warnings; throws if there are errors. */
  finish(): Diagnostic[] {
    this.stopIfErrors();
    return this.#sorted();
  }

  #sorted(): Diagnostic[] {
    const files = [...new Set(this.#found.map(({ source }) => source?.file))];
    const linesOf = new Map(this.#recurring.values().map(({ first, lines }) => [first, lines]));
    const sorted = this.#found.map((found) => withLines(found, linesOf.get(found)))
      .sort(({ source: a }, { source: b }) =>
        files.indexOf(a?.file) - files.indexOf(b?.file) ||
        (a && b ? a.line - b.line || a.column - b.column : 0)
      );
    const hidden = this.#warnings - LIMITS.warnings;
    if (hidden <= 0) return sorted;
    return [...sorted, { severity: "warning", message: `Warnings not shown: ${hidden}.` }];
  }
}

function withLines(found: Diagnostic, lines: Iterable<number> = []): Diagnostic {
  const others = ascending(lines).filter((line) => line !== found.source?.line);
  if (others.length === 0) return found;
  const where = `${others.length > 1 ? "lines" : "line"} ${listed(others.map(String))}`;
  return { ...found, message: `${found.message} The same goes for ${where}.` };
}
