import { assert, assertEquals, assertMatch, assertRejects } from "@std/assert";
import { InputError, NoTimetableError } from "../../src/diagnostics/diagnostic.ts";
import { check } from "../../src/pipeline/check.ts";
import {
  calendarXml,
  lesson,
  placedXml,
  published,
  Site,
  START,
  WEEK,
} from "../support/calendar.ts";
import { Dice } from "../support/dice.ts";
import { trustedSchool } from "../support/trusted-school.ts";

const MONDAY = "2026-10-05";
const on = (name, attributes) => `<${name} date="${MONDAY}" ${attributes}/>`;
const extra = (teacher, students, hour) =>
  on("extra", `subject="art" teacher="${teacher}" students="${students}" hour="${hour}"`);
const pins = (lessons) =>
  `<rules>${
    lessons.map(({ id, day, hour, room }) =>
      `<pin item="${id}" day="${day}" hour="${hour}" room="${room}"/>`
    ).join("")
  }</rules>`;

async function checked(parts, lock, options) {
  const school = await trustedSchool(placedXml(parts));
  return check(school, lock, { date: START, ...options }).map(({ message }) => message).join("\n");
}

const refused = (message, ...args) => assertRejects(() => checked(...args), InputError, message);

Deno.test("check holds changes by date against the lock's timetable", async () => {
  const { lock } = await published();
  await refused("both need Ann", { changes: on("substitute", 'teacher="t3" by="t1"') }, lock);
  await refused("both need r1", { changes: on("relocate", 'students="B" room="r1"') }, lock);
  await refused(
    "no such lesson",
    { changes: on("move", 'students="B" hour="2" toHour="3"') },
    lock,
  );
  assertEquals(await checked({ changes: on("substitute", 'teacher="t3" by="t2"') }, lock), "");
});

Deno.test("with no lock, check finds what is wrong in every timetable", async () => {
  const cases = [
    ["both need Ann", extra("t1", "A", 5) + extra("t1", "B", 5)],
    ["the same students", extra("t1", "A1", 5) + on("move", 'teacher="t2" toHour="5"')],
    [
      "both need Ann",
      ["t2", "t3"].map((id) => on("substitute", `teacher="${id}" hour="2" by="t1"`)).join(""),
    ],
    [
      "both need r3",
      ["A", "B"].map((id) => on("relocate", `students="${id}" hour="2" room="r3"`)).join(""),
    ],
    ["past the end of the day", on("move", 'students="A1" toHour="8"')],
    ["outside the term", on("move", 'students="B" toDate="2028-01-03"')],
    ["their own substitute", on("substitute", 'teacher="t1" by="t1"')],
    ["already follows", on("follow", 'day="2"') + on("follow", 'day="3"')],
    ["no such lesson", on("relocate", 'students="B" subject="math" room="r3"')],
    ["no such lesson", `<substitute date="2026-10-04" teacher="t1" by="t2"/>`],
  ];
  for (const [message, changes] of cases) await refused(message, { changes });
  assertEquals(await checked({ changes: on("substitute", 'teacher="t3" by="t1"') }), "");
});

Deno.test("check holds changes against pinned lessons, and a wholly pinned school against its rules", async () => {
  await refused("both need Ann", { xml: pins(WEEK.slice(0, 1)), changes: extra("t1", "B", 1) });
  const lessons = [...WEEK, lesson("x", "t2", "art", "B", 1, 6)];
  const xml = pins(lessons).replace("</rules>", '<gaps students="B" mostPerDay="0"/></rules>');
  await assertRejects(() => checked({ lessons, xml }), NoTimetableError);
});

Deno.test("after an edit that needs a search, a clash with a published lesson is a warning", async () => {
  const { lock } = await published();
  const parts = {
    lessons: [...WEEK, lesson("x", "t2", "art", "B", 2, 1)],
    changes: extra("t1", "B", 1),
  };
  assertMatch(await checked(parts, lock), /clashes with Maths/);
  // Before the edit takes effect, the published timetable is certain.
  await refused("clashes with Maths", parts, lock, { effective: "2026-11-02" });
});

Deno.test("check refuses the dates and secrets that build refuses", async () => {
  const xml = `<roster><student id="1" name="Eva" groups="A1"/></roster>`;
  const { lock } = await published({ xml, secret: "the first invented secret" });
  const date = MONDAY;
  await refused(
    "takes them out of every calendar",
    { xml: calendarXml("", "2027-09-01", "2028-06-30") },
    lock,
    { date },
  );
  await refused("after the term ends", { xml }, lock, { effective: "2028-01-03" });
  await refused("not the secret", { xml }, lock, { secret: "another invented secret" });
  assertMatch(await checked({ xml }, lock), /CHALKGRID_SECRET is not set/);
  assertEquals(await checked({ xml }, lock, { asksForSecret: true }), "");
});

function randomLine(dice) {
  const [teacher, hour] = [() => dice.pick(["t1", "t2", "t3"]), () => dice.between(1, 3)];
  const whose = () =>
    dice.pick([`teacher="${teacher()}"`, `students="${dice.pick(["A", "B"])}"`]) +
    dice.pick(["", ` hour="${hour()}"`]);
  return dice.pick([
    () => on("cancel", whose()),
    () => on("substitute", `${whose()} by="${teacher()}"`),
    () => on("relocate", `${whose()} room="${dice.pick(["r2", "r3"])}"`),
    () => on("move", `${whose()} toHour="${hour()}"`),
    () => extra(teacher(), dice.pick(["A", "B"]), hour()),
  ])();
}

Deno.test("check agrees with build given the lock, and without it refuses nothing that can be built", async () => {
  const { lock, lockText } = await published();
  const passes = (work) =>
    work.then(() => true, (error) => error instanceof InputError ? false : Promise.reject(error));
  const outcomes = new Set();
  for (let seed = 0; seed < 300; seed++) {
    const dice = new Dice(seed);
    const changes = dice.times(dice.between(2, 3), () => randomLine(dice)).join("\n");
    const parts = { changes, xml: pins(WEEK.filter(() => dice.pick([true, false]))) };
    const builds = await passes(Object.assign(new Site(), { lockText }).publish(START, parts));
    assertEquals(await passes(checked(parts, lock)), builds, changes);
    const passesAlone = await passes(checked(parts));
    assert(passesAlone || !builds, `${changes}\n${parts.xml}`);
    outcomes.add(`${builds} ${passesAlone}`);
  }
  assertEquals(outcomes.size, 3);
});

Deno.test("a swap of a pinned lesson with one that is not yet placed is no clash", async () => {
  const changes = on("move", 'students="A" hour="1" toHour="2"') +
    on("move", 'students="A" hour="2" toHour="1"') + extra("t1", "B", 1) +
    on("cancel", 'subject="pe"');
  await published({ changes });
  assertEquals(await checked({ changes, xml: pins(WEEK.slice(0, 1)) }), "");
});
