/** Compares files with those on the disk, and writes the ones that differ aside. Either thread runs it. */
import { Buffer } from "node:buffer";

export interface Job {
  /** Where its content ends in the batch. It starts where that of the job before it ends. */
  readonly end: number;
  /** The file that it is to replace, unless there can be none. */
  readonly target?: string;
  /** Whether a different file there may be replaced. */
  readonly mayReplace: boolean;
  readonly aside: string;
  /** A folder to make first. */
  readonly folder?: string;
}

export interface Batch {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly jobs: readonly Job[];
}

/** "foreign": a different file is there, and may not be replaced. */
export type Outcome = "same" | "staged" | "foreign";

/** Fresh memory for each of thousands of files costs more than filling it. */
let scratch = new Uint8Array(2 ** 18);

/** A batch that failed can be run again. */
export function runBatch({ bytes, jobs }: Batch): Outcome[] {
  return jobs.map(({ end, target, mayReplace, aside, folder }, index) => {
    const content = bytes.subarray(jobs[index - 1]?.end ?? 0, end);
    // One byte more shows that a file is longer.
    const present = target === undefined ? undefined : startOf(target, content.length + 1);
    if (present && Buffer.compare(present, content) === 0) return "same";
    if (present && !mayReplace) return "foreign";
    if (folder) Deno.mkdirSync(folder, { recursive: true });
    Deno.writeFileSync(aside, content);
    return "staged";
  });
}

/** Up to `most` bytes, which hold until the next call. Undefined if there is no such file. */
function startOf(path: string, most: number): Uint8Array | undefined {
  if (most > scratch.length) scratch = new Uint8Array(most);
  try {
    using file = Deno.openSync(path);
    let length = 0;
    for (let read; length < most && (read = file.readSync(scratch.subarray(length, most)));) {
      length += read;
    }
    return scratch.subarray(0, length);
  } catch (error) {
    if (error instanceof Deno.errors.NotFound) return undefined;
    // Unlike a read from an open file, this names the path when it fails.
    return Deno.readFileSync(path).subarray(0, most);
  }
}
