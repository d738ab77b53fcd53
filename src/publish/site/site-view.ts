/** What every page says about the site. */
import { publishedOn } from "../../year/editions/editions.ts";
import { HOLIDAYS_FOLDER } from "../feeds/holidays.ts";
import type { Publication } from "../publication.ts";
import { logoPath, stylesheetPaths } from "./assets.ts";
import { daysAcross } from "./school-frame.ts";
import type { HolidaysView, SiteView } from "./views.ts";

export function siteView(publication: Publication): SiteView {
  const { school, language } = publication;
  const { words } = language;
  const { logo, indexable } = school.settings.site;
  const hasRooms = school.rooms.length > 0;
  const pages = [
    [words.changes, "changes", true],
    [words.wholeSchool, "days/1", true],
    [words.freeRooms, "free-rooms", hasRooms],
    [words.freeTeachers, "free-teachers", true],
    [words.doorSigns, "signs", hasRooms],
    [words.print, "print", true],
  ] as const;
  return {
    name: school.name,
    language: language.tag,
    direction: words.direction === "rtl" ? "rtl" : "ltr",
    logo: logo && logoPath(logo),
    stylesheets: stylesheetPaths(publication),
    indexable,
    daysAcross: daysAcross(publication),
    holidays: holidaysView(publication),
    navigation: pages.filter(([, , exists]) => exists).map(([name, folder]) => ({
      name,
      short: name,
      href: `${folder}/index.html`,
    })),
  };
}

/** Those that were not yet over at publication. */
function holidaysView({ lock, language, baseUrl }: Publication): HolidaysView | undefined {
  const today = publishedOn(lock);
  const list = lock.holidays.filter(({ to }) => to >= today).map(({ from, to, name }) => ({
    name: name ?? language.words.noLessons,
    when: [...new Set([from, to])].map((date) => language.shortDate(date)).join(" – "),
    lastDate: to,
  }));
  const feed = `${HOLIDAYS_FOLDER}calendar.ics`;
  const webcal = baseUrl && baseUrl.replace(/^https?/, "webcal") + feed;
  return list.length > 0 ? { list, feed, webcal } : undefined;
}
