/** `solve` for a format that has its own file for solutions, and its own way to count their cost. */
import { NoTimetableError } from "../diagnostics/diagnostic.ts";
import type { SolutionWriter } from "../formats/file-format.ts";
import { InputFile } from "../formats/input-file.ts";
import { writeAtomically } from "../platform/write-files.ts";
import { sum } from "../school/lists.ts";
import type { School } from "../school/school.ts";
import type { SolveOptions } from "../solver/options.ts";
import { solve } from "../solver/solve.ts";
import { columns } from "./command.ts";
import { interruptible, partialPath } from "./search.ts";
import { searchLines } from "./summary.ts";
import type { Terminal } from "./terminal.ts";

const MOST_SHOWN = 10;

/** Where required constraints stay broken, the best solution goes beside `out`, and this throws. */
export async function solveToSolutionFile(
  { input, out, school, write }: {
    input: string;
    out: string;
    school: School;
    write: SolutionWriter;
  },
  options: SolveOptions,
  terminal: Terminal,
): Promise<void> {
  const original = InputFile.open(input);
  const search = await interruptible(terminal, (watch) => solve(school, { ...options, ...watch }));
  const { text, costs } = await write(original, school, search.timetable);
  const { broken = [], soft = [] } = Object.groupBy(
    costs.toSorted((a, b) => b.cost - a.cost),
    ({ isRequired }) => isRequired ? "broken" : "soft",
  );
  const [infeasibility, objective] = [broken, soft].map((own) => sum(own.map(({ cost }) => cost)));
  const totals = `infeasibility ${infeasibility}, objective ${objective}`;
  if (infeasibility > 0) {
    const partial = partialPath(out, "xml");
    writeAtomically(partial, text);
    throw new NoTimetableError([{
      severity: "error",
      message: `Required constraints stay broken: ${totals}. The best solution is in ${partial}.`,
      hint:
        "This is no proof that none keeps them. Try a longer --time-limit, more --effort or another --seed. `chalkgrid check` looks for a cause.",
      related: broken.slice(0, MOST_SHOWN).map(({ name, cost, source }) => ({
        message: `${name} costs ${cost}.`,
        source,
      })),
    }]);
  }
  writeAtomically(out, text);
  const lines = soft.slice(0, MOST_SHOWN).map(({ name, cost }) => [name, `${cost}`.padStart(9)]);
  terminal.summary(
    [
      `${school.name}: ${totals}.`,
      ...lines.length > 0 ? [columns(lines)] : [],
      ...searchLines(search),
      `The solution is in ${out}.`,
    ].join("\n"),
    {
      infeasibility,
      objective,
      costs: soft.map(({ name, cost }) => ({ label: name, cost })),
      search: { seconds: search.seconds, stoppedBy: search.stoppedBy },
    },
  );
}
