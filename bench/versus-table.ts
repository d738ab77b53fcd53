import { geometricMean, median } from "./process.ts";

export const LIMIT_SECONDS = 60;
const SLOW_SECONDS = 2;

/** `fet`, `two` and `one` race to a valid timetable; `quality` is ours at the default effort. */
export const PARTS = ["fet", "two", "one", "quality"] as const;
export type Part = typeof PARTS[number];

export interface Result {
  readonly file: string;
  readonly part: Part;
  readonly seed: number;
  readonly seconds: number;
  /** `refused` is a timetable that we called valid and FET did not. */
  readonly outcome: "solved" | "unsolved" | "refused";
  /** FET's total for the timetable once it is pinned. */
  readonly softTotal?: number;
}

/** Whether the runs solve the file at all, and need 2 s or more for it. */
export function needsLong(results: readonly Result[]): boolean {
  return results.some(inTime) && geometricMean(results.map(cappedSeconds)) >= SLOW_SECONDS;
}

/** Of the first run that has one. */
export function softTotalOf(results: readonly Result[]): number | undefined {
  return results.find(({ softTotal }) => softTotal !== undefined)?.softTotal;
}

export function inTime({ outcome, seconds }: Result): boolean {
  return outcome === "solved" && seconds <= LIMIT_SECONDS;
}

function cappedSeconds(result: Result): number {
  return inTime(result) ? result.seconds : LIMIT_SECONDS;
}

function measures(results: readonly Result[]): [name: string, value: string][] {
  const files = [...Map.groupBy(results, ({ file }) => file).values()].map((own) => {
    const [fet, two, one, quality] = PARTS.map((name) => own.filter(({ part }) => part === name));
    return { fet, two, one, quality };
  });
  const solves = (runs: readonly Result[]) => 2 * runs.filter(inTime).length > runs.length;
  const count = (part: "fet" | "two") =>
    `${files.filter((own) => solves(own[part])).length} of ${
      files.filter((own) => own[part].length > 0).length
    }`;
  const over = (values: readonly number[], mean: typeof median) =>
    values.length > 0 ? `${mean(values).toFixed(2)} (${values.length} files)` : "not run";
  const time = (runs: readonly Result[]) => geometricMean(runs.map(cappedSeconds));
  const paired = files.filter(({ fet, two }) => fet.length > 0 && two.length > 0);
  const ratios = (part: "two" | "one") =>
    paired.filter((own) => needsLong(own.fet) && own[part].length > 0).map((own) =>
      time(own[part]) / time(own.fet)
    );
  const totals = files.flatMap(({ fet, quality: [ours] }) => {
    const theirs = softTotalOf(fet);
    return theirs === undefined || !ours ? [] : [{ theirs, ours: ours.softTotal ?? Infinity }];
  });
  return [
    ["Solved in 60 s by Chalkgrid", count("two")],
    ["Solved in 60 s by FET", count("fet")],
    [
      "Solved by FET and not by Chalkgrid",
      `${paired.filter(({ fet, two }) => solves(fet) && !solves(two)).length} of ${paired.length}`,
    ],
    [
      "Our timetables that FET refused",
      `${results.filter(({ outcome }) => outcome === "refused").length}`,
    ],
    [
      "Time against FET's where it needs 2 s or more, two workers",
      over(ratios("two"), geometricMean),
    ],
    ["The same on one worker", over(ratios("one"), geometricMean)],
    [
      "Median seconds where FET needs under 2 s",
      over(
        paired.filter(({ fet }) => fet.some(inTime) && !needsLong(fet)).map(({ two }) => time(two)),
        median,
      ),
    ],
    [
      "Soft total higher than FET's",
      `${totals.filter(({ ours, theirs }) => ours > theirs + 1e-6).length} of ${totals.length}`,
    ],
    [
      "Median soft total against FET's, where that is above 0",
      over(
        totals.filter(({ theirs }) => theirs > 0).map(({ ours, theirs }) => ours / theirs),
        median,
      ),
    ],
  ];
}

/** In Markdown, for all files, those that the solver was tuned on, and the others. */
export function table(results: readonly Result[], tuning: readonly string[]): string {
  const columns = [
    results,
    ...[true, false].map((tuned) => results.filter(({ file }) => tuning.includes(file) === tuned)),
  ].map(measures);
  const rows = columns[0].map(([name], row) =>
    `| ${name} | ${columns.map((column) => column[row][1]).join(" | ")} |`
  );
  return ["| Measure | All | Tuned on | Others |", "| --- | --- | --- | --- |", ...rows].join("\n");
}
