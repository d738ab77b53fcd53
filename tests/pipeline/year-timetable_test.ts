import { assert, assertEquals, assertMatch, assertRejects, assertThrows } from "@std/assert";
import { NoTimetableError } from "../../src/diagnostics/diagnostic.ts";
import { parseSchool } from "../../src/formats/read-school.ts";
import { readTimetable } from "../../src/formats/timetable-json/read-timetable.ts";
import { check } from "../../src/pipeline/check.ts";
import { findYearTimetable } from "../../src/pipeline/year-timetable.ts";
import { reportHtml } from "../../src/publish/report.ts";
import { timetableCsv } from "../../src/publish/timetable-csv.ts";
import { timetableJson } from "../../src/publish/timetable-json.ts";
import { evaluateYear } from "../../src/year/calendar/year-cost.ts";
import { Site } from "../support/calendar.ts";
import { BEFORE, datedXml, item, OPENS, seen, TERM_TWO, uidsOf } from "../support/dated.ts";
import { Dice } from "../support/dice.ts";
import { inFolder } from "../support/school.ts";

const QUICK = { untilValid: true };
const build = (parts, date = BEFORE, site = new Site(), options = {}) =>
  site.solve(date, datedXml(parts), { ...QUICK, ...options });
const schoolWith = async (parts) => (await parseSchool(datedXml(parts))).school;
const ONE_HOUR = `<times><at day="1" hour="1"/></times>`;
const TWO_HOURS = `<times subject="math"><at day="1" hour="1"/><at day="2" hour="1"/></times>`;
const maths = (more, lessons) => item("m", "t1", "math", "A", more, lessons);
const art = (more) => item("a", "t2", "art", "A", more);
const days = (site, subject = "Maths") =>
  seen(site).filter((own) => own.endsWith(subject)).map((own) => own.slice(0, 5)).join(" ");

Deno.test("two subjects share the only hour, a term each", async () => {
  const site = await build({ items: [maths('term="one"'), art('term="two"')], rules: ONE_HOUR });
  assertEquals([days(site), days(site, "Art")], [
    "03-01 03-08 03-15 03-22",
    "03-29 04-05 04-12 04-19",
  ]);
  assertEquals(site.lock.revisions, []);
  assertEquals(site.files.get("classes/A/index.html").match(/<h2>(Until|From) [^<]+/g), [
    "<h2>Until Fri, March 26, 2027",
    "<h2>From Mon, March 29, 2027",
  ]);
});

Deno.test("a lesson on any set of dates is one event", async () => {
  const dates = 'dates="2027-03-01..2027-03-05 2027-03-15 2027-04-10.." term="one two"';
  const site = await build({ items: [maths(dates)], rules: ONE_HOUR });
  assertEquals([days(site), uidsOf(site, "Maths").size], ["03-01 03-15 04-12 04-19", 1]);
});

Deno.test("an item that takes over from another keeps its place, and its UID if nothing shows", async () => {
  const before = maths('to="2027-03-16"', 2);
  const handed = await build({
    items: [before, item("n", "t2", "math", "A", 'from="2027-03-17"', 2)],
  });
  const places = handed.lock.lessons.map(({ key, day, hour }) => `${key} ${day} ${hour}`);
  assertEquals([places.length, new Set(places).size], [4, 2]);
  const grown = await build({
    items: [before, item("n", "t1", "math", "A", 'from="2027-03-17"', 3)],
  });
  assertEquals(uidsOf(grown, "Maths").size, 3);
});

Deno.test("a lesson leaves a blocked hour for just its dates, by each kind of block", async () => {
  const dates = 'from="2027-03-15" to="2027-03-26"';
  const rules = TWO_HOURS + `<pin item="m" day="1" to="2027-03-05"/>`;
  for (
    const block of [
      { ann: `<unavailable day="1" ${dates}/>`, rules },
      { rules: `${rules}<break day="1" ${dates}/>` },
      { rules: `${rules}<pin item="m" day="2" ${dates}/>` },
    ]
  ) {
    const site = await build({ items: [maths()], rules }, BEFORE);
    assertEquals(site.lock.lessons.length, 1);
    await build({ items: [maths()], ...block }, "2027-03-03", site);
    assertEquals(days(site), "03-01 03-08 03-16 03-23 03-29 04-05 04-12 04-19");
    assertEquals(uidsOf(site, "Maths").size, 2);
    assertEquals(site.lock.revisions.map(({ from }) => from), ["2027-03-15", "2027-03-27"]);
  }
});

Deno.test("bells for one day change that day's lessons, and add one event for each", async () => {
  const parts = {
    items: [maths(), art()],
    rules: `<pin item="m" day="1" hour="1"/><pin item="a" day="2" hour="1"/>`,
  };
  const site = await build(parts);
  const [uid] = uidsOf(site, "Maths");
  const more = `<bells><period hour="1" start="08:00" end="08:45"/></bells>
    <bells date="2027-03-15"><period hour="1" start="09:30" end="10:00"/></bells>`;
  await build({ ...parts, more }, OPENS, site);
  assertEquals(seen(site).filter((own) => !own.includes("08:00")), ["03-15 09:30 Maths"]);
  assertEquals([site.lock.lessons.length, seen(site).length, uidsOf(site, "Maths").has(uid)], [
    3,
    16,
    true,
  ]);
  assertEquals(site.files.get("classes/A/index.html").match(/class="version/g).length, 2);
});

Deno.test("an urgent edit and next term's plan leave each other alone", async () => {
  const rules = `${TWO_HOURS}<pin item="m" day="1" to="2027-03-05"/>`;
  const items = [maths(), item("p", "t3", "pe", "A", 'term="two"', 3)];
  const site = await build({ items, rules });
  const plan = days(site, "Sport");
  await build(
    { items, rules, ann: `<unavailable day="1" from="2027-03-08" term="one"/>` },
    "2027-03-06",
    site,
  );
  assertEquals([days(site), days(site, "Sport")], [
    "03-01 03-09 03-16 03-23 03-29 04-05 04-12 04-19",
    plan,
  ]);
  assertEquals(site.warnings, "");
});

Deno.test("a plan that is withdrawn, or an edit that is undone that day, leaves no trace", async () => {
  const parts = { items: [maths("", 4), art('term="two"')] };
  const plans = [
    [(day) => `<unavailable day="${day}" term="two"/>`],
    [(day) => `<unavailable day="${day}" from="2027-04-05"/>`],
    [(day) => `<unavailable day="${day}"/>`, "2027-03-15"],
    [(day) => `<unavailable day="${day}"/>`],
  ];
  const { lockText, lock } = await build(parts);
  for (const [ann, effective] of plans) {
    const site = Object.assign(new Site(), { lockText });
    const { day } = lock.lessons.find(({ item }) => item === "m");
    await build({ ...parts, ann: ann(day) }, "2027-03-08", site, { effective });
    assert(site.revision.differences.length > 0);
    await build(parts, "2027-03-08", site);
    assertEquals([site.lock.lessons, site.lock.revisions, site.warnings], [lock.lessons, [], ""]);
  }
});

Deno.test("an edit that the planned revision happens to satisfy still warns that it waits", async () => {
  const rules = `<times><at day="1" hour="1"/><at day="2" hour="1"/></times>`;
  const site = await build({ items: [maths("", 2)], rules });
  const planned = { items: [maths()], rules };
  await build(planned, "2027-03-02", site, { effective: TERM_TWO });
  assertEquals((await build(planned, "2027-03-03", site)).warnings, "");
  const { day } = site.lock.lessons.find(({ until }) => until);
  await build({ ...planned, ann: `<unavailable day="${day}"/>` }, "2027-03-03", site);
  assertMatch(site.warnings, /waits for the revision that is planned for 2027-03-29/);
});

Deno.test("an edit in place of a withdrawn plan starts from the running timetable", async () => {
  const site = await build({ items: [maths("", 5), art()] });
  const { day, hour } = site.lock.lessons.find(({ item }) => item === "m");
  await build({ items: [maths("", 4), art()] }, "2027-03-02", site, {
    effective: TERM_TWO,
    fresh: true,
    seed: 5,
  });
  const ann = `<unavailable day="${day}" hour="${hour}"/>`;
  await build({ items: [maths("", 5), art()], ann }, "2027-03-08", site, {
    effective: "2027-03-08",
  });
  assertEquals([site.revision.differences.length, site.lock.revisions.length], [1, 1]);
});

Deno.test("a new student does not wait for a planned revision", async () => {
  const roster = (ids) =>
    `<roster>${ids.map((id) => `<student id="${id}" groups="A1"/>`).join("")}</roster>`;
  const secret = { secret: "an invented secret for a test" };
  const site = await build(
    { items: [maths("", 2)], more: roster([1]) },
    BEFORE,
    new Site(),
    secret,
  );
  await build({ items: [maths()], more: roster([1]) }, "2027-03-02", site, {
    ...secret,
    effective: TERM_TWO,
  });
  await build({ items: [maths()], more: roster([1, 2]) }, "2027-03-08", site, secret);
  assertEquals(site.revision.notes, ["From 2027-03-08: 1 student joining."]);
});

Deno.test("a lesson that a short stretch pushes to a day outside it is warned of", async () => {
  const rules = `${TWO_HOURS}<pin item="m" day="1" to="2027-03-05"/>`;
  const site = await build({ items: [maths()], rules });
  await build(
    { items: [maths()], rules, ann: `<unavailable day="1" dates="2027-03-15"/>` },
    OPENS,
    site,
  );
  assertMatch(site.warnings, /does not take place in that week: Maths \(A, Ann\) on 2027-03-15/);
});

Deno.test("an impossible stretch is named by its dates, by check and by a build", async () => {
  const parts = { items: [maths(), art('from="2027-04-07"')], rules: ONE_HOUR };
  const dates = "From 2027-04-07 to 2027-04-23: ";
  const school = await schoolWith(parts);
  assertThrows(() => check(school, undefined, { date: BEFORE }), NoTimetableError, dates);
  await assertRejects(() => build(parts), NoTimetableError, dates);
});

Deno.test("a year's timetable has its dates in JSON, CSV and the report, and reads back", async () => {
  const school = await schoolWith({
    items: [maths(), art('term="two"')],
    rules: `<pin item="m" day="1" term="one"/><pin item="m" day="2" term="two"/>`,
  });
  const { timetable } = await findYearTimetable(school, { ...QUICK, searches: 1 });
  const json = timetableJson(school, timetable);
  assertEquals(
    JSON.parse(json).lessons.filter(({ item }) => item === "m").map((
      { day, dates },
    ) => [day, dates]),
    [
      [1, [{ from: OPENS, to: "2027-03-28" }]],
      [2, [{ from: TERM_TWO, to: "2027-04-23" }]],
    ],
  );
  assertMatch(timetableCsv(school, timetable), /,dates\r?\n.*,m,2027-03-01\.\.2027-03-28/);
  assertMatch(
    reportHtml(school, timetable, []),
    /from 2027-03-29 to 2027-04-23 <small>\(2 lessons, 20 school days/,
  );
  await inFolder((folder) => {
    Deno.writeTextFileSync(`${folder}/t.json`, json);
    const read = readTimetable(`${folder}/t.json`, school);
    assertEquals([timetableJson(school, read), evaluateYear(school, read).faults], [json, 0]);
    assertEquals(evaluateYear(school, read.slice(1)).faults, 1);
  });
});

Deno.test("a page with many boundaries has one grid, whose lessons say their dates", async () => {
  const weekly = [1, 8, 15, 22].map((day, n) =>
    item(`w${n}`, "t2", "art", "A", `from="2027-03-${day}" to="2027-04-${day}"`, 1)
  );
  const site = await build({ items: [maths("", 5), ...weekly] });
  const page = site.files.get("classes/A/index.html");
  assertEquals([page.match(/class="version/g).length, page.match(/class="runs"/g).length], [1, 4]);
  assertMatch(page, /data-dates="2027-03-08\.\.2027-04-08"/);
});

Deno.test("after random dated edits the past stays, and a later build changes nothing", async () => {
  const date = (days) => `${Temporal.PlainDate.from(OPENS).add({ days })}`;
  for (let seed = 0; seed < 4; seed++) {
    const dice = new Dice(seed);
    const when = () =>
      dice.pick([
        "",
        "",
        'term="one"',
        'term="two"',
        `from="${date(dice.between(0, 25))}" to="${date(dice.between(26, 53))}"`,
      ]);
    const drawn = (n) =>
      item(
        `i${n}`,
        dice.pick(["t1", "t2"]),
        dice.pick(["math", "art"]),
        dice.pick(["A", "A1", "B"]),
        when(),
        dice.between(1, 3),
      );
    const parts = {
      items: [0, 1, 2, 3, 4, 5].map(drawn),
      rules: `<times><at hourFrom="1" hourTo="5"/></times>`,
    };
    const site = await build(parts);
    for (const days of [3, 16, 30]) {
      const past = () => seen(site, "classes/all").filter((own) => own < date(days).slice(5));
      const before = past();
      const n = dice.between(0, 5);
      parts.items[n] = drawn(n);
      parts.ann = `<unavailable day="${dice.between(1, 5)}" ${when()}/>`;
      const { lockText, files } = await build(parts, date(days), site);
      assertEquals(past(), before, `seed ${seed}`);
      for (const later of [0, 11]) {
        await build(parts, date(days + later), site, { frozen: true });
        assertEquals([site.lockText, site.files], [lockText, files], `seed ${seed}`);
      }
    }
  }
});
