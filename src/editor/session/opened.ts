/** One version of the school's file, with all that is read from it and beside it. */
import { statSync } from "node:fs";
import { dirname, join } from "node:path";
import {
  DiagnosedError,
  type Diagnostic,
  InputError,
  inputError,
} from "../../diagnostics/diagnostic.ts";
import type { ReadOptions } from "../../formats/file-format.ts";
import { type ReadSchool, readSchoolBytes } from "../../formats/read-school.ts";
import { XmlPatch } from "../../formats/xml/patch/patch.ts";
import { formerNames } from "../../pipeline/former-names.ts";
import { openLock } from "../../pipeline/published.ts";
import type { School } from "../../school/school.ts";
import { defaultLockPath } from "../../year/lock/lock-path.ts";
import type { Lock } from "../../year/lock/lock.ts";
import { Elements } from "./elements.ts";

export interface Opened {
  readonly path: string;
  readonly bytes: Uint8Array;
  /** The file's own elements, even if they have mistakes. Undefined unless it is well formed. */
  readonly elements?: Elements;
  /** Undefined while the file or the lock has errors. */
  readonly read?: ReadSchool;
  /** Undefined while nothing is published. */
  readonly lock?: Lock;
  readonly lockText?: string;
  /** What reading found. `findingsOf` adds what `check` finds. */
  readonly diagnostics: readonly Diagnostic[];
  /** The lock, the source, the roster and the logo, each with the stamp that it had. */
  readonly companions: ReadonlyMap<string, string>;
}

export interface OpenOptions extends ReadOptions {
  /** By default beside the school's file. */
  readonly lock?: string;
}

export async function openVersion(
  path: string,
  bytes: Uint8Array,
  options: OpenOptions,
): Promise<Opened> {
  const lockPath = options.lock ?? defaultLockPath(path);
  const companions = new Map([[lockPath, stampOf(lockPath)]]);
  let opened: Opened = { path, bytes, companions, diagnostics: [] };
  try {
    const { root } = await XmlPatch.open(bytes, path);
    opened = { ...opened, elements: new Elements(root) };
    const sources = ["source", "roster"].map((name) => root.child(name)?.get("src"));
    for (const src of [...sources, logoNameIn(opened)]) {
      // One that is missing is watched too, so that the school recovers when it is put there.
      if (src) {
        companions.getOrInsertComputed(join(dirname(path), src.replaceAll("\\", "/")), stampOf);
      }
    }
    const { published: lock, text: lockText } = openLock(lockPath);
    opened = { ...opened, lock, lockText };
    const read = await readSchoolBytes(bytes, path, {
      ...options,
      formerName: formerNames(path, lockPath),
    });
    for (const file of read.school.sourceFiles) companions.getOrInsertComputed(file, stampOf);
    return { ...opened, read, diagnostics: [...read.warnings, ...read.assumptions] };
  } catch (error) {
    if (!(error instanceof DiagnosedError)) throw error;
    return { ...opened, diagnostics: error.diagnostics };
  }
}

export function logoNameIn({ elements }: Opened): string | undefined {
  const param = elements?.root.entries("config", "param").find((own) => own.get("name") === "logo");
  return (param?.get("value") ?? param?.text)?.trim();
}

export function haveCompanionsChanged({ companions }: Opened): boolean {
  return companions.entries().some(([path, stamp]) => stampOf(path) !== stamp);
}

function stampOf(path: string): string {
  try {
    const { ino, size, mtimeMs } = statSync(path);
    return `${ino} ${size} ${mtimeMs}`;
  } catch {
    // Reading the file says what is wrong with it.
    return "";
  }
}

export function schoolOf({ read }: Opened): School {
  if (read) return read.school;
  throw inputError("The school's file has mistakes.", "Mend them first: they are under Problems.");
}

/** For a version that is not saved yet: throws its errors, without lines that the file does not have. */
export function soundSchoolOf({ read, diagnostics, path }: Opened): School {
  if (read) return read.school;
  throw new InputError(
    diagnostics.filter(({ severity }) => severity === "error").map((
      { severity, message, hint, source },
    ) => ({ severity, message, hint, source: source?.file === path ? undefined : source })),
  );
}

/** Works something out once for each version. */
export function perVersion<T, Rest extends unknown[]>(
  compute: (opened: Opened, ...rest: Rest) => T,
): (opened: Opened, ...rest: Rest) => T {
  const known = new WeakMap<Opened, T>();
  return (opened, ...rest) => known.getOrInsertComputed(opened, () => compute(opened, ...rest));
}
