import {
  assert,
  assertEquals,
  assertMatch,
  assertNotMatch,
  assertStringIncludes,
} from "@std/assert";
import { BASE_URL, kindsOfPage, revisedSite, siteOf, siteSchool } from "../../support/site.ts";
import { HtmlValidate } from "../../tools/html-validate.ts";

const site = await revisedSite();
const pages = [...site.keys()].filter((path) => path.endsWith(".html"));
const matches = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);
const words = (html) => html.replace(/<[^>]+>/g, " ").replace(/\s+/g, " ");

Deno.test("every kind of page is valid HTML", async () => {
  const validator = new HtmlValidate({
    extends: ["html-validate:standard", "html-validate:document"],
    rules: { "require-sri": "off", "no-inline-style": "error", "input-missing-label": "error" },
  });
  for (const path of kindsOfPage(site)) {
    const { results } = await validator.validateString(site.text(path));
    assertEquals(
      results.flatMap(({ messages }) => messages.map(({ message }) => message)),
      [],
      path,
    );
  }
});

Deno.test("no link is dead, and only calendar buttons lead to another host", () => {
  let checked = 0;
  for (const path of [...pages, "changes/feed.xml"]) {
    const text = site.text(path).replace(/<a [^>]*data-service[^>]*>/g, "");
    for (const link of matches(text, /(?:href|src)="([^"]*)"/g)) {
      const url = new URL(link, BASE_URL + path);
      assert(url.href.startsWith(BASE_URL), `${path} leaves the site for ${link}`);
      const target = site.text(url.pathname.slice("/plan/".length));
      if (url.hash) assertStringIncludes(target, `id="${url.hash.slice(1)}"`);
      checked++;
    }
  }
  assert(checked > 20 * pages.length);
  const { icons, start_url } = JSON.parse(site.text("manifest.json"));
  for (const path of [start_url, ...icons.map(({ src }) => src)]) assert(site.has(path), path);
});

Deno.test("the index lists classes with their groups, then the rest, in natural order", () => {
  assertMatch(
    words(site.text("index.html")),
    /Classes 2\.A Groups 2\.A first 2\.A second Runners Swimmers 10\.A Teachers .* Rooms Hall Laboratory Lab Room 2 Room 10 Buildings Annex Main building Other groups Everyone/,
  );
});

Deno.test("a group's page labels each lesson that its students may attend", () => {
  const page = site.text("classes/2.A-1/index.html");
  assertStringIncludes(words(page), "Sport Hall Swimmers Łucja Wójcik");
  assertStringIncludes(words(page), "Maths Laboratory 2.A Jiří Horák");
  assertNotMatch(page, /2\.A second|10\.A/);
});

Deno.test("a building's page has its address and its own rooms", () => {
  const page = words(site.text("buildings/annex/index.html"));
  assertMatch(page, /2 Hill Road.* Tuesday .* Hall 3–4 09:50 11:30 Art/);
  assertNotMatch(page, /Laboratory/);
});

Deno.test("a revision that is ahead shows both timetables, on the pages that it affects", () => {
  assertMatch(
    words(site.text("classes/2.A/index.html")),
    /Until Mon, October 26, 2026 .* Thursday 1 08:00 08:45 Maths .* From Mon, November 2, 2026 .* Thursday 3 09:50 10:35 Maths Room 2 Jiří Horák Changed/,
  );
  assertNotMatch(site.text("classes/10.A/index.html"), /Until|data-changed/);
});

Deno.test("the changes page and its feed list what is ahead in order, then the past", async () => {
  const xml = siteSchool({ revised: true }).replace(
    "</calendar>",
    `<holiday from="2026-10-26" name="Burst pipe"/></calendar>`,
  ).replace(/<follow.*/, `$&<cancel date="2026-10-20" students="10.A"/>`);
  const later = await siteOf(xml, {
    published: site.lock,
    date: "2026-10-19",
    effective: "2026-11-02",
  });
  const ids = [
    "on-2026-10-20",
    "on-2026-10-22",
    "holiday-2026-10-26",
    "from-2026-11-02",
    "on-2026-10-15",
    "on-2026-10-13",
  ];
  const page = later.text("changes/index.html");
  // The page has a table too for the date to which a lesson moved.
  assertEquals(matches(page, /<h2 id="([^"]+)"/g), ids.toSpliced(4, 0, "on-2026-10-16"));
  assertEquals(matches(later.text("changes/feed.xml"), /#([^"]+)"/g), ids);
  assertStringIncludes(page, "No lessons: Burst pipe");
  assertMatch(page, /Art.*Søren Strauß.*Substitute<\/b>\s*<ins><bdi>Łucja Wójcik/s);
});

Deno.test("the staff's pages note changes that are ahead, and a sheet only its day's", async () => {
  const folders = ["free-rooms", "free-teachers", "days/1", "days/2", "days/4", "days/5"];
  const notesIn = (files) =>
    folders.map((folder) =>
      /id="changes-note"[^>]*"2026-([^"]+)"/.exec(files.text(`${folder}/index.html`))?.[1] ?? ""
    );
  assertEquals(notesIn(site), folders.map(() => "10-22"));
  const edit = (xml) => xml.replace(/<follow.*/, "");
  assertEquals(
    notesIn(await revisedSite({ edit })),
    ["10-16", "10-16", "", "10-13", "10-15", "10-16"],
  );
  const after = await siteOf(siteSchool({ revised: true }), { date: "2026-10-23" });
  assertEquals(notesIn(after), folders.map(() => ""));
});

Deno.test("subscribe buttons carry the feed's address in each service's form", () => {
  const feed = "school.example%2Fplan%2Frooms%2Flab%2Fcalendar.ics";
  assertEquals(matches(site.text("rooms/lab/index.html"), /data-service="\w+" href="([^"]+)"/g), [
    "webcal://school.example/plan/holidays/calendar.ics",
    "webcal://school.example/plan/rooms/lab/calendar.ics",
    `https://www.google.com/calendar/render?cid=webcal%3A%2F%2F${feed}`,
    `https://outlook.live.com/calendar/0/addfromweb?url=https%3A%2F%2F${feed}&amp;name=Laboratory`,
    `https://outlook.office.com/calendar/0/addfromweb?url=https%3A%2F%2F${feed}&amp;name=Laboratory`,
  ]);
});

Deno.test("each room's door sign has a QR code of its own", () => {
  assertEquals(
    new Set(matches(site.text("signs/index.html"), /stroke="#000" d="([^"]+)"/g)).size,
    4,
  );
});
