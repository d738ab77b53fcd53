import { assertEquals, assertMatch } from "@std/assert";
import { cohortsOf } from "../../../src/school/cohorts.ts";
import { rosterOf, rosterOfCsv } from "../../support/roster.ts";

const student = (id, groups) => `<student id="${id}" name="N${id}" groups="${groups}"/>`;
const roster = (...students) => `<roster>${students.join("\n")}</roster>`;
const many = (count, groups) => Array.from({ length: count }, (_, id) => student(id, groups));

const CASES = [
  ["an unknown group", "errors", roster(student(1, "A3")), /"A3"/],
  ["two groups of one layout", "errors", roster(student(1, "A1 A2")), /N1 is in A1 and A2/],
  ["a half of another class", "errors", roster(student(1, "A1 B")), /N1 is in A and B/],
  ["a duplicate id", "errors", roster(student(1, "B"), student(1, "B")), /^3:.*on line 2/],
  [
    "students missing from a layout",
    "warnings",
    roster(...many(2, "A")),
    /N0 and N1 of A .*"halves"/,
  ],
  ["a group above its size", "warnings", roster(...many(11, "A1")), /A1 has 11 students.* is 10/],
  ["a missing name", "warnings", roster('<student id="7" groups="B"/>'), /no name for 7/],
  ["an empty roster", "warnings", "<roster/>", /The roster has no students/],
  ["a course with nobody", "warnings", '<courses><course id="c"/></courses>', /Nobody takes c/],
];

for (const [name, severity, xml, expected] of CASES) {
  Deno.test(`reports ${name} among the ${severity}`, () => {
    const found = rosterOf(xml)[severity];
    assertEquals(found.length, 1, found.join("\n"));
    assertMatch(found[0], expected);
  });
}

Deno.test("a CSV with only its header is a warning", async () => {
  assertMatch((await rosterOfCsv("id,name,groups\n")).warnings[0], /The roster has no students/);
});

Deno.test("a student belongs to ancestors, and to the courses that those take whole", () => {
  const { students, warnings } = rosterOf(
    `<courses><course id="c" members="A"/></courses>${roster(student("__proto__", "A1"))}`,
  );
  assertEquals([students, warnings], [["__proto__|N__proto__|A A1 c"], []]);
});

Deno.test("sizes come from the roster only where the file gives none", () => {
  const { school } = rosterOf(
    `<courses><course id="c"/></courses>${roster(...many(2, "A1 c"), student(9, "B"))}`,
  );
  assertEquals(
    Object.fromEntries(school.groups.map(({ id, size }) => [id, size])),
    { all: 3, A: 20, A1: 10, A2: 10, B: 20, c: 2 },
  );
});

Deno.test("students who differ only in groups with no lessons are one cohort", () => {
  const items = ["c", "d", "e"].map((id) =>
    `<timetableItem teacher="t1" subject="art" students="${id}" lessons="1"/>`
  );
  const { school } = rosterOf(
    `<courses><course id="c"/><course id="d"/><course id="e"/></courses>
    ${roster(student(1, "A1 c d"), student(2, "A2 d"), student(3, "B e"), student(4, "A1 d"))}
    <timetableItems>${items.join("")}</timetableItems>`,
  );
  const ids = (groups) => [...groups].map(({ id }) => id).sort().join(" ");

  assertEquals(cohortsOf(school).list.map(({ groups }) => ids(groups)), [
    "all c d",
    "all d",
    "all e",
  ]);
});
