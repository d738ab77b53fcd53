import { assertEquals } from "@std/assert";
import { siteOf, siteSchool } from "../support/site.ts";
import ICAL from "../tools/ical.ts";
import { seen } from "./browser.ts";

const SECOND_AND_RUNNERS = [
  "Art in Hall",
  "English in Room 10",
  "Maths in Laboratory",
  "Maths in Room 2",
  "Sport in Room 10",
];

async function pick(page, half, sport) {
  await page.goto("classes/2.A/");
  await page.getByText("My groups").click();
  await page.getByRole("combobox", { name: "Half" }).selectOption(half);
  await page.getByRole("combobox", { name: "Sport" }).selectOption(sport);
}

async function inGrid(page) {
  const rooms = await page.locator(".lesson:visible .rooms bdi").allTextContents();
  return (await seen(page, ".lesson .subject")).map((name, n) => `${name} in ${rooms[n]}`).sort();
}

/** The lessons of each feed that the page offers. */
async function inFeeds(page) {
  return await Promise.all((await seen(page, "#feeds .address")).map(async (address) => {
    const calendar = new ICAL.Component(ICAL.parse(await (await fetch(address)).text()));
    return calendar.getAllSubcomponents("vevent").map((own) => new ICAL.Event(own)).map((
      { summary, location },
    ) => `${/\w+/.exec(summary)} in ${location.split(",")[0]}`).sort();
  }));
}

export const cases = {
  "picked groups narrow the grid and the feed, and live in the URL and on the device": async (
    { browse },
  ) =>
    browse({ files: await siteOf(siteSchool()) }, async (page) => {
      await pick(page, "2.A second", "Runners");
      assertEquals(await inGrid(page), SECOND_AND_RUNNERS);
      assertEquals(await inFeeds(page), [SECOND_AND_RUNNERS]);
      const shared = page.url();
      await page.goto("classes/2.A/index.html");
      assertEquals(await inGrid(page), SECOND_AND_RUNNERS);

      await pick(page, "None", "None");
      await page.reload();
      assertEquals(await inFeeds(page), [[
        "Art in Hall",
        "Maths in Laboratory",
        "Maths in Room 2",
      ]]);
      await page.getByText("My groups").click();
      await page.getByRole("button", { name: "Show the whole class" }).click();
      await page.reload();
      assertEquals((await inGrid(page)).length, 7);

      await page.goto(shared);
      await page.getByRole("button", { name: "Pin" }).click();
      await page.goto("");
      await page.click("#pinned");
      await page.locator("#picker").waitFor();
      assertEquals(await inGrid(page), SECOND_AND_RUNNERS);
    }),

  "above the cap, a few feeds together hold exactly the picked lessons": async ({ browse }) =>
    browse(
      { files: await siteOf(siteSchool({ params: { combinationFeeds: 2 } })) },
      async (page) => {
        await pick(page, "2.A second", "Runners");
        const feeds = await inFeeds(page);
        assertEquals(feeds.length, 3);
        assertEquals(feeds.flat().sort(), SECOND_AND_RUNNERS);
        assertEquals(await page.isVisible("#parts-note"), true);
      },
    ),
};
