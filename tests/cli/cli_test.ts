import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { readArguments } from "../../src/cli/arguments.ts";
import { COMMANDS } from "../../src/cli/cli.ts";
import { readShipped } from "../../src/platform/assets.ts";
import { TZDATA_VERSION } from "../../src/platform/time-zones.ts";
import { chalkgrid, edit, inSchool, outcome, QUICK, start, textOf } from "../support/cli.ts";

Deno.test("--version gives the version that both manifests state, and that of the zone data", async () => {
  const { version } = JSON.parse(readShipped("package.json"));
  assertEquals(await chalkgrid(".", "--version"), {
    code: 0,
    stdout: `chalkgrid ${version}\n`,
    stderr: `tzdata ${TZDATA_VERSION}\n`,
  });
});

Deno.test("every command has help, with examples that it accepts, and is in the manual", async () => {
  const overview = await chalkgrid(".", "--help");
  const manual = readShipped("docs/commands.md");
  for (const [name, [summary, load]] of COMMANDS) {
    assertStringIncludes(overview.stdout, summary);
    const { default: command } = await load();
    const { code, stdout, stderr } = await chalkgrid(".", name, "--help");
    assertEquals([code, stderr], [0, ""]);
    assert(command.examples.length > 0);
    for (const example of command.examples) {
      assertStringIncludes(stdout, `chalkgrid ${example}`);
      const [first, ...rest] = example.match(/"[^"]*"|\S+/g);
      assertEquals(first, name);
      readArguments(rest, command);
    }
    assertStringIncludes(manual, `\`${name}`);
    for (const flag of Object.keys(command.flags)) {
      assertStringIncludes(stdout, `--${flag}`);
      assert(
        new RegExp(`\`--${flag}[ \`]`).test(manual),
        `docs/commands.md lacks --${flag} of ${name}`,
      );
    }
  }
});

Deno.test("wrong usage is status 2, with the reason on stderr", async () => {
  for (
    const [args, expected] of [
      [[], "No command was given"],
      [["biuld"], 'Did you mean "build"?'],
      [["check", "--jsno"], 'Did you mean "--json"?'],
      [["solve", "school.xml"], "needs --out FILE"],
      [["solve", "school.xml", "--out", "t.json", "--improve", "3"], "Name its lock"],
      [["build", "--fresh", "--improve", "3"], "cannot go together"],
    ]
  ) {
    const { code, stdout, stderr } = await chalkgrid(".", ...args);
    assertEquals([code, stdout], [2, ""]);
    assertStringIncludes(stderr, expected);
  }
});

Deno.test("a build that fails, with any status, leaves the site and the lock as they were", () =>
  inSchool(async (folder) => {
    const built = await chalkgrid(folder, "build", ...QUICK);
    assertEquals(built.code, 0);
    assertMatch(
      built.stdout,
      /31 lessons\. All hard rules are kept\.\nStudents' gaps[^]*Preferences met[^]*Soft cost[^]*The site is in _site/,
    );
    const state =
      () => [textOf(folder, "school.lock.json"), textOf(folder, "_site/timetable.json")];
    const before = state();
    assertEquals((await chalkgrid(folder, "build", "--seed", "5", "--fresh=no")).code, 2);
    edit(folder, 'lessons="4"', 'lessons="40"');
    assertEquals((await chalkgrid(folder, "build")).code, 3);
    edit(folder, 'lessons="40"', 'lessons="many"');
    assertEquals((await chalkgrid(folder, "build")).code, 1);
    assertEquals(state(), before);
  }));

Deno.test("a file that cannot be read or written is status 1", () =>
  inSchool(async (folder) => {
    const unread = await chalkgrid(folder, "check", "school");
    assertEquals(unread.code, 1);
    assertStringIncludes(unread.stderr, 'Did you mean "school.xml"?');
    const unwritten = await chalkgrid(
      folder,
      "solve",
      "school.xml",
      "--out",
      "school.xml/t.json",
      ...QUICK,
    );
    assertEquals(unwritten.code, 1);
    assertStringIncludes(unwritten.stderr, "Cannot write school.xml/t.json");
  }));

Deno.test("--quiet drops the summary and keeps warnings; solve touches no lock", () =>
  inSchool(async (folder) => {
    edit(folder, "<config>", '<config><param name="colour">red</param>');
    const { code, stdout, stderr } = await chalkgrid(
      folder,
      "solve",
      "school.xml",
      "--out",
      "t.json",
      "--quiet",
      ...QUICK,
    );
    assertEquals([code, stdout], [0, ""]);
    assertMatch(stderr, /^school\.xml:7:\d+: warning: /);
    assertEquals(JSON.parse(textOf(folder, "t.json")).lessons.length, 31);
    assert(!existsSync(join(folder, "school.lock.json")));
  }));

Deno.test("a mistake is shown with its line, as JSON, or as a GitHub annotation", () =>
  inSchool(async (folder) => {
    edit(folder, 'teacher="okafor"', 'teacher="okafro"');
    const lines = textOf(folder, "school.xml").split("\n");
    const line = lines.findIndex((text) => text.includes("okafro")) + 1;
    const column = lines[line - 1].indexOf("okafro") + 1;

    const plain = await chalkgrid(folder, "check");
    assertEquals([plain.code, plain.stdout], [1, ""]);
    const [heading, excerpt, marker, hint] = plain.stderr.split("\n");
    assert(heading.startsWith(`school.xml:${line}:${column}: error: `), heading);
    assertEquals(marker.indexOf("^"), excerpt.indexOf("okafro"));
    assertStringIncludes(hint, 'Did you mean "okafor"?');
    assert(!plain.stderr.includes("\x1b") && !plain.stderr.includes("::"));

    const json = await chalkgrid(folder, "check", "--json");
    assertEquals([json.code, json.stderr], [1, ""]);
    const { exitCode, diagnostics: [first, ...rest] } = JSON.parse(json.stdout);
    assertEquals([exitCode, first.severity, first.source, first.hint, rest], [
      1,
      "error",
      { file: "school.xml", line, column },
      hint.trim(),
      [],
    ]);

    const github = await outcome(start(folder, ["check"], { GITHUB_ACTIONS: "true" }));
    assertStringIncludes(github.stderr, `\n::error file=school.xml,line=${line},col=${column}::`);
  }));

Deno.test("--json is one object on stdout, for a result and for wrong usage", () =>
  inSchool(async (folder) => {
    const json = async (...args) => JSON.parse((await chalkgrid(folder, ...args, "--json")).stdout);
    assertEquals(await json("check"), {
      exitCode: 0,
      diagnostics: [],
      teachers: 3,
      groups: 5,
      rooms: 3,
      lessons: 31,
    });
    const built = await json("build", ...QUICK);
    assertEquals([built.exitCode, built.lessons, built.search.stoppedBy, built.site.out], [
      0,
      31,
      "work",
      "_site",
    ]);
    assertEquals((await json("build", "--nonsense")).exitCode, 2);
    assertMatch((await json("secret")).secret, /^[0-9a-f]{64}$/);
  }));
