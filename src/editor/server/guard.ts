/** Keeps other sites, and other users of this computer, away from the editor. */
import { timingSafeEqual } from "node:crypto";
import { isLoopbackHost } from "../../preview/serving.ts";

export const SAFE_HEADERS = {
  "content-security-policy": [
    "default-src 'self'",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'self'",
  ].join("; "),
  "cross-origin-opener-policy": "same-origin",
  "cross-origin-resource-policy": "same-origin",
  // The address holds the token.
  "referrer-policy": "same-origin",
  "x-content-type-options": "nosniff",
  "cache-control": "no-store",
} as const;

export function newToken(): string {
  return crypto.getRandomValues(new Uint8Array(16)).toHex();
}

/** Why a request is refused, if it is. */
export function refusal({ url, headers }: Request, token: string): string | undefined {
  const { host, origin, pathname } = new URL(url);
  if (![host, headers.get("host") ?? ""].every(isLoopbackHost)) {
    return "The editor answers only as 127.0.0.1 or localhost.";
  }
  const site = headers.get("sec-fetch-site") ?? "none";
  if ((headers.get("origin") ?? origin) !== origin || !["none", "same-origin"].includes(site)) {
    return "The editor takes no request from another site. Paste its address into the address bar.";
  }
  const [given, own] = [pathname.split("/")[1], token].map((text) =>
    new TextEncoder().encode(text)
  );
  return given.length === own.length && timingSafeEqual(given, own)
    ? undefined
    : "Open the whole address that `chalkgrid edit` printed. It is new each time.";
}
