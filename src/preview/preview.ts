import { dirname, resolve } from "node:path";
import { DiagnosedError, type Diagnostic, inputError } from "../diagnostics/diagnostic.ts";
import { Problems } from "../diagnostics/problems.ts";
import type { ReadOptions } from "../formats/file-format.ts";
import { hasExtension } from "../formats/list.ts";
import { readSchool } from "../formats/read-school.ts";
import { formerNames } from "../pipeline/former-names.ts";
import { prepare, type PrepareOptions } from "../pipeline/prepare.ts";
import { readLock } from "../pipeline/published.ts";
import { isInside } from "../platform/files.ts";
import type { Lock } from "../year/lock/lock.ts";
import type { SiteFiles } from "./serving.ts";

/** How long to wait after a file event, since editors save in several steps. */
const SETTLE_MS = 80;
/** Rosters, themes and the lock. The files of every format are watched too. */
const WATCHED = /\.(csv|tsv|txt|css|eta|svg|png|jpe?g|webp|gif|lock\.json)$/i;

interface PreviewState {
  /** Undefined after an error. */
  readonly files?: SiteFiles;
  readonly diagnostics: readonly Diagnostic[];
}

/** A site that is built in memory, again on every change. It sends "rebuilt" after each. */
export class Preview extends EventTarget {
  /** Undefined until the first build ends. */
  state?: PreviewState;
  /** Random, so that a page left open also notices that the program was started anew. */
  buildId = crypto.randomUUID();
  /** With no lock on the disk, an edit starts from the last preview's timetable, to save a search. */
  #lastLock?: Lock;
  /** Of the last school that could be read. A source can have any name. */
  #sourceFiles: readonly string[] = [];

  constructor(
    private readonly input: string,
    private readonly options: PrepareOptions & ReadOptions & { lock?: string },
  ) {
    super();
  }

  /** Runs until the program ends. */
  async watch(onState: (state: PreviewState) => void): Promise<void> {
    const folders = [dirname(this.input), this.options.templates].flatMap((folder) =>
      folder ? [resolve(folder)] : []
    );
    const isSource = (path: string) =>
      ([this.input, ...this.#sourceFiles].some((own) => resolve(own) === path) ||
        hasExtension(path) || WATCHED.test(path)) &&
      !isInside(resolve("_site"), path);
    let running = new AbortController();
    let queue = Promise.resolve();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const start = () => {
      running.abort();
      const { signal } = running = new AbortController();
      queue = queue.then(async () => {
        const state = signal.aborted ? undefined : await this.#build(signal);
        if (!state || signal.aborted) return;
        this.state = state;
        this.buildId = crypto.randomUUID();
        this.dispatchEvent(new Event("rebuilt"));
        onState(state);
      });
    };
    let watcher: Deno.FsWatcher;
    try {
      watcher = Deno.watchFs(folders);
    } catch {
      throw inputError(`Cannot watch ${folders.join(" or ")}.`, "Check that the folder exists.");
    }
    start();
    for await (const { kind, paths } of watcher) {
      if (kind === "access" || !paths.some(isSource)) continue;
      clearTimeout(timer);
      timer = setTimeout(start, SETTLE_MS);
    }
  }

  async #build(signal: AbortSignal): Promise<PreviewState> {
    const { options } = this;
    try {
      const { school, warnings, assumptions } = await readSchool(this.input, {
        ...options,
        formerName: formerNames(this.input, options.lock),
      });
      this.#sourceFiles = school.sourceFiles;
      const problems = new Problems();
      const published = readLock(school, options.lock);
      const secret = options.secret || "a preview needs no real secret";
      const prepared = await prepare(school, published, {
        ...options,
        signal,
        secret,
        newSecret: true,
        draft: this.#lastLock,
      }, problems);
      const files = new Map([...prepared.files()].map(({ path, content }) => [path, content]));
      if (!signal.aborted) this.#lastLock = prepared.publication.lock;
      return { files, diagnostics: [...warnings, ...assumptions, ...problems.finish()] };
    } catch (error) {
      return {
        diagnostics: error instanceof DiagnosedError
          ? error.diagnostics
          : [{ severity: "error", message: String(error) }],
      };
    }
  }
}
