import { assertEquals } from "@std/assert";
import { RELEASED_TEMPLATES, revisedSite, siteOf, siteSchool } from "../support/site.ts";
import { PHONE, seen } from "./browser.ts";

const cards = (page) => seen(page, "#now .card");

export const cases = {
  "now and next follow the school's clock, on a device where it is still yesterday": ({ browse }) =>
    browse({}, async (page) => {
      await page.goto("teachers/horak/");
      assertEquals(await cards(page), [
        "Now 08:00–08:45 Maths Laboratory 2.A",
        "Next 08:55–09:40 Maths Room 2 10.A",
      ]);
      assertEquals(await seen(page, ".current"), ["Maths Laboratory 2.A"]);
      await page.clock.fastForward("35:00");
      assertEquals(await cards(page), ["Next 08:55–09:40 Maths Room 2 10.A"]);
      await page.clock.fastForward("01:00:00");
      assertEquals(await cards(page), ["Next · Wed, Oct 7 08:00–08:45 Sport Room 10 Runners"]);
    }),

  "now follows the build's zone data, which the device does not have": async ({ browse }) => {
    const files = await siteOf(
      siteSchool().replace("</calendar>", '<clockChange date="2026-10-04" offset="+03:00"/>$&'),
    );
    await browse({ files, time: "2026-10-06T09:00+03:00" }, async (page) => {
      await page.goto("classes/10.A/");
      assertEquals((await cards(page))[0], "Now 08:55–09:40 Maths Room 2 Jiří Horák");
    });
  },

  "a holiday says so, and the next lesson is the first one after it": ({ browse }) =>
    browse({ time: "2026-10-27T08:10+01:00" }, async (page) => {
      await page.goto("classes/2.A/");
      assertEquals(await cards(page), [
        "No school today Autumn break",
        "Next · Tue, Nov 3 08:00–08:45 Maths Laboratory Jiří Horák",
      ]);
    }),

  "half a lesson, a note and a duty show at their own times": async ({ browse }) => {
    const extra =
      `<duties><duty teacher="olsen" day="2" after="3" place="Yard" to="2026-10-06"/></duties>
      <changes><cancel date="2026-10-06" teacher="olsen" hour="4" note="Read at home"/>
        <note date="2026-10-06">Photos</note></changes>`;
    const files = await siteOf(siteSchool({ extra }));
    await browse({ files, time: "2026-10-06T10:00+02:00" }, async (page) => {
      await page.goto("teachers/olsen/");
      assertEquals(await cards(page), [
        "Now 09:50–10:35 Art Hall 2.A",
        "Next 10:35–10:45 Supervision Yard",
      ]);
      assertEquals(await seen(page, ".at3 .lesson.off"), ["Art Hall 2.A Cancelled Read at home"]);
      assertEquals(await seen(page, ".today .head .lesson"), ["Photos"]);
    });
  },

  "the first release's templates still strike a lesson out and name a substitute": async (
    { browse },
  ) =>
    browse({
      time: "2026-10-13T08:10+02:00",
      viewport: PHONE,
      files: await revisedSite({ templates: RELEASED_TEMPLATES }),
    }, async (page) => {
      await page.goto("classes/2.A-1/");
      assertEquals(await seen(page, ".lesson.off"), ["Maths Laboratory 2.A Jiří Horák Cancelled"]);
      assertEquals(await cards(page), ["Next 08:55–09:40 English Laboratory Łucja Wójcik"]);
      await page.clock.fastForward("02:00:00");
      assertEquals((await cards(page))[0], "Now 09:50–11:30 Art Hall 2.A Łucja Wójcik Substitute");
      assertEquals(await seen(page, ".lesson > .off"), ["Søren Strauß"]);
      await page.goto("teachers/lucja/");
      assertEquals(await seen(page, ".arrivals"), [
        "Substitute 09:50–11:30 Art Hall 2.A",
      ]);
      await page.goto("teachers/olsen/");
      assertEquals(await seen(page, ".lesson.off .subject"), ["Art"]);
    }),

  "a moved lesson shows on both its days, and changes that are over go": ({ browse }) =>
    browse({ time: "2026-10-15T07:00+02:00" }, async (page) => {
      await page.goto("classes/2.A/");
      assertEquals(await seen(page, ".today .off .news"), ["Moved Fri, Oct 16 08:55"]);
      assertEquals(await seen(page, "[data-date='2026-10-16'] .at1 .news"), [
        "Moved instead of Thu, Oct 15 08:00",
      ]);
      assertEquals(await cards(page), [
        "Next · Fri, Oct 16 08:55–09:40 Maths Room 2 Jiří Horák Moved",
      ]);
      assertEquals(await seen(page, ".changes .tag"), [
        "Moved",
        "Thu, Oct 22: timetable of Tuesday",
      ]);
    }),

  "a date that follows another weekday has its lessons, and says so": ({ browse }) =>
    browse({ time: "2026-10-22T09:00+02:00", viewport: PHONE }, async (page) => {
      await page.goto("classes/10.A/");
      assertEquals(await seen(page, ".label"), ["Thursday Oct 22 timetable of Tuesday"]);
      assertEquals((await cards(page))[0], "Now 08:55–09:40 Maths Room 2 Jiří Horák");
    }),

  "the staff's regular pages point to changes on single dates until those are over": ({ browse }) =>
    browse({}, async (page) => {
      for (const path of ["free-rooms/", "free-teachers/", "days/2/"]) {
        for (const [date, links] of [["2026-10-13", ["Changes"]], ["2026-10-23", []]]) {
          await page.clock.setSystemTime(new Date(`${date}T12:00Z`));
          await page.goto(`${path}?view=regular`);
          assertEquals(await seen(page, "#changes-note a"), links, `${path} on ${date}`);
        }
      }
    }),

  "a revision replaces the old timetable on its date, and its marks fade": ({ browse }) =>
    browse({}, async (page) => {
      const state = async (time) => {
        await page.clock.setSystemTime(new Date(time));
        await page.goto("classes/2.A/?view=regular");
        return [(await seen(page, ".version")).length, await seen(page, "[data-changed]")];
      };
      assertEquals(await state("2026-10-23T12:00Z"), [2, ["Changed"]]);
      assertEquals(await state("2026-11-05T08:00Z"), [1, ["Changed"]]);
      assertEquals(await cards(page), ["Next 09:50–10:35 Maths Room 2 Jiří Horák"]);
      assertEquals(await state("2026-12-01T12:00Z"), [1, []]);
      assertEquals(await state("2027-07-15T12:00Z"), [1, []]);
      assertEquals(await cards(page), []);
    }),
};
