import { Eta, type TemplateFunction } from "eta";
import { join } from "node:path";
import { InputError, inputError } from "../diagnostics/diagnostic.ts";
import type { Problems } from "../diagnostics/problems.ts";
import { didYouMean } from "../diagnostics/suggest.ts";
import { readShipped, shippedPath } from "../platform/assets.ts";
import { tidy } from "../platform/decode.ts";
import { fileTrouble, readBytes } from "../platform/files.ts";
import { startOfFile } from "../school/source.ts";
import { compileLean, PageEngine, renderedOnce, REPEATED_PARTS } from "./template-engine.ts";

const HTML_SIGNS: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};
const ANY_HTML_SIGN = /[&<>"']/;
const ANY_ICS_SIGN = /[\\;,\p{Cc}]/u;

/** A missing value prints nothing. */
function escapeHtml(value: unknown): string {
  if (typeof value === "number") return `${value}`;
  const text = String(value ?? "");
  return ANY_HTML_SIGN.test(text) ? text.replace(/[&<>"']/g, (sign) => HTML_SIGNS[sign]) : text;
}

function escapeIcs(value: unknown): string {
  const text = String(value ?? "");
  if (!ANY_ICS_SIGN.test(text)) return text;
  return text.replace(/[\\;,]/g, "\\$&").replace(/\r?\n/g, "\\n").replace(/\p{Cc}/gu, " ");
}

/** The shipped templates, any of which a school's own folder can replace. */
export class Templates {
  readonly #html = new PageEngine({ escapeFunction: escapeHtml });
  readonly #ics = new Eta({ escapeFunction: escapeIcs, autoTrim: false });
  readonly #sources = new Map<string, string>();
  readonly #own = new Set<string>();
  readonly #mentions = new Map<string, boolean>();
  /** Whether a school's own folder replaces or adds any. */
  readonly isThemed: boolean;

  constructor(folder: string | undefined, problems: Problems) {
    const shipped = templatesIn(shippedPath("templates"));
    this.isThemed = folder !== undefined;
    for (const file of shipped) this.#loadShipped(file);
    if (folder === undefined) return;
    for (const file of templatesIn(folder)) {
      const path = join(folder, file);
      const hint = !shipped.includes(file) && didYouMean(file, shipped);
      if (hint) {
        problems.warn(
          startOfFile(path),
          "This template replaces none of Chalkgrid's.",
          hint,
        );
      }
      const engine = this.#engine(file);
      const text = tidy(new TextDecoder().decode(readBytes(path)));
      this.#sources.set(nameOf(file), text);
      this.#own.add(nameOf(file));
      const compiled = blaming(path, () => engine.compile(text));
      engine.loadTemplate(
        nameOf(file),
        (data, options) => blaming(path, () => compiled.call(engine, data, options)),
      );
    }
  }

  render(name: string, data: object): string {
    return this.#engine(name).render(`@${name}`, data);
  }

  /** Whether the school has its own template of this name. */
  replaces(name: string): boolean {
    return this.#own.has(`@${name}`);
  }

  /** Whether the named template, or else any, has this text. */
  mention(text: string, name?: string): boolean {
    return this.#mentions.getOrInsertComputed(
      `${name} ${text}`,
      () =>
        [...this.#sources].some(([own, source]) =>
          (!name || own === `@${name}`) && source.includes(text)
        ),
    );
  }

  #loadShipped(file: string): void {
    const engine = this.#engine(file);
    const source = readShipped(`templates/${file}`);
    this.#sources.set(nameOf(file), source);
    // The shipped templates are indented for reading; pages need not carry that.
    const text = source.replace(/^ +/gm, "");
    let compiled: TemplateFunction | undefined;
    const render: TemplateFunction = (data, options) => {
      compiled ??= this.isThemed ? engine.compile(text) : compileLean(engine, text);
      return compiled.call(engine, data, options);
    };
    // A school's own template may hand a part other words, or change a link between two calls.
    const repeated = this.isThemed ? undefined : REPEATED_PARTS[file];
    engine.loadTemplate(nameOf(file), repeated ? renderedOnce(repeated, render, engine) : render);
  }

  #engine(name: string): Eta {
    return name.includes(".ics") ? this.#ics : this.#html;
  }
}

function nameOf(file: string): string {
  return `@${file.replace(/\.eta$/, "")}`;
}

/** Names the school's template that failed; of nested templates, the innermost. */
function blaming<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError || !(error instanceof Error)) throw error;
    const reason = error.message.split("\n").filter(Boolean).slice(0, 2).join(": ");
    throw inputError(
      `The template ${path} failed: ${reason}`,
      "See docs/themes.md for what each template receives.",
    );
  }
}

function templatesIn(folder: string): string[] {
  try {
    return [...Deno.readDirSync(folder)].map(({ name }) => name).filter((name) =>
      name.endsWith(".eta")
    ).sort();
  } catch (error) {
    throw inputError(`Cannot read the templates in ${folder}: ${fileTrouble(error)}.`);
  }
}
