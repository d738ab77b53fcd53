import { assertEquals, assertMatch } from "@std/assert";
import { shippedPath } from "../../../src/platform/assets.ts";
import { busy, lesson, published, Site, WEEK } from "../../support/calendar.ts";

/** Half of A has a double lesson with t1 in hours 3 and 4, from 09:50 to 11:30. */
const WEDNESDAY = "2026-10-07";
const MONDAY = "2026-10-05";
const line = (name, more) => `<${name} date="${WEDNESDAY}" ${more}/>`;
const day = (site, folder) => busy(site.feed(folder), WEDNESDAY);

Deno.test("a line changes only the hours that it names", async () => {
  const site = await published({ changes: line("cancel", 'students="A" hour="3"') });
  assertEquals(day(site), ["10:45-11:30 Art · A1"]);
  assertEquals(site.on(WEDNESDAY)[0], "09:50 Cancelled: Art · A1");
  assertMatch(site.files.get("classes/A/index.html"), /As usual/);
});

Deno.test("the summary lists only the hours that change, also when they are withdrawn", async () => {
  const site = await published({});
  const notes = () => site.revision.notes.join("\n");
  await site.publish(MONDAY, { changes: line("cancel", 'students="A" hour="3"') });
  assertMatch(notes(), /^Art .* hour 3 is cancelled\.$/);
  await site.publish(MONDAY);
  assertMatch(notes(), /^Withdrawn: Art .* hour 3 is cancelled\.$/);
});

Deno.test("the summary lists a date's changes by the clock", async () => {
  const site = await published({});
  const times = ["16:00", "17:00", "18:00", "19:00"];
  const event = (start) => line("event", `name="At ${start}" start="${start}" end="20:00"`);
  await site.publish(MONDAY, { changes: times.toReversed().map(event).join("") });
  assertEquals(site.revision.notes.map((note) => /At (\S+)/.exec(note)[1]), times);
});

Deno.test("the middle of a lesson can have another room", async () => {
  const site = await published({
    lessons: [lesson("t", "t1", "art", "A", 3, 1, "r1", 3)],
    changes: line("relocate", 'students="A" hour="2" room="r2"'),
  });
  assertEquals(day(site, "rooms/r1"), ["08:00-08:45 Art · A", "09:50-10:35 Art · A"]);
  assertEquals(day(site, "rooms/r2"), ["08:55-09:40 Other room: Art · A"]);
});

Deno.test("two substitutes share a double, and one who takes both hours has one event", async () => {
  const cover = (hour, by) => line("substitute", `teacher="t1" hour="${hour}" by="${by}"`);
  const shared = await published({ changes: cover(3, "t2") + cover(4, "t3") });
  assertEquals(["t1", "t2", "t3"].map((id) => day(shared, `teachers/${id}`)), [
    [],
    ["09:50-10:35 Substitute: Art · A1"],
    ["10:45-11:30 Substitute: Art · A1"],
  ]);
  const changes = cover(3, "t2") + cover(4, "t2");
  const whole = await published({ changes });
  assertEquals(day(whole), ["09:50-11:30 Substitute: Art · A1"]);
  await whole.publish(MONDAY, { changes: cover(4, "t2") });
  assertEquals(day(whole, "teachers/t1"), ["09:50-10:35 Art · A1"]);
});

Deno.test("a move takes all that is left of a lesson, whichever hour it names", async () => {
  const move = line("move", 'students="A" hour="4" toHour="1"');
  assertEquals(day(await published({ changes: move })), ["08:00-09:40 Moved: Art · A1"]);
  const split = line("substitute", 'teacher="t1" hour="4" by="t2"') + move;
  assertEquals(day(await published({ changes: split })), [
    "08:00-08:45 Moved: Art · A1",
    "08:55-09:40 Moved, Substitute: Art · A1",
  ]);
});

Deno.test("past parts outlive their lines", async () => {
  const first = line("cancel", 'students="A" hour="3"');
  const second = line("substitute", 'teacher="t1" hour="4" by="t2"');
  const site = await published({ changes: first + second });
  const feed = site.feed();
  for (const changes of [second, first, ""]) {
    assertEquals((await site.publish("2026-10-20", { changes })).feed(), feed);
  }
});

Deno.test("those who are away lose the lessons of larger groups, in every kind of feed", async () => {
  const roster = `<roster><student id="1" name="Ida" groups="A1"/>
    <student id="2" name="Jon" groups="A2"/></roster>`;
  const site = await published({
    xml: roster,
    secret: "0123456789abcdef".repeat(2),
    changes: `<away date="${MONDAY}" students="A1" hour="1"/>`,
  });
  const counts = (pattern) =>
    [...site.files].filter(([path]) => pattern.test(path))
      .map(([, feed]) => busy(feed, MONDAY).length).sort();
  assertEquals(busy(site.feed("classes/A1"), MONDAY), ["08:55-09:40 Art · A"]);
  assertEquals(busy(site.feed("teachers/t1"), MONDAY), ["08:00-08:45 Without A1: Maths · A"]);
  assertEquals(counts(/^students.*ics$/), [1, 2]);
  assertEquals(counts(/^classes\/A\/for/), [1, 2, 2]);
});

Deno.test("the notice of a lesson that goes on names only the group that misses it", async () => {
  const site = await published({ changes: `<away date="${MONDAY}" students="A1" hour="1"/>` });
  assertMatch(site.feed("classes/A1"), /^SUMMARY:Cancelled: Maths · A1\r$/m);
});

Deno.test("a lesson is cancelled once all who have it are away", async () => {
  const lessons = [...WEEK, lesson("y", "t2", "pe", "all", 3, 6)];
  const away = (ids) => line("away", `students="${ids}"`);
  const taught = async (changes) => day(await published({ lessons, changes }), "teachers/t2");
  assertEquals(await taught(away("A")), ["12:35-13:20 Without A: Sport · Everyone"]);
  assertEquals(await taught(away("A1 A2") + away("B")), []);
});

Deno.test("lines that a lock of version 1 published keep their effect, and new ones split", async () => {
  const read = (name) =>
    Deno.readTextFileSync(shippedPath(`tests/fixtures/lock-v1-whole-lessons/${name}`));
  const site = Object.assign(new Site(), { lockText: read("school.lock.json") });
  const { events } = site.lock;
  await site.solve("2026-09-02", read("school.xml"));
  assertEquals(site.lock.events, events);
  const xml = read("school.xml")
    .replace("</changes>", '<cancel date="2026-10-26" students="A" hour="2"/>$&');
  for (const today of ["2026-09-03", "2026-09-04"]) {
    await site.solve(today, xml);
    assertEquals(["05", "12", "19", "26"].map((own) => busy(site.feed(), `2026-10-${own}`)), [
      ["10:45-11:30 Sport · A, B"],
      ["08:00-09:40 Substitute: Art · A", "10:45-11:30 Sport · A, B"],
      ["10:45-11:30 Sport · A, B"],
      ["08:00-08:45 Art · A", "10:45-11:30 Sport · A, B"],
    ]);
  }
});
