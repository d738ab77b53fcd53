/** How soon a cost is reached: against an earlier version, and by two searches against one. */
import { basename, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { chalkgrid, geometricMean } from "./process.ts";

const USAGE = "deno task bench effort [--earlier CHECKOUT] [--seed N] SCHOOL.xml...";
const EARLIER_EFFORT = 12;
/** Two searches run at these efforts, and at the next ones until they have reached every cost. */
const EFFORTS = [1 / 8, 1 / 4, 1 / 2, 1, 2, 4, 8];
const ALWAYS_UP_TO = 1;
/** Version 0.1.0 lacks these rules, so costs are only comparable without them. */
const NEWER_RULES = ["longBreak", "singleLesson", "subjectRoom", "ownRoom"];

interface Run {
  readonly cost: number;
  readonly seconds: number;
}

export async function effort(args: string[]): Promise<void> {
  const { values: { earlier, seed }, positionals: files } = parseArgs({
    args,
    allowPositionals: true,
    options: { earlier: { type: "string" }, seed: { type: "string", default: "1" } },
  });
  if (files.length === 0) throw new Error(`Usage: ${USAGE}`);
  const scratch = Deno.makeTempDirSync();
  const solve = async (file: string, flags: readonly string[], main?: string): Promise<Run> => {
    const out = ["--out", join(scratch, "timetable.json"), "--json", "--time-limit", "900"];
    const { code, stdout, stderr, seconds } = await chalkgrid(
      ["solve", file, ...out, "--seed", seed, ...flags],
      [],
      main,
    );
    if (code !== 0) throw new Error(`${file} failed:\n${stderr}`);
    return { cost: JSON.parse(stdout).cost, seconds };
  };
  console.log(`| School | Earlier | Time to its cost | One search | Two searches, by effort |`);
  console.log("| --- | --- | --- | --- | --- |");
  const rows: { ratio: number; one: Run; two: Run[] }[] = [];
  for (const file of files) {
    const ours = join(scratch, "school.xml");
    Deno.writeTextFileSync(ours, withoutNewerRules(Deno.readTextFileSync(file)));
    const theirs = earlier === undefined
      ? undefined
      : await solve(file, ["--effort", `${EARLIER_EFFORT}`], resolve(earlier, "src/main.ts"));
    const one = await solve(ours, ["--searches", "1"]);
    const two: Run[] = [];
    for (const effort of EFFORTS) {
      const isReached = !theirs || two.some(({ cost }) => cost <= theirs.cost);
      if (effort > ALWAYS_UP_TO && isReached) break;
      two.push(await solve(ours, ["--effort", `${effort}`]));
    }
    const ratio = theirs ? timeTo(theirs.cost, two) / theirs.seconds : NaN;
    rows.push({ ratio, one, two });
    const cells = [
      theirs ? shown(theirs) : "",
      ratio.toFixed(2),
      shown(one),
      two.map(shown).join("; "),
    ];
    console.log(`| ${[basename(file), ...cells].join(" | ")} |`);
  }
  Deno.removeSync(scratch, { recursive: true });
  // One school's costs vary too much between runs to compare two times, so they are pooled first.
  const one = pooled(rows.map((row) => row.one));
  const two = EFFORTS.filter((effort) => effort <= ALWAYS_UP_TO)
    .map((_, step) => pooled(rows.map((row) => row.two[step])));
  console.log(
    `| All | | ${geometricMean(rows.map(({ ratio }) => ratio)).toFixed(2)} | ${shown(one)} | ${
      two.map(shown).join("; ")
    } |`,
  );
  console.log(
    `\nTwo searches' time to one's cost: ${(timeTo(one.cost, two) / one.seconds).toFixed(2)}`,
  );
}

function withoutNewerRules(xml: string): string {
  if (!xml.includes("<config>")) throw new Error("Each school needs a <config>.");
  const params = NEWER_RULES.map((rule) => `<param name="weight.${rule}">0</param>`);
  return xml.replace("<config>", `<config>${params.join("")}`);
}

/** Interpolated between the first run that reaches the cost and the one before. */
function timeTo(cost: number, runs: readonly Run[]): number {
  const first = runs.findIndex((run) => run.cost <= cost);
  if (first <= 0) return runs[first]?.seconds ?? Infinity;
  const [before, after] = [runs[first - 1], runs[first]];
  const share = (before.cost - cost) / (before.cost - after.cost);
  return before.seconds * (after.seconds / before.seconds) ** share;
}

function pooled(runs: readonly Run[]): Run {
  return {
    cost: geometricMean(runs.map(({ cost }) => cost)),
    seconds: geometricMean(runs.map(({ seconds }) => seconds)),
  };
}

function shown({ cost, seconds }: Run): string {
  return `${cost.toFixed(0)} in ${seconds.toFixed(1)} s`;
}
