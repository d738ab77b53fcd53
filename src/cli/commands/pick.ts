import { NoTimetableError } from "../../diagnostics/diagnostic.ts";
import { readTimetable } from "../../formats/timetable-json/read-timetable.ts";
import { writeAtomically } from "../../platform/write-files.ts";
import { timetableJson } from "../../publish/timetable-json.ts";
import { counted } from "../../school/words.ts";
import { evaluateYear } from "../../year/calendar/year-cost.ts";
import { columns, command, required, UsageError } from "../command.ts";
import { INPUT_FLAGS, pathFlag } from "../flags.ts";
import { openSchool } from "../open-school.ts";
import { isSameFile } from "../paths.ts";

export default command({
  usage: "INPUT TIMETABLE... --out FILE",
  mostArguments: Infinity,
  flags: {
    out: pathFlag("FILE", "Where to write the valid timetable with the lowest soft cost."),
    ...INPUT_FLAGS,
  },
  examples: ["pick school.xml seed-*.json --out best.json"],
  async run([input, ...files], flags, terminal) {
    const out = required(flags.out, "--out FILE");
    required(files[0], "a school's file and at least one timetable");
    if (files.some((file) => isSameFile(file, out))) {
      throw new UsageError(
        `--out ${out} is one of the timetables, which would be overwritten.`,
        "Choose another name.",
      );
    }
    const { school } = await openSchool(input, flags, terminal);
    const judged = files.map((file) => {
      const timetable = readTimetable(file, school);
      const { faults, cost } = evaluateYear(school, timetable);
      return { file, timetable, faults, cost };
    }).sort((a, b) => a.faults - b.faults || a.cost - b.cost);
    const [best] = judged;
    if (best.faults > 0) {
      const message = `None of the timetables is valid. The nearest, ${best.file}, has ${
        counted(best.faults, "hard fault")
      }.`;
      throw new NoTimetableError([{
        severity: "error",
        message,
        hint: `Go on from it with: chalkgrid solve ${input} --resume ${best.file} --out ${out}`,
      }]);
    }
    writeAtomically(out, timetableJson(school, best.timetable));
    const table = columns(
      judged.map((
        { file, faults, cost },
      ) => [file, faults > 0 ? counted(faults, "hard fault") : `soft cost ${cost.toFixed(1)}`]),
    );
    terminal.summary(`${table}\n${best.file} is the best, and is now in ${out}.`, {
      best: best.file,
      timetables: judged.map(({ file, faults, cost }) => ({ file, faults, cost })),
    });
  },
});
