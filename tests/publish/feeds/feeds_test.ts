import {
  assert,
  assertEquals,
  assertMatch,
  assertNotMatch,
  assertStringIncludes,
} from "@std/assert";
import { contentLines } from "../../../src/publish/feeds/lines.ts";
import {
  calendarXml,
  eventTexts,
  everyWeek,
  expand,
  lesson,
  published,
  ROOMS,
  WEEK,
} from "../../support/calendar.ts";
import ICAL from "../../tools/ical.ts";

const MATHS = "Maths · A";
const utc = ({ instant }) => new Date(instant).toISOString().slice(0, 16);

Deno.test("lessons keep their local time across both clock changes", async () => {
  const site = await published();
  const maths = expand(site.feed()).filter(({ summary }) => summary === MATHS);
  assertEquals(maths.map(({ date }) => date), everyWeek("2026-09-07", "2027-06-30"));
  assertEquals(
    ["2026-10-19", "2026-10-26", "2027-03-22", "2027-03-29"].map((day) =>
      utc(maths.find(({ date }) => date === day))
    ),
    ["2026-10-19T06:00", "2026-10-26T07:00", "2027-03-22T07:00", "2027-03-29T06:00"],
  );
  assertStringIncludes(site.feed(), "RRULE:FREQ=YEARLY");
  assertNotMatch(site.feed(), /EXDATE/);
});

Deno.test("a late lesson on the last day is kept, on either side of Greenwich", async () => {
  const bells = `<bells><period hour="1" start="22:30" end="23:15"/></bells>`;
  for (
    const [zone, until] of [["America/Los_Angeles", "20260915T065959Z"], [
      "Pacific/Auckland",
      "20260914T115959Z",
    ]]
  ) {
    const site = await published({
      lessons: [WEEK[0]],
      xml: bells + calendarXml("", "2026-09-01", "2026-09-14", zone),
    });
    assertEquals(site.dates(MATHS), ["2026-09-07", "2026-09-14"]);
    assertStringIncludes(site.feed(), `UNTIL=${until}`);
  }
});

Deno.test("a series starts on the first lesson that takes place, and skips holidays", async () => {
  const holidays = `<holiday from="2026-09-01" to="2026-09-07"/><holiday from="2026-09-28"/>`;
  const site = await published({
    lessons: [WEEK[0]],
    xml: calendarXml(holidays, "2026-09-01", "2026-10-09"),
  });
  assertEquals(site.dates(MATHS), ["2026-09-14", "2026-09-21", "2026-10-05"]);
  assertEquals(site.feed().match(/^(DTSTART|EXDATE);.*/gm), [
    "DTSTART;TZID=Europe/Prague:20260914T080000",
    "EXDATE;TZID=Europe/Prague:20260928T080000",
  ]);
});

Deno.test("a double lesson is one event, with its place and teacher", async () => {
  const site = await published({ lessons: [WEEK[3]] });
  assertEquals(eventTexts(site.feed()).size, 1);
  const { start, end, location, description } = expand(site.feed())[0];
  assertEquals([start, end, location, description], [
    "09:50",
    "11:30",
    "r1, Main, 1 Lane",
    "Ann\nA1",
  ]);
});

Deno.test("a group's feed holds what any of its students may attend", async () => {
  const site = await published();
  assertEquals(
    ["all", "A", "A1", "A2", "B"].map((id) => eventTexts(site.feed(`classes/${id}`)).size),
    [4, 3, 3, 2, 1],
  );
});

Deno.test("A/B weeks count calendar weeks or teaching weeks across a break", async () => {
  const expected = {
    calendar: [["09-07", "10-05"], ["09-14", "09-28", "10-12"]],
    teaching: [["09-07", "09-28", "10-12"], ["09-14", "10-05"]],
  };
  for (const [counting, dates] of Object.entries(expected)) {
    const site = await published({
      lessons: [WEEK[0], lesson("a", "t2", "art", "A", 6, 1)],
      xml: `<cycle weeks="2" counting="${counting}"/>` +
        calendarXml(`<holiday from="2026-09-21" to="2026-09-25"/>`, "2026-09-07", "2026-10-16"),
    });
    assertEquals(
      [MATHS, "Art · A"].map((name) => site.dates(name).map((date) => date.slice(5))),
      dates,
    );
  }
});

Deno.test("a rotation skips weekends and holidays, and a new holiday says that it shifts", async () => {
  const rotation = (holiday) => ({
    lessons: [WEEK[0]],
    xml: `<config><param name="days">6</param></config><cycle rotating="true"/>` +
      calendarXml(holiday, "2026-09-01", "2026-09-30"),
  });
  const site = await published(rotation(""));
  assertEquals(site.dates(MATHS), ["2026-09-01", "2026-09-09", "2026-09-17", "2026-09-25"]);
  await site.publish("2026-09-10", rotation(`<holiday from="2026-09-14"/>`));
  assertEquals(site.dates(MATHS), ["2026-09-01", "2026-09-09", "2026-09-18", "2026-09-28"]);
  assertEquals(site.revision.notes, [
    "There is no school on 2026-09-14.",
    "The cycle shifts: from 2026-09-15 on, another day of the timetable falls on 12 dates.",
  ]);
});

Deno.test("with no calendar, feeds float for a year from the week of the build", async () => {
  const parts = { xml: "<!-- no calendar -->" };
  const site = await published(parts, "2026-10-08");
  assertEquals(site.dates(MATHS), everyWeek("2026-10-05", "2027-10-03"));
  assertStringIncludes(site.feed(), "UNTIL=20271003T235959\r\n");
  assertNotMatch(site.feed(), /TZID/);
  assertMatch(site.problems.finish()[0].hint, /<calendar start="2026-10-05"/);
  const feed = site.feed();
  assertEquals((await site.publish("2027-10-03", parts)).feed(), feed);
  assertEquals((await site.publish("2027-10-04", parts)).dates(MATHS)[0], "2027-10-04");
});

Deno.test("someone with no lessons has a calendar with a component", async () => {
  for (const xml of ["", "<!-- no calendar -->"]) {
    const calendar = new ICAL.Component(ICAL.parse((await published({ xml })).feed("rooms/r3")));
    assertEquals(calendar.getAllSubcomponents().map(({ name }) => name), ["vtimezone"]);
  }
});

Deno.test("another school's events have other UIDs", async () => {
  const sites = [await published(), await published({ xml: ROOMS.replace("1 Lane", "2 Road") })];
  const [one, other] = sites.map((site) => new Set(eventTexts(site.feed()).keys()));
  assert(one.size > 0 && one.isDisjointFrom(other));
});

Deno.test("names come through escaping and folding as they were", async () => {
  const name = `Příliš, žluťoučký; kůň \\n $& \u{E000} ${"😀ž".repeat(30)}`;
  const attribute = name.replace("&", "&amp;");
  const site = await published({
    lessons: [WEEK[0]],
    xml:
      `<subjects><subject id="math" name="${attribute}"/></subjects><teachers><teacher id="t1" name="${attribute}"/></teachers>`,
  });
  const feed = site.feed("teachers/t1");
  assertEquals(expand(feed)[0].summary, `${name} · A`);
  assertStringIncludes(feed, "X-WR-CALNAME:Příliš\\, žluťoučký\\; kůň \\\\n $&");
  for (const line of feed.split("\r\n")) {
    assert(
      new TextEncoder().encode(line).length <= 75 && line.isWellFormed() && !/[\r\n]/.test(line),
      line,
    );
  }
});

Deno.test("a line folds past 75 bytes and not before", () => {
  const x = (count) => "x".repeat(count);
  assertEquals(contentLines(x(75)), `${x(75)}\r\n`);
  assertEquals(contentLines(`${x(74)}ž${x(73)}`), `${x(74)}\r\n ž${x(72)}\r\n x\r\n`);
});

Deno.test("a feed that is too large for Google Calendar is warned of", async () => {
  const days = [1, 2, 3, 4, 5];
  const lessons = days.flatMap((day) =>
    [1, 2, 3, 4, 5, 6].map((hour) => lesson(`i${day}${hour}`, "t1", "math", "B", day, hour))
  );
  const site = await published({ lessons, changes: `<cancel date="2026-09-01" to="2027-06-30"/>` });
  assert(eventTexts(site.feed("teachers/t1")).size > 1100);
  assertMatch(site.warnings, /more than 1100 events/);
});
