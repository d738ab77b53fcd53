import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { chalkgrid, edit, follow, inSchool, QUICK, start, textOf } from "../support/cli.ts";
import { STUBBORN_LESSONS, writeStubbornSchool } from "../support/stubborn-school.ts";

const ENDLESS = ["--searches", "1", "--effort", "10000", "--time-limit", "600"];

/** Presses Ctrl-C once the search has printed a plain progress line. */
async function interrupted(folder, args, progress, presses = 1) {
  const child = start(folder, [...args, ...ENDLESS]);
  const until = follow(child.stderr);
  await until(progress);
  for (let press = 0; press < presses; press++) child.kill("SIGINT");
  const stdout = await new Response(child.stdout).text();
  return { code: (await child.status).code, stdout, until };
}

Deno.test("Ctrl-C while solve improves keeps the valid timetable, even if it arrives twice", () =>
  inSchool(async (folder) => {
    const { code, stdout, until } = await interrupted(
      folder,
      ["solve", "school.xml", "--out", "t.json"],
      /^ +\d+ s: valid; improving, \d+% done.*\n/m,
      2,
    );
    await until.close();
    assertEquals(code, 0);
    assertStringIncludes(stdout, "The search was interrupted");
    assertEquals(JSON.parse(textOf(folder, "t.json")).lessons.length, 31);
  }));

Deno.test("Ctrl-C in a build publishes nothing, and --resume goes on from what it kept", () =>
  inSchool(async (folder) => {
    const { code, until } = await interrupted(folder, ["build"], /valid; improving/);
    await until(/add --resume school\.partial\.json/);
    await until.close();
    assertEquals(code, 3);
    assert(!existsSync(join(folder, "_site")) && !existsSync(join(folder, "school.lock.json")));

    const resume = ["build", "--resume", "school.partial.json", "--seed", "9", ...QUICK];
    assertEquals((await chalkgrid(folder, ...resume)).code, 0);
    assertEquals(textOf(folder, "_site/timetable.json"), textOf(folder, "school.partial.json"));
    const again = await chalkgrid(folder, ...resume);
    assertEquals(again.code, 2);
    assertStringIncludes(again.stderr, "Add --fresh");
  }));

Deno.test("lessons left over at Ctrl-C are kept under another name, and can be placed later", () =>
  inSchool(async (folder) => {
    writeStubbornSchool(folder);
    const solve = ["solve", "school.xml", "--out", "t.json"];
    const { code, until } = await interrupted(
      folder,
      solve,
      /^ +\d+ s: \d+ lessons still to place\n/m,
    );
    await until(/add --resume t\.partial\.json/);
    await until.close();
    assertEquals(code, 3);
    assert(!existsSync(join(folder, "t.json")));
    const kept = JSON.parse(textOf(folder, "t.partial.json")).lessons.length;
    assert(kept > 0 && kept < STUBBORN_LESSONS);

    edit(folder, '"hours">3', '"hours">4');
    assertEquals(
      (await chalkgrid(folder, ...solve, "--resume", "t.partial.json", ...QUICK)).code,
      0,
    );
    assertEquals(JSON.parse(textOf(folder, "t.json")).lessons.length, STUBBORN_LESSONS);
  }));

Deno.test("the summary says when the time limit cut the search short, and only then", () =>
  inSchool(async (folder) => {
    const solve = (...args) =>
      chalkgrid(folder, "solve", "school.xml", "--out", "t.json", "--searches", "1", ...args);
    assertMatch(
      (await solve("--effort", "0.01")).stdout,
      /The search took [\d.]+ s\.\n(More effort may pay.*\n)?The timetable is in/,
    );
    // It starts from a valid timetable, so that it has one to show however slow the machine is.
    Deno.renameSync(join(folder, "t.json"), join(folder, "valid.json"));
    assertMatch(
      (await solve("--resume", "valid.json", "--effort", "10000", "--time-limit", "0.5")).stdout,
      /time limit cut the search short/,
    );
  }));
