import { DiagnosedError, NoTimetableError } from "../diagnostics/diagnostic.ts";
import { didYouMean } from "../diagnostics/suggest.ts";
import { shippedVersion } from "../platform/assets.ts";
import { readArguments } from "./arguments.ts";
import { columns, type Command, helpFor, UsageError } from "./command.ts";
import { Terminal } from "./terminal.ts";

/**
 * Each is loaded only when it runs, which keeps start-up short. Deno fetches the libraries of every
 * literal import at the first run, so later commands need no network.
 */
export const COMMANDS = new Map<
  string,
  [summary: string, load: () => Promise<{ default: Command }>]
>([
  ["init", [
    "Start a school, from your own file or from none.",
    () => import("./commands/init.ts"),
  ]],
  ["template", [
    "Write a spreadsheet to fill in.",
    () => import("./commands/template.ts"),
  ]],
  ["edit", ["Work on the school in a browser.", () => import("./commands/edit.ts")]],
  ["check", ["Find mistakes in a school's file.", () => import("./commands/check.ts")]],
  ["draft", [
    "Solve the timetable, and keep it unpublished in the school's file.",
    () => import("./commands/draft.ts"),
  ]],
  ["build", ["Solve the timetable and write the site.", () => import("./commands/build.ts")]],
  ["serve", [
    "Preview the site, and rebuild it on every change.",
    () => import("./commands/serve.ts"),
  ]],
  ["diff", [
    "Say what a build would change, and write nothing.",
    () => import("./commands/diff.ts"),
  ]],
  ["explain", [
    "Say why there is no timetable, or why a lesson cannot move.",
    () => import("./commands/explain.ts"),
  ]],
  ["move", [
    "Move a lesson, and say what else has to move.",
    () => import("./commands/move.ts"),
  ]],
  ["cover", [
    "Plan cover for absent teachers and closed rooms.",
    () => import("./commands/cover.ts"),
  ]],
  ["solve", ["Solve the timetable and write it as JSON.", () => import("./commands/solve.ts")]],
  ["pick", ["Choose the best of several timetables.", () => import("./commands/pick.ts")]],
  ["import", [
    "Turn another program's file into a school.xml.",
    () => import("./commands/import.ts"),
  ]],
  ["export", [
    "Write the timetable for Excel, as CSV or as a pinned FET file.",
    () => import("./commands/export.ts"),
  ]],
  ["secret", [
    "Make a secret for students' private addresses.",
    () => import("./commands/secret.ts"),
  ]],
]);

function overview(): string {
  return [
    "Chalkgrid solves a school's timetable and publishes it as a static site with calendars.\n",
    "Usage: chalkgrid COMMAND [INPUT] [flags]      INPUT is a school.xml, an export or a spreadsheet.\n",
    columns([...COMMANDS].map(([name, [summary]]) => [name, summary])),
    "\n`chalkgrid COMMAND --help` shows a command's flags and examples; `chalkgrid --version` the version.",
  ].join("\n");
}

/** Returns the exit status. */
export async function runCli(argv: readonly string[]): Promise<number> {
  const terminal = new Terminal(argv.includes("--quiet"), argv.includes("--json"));
  let exitCode = 0;
  try {
    await dispatch(argv, terminal);
  } catch (error) {
    // Anything else is a fault of ours, and its stack trace is what a report needs.
    if (!(error instanceof DiagnosedError)) throw error;
    terminal.report(error.diagnostics);
    exitCode = error instanceof UsageError ? 2 : error instanceof NoTimetableError ? 3 : 1;
  }
  terminal.finish(exitCode);
  return exitCode;
}

async function dispatch([name, ...rest]: readonly string[], terminal: Terminal): Promise<void> {
  if (name === "--version") {
    console.log(`chalkgrid ${shippedVersion()}`);
    // Scripts take all of stdout as the version.
    return console.error(`tzdata ${(await import("../platform/time-zones.ts")).TZDATA_VERSION}`);
  }
  if (name === "help" && rest.length > 0) return await dispatch([rest[0], "--help"], terminal);
  if (["--help", "-h", "help"].includes(name)) return console.log(overview());
  if (name === undefined) throw new UsageError("No command was given.", `\n${overview()}`);
  const [summary, load] = COMMANDS.get(name) ?? [];
  if (!summary || !load) {
    throw new UsageError(
      `There is no command "${name}".`,
      didYouMean(name, [...COMMANDS.keys(), "--help", "--version"]) ??
        "The command comes first, as in `chalkgrid build school.xml`. `chalkgrid --help` lists them.",
    );
  }
  const { default: command } = await load();
  if (rest.includes("--help") || rest.includes("-h")) {
    return console.log(helpFor(name, summary, command));
  }
  const { args, flags } = readArguments(rest, command);
  await command.run(args, flags, terminal);
}
