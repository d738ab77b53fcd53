/** Proofs by counting: more lessons than hours or rooms to hold them. */
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { kindOf } from "../rules/list.ts";
import { hoursIn } from "../school/lessons.ts";
import { runsOf, sum } from "../school/lists.ts";
import { match } from "../school/matching.ts";
import type { Lesson, Room } from "../school/school.ts";
import type { Slot } from "../school/week.ts";
import { counted, lessonNames, namesOf } from "../school/words.ts";
import { hoursByClock, turnsIn } from "./clock.ts";
import type { Facts } from "./facts.ts";
import { busiestStudents, nameOf, widened } from "./parties.ts";

const FREE_HOURS = "Remove lessons, free some hours, or move a pin.";
const ONE_SEAT: (slot: Slot) => number = () => 1;

interface Crowd {
  readonly lessons: readonly Lesson[];
  /** The most hours that they can have. */
  readonly hours: number;
  /** Set where it is hours that overlap by the clock that leave so few. */
  readonly byClock?: boolean;
}

/**
 * Lessons that need more hours between them than they can reach, where each hour has so many
 * `seats`: Hall's condition, found by matching.
 */
function crowded(
  lessons: readonly Lesson[],
  facts: Facts,
  seats = ONE_SEAT,
): Crowd | undefined {
  const total = hoursIn(lessons);
  if (seats === ONE_SEAT && lessons.every((own) => facts.slots(own).length >= total)) return;
  const hours = lessons.flatMap((lesson) => new Array<Lesson>(lesson.length).fill(lesson));
  const { overfull } = match(hours, (lesson) => facts.slots(lesson), seats);
  return overfull && {
    lessons: lessons.filter((own) => facts.slots(own).every((slot) => overfull.has(slot))),
    hours: sum([...overfull].map(seats)),
  };
}

/** As `crowded`, for a person or for rooms: each takes one lesson at a time, by the clock. */
function overbooked(lessons: readonly Lesson[], facts: Facts, seats = ONE_SEAT): Crowd | undefined {
  if (!facts.clockMattersAmong(lessons)) return crowded(lessons, facts, seats);
  const turns = turnsIn(lessons, facts);
  const crowd = crowded(lessons, facts, (slot) => seats(slot) * turns(slot));
  if (crowd) return crowd;
  const hours = Math.max(...facts.teaching.map(seats)) * hoursByClock(lessons, facts);
  return hoursIn(lessons) > hours ? { lessons, hours, byClock: true } : undefined;
}

function neededHours(crowd: Crowd, all: readonly Lesson[]): string {
  const which = crowd.lessons.length === all.length ? "lessons" : lessonNames(crowd.lessons);
  return `${counted(hoursIn(crowd.lessons), "hour")} of ${which}`;
}

function possibleHours({ hours, byClock }: Crowd): string {
  const reason = byClock ? " without overlapping by the clock" : "";
  return `only ${counted(hours, "hour")} in which they can be${reason}`;
}

/** Long lessons that do not fit the free runs: three hours in a row hold only one double. */
function fragmented(lessons: readonly Lesson[], facts: Facts) {
  if (facts.clockMattersAmong(lessons)) return;
  for (const length of new Set(lessons.map((own) => own.length).filter((own) => own > 1))) {
    const long = lessons.filter((own) => own.length >= length);
    const places = sum(runsOf(facts.reach(long)).map((run) => Math.floor(run.length / length)));
    if (long.length <= places) continue;
    const hours = `${length} hours${long.some((own) => own.length > length) ? " or more" : ""}`;
    return {
      lessons: long,
      words: `${long.length} lessons of ${hours}, and room for only ${places}`,
    };
  }
}

export function* overbookedPeople(facts: Facts): Generator<Diagnostic> {
  const explained = new Set<Lesson>();
  for (const party of [...facts.people, ...busiestStudents(facts.school)]) {
    const crowd = overbooked(party.lessons, facts);
    const { lessons, words } = crowd
      ? {
        lessons: crowd.lessons,
        words: `${neededHours(crowd, party.lessons)}, and ${possibleHours(crowd)}`,
      }
      : fragmented(party.lessons, facts) ?? {};
    // The groups of one class usually fail for the same reason, which is shown once.
    if (!lessons || lessons.filter((own) => explained.has(own)).length * 2 > lessons.length) {
      continue;
    }
    for (const lesson of lessons) explained.add(lesson);
    const { name, source } = nameOf(party, lessons);
    yield facts.proof(source, `${name} has ${words}.`, FREE_HOURS, { hoursOf: lessons });
  }
}

export function* overbookedMixedGroups(facts: Facts): Generator<Diagnostic> {
  for (const lessons of widened(facts.people, facts.school)) {
    const crowd = overbooked(lessons, facts);
    if (!crowd) continue;
    const groups = [...new Set(crowd.lessons.flatMap(({ item }) => item.groups))];
    const message = `${namesOf(groups)} have ${
      counted(hoursIn(crowd.lessons), "hour")
    } of lessons of which any two share students, and ${possibleHours(crowd)}.`;
    return yield facts.proof(groups[0].source, message, FREE_HOURS, { hoursOf: crowd.lessons });
  }
}

export function* overbookedRooms(facts: Facts): Generator<Diagnostic> {
  const { school } = facts;
  const needing = school.lessons.filter((lesson) =>
    facts.task(lesson).rooms.every(({ room, parts }) => school.rooms[room] && !parts)
  );
  const listOf = (lesson: Lesson) => facts.task(lesson).rooms.map(({ room }) => room).sort().join();
  const lists = [...Map.groupBy(needing, listOf).values()]
    .map((lessons) => ({ lessons, rooms: new Set(facts.rooms(lessons[0]) as Room[]) }))
    .sort((a, b) => a.rooms.size - b.rooms.size);
  for (const list of lists) {
    const rooms = school.rooms.filter((room) => list.rooms.has(room));
    const lessons = lists.filter((other) => other.rooms.isSubsetOf(list.rooms))
      .flatMap((other) => other.lessons);
    const open = (slot: Slot) => rooms.filter(({ unavailable }) => !unavailable.has(slot)).length;
    const crowd = overbooked(lessons, facts, open);
    if (!crowd) continue;
    const category = school.roomCategories.find((own) =>
      school.rooms.every((room) => room.categories.includes(own) === list.rooms.has(room))
    );
    const name = category ? `The category "${category.name}" (${namesOf(rooms)})` : namesOf(rooms);
    const [is, has] = category || rooms.length === 1 ? ["is", "has"] : ["are", "have"];
    const reach = facts.reach(crowd.lessons);
    const closed = rooms.filter(({ unavailable }) => reach.some((slot) => unavailable.has(slot)));
    return yield facts.proof(
      (category ?? rooms[0]).source,
      `${name} ${is} needed for ${neededHours(crowd, lessons)}, and ${has} ${
        possibleHours(crowd)
      }.`,
      "Allow these lessons more rooms, or free some of the rooms' hours.",
      { rooms: closed, hoursOf: crowd.lessons, roomsOf: crowd.lessons },
    );
  }
}

export function* overbookedCaps(facts: Facts): Generator<Diagnostic> {
  for (const rule of facts.lessonRules) {
    const capacity = kindOf(rule).capacity?.(rule);
    if (!capacity) continue;
    const { slots, most } = capacity;
    const confined = rule.lessons.filter((own) =>
      facts.slots(own).every((slot) => slots.has(slot))
    );
    const hint = "Raise the limit, or give it a weight.";
    if (capacity.of === "lessonsAtOnce") {
      const crowd = crowded(confined, facts, () => most);
      if (!crowd) continue;
      const message = `There are ${
        neededHours(crowd, [])
      }, and at most ${most} at once leaves room for only ${crowd.hours}.`;
      yield facts.proof(rule.source, message, hint, { rules: [rule], hoursOf: crowd.lessons });
    } else if (hoursIn(confined) > most) {
      const counts = new Set(confined);
      for (const party of facts.people) {
        const lessons = party.lessons.filter((own) => counts.has(own));
        if (hoursIn(lessons) <= most) continue;
        const message = `${nameOf(party, lessons).name} has ${
          counted(hoursIn(lessons), "hour")
        } of ${lessonNames(lessons)}, which may take up only ${most}.`;
        yield facts.proof(rule.source, message, hint, { rules: [rule] });
        break;
      }
    }
  }
}
