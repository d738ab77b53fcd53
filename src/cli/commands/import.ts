import { existsSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { type Diagnostic, inputError } from "../../diagnostics/diagnostic.ts";
import { IMPORTED_FORMATS, SCHOOL_XML } from "../../formats/list.ts";
import type { ReadSchool } from "../../formats/read-school.ts";
import { standaloneXml } from "../../formats/source/standalone.ts";
import { readBytes } from "../../platform/files.ts";
import { writeAtomically } from "../../platform/write-files.ts";
import { decidedLessons } from "../../school/splits.ts";
import { counted, listed } from "../../school/words.ts";
import { formsOf } from "../../year/calendar/stretches.ts";
import { defaultLockPath } from "../../year/lock/lock-path.ts";
import { command, required } from "../command.ts";
import { INPUT_FLAGS, pathFlag } from "../flags.ts";
import { openSchool } from "../open-school.ts";
import { isSameFile, refuseClashingPaths } from "../paths.ts";

export default command({
  usage: "INPUT --out FILE",
  mostArguments: 1,
  flags: { out: pathFlag("FILE", "Where to write the school.xml."), ...INPUT_FLAGS },
  examples: ["import our-school.fet --out school.xml", "import school.xml --out school.xml"],
  async run([input], flags, terminal) {
    const out = required(flags.out, "--out FILE");
    required(input, "the file to import");
    const read = await openSchool(input, { ...flags, out: undefined }, terminal);
    const { school, root, format } = read;
    if (school.sourceFiles.length === 0) {
      const names = listed(IMPORTED_FORMATS.map(({ name }) => name), "or");
      throw inputError(
        `This is not a ${names} file, and it has no <source>.`,
        "Other commands take it as it is.",
        school.source,
      );
    }
    // A school.xml may take in its own source.
    const isInPlace = format === SCHOOL_XML && isSameFile(out, school.source.file);
    if (!isInPlace) refuseClashingPaths(read, flags);

    const xml = standaloneXml(root, formsOf(school));
    const backup = keepIfDifferent(out, xml);
    writeAtomically(out, xml);
    if (backup && !isInPlace) {
      terminal.report([{
        severity: "warning",
        message: `${out} held something else, which is now in ${backup}.`,
        hint: "Copy over what you had added by hand, such as the <calendar>.",
      }]);
    }
    terminal.report(filesLeftBehind(read, out));
    const lock = carryLock(school.source.file, out);
    const data = {
      lessons: decidedLessons(school.lessons, []).length,
      rules: root.child("rules")?.children.length ?? 0,
    };
    terminal.summary(
      [
        `${out} has ${counted(data.lessons, "lesson")} and ${counted(data.rules, "rule")}.`,
        ...stillToDo(read),
        ...isInPlace ? [`It no longer reads its source. The earlier file is in ${backup}.`] : [],
        ...lock ? [`The lock is copied to ${lock}, so addresses and UIDs stay.`] : [],
      ].join(" "),
      data,
    );
  },
});

function stillToDo({ root }: ReadSchool): string[] {
  const bells = root.child("bells");
  const isTimed = bells?.children.some((period) => period.has("start"));
  return [
    !root.child("calendar") && "It has no dates: add a <calendar>.",
    !isTimed && "Give each period in <bells> its start and end.",
    isTimed && bells?.isDerived && "Check the times in <bells>.",
    root.child("cycle")?.assumption && "The weekdays in <cycle> are assumed.",
  ].filter((sentence) => typeof sentence === "string");
}

/** A school names its files from its own folder. */
function filesLeftBehind({ school, root }: ReadSchool, out: string): Diagnostic[] {
  const { logo, stylesheet } = school.settings.site;
  const files = [root.child("roster")?.get("src"), logo, stylesheet].flatMap((own) => own ?? []);
  if (files.length === 0 || isSameFile(dirname(out), dirname(school.source.file))) return [];
  return [{
    severity: "warning",
    message: `${out} is in another folder than ${listed(files)}.`,
    hint: "Copy them there before you build.",
  }];
}

/** Gives the new file what was published from the old, unless it has a lock of its own. */
function carryLock(input: string, out: string): string | undefined {
  const [from, to] = [input, out].map((path) => defaultLockPath(path));
  if (!existsSync(from) || existsSync(to)) return undefined;
  writeAtomically(to, readBytes(from));
  return to;
}

/** Copies what would be overwritten to a name that is still free, and returns that name. */
function keepIfDifferent(path: string, text: string): string | undefined {
  if (!existsSync(path) || !statSync(path).isFile()) return undefined;
  const earlier = readBytes(path);
  if (earlier.length === 0 || new TextDecoder().decode(earlier) === text) return undefined;
  let backup = `${path}.bak`;
  for (let copy = 2; existsSync(backup); copy++) backup = `${path}.${copy}.bak`;
  writeAtomically(backup, earlier);
  return backup;
}
