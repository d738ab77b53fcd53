/** The index, the page for a missing address, and the staff's pages. */
import { classesOf } from "../../school/classes.ts";
import type { Group } from "../../school/school.ts";
import type { Entry } from "../../year/lock/lock.ts";
import { folderOf, type OutputFile, type Publication } from "../publication.ts";
import { changesUntil } from "./changes.ts";
import { freeView } from "./free.ts";
import { linkTo } from "./lesson-views.ts";
import { entriesOf, singleRooms } from "./listed.ts";
import type { Pages } from "./pages.ts";
import { qrCode } from "./qr.ts";
import type { TimetableViews } from "./timetable-views.ts";

export function* overviewPages(pages: Pages): Generator<OutputFile> {
  const { publication } = pages;
  const { school, language: { words }, baseUrl } = publication;
  yield pages.render("index", "", words.timetables, indexView(publication));
  yield pages.render(
    "free",
    "free-teachers/",
    words.freeTeachers,
    freeView(publication, "teacher"),
  );
  if (school.rooms.length > 0) {
    yield pages.render("free", "free-rooms/", words.freeRooms, freeView(publication, "room"));
    yield pages.render("signs", "signs/", words.doorSigns, signsView(publication));
  }
  // A host shows it at any depth, so its links start from the host's root.
  const root = baseUrl ? new URL(baseUrl).pathname : "/";
  const { content } = pages.render("not-found", "", words.notFound, { root });
  yield { path: "404.html", content, isOptional: true };
}

function partsOf(group: Group): Group[] {
  return group.layouts.flatMap((layout) =>
    layout.groups.flatMap((part) => [part, ...partsOf(part)])
  );
}

function indexView(publication: Publication) {
  const { school, directory, language } = publication;
  const { words } = language;
  const linksTo = (kind: Entry["kind"], things: readonly { id: string }[]) =>
    entriesOf(publication, kind, things).map(linkTo);
  const everyOf = (kind: Entry["kind"]) =>
    linksTo(kind, directory.all(kind).filter(({ removed }) => !removed));
  const classes = classesOf(school);
  const inClasses = new Set(
    classes.flatMap((group) => [group, ...partsOf(group)]).map(({ id }) => id),
  );
  return {
    classes: language.byName(classes.map((group) => ({
      ...linkTo(directory.get("group", group.id)),
      groups: linksTo("group", partsOf(group)),
    }))),
    sections: [
      { title: words.teachers, links: everyOf("teacher") },
      { title: words.rooms, links: everyOf("room") },
      { title: words.buildings, links: everyOf("building") },
      {
        title: words.otherGroups,
        // Also those that have left the file and still have lessons, such as last year's leavers.
        links: linksTo(
          "group",
          directory.all("group").filter(({ id, removed }) => !removed && !inClasses.has(id)),
        ),
      },
    ].filter(({ links }) => links.length > 0),
  };
}

/** The whole school on one day. */
export function sheetPage(pages: Pages, views: TimetableViews, day: number): string {
  const { publication } = pages;
  const title = `${publication.language.words.wholeSchool} · ${views.days[day - 1].name}`;
  return pages.render("sheet", `days/${day}/`, title, sheetView(publication, views, day)).content;
}

function sheetView(publication: Publication, views: TimetableViews, day: number) {
  const classes = entriesOf(publication, "group", classesOf(publication.school));
  const versions = views.byDay(classes, undefined, views.days.filter((own) => own.day === day));
  return {
    day,
    days: views.days.map((own) => ({ ...own, href: `days/${own.day}/index.html` })),
    versions,
    dated: views.dated(views.rowsOf(classes), versions, day),
    changesUntil: changesUntil(publication, day),
  };
}

function signsView(publication: Publication) {
  const { school, directory, baseUrl } = publication;
  return {
    signs: entriesOf(publication, "room", singleRooms(school)).map((room) => ({
      link: linkTo(room),
      building: room.within === undefined ? undefined : directory.get("building", room.within).name,
      url: baseUrl && baseUrl + folderOf(room),
      qr: baseUrl ? qrCode(baseUrl + folderOf(room)) : undefined,
    })),
  };
}
