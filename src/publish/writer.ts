/**
 * Replaces a site and its lock. Everything is first written aside; then the lock is swapped, and
 * only then the site. A build that dies before the swap changes nothing, and one that dies after it
 * is completed by the next, which renders the same files from the new lock.
 */
import { dirname, join, sep } from "node:path";
import { DiagnosedError, inputError } from "../diagnostics/diagnostic.ts";
import { BackgroundWrites } from "../platform/background-writes.ts";
import { digest } from "../platform/digest.ts";
import { fileTrouble, realPath } from "../platform/files.ts";
import { ReusedBuffer } from "../platform/reused-buffer.ts";
import { ASIDE, isTaken, takeTurn, writeAside, writeAtomically } from "../platform/write-files.ts";
import { compact } from "./memory.ts";
import type { OutputFile } from "./publication.ts";

/** Inside the site, so that a build needs no permission for any other folder. */
const OWN_FOLDER = ".chalkgrid";

export type WriteStep =
  | "staging"
  | "staged"
  | "claimed"
  | "swapped"
  | "moving"
  | "moved"
  | "cleaned";

export interface Companion extends OutputFile {
  /** Only its owner may read it. */
  readonly isPrivate?: boolean;
}

export interface WriteOptions {
  /** Files outside the site that change with it. They are swapped in this order. */
  readonly companions: readonly Companion[];
  /** Builds that name the same folder here write in turn, even into different sites. */
  readonly queueAt?: string;
  /** Called when no other build can write here. It throws to call the writing off. */
  readonly beforeSwap?: () => void;
  /** Called for each file of the site. `isKept` if the last build wrote it too. */
  readonly onFile?: (path: string, bytes: number, isKept: boolean) => void;
  readonly onStep?: (step: WriteStep) => void;
}

export interface Written {
  readonly files: number;
  readonly changed: number;
  readonly removed: number;
}

export async function writeSite(
  out: string,
  files: Iterable<OutputFile>,
  options: WriteOptions,
): Promise<Written> {
  try {
    using _queue = await takeTurn(options.queueAt);
    const isFirst = !isTaken(join(out, OWN_FOLDER));
    const created = isTaken(out) ? join(out, OWN_FOLDER) : out;
    Deno.mkdirSync(join(out, OWN_FOLDER), { recursive: true });
    using turn = Deno.openSync(join(out, OWN_FOLDER, "turn"), { create: true, write: true });
    await turn.lock(true);
    const writing = new Writing(out, options);
    try {
      await writing.stage(files);
      writing.swap();
    } catch (error) {
      await writing.abandon();
      if (isFirst && writing.isFirst) Deno.removeSync(created, { recursive: true });
      throw error;
    }
    return writing.commit();
  } catch (error) {
    const isSystems = error instanceof Error &&
      ("code" in error || error instanceof Deno.errors.NotCapable);
    if (error instanceof DiagnosedError || !isSystems) throw error;
    throw inputError(
      `Cannot write ${/'([^']+)'/.exec(error.message)?.[1].replace(ASIDE, "") ?? out}: ${
        fileTrouble(error)
      }.`,
      "Mend that and build again.",
    );
  }
}

class Writing {
  readonly #stage: string;
  readonly #list: string;
  /** Hashes of the paths that Chalkgrid wrote: the paths themselves would reveal private addresses. */
  readonly #earlier: ReadonlySet<string>;
  readonly #current = new Set<string>();
  readonly #changed: string[] = [];
  readonly #aside = new Map<string, string>();
  readonly #missing = new Map<string, boolean>();
  readonly #writes = new BackgroundWrites();
  readonly #newFolders: string[] = [];

  constructor(private readonly out: string, private readonly options: WriteOptions) {
    this.#stage = join(out, OWN_FOLDER, "stage");
    this.#list = join(out, OWN_FOLDER, "files");
    this.#earlier = new Set(
      new TextDecoder().decode(contentOf(this.#list)).split(/\s+/).filter(Boolean),
    );
  }

  get isFirst(): boolean {
    return this.#earlier.size === 0;
  }

  /** Does all the work that needs disk space. The later steps only rename and remove. */
  async stage(files: Iterable<OutputFile>): Promise<void> {
    this.#discard();
    Deno.mkdirSync(this.#stage);
    const [rendered, onDisk] = [new ReusedBuffer(), new ReusedBuffer()];
    for (const { path, content, isOptional } of files) {
      const hash = hashOf(path);
      if (this.#current.has(hash)) throw new Error(`Two files of the site have the path ${path}.`);
      const bytes = typeof content === "string" ? rendered.encode(content) : content;
      const target = join(this.out, path);
      // One byte more shows that a file is longer.
      const present = this.#isMissing(dirname(target))
        ? undefined
        : onDisk.read(target, bytes.length + 1);
      const isOwn = this.#earlier.has(hash);
      const isSame = present && Buffer.compare(present, bytes) === 0;
      if (present && !isOwn && !isSame && isOptional) continue;
      this.#current.add(hash);
      this.options.onFile?.(path, bytes.length, isOwn);
      if (isSame) continue;
      if (present && !isOwn) {
        throw inputError(
          `${target} is in the way, and Chalkgrid did not write it.`,
          "Choose another folder with --out, or move that file.",
        );
      }
      await this.#writes.add(this.#staged(this.#changed.push(compact(path))), bytes);
      this.options.onStep?.("staging");
    }
    await this.#writes.finish();
    for (const file of this.options.companions) {
      // Writing to the real path keeps a symbolic link in place.
      const path = realPath(file.path);
      this.#aside.set(writeAside(path, file.content, file.isPrivate), path);
    }
    for (const path of this.#changed) this.#makeFolder(dirname(join(this.out, path)));
    Deno.writeTextFileSync(join(this.#stage, "files"), listOf(this.#current));
    this.options.onStep?.("staged");
    this.options.beforeSwap?.();
    if (!this.#current.isSubsetOf(this.#earlier)) {
      writeAtomically(this.#list, listOf(this.#current.union(this.#earlier)));
    }
    this.options.onStep?.("claimed");
  }

  swap(): void {
    for (const [aside, path] of this.#aside) Deno.renameSync(aside, path);
  }

  async abandon(): Promise<void> {
    await this.#writes.settle();
    this.#discard();
    for (const folder of this.#newFolders.toReversed()) Deno.removeSync(folder);
  }

  commit(): Written {
    const { out, options: { onStep } } = this;
    onStep?.("swapped");
    this.#changed.forEach((path, index) => {
      Deno.renameSync(this.#staged(index + 1), join(out, path));
      onStep?.("moving");
    });
    onStep?.("moved");
    const stale = this.#earlier.difference(this.#current);
    const removed = stale.size > 0 ? this.#removeStale("", stale) : 0;
    onStep?.("cleaned");
    Deno.renameSync(join(this.#stage, "files"), this.#list);
    this.#discard();
    return { files: this.#current.size, changed: this.#changed.length, removed };
  }

  #staged(number: number): string {
    return this.#stage + sep + number;
  }

  #discard(): void {
    for (const path of [this.#stage, ...this.#aside.keys()]) {
      if (isTaken(path)) Deno.removeSync(path, { recursive: true });
    }
  }

  /** Asking for a file that is not there is slow, so a missing folder answers for all within it. */
  #isMissing(folder: string): boolean {
    const known = this.#missing.get(folder);
    if (known !== undefined) return known;
    const missing = folder.length > join(this.out).length && this.#isMissing(dirname(folder)) ||
      !isFolder(folder);
    this.#missing.set(compact(folder), missing);
    return missing;
  }

  #makeFolder(folder: string): void {
    if (!this.#isMissing(folder)) return;
    this.#makeFolder(dirname(folder));
    Deno.mkdirSync(folder, { recursive: true });
    this.#missing.set(folder, false);
    this.#newFolders.push(compact(folder));
  }

  #removeStale(folder: string, stale: ReadonlySet<string>): number {
    let removed = 0;
    for (const { name, isDirectory } of [...Deno.readDirSync(join(this.out, folder))]) {
      const path = join(this.out, folder, name);
      const inside = isDirectory && !name.startsWith(".")
        ? this.#removeStale(`${folder}${name}/`, stale)
        : 0;
      const goes = isDirectory
        ? inside > 0 && [...Deno.readDirSync(path)].length === 0
        : stale.has(hashOf(folder + name));
      if (goes) Deno.removeSync(path);
      removed += isDirectory ? inside : Number(goes);
    }
    return removed;
  }
}

function listOf(hashes: ReadonlySet<string>): string {
  return [...hashes].sort().map((hash) => `${hash}\n`).join("");
}

function hashOf(path: string): string {
  return compact(digest(16, path));
}

function isFolder(path: string): boolean {
  try {
    return Deno.statSync(path).isDirectory;
  } catch {
    return false;
  }
}

function contentOf(path: string): Uint8Array | undefined {
  try {
    return Deno.readFileSync(path);
  } catch (error) {
    if (!(error instanceof Deno.errors.NotFound)) throw error;
  }
}
