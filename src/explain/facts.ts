import { describeSource, type Diagnostic } from "../diagnostics/diagnostic.ts";
import { hardRules } from "../rules/built-in-rules.ts";
import { describeAbsence, describeRule } from "../rules/describe.ts";
import { type Grid, NONE } from "../rules/fast/grid.ts";
import type { Task, Unit } from "../rules/fast/problem.ts";
import { kindOf, namesRooms } from "../rules/list.ts";
import { type Collisions, collisionsOf } from "../school/collision.ts";
import { possibleTeachers } from "../school/lessons.ts";
import { groupByEach } from "../school/lists.ts";
import {
  isLessonRule,
  isPersonRule,
  type LessonRule,
  type PersonRule,
  type Rule,
} from "../school/rule.ts";
import type { Group, Lesson, Room, School, Teacher } from "../school/school.ts";
import type { Source } from "../school/source.ts";
import type { Placement } from "../school/timetable.ts";
import { type Slot, slotAt, teachingSlots } from "../school/week.ts";
import { problemOf } from "../solver/problem/compile.ts";
import { Context } from "../solver/problem/context.ts";
import { compileTasks } from "../solver/problem/tasks.ts";
import { type Party, peopleOf } from "./parties.ts";

export const MOST_RELATED = 8;

export const LOOSEN = "Loosen one of these rules, or give it a weight.";

/** What can close an hour to a lesson. */
type Cause = Rule | Teacher | Group | Room;

/** The lines to show with a proof. */
interface Evidence {
  readonly rules?: readonly Rule[];
  /** Show what closes the hours that none of these lessons can reach. */
  readonly hoursOf?: readonly Lesson[];
  /** Show what closes hours to each of these lessons, taken alone. */
  readonly hoursOfEach?: readonly Lesson[];
  /** Show the rules that name rooms for these lessons. */
  readonly roomsOf?: readonly Lesson[];
  /** Show the unavailable hours of these rooms. */
  readonly rooms?: readonly Room[];
}

/** What the proofs know of a school: where each lesson could go, taken alone. */
export class Facts {
  /** The hard rules, and those of them that are about lessons. */
  readonly rules: readonly Rule[];
  readonly lessonRules: readonly LessonRule[];
  readonly people: readonly Party[];
  readonly collisions: Collisions;
  /** The hours that are no break. */
  readonly teaching: readonly Slot[];
  readonly #context: Context;
  #units?: readonly Unit[];
  readonly #tasks: ReadonlyMap<Lesson, Task>;
  readonly #slots = new Map<Lesson, readonly Slot[]>();
  readonly #limits: ReadonlyMap<Teacher | Group, readonly PersonRule[]>;

  constructor(readonly school: School) {
    this.rules = hardRules(school);
    this.lessonRules = this.rules.filter(isLessonRule);
    this.#context = new Context(school, this.lessonRules);
    const tasks = compileTasks(this.#context);
    this.people = peopleOf(school);
    this.collisions = collisionsOf(school);
    this.teaching = teachingSlots(school.week);
    this.#tasks = new Map(school.lessons.map((lesson, id) => [lesson, tasks[id]]));
    this.#limits = groupByEach(
      this.rules.filter(isPersonRule),
      ({ teachers, groups }) => [...teachers, ...groups],
    );
  }

  get grid(): Grid {
    return this.#context.grid;
  }

  /** Whether hour numbers may fail to tell which of these lessons overlap. */
  clockMattersAmong(lessons: readonly Lesson[]): boolean {
    return this.#context.clock.mattersAmong(lessons);
  }

  task(lesson: Lesson): Task {
    return this.#tasks.get(lesson) as Task;
  }

  /** The units of lessons that hard rules tie together. Only these need the school's clash rows. */
  get tiedUnits(): readonly Unit[] {
    const hasTies = this.#context.plans.some(({ plan }) =>
      (plan.form === "pairs" && plan.joins) || (plan.form === "set" && plan.joinFaults)
    );
    this.#units ??= hasTies ? problemOf(this.#context, [...this.#tasks.values()]).units : [];
    return this.#units.filter(({ tasks }) => tasks.length > 1);
  }

  /** The rooms that a lesson may take; null stands for going without. */
  rooms(lesson: Lesson): (Room | null)[] {
    return this.task(lesson).rooms.map(({ room }) =>
      room === NONE ? null : this.school.rooms[room]
    );
  }

  /** One for each start. It has a room only where that is the one real room that will do. */
  placements(lesson: Lesson): Placement[] {
    const { grid } = this.#context;
    const { starts, rooms } = this.task(lesson);
    const room = rooms.length === 1 && !rooms[0].parts ? this.rooms(lesson)[0] : null;
    return starts.map((start) => ({
      lesson,
      day: grid.day(start) + 1,
      hour: grid.hour(start) + grid.firstHour,
      room,
      realRooms: [],
    }));
  }

  /** The hours that a lesson could cover, in order. */
  slots(lesson: Lesson): readonly Slot[] {
    return this.#slots.getOrInsertComputed(lesson, () => {
      const { grid } = this.#context;
      const slots: Slot[] = [];
      for (const start of this.task(lesson).starts) {
        const first = slotAt(grid.day(start) + 1, grid.hour(start) + grid.firstHour);
        const from = Math.max(first, (slots.at(-1) ?? 0) + 1);
        for (let slot = from; slot < first + lesson.length; slot++) slots.push(slot);
      }
      return slots;
    });
  }

  /** The hours that any of these lessons could cover, in order. */
  reach(lessons: readonly Lesson[]): Slot[] {
    const slots = new Set<Slot>();
    for (const lesson of lessons) {
      if (slots.size === this.teaching.length) break;
      for (const slot of this.slots(lesson)) slots.add(slot);
    }
    return this.teaching.filter((slot) => slots.has(slot));
  }

  limitsOn({ teacher, groups }: Party): PersonRule[] {
    return [
      ...new Set((teacher ? [teacher] : groups).flatMap((own) => this.#limits.get(own) ?? [])),
    ];
  }

  proof(source: Source, message: string, hint: string, evidence: Evidence = {}): Diagnostic {
    const { rules = [], hoursOf = [], hoursOfEach = [], roomsOf = [], rooms = [] } = evidence;
    const needingRooms = new Set(roomsOf);
    const roomRules = this.lessonRules.filter((rule) =>
      namesRooms(rule) &&
      rule.lessons.some((own) => needingRooms.has(own))
    );
    const causes = new Set([
      ...rules,
      ...roomRules,
      ...rooms,
      ...[hoursOf, ...hoursOfEach.map((lesson) => [lesson])].flatMap((own) => this.#narrowing(own)),
    ]);
    const byLine = Map.groupBy(causes, (cause) => describeSource(cause.source));
    const related = [...byLine.values()].slice(0, MOST_RELATED).map(([cause]) => ({
      source: cause.source,
      message: "kind" in cause
        ? describeRule(cause, this.school)
        : describeAbsence(cause, this.school),
    }));
    return { severity: "error", message, hint, source, related };
  }

  /** What closes the hours that none of these lessons can reach; what closes most comes first. */
  #narrowing(lessons: readonly Lesson[]): Cause[] {
    const reached = new Set(this.reach(lessons));
    const lost = this.teaching.filter((slot) => !reached.has(slot));
    const weights = new Map<Cause, number>();
    const weigh = (cause: Cause, closed: readonly Slot[]) => {
      if (closed.length > 0) weights.set(cause, (weights.get(cause) ?? 0) + closed.length);
    };
    // Each lesson's lost hours, less those that its rules already account for.
    const unexplained = new Map(lessons.map((lesson) => [lesson, lost]));
    for (const rule of this.lessonRules) {
      const { mayCover } = kindOf(rule);
      if (!mayCover) continue;
      for (const lesson of rule.lessons.filter((own) => unexplained.has(own))) {
        weigh(rule, lost.filter((slot) => !mayCover(rule, lesson, slot)));
        const left = unexplained.get(lesson) ?? [];
        unexplained.set(lesson, left.filter((slot) => mayCover(rule, lesson, slot)));
      }
    }
    for (const [lesson, slots] of unexplained) {
      const { groups, roomOptional } = lesson.item;
      for (const person of [...possibleTeachers(lesson.item), ...this.collisions.ofAny(groups)]) {
        weigh(person, slots.filter((slot) => person.unavailable.has(slot)));
      }
      const rooms = roomOptional ? [] : this.rooms(lesson).flatMap((room) => room ?? []);
      const roomless = slots.filter((slot) => rooms.every((room) => room.unavailable.has(slot)));
      for (const room of rooms) weigh(room, roomless);
    }
    return [...weights].sort((a, b) => b[1] - a[1]).map(([cause]) => cause);
  }
}

/** Drops each cause without which the proof still `holds`. */
export function essential<T>(
  causes: readonly T[],
  holds: (kept: readonly T[]) => boolean,
): readonly T[] {
  return causes.reduce((kept, cause) => {
    const rest = kept.filter((other) => other !== cause);
    return holds(rest) ? rest : kept;
  }, causes);
}
