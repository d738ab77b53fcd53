import { assert, assertEquals } from "@std/assert";
import { COLOURS } from "../../src/year/lock/entries.ts";
import {
  crowdedSchool,
  electivesSchool,
  kindsOfPage,
  revisedSite,
  siteOf,
} from "../support/site.ts";
import { PHONE, seen, violations } from "./browser.ts";

const crowded = await siteOf(crowdedSchool());
const CROWDED_PAGES = ["", "classes/A/", "days/2/", "free-teachers/", "teachers/t0/"];

async function assertNoSidewaysScrolling(page, paths) {
  for (const path of paths) {
    await page.goto(path);
    await page.evaluate(`document.querySelectorAll("details").forEach((own) => own.open = true)`);
    assertEquals(await page.evaluate("document.documentElement.scrollWidth"), PHONE.width, path);
  }
}

async function sheetsOfPaper(page, format) {
  const pdf = await page.pdf({ format, landscape: !page.url().includes("signs") });
  return pdf.toString("latin1").match(/\/Type \/Page\b/g).length;
}

export const cases = {
  "a phone shows today, and another day at a tap": ({ browse }) =>
    browse({ viewport: PHONE }, async (page) => {
      await page.goto("classes/10.A/");
      assertEquals(await seen(page, ".track"), [
        "Tuesday Oct 6 2 08:55 09:40 Maths Room 2 Jiří Horák",
      ]);
      await page.getByRole("button", { name: "Mon" }).click();
      assertEquals(await seen(page, ".track"), ["Monday Oct 5 No lessons"]);
    }),

  "no page scrolls sideways on a phone, in Arabic or with long names": async ({ browse }) => {
    const files = await revisedSite({ params: { language: "ar" } });
    await browse(
      { viewport: PHONE, files },
      (page) => assertNoSidewaysScrolling(page, kindsOfPage(files)),
    );
    await browse(
      { viewport: PHONE, files: crowded },
      (page) => assertNoSidewaysScrolling(page, CROWDED_PAGES),
    );
  },

  "a desktop shows the week, with split groups side by side and a double as one block": (
    { browse },
  ) =>
    browse({ time: "2026-12-01T12:00Z" }, async (page) => {
      await page.goto("classes/2.A/");
      assertEquals((await seen(page, ".label")).length, 5);
      const boxes = async (selector) =>
        await Promise.all((await page.locator(selector).all()).map((own) => own.boundingBox()));
      const [, first, second, art] = await boxes("[data-date='2026-12-01'] .lesson:visible");
      const [, , two, three, four] = await boxes(".hours > div:visible");
      assert(first.y === second.y && first.x + first.width <= second.x);
      assert(two.y <= first.y && first.y + first.height <= three.y);
      assert(three.y <= art.y && art.y < four.y && art.y + art.height > four.y + four.height / 2);
    }),

  "a timetable prints on one page of A4 or Letter, and door signs two to a page": async (
    { browse },
  ) => {
    const assertSheets = async (page, expected) => {
      for (const [path, count] of Object.entries(expected)) {
        await page.goto(path);
        for (const format of ["A4", "Letter"]) {
          assertEquals(await sheetsOfPaper(page, format), count, `${path} on ${format}`);
        }
      }
    };
    await browse({}, (page) =>
      // Class 2.A has a second timetable ahead.
      assertSheets(page, {
        "classes/10.A/": 1,
        "classes/2.A/?view=regular": 2,
        "classes/2.A/?date=2026-10-13": 1,
        "changes/?date=2026-10-13": 1,
        "buildings/annex/": 1,
        "signs/": 2,
      }));
    await browse(
      { files: crowded },
      (page) => assertSheets(page, { "teachers/t1/": 1, "days/2/": 1 }),
    );
  },

  "each door sign names the portrait page itself, as Firefox needs": ({ browse }) =>
    browse({}, async (page) => {
      await page.goto("signs/");
      await page.emulateMedia({ media: "print" });
      const names = await page.locator(".sign").evaluateAll((signs) =>
        signs.map((sign) => getComputedStyle(sign).page)
      );
      assertEquals([...new Set(names)], ["signs"]);
    }),

  "a sheet that is too long for one page repeats its hours on each": ({ browse }) =>
    browse({}, async (page) => {
      await page.goto("days/2/?view=regular");
      await page.evaluate(() => {
        const track = document.querySelector(".track");
        for (let row = 0; row < 40; row++) track.after(track.cloneNode(true));
        // A PDF's text is compressed, but it says plainly which sheets have a link.
        for (const link of document.querySelectorAll("a")) link.removeAttribute("href");
        document.querySelector(".hours b").innerHTML = `<a href="hours.html">1</a>`;
      });
      const sheets = await sheetsOfPaper(page, "A4");
      const pdf = await page.pdf({ format: "A4", landscape: true });
      assert(sheets > 2);
      assertEquals(pdf.toString("latin1").match(/\/Annots/g).length, sheets);
      await page.emulateMedia({ media: "print" });
      const left = async (selector) => (await page.locator(selector).first().boundingBox()).x;
      assert(Math.abs(await left(".hours > :nth-child(4)") - await left(".block.at2")) < 2);
    }),

  "axe finds no violation on any kind of page, light or dark": ({ browse, site }) =>
    browse({ time: "2026-10-13T10:00+02:00" }, async (page) => {
      for (const path of kindsOfPage(site)) {
        await page.goto(path);
        await page.evaluate(
          `document.querySelectorAll("details").forEach((own) => own.open = true)`,
        );
        for (const colorScheme of ["light", "dark"]) {
          await page.emulateMedia({ colorScheme });
          assertEquals(await violations(page), [], `${path}, ${colorScheme}`);
        }
      }
    }),

  "a class with six electives at once fits a laptop's screen, and invites to pick": async (
    { browse },
  ) =>
    browse(
      { files: await siteOf(electivesSchool()), viewport: { width: 1280, height: 900 } },
      async (page) => {
        await page.goto("classes/A/");
        const { y, height } = await page.locator("#dated .grid").boundingBox();
        assert(y + height <= 900, `${y + height} pixels`);
        assertEquals(await seen(page, "#picker summary"), [
          "My groups Pick yours to see only your lessons",
        ]);
        await page.getByText("My groups").click();
        await page.getByRole("combobox").selectOption("Chemistry seminar 4");
        assertEquals((await seen(page, "[data-date='2026-10-06'] .lesson")).slice(0, 1), [
          "Chemistry Room 100 seminar 4 Teacher Number 0",
        ]);
      },
    ),

  "text is legible on every subject colour, light or dark, on a phone": ({ browse }) =>
    browse({ viewport: PHONE }, async (page) => {
      await page.goto("classes/10.A/");
      await page.evaluate((count) => {
        const lesson = document.querySelector(".today .lesson");
        for (let colour = 0; colour < count; colour++) {
          lesson.after(Object.assign(lesson.cloneNode(true), { className: `lesson s${colour}` }));
        }
      }, COLOURS);
      for (const colorScheme of ["light", "dark"]) {
        await page.emulateMedia({ colorScheme });
        assertEquals(await violations(page), [], colorScheme);
      }
    }),
};
