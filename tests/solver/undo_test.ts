import { assert, assertEquals } from "@std/assert";
import { plantedSchoolXml } from "../../bench/planted-school.ts";
import { allRules, hardRules } from "../../src/rules/built-in-rules.ts";
import { Board } from "../../src/solver/board/board.ts";
import { construct } from "../../src/solver/construct/construct.ts";
import { Distance } from "../../src/solver/distance.ts";
import { EjectionChain } from "../../src/solver/moves/ejection-chain.ts";
import { Inserter } from "../../src/solver/moves/inserter.ts";
import { KempeChain } from "../../src/solver/moves/kempe-chain.ts";
import { ejectionMove, roomMove } from "../../src/solver/moves/moves.ts";
import { compile } from "../../src/solver/problem/compile.ts";
import { Random } from "../../src/solver/random.ts";
import { timetableOf } from "../../src/solver/snapshots.ts";
import { randomSchoolXml } from "../support/random-school.ts";
import { schoolXml } from "../support/school.ts";
import { trustedSchool } from "../support/trusted-school.ts";

const briefly = { shouldContinue: (work) => work < 1_000_000, requiredProgress: () => 0 };

async function solved(xml) {
  const school = await trustedSchool(xml);
  const { snapshot, unplaced } = construct(
    compile(school, hardRules(school)),
    new Random(1),
    briefly,
  );
  return { school, problem: compile(school, allRules(school)), snapshot, unplaced };
}

/** Every kind of move, with no history, on a new board that holds `snapshot`. */
function searchFrom({ school, problem }, snapshot, published) {
  const board = new Board(problem);
  board.load(snapshot);
  const random = new Random(1);
  const inserter = new Inserter(board, random);
  const chain = new EjectionChain(
    board,
    inserter,
    random,
    published && new Distance(board, published),
  );
  const moves = [
    ejectionMove(board, chain, random, 10),
    kempeMove(board, new KempeChain(board, inserter, random), random),
    roomMove(board, inserter, random),
  ];
  return {
    board,
    prices: () => problem.tasks.map(({ id }) => inserter.evictions.priceOf(id)),
    /** Makes the move that the seed picks. Returns the timetable, or false if the move failed. */
    move(seed) {
      random.state = seed;
      return random.pick(moves)(random.pick(problem.tasks)) &&
        timetableOf(school, board).map(({ day, hour, room, realRooms }) =>
          [day, hour, room?.id, ...realRooms.map(({ id }) => id)].join(" ")
        ).join();
    },
  };
}

const kempeMove = ({ problem: { units } }, chain, random) => ({ unit }) =>
  chain.move(units[unit], random.below(units[unit].options), 40);

Deno.test("eviction prices follow the board through undone moves, kept moves and a reload", async () => {
  const given = await solved(plantedSchoolXml({ classes: 2, seed: 1 }));
  const { snapshot: published } = given;
  const { board, prices, move } = searchFrom(given, published, published);
  const first = prices();
  for (let seed = 1; seed <= 90; seed++) {
    if (move(seed) && seed > 30) board.forget();
    else board.undoTo(0);
    assertEquals(prices(), searchFrom(given, board, published).prices(), `move ${seed}`);
  }
  assert(prices().some((price, id) => price < first[id]), "no moved lesson became cheaper");
  board.load(published);
  assertEquals(prices(), first);
});

for (const isRepair of [false, true]) {
  Deno.test(`undone moves do not affect the next move of ${isRepair ? "a repair" : "an improvement"}`, async () => {
    let made = 0;
    for (let school = 1; school <= 20; school++) {
      const given = await solved(randomSchoolXml(school, { hardShare: 0 }));
      if (given.unplaced > 0) continue;
      const fresh = () => searchFrom(given, given.snapshot, isRepair ? given.snapshot : undefined);
      const used = fresh();
      for (let seed = 1; seed <= 150; seed++) {
        const outcome = used.move(seed);
        assertEquals(outcome, fresh().move(seed), `school ${school}, move ${seed}`);
        used.board.undoTo(0);
        if (outcome) made++;
      }
    }
    assert(made > 500, `only ${made} moves succeeded`);
  });
}

Deno.test("a lesson that loses its room does not prefer a room from an undone move", async () => {
  const school = await trustedSchool(schoolXml(`
    <buildings><building id="main">
      <room id="r1"/><room id="r2"/><room id="r3"/><room id="r4"/>
    </building></buildings>
    <timetableItems>
      <timetableItem id="a" teacher="t1" subject="math" students="A" lessons="1"/>
      <timetableItem id="b" teacher="t2" subject="art" students="B" lessons="1"/>
    </timetableItems>
    <rules><rooms item="a" room="r1 r2"/><rooms item="b" room="r2 r3 r4"/></rules>`));
  const board = new Board(compile(school, allRules(school)));
  const [a, b] = board.problem.tasks;
  const choice = (task, id) => task.rooms.findIndex(({ room }) => school.rooms[room]?.id === id);
  for (const [task, room] of [[a, "r1"], [b, "r2"]]) {
    board.put(task, task.starts[0]);
    board.setRoom(task, choice(task, room));
  }
  board.forget();
  board.setRoom(b, choice(b, "r4"));
  board.lift(b);
  board.undoTo(0);

  assert(new Inserter(board, new Random(1)).rooms.exchange(a, choice(a, "r2")));
  assertEquals(timetableOf(school, board).map(({ room }) => room.id), ["r2", "r3"]);
});
