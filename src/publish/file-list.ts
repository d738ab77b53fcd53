/**
 * The list of what Chalkgrid wrote in a site. It holds hashes, since the paths themselves would
 * reveal private addresses. It also tells what the site was made from, and when it was finished.
 */
import { digest } from "../platform/digest.ts";
import { compact } from "./memory.ts";

const ORIGIN = "from:";

/**
 * The site must not depend on the clock, so the time is kept as the list's own, less this. A copy
 * of the list that has a new time then seems to be from the future, and is not trusted.
 */
const BACKDATED_MS = 24 * 60 * 60 * 1000;
/** Most disks tell times apart that differ by this much. */
const LONGEST_TICK_MS = 20;

export class FileList {
  readonly hashes = new Set<string>();
  /** A fingerprint of what the last build made the site from. */
  readonly origin?: string;
  readonly #finishedAt: number = -Infinity;

  constructor(path: string) {
    try {
      for (const line of Deno.readTextFileSync(path).match(/\S+/g) ?? []) {
        if (line.startsWith(ORIGIN)) this.origin = line.slice(ORIGIN.length);
        else this.hashes.add(line);
      }
      const { mtime, ctime } = Deno.statSync(path);
      const finishedAt = Number(mtime) + BACKDATED_MS;
      if (finishedAt < Number(ctime) + 1000) this.#finishedAt = finishedAt;
    } catch (error) {
      if (!(error instanceof Deno.errors.NotFound)) throw error;
    }
  }

  /** A program can set `mtime` back, but not `ctime`. Deno gives that only in whole seconds. */
  isUntouched({ mtime, ctime }: Pick<Deno.FileInfo, "mtime" | "ctime">): boolean {
    return !!mtime && !!ctime && Math.max(+mtime, +ctime) < this.#finishedAt;
  }
}

export function hashOf(path: string): string {
  return compact(digest(16, path));
}

export function listText(hashes: ReadonlySet<string>, origin?: string): string {
  return [...[...hashes].sort(), ...origin ? [ORIGIN + origin] : [], ""].join("\n");
}

/** Notes a time, by the disk's own clock, that is later than all that has been written. */
export function noteFinish(path: string, scratch: string): void {
  const now = () => {
    Deno.writeTextFileSync(scratch, "now");
    return Number(Deno.statSync(scratch).mtime);
  };
  try {
    const [first, giveUpAt] = [now(), performance.now() + LONGEST_TICK_MS];
    let time = first;
    while (time === first && performance.now() < giveUpAt) time = now();
    Deno.utimeSync(path, new Date(time), new Date(time - BACKDATED_MS));
  } catch {
    // Where times cannot be set, the next build makes every file.
  }
}
