/** Chalkgrid and FET in turn on FET's own examples. Results are appended to a file, so a run can resume. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { readSchool } from "../src/formats/read-school.ts";
import { readTimetable } from "../src/formats/timetable-json/read-timetable.ts";
import { readShipped } from "../src/platform/assets.ts";
import { confirm, EXAMPLES, officialExamples, runFet } from "./fet.ts";
import { chalkgrid } from "./process.ts";
import {
  inTime,
  LIMIT_SECONDS,
  needsLong,
  type Part,
  PARTS,
  type Result,
  softTotalOf,
  table,
} from "./versus-table.ts";

const ARGUMENTS: Record<Exclude<Part, "fet">, string[]> = {
  two: ["--until-valid", "--time-limit", `${LIMIT_SECONDS}`],
  one: ["--until-valid", "--time-limit", `${LIMIT_SECONDS}`, "--searches", "1"],
  quality: ["--time-limit", `${LIMIT_SECONDS}`],
};

export async function versus(args: string[]): Promise<void> {
  const { values } = parseArgs({
    args,
    options: {
      quick: { type: "boolean" },
      imported: { type: "boolean", default: false },
      match: { type: "string", default: "" },
      seeds: { type: "string", default: "3" },
      parts: { type: "string", default: PARTS.join() },
      results: { type: "string", default: "_bench" },
    },
  });
  const tuning = readShipped("bench/tuning-files.txt").trim().split("\n");
  const files = (values.quick ? tuning : officialExamples()).filter((file) =>
    new RegExp(values.match).test(file)
  );
  const log = join(values.results, "results.jsonl");
  Deno.mkdirSync(values.results, { recursive: true });
  const results: Result[] = existsSync(log)
    ? Deno.readTextFileSync(log).split("\n").filter(Boolean).map((line) => JSON.parse(line))
    : [];
  for (let seed = 1; seed <= (values.quick ? 1 : Number(values.seeds)); seed++) {
    for (const file of files) {
      for (const part of PARTS.filter((own) => values.parts.split(",").includes(own))) {
        const earlier = results.filter((own) => own.file === file);
        if (
          earlier.some((own) => own.part === part && own.seed === seed) ||
          !isWanted(part, seed, earlier)
        ) continue;
        const kept = join(values.results, `${file.replace(/\W+/g, "-")}.${part}.${seed}.json`);
        const result = {
          file,
          part,
          seed,
          ...await measure(join(EXAMPLES, file), part, seed, kept, values.imported),
        };
        results.push(result);
        Deno.writeTextFileSync(log, `${JSON.stringify(result)}\n`, { append: true });
        console.error(
          `${part.padEnd(8)}${result.outcome.padEnd(9)}${
            result.seconds.toFixed(1).padStart(5)
          } s  ${file}`,
        );
      }
    }
  }
  console.log(table(results.filter(({ file }) => files.includes(file)), tuning));
}

/** A file that FET never solves has no time or total to compare, so it gets one seed. */
function isWanted(part: Part, seed: number, earlier: readonly Result[]): boolean {
  const fet = earlier.filter((own) => own.part === "fet");
  if (part === "one") return needsLong(fet);
  if (part === "quality") return seed === 1 && softTotalOf(fet) !== undefined;
  return seed === 1 || fet.length === 0 || fet.some(inTime);
}

/** With `imported`, Chalkgrid solves the school.xml that `import` makes, and not the FET file. */
async function measure(
  path: string,
  part: Part,
  seed: number,
  out: string,
  imported: boolean,
): Promise<Omit<Result, "file" | "part" | "seed">> {
  const school = async () => (await readSchool(path)).school;
  if (part === "fet") {
    const run = await runFet(path, { seconds: LIMIT_SECONDS, seed });
    if (!run.solved) return { seconds: run.seconds, outcome: "unsolved" };
    const verdict = await confirm(path, await run.timetable(await school()));
    return {
      seconds: run.seconds,
      outcome: "solved",
      softTotal: verdict.accepted ? verdict.softTotal : undefined,
    };
  }
  const input = imported ? `${out}.xml` : path;
  if (imported) await chalkgrid(["import", path, "--out", input]);
  const { code, seconds, stderr } = await chalkgrid([
    "solve",
    input,
    "--out",
    out,
    "--seed",
    `${seed}`,
    "--quiet",
    ...ARGUMENTS[part],
  ]);
  if (code === 3) return { seconds, outcome: "unsolved" };
  if (code !== 0) throw new Error(`Chalkgrid failed on ${path}:\n${stderr}`);
  const verdict = await confirm(path, readTimetable(out, await school()));
  return verdict.accepted
    ? { seconds, outcome: "solved", softTotal: verdict.softTotal }
    : { seconds, outcome: "refused" };
}
