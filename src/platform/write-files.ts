import { dirname } from "node:path";
import { DiagnosedError, inputError } from "../diagnostics/diagnostic.ts";
import { fileTrouble } from "./files.ts";

/** Ends the name of a file that waits to be put in place. */
export const ASIDE = ".chalkgrid-new";

/**
 * Waits until no other build holds the folder, and holds it until the result is disposed of. Not
 * every system can lock a folder; there, only builds into one site take turns.
 */
export async function takeTurn(folder?: string): Promise<Deno.FsFile | undefined> {
  let file: Deno.FsFile | undefined;
  try {
    file = folder === undefined ? undefined : Deno.openSync(folder);
    await file?.lock(true);
    return file;
  } catch {
    file?.close();
  }
}

/** Writes one file so that it is never seen half written. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  try {
    // Swapping would replace a device such as /dev/stdout, not write to it.
    if (isTaken(path) && !Deno.lstatSync(path).isFile) {
      return Deno.writeFileSync(path, bytesOf(content));
    }
    Deno.renameSync(writeAside(path, content), path);
  } catch (error) {
    if (error instanceof DiagnosedError) throw error;
    throw inputError(`Cannot write ${path}: ${fileTrouble(error)}.`);
  }
}

/** Writes and syncs a temporary file beside `path`, so that one rename can put it in place. */
export function writeAside(path: string, content: string | Uint8Array, isPrivate = false): string {
  const aside = path + ASIDE;
  if (!isTaken(dirname(path))) Deno.mkdirSync(dirname(path), { recursive: true });
  try {
    Deno.writeFileSync(aside, bytesOf(content), { mode: isPrivate ? 0o600 : undefined });
    using file = Deno.openSync(aside, { write: true });
    file.syncSync();
  } catch (error) {
    if (isTaken(aside)) Deno.removeSync(aside);
    throw inputError(`Cannot write ${path}: ${fileTrouble(error)}.`);
  }
  return aside;
}

function bytesOf(content: string | Uint8Array): Uint8Array {
  return typeof content === "string" ? new TextEncoder().encode(content) : content;
}

/** Whether anything has this name, even a link that leads nowhere. */
export function isTaken(path: string): boolean {
  try {
    Deno.lstatSync(path);
    return true;
  } catch (error) {
    if (error instanceof Deno.errors.NotFound || error instanceof Deno.errors.NotADirectory) {
      return false;
    }
    throw error;
  }
}
