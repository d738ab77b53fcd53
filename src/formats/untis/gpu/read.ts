/** Turns Untis's GPU001, with the GPU files that lie beside it, into the elements of a school.xml. */
import { daysBetween } from "../../../school/dates.ts";
import { LIMITS } from "../../../school/limits.ts";
import { range } from "../../../school/lists.ts";
import { startOfFile } from "../../../school/source.ts";
import { givenBells, hoursAround, untimedBells } from "../../builder/bells.ts";
import { publishedNames } from "../../builder/published-names.ts";
import { Remarks } from "../../builder/remarks.ts";
import { SchoolBuilder } from "../../builder/school-builder.ts";
import type { Reader } from "../../file-format.ts";
import { isZip } from "../../table/signatures.ts";
import { addItems } from "../items.ts";
import {
  calendarElement,
  cycleAttributes,
  type Holiday,
  publishedRange,
  SchoolYear,
} from "../school-year.ts";
import { exportInZip, type GpuExport } from "./archive.ts";
import { GpuFiles, type Row } from "./files.ts";
import { LessonGroups } from "./lesson-groups.ts";
import { linesOf } from "./lessons.ts";
import { MasterData } from "./master-data.ts";
import { gpuNameOf, holdsTimetable } from "./recognise.ts";
import { changesOf } from "./substitutions.ts";
import { dutiesOf } from "./supervisions.ts";
import { addTimeRequests } from "./time-requests.ts";

const HOW_TO_EXPORT = 'In Untis, choose File, Import/Export, Export TXT file, "Timetable".';

export const readGpu: Reader = (file, problems, options) => {
  const input = isZip(file.bytes) ? exportInZip(file) : file;
  const { additions } = options;
  const remarks = new Remarks(problems);
  const files = new GpuFiles(input, remarks, options);
  const timetable = timetableIn(input, files);
  const [{ origin }] = timetable;
  const builder = new SchoolBuilder(origin, publishedNames(options));
  const data = new MasterData(files, builder, timetable);
  const lessons = files.beside("GPU002", 16);
  const lessonGroups = new LessonGroups(lessons, remarks, additions);
  const { cycle } = lessonGroups;
  const lines = linesOf(timetable, lessons, data, lessonGroups);
  const holidays = files.beside("GPU018", 4).flatMap(holidayIn);
  problems.stopIfErrors();

  const bells = givenBells(additions);
  const { groups, links } = addItems(builder, lines, (_line, _day, hour) => bells.get(hour));
  const times = lines.flatMap(({ times }) => times);
  const used = new Set(times.map(({ hour }) => hour));
  const grid = {
    days: Math.max(5, ...new Set(times.map(({ day }) => day))),
    hours: new Set(
      bells.size > 0 ? [...bells.keys(), ...used] : hoursAround(used),
    ),
  };
  builder.param("days", grid.days);

  const dates = publishedRange(lessonGroups.dates, additions);
  const dated = dates && daysBetween(dates.from, dates.to) <= LIMITS.termDays
    ? {
      year: new SchoolYear(dates, range(1, grid.days), holidays),
      cycle,
      start: lessonGroups.dates?.from ?? dates.from,
    }
    : undefined;
  if (!dates && holidays.length > 0) {
    remarks.warn(
      holidays[0].origin,
      "The holidays are left out, since the year has no dates.",
      "Put GPU002 beside the timetable, or give a <calendar> in school.xml.",
    );
  }
  const inUse = new Set(
    [...groups.keys()].flatMap(({ subject, classes, times }) =>
      [subject, ...classes, ...times.flatMap(({ rooms }) => rooms)].map((own) => own?.element)
    ),
  );
  const requests = files.beside("GPU016", 5);
  const rules = [
    ...links,
    ...data.rules(),
    ...addTimeRequests(requests, data, grid, ({ element }) => inUse.has(element), remarks),
  ];
  const duties = dutiesOf(files.beside("GPU009", 4), data, grid, dated, remarks);
  const changes = changesOf(files.beside("GPU014", 15), {
    data,
    grid,
    groups,
    duties,
    dates,
    dated,
    remarks,
  });

  const cycleElement = origin.derive("cycle", cycleAttributes(cycle));
  if (cycle.weeks > 1 && !additions?.child("cycle")) {
    cycleElement.assumption = {
      message: `The export does not say which weeks its lesson groups are, so ${
        cycle.counting === "iso"
          ? "they follow odd and even calendar weeks"
          : "the term opens with week A"
      }.`,
      hint: 'A <cycle> in school.xml can say otherwise, with first="2" or counting="iso".',
    };
  }
  return Promise.resolve(builder.finish(undefined, [
    untimedBells(origin, grid.hours),
    cycleElement,
    ...dates ? [calendarElement(lessons[0]?.origin ?? origin, dates, holidays)] : [],
    ...Object.entries({ rules, duties, changes })
      .map(([name, own]) => origin.derive(name, {}, own)),
  ]));
};

function timetableIn(input: GpuExport, files: GpuFiles): Row[] {
  const { problems } = files.remarks;
  const start = startOfFile(input.path);
  const name = gpuNameOf(input.path);
  if (name !== "GPU001" && !holdsTimetable(input)) {
    problems.fatal(
      start,
      `This is Untis's ${name}, but the timetable is in GPU001.`,
      `Name GPU001.TXT, and the files beside it are read too. ${HOW_TO_EXPORT}`,
    );
  }
  const rows = files.timetable();
  // A title or a header would otherwise pass for a lesson.
  for (const row of rows) row.whole(1, "The lesson number", 999_999_999);
  problems.stopIfErrors();
  if (rows.length === 0) problems.fatal(start, "The timetable has no lessons.", HOW_TO_EXPORT);
  return rows;
}

function holidayIn(row: Row): Holiday[] {
  const [from, to] = [row.date(3), row.date(4)];
  const name = row.text(2) || row.text(1) || undefined;
  return from ? [{ origin: row.origin, name, from, to: to ?? from }] : [];
}
