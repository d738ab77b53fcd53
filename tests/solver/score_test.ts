import { assert, assertAlmostEquals, assertEquals } from "@std/assert";
import { proofsOfImpossibility } from "../../src/explain/proofs.ts";
import { allRules, hardRules } from "../../src/rules/built-in-rules.ts";
import { evaluate, hardViolations } from "../../src/rules/evaluate.ts";
import { FAMILIES } from "../../src/rules/list.ts";
import { isSamePlace } from "../../src/school/timetable.ts";
import { allSlots, dayOf, hourOf } from "../../src/school/week.ts";
import { Board } from "../../src/solver/board/board.ts";
import { keepsHardRules } from "../../src/solver/board/hard-rules.ts";
import { Score } from "../../src/solver/board/score.ts";
import { construct } from "../../src/solver/construct/construct.ts";
import { restore } from "../../src/solver/construct/restore.ts";
import { RuinAndRecreate } from "../../src/solver/improve/ruin-and-recreate.ts";
import { softCostMoves } from "../../src/solver/improve/soft-moves.ts";
import { EjectionChain } from "../../src/solver/moves/ejection-chain.ts";
import { Inserter } from "../../src/solver/moves/inserter.ts";
import { KempeChain } from "../../src/solver/moves/kempe-chain.ts";
import {
  decisionMove,
  ejectionMove,
  roomMove,
  sharedRoomMove,
} from "../../src/solver/moves/moves.ts";
import { Redecider } from "../../src/solver/moves/redecider.ts";
import { compile } from "../../src/solver/problem/compile.ts";
import { Random } from "../../src/solver/random.ts";
import { snapshotOf, timetableOf } from "../../src/solver/snapshots.ts";
import { Dice } from "../support/dice.ts";
import { randomOpenSchool } from "../support/random-choices.ts";
import { randomSchoolXml } from "../support/random-school.ts";
import { schoolXml } from "../support/school.ts";
import { trustedSchool } from "../support/trusted-school.ts";

const briefly = { shouldContinue: (work) => work < 1_000_000, requiredProgress: () => 0 };

/** The schools of these seeds that a brief search solves, each on a board with all its rules. */
async function* solvedSchools(seeds, options) {
  for (let seed = 1; seed <= seeds; seed++) {
    const drawn = { ...options, withParts: seed % 4 < 2 };
    const isOpen = options.withChoices && seed % 3 === 0;
    let school = isOpen
      ? randomOpenSchool(seed, drawn)
      : await trustedSchool(randomSchoolXml(seed, drawn));
    const random = new Random(seed);
    const { snapshot, unplaced } = construct(
      compile(school, hardRules(school)),
      random,
      briefly,
    );
    if (unplaced > 0 || (isOpen && proofsOfImpossibility(school).length > 0)) continue;
    if (options.softWeeks && !isOpen && seed % 2 === 0) {
      // No file can give a weight to the rule that repeats lessons each week, yet it has two counts.
      const rules = school.rules.map((own) => own.kind === "weekly" ? { ...own, weight: 2 } : own);
      school = { ...school, rules };
    }
    const board = new Board(compile(school, allRules(school)));
    board.load(snapshot);
    const inserter = new Inserter(board, random);
    inserter.clashes.softPrice = seed % 2;
    const chain = new EjectionChain(board, inserter, random);
    const kempe = new KempeChain(board, inserter, random);
    const score = new Score(board);
    const annealing = softCostMoves(board, score, random, 1);
    const moves = [
      ({ unit }) => {
        const own = board.problem.units[unit];
        return kempe.move(own, random.below(own.options), 40);
      },
      (task) => random.pick(annealing)(task, 1e6, 1),
      (task) => annealing[random.below(2)](task, 1e6, 1),
      roomMove(board, inserter, random),
      sharedRoomMove(board, inserter, random),
      ejectionMove(board, chain, random, 10),
    ];
    const redecider = Redecider.of(board, random);
    if (redecider) {
      moves.push(
        decisionMove(board, (unit) => redecider.change(unit), chain, random, 10),
        ({ unit }) => redecider.hourSwap.move(board.problem.units[unit]),
      );
    }
    yield {
      seed,
      school,
      board,
      score,
      random,
      move: () =>
        random.pick(moves)(random.pick(board.problem.tasks.filter(({ id }) => board.active[id]))),
    };
  }
}

Deno.test("after any moves and undos, the delta score is the plain cost and no hard rule is broken", async () => {
  const kinds = new Set();
  let kept = 0;
  for await (
    const { seed, school, board, score, random, move } of solvedSchools(180, {
      hardShare: 0.08,
      ruleCount: 30,
      softWeeks: true,
      withChoices: true,
    })
  ) {
    for (let step = 1; step <= 120; step++) {
      const before = timetableOf(school, board);
      const valid = move() && (random.below(3) > 0 || move());
      if (valid) score.delta();
      if (valid && random.below(3) > 0) {
        score.accept();
        kept++;
      } else {
        board.undoTo(0);
        assert(
          timetableOf(school, board).every((own, id) =>
            own.lesson === before[id].lesson && isSamePlace(own, before[id])
          ),
          `seed ${seed}`,
        );
      }
      if (step % 15 > 0) continue;
      const { hard, soft, cost } = evaluate(school, timetableOf(school, board));
      assertEquals(hard.map(({ sentence }) => sentence), [], `seed ${seed}`);
      assertAlmostEquals(score.total, cost, 1e-6, `seed ${seed}, step ${step}`);
      for (const { rule } of soft) kinds.add(rule.kind);
    }
  }
  assert(kept > 1000, `only ${kept} moves were kept`);
  const unscored = FAMILIES.flatMap((family) => Object.keys(family.kinds))
    .filter((kind) => !kinds.has(kind));
  assertEquals(unscored, [], "These kinds never had a cost for the two counts to agree on.");
});

Deno.test("ruin and recreate keeps a whole, valid timetable as its best, and knows its plain cost", async () => {
  let improved = 0;
  for await (
    const { seed, school, board, random } of solvedSchools(60, { hardShare: 0.08, ruleCount: 30 })
  ) {
    const score = new Score(board);
    const before = score.total;
    const search = new RuinAndRecreate(board, score, random, 10, 0);
    search.run(board.work + 1_000_000);
    const timetable = timetableOf(school, search.best);
    const { hard, cost } = evaluate(school, timetable);
    assertEquals(timetable.length, school.lessons.length, `seed ${seed}`);
    assertEquals(hard.map(({ sentence }) => sentence), [], `seed ${seed}`);
    assertAlmostEquals(search.bestTotal, cost, 1e-6, `seed ${seed}`);
    if (cost < before - 1e-6) improved++;
  }
  assert(improved > 20, `only ${improved} schools were improved`);
});

Deno.test("the solver refuses a whole timetable exactly when the plain evaluator does", async () => {
  const verdicts = { kept: 0, broken: 0 };
  for await (const { seed, school, board, move } of solvedSchools(100, { hardShare: 0 })) {
    const soft = school.rules.filter(({ weight }) => weight !== "hard");
    for (const rule of soft) {
      if (!move()) board.undoTo(0);
      board.forget();
      const timetable = timetableOf(school, board);
      const strict = { ...school, rules: [...hardRules(school), { ...rule, weight: "hard" }] };
      const valid = hardViolations(strict, timetable).length === 0;
      assertEquals(
        solverAccepts(strict, snapshotOf(strict, timetable)),
        valid,
        `seed ${seed}, ${rule.kind}`,
      );
      verdicts[valid ? "kept" : "broken"]++;
    }
  }
  assert(verdicts.kept > 200 && verdicts.broken > 200, JSON.stringify(verdicts));
});

Deno.test("a teacher's limits are counted alike where two lessons have one hour number", async () => {
  const verdicts = { kept: 0, broken: 0, repeats: 0 };
  const dice = new Dice(3);
  for (let round = 0; round < 600; round++) {
    const limits = dice.some(
      [
        `gaps mostPerDay="${dice.between(0, 1)}"`,
        `gaps mostPerWeek="${dice.between(0, 2)}"`,
        `hours least="${dice.between(2, 3)}"`,
        `hours most="${dice.between(2, 4)}"`,
        `hours most="2" tag="x"`,
        `hours mostInRow="${dice.between(2, 3)}"`,
        `hours mostInRow="2" tag="x"`,
        `earlyStart laterDays="${dice.between(0, 1)}"`,
        `tagGap first="x" second="y" least="1"`,
        `buildingChanges mostPerDay="1"`,
        `buildingChanges leastGap="1"`,
        `roomChanges mostPerDay="2"`,
      ],
      1,
      2,
    );
    const shift = dice.pick([1, 1, 6]);
    const items = dice.times(
      dice.between(3, 6),
      () =>
        `<timetableItem teacher="t1" subject="math" students="${dice.pick(["A", "B"])}" tags="${
          dice.pick(["x", "y"])
        }" lengths="${dice.pick([1, 1, 2])}"/>`,
    );
    const periods = (late) =>
      [1, 2, 3, 4].map((hour) => {
        const start = 6 + hour + (hour >= 3 || shift > 1 ? late : 0);
        return `<period hour="${hour}" start="${start}:00" end="${start}:45"/>`;
      }).join("");
    const schoolWith = (weight) =>
      trustedSchool(schoolXml(`
        <config><param name="days">2</param></config>
        <bells>${periods(0)}</bells><bells students="B">${periods(shift)}</bells>
        <buildings>
          <building id="x"><room id="r1"/><room id="r2"/></building>
          <building id="y"><room id="r3"/></building>
        </buildings>
        <subjects><subject id="math"/><subject id="art" tags="x y"/></subjects>
        <timetableItems>${items.join("")}</timetableItems>
        <rules>${limits.map((limit) => `<${limit} teacher="t1" ${weight}/>`).join("")}</rules>`));
    const [strict, lenient] = [await schoolWith(""), await schoolWith('weight="3"')];
    const places = [];
    const on = (school) =>
      places.map(([day, hour, room], index) => (
        { lesson: school.lessons[index], day, hour, room: school.rooms[room], realRooms: [] }
      ));
    for (let tries = 0; places.length < items.length && tries < 40; tries++) {
      places.push([dice.between(1, 2), dice.between(1, 4), dice.pick([0, 0, 1, 2])]);
      if (evaluate({ ...strict, lessons: [] }, on(strict), []).hard.length > 0) places.pop();
    }
    if (places.length < items.length) continue;

    const valid = hardViolations(strict, on(strict)).length === 0;
    assertEquals(solverAccepts(strict, snapshotOf(strict, on(strict))), valid, `round ${round}`);
    if (valid) assertEquals(proofsOfImpossibility(strict), [], `round ${round}`);
    const board = new Board(compile(lenient, allRules(lenient)));
    board.load(snapshotOf(lenient, on(lenient)));
    const { cost } = evaluate(lenient, on(lenient));
    assertAlmostEquals(new Score(board).total, cost, 1e-6, `round ${round}`);
    verdicts[valid ? "kept" : "broken"]++;
    if (board.repeated.some(Boolean)) verdicts.repeats++;
  }
  assert(Object.values(verdicts).every((count) => count > 100), JSON.stringify(verdicts));
});

Deno.test("the solver sees a clash or a journey by the clock exactly when the evaluator does", async () => {
  const verdicts = { kept: 0, broken: 0 };
  for await (
    const { seed, school, board, random } of solvedSchools(40, { hardShare: 0, bellShare: 1 })
  ) {
    const strict = { ...school, rules: hardRules(school) };
    const slots = allSlots(school.week);
    for (let round = 0; round < 15; round++) {
      const timetable = timetableOf(school, board);
      const [id, slot] = [random.below(timetable.length), random.pick(slots)];
      timetable[id] = { ...timetable[id], day: dayOf(slot), hour: hourOf(slot) };
      const valid = hardViolations(strict, timetable).length === 0;
      assertEquals(solverAccepts(strict, snapshotOf(strict, timetable)), valid, `seed ${seed}`);
      verdicts[valid ? "kept" : "broken"]++;
    }
  }
  assert(verdicts.kept > 100 && verdicts.broken > 100, JSON.stringify(verdicts));
});

function solverAccepts(school, snapshot) {
  const board = new Board(compile(school, school.rules));
  restore(board, new Inserter(board, new Random(1)), snapshot, new Random(1));
  const same = (name) => board[name].every((value, index) => value === snapshot[name][index]);
  return same("start") && same("room") &&
    board.problem.tasks.every((task) => keepsHardRules(task, board)) &&
    timetableOf(school, board).every(({ realRooms }, id) =>
      realRooms.every((real, part) =>
        real === school.rooms[snapshot.realRooms[id * board.problem.mostParts + part]]
      )
    );
}

Deno.test("limits that only a whole day can satisfy are judged exactly together", async () => {
  const verdicts = { kept: 0, broken: 0 };
  const random = new Random(5);
  for (let round = 0; round < 1500; round++) {
    const maybe = (rule) => random.below(2) === 0 ? rule : "";
    const scope = () =>
      round % 2 ? ["", 'per="part"', 'per="part"', 'part="late"'][random.below(4)] : "";
    const lessons = 2 + random.below(7);
    const school = await trustedSchool(schoolXml(`
      <config><param name="days">3</param><param name="hours">5</param></config>
      <timetableItems><timetableItem teacher="t1" subject="math" lessons="${lessons}"/></timetableItems>
      <rules>
        <dayPart id="early" hourFrom="1" hourTo="2"/><dayPart id="late" hourFrom="3" hourTo="5"/>
        ${maybe(`<gaps teacher="t1" ${scope()} mostPerDay="${random.below(2)}" longerDays="1"/>`)}
        ${maybe(`<break day="1" hour="${1 + random.below(3)}"/>`)}
        ${maybe(`<gaps teacher="t1" ${scope()} mostPerDay="${random.below(3)}"/>`)}
        ${maybe(`<gaps teacher="t1" ${scope()} mostPerWeek="${random.below(4)}"/>`)}
        ${
      maybe(
        `<hours teacher="t1" ${scope()} least="${1 + random.below(2)}" freeDays="${
          random.below(2)
        }"/>`,
      )
    }
        ${maybe(`<hours teacher="t1" ${scope()} most="${3 + random.below(2)}"/>`)}
        ${maybe(`<days teacher="t1" ${scope()} least="${1 + random.below(3)}"/>`)}
        ${maybe(`<earlyStart teacher="t1" ${scope()} laterDays="${random.below(3)}"/>`)}
      </rules>`));
    const slots = allSlots(school.week).filter((slot) => !school.week.breaks.has(slot))
      .map((slot) => ({ slot, order: random.fraction() * (2 + hourOf(slot)) ** 2 })).sort((a, b) =>
        a.order - b.order
      );
    const timetable = school.lessons.map((lesson, index) => ({
      lesson,
      day: dayOf(slots[index].slot),
      hour: hourOf(slots[index].slot),
      room: null,
      realRooms: [],
    }));
    const valid = hardViolations(school, timetable).length === 0;
    assertEquals(solverAccepts(school, snapshotOf(school, timetable)), valid, `round ${round}`);
    verdicts[valid ? "kept" : "broken"]++;
  }
  assert(verdicts.kept > 200 && verdicts.broken > 200, JSON.stringify(verdicts));
});
