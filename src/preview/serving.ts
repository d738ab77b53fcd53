/** What the servers of the preview and of the editor share. */
import { extname } from "node:path";
import { inputError } from "../diagnostics/diagnostic.ts";
import { fileTrouble } from "../platform/files.ts";

/** A site in memory, by path. */
export type SiteFiles = ReadonlyMap<string, string | Uint8Array>;

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".ics": "text/calendar; charset=utf-8",
  ".xml": "application/atom+xml; charset=utf-8",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".jpg": "image/jpeg",
  ".jpeg": "image/jpeg",
  ".webp": "image/webp",
  ".gif": "image/gif",
};

export function contentTypeOf(name: string): string {
  return CONTENT_TYPES[extname(name).toLowerCase()] ?? "application/octet-stream";
}

/** The file that a path of an address stands for. */
export function fileNameAt(path: string): string {
  return path.replace(/(^|\/)$/, "$1index.html");
}

/** The site's service worker would show an earlier build in place of this one, so it is served empty. */
export const SERVICE_WORKER = "worker.js";

/** Under any other name for this address, that name's site could read the answers: DNS rebinding. */
export function isLoopbackHost(host: string): boolean {
  return /^(127\.0\.0\.1|localhost)(:\d+)?$/.test(host);
}

export function serveOnLoopback(
  port: number,
  handler: Deno.ServeHandler<Deno.NetAddr>,
): Deno.HttpServer<Deno.NetAddr> {
  try {
    return Deno.serve({ hostname: "127.0.0.1", port, onListen() {} }, handler);
  } catch (error) {
    throw inputError(
      `Cannot listen on port ${port}: ${fileTrouble(error)}.`,
      "Choose another with --port.",
    );
  }
}
