/** Folds the rules about single lessons into each lesson's starts, rooms and their costs. */
import { NONE, type Time } from "../../rules/fast/grid.ts";
import type { OwnPlan } from "../../rules/fast/plan.ts";
import { type RoomChoice, type Task, UNDECIDED } from "../../rules/fast/problem.ts";
import { groupByEach } from "../../school/lists.ts";
import type { Rule } from "../../school/rule.ts";
import type { Item, Lesson, Room } from "../../school/school.ts";
import { type Context, Numbering } from "./context.ts";

interface OwnRule extends OwnPlan {
  readonly weight: Rule["weight"];
}

/** Credits are multiples of this, so that adding and removing them leaves no rounding error. */
const CREDIT_STEP = 2 ** -36;

export function compileTasks(context: Context): Task[] {
  const ownRules = context.plans.flatMap(({ plan, rule: { weight } }): OwnRule[] =>
    plan.form === "own" ? [{ ...plan, weight }] : []
  );
  const rulesOf = groupByEach(ownRules, (rule) => rule.lessons);
  const openFor = new Map<Item, Int32Array>(context.school.items.map((item) => [
    item,
    context.grid.openExcept(context.collisions.unavailable(item)),
  ]));
  const { lessons } = context.school;
  const choices = lessons.map((lesson) => roomChoices(context, lesson, rulesOf.get(lesson) ?? []));
  const items = new Numbering(context.school.items);
  const demand = roomDemand(context, choices);
  return lessons.map((lesson, id) => {
    const rules = rulesOf.get(lesson) ?? [];
    // At equal cost, going without a room comes first, then the room that others need least.
    const rooms = choices[id].sort((a, b) =>
      a.cost - b.cost || demand[a.room + 1] - demand[b.room + 1]
    );
    const open = openFor.get(lesson.item) ?? context.grid.teaching;
    const { starts, startCosts } = startChoices(context, lesson, rules, open, rooms);
    return {
      id,
      item: items.of(lesson.item),
      length: lesson.length,
      timing: context.clock.timingOf(lesson),
      starts,
      startCosts,
      rooms,
      leastCost: (rooms[0]?.cost ?? 0) +
        starts.reduce((least, start) => Math.min(least, startCosts?.[start] ?? 0), Infinity),
      priority: lesson.length * (lesson.item.priority ?? 1),
      unit: NONE,
      seats: (lesson.item.choices ?? []).map(({ credit }, index) => ({
        id: context.firstSeat(lesson) + index,
        task: id,
        credit: lesson.length * Math.round(credit / CREDIT_STEP) * CREDIT_STEP,
        post: NONE,
        attached: UNDECIDED,
      })),
      closed: lesson.item.choices ? new Int32Array(context.grid.days) : null,
      rows: [],
      clashRows: [],
      travelRows: [],
      hard: { links: [], sets: [], people: [] },
      soft: { links: [], sets: [], people: [] },
      roomMatters: false,
      tiedByRoom: false,
    };
  });
}

/** By room, counting from 1: the hours that it would hold if each lesson picked one at random. */
function roomDemand({ school }: Context, choices: readonly RoomChoice[][]): Float64Array {
  const demand = new Float64Array(school.rooms.length + 1);
  choices.forEach((rooms, id) => {
    for (const { room } of rooms) {
      if (room !== NONE) demand[room + 1] += school.lessons[id].length / rooms.length;
    }
  });
  return demand;
}

/** Infinity where a hard rule is broken. */
function costOf(rules: readonly OwnRule[], faultsOf: (rule: OwnRule) => number): number {
  let cost = 0;
  for (const rule of rules) {
    const faults = faultsOf(rule);
    if (faults === 0) continue;
    if (rule.weight === "hard") return Infinity;
    cost += faults * rule.weight;
  }
  return cost;
}

function startChoices(
  context: Context,
  lesson: Lesson,
  rules: readonly OwnRule[],
  open: Int32Array,
  rooms: readonly RoomChoice[],
): Pick<Task, "starts" | "startCosts"> {
  const { grid } = context;
  const starts: Time[] = [];
  const candidates = (lesson.item.choices ?? []).filter(({ optional }) => !optional)
    .map(({ candidates }) => candidates.map((own) => context.openFor(own)));
  let startCosts: Float64Array | null = null;
  for (let day = 0; day < grid.days; day++) {
    for (let hour = 0; hour + lesson.length <= grid.hours; hour++) {
      const start = grid.time(day, hour);
      const covered = grid.covered(start, lesson.length);
      if ((covered & ~open[day]) || !rooms.some((room) => !(covered & ~room.open[day]))) continue;
      if (candidates.some((own) => own.every((open) => covered & ~open[day]))) continue;
      const cost = costOf(
        rules,
        (rule) => rule.startFaults?.(lesson, day + 1, hour + grid.firstHour) ?? 0,
      );
      if (cost === Infinity) continue;
      starts.push(start);
      if (cost !== 0) (startCosts ??= new Float64Array(grid.size))[start] = cost;
    }
  }
  return { starts, startCosts };
}

function roomChoices(context: Context, lesson: Lesson, rules: readonly OwnRule[]): RoomChoice[] {
  const { item } = lesson;
  const fitting = item.rooms.filter((room) => item.size <= (room.capacity ?? Infinity));
  const pinned = rules.flatMap(({ realRooms }) => realRooms ? [realRooms] : []);
  const partRooms = (part: readonly Room[]) =>
    part.filter((real) => pinned.every((rooms) => rooms.includes(real)))
      .map((real) => context.rooms.of(real));
  return (item.roomOptional ? [null, ...fitting] : fitting)
    .map((room): RoomChoice => ({
      room: context.rooms.of(room),
      building: context.buildings.of(room?.building),
      cost: costOf(rules, (rule) => rule.roomFaults?.(lesson, room) ?? 0),
      open: room ? context.roomOpen[context.rooms.of(room)] : context.grid.teaching,
      parts: room?.parts.length ? room.parts.map(partRooms) : null,
    }))
    .filter(({ cost }) => cost < Infinity);
}
