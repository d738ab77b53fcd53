/** The files that a command line names. */
import { basename, dirname, join } from "node:path";
import { inputError } from "../diagnostics/diagnostic.ts";
import { closest } from "../diagnostics/suggest.ts";
import { hasExtension } from "../formats/list.ts";
import type { ReadSchool } from "../formats/read-school.ts";
import { exists, infoOf, namesIn, realPath } from "../platform/files.ts";
import { UsageError } from "./command.ts";

const DEFAULT_INPUT = "school.xml";
const LOCK_NAME = /\.lock\.json$/i;

/** The flags that name an output, and those that name an input, in every command. */
const WRITTEN = ["lock", "out", "links", "slips", "report"] as const;
const READ = ["original", "timetable", "resume"] as const;

export type PathFlags = {
  readonly [Flag in (typeof WRITTEN | typeof READ)[number]]?: string;
};

/** The school's file. Where there is none, the error says which one was probably meant. */
export function schoolPath(input = DEFAULT_INPUT): string {
  const isFolder = infoOf(input)?.isDirectory;
  if (exists(input) && !isFolder) return input;
  const folder = isFolder ? input : dirname(input);
  const schools = namesIn(folder).filter((name) => hasExtension(name));
  const wanted = isFolder ? DEFAULT_INPUT : basename(input);
  const meant = schools.find((name) => name.startsWith(`${wanted}.`)) ?? closest(wanted, schools) ??
    (schools.length === 1 ? schools[0] : undefined);
  throw inputError(
    `Cannot read ${input}: ${isFolder ? "it is a folder" : "there is no such file or folder"}.`,
    meant
      ? `Did you mean "${join(folder, meant)}"?`
      : "Name the school's file, or start one with `chalkgrid init`.",
  );
}

/** No output may land on a file of the school, on a lock, or on another output. */
export function refuseClashingPaths({ school, root }: ReadSchool, flags: PathFlags): void {
  const { source: { file }, settings: { site } } = school;
  const roster = root.child("roster")?.attributes.get("src");
  const taken: [path: string | undefined, role: string][] = [
    [file, "the school's file"],
    [roster && join(dirname(file), roster.replaceAll("\\", "/")), "the roster"],
    ...school.sourceFiles.map((path): [string, string] => [path, "the school's source"]),
    [site.logo, "the logo"],
    [site.stylesheet, "the stylesheet"],
  ];
  for (const flag of WRITTEN) {
    const path = flags[flag];
    if (path === undefined) continue;
    // --out may overwrite the file of --resume, since the new timetable is at least as good.
    const read = READ.filter((own) => own !== "resume" || flag !== "out")
      .map((own) => [flags[own], `the file of --${own}`]);
    const role = [...taken, ...read].find(([other]) => other && isSameFile(path, other))?.[1] ??
      (flag !== "lock" && LOCK_NAME.test(realPath(path)) ? "the name of a lock" : undefined);
    if (role) {
      throw new UsageError(
        `--${flag} ${path} is ${role}, which would be overwritten.`,
        "Choose another name.",
      );
    }
    taken.push([path, flag === "lock" ? "the lock" : `the file of --${flag}`]);
  }
}

export function isSameFile(a: string, b: string): boolean {
  const [first, second] = [realPath(a), realPath(b)];
  // Windows and macOS ignore case, also in names that do not exist yet.
  return Deno.build.os === "linux"
    ? first === second
    : first.toLowerCase() === second.toLowerCase();
}
