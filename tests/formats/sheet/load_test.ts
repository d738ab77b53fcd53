import { assert, assertEquals, assertMatch } from "@std/assert";
import {
  template,
  TEMPLATE_KINDS,
  TEMPLATE_LANGUAGES,
} from "../../../src/formats/sheet/template.ts";
import { collisionsOf } from "../../../src/school/collision.ts";
import { chalkgrid, QUICK, textOf } from "../../support/cli.ts";
import { inFolder } from "../../support/school.ts";
import { csv, names, readSheet } from "../../support/sheets.ts";

const itemsOf = ({ school, errors }) =>
  school?.items.map(({ subject, teachers, groups, lessons }) =>
    `${subject.name}/${names(teachers)}/${names(groups)} ${
      lessons.map(({ length }) => length).join("+")
    }`
  ) ?? errors;

function collide({ school }, ...pair) {
  const [a, b] = pair.map((name) => school.groups.find((group) => group.name === name));
  return collisionsOf(school).between([a], [b]);
}

Deno.test("hours, lengths and doubles give the lessons", async () => {
  const read = await readSheet(csv(`Teacher|Subject|Class|Hours|Lengths|Doubles|Min Days
    Ash|Maths|05|3|||1
    Ash|Art|05|5|2||1
    Ash|PE|05, 1E1||2+1||1
    Birk|Music|05|2+2|||1
    Birk; Ash|Drama|1E1|3||1-2|1
    Birk|Latin|05|0
    Total|||15`));
  assertEquals(itemsOf(read), [
    "Maths/Ash/05 1+1+1",
    "Art/Ash/05 2+2+1",
    "PE/Ash/05+1E1 2+1",
    "Music/Birk/05 2+2",
    "Drama/Ash+Birk/1E1 2+1",
  ]);
  assertMatch(read.warnings.join("\n"), /^D7 This row has no hours.*\nA8 .*a total/);
});

Deno.test("a load with no header is guessed", async () => {
  const read = await readSheet("5A,History,Ann Ash,2\n5B,Biology,Bob Birk,1\n");
  assertEquals(itemsOf(read), ["History/Ann Ash/5A 1+1", "Biology/Bob Birk/5B 1"]);
});

Deno.test("groups are alternatives only where the sheet shows it", async () => {
  const read = await readSheet(csv(`Teacher|Subject|Class|Group|Hours|Split
    Ash|PE|5A|boys|2
    Birk|PE|5A|girls|2
    Ash|Art|5A|set 1|1
    Birk|IT|5A|set 2|1
    Ash|Latin|5A|Latin|1
    Birk|Choir|5A|Choir|1
    Ash|French|5A|French|1|Language
    Birk|German|5A|German|1|Language`));
  const pairs = [["boys", "girls"], ["set 1", "set 2"], ["French", "German"], ["Latin", "Choir"], [
    "boys",
    "set 1",
  ]];
  assertEquals(pairs.map(([a, b]) => collide(read, `5A ${a}`, `5A ${b}`)), [
    false,
    false,
    false,
    true,
    true,
  ]);
});

Deno.test("rows with one lesson number are held together", async () => {
  const read = await readSheet(csv(`U-Nr|Wst|Lehrer|Fach|Klasse(n)|Dopp.Std.
    1|2|Ash|ER|9A,9B|1-1
    1|2|Birk|KR|9A|
    2|1|Ash|M|9B|
    2|1|Birk||9B|`));
  assertEquals(itemsOf(read), ["ER/Ash/9A ER+9B 2", "KR/Birk/9A KR 2", "M/Ash+Birk/9B 1"]);
  assert(!collide(read, "9A ER", "9A KR"));
  assertEquals(
    read.root.entries("rules", "link").map((link) => [link.get("as"), link.words("item").length]),
    [["sameStart", 2]],
  );
});

Deno.test("the week grows to fit, and a room that cannot fit becomes a wish", async () => {
  const content = csv(
    "Teacher|Subject|Class|Hours|Room\nAsh|PE|5A|39|Gym\nBirk|PE|5B|20|Gym\nCole|Art|5B|1|\nCole|IT|5B|1|Lab",
  );
  const { school, warnings, assumptions } = await readSheet(content);
  assertEquals(school.week.periods.length, 9);
  assertMatch(assumptions[0].message, /5 days of 9 hours/);
  assertMatch(warnings[0], /^E2 The room "Gym" is asked for in 59 hours, and the week has 45/);
  assertEquals(school.items.map(({ rooms, roomOptional }) => [names(rooms), roomOptional]), [
    ["Gym", true],
    ["Gym", true],
    ["", true],
    ["Lab", false],
  ]);
  const own = await readSheet(content, {
    school: '<school><source src="data"/><config><param name="hours">12</param></config></school>',
  });
  assertEquals([own.school.week.periods.length, own.warnings], [12, []]);
});

Deno.test("half an hour is one in every other week", async () => {
  const { school } = await readSheet(csv("Teacher|Subject|Class|Hours\nAsh|Art|5A|1,5"));
  assertEquals([school.week.days, school.lessons.length], [10, 3]);
});

for (
  const [cells, expected] of [
    ["two", /^D2 "two" is not a number of hours/],
    ["1,3", /^D2 "1,3" is not a number of hours/],
    ["4|2+1", /^E2 The lengths "2\+1" add up to 3, and the hours are 4/],
    ["3||2", /^F2 "2" is not a number of double lessons that fits/],
  ]
) {
  Deno.test(`points at the cell in the hours ${cells}`, async () => {
    const { errors } = await readSheet(
      csv(`Teacher|Subject|Class|Hours|Lengths|Doubles\nAsh|Art|5A|${cells}`),
    );
    assertMatch(errors.join("\n"), expected);
  });
}

Deno.test("every template reads alike in every language, with no warning", async () => {
  for (const kind of TEMPLATE_KINDS) {
    let first;
    for (const language of TEMPLATE_LANGUAGES) {
      const read = await readSheet(
        csv(template(kind, language).rows.map((row) => row.join("|")).join("\n")),
      );
      assertEquals([read.errors, read.warnings], [[], []], `${kind} ${language}`);
      const lessons = [
        itemsOf(read),
        read.lessons,
        read.school.rules.length,
        names(read.school.rooms),
      ];
      assertEquals(lessons, first ??= lessons, `${kind} ${language}`);
      assert(read.school.lessons.length >= 5);
    }
  }
});

Deno.test("the template is written, never over a file, and solves", () =>
  inFolder(async (folder) => {
    assertEquals((await chalkgrid(folder, "template")).code, 0);
    assertMatch((await chalkgrid(folder, "template")).stderr, /load.xlsx is already there/);
    const { code, stderr } = await chalkgrid(
      folder,
      "solve",
      "load.xlsx",
      "--sheet",
      "load",
      "--columns",
      "room=none",
      "--out",
      "t.json",
      ...QUICK,
    );
    assertEquals(code, 0, stderr);
    assertMatch(stderr, /^load.xlsx:1:1 \(cell load!A1\): note: .*Not read: F "Room"/);
    const { lessons } = JSON.parse(textOf(folder, "t.json"));
    const timesOf = (name) =>
      lessons.filter(({ subject }) => subject === name).map(({ day, hour }) => `${day}.${hour}`)
        .sort();
    assertEquals(timesOf("French").length, 2);
    assertEquals(timesOf("French"), timesOf("German"));
  }));

Deno.test("a short day's bells do not set the length of the week, wherever they stand", async () => {
  const content = csv("Teacher|Subject|Class|Hours|Room\nAsh|PE|5A|12|Gym");
  const periods = (...hours) =>
    hours.map((hour) => `<period hour="${hour}" start="1${hour}:00" end="1${hour}:45"/>`).join("");
  const friday = `<bells day="5" only="true">${periods(1, 2)}</bells>`;
  const usual = `<bells>${periods(1, 2, 3, 4)}</bells>`;
  for (const bells of [usual + friday, friday + usual, friday]) {
    const { school, warnings, assumptions } = await readSheet(content, {
      school: `<school><source src="data"/>${bells}</school>`,
    });
    assertEquals([school.items[0].roomOptional, warnings], [false, []]);
    assertEquals(assumptions.length, bells === friday ? 1 : 0);
  }
});

Deno.test("parts that nothing relates get one warning, and coupled or lone ones none", async () => {
  const warningsOf = async (coupling) =>
    (await readSheet(csv(`Teacher|Subject|Class|Hours|Group|Coupling
      Ash|French|8A, 8B|3|French|${coupling}
      Birk|German|8A, 8B|3|German|${coupling}
      Birk|Choir|9A|1|Singers|`))).warnings;
  const [warning, ...others] = await warningsOf("");
  assertMatch(
    warning,
    /^E2 In 8A and 8B, a student may be in more than one of "French" and "German"/,
  );
  assertEquals([others, await warningsOf("Languages")], [[], []]);
});
