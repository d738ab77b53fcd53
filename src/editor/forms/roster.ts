/** The list of students: a file in the school's folder, which a `<roster>` names. */
import { Buffer } from "node:buffer";
import { basename, dirname, extname, join } from "node:path";
import { inputError } from "../../diagnostics/diagnostic.ts";
import { fileBeside, namesIn, readBytes } from "../../platform/files.ts";
import { writeAtomically } from "../../platform/write-files.ts";
import { classesOf } from "../../school/classes.ts";
import { type Opened, soundSchoolOf } from "../session/opened.ts";
import type { Session } from "../session/session.ts";

const ENDINGS = [".csv", ".tsv", ".txt", ".xlsx", ".ods"];
const LONGEST_STEM = 60;

export function rosterView({ elements, read }: Opened) {
  const students = read?.school.students ?? [];
  const classes = read && students.length > 0 ? classesOf(read.school) : [];
  return {
    file: elements?.root.child("roster")?.get("src"),
    endings: ENDINGS,
    students: students.length,
    classes: classes.map((own) => ({
      name: own.name,
      students: students.filter(({ groups }) => groups.has(own)).length,
    })),
  };
}

/** Overwrites no file, so that undo brings an earlier list back. A list with errors is not kept. */
export async function takeRoster(
  session: Session,
  given: string,
  bytes: Uint8Array,
): Promise<void> {
  const { src, isNew } = nameFor(given, bytes, session.path);
  const path = join(dirname(session.path), src);
  if (isNew) writeAtomically(path, bytes);
  try {
    await session.edit(`Take the students from ${src}`, (patch) => {
      const roster = patch.root.child("roster");
      if (roster) patch.setAttribute(roster, "src", src);
      else patch.append(patch.root, [{ name: "roster", attributes: { src } }]);
    }, { verify: soundSchoolOf });
  } catch (error) {
    if (isNew) Deno.removeSync(path);
    throw error;
  }
}

/** The first name like the given one that is free, or whose file holds just these bytes. */
function nameFor(given: string, bytes: Uint8Array, schoolFile: string) {
  const ending = extname(given);
  if (!ENDINGS.includes(ending.toLowerCase())) {
    throw inputError(`${given} is not a list of students.`, "Save it as .xlsx, .ods or .csv.");
  }
  const words = basename(given, ending).normalize().match(/[\p{L}\p{N}_]+/gu) ?? ["students"];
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
