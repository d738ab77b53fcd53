/** The pages under print/, which hold every class's, teacher's or room's week. */
import { Buffer } from "node:buffer";
import { readShipped } from "../../platform/assets.ts";
import { type Entry, entryKey } from "../../year/lock/lock.ts";
import { JoinedFile, type OutputFile } from "../publication.ts";
import { printedSets } from "./listed.ts";
import type { Pages } from "./pages.ts";
import type { TimetableViews } from "./timetable-views.ts";
import type { Version } from "./views.ts";

/** Marks where an entry's sheets go. No text from XML holds this character. */
const SHEETS = "\0";

/** As deep as a timetable's own page, so that both share their rendered lessons. */
const ROOT = "../../";

interface Sheets {
  /** UTF-8 takes half the memory of text, and is no work for the garbage collector. */
  readonly html: Buffer;
  readonly hasSeveral: boolean;
}

export class Printouts {
  readonly #sets: ReturnType<typeof printedSets>;
  readonly #sheets = new Map<string, Sheets | undefined>();

  /** They show no change by date, so `isAsBefore` holds unless more than that has changed. */
  constructor(
    private readonly pages: Pages,
    private readonly views: TimetableViews,
    private readonly isAsBefore: boolean,
  ) {
    this.#sets = printedSets(pages.publication);
    for (const entry of isAsBefore ? [] : this.#sets.flatMap(({ entries }) => entries)) {
      this.#sheets.set(entryKey(entry), undefined);
    }
  }

  /** Spares working out again the grids of a page that has just been made. */
  add(entry: Entry, versions: readonly Version[]): void {
    const key = entryKey(entry);
    if (this.#sheets.has(key)) this.#sheets.set(key, this.#render(entry, versions));
  }

  *files(): Generator<OutputFile> {
    const { print } = this.pages.publication.language.words;
    for (const { title, folder, entries } of this.#sets) {
      const make = () => this.#pageOf(folder, `${print} · ${title}`, entries);
      yield new JoinedFile(`${folder}index.html`, make, this.isAsBefore ? Infinity : 0);
    }
    this.#sheets.clear();
    yield this.pages.render("print", "print/", print, {
      sets: this.#sets.map(({ title, folder, entries }) => ({
        name: title,
        href: `${folder}index.html`,
        count: entries.length,
      })),
      days: this.views.days.map((own) => ({ ...own, href: `days/${own.day}/index.html` })),
    });
    yield { path: "print/print.js", content: readShipped("site/print.js") };
  }

  #render({ name }: Entry, versions: readonly Version[]): Sheets {
    const { site, publication: { templates, language: { words } } } = this.pages;
    const html = templates.render("printout", { site, words, root: ROOT, title: name, versions });
    return { html: Buffer.from(html), hasSeveral: versions.length > 1 };
  }

  #pageOf(folder: string, title: string, entries: readonly Entry[]): JoinedFile["parts"] {
    const sheets = entries.map((entry) =>
      this.#sheets.get(entryKey(entry)) ?? this.#render(entry, this.views.of(entry).versions)
    );
    // A school's own template may look into the sheets, so it gets their text.
    const isOwn = this.pages.publication.templates.replaces("printouts");
    const [head, ...between] = this.pages.render("printouts", folder, title, {
      sheets: sheets.map(({ html }) => isOwn ? html.toString() : SHEETS),
      hasSeveral: sheets.some(({ hasSeveral }) => hasSeveral),
    }).content.split(SHEETS);
    return [head, ...between.flatMap((text, at) => [sheets[at].html, text])];
  }
}
