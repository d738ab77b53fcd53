import { assertEquals } from "@std/assert";
import { existsSync } from "node:fs";
import { delimiter, extname, join } from "node:path";
import axe from "../tools/axe-core.ts";
import { chromium } from "../tools/playwright-core.ts";

const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];
const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".css": "text/css",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".ics": "text/calendar; charset=utf-8",
};
const SUBPATH = "/our/plan/";

export const PHONE = { width: 360, height: 740 };

export function launch() {
  const executablePath = ["chromium", "chromium-browser", "google-chrome"]
    .flatMap((name) => Deno.env.get("PATH").split(delimiter).map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
  if (!executablePath) throw new Error("The browser tests need chromium on the PATH.");
  return chromium.launch({ executablePath, args: FLAGS });
}

/** Serves a site under a subpath, with a strict policy and the long caching of a common host. */
export function serve(site, { port = 0, redirectsIndex = false, lowersCase = false } = {}) {
  const server = Deno.serve({ hostname: "127.0.0.1", port, onListen() {} }, ({ url }) => {
    const { pathname } = new URL(url);
    if (redirectsIndex && pathname.endsWith("/index.html")) {
      return Response.redirect(new URL(".", url));
    }
    if (lowersCase && /[A-Z]/.test(pathname)) return Response.redirect(url.toLowerCase());
    const asked = pathname.replace(/\/$/, "/index.html").slice(SUBPATH.length);
    const path = lowersCase ? [...site.keys()].find((own) => own.toLowerCase() === asked) : asked;
    if (!pathname.startsWith(SUBPATH) || !site.has(path)) {
      return new Response(null, { status: 404 });
    }
    return new Response(site.get(path), {
      headers: {
        "content-type": TYPES[extname(path)],
        "content-security-policy": "default-src 'self'",
        "cache-control": "max-age=600",
      },
    });
  });
  return {
    port: server.addr.port,
    root: `http://127.0.0.1:${server.addr.port}${SUBPATH}`,
    stop: () => server.shutdown(),
  };
}

/**
 * Runs `work` as a new visitor, whose device is far from the school's zone. Every visit fails on an
 * error in a script, a missing file, a breach of the policy, or a request that leaves the site,
 * unless it is `expected`.
 */
export async function visit(
  browser,
  root,
  { time = "2026-10-06T08:10+02:00", expected = /$^/, ...options },
  work,
) {
  const context = await browser.newContext({
    timezoneId: "America/Los_Angeles",
    serviceWorkers: "block",
    baseURL: root,
    ...options,
  });
  const faults = [];
  context.on("request", (request) => request.url().startsWith(root) || faults.push(request.url()));
  context.on("weberror", (error) => faults.push(error.error().message));
  context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  try {
    await context.clock.install({ time: new Date(time) });
    await work(await context.newPage());
    assertEquals(faults.filter((fault) => !expected.test(fault)), []);
  } finally {
    await context.close();
  }
}

/** The text of each match that can be seen. */
export async function seen(page, selector) {
  const texts = await page.locator(selector).filter({ visible: true }).allInnerTexts();
  return texts.map((text) => text.replace(/\s+/g, " ").trim());
}

/** What axe finds. */
export async function violations(page) {
  await page.evaluate(axe.source);
  const results = await page.evaluate(`axe.run({ preload: false, resultTypes: ["violations"] })`);
  return results.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}
