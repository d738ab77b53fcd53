import { assert, assertAlmostEquals, assertEquals, assertMatch, assertRejects } from "@std/assert";
import { randomInstanceXml } from "../../../bench/random-xhstt.ts";
import { InputError } from "../../../src/diagnostics/diagnostic.ts";
import { InputFile } from "../../../src/formats/input-file.ts";
import { parseSchool } from "../../../src/formats/read-school.ts";
import { writeSolution } from "../../../src/formats/xhstt/solution.ts";
import { allRules, constructionRules } from "../../../src/rules/built-in-rules.ts";
import { evaluate } from "../../../src/rules/evaluate.ts";
import { missingLessons } from "../../../src/school/splits.ts";
import { construct } from "../../../src/solver/construct/construct.ts";
import { improve } from "../../../src/solver/improve/improve.ts";
import { LocalSearch } from "../../../src/solver/improve/local-search.ts";
import { compile } from "../../../src/solver/problem/compile.ts";
import { Random } from "../../../src/solver/random.ts";
import { timetableOf } from "../../../src/solver/snapshots.ts";
import { solve } from "../../../src/solver/solve.ts";
import { chalkgrid, textOf } from "../../support/cli.ts";
import { inFolder } from "../../support/school.ts";

const tag = (name, content = "", attributes = "") => `<${name}${attributes}>${content}</${name}>`;
const ref = (name, id, content) => tag(name, content, ` Reference="${id}"`);
const onEvents = (...ids) => tag("Events", ids.map((id) => ref("Event", id)).join(""));
const ON_ANN = tag("Resources", ref("Resource", "Ann Lee"));
const DAYS = tag("TimeGroups", ref("TimeGroup", "d0") + ref("TimeGroup", "d1"));

function constraint(
  kind,
  points,
  rest = "",
  { required = false, weight = 1, cost = "Linear" } = {},
) {
  const header = tag("Required", required) + tag("Weight", weight) + tag("CostFunction", cost);
  return `\n${tag(`${kind}Constraint`, header + tag("AppliesTo", points) + rest, ` Id="${kind}"`)}`;
}

/** Two days, and events that Ann Lee teaches, each given as its duration and any more children. */
function instanceXml(events, constraints, hours = 3) {
  const times = Array.from(
    { length: 2 * hours },
    (_, time) => tag("Time", ref("Day", `d${Math.floor(time / hours)}`), ` Id="t${time}"`),
  );
  const written = Object.entries(events).map(([id, [duration, more = ""]]) =>
    tag("Event", tag("Duration", duration) + more + ON_ANN, ` Id="${id}"`)
  );
  return `<HighSchoolTimetableArchive><Instances><Instance Id="test">
    <Times><TimeGroups><Day Id="d0"/><Day Id="d1"/></TimeGroups>${times.join("")}</Times>
    <Resources><ResourceTypes><ResourceType Id="T"/></ResourceTypes><Resource Id="Ann Lee">${
    ref("ResourceType", "T")
  }</Resource></Resources>
    <Events>${written.join("")}</Events>
    <Constraints>${
    constraint("AssignTime", onEvents(...Object.keys(events)), "", { required: true, weight: 5 })
  }${constraint("AvoidClashes", ON_ANN, "", { required: true })}${
    constraints.join("")
  }</Constraints>
  </Instance></Instances></HighSchoolTimetableArchive>`;
}

const always = { shouldContinue: (work) => work < 300_000, requiredProgress: () => 0 };
const limits = (least, most, of = "") => tag(`Minimum${of}`, least) + tag(`Maximum${of}`, most);
const at = (time) => ref("Time", `t${time}`);

async function solved(xml) {
  const { school } = await parseSchool(xml);
  const { snapshot } = construct(compile(school, constructionRules(school)), new Random(1), always);
  const { text, costs } = await writeSolution(
    InputFile.ofText(xml, "school.xml"),
    school,
    timetableOf(school, snapshot),
  );
  return { text, costs: Object.fromEntries(costs.map(({ name, cost }) => [name, cost])) };
}

Deno.test("each cost function charges the whole deviation of a point, and a point named twice pays twice", async () => {
  const pair = tag(
    "EventPairs",
    tag("EventPair", ref("FirstEvent", "c") + ref("SecondEvent", "a")),
  );
  const { costs } = await solved(
    instanceXml({ a: [1, at(0)], b: [1, at(2)], c: [1, at(3)], d: [1, at(5)] }, [
      constraint("LimitIdleTimes", ON_ANN, DAYS + limits(0, 0), { cost: "Quadratic", weight: 3 }),
      constraint("LimitBusyTimes", ON_ANN, DAYS + limits(0, 1), { cost: "Step", weight: 7 }),
      constraint("LimitWorkload", ON_ANN + ON_ANN, limits(7, 9)),
      constraint("OrderEvents", pair),
    ]),
  );
  assertEquals(costs, { LimitIdleTimes: 12, LimitBusyTimes: 7, LimitWorkload: 6, OrderEvents: 4 });
});

Deno.test("a piece may cross midnight, and a day may have more than 30 times", async () => {
  const whole = constraint(
    "SplitEvents",
    onEvents("a"),
    limits(4, 4, "Duration") + limits(1, 1, "Amount"),
    { required: true },
  );
  assertEquals((await solved(instanceXml({ a: [4] }, [whole]))).costs, {});
  const idle = constraint("LimitIdleTimes", ON_ANN, DAYS + limits(0, 0));
  const { costs } = await solved(
    instanceXml({ a: [1, at(1)], b: [4, at(28)], c: [1, at(39)] }, [idle], 40),
  );
  assertEquals(costs, { LimitIdleTimes: 33 });
});

Deno.test("preassigned events that clash keep their times, and pay for it", async () => {
  assertEquals((await solved(instanceXml({ a: [2, at(0)], b: [2, at(1)] }, []))).costs, {
    AvoidClashes: 1,
  });
});

Deno.test("an event for which no teacher has hours left still gets its times", async () => {
  const place = tag("Resource", tag("Role", "Main") + ref("ResourceType", "T"));
  const required = { required: true, weight: 5 };
  const xml = instanceXml({ a: [2], b: [2] }, [
    constraint("AssignResource", onEvents("a", "b"), tag("Role", "Main"), required),
    constraint("LimitWorkload", ON_ANN, limits(0, 2), required),
  ]).replaceAll(`</Duration>${ON_ANN}`, `</Duration>${tag("Resources", place)}`);
  const { school } = await parseSchool(xml);
  const { timetable } = await solve(school, { effort: 0.02, searches: 1 });
  const { costs } = await writeSolution(InputFile.ofText(xml, "school.xml"), school, timetable);
  assertEquals(costs.map(({ name, cost }) => [name, cost]), [["AssignResource", 10]]);
});

Deno.test("on random instances, the search's own cost is the evaluator's", async () => {
  let whole = 0;
  for (let seed = 1; seed <= 40; seed++) {
    const { school } = await parseSchool(randomInstanceXml(seed));
    const random = new Random(seed);
    const { snapshot, unplaced } = construct(
      compile(school, constructionRules(school)),
      random,
      always,
    );
    if (unplaced > 0) continue;
    const search = new LocalSearch(compile(school, allRules(school)), snapshot, random, {
      ...always,
      shouldContinue: () => true,
    });
    const best = improve(search, { effort: 0.005, isResumed: false, constructionWork: 0 }, 0);
    const timetable = timetableOf(school, best.snapshot);
    if (missingLessons(school.lessons, timetable).length > 0) continue;
    assertAlmostEquals(best.total, evaluate(school, timetable).cost, 1e-6, `seed ${seed}`);
    whole++;
  }
  assert(whole >= 10, `only ${whole} instances were solved`);
});

Deno.test("what cannot be stated is refused at its line", async () => {
  const sound = instanceXml({ a: [1] }, []);
  const mistakes = [
    [sound.replace("Linear", "Sum"), /"Sum" is not Linear/],
    [sound.replace('Reference="a"', 'Reference="b"'), /no event with the Id "b"/],
    [sound.replace("<Duration>1", "<Duration>one"), /must be a whole number/],
    [
      sound.replace("</Instances>", '<Instance Id="other"/></Instances>'),
      /more than one <Instance>/,
    ],
    [
      "<HighSchoolTimetableArchive><SolutionGroups/></HighSchoolTimetableArchive>",
      /holds no <Instance>/,
    ],
    [
      instanceXml({ a: [1] }, [constraint("LimitActiveIntervals", ON_ANN)]),
      /is not a constraint of XHSTT/,
    ],
    [
      instanceXml({ a: [1] }, [
        constraint("LimitWorkload", ON_ANN, limits(0, 1) + tag("AllowZero", "true")),
      ]),
      /<AllowZero> means nothing/,
    ],
    [instanceXml({ a: [35, at(0)] }, [], 40), /more than 30 times without a pause/],
  ];
  for (const [xml, message] of mistakes) {
    const { diagnostics: [first] } = await assertRejects(() => parseSchool(xml), InputError);
    assertMatch(first.message, message);
    assert(first.source.line >= 1);
  }
});

Deno.test("solve writes a solution, or with status 3 the least infeasible one beside it", () =>
  inFolder(async (folder) => {
    const run = (duration) => {
      Deno.writeTextFileSync(`${folder}/in.xml`, instanceXml({ a: [duration] }, []));
      return chalkgrid(
        folder,
        "solve",
        "in.xml",
        "--out",
        `s${duration}.xml`,
        "--effort",
        "0.02",
        "--searches",
        "1",
      );
    };
    const fits = await run(6);
    assertEquals([fits.code, textOf(folder, "s6.xml").match(/<Time /g).length], [0, 6]);
    const overfull = await run(7);
    assertEquals(overfull.code, 3);
    assertMatch(overfull.stderr, /infeasibility 5, objective 0.*s7\.partial\.xml/);
    assertEquals([...Deno.readDirSync(folder)].map(({ name }) => name).sort(), [
      "in.xml",
      "s6.xml",
      "s7.partial.xml",
    ]);
    assertMatch(textOf(folder, "s7.partial.xml"), /<Solution Reference="test">/);
  }));
