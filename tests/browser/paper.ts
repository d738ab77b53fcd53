import { assert, assertEquals, assertMatch } from "@std/assert";
import { join } from "node:path";
import { inFolder } from "../support/school.ts";
import { crowdedSchool, siteOf } from "../support/site.ts";
import { seen } from "./browser.ts";

/** The text of each printed sheet, and the smallest type in points, as poppler reads them. */
function printed(page, format = "A4") {
  return inFolder(async (folder) => {
    const path = join(folder, "printed.pdf");
    await page.pdf({ path, format, landscape: true });
    const { stdout } = await new Deno.Command("pdftohtml", {
      args: ["-xml", "-i", "-stdout", "-zoom", "3", path],
    }).output();
    const xml = new TextDecoder().decode(stdout);
    const sizes = [...xml.matchAll(/<fontspec [^>]*size="(\d+)"/g)].map(([, size]) => size / 3);
    const sheets = xml.split("<page ").slice(1).map((own) =>
      own.replace(/^[^>]*>|<[^>]*>/g, "").trim()
    );
    return { sheets, smallest: Math.min(...sizes) };
  });
}

function largeSchool(classes) {
  const each = (line) => Array.from({ length: classes }, (_, n) => line(n)).join("");
  return `<school name="Large"><bells day="2"><period hour="1" start="07:30" end="08:00"/></bells>
  <teachers>${each((n) => `<teacher id="t${n}"/>`)}</teachers>
  <subjects><subject id="Mathematics"/></subjects>
  <students id="all"><studentsLayout id="classes">${
    each((n) => `<students id="c${n}"/>`)
  }</studentsLayout></students>
  <timetableItems>${
    each((n) =>
      `<timetableItem teacher="t${n}" subject="Mathematics" students="c${n}" lessons="1"><placed day="2" hour="1"/></timetableItem>`
    )
  }</timetableItems></school>`;
}

export const cases = {
  "print/ gives each timetable one sheet, as it is on the chosen date": ({ browse }) =>
    browse({}, async (page) => {
      await page.goto("print/");
      await page.getByRole("link", { name: "Classes" }).click();
      await page.waitForLoadState();
      const { sheets } = await printed(page, "Letter");
      assertEquals(sheets.map((text) => text.split("\n")[0]), ["2.A", "10.A"]);
      assert(sheets[0].includes("Until Mon, October 26"));
      await page.getByLabel("Date").fill("2026-11-02");
      assertEquals(
        (await seen(page, ".printout header"))[0],
        "2.A From Mon, November 2, 2026 Hillside School",
      );
    }),

  "so it does with long names and two weeks": async ({ browse }) =>
    browse({ files: await siteOf(crowdedSchool()) }, async (page) => {
      await page.goto("print/teachers/");
      // The first teacher has 52 hours a week, so each week takes a sheet.
      assertEquals((await printed(page)).sheets.length, 7);
    }),

  "a crowded week takes further sheets, with no type under 6 pt": async ({ browse }) =>
    browse({ files: await siteOf(crowdedSchool()) }, async (page) => {
      for (const path of ["print/classes/", "classes/A/"]) {
        await page.goto(path);
        const { sheets, smallest } = await printed(page);
        assert(
          sheets.length > 1 && smallest >= 6,
          `${path}: ${sheets.length} sheets, ${smallest} pt`,
        );
        assertMatch(sheets.join(), /Tuesday.*1–2\s+08:00\s+09:40/s);
      }
    }),

  "a large school's day takes several sheets, with no type under 6 pt": async ({ browse }) =>
    browse({ files: await siteOf(largeSchool(70)) }, async (page) => {
      await page.goto("days/2/");
      const { sheets, smallest } = await printed(page);
      assert(sheets.length > 1 && smallest >= 6, `${sheets.length} sheets, ${smallest} pt`);
      assertEquals(sheets.join().match(/Mathematics/g).length, 70);
    }),
};
