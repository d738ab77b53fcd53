import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { inputError } from "../diagnostics/diagnostic.ts";
import { LIMITS } from "../school/limits.ts";
import type { Source } from "../school/source.ts";
import { tidy } from "./decode.ts";

/** What went wrong with a file, without the system's jargon. */
export function fileTrouble(error: unknown): string {
  if (error instanceof Deno.errors.NotFound) return "there is no such file or folder";
  if (error instanceof Deno.errors.IsADirectory) return "it is a folder";
  if (error instanceof Deno.errors.NotCapable) return "Deno was not given permission for it";
  if (error instanceof Deno.errors.PermissionDenied) return "permission is denied";
  return error instanceof Error ? error.message.replace(/ \(os error.*/s, "") : String(error);
}

/** Links are followed. Undefined where there is nothing, or nothing that may be looked at. */
export function infoOf(path: string): Deno.FileInfo | undefined {
  try {
    return Deno.statSync(path);
  } catch {
    return undefined;
  }
}

/** As `existsSync` of node:fs, which takes 60 ms to load. */
export function exists(path: string): boolean {
  return infoOf(path) !== undefined;
}

export function readBytes(path: string, source?: Source): Uint8Array {
  let problem: string;
  try {
    const { size, isFile, isDirectory } = Deno.statSync(path);
    if (!isFile) problem = isDirectory ? "it is a folder" : "it is not an ordinary file";
    else if (size <= LIMITS.fileBytes) return readWhole(path, size);
    else problem = `it is larger than the limit of ${LIMITS.fileBytes / 2 ** 20} MB`;
  } catch (error) {
    problem = fileTrouble(error);
  }
  throw inputError(`Cannot read ${path}: ${problem}.`, undefined, source);
}

/** In half the time of `Deno.readFileSync`, which copies what it has read. */
function readWhole(path: string, size: number): Uint8Array {
  using file = Deno.openSync(path);
  const bytes = new Uint8Array(size);
  // A file that has just changed its size, or that comes in pieces, is read in the ordinary way.
  const isWhole = file.readSync(bytes) === size && file.readSync(new Uint8Array(1)) === null;
  return isWhole ? bytes : Deno.readFileSync(path);
}

/** A file that can only be UTF-8. */
export function readText(path: string): string {
  return tidy(new TextDecoder().decode(readBytes(path)));
}

/** The matching names in a folder, or none if it cannot be read: they serve only as suggestions. */
export function namesIn(folder: string, pattern = /./): string[] {
  try {
    return [...Deno.readDirSync(folder)].map(({ name }) => name).filter((name) =>
      pattern.test(name)
    ).sort();
  } catch {
    return [];
  }
}

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** The real path of something that may not exist yet. */
export function realPath(path: string): string {
  const full = resolve(path);
  try {
    return Deno.realPathSync(full);
  } catch {
    return dirname(full) === full
      ? full
      : join(realPath(dirname(full)), relative(dirname(full), full));
  }
}

/** The path of a file that a school's file names, or why it cannot be used. Links are followed. */
export function fileBeside(
  schoolFile: string,
  name: string,
): { path: string } | { problem: string } {
  const folder = dirname(schoolFile);
  const path = join(folder, name.replaceAll("\\", "/"));
  const outside = { problem: `"${name}" lies outside the school's folder.` };
  if (isAbsolute(name) || !isInside(folder, path)) return outside;
  try {
    if (!isInside(Deno.realPathSync(folder), Deno.realPathSync(path))) return outside;
    return Deno.statSync(path).isFile ? { path } : { problem: `"${name}" is not a file.` };
  } catch (error) {
    return { problem: `Cannot read "${name}": ${fileTrouble(error)}.` };
  }
}
