/** The page's files. Its TypeScript becomes JavaScript as it is asked for, so nothing is built. */
// Importing them makes sure that Deno has fetched what the page is given.
import "preact";
import { transform } from "sucrase";
import { readShipped, shippedPath } from "../../platform/assets.ts";
import { namesIn } from "../../platform/files.ts";

const PAGE = "src/editor/page";
/** The page may also run the model's own small helpers, such as its words. */
const MODULE = /^src\/(editor\/page|school)(\/[\w-]+)+\.tsx?$/;
const LIBRARY = ["preact", "preact/hooks", "preact/jsx-runtime"];

/** The name's ending gives the type of the content. */
interface Asset {
  readonly name: string;
  readonly content: string;
}

/** `base` is the path of the editor's address, with its token. */
export function assetAt(path: string, base: string): Asset | undefined {
  const script = (code: string) => ({
    name: "module.js",
    // An import map would have to be inline, which the content policy forbids.
    content: code.replace(/\bfrom\s*["'](preact[\w/-]*)["']/g, `from "${base}library/$1"`),
  });
  if (path === "") return { name: "index.html", content: readShipped(`${PAGE}/index.html`) };
  if (path === "icon.svg") return { name: path, content: readShipped("site/icon.svg") };
  if (path === "style.css") return { name: path, content: styles() };
  const library = LIBRARY.find((name) => path === `library/${name}`);
  if (library) return script(Deno.readTextFileSync(new URL(import.meta.resolve(library))));
  if (!MODULE.test(path)) return undefined;
  try {
    return script(compiled(path));
  } catch (error) {
    if (error instanceof Deno.errors.NotFound) return undefined;
    throw error;
  }
}

/** The site's colours and controls, then the frame's, then those of each screen. */
function styles(): string {
  const names = new Set(["frame.css", ...namesIn(shippedPath(`${PAGE}/styles`), /\.css$/)]);
  return ["site/styles/base.css", ...names.values().map((name) => `${PAGE}/styles/${name}`)]
    .map(readShipped).join("\n");
}

function compiled(path: string): string {
  return transform(readShipped(path), {
    transforms: path.endsWith("x") ? ["typescript", "jsx"] : ["typescript"],
    jsxRuntime: "automatic",
    jsxImportSource: "preact",
    production: true,
    disableESTransforms: true,
    filePath: path,
  }).code;
}
