/** What lets Eta render a large site in little time: its parts are called for every lesson. */
import { Eta, type TemplateFunction } from "eta";
import { attachments, flattened } from "./memory.ts";

/** The HTML of a view in one variant. Few views have more than two. */
interface Rendering {
  readonly variant: string;
  readonly html: string;
  readonly other?: Rendering;
}

class Renderings {
  readonly #first = attachments<object, Rendering>();

  find(view: object, variant: string): string | undefined {
    let own = this.#first.get(view);
    while (own && own.variant !== variant) own = own.other;
    return own?.html;
  }

  keep(view: object, variant: string, html: string): string {
    const other = this.#first.get(view);
    return this.#first.set(view, { variant, html: flattened(html), other }).html;
  }
}

export class PageEngine extends Eta {
  readonly #rendered = new Renderings();

  /** For templates, as `this.once`: a view that thousands of pages share is rendered once in each variant. */
  once(view: object, variant: string, render: () => string): string {
    return this.#rendered.find(view, variant) ?? this.#rendered.keep(view, variant, render());
  }
}

interface PartData {
  readonly site: object;
  readonly root?: string;
  readonly links: readonly object[];
  readonly short?: boolean;
  readonly tight?: boolean;
}

/** All that a part depends on. */
interface RepeatedPart {
  viewOf(data: PartData): object;
  variantOf(data: PartData): string;
}

const BY_SITE: RepeatedPart = { viewOf: ({ site }) => site, variantOf: ({ root }) => `${root}` };

/** The shipped parts that many pages have alike. */
export const REPEATED_PARTS: Readonly<Record<string, RepeatedPart>> = {
  "header.eta": BY_SITE,
  "footer.eta": BY_SITE,
  "holidays.eta": BY_SITE,
  "links.eta": {
    viewOf: ({ links }) => links.length === 1 ? links[0] : links,
    variantOf: ({ root, short, tight }) => `${short ? "s" : tight ? "t" : ""}${root}`,
  },
};

export function renderedOnce(
  { viewOf, variantOf }: RepeatedPart,
  render: TemplateFunction,
  engine: Eta,
): TemplateFunction {
  const rendered = new Renderings();
  return (data, options) => {
    const view = viewOf(data as PartData);
    const variant = variantOf(data as PartData);
    return rendered.find(view, variant) ??
      rendered.keep(view, variant, render.call(engine, data, options));
  };
}

/** The two of Eta's helpers that a shipped part may call besides `include`. */
const CAPTURING = `
  const output = (html) => __eta.res += html;
  const capture = (fill) => {
    const before = __eta.res;
    __eta.res = "";
    fill();
    const html = __eta.res;
    __eta.res = before;
    return html;
  };`;

/**
 * For a shipped template among shipped ones. Eta's `include` copies all of a template's data for the
 * part, and its preamble makes ten helpers on every call. Only a school's own templates may need that.
 */
export function compileLean(engine: Eta, source: string): TemplateFunction {
  const text = source.replace(/include\(("@[\w-]+"), /g, "this.templatesSync.get($1)(");
  if (/\b(layout|include)\(/.test(text)) return engine.compile(text);
  return new Function(
    "it",
    `const __eta = { res: "", e: this.config.escapeFunction };
    ${text.includes("capture(") ? CAPTURING : ""}
    ${engine.compileBody(engine.parse(text))}
    return __eta.res;`,
  ) as TemplateFunction;
}
