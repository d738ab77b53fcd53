/** Builds that run no search: a finished timetable beside FET, and a rebuild after one change. */
import { join } from "node:path";
import { readShipped, shippedPath } from "../src/platform/assets.ts";
import { EXAMPLES } from "./fet.ts";
import { median } from "./process.ts";

const FINISHED = join(EXAMPLES, "FET-5-official/United-Arab-Emirates/IBDP-School-2016.fet");
const TARGETS = { shareOfFet: 0.7, rebuildSeconds: 1 };
const CHALKGRID = [Deno.execPath(), "run", "-A", shippedPath("src/main.ts")];

interface Run {
  readonly seconds: number;
  readonly cpu: number;
  readonly megabytes: number;
}

async function measure(command: readonly string[]): Promise<Run> {
  const { success, stderr } = await new Deno.Command("/usr/bin/time", {
    args: ["--format", "%e %U %S %M", ...command],
    env: { DENO_NO_UPDATE_CHECK: "1" },
  }).output();
  const said = new TextDecoder().decode(stderr);
  if (!success) throw new Error(said);
  const [seconds, user, system, kilobytes] = said.trim().split(/\s/).slice(-4).map(Number);
  return { seconds, cpu: user + system, megabytes: kilobytes / 1024 };
}

/** Prints the medians, and returns that of the seconds. */
function report(name: string, runs: readonly Run[]): number {
  const [seconds, cpu, megabytes] = (["seconds", "cpu", "megabytes"] as const)
    .map((key) => median(runs.map((run) => run[key])));
  console.log(
    `| ${name} | ${seconds.toFixed(2)} | ${cpu.toFixed(2)} | ${megabytes.toFixed(0)} MB |`,
  );
  return seconds;
}

export async function publish([rounds = "5"]: string[]): Promise<void> {
  const folder = Deno.makeTempDirSync();
  const example = readShipped("examples/secondary/school.xml");
  const school = join(folder, "school.xml");
  const build = (input: string, name: string) =>
    measure([
      ...CHALKGRID,
      ...["build", input, "--out", join(folder, name), "--lock", join(folder, `${name}.lock.json`)],
      ...["--date", "2026-09-01", "--until-valid"],
    ]);
  Deno.writeTextFileSync(school, example);
  await build(school, "example");

  const [fet, ours, rebuilds]: Run[][] = [[], [], []];
  for (let round = 1; round <= Number(rounds); round++) {
    // FET writes its default pages here, since publishing is what is compared.
    const out = join(folder, `fet${round}`);
    fet.push(await measure(["fet-cl", `--inputfile=${FINISHED}`, `--outputdir=${out}`]));
    ours.push(await build(FINISHED, `finished${round}`));
    const change = `<cancel date="2026-11-0${2 + round % 2}" students="2.A"/>`;
    Deno.writeTextFileSync(school, example.replace("</changes>", `${change}$&`));
    rebuilds.push(await build(school, "example"));
  }
  Deno.removeSync(folder, { recursive: true });

  console.log("| Run | Seconds | CPU seconds | Peak memory |\n| --- | --- | --- | --- |");
  const fetSeconds = report("FET, a finished timetable", fet);
  const share = report("Chalkgrid, the same", ours) / fetSeconds;
  const rebuild = report("The default example after one change", rebuilds);
  console.log(`\nChalkgrid takes ${share.toFixed(2)} of FET's time.`);
  if (share > TARGETS.shareOfFet || rebuild >= TARGETS.rebuildSeconds) {
    console.log(
      `The targets are ${TARGETS.shareOfFet}, and a rebuild in ${TARGETS.rebuildSeconds} s.`,
    );
    Deno.exitCode = 1;
  }
}
