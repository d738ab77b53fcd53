/** The copy of Chalkgrid that a school's workflow runs. It pins the version without a registry. */
import { existsSync, readdirSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { type Diagnostic, inputError } from "../../diagnostics/diagnostic.ts";
import { shippedPath, shippedVersion } from "../../platform/assets.ts";
import { fileTrouble, isInside, readBytes, readText, realPath } from "../../platform/files.ts";
import { writeAtomically } from "../../platform/write-files.ts";

export const COPY = "chalkgrid";
export const SCHEMA = "schema/school.xsd";
const ARCHIVE = "chalkgrid.zip";
const LAUNCHER = "bin/unpack.ts";
const PROGRAM = [
  "LICENSE",
  "deno.json",
  "deno.lock",
  LAUNCHER,
  "src",
  "schema",
  "templates",
  "site",
  "examples/tiny/school.xml",
  "examples/hosting",
];
/** The same files always give the same archive, so an idle upgrade leaves nothing to commit. */
export const ARCHIVE_DATE = new Date(2000, 0, 1);

/** A folder with a package.json is someone's checkout, and must not be replaced. */
export function refuseIfInTheWay(copy: string): void {
  if (!existsSync(copy)) return;
  if (existsSync(join(copy, "src/main.ts")) && !existsSync(join(copy, "package.json"))) return;
  throw inputError(
    `${copy} is in the way.`,
    "Name a new folder, as in `chalkgrid init our-school`.",
  );
}

/** As 0.1.0 wrote it. A school's scripts may use any of its files, so an upgrade keeps that form. */
export function isLoose(copy: string): boolean {
  return existsSync(join(copy, "src/mod.ts"));
}

export async function writeCopy(copy: string): Promise<void> {
  const { zipSync } = await import("fflate");
  const program = programFiles();
  const files = {
    [ARCHIVE]: zipSync(program, { mtime: ARCHIVE_DATE }),
    // Deno looks for these two above the launcher, and an XML editor for the schema.
    "deno.json": program["deno.json"],
    "deno.lock": program["deno.lock"],
    [SCHEMA]: program[SCHEMA],
    "src/main.ts": program[LAUNCHER],
  };
  for (const [name, bytes] of Object.entries(files)) writeAtomically(join(copy, name), bytes);
}

export async function upgradeCopy(copy: string): Promise<void> {
  if (!existsSync(copy)) {
    throw inputError(`There is no ${copy} to upgrade.`, "Run this in the folder that init made.");
  }
  if (isInside(realPath(copy), realPath(shippedPath("")))) {
    throw inputError(
      `${copy} cannot upgrade itself.`,
      "Install the newer Chalkgrid, and run this with it.",
    );
  }
  try {
    const keepsLoose = isLoose(copy);
    for (const part of keepsLoose ? PROGRAM : [".unpacked"]) {
      rmSync(join(copy, part), { recursive: true, force: true });
    }
    if (!keepsLoose) return await writeCopy(copy);
    for (const [name, bytes] of Object.entries(programFiles())) {
      Deno.mkdirSync(join(copy, name, ".."), { recursive: true });
      Deno.writeFileSync(join(copy, name), bytes);
    }
  } catch (error) {
    throw inputError(
      `Cannot write ${copy}: ${fileTrouble(error)}`.replace(/\.?$/, "."),
      "Mend that, remove the folder, and run init again.",
    );
  }
}

/** A workflow with an older copy may not understand what this version writes into the school. */
export function otherVersion(folder: string): Diagnostic[] {
  const copy = join(folder, COPY);
  if (!existsSync(join(copy, "deno.json")) || existsSync(join(copy, "package.json"))) return [];
  const [, pinned] = /"version": "(.*?)"/.exec(readText(join(copy, "deno.json"))) ?? [];
  if (!pinned || pinned === shippedVersion()) return [];
  const isOlder = pinned.localeCompare(shippedVersion(), "en", { numeric: true }) < 0;
  return [{
    severity: "warning",
    message:
      `This is Chalkgrid ${shippedVersion()}, but the workflow publishes with ${pinned}, in ${copy}.`,
    hint: isOlder
      ? "Run `chalkgrid init --upgrade`, and commit that folder before you publish."
      : `Install ${pinned} on this computer.`,
  }];
}

function programFiles(): Record<string, Uint8Array> {
  const below = (name: string): string[] =>
    statSync(shippedPath(name)).isFile()
      ? [name]
      : readdirSync(shippedPath(name)).sort().flatMap((own) => below(`${name}/${own}`));
  return Object.fromEntries(
    PROGRAM.flatMap(below).map((name) => [name, readBytes(shippedPath(name))]),
  );
}
