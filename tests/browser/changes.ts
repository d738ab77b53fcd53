import { assertEquals } from "@std/assert";
import { revisedSite } from "../support/site.ts";
import { seen } from "./browser.ts";

const rows = (page) => seen(page, "tbody tr");
const CANCELLED = "1 08:00–08:45 2.A Maths Jiří Horák · Laboratory Cancelled";
const COVERED = "3–4 09:50–11:30 2.A Art Søren Strauß · Hall Substitute Łucja Wójcik";

export const cases = {
  "the table of changes opens on today, and filters by class or teacher": ({ browse }) =>
    browse({ time: "2026-10-13T07:00+02:00" }, async (page) => {
      await page.goto("changes/");
      assertEquals(await rows(page), [CANCELLED, COVERED]);
      await page.selectOption("[name=teacher]", "Łucja Wójcik");
      await page.reload();
      assertEquals(await rows(page), [COVERED]);
      await page.goto("changes/?teacher=łucja wójcik");
      assertEquals(await rows(page), [COVERED]);
      await page.goto("changes/?class=10.A");
      assertEquals(await seen(page, ".closed, .coming a"), ["No changes", "Thu, Oct 22 (1)"]);
      await page.locator(".coming a").click();
      await page.locator("#dated").getByRole("cell", { name: "timetable of Tuesday" }).waitFor();
    }),

  "the news feed's links lead to a date's changes, or to a revision": ({ browse }) =>
    browse({}, async (page) => {
      await page.goto("changes/index.html#on-2026-10-13");
      assertEquals(await rows(page), [CANCELLED, COVERED]);
      await page.goto("about:blank");
      await page.goto("changes/index.html#from-2026-11-02");
      assertEquals(await seen(page, "#from-2026-11-02 + table ins"), ["Thursday 09:50–10:35"]);
    }),

  "a change that repeats is in the table of each of its dates, and no other": async (
    { browse },
  ) => {
    const edit = (xml) =>
      xml.replace(
        "<changes>",
        `$&<relocate date="2027-01-01" to="2027-03-31" students="10.A" subject="art" room="r2"/>`,
      );
    await browse({ files: await revisedSite({ edit }) }, async (page) => {
      for (const [date, count] of [["02-12", 1], ["02-11", 0], ["03-26", 1], ["04-02", 0]]) {
        await page.goto(`changes/?date=2027-${date}`);
        assertEquals(await seen(page, "tbody .news"), Array(count).fill("Other room Room 2"), date);
      }
    });
  },
};
