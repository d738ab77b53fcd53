import { assert, assertEquals, assertMatch, assertRejects } from "@std/assert";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../../src/diagnostics/diagnostic.ts";
import { Problems } from "../../../src/diagnostics/problems.ts";
import { SourceText } from "../../../src/diagnostics/source-text.ts";
import { parseSchool } from "../../../src/formats/read-school.ts";
import { mergeSource } from "../../../src/formats/source/merge.ts";
import { parseElements } from "../../../src/formats/xml/parse.ts";
import { build } from "../../../src/pipeline/build.ts";
import { waysOf } from "../../../src/school/splits.ts";
import { chalkgrid, QUICK, textOf } from "../../support/cli.ts";
import { constraint, fetXml } from "../../support/fet.ts";
import { TERM, uidsOf } from "../../support/finished.ts";
import { inFolder } from "../../support/school.ts";
import { csv, readSheet } from "../../support/sheets.ts";
import { siteOf } from "../../support/site.ts";

const over = (sections, src = "ours.fet") =>
  `<school name="Ours"><source src="${src}"/>\n${sections}\n</school>`;

function read(sections, fet = {}, src) {
  return inFolder((folder) => {
    Deno.writeTextFileSync(join(folder, "ours.fet"), fetXml(fet));
    Deno.writeTextFileSync(join(folder, "other.xml"), "<school/>");
    return parseSchool(over(sections, src), join(folder, "school.xml"));
  });
}

Deno.test("school.xml adds to its source and overrides it, entry by entry", async () => {
  const periods = [1, 2, 3, 4, 5].map((n) =>
    `<period hour="${n}" start="1${n}:00" end="1${n}:40"/>`
  );
  const { school, warnings } = await read(`${TERM}<bells>${periods.join("")}</bells>
    <config><param name="builtInRules" value="true"/></config>
    <teachers><teacher id="Ann" name="Ann Lee"><unavailable day="1"/></teacher><teacher id="Cy"/></teachers>
    <students id="A" size="28"/><students id="B" name="Bees"/>
    <buildings><building id="South"><room id="R1" short="1"/></building></buildings>
    <buildingDistances><buildingDistance from="North" to="South">5</buildingDistance></buildingDistances>
    <timetableItems><timetableItem teacher="Cy" subject="Art" students="B" lessons="2"/></timetableItems>
    <roster><student id="1" name="Eva" groups="A1"/></roster>`);
  const group = (id) => school.groups.find((own) => own.id === id);
  const room = school.rooms.find(({ id }) => id === "R1");
  assertEquals(warnings.filter(({ message }) => /source/.test(message)), []);
  assertEquals([school.name, school.calendar.start, school.week.days], ["Ours", "2026-09-07", 3]);
  assertEquals([school.week.periods[1].start, school.week.periods[1].name], [720, "H2"]);
  assert(school.settings.builtInRules);
  assertEquals(school.teachers.map(({ name }) => name), ["Ann Lee", "Bob", "Cy"]);
  assertEquals(school.teachers[0].unavailable.size, 5);
  assertEquals([group("A").size, group("A").layouts.length, group("B").name], [28, 1, "Bees"]);
  assertEquals([room.building.id, room.capacity, room.shortName], ["South", 30, "1"]);
  assertEquals([school.lessons.length, school.students.length], [3, 1]);
});

Deno.test("sourceId keeps an id that the other program has changed", async () => {
  const { school } = await read(`<teachers><teacher id="old" sourceId="Ann"/></teachers>`, {
    constraints: [
      constraint("TeacherMaxDaysPerWeek", { Teacher_Name: "Ann", Max_Days_Per_Week: 1 }),
    ],
  });
  assertEquals(school.items[0].teachers.map(({ id, name }) => [id, name]), [["old", "Ann"]]);
  assertEquals(school.rules[0].teachers, school.items[0].teachers);
});

Deno.test("an id that the source lacks, and that nothing uses, is a warning", async () => {
  const { warnings } = await read(`<teachers><teacher id="Anne" name="Ann Lee"/></teachers>`);
  const warning = warnings.find(({ message }) => message.includes(`no teacher "Anne"`));
  assertEquals([warning.hint, warning.source.line], [`Did you mean "Ann"?`, 2]);
});

Deno.test("mistakes about the source are reported in school.xml", async () => {
  for (
    const [sections, src, message] of [
      ["", "gone.fet", "no such file"],
      ["", "../ours.fet", "outside the school's folder"],
      ["", "other.xml", "is not a file of"],
      ["", "", `needs the attribute "src"`],
      [`<source src="ours.fet"/>`, undefined, "second <source>"],
      [`<students id="C"/>`, undefined, `no group "C"`],
      [`<teachers><teacher id="x" sourceId="Zed"/></teachers>`, undefined, `"Zed"`],
      [`<teachers><teacher id="Ann"/><teacher id="Ann"/></teachers>`, undefined, "already belongs"],
      [`<teachers><teacher id="Ann" nme="A"/></teachers>`, undefined, `no attribute "nme"`],
      [
        `<students id="A"><studentsLayout id="x"><students id="Y"/></studentsLayout></students>`,
        undefined,
        "its own part",
      ],
    ]
  ) {
    const error = await assertRejects(() => read(sections, {}, src), InputError, message);
    const { source } = error.diagnostics.find((own) => own.message.includes(message));
    assertMatch(source.file, /school\.xml$/);
  }
});

Deno.test("renumbered activities keep their UIDs, and only what moved changes", async () => {
  const exported = async (lessons, published) => {
    const { school } = await read(TERM, {
      rooms: [],
      activities: lessons.map(([Students, Teacher]) => ({ Students, Teacher })),
      constraints: lessons.map(([, , hour], index) =>
        constraint("ActivityPreferredStartingTime", {
          Activity_Id: index + 1,
          Preferred_Day: "D1",
          Preferred_Hour: `H${hour}`,
        })
      ),
    });
    return await siteOf(school, { published, date: published ? "2026-09-15" : "2026-09-01" });
  };
  const lessons = [["A", "Ann", 1], ["A", "Ann", 2], ["B", "Ann", 3], ["B", "Bob", 4]];
  const first = await exported(lessons);
  const same = await exported(lessons.toReversed(), first.lock);
  for (const path of ["classes/A/calendar.ics", "teachers/Ann/calendar.ics"]) {
    assertEquals(same.text(path), first.text(path));
  }
  const moved = await exported(lessons.with(0, ["A", "Bob", 5]).reverse(), first.lock);
  const keyAt = ({ lock }, hour) => lock.lessons.find((series) => series.hour === hour).key;
  assertEquals(
    [5, 2, 3, 4].map((hour) => keyAt(moved, hour)),
    [1, 2, 3, 4].map((hour) => keyAt(first, hour)),
  );
});

Deno.test("a source inside the site is refused", () =>
  inFolder(async (folder) => {
    Deno.mkdirSync(join(folder, "site"));
    Deno.writeTextFileSync(join(folder, "site/ours.fet"), fetXml());
    const { school } = await parseSchool(over(TERM, "site/ours.fet"), join(folder, "school.xml"));
    await assertRejects(
      () => build(school, { out: join(folder, "site") }),
      InputError,
      "ours.fet lies inside the site",
    );
  }));

Deno.test("import takes the source in, and the feeds stay", () =>
  inFolder(async (folder) => {
    Deno.writeTextFileSync(join(folder, "ours.fet"), fetXml());
    Deno.writeTextFileSync(join(folder, "school.xml"), over(TERM));
    const feed = async (input) => {
      const { code, stderr } = await chalkgrid(
        folder,
        "build",
        input,
        "--date",
        "2026-09-01",
        ...QUICK,
      );
      assertEquals(code, 0, stderr);
      return textOf(folder, "_site/classes/A/calendar.ics");
    };
    const before = await feed("school.xml");
    assertEquals(uidsOf(before).length, 1);
    assertEquals((await chalkgrid(folder, "import", "school.xml", "--out", "ours.fet")).code, 2);
    for (const out of ["new.xml", "school.xml"]) {
      assertEquals((await chalkgrid(folder, "import", "school.xml", "--out", out)).code, 0);
    }
    Deno.removeSync(join(folder, "ours.fet"));
    assertEquals(textOf(folder, "school.xml"), textOf(folder, "new.xml"));
    assert(existsSync(join(folder, "school.xml.bak")) && existsSync(join(folder, "new.lock.json")));
    assertEquals(await feed("new.xml"), before);
  }));

Deno.test("an item's count of lessons, in any form, replaces the source's", async () => {
  const lengths = async (count) => {
    const { school, errors } = await readSheet(csv("Teacher|Subject|Class|Hours\nAsh|Art|5A|3"), {
      school: over(
        `<timetableItems><timetableItem id="Art-5A-Ash" ${count}/></timetableItems>`,
        "data",
      ),
    });
    return school ? waysOf(school.lessons).map((way) => way.join("+")) : errors;
  };
  assertEquals(await lengths('lengths="2+2"'), ["2+2"]);
  assertEquals(await lengths('hours="3"'), ["2+1", "1+1+1"]);
});

Deno.test("a source's limits on a split go with its hours", () => {
  const merged = (count) => {
    const [own, source] = [count, 'hours="4" longest="3"'].map((attributes) => {
      const xml =
        `<school><timetableItems><timetableItem id="a" ${attributes}/></timetableItems></school>`;
      return parseElements(new SourceText("school.xml", xml), new Problems());
    });
    mergeSource(own, source, new Problems());
    return Object.fromEntries(own.descendants().find((element) => element.has("id")).attributes);
  };
  assertEquals(merged('lessons="2"'), { id: "a", lessons: "2" });
  assertEquals(merged('hours="5"'), { id: "a", hours: "5", longest: "3" });
  assertEquals(merged('longest="2"'), { id: "a", hours: "4", longest: "2" });
});
