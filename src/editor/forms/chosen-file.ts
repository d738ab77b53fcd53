/** Keeps a file that was chosen in the browser beside the school's own. */
import { Buffer } from "node:buffer";
import { basename, dirname, extname, join } from "node:path";
import { inputError } from "../../diagnostics/diagnostic.ts";
import { fileBeside, namesIn, readBytes } from "../../platform/files.ts";
import { writeAtomically } from "../../platform/write-files.ts";
import type { Session } from "../session/session.ts";

const LONGEST_STEM = 60;

export interface ChosenFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface FileKind {
  /** As in "a list of students". */
  readonly what: string;
  readonly endings: readonly string[];
  /** For a file with another ending. */
  readonly hint: string;
  /** For a name with no letter or digit. */
  readonly stem: string;
}

/** Overwrites no file, so that undo brings an earlier one back. If `use` fails, it is not kept. */
export async function keepFile(
  session: Session,
  file: ChosenFile,
  kind: FileKind,
  use: (src: string) => Promise<void>,
): Promise<void> {
  const { src, isNew } = nameFor(file, kind, session.path);
  const path = join(dirname(session.path), src);
  if (isNew) writeAtomically(path, file.bytes);
  try {
    await use(src);
  } catch (error) {
    if (isNew) Deno.removeSync(path);
    throw error;
  }
}

/** The first name like the given one that is free, or whose file holds just these bytes. */
function nameFor({ name: given, bytes }: ChosenFile, kind: FileKind, schoolFile: string) {
  const ending = extname(given);
  if (!kind.endings.includes(ending.toLowerCase())) {
    throw inputError(`${given} is not ${kind.what}.`, kind.hint);
  }
  const words = basename(given, ending).normalize().match(/[\p{L}\p{N}_]+/gu) ?? [kind.stem];
  const stem = [...words.join("-")].slice(0, LONGEST_STEM).join("");
  // Windows and macOS ignore case.
  const taken = new Set(namesIn(dirname(schoolFile)).map((name) => name.normalize().toLowerCase()));
  for (let copy = 1;; copy++) {
    const src = `${stem}${copy > 1 ? `-${copy}` : ""}${ending}`;
    if (!taken.has(src.toLowerCase())) return { src, isNew: true };
    const found = fileBeside(schoolFile, src);
    if ("path" in found && Buffer.compare(readBytes(found.path), bytes) === 0) {
      return { src, isNew: false };
    }
  }
}
