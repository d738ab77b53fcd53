/** `changes/` with its Atom feed, and `board/`. */
import { createHash } from "node:crypto";
import { lastAnnounced } from "../../year/editions/announcements.ts";
import { publishedOn } from "../../year/editions/editions.ts";
import type { OutputFile } from "../publication.ts";
import { changeSections } from "./changes.ts";
import { ChangeTables } from "./dated/change-table.ts";
import { newsIn } from "./news-feed.ts";
import type { Pages } from "./pages.ts";
import { weeklyRevisions } from "./revisions.ts";

/** Marks where the fingerprint of the board goes. No text from XML holds this character. */
const BUILD = "\0";

export function* changePages(pages: Pages, assets: readonly OutputFile[]): Generator<OutputFile> {
  const { publication, site } = pages;
  const { language: { words }, lock, baseUrl, templates } = publication;
  const today = publishedOn(lock);
  const revisions = weeklyRevisions(publication);
  const sections = changeSections(publication, revisions);
  const table = new ChangeTables(publication);
  const filters = { classes: table.classes, teachers: table.teachers };
  const changes = { sections, ...filters, ...table.of(sections, revisions) };
  yield pages.render("changes", "changes/", words.changes, changes);
  const rows = table.rows.filter(({ until = "" }) => until >= today);
  yield* boardFiles(pages, { ...filters, rows }, assets);
  const feed = {
    site,
    words,
    sections: newsIn(sections, today),
    id: `urn:chalkgrid:${lock.uid}`,
    updated: today,
    updatedAt: lastAnnounced(lock),
    folder: baseUrl ? `${baseUrl}changes/` : "",
  };
  yield { path: "changes/feed.xml", content: templates.render("changes.atom", feed) };
}

/** The board asks for `build.js` to learn whether it, or anything that it loads, has changed. */
function boardFiles(pages: Pages, view: object, assets: readonly OutputFile[]): OutputFile[] {
  const title = pages.publication.language.words.board;
  const page = pages.render("board", "board/", title, { ...view, build: BUILD });
  const hash = createHash("sha256");
  for (const { content } of [page, ...assets]) hash.update(content);
  const build = hash.digest("hex").slice(0, 16);
  return [
    { path: page.path, content: page.content.replaceAll(BUILD, build) },
    { path: "board/build.js", content: `chalkgrid.heard("${build}");\n` },
  ];
}
