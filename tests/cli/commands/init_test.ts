import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { otherVersion } from "../../../src/cli/init/copy.ts";
import { PublicHolidays } from "../../../src/cli/init/public-holidays.ts";
import { readSchool } from "../../../src/formats/read-school.ts";
import { readShipped, shippedPath } from "../../../src/platform/assets.ts";
import { chalkgrid, edit, outcome, QUICK, textOf } from "../../support/cli.ts";
import { ASC, GPU } from "../../support/exports.ts";
import { inFolder } from "../../support/school.ts";

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true }).filter((own) => own.isFile());

function deno(cwd, args, env = {}) {
  const options = { args: ["run", "-RWE", ...args], cwd, env, stdout: "piped", stderr: "piped" };
  return outcome(new Deno.Command(Deno.execPath(), options).spawn());
}

Deno.test("init writes a school with no mistakes, its schema and a workflow", () =>
  inFolder(async (parent) => {
    assertEquals((await chalkgrid(parent, "init", "naše škola")).code, 0);
    const folder = join(parent, "naše škola");
    assertEquals(filesIn(folder).length, 8);
    const checked = await chalkgrid(folder, "check");
    assertEquals([checked.code, checked.stderr], [0, ""]);
    const [, schema] = /SchemaLocation="(.*?)"/.exec(textOf(folder, "school.xml"));
    assertStringIncludes(textOf(folder, schema), "schema");
    assertEquals(
      textOf(folder, ".github/workflows/timetable.yml"),
      readShipped("examples/hosting/github.yml"),
    );
  }));

Deno.test("init keeps what is there, and adds private files to an existing .gitignore", () =>
  inFolder(async (folder) => {
    Deno.writeTextFileSync(join(folder, "school.xml"), "mine");
    Deno.writeTextFileSync(join(folder, ".gitignore"), "_site/\nnotes");
    const init = async () =>
      JSON.parse((await chalkgrid(folder, "init", "--host", "gitlab", "--json")).stdout);
    assertEquals((await init()).written, [".gitlab-ci.yml", ".gitignore", "chalkgrid/"]);
    assertEquals((await init()).written, []);
    assertEquals(textOf(folder, "school.xml"), "mine");
    assertMatch(textOf(folder, ".gitignore"), /^_site\/\nnotes\n\*\.partial\.json\nlinks\.csv\n/);
  }));

Deno.test("--upgrade replaces the copy of Chalkgrid and nothing else", () =>
  inFolder(async (folder) => {
    assertStringIncludes(
      (await chalkgrid(folder, "init", "--upgrade")).stderr,
      "There is no chalkgrid to upgrade",
    );
    await chalkgrid(folder, "init");
    const archive = join(folder, "chalkgrid/chalkgrid.zip");
    const before = Deno.readFileSync(archive).toBase64();
    const itself = () => deno(folder, ["chalkgrid/src/main.ts", "init", "--upgrade"]);
    assertStringIncludes((await itself()).stderr, "cannot upgrade itself");
    assertEquals(textOf(folder, "chalkgrid/.unpacked/.gitignore"), "*\n");

    for (const path of [join(folder, "school.xml"), archive]) Deno.writeTextFileSync(path, "old");
    assertMatch((await itself()).stderr, /Cannot unpack[^]*init --upgrade/);
    edit(
      folder,
      /"version": "[^"]*"/.exec(readShipped("deno.json"))[0],
      '"version": "0.1.9"',
      "chalkgrid/deno.json",
    );
    assertMatch(otherVersion(folder)[0].hint, /init --upgrade/);
    assertEquals((await chalkgrid(folder, "init", "--upgrade")).code, 0);
    assertEquals([textOf(folder, "school.xml"), filesIn(folder).length], ["old", 8]);
    assertEquals(otherVersion(folder), []);
    assert(Deno.readFileSync(archive).toBase64() === before);
  }));

Deno.test("a copy of loose files stays loose, for the scripts that use them", () =>
  inFolder(async (folder) => {
    Deno.mkdirSync(join(folder, "chalkgrid/src"), { recursive: true });
    for (const name of ["main", "mod", "gone"]) {
      Deno.writeTextFileSync(join(folder, `chalkgrid/src/${name}.ts`), "old");
    }
    assertEquals((await chalkgrid(folder, "init", "--upgrade")).code, 0);
    for (const name of ["src/main.ts", "src/mod.ts", "examples/hosting/_headers"]) {
      assertEquals(textOf(folder, "chalkgrid", name), readShipped(name));
    }
    assert(!existsSync(join(folder, "chalkgrid/src/gone.ts")));
  }));

Deno.test("init never takes a checkout of Chalkgrid for its own copy", () =>
  inFolder(async (folder) => {
    Deno.mkdirSync(join(folder, "chalkgrid/src"), { recursive: true });
    for (const name of ["src/main.ts", "package.json"]) {
      Deno.writeTextFileSync(join(folder, "chalkgrid", name), "{}");
    }
    const { code, stderr } = await chalkgrid(folder, "init", "--upgrade");
    assertEquals([code, textOf(folder, "chalkgrid/src/main.ts")], [1, "{}"]);
    assertStringIncludes(stderr, "is in the way");
  }));

Deno.test("the starter's dates are those of the running school year, or in summer of the next", () =>
  inFolder(async (folder) => {
    for (const [today, year] of [["2029-07-01", 2029], ["2025-06-30", 2024]]) {
      const clock = ["--preload", shippedPath("tests/support/fixed-clock.ts")];
      await deno(folder, [...clock, shippedPath("src/main.ts"), "init", today], {
        TEST_TODAY: today,
      });
      assertStringIncludes(
        textOf(folder, today, "school.xml"),
        `<calendar start="${year}-09-01" end="${year + 1}-06-30" timezone="Europe/London">
    <holiday from="${year}-12-21" to="${year + 1}-01-01"`,
      );
    }
  }));

Deno.test("--from takes in a teaching load, with the flags' facts, holidays and the usual rules", () =>
  inFolder(async (folder) => {
    Deno.writeTextFileSync(
      join(folder, "load.csv"),
      "Teacher,Subject,Class,Hours\nIvo Kern,Drama,7A,2\n",
    );
    const flags = "--language cs --start 2040-09-03 --end 2040-12-21 --holidays cz".split(" ");
    await chalkgrid(
      folder,
      "init",
      "s",
      "--from",
      "load.csv",
      "--name",
      'U "Lip" $& <spol>',
      ...flags,
    );
    const { school, warnings } = await readSchool(join(folder, "s/school.xml"));
    assertEquals(
      [school.name, school.settings.site.language, school.calendar.timezone, school.lessons.length],
      ['U "Lip" $& <spol>', "cs", "Europe/Prague", 2],
    );
    assertEquals(school.calendar.holidays.map(({ from }) => from.slice(5)), [
      "09-28",
      "10-28",
      "11-17",
    ]);
    assertEquals([warnings, school.sourceFiles], [[], []]);
    assertStringIncludes(textOf(folder, "s/school.xml"), 'hour="2" start="08:55" end="09:40"');
    assertMatch(
      textOf(folder, "s/school.xml"),
      /CC BY-SA[^]*What most schools want[^]*<gaps students/,
    );
  }));

Deno.test("an export's private fields reach the folder only with --keep-source, and a warning", () =>
  inFolder(async (folder) => {
    Deno.writeTextFileSync(join(folder, "school.xml"), ASC);
    await chalkgrid(folder, "init", "moved", "--from", "school.xml");
    assert(!/secret|most schools/i.test(textOf(folder, "moved/school.xml")));
    assertEquals(filesIn(join(folder, "moved")).length, 8);
    const { stderr } = await chalkgrid(
      folder,
      "init",
      "kept",
      "--from",
      "school.xml",
      "--keep-source",
    );
    assertStringIncludes(stderr, "export.xml can hold private data");
    assertEquals(textOf(folder, "kept/export.xml"), ASC);
    const [moved, kept] = await Promise.all(
      ["moved", "kept"].map((own) => readSchool(join(folder, own, "school.xml"))),
    );
    assertEquals(moved.school.lessons.length, kept.school.lessons.length);
  }));

Deno.test("--keep-source brings along a GPU export's files, and many of them as one zip", () =>
  inFolder(async (folder) => {
    const names = Object.keys(GPU);
    for (const [count, files, src] of [[4, 12, "GPU001.TXT"], [names.length, 9, "untis.zip"]]) {
      for (const name of names.slice(0, count)) {
        Deno.writeTextFileSync(join(folder, name), GPU[name]);
      }
      const init = (name, ...more) =>
        chalkgrid(folder, "init", name, "--from", names[0], "--name", "Larch Lane", ...more);
      await init(`kept${count}`, "--keep-source");
      assertEquals(filesIn(join(folder, `kept${count}`)).length, files);
      assertStringIncludes(textOf(folder, `kept${count}/school.xml`), `<source src="${src}"/>`);
      await init(`moved${count}`);
      await chalkgrid(join(folder, `kept${count}`), "import", "school.xml", "--out", "school.xml");
      const [kept, moved] = ["kept", "moved"].map((own) =>
        textOf(folder, own + count, "school.xml").replace(/<school .*/, "")
      );
      assertEquals(kept, moved);
    }
  }));

Deno.test("a school that nobody has named is called after its folder, with a warning", () =>
  inFolder(async (folder) => {
    Deno.writeTextFileSync(
      join(folder, "load.csv"),
      "Teacher,Subject,Class,Hours\nIvo Kern,Drama,7A,2\n",
    );
    Deno.writeTextFileSync(join(folder, "GPU001.TXT"), GPU["GPU001.TXT"]);
    for (
      const [name, ...flags] of ["a --from load.csv", "b --from GPU001.TXT", "c --empty"].map((
        own,
      ) => own.split(" "))
    ) {
      const { stderr } = await chalkgrid(folder, "init", name, ...flags);
      assertStringIncludes(stderr, `the school is called "${name}", after its folder`);
      assertStringIncludes(textOf(folder, name, "school.xml"), `<school name="${name}"`);
    }
    const named = await chalkgrid(folder, "init", "d", "--from", "load.csv", "--name", "Alder");
    assert(!named.stderr.includes("is called"));
  }));

Deno.test("--empty gives a school to paste into", () =>
  inFolder(async (folder) => {
    await chalkgrid(folder, "init", "Alder Lane", "--empty", "--timezone", "asia/tokyo");
    const { school } = await readSchool(join(folder, "Alder Lane/school.xml"));
    assertEquals([school.name, school.teachers, school.calendar.timezone], [
      "Alder Lane",
      [],
      "Asia/Tokyo",
    ]);
  }));

Deno.test("a slip in init's flags or file is explained, and nothing is written", () =>
  inFolder(async (folder) => {
    Deno.writeTextFileSync(join(folder, "school.xml"), readShipped("examples/tiny/school.xml"));
    for (
      const [args, status, expected] of [
        ["s --timezone Prague", 2, 'Did you mean "Europe/Prague"?'],
        ["s --start 2040-09-03 --end 2040-06-30", 2, "--end must be a date in the"],
        ["s --holidays GB-SCO", 2, "SCT (Scotland)"],
        ["s --keep-source", 2, "needs --from"],
        ["s --from school.xml", 1, "own format already"],
        [". --name Other", 1, "is already there"],
      ]
    ) {
      const { code, stderr } = await chalkgrid(folder, "init", ...args.split(" "));
      assertStringIncludes(stderr, expected);
      assertEquals([code, filesIn(folder).length], [status, 1]);
    }
  }));

Deno.test("public holidays are whole days, however the library states them", async () => {
  const library = await PublicHolidays.load();
  const between = (...args) =>
    library.between(...args, "en").map(({ from, to }) => `${from} ${to}`);
  // Three days from the evening before; half of Christmas Eve; a day on which the clocks change.
  assertEquals(between("EG", "2027-03-01", "2027-03-31"), ["2027-03-09 2027-03-11"]);
  assertEquals(between("IS", "2027-12-24", "2027-12-25"), ["2027-12-25 2027-12-25"]);
  assertEquals(between("PL", "2027-03-28", "2027-03-28"), ["2027-03-28 2027-03-28"]);
});

Deno.test("a build of an export with no dates advises init --from, not a <calendar> in it", () =>
  inFolder(async (folder) => {
    Deno.writeTextFileSync(join(folder, "export.xml"), ASC);
    const { stderr } = await chalkgrid(folder, "build", "export.xml", ...QUICK);
    assertMatch(stderr, /has no dates[^]*init our-school --from export\.xml.*<source>/);
    assert(!stderr.includes("<calendar"));
  }));
