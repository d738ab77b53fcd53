/** Serves the page, its API and the preview, all below a secret first part of the path. */
import * as v from "valibot";
import { readBytes } from "../../platform/files.ts";
import {
  contentTypeOf,
  fileNameAt,
  serveOnLoopback,
  SERVICE_WORKER,
} from "../../preview/serving.ts";
import { logoPathOf } from "../forms/logo.ts";
import { ROUTES } from "../routes/list.ts";
import type { Route } from "../routes/route.ts";
import type { Session } from "../session/session.ts";
import { answer } from "./answer.ts";
import { assetAt } from "./assets.ts";
import { newToken, refusal, SAFE_HEADERS } from "./guard.ts";

const BY_PATH = new Map<string, Route>(
  Object.entries(ROUTES).map(([name, route]) => [`api/${name}`, route]),
);
const CALL = v.object({ input: v.unknown(), epoch: v.number() });

/** `onFault` hears of errors that are ours, and not the user's. */
export function serveEditor(
  session: Session,
  port: number,
  onFault: (error: unknown) => void,
): { url: string; server: Deno.HttpServer<Deno.NetAddr> } {
  const token = newToken();
  const server = serveOnLoopback(port, async (request) => {
    try {
      const reason = refusal(request, token);
      return reason ? reply(reason, 403) : await respond(request, session, `/${token}/`);
    } catch (error) {
      onFault(error);
      return reply(`Chalkgrid has a fault: ${error}. The terminal has the details.`, 500);
    }
  });
  return { url: `http://127.0.0.1:${server.addr.port}/${token}/`, server };
}

async function respond(request: Request, session: Session, base: string): Promise<Response> {
  const url = new URL(request.url);
  if (!url.pathname.startsWith(base)) return Response.redirect(new URL(base, url));
  const path = url.pathname.slice(base.length);
  const route = BY_PATH.get(path);
  if (request.method !== (route ? "POST" : "GET")) return reply("That method is not allowed.", 405);
  if (route) {
    const call = v.safeParse(CALL, await request.json().catch(() => undefined));
    if (!call.success) return reply("The request is not a call of the editor's.", 400);
    return reply(JSON.stringify(await answer(session, route, call.output)), 200, "answer.json");
  }
  if (path.startsWith("site/")) return previewFile(path.slice("site/".length), session);
  const logo = path === "logo" && logoPathOf(session.current);
  if (logo) return reply(readBytes(logo), 200, logo);
  const asset = assetAt(path, base);
  return asset ? reply(asset.content, 200, asset.name) : reply("There is no such page.", 404);
}

function previewFile(path: string, { preview }: Session): Response {
  const name = fileNameAt(path);
  const content = name === SERVICE_WORKER ? "" : preview?.get(name);
  return content === undefined ? reply("There is no such page.", 404) : reply(content, 200, name);
}

function reply(content: string | Uint8Array, status: number, name?: string): Response {
  const type = name ? contentTypeOf(name) : "text/plain; charset=utf-8";
  return new Response(content as BodyInit, {
    status,
    headers: { ...SAFE_HEADERS, "content-type": type },
  });
}
