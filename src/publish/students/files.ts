/** The private page and feed of each student who has had an address this term. */
import { byText } from "../../school/lists.ts";
import { publishedOn } from "../../year/editions/editions.ts";
import { anyOfGroups } from "../../year/lock/audience.ts";
import type { PrivateAddresses } from "../../year/students/addresses.ts";
import { spansOf } from "../../year/students/memberships.ts";
import { lockNarrower } from "../../year/students/own-lock.ts";
import type { Feeds } from "../feeds/feeds.ts";
import { JoinedFile, type OutputFile } from "../publication.ts";
import type { Reach } from "../reach.ts";
import type { Pages } from "../site/pages.ts";
import type { TimetableViews } from "../site/timetable-views.ts";

/** Students with the same groups on the same dates have the same files, but for the page's address. */
export function* studentFiles(
  pages: Pages,
  views: TimetableViews,
  feeds: Feeds,
  reach: Reach,
  addresses: PrivateAddresses,
): Generator<OutputFile> {
  const { lock, language } = pages.publication;
  const title = language.words.myTimetable;
  const today = publishedOn(lock);
  const ownLock = lockNarrower(lock);
  const hashIn = (folder: string) => folder.split("/")[1];
  // Classmates are rendered in a row, so that their lessons are still in the caches.
  const sorted = lock.students.toSorted(byText(({ groups }) => groups));
  const alike = Map.groupBy(sorted, ({ groups, from }) => JSON.stringify([groups, from]));
  for (const students of alike.values()) {
    const spans = spansOf(students[0]);
    const audiences = spans.map(({ shows }) => shows);
    const ahead = spans.filter(({ until = today }) => until >= today);
    const groups = new Set(ahead.flatMap(({ groups }) => [...groups]));
    const folders = students.map((student) => addresses.folder(student));
    let feed: Uint8Array[] | undefined;
    let page: string | undefined;
    const pageAt = (folder: string) => {
      page ??= pages.render("timetable", folders[0], title, {
        ...views.ofStudent(ownLock(spans), anyOfGroups(groups), spans, folders[0]),
        isPrivate: true,
      }).content;
      return folder === folders[0] ? page : page.replaceAll(hashIn(folders[0]), hashIn(folder));
    };
    for (const [index, student] of students.entries()) {
      const folder = folders[index];
      yield reach.feed(
        `${folder}calendar.ics`,
        audiences,
        () => feed ??= feeds.render(title, spans),
      );
      if (groups.size > 0) {
        yield reach.page(`${folder}index.html`, audiences, () => [pageAt(folder)]);
      }
      for (const address of student.replaced ?? []) {
        const path = `${addresses.folder({ ...student, address })}calendar.ics`;
        yield new JoinedFile(path, () => feeds.render(title, []));
      }
    }
  }
}
