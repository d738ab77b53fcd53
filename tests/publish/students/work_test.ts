/** Counts the work for each student's page, which must not grow with the school. */
import { assert } from "@std/assert";
import { writeSchool } from "../../../bench/students.ts";
import { Problems } from "../../../src/diagnostics/problems.ts";
import { readSchool } from "../../../src/formats/read-school.ts";
import { readTimetable } from "../../../src/formats/timetable-json/read-timetable.ts";
import { prepare } from "../../../src/pipeline/prepare.ts";
import { inFolder } from "../../support/school.ts";

const STUDENTS = 250;

Deno.test("a student's page reads nothing of the whole school, and renders no lesson anew", () =>
  inFolder(async (folder) => {
    writeSchool(folder, STUDENTS);
    const { school } = await readSchool(`${folder}/school.xml`);
    const timetable = readTimetable(`${folder}/timetable.json`, school);
    const options = { timetable, date: "2026-09-01", secret: "0123456789abcdef" };
    const { publication, files } = await prepare(school, undefined, options, new Problems());
    const counts = { lookUps: 0, comparisons: 0, dayNames: 0 };
    const count = (name, holder, method) => {
      const original = holder[method].bind(holder);
      holder[method] = (...args) => (counts[name]++, original(...args));
    };
    count("lookUps", publication.directory, "get");
    count("comparisons", publication.language, "compare");
    count("dayNames", publication.language, "day");
    const seen = [];
    for (const { path } of files()) {
      if (/^students.*html$/.test(path) && seen.push({ ...counts }) === STUDENTS) break;
    }
    // Each has 24 lessons, so work on each of those would pass this by far.
    for (const name in counts) {
      const each = (seen[STUDENTS - 1][name] - seen[0][name]) / STUDENTS;
      assert(each < 1, `${each} ${name} for each student`);
    }
  }));
