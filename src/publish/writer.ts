/**
 * Replaces a site and its lock. Everything is first written aside; then the lock is swapped, and
 * only then the site. A build that dies before the swap changes nothing, and one that dies after it
 * is completed by the next, which renders the same files from the new lock.
 */
import { join } from "node:path";
import { DiagnosedError, inputError } from "../diagnostics/diagnostic.ts";
import { fileTrouble, infoOf, realPath } from "../platform/files.ts";
import { Stager } from "../platform/staging/stager.ts";
import { ASIDE, isTaken, takeTurn, writeAside, writeAtomically } from "../platform/write-files.ts";
import { FileList, hashOf, listText, noteFinish } from "./file-list.ts";
import { compact } from "./memory.ts";
import { JoinedFile, type OutputFile } from "./publication.ts";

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

interface Companion extends OutputFile {
  /** Only its owner may read it. */
  readonly isPrivate?: boolean;
}

interface WriteOptions {
  /** Files outside the site that change with it. They are swapped in this order. */
  readonly companions: readonly Companion[];
  /** Builds that name the same folder here write in turn, even into different sites. */
  readonly queueAt?: string;
  /** Whether so much is to be made that a second thread pays for writing it. */
  readonly isLarge?: boolean;
  /**
   * Fingerprints of what the site is made from. Files that say that they are as before are
   * believed if the last build's was `before`.
   */
  readonly origin?: {
    readonly before?: string;
    readonly now: string;
    /** Whether most files will say so. */
    readonly sparesMost?: boolean;
  };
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
    using writing = new Writing(out, options);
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

interface Folder {
  /** Where it is staged, ending with a slash, unless the site has it already. */
  readonly staged?: string;
  /** Whether it and all above it are as the last build left them, from the expected origin. */
  readonly isUntouched: boolean;
}

class Writing implements Disposable {
  readonly #stage: string;
  readonly #list: string;
  readonly #earlier: FileList;
  readonly #current = new Set<string>();
  #changed = 0;
  /** From the stage into the site: the changed files, and each new folder as a whole. */
  readonly #moves: [from: string, to: string][] = [];
  readonly #aside = new Map<string, string>();
  readonly #folders = new Map<string, Folder>();
  readonly #stager: Stager;

  constructor(private readonly out: string, private readonly options: WriteOptions) {
    this.#stage = join(out, OWN_FOLDER, "stage");
    this.#list = join(out, OWN_FOLDER, "files");
    this.#earlier = new FileList(this.#list);
    const before = options.origin?.before;
    const isUntouched = !!before && before === this.#earlier.origin &&
      this.#earlier.isUntouched(Deno.statSync(out));
    this.#folders.set("", { isUntouched });
    this.#stager = new Stager(options.isLarge && !(isUntouched && options.origin?.sparesMost));
  }

  [Symbol.dispose](): void {
    this.#stager.close();
  }

  get isFirst(): boolean {
    return this.#earlier.hashes.size === 0;
  }

  /** Does all the work that needs disk space. The later steps only rename and remove. */
  async stage(files: Iterable<OutputFile>): Promise<void> {
    this.#discard();
    Deno.mkdirSync(this.#stage);
    for (const file of files) {
      this.#stageFile(file);
      if (this.#stager.isFull) await this.#stager.drain();
    }
    await this.#stager.finish();
    for (const file of this.options.companions) {
      // Writing to the real path keeps a symbolic link in place.
      const path = realPath(file.path);
      this.#aside.set(writeAside(path, file.content, file.isPrivate), path);
    }
    Deno.writeTextFileSync(
      join(this.#stage, "files"),
      listText(this.#current, this.options.origin?.now),
    );
    this.options.onStep?.("staged");
    this.options.beforeSwap?.();
    if (!this.#current.isSubsetOf(this.#earlier.hashes)) {
      writeAtomically(this.#list, listText(this.#current.union(this.#earlier.hashes)));
    }
    this.options.onStep?.("claimed");
  }

  swap(): void {
    for (const [aside, path] of this.#aside) Deno.renameSync(aside, path);
  }

  async abandon(): Promise<void> {
    await this.#stager.abandon();
    this.#discard();
  }

  commit(): Written {
    const { onStep } = this.options;
    onStep?.("swapped");
    for (const [from, to] of this.#moves) {
      Deno.renameSync(from, to);
      onStep?.("moving");
    }
    onStep?.("moved");
    const stale = this.#earlier.hashes.difference(this.#current);
    const removed = stale.size > 0 ? this.#removeStale("", stale) : 0;
    onStep?.("cleaned");
    Deno.renameSync(join(this.#stage, "files"), this.#list);
    noteFinish(this.#list, join(this.#stage, "clock"));
    this.#discard();
    return { files: this.#current.size, changed: this.#changed, removed };
  }

  #stageFile(file: OutputFile): void {
    const { path, isOptional } = file;
    const hash = hashOf(path);
    if (this.#current.has(hash)) throw new Error(`Two files of the site have the path ${path}.`);
    this.#current.add(hash);
    const isOwn = this.#earlier.hashes.has(hash);
    const cut = path.lastIndexOf("/") + 1;
    const isFirstInFolder = !this.#folders.has(path.slice(0, cut));
    const { staged, isUntouched } = this.#folder(path.slice(0, cut));
    if (isOwn && isUntouched && this.#stays(file)) return;
    const target = staged ? undefined : `${this.out}/${path}`;
    const aside = staged ? staged + path.slice(cut) : `${this.#stage}/${hash}`;
    // A folder that is known only from those within it has been made with them.
    const job = { target, mayReplace: isOwn, aside, folder: isFirstInFolder ? staged : undefined };
    const parts = file instanceof JoinedFile ? file.parts : [file.content];
    this.#stager.add(job, parts, (outcome, bytes) => {
      if (outcome === "foreign") {
        if (!isOptional) throw inTheWay(join(this.out, path));
        return void this.#current.delete(hash);
      }
      this.options.onFile?.(path, bytes, isOwn);
      if (outcome === "same") return;
      this.#changed++;
      if (target) this.#moves.push([aside, target]);
      this.options.onStep?.("staging");
    });
  }

  #stays(file: OutputFile): boolean {
    if (!(file instanceof JoinedFile) || file.staysBelow === 0) return false;
    const info = infoOf(`${this.out}/${file.path}`);
    if (!info?.isFile || info.size >= file.staysBelow || !this.#earlier.isUntouched(info)) {
      return false;
    }
    this.options.onFile?.(file.path, info.size, true);
    return true;
  }

  /** `path` ends with a slash. */
  #folder(path: string): Folder {
    return this.#folders.get(path) ??
      this.#folders.getOrInsert(compact(path), this.#findFolder(path));
  }

  #findFolder(path: string): Folder {
    const cut = path.lastIndexOf("/", path.length - 2) + 1;
    const above = this.#folder(path.slice(0, cut));
    if (above.staged) return { staged: above.staged + path.slice(cut), isUntouched: false };
    const target = `${this.out}/${path.slice(0, -1)}`;
    const info = infoOf(target);
    if (info?.isDirectory) {
      return { isUntouched: above.isUntouched && this.#earlier.isUntouched(info) };
    }
    if (isTaken(target)) throw inTheWay(join(target));
    const aside = `${this.#stage}/${hashOf(path)}`;
    this.#moves.push([aside, target]);
    return { staged: `${aside}/`, isUntouched: false };
  }

  #discard(): void {
    for (const path of [this.#stage, ...this.#aside.keys()]) {
      if (isTaken(path)) Deno.removeSync(path, { recursive: true });
    }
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

function inTheWay(path: string): Error {
  return inputError(
    `${path} is in the way, and Chalkgrid did not write it.`,
    "Choose another folder with --out, or move that file.",
  );
}
