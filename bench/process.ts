import { shippedPath } from "../src/platform/assets.ts";

export interface Timed {
  readonly code: number;
  /** Of the whole process, start-up included. */
  readonly seconds: number;
  readonly stdout: string;
  readonly stderr: string;
}

/** Runs Chalkgrid as a user would. `before` is a command that wraps it, and `main` another version's. */
export async function chalkgrid(
  args: readonly string[],
  before: readonly string[] = [],
  main = shippedPath("src/main.ts"),
): Promise<Timed> {
  const [command, ...rest] = [
    ...before,
    Deno.execPath(),
    "run",
    "-A",
    main,
    ...args,
  ];
  const began = performance.now();
  const { code, stdout, stderr } = await new Deno.Command(command, { args: rest }).output();
  const decoder = new TextDecoder();
  return {
    code,
    seconds: (performance.now() - began) / 1000,
    stdout: decoder.decode(stdout),
    stderr: decoder.decode(stderr),
  };
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}
