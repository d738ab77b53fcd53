import { assert, assertEquals, assertRejects } from "@std/assert";
import { parseSchool } from "../../../../src/formats/read-school.ts";
import { bellDates, periodsOn, timesOf, weekOn } from "../../../../src/school/bells.ts";
import { clockOf } from "../../../../src/school/dates.ts";
import { isTeachingHour } from "../../../../src/school/week.ts";
import { schoolXml } from "../../../support/school.ts";

const period = (hour, start, end) => `<period hour="${hour}" start="${start}" end="${end}"/>`;
const first = (attributes, start) => `<bells ${attributes}>${period(1, start, "8:45")}</bells>`;
const USUAL = `<bells>${period(1, "8:00", "8:45")}${period(2, "9:00", "9:45")}</bells>`;
const read = (sections) => parseSchool(schoolXml(USUAL + sections));

Deno.test("days, weeks, groups and dates combine, and the later bells count", async () => {
  const { school: { week }, warnings } = await read(`<cycle weeks="2"/>
    <courses><course id="choir" members="A1"/></courses>
    ${first('day="5"', "7:01")}
    ${first('students="A"', "7:02")}
    ${first('day="5" week="2" students="A2"', "7:03")}
    ${first('date="2027-01-25" to="2027-02-05" students="B"', "7:04")}
    ${first('from="2027-06-01" day="1"', "7:05")}`);
  assertEquals(warnings, []);
  const start = (day, students, date, own = week) =>
    clockOf(timesOf(own, { day, hour: 1, length: 2, students }, date).start);
  // deno-fmt-ignore
  for (const [expected, ...lesson] of [
    ["08:00", 1, []], ["07:01", 5, []], ["07:01", 10, ["B"]], ["08:00", 1, ["all"]],
    ["07:02", 5, ["A"]], ["07:02", 1, ["A1"]], ["07:02", 1, ["choir"]], ["07:02", 1, ["B", "A"]],
    ["07:02", 5, ["A2"]], ["07:03", 10, ["A2"]],
    ["08:00", 1, ["B"]], ["07:04", 1, ["B"], "2027-01-25"], ["07:04", 5, ["B"], "2027-02-05"],
    ["08:00", 1, ["B"], "2027-02-08"], ["07:05", 6, ["A"], "2028-01-03"],
  ]) assertEquals(start(...lesson), expected, JSON.stringify(lesson));

  assertEquals(bellDates(week), ["2027-01-25", "2027-02-06", "2027-06-01"]);
  const onMonday = weekOn(week, "2027-01-25", [1]);
  assertEquals([1, 2].map((day) => start(day, ["B"], undefined, onMonday)), ["07:04", "08:00"]);
});

Deno.test("a day can lack hours, and have hours that no other day has", async () => {
  const { school: { week } } = await read(`
    <bells day="2">${period(3, "10:00", "10:45")}</bells>
    <bells day="5" only="true"><period hour="1"/></bells>`);
  const expected = [[1, 2], [1, 2, 3], [1]];
  assertEquals([1, 2, 5].map((day) => periodsOn(week, day, []).map(({ hour }) => hour)), expected);
  assertEquals(
    [1, 2, 5].map((day) => [1, 2, 3].filter((hour) => isTeachingHour(week, day, hour))),
    expected,
  );
});

Deno.test("an overlap with an unchanged hour, and a lesson across bells, get a warning", async () => {
  const warned = async (xml) => (await read(xml)).warnings.map(({ message }) => message).join();
  const late = (attributes) => `<bells ${attributes}>${period(1, "8:30", "9:15")}</bells>`;
  for (const when of ['day="2"', 'students="A1"', 'date="2027-01-25"', 'to="2027-01-25"']) {
    assert((await warned(late(when))).includes("hour 2 starts at 09:00, before hour 1"), when);
    assertEquals(await warned(late(`${when} overlapping="true"`)), "");
  }
  assertEquals(await warned(`${late('day="2"')}<rules><break day="2" hour="2"/></rules>`), "");
  const joint = `<timetableItems>
    <timetableItem teacher="t1" subject="math" students="A B" lessons="1"/></timetableItems>`;
  assert((await warned(first('students="B"', "7:50") + joint)).includes("follows those of B"));
  assert((await warned(first('students="B"', "7:50") + joint)).endsWith("differ in hour 1."));
  assertEquals(await warned(first('students="A B"', "7:50") + joint), "");
  const pinned = (pin) =>
    warned(`${first('students="B"', "7:50")}${joint}<rules><pin subject="math" ${pin}/></rules>`);
  assertEquals(await pinned('day="1" hour="2"'), "");
  for (const pin of ['day="1" hour="1"', 'day="1"', 'day="1" hour="2" weight="5"']) {
    assert((await pinned(pin)).includes("follows those of B"), pin);
  }
});

Deno.test("each mistake in further bells gives one error", async () => {
  // deno-fmt-ignore
  for (const [xml, words] of [
    [first("", "7:50").replace('"1"', '"3"').replace("7:50", "10:00").replace("8:45", "10:45"), "second <bells>"],
    [first('day="6"', "7:50"), "no day 6"],
    [first('day="friday"', "7:50"), 'day="friday" must be'],
    [first('students="C"', "7:50"), 'no group with the id "C"'],
    [first('date="2027-02-30"', "7:50"), "no such date"],
    [first('date="2027-02-03" to="2027-02-01"', "7:50"), "end on 2027-02-01"],
    [first('date="2027-02-03" from="2027-02-01"', "7:50"), "both a date and a from"],
    [first('students="A" only="true"', "7:50"), "a day or a week alone"],
    [first('day="5"', "9:50"), "not after its start"],
    ['<bells day="5"/>', "list no period"],
    ['<bells day="5"><period hour="1"/></bells>', "needs a start and an end"],
    [`<bells students="A">${period(3, "10:00", "10:45")}</bells>`, "no hour 3"],
    [`<bells day="5">${period(1, "8:00", "9:00")}${period(2, "8:30", "9:30")}</bells>`, "before hour 1 ends"],
  ]) {
    const { diagnostics } = await assertRejects(() => read(xml));
    assertEquals(diagnostics.map(({ message }) => message.includes(words)), [true], xml);
  }
});
