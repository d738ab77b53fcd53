import { inputError } from "../../diagnostics/diagnostic.ts";
import { Problems } from "../../diagnostics/problems.ts";
import type { FileFormat } from "../../formats/file-format.ts";
import { InputFile } from "../../formats/input-file.ts";
import { formatOf, hasExtension, IMPORTED_FORMATS, SCHOOL_XML } from "../../formats/list.ts";
import { currentTimetable } from "../../pipeline/published.ts";
import { writeAtomically } from "../../platform/write-files.ts";
import { timetableCsv } from "../../publish/timetable-csv.ts";
import { listed } from "../../school/words.ts";
import { stretchesOf, timetableIn } from "../../year/calendar/stretches.ts";
import { command, required, UsageError } from "../command.ts";
import { DATE_FLAG, INPUT_FLAGS, LOCK_FLAG, pathFlag, TIMETABLE_FLAG } from "../flags.ts";
import { openSchool } from "../open-school.ts";

const EXPORTED_FORMATS = IMPORTED_FORMATS.filter(({ loadWriter }) => loadWriter);
const ENDINGS = listed([
  ".xlsx",
  ".csv",
  ...EXPORTED_FORMATS.flatMap(({ extensions }) => extensions),
], "or");

export default command({
  usage: "[INPUT] --out FILE",
  mostArguments: 1,
  flags: {
    out: pathFlag("FILE", `A name that ends in ${ENDINGS}.`),
    original: pathFlag(
      "FILE",
      "For .fet: the file that the school was imported from (default: INPUT, or its source).",
    ),
    date: { ...DATE_FLAG.date, help: "Only the timetable that holds on this date." },
    ...LOCK_FLAG,
    ...TIMETABLE_FLAG,
    ...INPUT_FLAGS,
  },
  examples: [
    "export --out timetable.xlsx",
    "export --out timetable.csv",
    "export school.xml --original our-school.fet --out pinned.fet",
  ],
  async run([input], flags, terminal) {
    const out = required(flags.out, "--out FILE");
    const format = EXPORTED_FORMATS.find((own) => hasExtension(out, [own]));
    if (!format && !/\.(csv|xlsx)$/i.test(out)) {
      throw new UsageError(
        `The name ${out} does not say which format is wanted.`,
        `End it in ${ENDINGS}.`,
      );
    }
    const { school } = await openSchool(input, flags, terminal);
    const year = currentTimetable(school, flags);
    const { date } = flags;
    const stretch = date && stretchesOf(school).find(({ to }) => to >= date);
    const timetable = stretch ? timetableIn(stretch, year) : year;
    if (format?.loadWriter) {
      const path = flags.original ?? school.sourceFiles.at(0) ?? school.source.file;
      const original = await openOriginal(path, format);
      if (timetable.some(({ dates }) => dates) && !date) {
        throw new UsageError(
          `${format.name} holds one timetable, and this school's changes during the year.`,
          "Choose one with --date, or export the whole year as .csv.",
        );
      }
      const write = await format.loadWriter();
      writeAtomically(out, await write(original, timetable));
    } else if (/\.xlsx$/i.test(out)) {
      const { workbookOf } = await import("../../pipeline/workbook.ts");
      writeAtomically(out, workbookOf(school, year, stretch && date));
    } else {
      const shown = stretch ? { ...school, week: stretch.week } : school;
      writeAtomically(out, timetableCsv(shown, timetable));
    }
    terminal.summary(`The timetable is in ${out}.`, { lessons: timetable.length });
  },
});

async function openOriginal(path: string, wanted: FileFormat): Promise<InputFile> {
  const file = InputFile.open(path);
  const format = formatOf(file);
  if (format === wanted) return file;
  // A file that was not recognised may be broken XML, and then that is the error to report.
  const root = format === SCHOOL_XML ? await file.xml(new Problems()) : undefined;
  throw inputError(
    `This is not a ${wanted.name} file.`,
    "Name the file that the school was imported from with --original.",
    root?.source,
  );
}
