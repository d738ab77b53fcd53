/** Teachers' loads, every lesson on a line, and the table of contents. */
import { BEGINNING, type Dates, FOREVER, intersection } from "../../school/date-sets.ts";
import { groupByEach, range, sum } from "../../school/lists.ts";
import { type Entry, lastHourOf, roomsOf, type Series } from "../../year/lock/lock.ts";
import { datesOf } from "../../year/lock/series-dates.ts";
import type { Publication } from "../publication.ts";
import { dayViews } from "../site/school-frame.ts";
import { stretchesOf } from "../site/versions.ts";
import {
  BOXED,
  type Cell,
  HEADING,
  heightsOf,
  type Row,
  type Sheet,
  type Style,
  SUBTITLE,
  TITLE,
  widthOf,
} from "./sheet.ts";

const WIDTHS = { least: 7, most: 38 };
/** Room for the button of a filter, or beside a cell's text. */
const MARGIN = 3;
const CENTRED: Style = { ...BOXED, centred: true };
const STRONG: Style = { ...CENTRED, bold: true };
const LINK: Style = { colour: "1B5E4E" };
const LINKS_ACROSS = 4;

/** A heading, what a line says under it, and how. */
type Column<Line> = readonly [string, (line: Line) => string | number, Style?];

function listSheet<Line>(name: string, columns: Column<Line>[], lines: readonly Line[]): Sheet {
  const table = [
    columns.map(([value]) => ({ value, style: HEADING })),
    ...lines.map((line) =>
      columns.map(([, valueOf, style = BOXED]) => ({ value: valueOf(line), style }))
    ),
  ];
  const widths = columns.map((_, column) =>
    table.reduce(
      (most, row) =>
        Math.max(most, Math.min(WIDTHS.most, widthOf(`${row[column].value}`) + MARGIN)),
      WIDTHS.least,
    )
  );
  const rows = [[{ value: name, style: TITLE }], ...table];
  const frozen = { rows: 2, columns: 1 };
  return { name, rows, widths, heights: heightsOf(rows, widths), frozen, hasFilter: true };
}

function namesIn({ directory, language }: Publication, kind: Entry["kind"], ids: Iterable<string>) {
  const entries = language.byName([...new Set(ids)].map((id) => directory.get(kind, id)));
  return language.list(entries.map(({ name }) => name));
}

/** Each range of dates in words, on a line of its own. */
function datesIn({ lock: { term }, language }: Publication, dates: Dates): string {
  return intersection(dates, [{ from: term.start, to: term.end }])
    .map(({ from, to }) => language.dateRange(from, to)).join("\n");
}

export function lessonsSheet(publication: Publication): Sheet {
  const { school: { week }, lock, directory, language } = publication;
  const { words } = language;
  const lines = lock.lessons
    .map((series) => ({ ...series, groups: namesIn(publication, "group", series.students) }))
    .sort((a, b) =>
      a.day - b.day || a.hour - b.hour || language.compare(a.groups, b.groups) ||
      language.compare(a.from ?? "", b.from ?? "")
    );
  const columns: Column<typeof lines[number]>[] = [
    [words.day, ({ day }) => language.day(week, day)],
    [
      words.hour,
      ({ hour }) => week.periods.find((own) => own.hour === hour)?.name ?? hour,
      CENTRED,
    ],
    [words.start, ({ start }) => start, CENTRED],
    [words.end, ({ end }) => end, CENTRED],
    [words.length, ({ length }) => length, CENTRED],
    [words.subject, ({ subject }) => directory.get("subject", subject).name],
    [words.groups, ({ groups }) => groups],
    [words.teachers, ({ teachers }) => namesIn(publication, "teacher", teachers)],
    [words.rooms, (line) => namesIn(publication, "room", line.realRooms ?? roomsOf(line))],
  ];
  if (lines.some(({ from, until, pauses }) => from || until || pauses)) {
    columns.push([words.dates, (line) => datesIn(publication, datesOf(line))]);
  }
  return listSheet(words.allLessons, columns, lines);
}

interface Load {
  readonly teacher: Entry;
  readonly subjects: string;
  readonly groups: string;
  readonly byDay: readonly number[];
}

/** A teacher has a line for each run of dates in which the load is the same. */
export function loadsSheet(publication: Publication, teachers: readonly Entry[]): Sheet {
  const { school: { week }, language } = publication;
  const { words } = language;
  const days = dayViews(publication);
  const stretches = stretchesOf(publication).map(({ from, until, lessons }) => ({
    from: from ?? BEGINNING,
    to: until ?? FOREVER,
    byTeacher: groupByEach(lessons, ({ teachers }) => teachers),
  }));
  const lines = teachers.flatMap((teacher) => {
    const runs: { load: Load; from: string; to: string }[] = [];
    for (const { from, to, byTeacher } of stretches) {
      const lessons = byTeacher.get(teacher.id) ?? [];
      const load = {
        teacher,
        subjects: namesIn(publication, "subject", lessons.map(({ subject }) => subject)),
        groups: namesIn(publication, "group", lessons.flatMap(({ students }) => students)),
        byDay: days.map(({ day }) => hoursTaught(lessons.filter((own) => own.day === day))),
      };
      const last = runs.at(-1);
      if (last && JSON.stringify(last.load) === JSON.stringify(load)) last.to = to;
      else runs.push({ load, from, to });
    }
    return runs.map(({ load, ...dates }) => ({ ...load, dates: datesIn(publication, [dates]) }));
  });
  type Line = typeof lines[number];
  const weeks = week.cycle.kind === "weeks" ? week.cycle.weeks : 1;
  const columns: (Column<Line> | false)[] = [
    [words.teacher, ({ teacher }) => teacher.name],
    teachers.some(({ short }) => short) && [words.shortName, ({ teacher }) => teacher.short ?? ""],
    lines.length > teachers.length && [words.dates, ({ dates }) => dates],
    [words.totalHours, ({ byDay }) => sum(byDay), STRONG],
    weeks > 1 && [words.perWeek, ({ byDay }) => +(sum(byDay) / weeks).toFixed(2), STRONG],
    ...days.map(({ day, short }): Column<Line> => [short, ({ byDay }) => byDay[day - 1], CENTRED]),
    [words.subjects, ({ subjects }) => subjects],
    [words.groups, ({ groups }) => groups],
  ];
  return listSheet(words.loads, columns.filter((column) => column !== false), lines);
}

/** Lessons that are taught at the same time count once. */
function hoursTaught(day: readonly Series[]): number {
  const counted: { hour: number; series: Series }[] = [];
  for (const series of day) {
    for (const hour of range(series.hour, lastHourOf(series))) {
      const isCounted = counted.some((own) =>
        own.hour === hour && own.series.start < series.end && series.start < own.series.end
      );
      if (!isCounted) counted.push({ hour, series });
    }
  }
  return counted.length;
}

/** Links to the other sheets, which are too many to find by their tabs. */
export function contentsSheet(
  name: string,
  title: string,
  sections: readonly { readonly heading?: string; readonly sheets: readonly Sheet[] }[],
): Sheet {
  const rows: Row[] = [[{ value: title, style: TITLE }]];
  for (const { heading, sheets } of sections.filter(({ sheets }) => sheets.length > 0)) {
    if (heading) rows.push([], [{ value: heading, style: SUBTITLE }]);
    const links = sheets.map((link): Cell => ({ value: link.name, style: LINK, link }));
    for (let first = 0; first < links.length; first += LINKS_ACROSS) {
      rows.push(links.slice(first, first + LINKS_ACROSS));
    }
  }
  const widths = new Array<number>(LINKS_ACROSS).fill(32);
  return { name, rows, widths, heights: heightsOf(rows, widths), frozen: { rows: 1, columns: 0 } };
}
