import { Problems } from "../../diagnostics/problems.ts";
import { oneOf } from "../../formats/school-xml/values.ts";
import { compare, describeDifferences } from "../../pipeline/compare.ts";
import { readLock } from "../../pipeline/published.ts";
import { decidedLessons } from "../../school/splits.ts";
import { counted } from "../../school/words.ts";
import { type Series, sittingOf } from "../../year/lock/lock.ts";
import { aspectsOf } from "../../year/revisions/differences.ts";
import { command } from "../command.ts";
import { studentsSecret } from "../environment.ts";
import {
  INPUT_FLAGS,
  REVISION_FLAGS,
  revisionOptions,
  SEARCH_FLAGS,
  TIMETABLE_FLAG,
} from "../flags.ts";
import { openSchool } from "../open-school.ts";
import { givenTimetable, interruptible } from "../search.ts";
import { revisionSummary } from "../summary.ts";

export default command({
  usage: "[INPUT]",
  mostArguments: 1,
  flags: {
    format: {
      value: "FORMAT",
      help: "text (the default), markdown or json.",
      format: oneOf("text", "markdown", "json"),
    },
    ...REVISION_FLAGS,
    ...SEARCH_FLAGS,
    ...TIMETABLE_FLAG,
    ...INPUT_FLAGS,
  },
  examples: ["diff", "diff school.xml --format markdown", "diff --improve 10"],
  async run([input], flags, terminal) {
    const options = revisionOptions(flags);
    const { school } = await openSchool(input, flags, terminal);
    const published = readLock(school, flags.lock);
    const problems = new Problems();
    const timetable = await givenTimetable(flags.timetable, school);
    const secret = studentsSecret();
    const revision = await interruptible(
      terminal,
      (watch) => compare(school, published, { ...options, ...watch, timetable, secret }, problems),
    );
    terminal.report(problems.finish());

    const place = (series?: Series) =>
      series ? { item: series.item, day: series.day, ...sittingOf(series) } : null;
    const { effective, notes } = revision;
    const described = describeDifferences(school, published, revision);
    const lessons = described.map(({ difference, text, dates }) => ({
      text,
      dates,
      aspects: aspectsOf(difference),
      before: place(difference.before),
      after: place(difference.after),
    }));
    const [
      heading = `Nothing is published yet: all ${
        counted(decidedLessons(school.lessons, []).length, "lesson")
      } would be new.`,
    ] = revisionSummary(revision).lines;
    const data = { effective, isFirst: !published, lessons, notes };
    const lines = [...lessons.map(({ text }) => text), ...notes];
    const texts = {
      text: [heading, ...lines.map((line) => `  ${line}`)],
      markdown: [
        "### Timetable changes\n",
        `${heading}\n`,
        ...lines.map((line) => `- ${line.replace(/[\\`*_[\]<>|~&@#!]/g, "\\$&")}`),
      ],
      json: [JSON.stringify(data, null, 2)],
    };
    terminal.result(texts[flags.format ?? "text"].join("\n"), data);
  },
});
