/** Makes the first school.xml, from the flags and the answers. */
import { basename, resolve } from "node:path";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { todayIn } from "../../platform/time-zones.ts";
import { counted } from "../../school/words.ts";
import type { Values } from "../command.ts";
import { INPUT_FLAGS, pathFlag, readOptions } from "../flags.ts";
import { FACT_FLAGS, type Facts, gatherFacts, type Known } from "./facts.ts";
import { type NewSchool, SourceFile } from "./from-file.ts";
import type { Questions } from "./questions.ts";
import { emptySchool, EXAMPLE, exampleSchool } from "./starter.ts";

const IN_THE_EDITOR = "in the editor, under The school > Name and dates";

export const SOURCE_FLAGS = {
  "keep-source": { help: "Go on making the timetable in that file, and only publish it here." },
  ...INPUT_FLAGS,
} as const;

/** These say what goes into a new school.xml. */
export const SCHOOL_FLAGS = {
  from: pathFlag("FILE", "Start from a spreadsheet, or from a file of aSc, Untis or FET."),
  empty: { help: "Without --from: leave out the invented teachers, classes and lessons." },
  ...FACT_FLAGS,
  ...SOURCE_FLAGS,
} as const;

export async function newSchool(
  folder: string,
  flags: Values<typeof SCHOOL_FLAGS>,
  questions: Questions,
): Promise<NewSchool> {
  const source = flags.from ? await SourceFile.open(flags.from, readOptions(flags)) : undefined;
  const isExample = !source && !flags.empty &&
    questions.agrees("Begin with some invented teachers, classes and lessons?", true);
  const isNamed = flags.name !== undefined || questions.areAsked;
  // The example's time zone is only for those who take it just as it is.
  const known: Known = source?.known ??
    (!isExample ? {} : isNamed ? { name: EXAMPLE.name } : EXAMPLE);
  const suggestedName = known.name ?? basename(resolve(folder));
  const facts = await gatherFacts(flags, { ...known, name: suggestedName }, questions);

  let school: NewSchool;
  if (source) {
    const staysThere = flags["keep-source"] ??
      questions.agrees(`Will you go on making the timetable in ${source.program}?`, false);
    school = await (staysThere ? source.linked(facts, folder) : source.imported(facts));
  } else {
    const xml = (isExample ? exampleSchool : emptySchool)(facts);
    school = { files: new Map([["school.xml", xml]]), diagnostics: [], lines: [] };
  }
  const unnamed: Diagnostic = {
    severity: "warning",
    message: `No name was given, so the school is called "${facts.name}", after its folder.`,
    hint: `Change that ${IN_THE_EDITOR}. --name gives it from the start.`,
  };
  return {
    files: school.files,
    diagnostics: [
      ...school.diagnostics,
      ...isNamed || known.name ? [] : [unnamed],
      ...warningsIfOver(facts),
    ],
    lines: [factsLine(facts), ...school.lines],
  };
}

function warningsIfOver({ end, timezone }: Facts): Diagnostic[] {
  if (end >= todayIn({ timezone, clockChanges: [] })) return [];
  return [{
    severity: "warning",
    message: `The school year ended on ${end}, so the calendars will show no lessons ahead.`,
    hint: `If that is a slip, change the dates ${IN_THE_EDITOR}.`,
  }];
}

function factsLine({ name, language, start, end, timezone, publicHolidays }: Facts): string {
  const { length } = publicHolidays;
  const holidays = length > 0 ? `, with ${counted(length, "public holiday")}` : "";
  return `${name} (${language}): ${start} to ${end} in ${timezone}${holidays}.`;
}
