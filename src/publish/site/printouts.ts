/** The pages under print/, which hold every class's, teacher's or room's week. */
import { Buffer } from "node:buffer";
import { readShipped } from "../../platform/assets.ts";
import { classesOf } from "../../school/classes.ts";
import { type Entry, entryKey } from "../../year/lock/lock.ts";
import { JoinedFile, type OutputFile } from "../publication.ts";
import { entriesOf, singleRooms } from "./listed.ts";
import type { Pages } from "./pages.ts";
import type { TimetableView, Version } from "./views.ts";

/** Marks where an entry's sheets go. No text from XML holds this character. */
const SHEETS = "\0";

/** As deep as a timetable's own page, so that both share their rendered lessons. */
const ROOT = "../../";

export class Printouts {
  readonly #sets: readonly { title: string; folder: string; entries: readonly Entry[] }[];
  /** As UTF-8, which takes half the memory of text and is no work for the garbage collector. */
  readonly #sheets = new Map<string, { html: Buffer; hasSeveral: boolean } | undefined>();

  constructor(private readonly pages: Pages) {
    const { publication } = pages;
    const { school, language: { words } } = publication;
    this.#sets = ([
      ["group", "classes", classesOf(school)],
      ["teacher", "teachers", school.teachers],
      ["room", "rooms", singleRooms(school)],
    ] as const).map(([kind, name, things]) => ({
      title: words[name],
      folder: `print/${name}/`,
      entries: entriesOf(publication, kind, things),
    })).filter(({ entries }) => entries.length > 0);
    for (const entry of this.#sets.flatMap(({ entries }) => entries)) {
      this.#sheets.set(entryKey(entry), undefined);
    }
  }

  /** To be told of every page, before `files` is asked for. */
  add(entry: Entry, versions: readonly Version[]): void {
    if (!this.#sheets.has(entryKey(entry))) return;
    const { site, publication: { templates, language: { words } } } = this.pages;
    const view = { site, words, root: ROOT, title: entry.name, versions };
    this.#sheets.set(entryKey(entry), {
      html: Buffer.from(templates.render("printout", view)),
      hasSeveral: versions.length > 1,
    });
  }

  *files(days: TimetableView["days"]): Generator<OutputFile> {
    const { templates, language: { words: { print } } } = this.pages.publication;
    for (const { title, folder, entries } of this.#sets) {
      const sheets = entries.flatMap((entry) => this.#sheets.get(entryKey(entry)) ?? []);
      // A school's own template may look into the sheets, so it gets their text.
      const isOwn = templates.replaces("printouts");
      const page = this.pages.render("printouts", folder, `${print} · ${title}`, {
        sheets: sheets.map(({ html }) => isOwn ? html.toString() : SHEETS),
        hasSeveral: sheets.some(({ hasSeveral }) => hasSeveral),
      });
      const [head, ...between] = page.content.split(SHEETS);
      yield new JoinedFile(page.path, [
        head,
        ...between.flatMap((text, at) => [sheets[at].html, text]),
      ]);
    }
    const view = {
      sets: this.#sets.map(({ title, folder, entries }) => ({
        name: title,
        href: `${folder}index.html`,
        count: entries.length,
      })),
      days: days.map((own) => ({ ...own, href: `days/${own.day}/index.html` })),
    };
    yield this.pages.render("print", "print/", print, view);
    yield { path: "print/print.js", content: readShipped("site/print.js") };
  }
}
