import { assert, assertEquals } from "@std/assert";
import { kindsOfPage, revisedSite, siteOf, siteSchool } from "../support/site.ts";
import { PHONE, seen } from "./browser.ts";

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const search = (page) => new URL(page.url()).search;
/** Intl puts thin spaces in a range, which `seen` makes plain. */
const week = async (page) => (await seen(page, ".range span"))[0];

function swipe(page, across, down = 0) {
  return page.locator(".shown").evaluate((target, [across, down]) => {
    for (
      const [type, clientX, clientY] of [["touchstart", 180, 400], [
        "touchend",
        180 + across,
        400 + down,
      ]]
    ) {
      const touches = [new Touch({ identifier: 1, target, clientX, clientY })];
      target.dispatchEvent(
        new TouchEvent(type, { bubbles: true, touches, changedTouches: touches }),
      );
    }
  }, [across, down]);
}

export const cases = {
  "previous, next, today and the date picker turn the weeks, which live in the address": (
    { browse },
  ) =>
    browse({}, async (page) => {
      await page.goto("teachers/lucja/");
      assertEquals([await week(page), search(page)], ["Oct 5 – 9", ""]);
      await press(page, "Next week");
      assertEquals([await week(page), search(page)], ["Oct 12 – 16", "?date=2026-10-13"]);
      await page.reload();
      assertEquals(await seen(page, "[data-date='2026-10-13'] .at2.for2 .lesson"), [
        "Art Hall 2.A Substitute instead of Søren Strauß",
      ]);
      await page.locator("#dated .changed").getByRole("link", { name: "Hall" }).click();
      await page.waitForURL("rooms/hall/index.html?date=2026-10-13");

      await page.getByLabel("Date", { exact: true }).and(page.locator("input")).fill("2026-10-28");
      assertEquals(await seen(page, ".closed"), Array(4).fill("Autumn break"));
      await press(page, "Previous week");
      assertEquals(await week(page), "Oct 19 – 23");
      await press(page, "Regular timetable");
      assertEquals([(await seen(page, ".label"))[0], search(page)], ["Monday", "?view=regular"]);
      await press(page, "Today");
      assertEquals([await week(page), search(page)], ["Oct 5 – 9", ""]);

      await page.goto("rooms/hall/?date=2031-01-01");
      assertEquals(await week(page), "Jun 28 – Jul 2");
      assert(await page.getByRole("button", { name: "Next week" }).isDisabled());
      await page.goto("rooms/hall/?date=2026-13-45");
      assertEquals(await week(page), "Oct 5 – 9");
    }),

  "a week has its dates' own bells, and a Saturday with an event": async ({ browse }) => {
    const extra =
      `<bells date="2027-01-25" to="2027-01-29"><period hour="1" start="07:30" end="08:05"/></bells>
      <changes><event date="2027-01-30" start="09:00" end="10:00" name="Open day"/></changes>`;
    await browse({ files: await siteOf(siteSchool({ extra })) }, async (page) => {
      await page.goto("classes/2.A/?date=2027-01-26");
      assertEquals((await seen(page, ".hours > div"))[1], "1 07:30 08:05");
      assertEquals(await seen(page, "[data-date='2027-01-30'] .at1 .lesson"), [
        "Open day 09:00–10:00",
      ]);
      await press(page, "Next week");
      assertEquals((await seen(page, ".hours > div"))[1], "1 08:00 08:45");
      assertEquals((await seen(page, ".label")).length, 5);
    });
  },

  "an event has its hours to itself, with the lessons that it replaces under it": async (
    { browse },
  ) => {
    const extra =
      `<changes><event date="2026-10-06" hourFrom="1" hourTo="2" name="Concert" students="2.A"/></changes>`;
    await browse({ files: await siteOf(siteSchool({ extra })) }, async (page) => {
      await page.goto("classes/2.A/");
      assertEquals(await seen(page, ".today .block.at0 .lessons"), [
        "Concert 08:00–09:40 08:00 Maths Cancelled 08:55 English Cancelled 08:55 English Cancelled",
      ]);
    });
  },

  "an open week moves on at the school's midnight and across a clock change": ({ browse }) =>
    browse({ time: "2027-03-25T23:59+01:00", viewport: PHONE }, async (page) => {
      await page.goto("classes/10.A/");
      assertEquals(await seen(page, ".label"), ["Thursday Mar 25"]);
      await page.clock.fastForward("02:00");
      assertEquals(await seen(page, ".label"), ["Friday Mar 26"]);
      await page.clock.fastForward("24:00:00");
      assertEquals(await seen(page, ".label"), ["Monday Mar 29"]);
      // In winter time this would still be Monday.
      await page.clock.setSystemTime(new Date("2027-03-29T22:10Z"));
      await page.clock.fastForward("00:30");
      assertEquals(await seen(page, ".label"), ["Tuesday Mar 30"]);
      await page.clock.fastForward("09:00:00");
      assertEquals(await seen(page, ".current .subject"), ["Maths"]);
    }),

  "a swipe turns the days, over the weekend, and the other way in Arabic": async ({ browse }) => {
    const phone = { time: "2026-10-09T08:00+02:00", viewport: PHONE, hasTouch: true };
    await browse(phone, async (page) => {
      await page.goto("classes/10.A/");
      await swipe(page, -120);
      assertEquals(await seen(page, ".label"), ["Monday Oct 12"]);
      await swipe(page, -60, 200);
      assertEquals(search(page), "?date=2026-10-12");
      await swipe(page, 120);
      assertEquals([await seen(page, ".label"), search(page)], [["Friday Oct 9"], ""]);
    });
    await browse(
      { ...phone, files: await siteOf(siteSchool({ params: { language: "ar" } })) },
      async (page) => {
        await page.goto("classes/10.A/");
        await swipe(page, 120);
        assertEquals(search(page), "?date=2026-10-12");
      },
    );
  },

  "the staff's pages show any date as it really is": async ({ browse }) => {
    const edit = (xml) =>
      xml.replace(
        "<changes>",
        `$&<absent teacher="horak" date="2026-10-12"/>
        <absent room="r10" date="2026-10-13" hour="1"/>`,
      );
    await browse({ files: await revisedSite({ edit }) }, async (page) => {
      const free = async (path, hour) => {
        await page.goto(path);
        await page.selectOption("[name=hour]", { index: hour });
        return (await seen(page, "tbody a")).sort();
      };
      assertEquals(await free("free-rooms/", 1), ["Hall", "Room 10", "Room 2"]);
      assertEquals(await free("free-rooms/?date=2026-10-13", 1), ["Hall", "Laboratory", "Room 2"]);
      assertEquals(await free("free-teachers/?date=2026-10-13", 3), ["Jiří Horák"]);
      assertEquals(await free("free-teachers/?date=2026-10-12", 1), [
        "Søren Strauß",
        "Łucja Wójcik",
      ]);
      assertEquals(await free("free-teachers/?date=2026-10-28", 1), []);

      await page.goto("days/2/");
      await press(page, "Next week");
      assertEquals(await seen(page, ".news .tag"), ["Cancelled", "Substitute"]);
      await press(page, "Fri 16");
      await page.waitForURL("days/5/index.html?date=2026-10-16");
      await page.goto("days/4/?date=2026-10-22", { waitUntil: "commit" });
      await page.waitForURL("days/2/index.html?date=2026-10-22");
      assertEquals(await seen(page, ".date-heading"), [
        "Thursday, October 22 timetable of Tuesday",
      ]);
    });
  },

  "an absence counts by the clock in the table of other bells, whose times a phone shows": async (
    { browse },
  ) => {
    const extra =
      `<bells students="10.A" overlapping="true"><period hour="2" start="9:45" end="10:30"/></bells>
      <changes><absent teacher="lucja" date="2026-10-12" hour="3"/></changes>`;
    const xml = siteSchool({ extra }).replace(
      'item="i7" day="2" hour="2"',
      'item="i7" day="4" hour="4"',
    );
    await browse({ files: await siteOf(xml), viewport: PHONE }, async (page) => {
      await page.goto("free-teachers/?date=2026-10-12");
      assertEquals(await seen(page, "caption"), ["Bells of 10.A", "Bells of 2.A"]);
      assertEquals(await seen(page, "thead th:nth-child(3)"), ["2 09:45", "2 08:55"]);
      assertEquals(await seen(page, "tr:has-text('Łucja') td:nth-child(3)"), ["", "✓"]);
    });
  },

  "what an event replaces says when it was, and a move within a day names no date": async (
    { browse },
  ) => {
    const extra = `<changes>
      <event date="2026-10-06" hourFrom="1" hourTo="4" name="Zoo" students="10.A"/>
      <move date="2026-10-08" students="2.A" hour="1" toHour="2"/></changes>`;
    await browse({ files: await siteOf(siteSchool({ extra })) }, async (page) => {
      await page.goto("classes/10.A/");
      assertEquals(await seen(page, ".event ~ .off .starts"), ["08:55"]);
      await page.goto("classes/2.A/");
      assertEquals(await seen(page, "#dated .news"), ["Moved 08:55", "Moved instead of 08:00"]);
      await page.goto("changes/?date=2026-10-08");
      assertEquals(await seen(page, "tbody .news"), ["Moved 08:55"]);
    });
  },

  "a student's page turns its weeks with no request": ({ browse, site }) =>
    browse({}, async (page) => {
      await page.goto(kindsOfPage(site).at(-1), { waitUntil: "networkidle" });
      const requests = [];
      page.on(
        "request",
        (request) => request.url().endsWith("icon.svg") || requests.push(request.url()),
      );
      await press(page, "Next week");
      assertEquals(await seen(page, ".off .subject"), ["Maths", "Maths"]);
      assertEquals(requests, []);
    }),
};
