import { classesOf } from "../../school/classes.ts";
import type { Entry } from "../../year/lock/lock.ts";
import type { Publication } from "../publication.ts";
import { entriesOf } from "../site/listed.ts";
import { TimetableViews } from "../site/timetable-views.ts";
import { schoolSheet, weekSheet } from "./grids.ts";
import { contentsSheet, lessonsSheet, loadsSheet } from "./lists.ts";
import { xlsxBytes } from "./xlsx.ts";

const LETTER_REGIONS = ["US", "CA", "MX"];

/** The regular timetable as an .xlsx file, with the grids that the site's pages have. */
export function timetableWorkbook(publication: Publication, date?: string): Uint8Array {
  const { school, language } = publication;
  const { words } = language;
  const views = new TimetableViews(publication);
  const classes = entriesOf(publication, "group", classesOf(school));
  const teachers = entriesOf(publication, "teacher", school.teachers);
  const weekOf = (entry: Entry) => weekSheet(entry.name, views.of(entry).versions, words);
  const sections = [
    {
      sheets: [
        schoolSheet(views.byDay(classes), words),
        loadsSheet(publication, teachers),
        lessonsSheet(publication),
      ],
    },
    { heading: words.classes, sheets: classes.map(weekOf) },
    { heading: words.teachers, sheets: teachers.map(weekOf) },
  ];
  const title = date ? `${school.name} · ${language.date(date)}` : school.name;
  return xlsxBytes({
    sheets: [
      contentsSheet(words.timetables, title, sections),
      ...sections.flatMap(({ sheets }) => sheets),
    ],
    rightToLeft: words.direction === "rtl",
    paper: LETTER_REGIONS.includes(new Intl.Locale(language.tag).region ?? "") ? "letter" : "a4",
    footer: title,
  });
}
