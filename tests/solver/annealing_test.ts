import { assert, assertAlmostEquals, assertEquals } from "@std/assert";
import { plantedSchoolXml } from "../../bench/planted-school.ts";
import { allRules, hardRules } from "../../src/rules/built-in-rules.ts";
import { evaluate } from "../../src/rules/evaluate.ts";
import { NONE } from "../../src/rules/fast/grid.ts";
import { Board } from "../../src/solver/board/board.ts";
import { Score } from "../../src/solver/board/score.ts";
import { construct } from "../../src/solver/construct/construct.ts";
import { Cooling } from "../../src/solver/improve/cooling.ts";
import { Inserter } from "../../src/solver/moves/inserter.ts";
import { Redecider } from "../../src/solver/moves/redecider.ts";
import { compile } from "../../src/solver/problem/compile.ts";
import { Random } from "../../src/solver/random.ts";
import { aimsFor } from "../../src/solver/sketch/aims.ts";
import { Chain } from "../../src/solver/sketch/chain.ts";
import { Sketch } from "../../src/solver/sketch/sketch.ts";
import { SketchedEjection } from "../../src/solver/sketch/sketched-ejection.ts";
import { SketchedKempe } from "../../src/solver/sketch/sketched-kempe.ts";
import { snapshotOf, timetableOf } from "../../src/solver/snapshots.ts";
import { tightened } from "../../src/solver/tightening.ts";
import { Mailbox } from "../../src/solver/workers/mailbox.ts";
import { WorkerPool } from "../../src/solver/workers/pool.ts";
import { StopSignal } from "../../src/solver/workers/stop-signal.ts";
import * as judge from "../support/judge.ts";
import { trustedSchool } from "../support/trusted-school.ts";

const briefly = { shouldContinue: (work) => work < 20_000_000, requiredProgress: () => 0 };

/** An invented school without rooms, in which the busy hours and the starts decide every cost. */
function schoolByHours(hours, rules, classes = 4) {
  const ids = (prefix, count) => Array.from({ length: count }, (_, index) => `${prefix}${index}`);
  const items = ids("c", classes).flatMap((group, row) =>
    ["2+1+1", "1+1+1+1", "2+2", "1+1+1", "1+1"].map((lengths, subject) =>
      `<timetableItem teacher="t${(2 * row + subject) % (2 * classes)}" subject="s${subject}"
        students="${group}" lengths="${lengths}"/>`
    )
  );
  const listed = (name, own) => own.map((id) => `<${name} id="${id}" name="${id}"/>`).join("");
  return trustedSchool(`<school name="Invented">
    ${judge.config({ days: 5, hours, "weight.singleLesson": 0 })}
    <teachers>${listed("teacher", ids("t", 2 * classes))}</teachers><buildings/>
    <subjects>${listed("subject", ids("s", 5))}</subjects>
    <students id="all" name="All"><studentsLayout id="classes">
      ${listed("students", ids("c", classes))}
    </studentsLayout></students>
    <timetableItems>${items.join("")}</timetableItems><rules>${rules}</rules></school>`);
}

function firstTimetable(school) {
  const { snapshot, unplaced } = construct(
    compile(school, hardRules(school)),
    new Random(1),
    briefly,
  );
  assertEquals(unplaced, 0);
  return snapshot;
}

function scored(school, snapshot) {
  const board = new Board(compile(school, allRules(school)));
  board.load(snapshot);
  return { board, score: new Score(board) };
}

// A day of 12 hours has more patterns than its table has entries.
for (const hours of [6, 12]) {
  Deno.test(`a sketch of ${hours}-hour days foretells each move's cost, and leaves no trace`, async () => {
    const school = await schoolByHours(
      hours,
      `<days teacher="*" most="2" weight="7"/><gaps teacher="*" mostPerWeek="1" weight="2" cost="squared"/>
      <hours students="all" most="5"/><apart subject="s0" each="item" leastDays="1"/>
      <times subject="s1" weight="3"><at hourFrom="1" hourTo="3"/></times>`,
    );
    const { board, score } = scored(school, firstTimetable(school));
    score.guidance = 0.3;
    const [random, sketch] = [new Random(hours), new Sketch(board, score)];
    const chain = new Chain(board, sketch.outline, new Inserter(board, random));
    const kempe = new SketchedKempe(board, sketch, chain, random);
    const ejection = new SketchedEjection(board, sketch, chain, random);
    const state = () => [board.start, board.busy, score.costs].map((own) => own.join());
    const made = { kempe: 0, ejection: 0 };
    for (let step = 0; step < 1500; step++) {
      const [{ id }, limit, before] = [random.pick(board.problem.tasks), random.below(30), state()];
      const kind = step % 3 === 0 ? "ejection" : "kempe";
      const target = random.pick(aimsFor(board.problem))(id, board, sketch.outline, random);
      if (!(kind === "kempe" ? kempe.move(id, target, limit) : ejection.move(id, limit, 5))) {
        board.undoTo(0);
        assertEquals(state(), before);
        continue;
      }
      const delta = score.delta();
      assert(delta < limit + 1e-6, `step ${step}`);
      if (kind === "kempe") assertAlmostEquals(delta, sketch.change, 1e-6);
      score.accept();
      made[kind]++;
    }
    assert(made.kempe > 100 && made.ejection > 100, JSON.stringify(made));
    const { hard, cost } = evaluate(school, timetableOf(school, board));
    assertEquals(hard, []);
    assertAlmostEquals(score.total, cost, 1e-6);
  });
}

Deno.test("a swapped hour never lies beyond the day's last", async () => {
  const school = await judge.schoolWith(
    judge.config({ hours: 7 }),
    '<timetableItems><timetableItem teacher="t1" subject="math" students="A" lengths="1+1 or 2"/></timetableItems>',
  );
  const singles = school.lessons.filter(({ length }) => length === 1);
  const timetable = singles.map((lesson, day) => ({
    lesson,
    day: day + 1,
    hour: 7,
    room: null,
    realRooms: [],
  }));
  const board = new Board(compile(school, []));
  board.load({
    ...snapshotOf(school, timetable),
    room: new Int32Array(3).fill(board.problem.tasks[0].rooms[0].room),
  });
  const { hourSwap } = Redecider.of(board, new Random(1));
  const unit = board.problem.units.find((own) => board.startOf(own) !== NONE);
  const hours = new Set();
  const note = (_task, _from, to) => hours.add(board.grid.hour(to)) && false;
  for (let tries = 0; tries < 300; tries++) hourSwap.move(unit, note);
  assertEquals(hours, new Set([0, 1, 2, 3, 4, 5, 6]));
});

Deno.test("people who share a table have their limits in one order, whichever group names them", async () => {
  const school = await judge.schoolWith(
    judge.config({ builtInRules: false }),
    judge.items("a t1 math A1 1+1", "b t2 art B 1+1"),
    `<rules><days students="A1 B" least="3" weight="7"/><days students="A B" most="1" weight="3"/>
    <gaps students="A1 B" mostPerWeek="2" weight="5"/></rules>`,
  );
  const { people } = compile(school, allRules(school));
  assertEquals(people.map(({ profile }) => profile), [0, 0]);
  assertEquals(people.map(({ weekly }) => weekly.map(({ sum }) => sum.least + "-" + sum.most)), [
    ["3-Infinity", "0-1", "0-2"],
    ["3-Infinity", "0-1", "0-2"],
  ]);
});

Deno.test("the guide favours thinning out a day too many, and is no part of the cost", async () => {
  const school = await judge.schoolWith(
    judge.config({ builtInRules: false }),
    judge.items("m t1 math A 1+1+1+1+1"),
    '<rules><days teacher="t1" most="1" weight="10"/></rules>',
  );
  const { board, score } = scored(
    school,
    snapshotOf(school, judge.timetableOf(school, "m 1.1 1.2 1.3 2.1 2.2")),
  );
  score.guidance = 0.5;
  const last = board.problem.tasks[4];
  board.lift(last);
  board.put(last, board.grid.time(0, 3));
  board.setRoom(last, 0);
  assertEquals(score.delta(), -5);
  score.accept();
  assertEquals(score.total, 10);
});

Deno.test("cooling starts near the heaviest weight, unless the pilot run was melted far below it", () => {
  const temperatures = (costAt, worstFault = 100) => {
    const cooling = new Cooling({ light: 1, heavy: 100 }, 10_000);
    let temperature = Infinity;
    const all = Array.from(
      { length: 1001 },
      (_, step) =>
        temperature = cooling.temperature(step / 1000, costAt(temperature), () => worstFault),
    );
    return all.slice(50);
  };
  const [tight, loose] = [20, 1].map((melting) =>
    temperatures((temperature) => temperature > melting ? 5000 : 100)
  );
  for (const own of [tight, loose]) {
    assert(own.every((temperature, step) => step === 0 || temperature <= own[step - 1]));
    assertAlmostEquals(own.at(-1), 0.12, 0.005);
  }
  assert(tight[0] > 90 && loose[0] < 15, `${tight[0]} ${loose[0]}`);
  const light = temperatures((temperature) => temperature > 20 ? 5000 : 100, 4);
  assert(tight[600] > 5 && light[600] < 2, "with only light faults left, most of the work is cold");
});

async function improvedByTwo(school, effort) {
  const stopMemory = new StopSignal().memory;
  const pool = new WorkerPool(2, { school, seed: 1, stopMemory, deadline: Infinity });
  const job = { kind: "improve", valid: firstTimetable(school), effort, isResumed: false };
  try {
    return await pool.run({ ...job, constructionWork: 0 }, () => {});
  } finally {
    pool.close();
  }
}

async function validByTwo(school) {
  const both = await improvedByTwo(school, 17.5 / school.lessons.length);
  for (const { snapshot, total } of both) {
    const { hard, cost } = evaluate(school, timetableOf(school, snapshot));
    assertEquals([hard, snapshot.start.includes(NONE)], [[], false]);
    assertAlmostEquals(total, cost, 1e-6);
  }
  return both.map(({ snapshot }) => snapshot.start);
}

Deno.test("two searches anneal one timetable, and so end with most lessons at the same times", async () => {
  const [a, b] = await validByTwo(await trustedSchool(plantedSchoolXml({ classes: 6, seed: 3 })));
  const alike = a.filter((start, id) => start === b[id]).length;
  assert(alike > 0.5 * a.length, `${alike} of ${a.length}`);
});

Deno.test("hard limits on whole weeks hold, though each of two searches changes only some days", async () => {
  await validByTwo(
    await schoolByHours(6, '<days teacher="*" most="4"/><gaps teacher="*" mostPerWeek="2"/>', 15),
  );
});

Deno.test("a search whose partner has ended is told so, and does not wait", () => {
  const memory = Mailbox.memoryFor({ start: new Int32Array(1), realRooms: new Int32Array(0) });
  new Mailbox(memory, true).close();
  assertEquals(new Mailbox(memory, false).exchange(Float64Array.of(1)), undefined);
});

Deno.test("a weighted <parallel> is tried as a hard rule, and keeps its cost where that is impossible", async () => {
  const withSecond = (teacher) =>
    judge.schoolWith(
      judge.config({ builtInRules: false }),
      judge.items("a t1 math A1 1+1+1", `b ${teacher} art A2 1+1+1`),
      '<rules><parallel item="a b" weight="2"/><days teacher="t1" most="3" weight="1"/></rules>',
    );
  const possible = await withSecond("t2");
  assertEquals(tightened(possible).rules.map(({ weight }) => weight), ["hard", 1]);
  // The odd worker's annealing has nothing left to gain.
  const [, tight] = await improvedByTwo(possible, 0.5);
  assertEquals([tight.total, tight.ending.lateGain], [0, 0]);
  const impossible = await improvedByTwo(await withSecond("t1"), 0.5);
  assertEquals(impossible.map(({ total }) => total), [12, 12]);
});
