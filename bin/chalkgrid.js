#!/usr/bin/env node
// What npm installs as `chalkgrid`: it runs the source with the Deno beside it, or else the one on PATH.
import { spawn, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { constants } from "node:os";
import { dirname, join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";

const shipped = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

// The program itself, since the package's own launcher does not outlive a Ctrl-C.
function denoCommand() {
  try {
    const launcher = createRequire(import.meta.url).resolve("deno/bin.cjs");
    const program = join(dirname(launcher), process.platform === "win32" ? "deno.exe" : "deno");
    // Where npm ran no install script, the launcher's first run puts the program there.
    if (!existsSync(program)) spawnSync(process.execPath, [launcher, "--version"]);
    return existsSync(program) ? [program] : [process.execPath, launcher];
  } catch {
    return ["deno"];
  }
}

const [command, ...first] = denoCommand();
const child = spawn(command, [
  ...first,
  "run",
  "--quiet",
  "-RWE",
  "--allow-net=127.0.0.1",
  // The editor publishes a repository by committing and pushing.
  ...process.argv.includes("edit") ? ["--allow-run=git"] : [],
  "--config",
  shipped("deno.json"),
  shipped("src/main.ts"),
  ...process.argv.slice(2),
], {
  stdio: "inherit",
  // Deno would ask the network for a newer version of itself.
  env: { DENO_NO_UPDATE_CHECK: "1", ...process.env },
});

// Ctrl-C reaches Deno too, which needs a moment to keep its best timetable.
process.on("SIGINT", () => {});
process.on("SIGTERM", () => child.kill());
child.on("exit", (status, signal) => process.exit(status ?? 128 + constants.signals[signal]));
child.on("error", () => {
  console.error("Chalkgrid needs Deno. Install it with: npm install -g deno");
  process.exit(1);
});
