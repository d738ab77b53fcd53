import { assert, assertMatch, assertNotMatch } from "@std/assert";
import { chalkgrid, edit, inSchool, QUICK } from "../../support/cli.ts";

Deno.test("a build with only changes by date lists them, and gives costs only as JSON", () =>
  inSchool(async (folder) => {
    const build = async (...flags) => (await chalkgrid(folder, "build", ...QUICK, ...flags)).stdout;
    assertMatch(await build(), /Soft cost/);
    assertMatch(await build(), /Soft cost.*Nothing moved/s);

    edit(folder, "</school>", '<changes><note date="2027-01-12">Drill</note></changes></school>');
    const morning = await build();
    assertMatch(morning, /^The weekly timetable stays as it is\.\n.*says "Drill"/);
    assertNotMatch(morning, /Soft cost/);

    edit(folder, "Drill", "Fair");
    const { cost, lessons, changes } = JSON.parse(await build("--json"));
    assert(cost >= 0 && lessons > 0);
    assertMatch(changes.notes[0], /says "Fair"/);
  }));
