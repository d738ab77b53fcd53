import { assertEquals, assertMatch } from "@std/assert";
import { Problems } from "../../../src/diagnostics/problems.ts";
import { SourceText } from "../../../src/diagnostics/source-text.ts";
import { proofsOfImpossibility } from "../../../src/explain/proofs.ts";
import { assemble } from "../../../src/formats/assemble.ts";
import { joinHours } from "../../../src/formats/builder/lessons.ts";
import { SchoolBuilder } from "../../../src/formats/builder/school-builder.ts";
import { parseSchool } from "../../../src/formats/read-school.ts";
import { validate } from "../../../src/formats/school-xml/schema.ts";
import { standaloneXml } from "../../../src/formats/source/standalone.ts";
import { XmlElement } from "../../../src/formats/xml/element.ts";

const origin = new XmlElement("export", new SourceText("export.txt", "export"), 0);

Deno.test("ids do not depend on refs or on the order, also where short names repeat", () => {
  const people = [["AB", "Ada Berg"], ["AB", "Al Boyd"], ["C D", "Cy Dunn"], ["none", "No One"]];
  const ids = (list) =>
    new SchoolBuilder(origin).teachers
      .addAll(list.map(([short, name], index) => ({ origin, ref: `*${index}`, short, name })))
      .map(({ id }) => id);
  assertEquals(ids(people), ids(people.toReversed()).reverse());
  assertMatch(ids(people).join(" "), /^AB-\w{4} AB-\w{4} C_D none~2$/);
});

Deno.test("hours join into lessons within one day and one room, up to a length", () => {
  const hours = [1, 2, 3, 5].map((hour) => ({ day: 1, hour }));
  const joined = (list, most) => joinHours(list, most).map(({ hour, length }) => [hour, length]);
  assertEquals(joined(hours), [[1, 3], [5, 1]]);
  assertEquals(joined(hours, 2), [[1, 2], [3, 1], [5, 1]]);
  assertEquals(joined([hours[0], { ...hours[1], rooms: [{ id: "r" }] }]), [[1, 1], [2, 1]]);
});

Deno.test("an export's faults give one warning for each kind, and its school.xml states them", async () => {
  const builder = new SchoolBuilder(origin);
  const teachers = [builder.teachers.add({ origin, short: "AB", name: "Ada Berg" })];
  const rooms = [builder.rooms.add({ origin, short: "R", attributes: { capacity: 9 } })];
  const [a, b] = builder.classes.addAll(
    ["5A", "5B"].map((short) => ({ origin, short, attributes: { size: 20 } })),
  );
  const placed = [{ day: 1, hour: 1 }, { day: 2, hour: 1, weeks: [2] }];
  builder.item({ origin, teachers, groups: [a], placed, unplaced: [{ length: 2, weeks: [1] }] });
  builder.item({ origin, teachers, groups: [b], placed: placed.map((own) => ({ ...own, rooms })) });
  const root = builder.finish("Invented", [origin.derive("cycle", { weeks: 2 })]);
  const problems = new Problems();
  await validate(root, problems);
  const school = assemble(root, problems);
  const [overlaps, seats, unplaced, ...more] = problems.finish().map(({ message }) => message);
  assertMatch(overlaps, /3 overlaps, published side by side: Ada Berg \(3\)/);
  assertMatch(seats, /3 lessons in rooms that are too small/);
  assertMatch(unplaced, /1 lesson unplaced/);
  assertEquals([more, proofsOfImpossibility(school)], [[], []]);

  const xml = standaloneXml(root, [school]);
  const again = await parseSchool(xml);
  assertEquals(again.warnings.map(({ message }) => message), [unplaced]);
  assertEquals(proofsOfImpossibility(again.school), []);
  const unstated = await parseSchool(xml.replace(/ overlaps="[^"]*"/, ""));
  assertEquals(proofsOfImpossibility(unstated.school).length, 2);
});
