/** The files that ship beside the source: the schema, templates and the site's own files. */
import { join } from "node:path";

export function shippedPath(path: string): string {
  return join(import.meta.dirname as string, "../..", path);
}

export function readShipped(path: string): string {
  // A checkout on Windows may have other line ends; the output must not.
  return Deno.readTextFileSync(shippedPath(path)).replaceAll("\r\n", "\n");
}

export function shippedVersion(): string {
  return JSON.parse(readShipped("deno.json")).version;
}

/** The languages that the site is translated into. */
export function languageCodes(): string[] {
  const files = [...Deno.readDirSync(shippedPath("site/languages"))];
  return files.map(({ name }) => name.replace(".json", "")).sort();
}
