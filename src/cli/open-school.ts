import { type ReadSchool, readSchool } from "../formats/read-school.ts";
import { exists } from "../platform/files.ts";
import { defaultLockPath } from "../year/lock/lock-path.ts";
import type { Values } from "./command.ts";
import { type INPUT_FLAGS, readOptions } from "./flags.ts";
import { type PathFlags, refuseClashingPaths, schoolPath } from "./paths.ts";
import type { Terminal } from "./terminal.ts";

/** Reads the school, and makes sure that no flag would have one of its files overwritten. */
export async function openSchool(
  input: string | undefined,
  flags: Values<typeof INPUT_FLAGS> & PathFlags,
  terminal: Terminal,
): Promise<ReadSchool> {
  const path = schoolPath(input);
  const lock = flags.lock ?? defaultLockPath(path);
  // Reading a lock takes modules that a search can start without.
  const formerName = exists(lock)
    ? (await import("../pipeline/former-names.ts")).formerNames(path, lock)
    : () => undefined;
  const read = await readSchool(path, { ...readOptions(flags), formerName });
  refuseClashingPaths(read, flags);
  terminal.report(read.warnings);
  return read;
}
