import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { chalkgrid, follow, inSchool, QUICK, start, textOf } from "../../support/cli.ts";

const TODAY = ["--date", "2026-10-05"];
const lessonsIn = (folder) => JSON.parse(textOf(folder, "_site/timetable.json")).lessons;
const signOf = ({ subject, students, day, hour, room }) =>
  `${subject} ${students} ${day} ${hour} ${room}`;

Deno.test("move says what else would move, --apply writes it, and the build does just that", () =>
  inSchool(async (folder) => {
    await chalkgrid(folder, "build", ...QUICK, ...TODAY);
    const [before, school] = [lessonsIn(folder), textOf(folder, "school.xml")];
    const of = (subject) =>
      before.find((own) => own.subject === subject && own.students[0] === "8A");
    const [english, maths] = [of("english"), of("maths")];
    const which = ["--day", `${english.day}`, "--hour", `${english.hour}`, ...TODAY];
    const where = ["--to-day", `${maths.day}`, "--to-hour", `${maths.hour}`];

    const told = await chalkgrid(folder, "move", "--students", "8A", ...which, ...where);
    assertStringIncludes(told.stdout, "\n  Mathematics (8A, Ada Okafor) moves from");
    assertEquals(textOf(folder, "school.xml"), school);

    const applied = await chalkgrid(
      folder,
      "move",
      "--teacher",
      "moreau",
      ...which,
      ...where,
      "--apply",
      "--json",
    );
    const { moves } = JSON.parse(applied.stdout);
    assertEquals([moves[0].to.day, moves[0].to.hour], [maths.day, maths.hour]);
    const asked = await chalkgrid(
      folder,
      "explain",
      "--students",
      "8A",
      "--day",
      `${maths.day}`,
      "--hour",
      `${maths.hour}`,
      "--to-day",
      "1",
      ...TODAY,
    );
    assert(/→ #\d English \(8A/.test(asked.stdout), asked.stdout + asked.stderr);

    await chalkgrid(folder, "build", "--seed", "9", ...TODAY);
    const left = new Set(moves.map((move) => signOf({ ...move, ...move.from })));
    assertEquals(
      lessonsIn(folder).map(signOf).sort(),
      [
        ...before.map(signOf).filter((own) => !left.has(own)),
        ...moves.map((move) => signOf({ ...move, ...move.to })),
      ].sort(),
    );
  }));

Deno.test("move refuses an impossible hour with its reason, and names the lessons of a day", () =>
  inSchool(async (folder) => {
    const pin =
      '<pin subject="maths" students="8A" number="1" day="1"/><pin subject="maths" students="8A" number="1" hour="1"/>';
    const school = textOf(folder, "school.xml").replace("</rules>", `${pin}</rules>`);
    Deno.writeTextFileSync(join(folder, "school.xml"), school);
    const move = (...flags) =>
      chalkgrid(folder, "move", "--teacher", "okafor", ...flags, ...QUICK, "--apply");
    const friday = await move("--day", "1", "--hour", "1", "--to-day", "Friday");
    assertEquals(friday.code, 3);
    assertStringIncludes(friday.stderr, "Ada Okafor is unavailable");
    const none = await move("--day", "5", "--hour", "1", "--to-day", "1");
    assertEquals(none.code, 2);
    assertStringIncludes(none.stderr, "There is no lesson for Ada Okafor on Friday, hour 1.");
    assertEquals(textOf(folder, "school.xml"), school);
    assert(!existsSync(join(folder, "school.lock.json")));
  }));

Deno.test("edit prints its address as JSON, and serves the page there", () =>
  inSchool(async (folder) => {
    const child = start(folder, ["edit", "--port", "0", "--json"]);
    const said = follow(child.stdout);
    try {
      const [, url] = await said(/"url": "(.*)"/);
      assertStringIncludes(await (await fetch(url)).text(), "<title>Chalkgrid</title>");
    } finally {
      child.kill();
      await said.close();
      await child.stderr.cancel();
      await child.status;
    }
  }));

Deno.test("a damaged lock is reported as such by the commands that write the draft", () =>
  inSchool(async (folder) => {
    Deno.writeTextFileSync(`${folder}/school.lock.json`, "{");
    const move = "move --students 8A --day 1 --hour 1 --to-hour 2 --apply";
    for (const line of [move, "draft"]) {
      const { code, stderr } = await chalkgrid(folder, ...line.split(" "));
      assertEquals([code, /school\.lock\.json/.test(stderr), /under Problems/.test(stderr)], [
        1,
        true,
        false,
      ]);
    }
  }));
