import { assert, assertEquals } from "@std/assert";
import { validateXML } from "xmllint-wasm";
import { readShipped, shippedPath } from "../../../src/platform/assets.ts";
import { edited, problemsOf, SOUND, testMistakes } from "../../support/mistakes.ts";

// deno-fmt-ignore
testMistakes([
  ["another outermost element", "<html/>",
    "<html/>", "A school starts with <school"],
  ["a misspelt element", edited('<teacher id="svoboda"', '<techer id="svoboda"'),
    "<techer", "Did you mean <teacher>?"],
  ["an element in the wrong place", edited("<subjects>", '<subjects><teacher id="x"/>'),
    '<teacher id="x"', "It belongs in <teachers>"],
  ["a section given twice", edited('<subject id="science"', '</subjects><subjects><subject id="science"'),
    '<subjects><subject id="science"', "into the one on line 40"],
  ["a missing section", edited(/<subjects>.*<\/subjects>/s, ""),
    "<school", "no <subjects> section"],
  ["a misspelt attribute", edited('lessons="3"', 'lesons="3"'),
    "lesons", 'Did you mean "lessons"?'],
  ["id in place of class", edited('class="lab"', 'id="lab"'),
    'id="lab"/></room>', 'Did you mean "class"?'],
  ["a missing attribute", edited('subject="maths" ', ""),
    '<timetableItem teacher="novak"', 'needs the attribute "subject"'],
  ["a teacher with no id", edited('id="svoboda" ', ""),
    "<teacher name", 'needs the attribute "id"'],
  ["a teacher with an empty id", edited('id="svoboda"', 'id=""'),
    'id=""', "must be one word"],
  ["an id with a space", edited('id="svoboda"', 'id="l svoboda"'),
    'id="l s', 'such as "l-svoboda"'],
  ["a tag with no <", edited('<teacher id="svoboda"', 'teacher id="svoboda"'),
    'teacher id="svoboda"', "<teacher> tag lacks its <"],
  ["a period with no <", edited('<period hour="3"', 'period hour="3"'),
    'period hour="3"', "<period> tag lacks its <"],
  ["stray text", edited('Svoboda"/>', 'Svoboda"/> part time'),
    "part time", 'stray text "part time"'],
  ["a roster file given as text", edited("</school>", "<roster>a.csv</roster></school>"),
    "a.csv", 'as src="a.csv"'],
  ["a decimal comma in a whole number", edited('lessons="3"', 'lessons="2,5"'),
    "lessons", /must be a whole number from 0 to \d+\. $/],
  ["a decimal comma in a reward", edited(">-5<", ">-2,5<"),
    "<timePref", "Write decimals with a point"],
  ["a preference with no number", edited(">-5<", "><"),
    "<timePref", "and is missing"],
  ["a number with its unit", edited(">10<", ">10 min<"),
    "<buildingDistance ", "Write the number alone"],
  ["a day by name", edited('day="5"', 'day="Friday"'),
    'day="F', "Write 5 for Friday"],
  ["a list of days", edited('day="5"', 'day="4 5"'),
    'day="4', "one element for each day"],
  ["a range of days", edited('day="5"', 'day="4-5"'),
    'day="4', "one element for each day"],
  ["a range of hours", edited('day="1" hour="3"', 'day="1" hour="2-3"'),
    'hour="2-3"', "write hourFrom and hourTo"],
  ["a time in place of an hour", edited('day="1" hour="3"', 'day="1" hour="10:00"'),
    'hour="10', "not its time"],
  ["a length in minutes", edited('lessonLength="2"', 'lessonLength="90"'),
    "lessonLength", "not minutes"],
  ["a time with a point", edited('"08:00"', '"8.00"'),
    'start="8.00"', "Write 8:00"],
  ["a time on the 12-hour clock", edited('"11:45"', '"1:45 pm"'),
    'end="1:45', "Write 13:45"],
  ["a period with a wrong number", edited('<period hour="3"', '<period hour="III"'),
    'hour="III"', "a whole number"],
  ["an ambiguous date", edited("2026-09-01", "01/09/2026"),
    "start", "ambiguous: write 2026-09-01 or 2026-01-09"],
  ["a date with the day first", edited("2026-12-18", "18. 12. 2026"),
    'end="18', "Write 2026-12-18"],
  ["a date with slashes", edited("2026-12-18", "2026/12/18"),
    'end="2026/', "Write 2026-12-18"],
  ["a flag that is neither", edited('"true"', '"ano"'),
    "together", "must be true or false"],
  ["a misspelt choice", edited('lessons="3"', 'lessons="3" per="cycel"'),
    "per=", 'Did you mean "cycle"?'],
]);

Deno.test("mistakes of every kind are reported at once, in the order of the file", async () => {
  // deno-fmt-ignore
  const problems = await problemsOf(edited(
    'end="08:45"', 'end="09:15"',
    "Europe/Prague", "Europe/Praha",
    'day="5"', 'day="6"',
    "<room id", "<rom id",
    'capacity="30"><', 'capacity="many"><',
    'size="20"', 'sise="20"',
    'teacher="novak"', 'teacher="nowak"',
  ));
  assertEquals(
    problems.map(({ source }) => `${source.file}:${source.line}:${source.column}`),
    ["10:22", "14:49", "20:20", "31:7", "34:35", "52:25", "56:29"].map((at) => `school.xml:${at}`),
  );
});

Deno.test("the examples fit the schema as they stand, as an editor would check them", async () => {
  const schema = readShipped("schema/school.xsd");
  const examples = [...Deno.readDirSync(shippedPath("examples"))].flatMap((folder) =>
    [...Deno.readDirSync(shippedPath(`examples/${folder.name}`))]
      .filter(({ name }) => name === "school.xml")
      .map(({ name }) => readShipped(`examples/${folder.name}/${name}`))
  );
  assert(examples.length >= 3);
  for (const xml of [SOUND, ...examples]) {
    assertEquals((await validateXML({ xml, schema })).errors, []);
  }
});
