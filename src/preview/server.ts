import { describeSource } from "../diagnostics/diagnostic.ts";
import { escapeXml } from "../formats/xml/write.ts";
import type { Preview } from "./preview.ts";
import {
  contentTypeOf,
  fileNameAt,
  isLoopbackHost,
  serveOnLoopback,
  SERVICE_WORKER,
} from "./serving.ts";

/** A file, because the pages' Content-Security-Policy allows no inline script. */
const RELOAD_SCRIPT = `const { build } = document.currentScript.dataset;
let events;
function listen() {
  // A browser has few connections to one host, so hidden tabs give theirs up.
  events?.close();
  if (document.hidden) return;
  events = new EventSource("/.preview/builds");
  events.onmessage = ({ data }) => data !== build && location.reload();
}
document.addEventListener("visibilitychange", listen);
listen();`;

export function servePreview(preview: Preview, port: number): Deno.HttpServer<Deno.NetAddr> {
  return serveOnLoopback(port, (request) => respond(new URL(request.url), preview));
}

function respond(url: URL, preview: Preview): Response {
  if (!isLoopbackHost(url.host)) return new Response("Open it as localhost.", { status: 403 });
  if (url.pathname === "/.preview/builds") return buildEvents(preview);
  const path = fileNameAt(url.pathname.slice(1));
  const reply = (content: string | Uint8Array, name: string, status = 200) => {
    const script = `<script src="/.preview/reload.js" data-build="${preview.buildId}"></script>`;
    const body = typeof content === "string" && name.endsWith(".html")
      ? content.replace(/<\/body>|$/, (end) => script + end)
      : content;
    return new Response(body as BodyInit, {
      status,
      headers: { "content-type": contentTypeOf(name), "cache-control": "no-store" },
    });
  };
  const notice = (title: string, text: string, status: number) =>
    reply(
      `<!DOCTYPE html><html lang="en"><title>${title}</title><body><h1>${title}</h1>${text}</body></html>`,
      "notice.html",
      status,
    );
  if (path === ".preview/reload.js") return reply(RELOAD_SCRIPT, path);
  if (path === SERVICE_WORKER) return reply("", path);
  const { files, diagnostics } = preview.state ?? {};
  if (!diagnostics) {
    return notice("Solving…", "<p>This page reloads when the timetable is ready.</p>", 503);
  }
  if (!files) {
    const items = diagnostics.map(({ source, message, hint }) =>
      `<li><code>${escapeXml(source ? describeSource(source) : "")}</code> <b>${
        escapeXml(message)
      }</b> ${escapeXml(hint ?? "")}</li>`
    );
    return notice("The school cannot be built", `<ul>${items.join("")}</ul>`, 500);
  }
  const content = files.get(path);
  if (content !== undefined) return reply(content, path);
  return files.has(`${path}/index.html`)
    ? Response.redirect(`${url.origin}/${path}/`)
    : notice("There is no such page", '<a href="/">Timetables</a>', 404);
}

function buildEvents(preview: Preview): Response {
  const closed = new AbortController();
  const stream = new ReadableStream<string>({
    start(controller) {
      const send = () => controller.enqueue(`data: ${preview.buildId}\n\n`);
      preview.addEventListener("rebuilt", send, { signal: closed.signal });
      send();
    },
    cancel: () => closed.abort(),
  });
  return new Response(stream.pipeThrough(new TextEncoderStream()), {
    headers: { "content-type": "text/event-stream" },
  });
}
