/** XHSTT instances: whether our costs are the judge's, and how they compare with the best published. */
import { join } from "node:path";
import { chalkgrid, geometricMean } from "./process.ts";
import { type Cost, judged } from "./xhstt-judge.ts";

const USAGE =
  "deno task bench xhstt FOLDER [--only NAME,NAME] [--judge xhstt_eval.py] [--keep FOLDER] [flags of solve]";

interface Row {
  readonly isExact: boolean;
  readonly ours: Cost;
  readonly best?: Cost;
}

/** FOLDER holds the instances, and best-known.tsv with the columns instance, infeasibility and objective. */
export async function xhstt([folder, ...rest]: string[]): Promise<void> {
  if (!folder) throw new Error(`Usage: ${USAGE}`);
  const take = (flag: string) =>
    rest.includes(flag) ? rest.splice(rest.indexOf(flag), 2)[1] : undefined;
  const only = take("--only")?.split(",");
  const judge = take("--judge") ?? join(folder, "..", "tools", "xhstt_eval.py");
  const keep = take("--keep");
  const records = bestKnown(join(folder, "best-known.tsv"));
  const names = [...Deno.readDirSync(folder)].flatMap(({ name }) =>
    /^(.*)\.xml$/.exec(name)?.[1] ?? []
  ).sort();
  console.log(
    "| Instance | Ours | Judge | Best published | Seconds |\n| --- | --- | --- | --- | --- |",
  );
  const rows: Row[] = [];
  for (const name of only ?? names) {
    const [instance, scratch] = [join(folder, `${name}.xml`), Deno.makeTempDirSync()];
    const { code, seconds, stdout, stderr } = await chalkgrid([
      "solve",
      instance,
      "--out",
      join(scratch, "s.xml"),
      ...rest,
    ]);
    const said = /infeasibility (\d+), objective (\d+)/.exec(stdout + stderr);
    if (!said) throw new Error(`${name} failed:\n${stderr}`);
    const solution = join(scratch, code === 0 ? "s.xml" : "s.partial.xml");
    const [verdict] = await judged(judge, [[instance, solution]]);
    if (keep) Deno.copyFileSync(solution, join(keep, `${name}.xml`));
    Deno.removeSync(scratch, { recursive: true });
    const [ours, best] = [[Number(said[1]), Number(said[2])] as const, records.get(name)];
    rows.push({ isExact: verdict === ours.join(" "), ours, best });
    console.log(
      `| ${
        [name, ours.join("/"), verdict.replace(" ", "/"), best?.join("/") ?? "", seconds.toFixed(0)]
          .join(" | ")
      } |`,
    );
  }
  const feasible = rows.flatMap(({ ours, best }) =>
    best && ours[0] <= best[0] ? [{ ours, best }] : []
  );
  const reached = feasible.filter(({ ours, best }) => ours[0] < best[0] || ours[1] <= best[1]);
  const ratio = geometricMean(feasible.map(({ ours, best }) => (ours[1] + 10) / (best[1] + 10)));
  console.log(
    `\nCounted as the judge does: ${
      rows.filter(({ isExact }) => isExact).length
    } of ${rows.length}`,
  );
  console.log(
    `Infeasibility no higher than the best published: ${feasible.length} of ${rows.length}`,
  );
  console.log(
    `On those, the geometric mean of (ours + 10) / (best + 10): ${
      ratio.toFixed(2)
    }, with the best reached on ${reached.length}`,
  );
  if (rows.some(({ isExact }) => !isExact)) Deno.exitCode = 1;
}

function bestKnown(path: string): Map<string, Cost> {
  const [headings, ...lines] = Deno.readTextFileSync(path).trim().split(/\r?\n/).map((line) =>
    line.split("\t")
  );
  return new Map(lines.map((cells) => {
    const cell = (heading: string) => cells[headings.indexOf(heading)];
    return [cell("instance"), [Number(cell("infeasibility")), Number(cell("objective"))]];
  }));
}
