/** Turns an XML export of aSc Timetables, 2008 or 2012, into the elements of a school.xml. */
import { LIMITS } from "../../school/limits.ts";
import { publishedNames } from "../builder/published-names.ts";
import { Remarks } from "../builder/remarks.ts";
import { homeRoomRule, SchoolBuilder } from "../builder/school-builder.ts";
import type { Reader } from "../file-format.ts";
import type { InputFile } from "../input-file.ts";
import { readCards } from "./cards.ts";
import { AscEntries } from "./entries.ts";
import { AscFile, cell, withoutSecondPeriod } from "./file.ts";
import { addLessons } from "./lessons.ts";
import { AscPeriods } from "./periods.ts";
import { addSecondWeek, takeWeeksFromSubjects } from "./separate-weeks.ts";
import { dutiesOf } from "./supervisions.ts";
import { AscWeek } from "./week.ts";

export const readAsc: Reader = async (input, problems, options) => {
  const { additions, encoding } = options;
  const remarks = new Remarks(problems);
  const open = async (own: InputFile) => {
    const decoding = { encoding, mend: withoutSecondPeriod };
    return new AscFile(
      await own.xml(problems, LIMITS.exportElements, decoding),
      remarks,
      additions,
    );
  };
  const file = await open(input);
  const { root } = file;
  const source = additions?.child("source");
  if (source?.has("secondWeek")) {
    const second = input.beside(cell(source, "secondWeek"));
    if (second?.rootName !== "timetable") {
      return problems.fatal(
        source.sourceOf("secondWeek"),
        `There is no aSc export "${cell(source, "secondWeek")}" in the folder of the first.`,
      );
    }
    addSecondWeek(file, await open(second));
  }
  takeWeeksFromSubjects(file);
  const { lessons, cards } = readCards(file);
  if (lessons.length === 0) {
    problems.fatal(
      root.source,
      "This aSc export has no lessons.",
      'In aSc, choose File, Export, "aSc Timetables 2012 XML".',
    );
  }
  const builder = new SchoolBuilder(root, publishedNames(options));
  const week = new AscWeek(file, cards);
  const periods = new AscPeriods(file, cards);
  const entries = new AscEntries(file, builder, lessons);
  problems.stopIfErrors();
  const school = { file, builder, entries, week, periods };
  addLessons(school, lessons, cards);
  builder.param("days", week.days);

  const homeRooms = file.rows("classes").flatMap((row) => {
    const room = file.lookUp(row, "classroomids", builder.rooms).map(({ id }) => id).join(" ");
    const students = builder.classes.get(cell(row, "id"))?.id;
    return room ? [homeRoomRule(row, students, room)] : [];
  });
  return builder.finish(undefined, [
    ...periods.sections(week),
    week.cycle(),
    root.derive("rules", {}, homeRooms),
    root.derive("duties", {}, dutiesOf(school)),
  ]);
};
