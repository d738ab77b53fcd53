import { assert, assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import { parseSchool } from "../../../src/formats/read-school.ts";
import { LIMITS } from "../../../src/school/limits.ts";
import { edited, problemsOf, problemsOfFile, SOUND, testMistakes } from "../../support/mistakes.ts";
import { inFolder, schoolXml } from "../../support/school.ts";
import { trustedSchool } from "../../support/trusted-school.ts";

const many = (count, line) =>
  Array.from({ length: count }, (_, index) => line.replaceAll("#", index)).join("\n");
const before = (tag, text) => edited(tag, `${text}${tag}`);
const LAUGHS = `<!DOCTYPE school [<!ENTITY a0 "ha">${
  Array.from({ length: 30 }, (_, n) => `<!ENTITY a${n + 1} "${`&a${n};`.repeat(10)}">`).join("")
}]>`;

// deno-fmt-ignore
testMistakes([
  ["too many lines", `${"\n".repeat(LIMITS.lines)}<school/>`,
    "<school/>", "more lines than the limit of 1000000"],
  ["too many elements", `<school>${"<a/>".repeat(LIMITS.elements - 1)}<last/></school>`,
    "<last/>", "more elements than the limit of 100000"],
  ["too many elements of FET", `<fet>${"<a/>".repeat(LIMITS.exportElements - 1)}<last/></fet>`,
    "<last/>", "more elements than the limit of 500000"],
  ["too many attributes", `<school ${many(LIMITS.attributes + 1, 'a#=""')}/>`,
    "<school", "more attributes here than the limit of 100"],
  ["too deep nesting", `${"<a>".repeat(LIMITS.nesting)}<deep>${"<a>".repeat(50_000)}`,
    "<deep>", "nested deeper than the limit of 64"],
  ["too long a value", edited('"Maths"', `"a${"\u0301\u0316".repeat(LIMITS.valueLength)}"`),
    "name=", "longer than the limit of 200000 characters"],
  ["too long an id", edited('"r1"', `"${"x".repeat(201)}"`),
    'id="xxx', "at most 200 characters"],
  ["too many teachers", before("</teachers>", many(LIMITS.ids, '<teacher id="t#"/>')),
    '<teacher id="t9998"', "teacher is past the limit of 10000"],
  ["too many groups", before("</studentsLayout>", many(LIMITS.ids, '<students id="g#"/>')),
    '<students id="g9996"', "group is past the limit of 10000"],
  ["too many buildings", before("</buildings>", many(LIMITS.buildings, '<building id="b#"/>')),
    '<building id="b498"', "building is past the limit of 500"],
  ["too many lessons", edited('lessons="3"', 'lessons="1000000"'),
    '<timetableItem teacher="novak"', "more lessons than the limit of 30000"],
  ["too many hours", before("</config>", '<param name="hours">31</param>'),
    '<param name="hours"', "from 1 to 30"],
  ["too many days", edited(">5<", ">101<"),
    '<param name="days"', "from 1 to 100"],
  ["too long a term", edited("2026-12-18", "2999-12-18"),
    'end="2999', "longer than the limit of 800 days"],
  ["too many choices of room", edited(
    "</buildings>", `${many(2500, '<room id="x#"/>')}</buildings>`,
    "</timetableItems>", `${many(2500, '<timetableItem subject="maths" lessons="1"/>')}</timetableItems>`,
  ), "<timetableItem subject", "than the limit of 5000000"],
  ["an entity that multiplies", edited("<school", `${LAUGHS}<school`, '"Maths"', '"&a30;"'),
    "&a30;", "Entities of a DOCTYPE are not read"],
  ["an external entity", edited(
    "<school", '<!DOCTYPE school [<!ENTITY other SYSTEM "other.txt">]><school',
    ">en<", ">&other;<",
  ), "&other;", "Entities of a DOCTYPE are not read"],
]);

Deno.test("a file past the size limit is refused unread", () =>
  inFolder(async (folder) => {
    const path = `${folder}/school.xml`;
    Deno.writeTextFileSync(path, SOUND);
    Deno.truncateSync(path, LIMITS.fileBytes + 1);
    const [problem] = await problemsOfFile(path);
    assertStringIncludes(problem.message, "larger than the limit of 16 MB");
  }));

Deno.test("reading stops after the most errors", async () => {
  const problems = await problemsOf(before("</teachers>", many(300, "<x#/>")));
  assertEquals(problems.length, LIMITS.errors + 1);
  assertEquals(problems.at(-1).message, "Reading stopped after 200 errors.");
});

Deno.test("warnings past the most are counted", async () => {
  const problems = await problemsOf(before("</teachers>", many(230, '<teacher id="t#" name=""/>')));
  assertEquals(problems.length, LIMITS.warnings + 1);
  assertEquals(problems.at(-1).message, "Warnings not shown: 30.");
});

Deno.test("a DOCTYPE's defaults for attributes are not applied", async () => {
  const doctype = '<!DOCTYPE school [<!ATTLIST subject lessonLength CDATA "3">]>';
  const { school } = await parseSchool(before("<school", doctype));
  assert(school.items[0].lessons.every(({ length }) => length === 1));
});

Deno.test("rules that select more lessons in all than the limit are refused", async () => {
  const xml = schoolXml(`
    <timetableItems><timetableItem teacher="t1" subject="math" students="A" lessons="20000"/></timetableItems>
    <rules>${'<times subject="math"><at day="1"/></times>'.repeat(300)}</rules>`);
  await assertRejects(() => trustedSchool(xml), Error, "than the limit of 5000000");
});
