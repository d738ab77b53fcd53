/** Turns an Untis XML export, version 1.0 to 3.x, into the elements of a school.xml. */
import { LIMITS } from "../../../school/limits.ts";
import { LAST_HOUR } from "../../../school/week.ts";
import { type Entry, type EntryList, isPlaceholder } from "../../builder/entries.ts";
import { publishedNames } from "../../builder/published-names.ts";
import { Remarks } from "../../builder/remarks.ts";
import { homeRoomRule, SchoolBuilder } from "../../builder/school-builder.ts";
import type { Reader } from "../../file-format.ts";
import { unusualWeekdayCodes } from "../../school-xml/values.ts";
import type { XmlElement } from "../../xml/element.ts";
import { countIn, entryIn, withDistinctNames } from "../entries.ts";
import { addItems } from "../items.ts";
import type { Line } from "../lines.ts";
import { cycleAttributes } from "../school-year.ts";
import { UntisDates } from "./dates.ts";
import { refsIn, shortIn, textIn, UntisFile } from "./file.ts";
import { readLessons, type StatedLesson } from "./lessons.ts";
import { TimeGrids } from "./time-grids.ts";

const MOST_PERIODS = 9999;

export const readUntisXml: Reader = async (input, problems, options) => {
  const { additions, encoding } = options;
  const root = await input.xml(problems, LIMITS.exportElements, { encoding });
  for (const element of root.descendants()) element.name = element.name.replace(/^.*:/, "");
  const file = new UntisFile(root, new Remarks(problems), additions);
  const lessons = readLessons(file);
  if (lessons.length === 0) {
    problems.fatal(
      root.source,
      "This file has no <lessons>, as an XML export of an Untis timetable would.",
      "In Untis, choose File, Import/Export, Untis, XML.",
    );
  }
  const builder = new SchoolBuilder(root, publishedNames(options));
  addEntries(file, builder);
  const grids = new TimeGrids(file, lessons);
  const { weekdays } = grids;
  const dates = new UntisDates(file, lessons, weekdays);
  problems.stopIfErrors();

  const pupils = Map.groupBy(
    root.entries("students", "student"),
    (student) => refsIn(student, "student_class", "CL_")[0],
  );
  const lines = lessons.flatMap((lesson) => {
    const size = refsIn(lesson.origin, "lesson_students", "ST_").length || undefined;
    const inClasses = lesson.classes.flatMap((ref) => pupils.get(ref) ?? []).length;
    return linesOf(lesson, { file, builder, grids, dates })
      .map((line) => ({ ...line, size, isForSome: size !== undefined && size < inClasses }));
  });
  const { links } = addItems(
    builder,
    lines,
    ({ classes }, day, hour) =>
      grids.spanAt(classes[0]?.element.get("ref"), weekdays[day - 1], hour),
  );
  builder.param("days", weekdays.length);
  const cycle = root.derive("cycle", {
    weekdays: unusualWeekdayCodes(weekdays),
    ...cycleAttributes(dates.cycle),
  });

  return builder.finish(schoolName(root.child("general")), [
    ...grids.sections(builder.classes),
    cycle,
    ...dates.sections,
    root.derive("rules", {}, [...links, ...homeRooms(root, builder)]),
  ]);
};

/** Many files have the program's name where the school's should be. */
function schoolName(general: XmlElement | undefined): string | undefined {
  return [textIn(general, "schoolname"), textIn(general, "header1")]
    .find((name) => name && !/\buntis\b/i.test(name));
}

/** Takes names and seats, and nothing else that the file knows about people. */
function addEntries({ root, remarks }: UntisFile, builder: SchoolBuilder): void {
  const entries = (section: string, tag: string, read: (origin: XmlElement) => Partial<Entry>) => {
    const byRef = new Map<string, Entry>();
    for (const origin of root.entries(section, tag)) {
      const ref = origin.get("id")?.trim();
      if (ref) byRef.getOrInsert(ref, { origin, ref, short: shortIn(ref), ...read(origin) });
      else remarks.error(origin, `<${tag}> needs an id.`);
    }
    return [...byRef.values()].filter(({ short = "" }) =>
      tag !== "teacher" || !isPlaceholder(short)
    );
  };
  const longName = (origin: XmlElement) => textIn(origin, "longname");
  builder.teachers.addAll(withDistinctNames(entries("teachers", "teacher", (origin) => ({
    name: `${textIn(origin, "forename")} ${textIn(origin, "surname")}`.trim(),
    attributes: { surname: textIn(origin, "surname") || undefined },
  }))));
  builder.subjects.addAll(entries("subjects", "subject", (origin) => ({ name: longName(origin) })));
  builder.rooms.addAll(withDistinctNames(entries("rooms", "room", (origin) => ({
    name: longName(origin),
    attributes: { capacity: countIn(textIn(origin, "capacity")) },
  }))));
  builder.classes.addAll(entries("classes", "class", (origin) => ({
    attributes: { desc: longName(origin) || undefined },
  })));
}

function named(list: EntryList, origin: XmlElement, tag: string, prefix: string) {
  return refsIn(origin, tag, prefix)
    .filter((ref) => prefix !== "TR_" || !isPlaceholder(shortIn(ref)))
    .map((ref) => entryIn(list, origin, ref, shortIn(ref)));
}

function homeRooms(root: XmlElement, builder: SchoolBuilder): XmlElement[] {
  return root.entries("classes", "class").flatMap((origin) => {
    const students = builder.classes.get(origin.get("id")?.trim() ?? "")?.id;
    const [room] = named(builder.rooms, origin, "class_room", "RM_");
    return room ? [homeRoomRule(origin, students, room.id)] : [];
  });
}

interface Context {
  readonly file: UntisFile;
  readonly builder: SchoolBuilder;
  readonly grids: TimeGrids;
  readonly dates: UntisDates;
}

/** One line, or several if its times have dates of their own. */
function linesOf(lesson: StatedLesson, { file, builder, grids, dates }: Context): Line[] {
  const { origin } = lesson;
  const timings = dates.timingsOf(lesson);
  if (timings.length === 0 && lesson.times.length > 0) {
    file.remarks.warn(origin, "This lesson is held on no day of the term, and is left out.");
  }
  const periods = file.whole(origin, "periods", MOST_PERIODS) ?? 0;
  const unplaced = Math.min(Math.max(0, periods - lesson.times.length), 7 * LAST_HOUR);
  const group = refsIn(origin, "lesson_studentgroups", "SG_").map(shortIn).join("+");
  return timings.map(([timing, stated], index) => {
    const times = stated.flatMap((time) => {
      const hour = grids.hourOf(lesson, time);
      const rooms = named(builder.rooms, time.origin, "assigned_room", "RM_");
      const day = grids.weekdays.indexOf(time.weekday) + 1;
      if (hour !== undefined) return [{ origin: time.origin, day, hour, rooms }];
      file.remarks.warn(
        time.origin,
        "No hour has the times of this period, so it counts as unplaced.",
      );
      return [];
    });
    return {
      origin,
      // The last two digits count the lines of a coupling.
      number: origin.get("id")?.trim().slice(0, -2) ?? `${origin.source.line}`,
      subject: named(builder.subjects, origin, "lesson_subject", "SU_")[0],
      teachers: named(builder.teachers, origin, "lesson_teacher", "TR_"),
      classes: named(builder.classes, origin, "lesson_classes", "CL_"),
      studentGroup: group || undefined,
      rooms: named(builder.rooms, origin, "lesson_room", "RM_"),
      times,
      missing: (index === 0 ? unplaced : 0) + stated.length - times.length,
      blocks: textIn(origin, "block").match(/\d\d?/g)?.map(Number) ?? [],
      timing,
    };
  });
}
