/** Every file of the site, one at a time, so that a large one never sits in memory. */
import type { Problems } from "../diagnostics/problems.ts";
import { addDays } from "../school/dates.ts";
import type { Timetable } from "../school/timetable.ts";
import { type Audience, audienceOf } from "../year/lock/audience.ts";
import type { Entry } from "../year/lock/lock.ts";
import { Feeds } from "./feeds/feeds.ts";
import { HOLIDAYS_FOLDER } from "./feeds/holidays.ts";
import {
  folderOf,
  JoinedFile,
  type OutputFile,
  PAGE_KINDS,
  type Publication,
} from "./publication.ts";
import { Reach } from "./reach.ts";
import { assetFiles } from "./site/assets.ts";
import { changePages } from "./site/change-pages.ts";
import { overviewPages, sheetPage } from "./site/overviews.ts";
import { Pages } from "./site/pages.ts";
import { Printouts } from "./site/printouts.ts";
import { TimetableViews } from "./site/timetable-views.ts";
import { choiceFeeds } from "./students/choice-feeds.ts";
import { studentFiles } from "./students/files.ts";
import { timetableJson } from "./timetable-json.ts";

export function* siteFiles(
  publication: Publication,
  timetable: Timetable,
  problems: Problems,
  reach = new Reach(publication),
): Generator<OutputFile> {
  const pages = new Pages(publication);
  const views = new TimetableViews(publication);
  yield* timetableFiles(pages, views, reach, problems);
  const assets = [...assetFiles(publication)];
  yield* assets;
  yield* overviewPages(pages);
  for (const { day } of views.days) {
    yield reach.sheet(`days/${day}/index.html`, day, () => [sheetPage(pages, views, day)]);
  }
  yield* changePages(pages, assets);
  const { school, directory } = publication;
  yield { path: "timetable.json", content: timetableJson(school, timetable, directory) };
}

/** Everyone's page and feeds, and the pages for printing them all. */
function* timetableFiles(
  pages: Pages,
  views: TimetableViews,
  reach: Reach,
  problems: Problems,
): Generator<OutputFile> {
  const { publication } = pages;
  const { school, lock, directory, addresses } = publication;
  const printouts = new Printouts(pages, views, reach.sparesPages);
  const feeds = new Feeds(publication);
  const lastDays = new Map(
    lock.directory.flatMap(({ kind, id, removed }) =>
      kind === "group" && removed ? [[id, addDays(removed, -1)]] : []
    ),
  );
  const choices = Map.groupBy(lock.choices, (choice) => choice.class);

  function pageOf(entry: Entry, shows = audienceOf(entry, directory)): OutputFile {
    return reach.page(`${folderOf(entry)}index.html`, [shows], () => {
      const view = views.of(entry, shows);
      printouts.add(entry, view.versions);
      return [pages.render("timetable", folderOf(entry), entry.name, view).content];
    });
  }

  function* feedsOf(entry: Entry, own: Audience): Generator<OutputFile> {
    const isGroup = entry.kind === "group";
    // The class's own lessons go on, but no longer for a group that is gone.
    const until = isGroup ? lastDays.get(entry.id) : undefined;
    const feed = (path: string, title: string, shows: Audience) =>
      reach.feed(folderOf(entry) + path, [shows], () => feeds.render(title, [{ until, shows }]));
    yield feed("calendar.ics", entry.name, own);
    const offered = isGroup && choices.get(entry.id);
    for (
      const { path, groups, audience } of offered ? choiceFeeds(entry.id, offered, directory) : []
    ) {
      yield feed(
        path,
        path.startsWith("part/") ? directory.names("group", groups) : entry.name,
        audience,
      );
    }
  }

  const entries = PAGE_KINDS.flatMap((kind) => directory.all(kind));
  const isHuge = ({ kind, id }: Entry) =>
    kind === "building" || (kind === "group" && id === school.topGroup.id);
  for (const entry of entries) {
    const shows = audienceOf(entry, directory);
    if (!entry.removed && !isHuge(entry)) yield pageOf(entry, shows);
    yield* feedsOf(entry, shows);
  }
  yield* printouts.files();
  if (addresses) yield* studentFiles(pages, views, feeds, reach, addresses);
  yield new JoinedFile(`${HOLIDAYS_FOLDER}calendar.ics`, () => feeds.ofHolidays());
  feeds.warnOfSize(problems);
  // Huge pages come last. Rendering one makes V8 allocate all later views as long-lived objects,
  // which it frees slowly.
  for (const entry of entries) if (!entry.removed && isHuge(entry)) yield pageOf(entry);
}
