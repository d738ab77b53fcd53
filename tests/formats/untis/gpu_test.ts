import { assertEquals, assertMatch, assertNotMatch, assertStringIncludes } from "@std/assert";
import { strToU8, zipSync } from "fflate";
import { encode } from "../../support/encode.ts";
import { errorsOf, GPU, publishExport, readExport } from "../../support/exports.ts";

const ZONE = `<calendar timezone="Europe/Vienna"/>`;
const TIMETABLE = GPU["GPU001.TXT"];
const dates = (times) => times.map((time) => time.slice(0, 5));
const withGroups = (a, b) => ({
  "GPU001.TXT": TIMETABLE,
  "GPU002.TXT": GPU["gpu002.txt"].replace(";A;", `;${a};`).replace(";B;", `;${b};`),
});

Deno.test("GPU001 alone gives doubles, couplings and several rooms, and says that times are assumed", async () => {
  const { school, said } = await readExport({ "GPU001.TXT": TIMETABLE });
  assertEquals(
    school.lessons.map(({ item, length }) => `${item.groups.map(({ name }) => name)} ${length}`),
    ["5a 2", "5a Fr,5b Fr 1", "5a La,5b La 1", "5b 1", "5b 1"],
  );
  assertEquals(school.lessons[2].placed.realRooms.map(({ id }) => id), ["R2", "R3"]);
  assertMatch(said, /no bell times/);
  assertMatch(said, /1 overlap,/);
});

Deno.test("the separator, quotes, encoding and name of the file make no difference", async () => {
  const { xml } = await readExport({ "GPU001.TXT": TIMETABLE });
  const forms = [
    TIMETABLE.replaceAll(";", ","),
    TIMETABLE.replaceAll(";", "\t").replaceAll('"', ""),
    TIMETABLE.replaceAll('"', "'").replaceAll(";;\n", ";\r\n"),
    TIMETABLE.replace(/.+/g, (line) => `"${line.replaceAll('"', '""')}"`),
    encode(TIMETABLE, "windows-1252"),
  ];
  for (const form of forms) assertEquals((await readExport({ "plan.txt": form })).xml, xml);
});

Deno.test("the files beside it add names, weeks, holidays, requests and supervisions", async () => {
  const { school, times, said, xml, everything } = await publishExport(GPU, ZONE);
  assertEquals([school.teachers[0].name, school.subjects[0].name, school.rooms[0].name], [
    "Zoë Marsh",
    "Biology",
    "Studio",
  ]);
  assertEquals(school.groups.find(({ id }) => id === "5a1").layout.parent.size, 23);
  assertEquals(dates(times("classes/5b", "Art")), ["01-13", "01-27"]);
  assertEquals(dates(times("classes/5b", "Mu")), ["01-20", "02-03"]);
  assertEquals(times("teachers/ZM").filter((time) => time.startsWith("02-01")), []);
  assertEquals(school.unplaced.map(({ item }) => item.subject.id), ["Bi", "Bi"]);
  for (
    const line of [
      '<unavailable day="3" hour="1"/>',
      '<timePref day="3" hour="2">6</timePref>',
      '<times subject="Bi" weight="6">',
      '<duty teacher="ZM" day="4" before="2" minutes="10" place="Yard"/>',
      '<duty teacher="Kö" day="5" week="1" before="1" minutes="15" place="Gate"/>',
    ]
  ) assertStringIncludes(xml, line);
  assertMatch(said, /supervision has no teacher/);
  assertNotMatch(said, /overlap/);
  assertNotMatch(everything(), /[>"= ]secret[<"]/);
});

Deno.test("substitutions change only their own period", async () => {
  const { times, events } = await publishExport(GPU, ZONE);
  const on = (date, folder) => times(folder).filter((time) => time.startsWith(date));
  assertEquals(on("01-18", "teachers/ZM"), ["01-18 08:00-08:45"]);
  assertEquals(on("01-18", "rooms/R2"), ["01-18 08:55-09:40"]);
  assertMatch(
    events("rooms/R2").find(({ date }) => date === "2027-01-18").description,
    /Bring boots/,
  );
  assertEquals(on("01-19", "teachers/ZM"), []);
  assertEquals(on("01-19", "rooms/R3"), ["01-19 08:00-08:45"]);
  assertEquals(on("01-22", "classes/5b"), ["01-22 09:50-10:35"]);
  assertEquals([on("01-14", "teachers/ZM").length, on("01-21", "teachers/ZM").length], [0, 1]);
});

Deno.test("lesson groups follow calendar weeks, or the weeks and terms of school.xml", async () => {
  const art = async (files, additions) =>
    dates((await publishExport(files, additions)).times("classes/5b", "Art"));
  assertEquals(await art(withGroups("UW", "GW"), ZONE), ["01-20", "02-03"]);
  const cycle =
    `<cycle weeks="2"><week number="1" name="Sun"/><week number="2" name="Moon"/></cycle>`;
  assertEquals(await art(withGroups("Moon", "Sun"), ZONE + cycle), ["01-20", "02-03"]);
  const term = ZONE.replace("/>", '><term id="H1" from="2027-01-11" to="2027-01-22"/></calendar>');
  assertEquals(await art(withGroups("H1", ""), term), ["01-13", "01-20"]);
  assertMatch((await readExport(withGroups("H1", "H2"))).said, /every week: H1 and H2/);
});

Deno.test("another GPU file, or a wrong line, is an error that says what is needed", async () => {
  assertEquals(await errorsOf({ "gpu002.txt": GPU["gpu002.txt"] }), [
    "gpu002.txt:1 This is Untis's GPU002, but the timetable is in GPU001.",
  ]);
  assertEquals(await errorsOf({ "GPU001.TXT": TIMETABLE.replace(";3;3;", ";9;3;") }), [
    "GPU001.TXT:7 The day (field 6) must be a whole number from 0 to 7.",
  ]);
  assertEquals(await errorsOf({ "GPU001.TXT": `Timetable;;;;;;;;\n${TIMETABLE}` }), [
    "GPU001.TXT:1 The lesson number (field 1) must be a whole number from 0 to 999999999.",
  ]);
  assertEquals(await errorsOf({ "GPU001.TXT": TIMETABLE, "GPU002.TXT": "1;2;3;4\n" }), [
    "GPU002.TXT:1 A line of GPU002 has at least 16 fields, but this one has fewer.",
  ]);
});

Deno.test("the source's encoding may be spelt as for a sheet, and an unknown one is an error", async () => {
  const files = { "GPU001.TXT": encode(TIMETABLE.replaceAll("Kö", "Kř"), "windows-1250") };
  const source = (encoding) => `<source src="GPU001.TXT" encoding="${encoding}"/>`;
  const { school } = await readExport(files, source("CP-1250"));
  assertStringIncludes(school.teachers.map(({ id }) => id).join(" "), "Kř");
  assertEquals(await errorsOf(files, source("Czech")), [
    'school.xml:1 The encoding "Czech" is not known.',
  ]);
});

Deno.test("a zip of the files reads as they do, and a wrong zip says what it lacks", async () => {
  const zipOf = (files) =>
    zipSync(Object.fromEntries(files.map(([name, text]) => [name, strToU8(text)])));
  const files = Object.entries(GPU).map(([name, text]) => [`Export/${name}`, text]);
  const zip = zipOf([...files, ["__MACOSX/Export/._GPU001.TXT", "x"], ["Old/GPU004.TXT", "x"]]);
  const { xml, school } = await readExport({ "untis.zip": zip }, ZONE);
  assertEquals(xml.replace("untis.zip", "GPU001.TXT"), (await readExport(GPU, ZONE)).xml);
  assertEquals(school.sourceFiles.length, 1);

  const errors = (bytes) => errorsOf({ "untis.zip": bytes });
  assertEquals(await errors(zipOf(files.slice(1))), ["untis.zip:1 The zip holds no GPU001.TXT."]);
  assertMatch(`${await errors(zipOf([files[0], ["GPU001.TXT", TIMETABLE]]))}`, /more than one/);
  assertMatch(`${await errors(zip.subarray(0, -10))}`, /is damaged/);
  assertMatch(`${await errors(zipOf([files[0], ["Export/GPU002.TXT", "1;2"]]))}`, /^GPU002.TXT:1 /);
});
