/** Ways to deal with an open lesson that need no substitute. */
import type { Alternative } from "../../school/cover.ts";
import { DAY_MINUTES } from "../../school/dates.ts";
import type { Span } from "../../school/week.ts";
import type { Happening } from "../calendar/agenda.ts";
import { realRoomsOf, sameIds } from "../lock/lock.ts";
import { spanOf } from "./absences.ts";
import type { Claim, Option, Quota } from "./assignment/problem.ts";
import { COST, type CoverOption } from "./choices.ts";
import { type CoverDay, holdersOf } from "./day.ts";
import type { Opening } from "./openings.ts";
import { inRoom, itemOf, seatsFor, suits } from "./rooms.ts";
import { strangeness, type Substitutes } from "./substitutes.ts";

type Offer = readonly [Opening, CoverOption];
const WHOLE_DAY = { start: 0, end: DAY_MINUTES };

/** For the openings of one date. */
export function alternativesFor(
  openings: readonly Opening[],
  day: CoverDay,
  substitutes: Substitutes,
): Offer[] {
  const { allowed, preferred, shortenFor } = day.school.cover;
  const costOf = (way: Exclude<Alternative, "alone">) =>
    (preferred.has(way) ? COST.preferred : COST.allowed)[way];
  /** Lets each later lesson move only once. */
  const moves = new Map<Happening, Quota>();
  const untaught = openings.filter(({ lesson }) => !lesson.kind && lesson.teachers.length === 0);
  const shortenable = untaught.filter(({ lesson }) =>
    !shortenFor || lesson.students.every((id) => day.directory.isWithin(id, shortenFor))
  );
  // Unless the school allows it, a co-teacher carries on alone only if nobody can come.
  const alone = {
    choice: { kind: "alone" },
    cost: allowed.has("alone") ? 0 : COST.aloneUnallowed,
  } as const;
  return [
    ...openings.filter(({ lesson }) => lesson.teachers.length > 0)
      .map((opening): Offer => [opening, { ...alone }]),
    ...allowed.has("drop")
      ? (["start", "end"] as const).flatMap((edge) => drops(shortenable, edge, costOf("drop")))
      : [],
    ...allowed.has("moveUp")
      ? shortenable.flatMap((opening) => movesUp(opening, shortenable, moves, costOf("moveUp")))
      : [],
    ...allowed.has("merge")
      ? untaught.flatMap((opening) => merges(opening, substitutes, costOf("merge")))
      : [],
  ];
}

/** An hour is at the edge of its students' day once all their hours beyond it are dropped too. */
function drops(openings: readonly Opening[], edge: "start" | "end", cost: number): Offer[] {
  const sign = edge === "start" ? 1 : -1;
  const order = (a: Happening, b: Happening) => sign * a[edge].localeCompare(b[edge]);
  const offers = new Map<Opening, CoverOption>();
  for (const opening of openings.toSorted((a, b) => order(a.hour, b.hour))) {
    const { day, hour } = opening;
    const needs = day.sharingStudents(hour).flatMap((lesson) =>
      day.hoursOf(lesson).filter((other) => order(other, hour) < 0).map((other) => {
        const open = openings.find((own) => own.lesson === lesson && own.hour.hour === other.hour);
        return open && offers.get(open);
      })
    );
    if (hour.students.length === 0 || !needs.every((own) => own !== undefined)) continue;
    offers.set(opening, { choice: { kind: "drop", edge }, cost, needs });
  }
  return [...offers];
}

/** The last lesson of the same students takes the place of this hour, and of the next if it must. */
function movesUp(
  first: Opening,
  openings: readonly Opening[],
  moves: Map<Happening, Quota>,
  cost: number,
): Offer[] {
  const { day, hour } = first;
  const theirs = day.sharingStudents(hour);
  const last = theirs.at(-1);
  if (!last || last.kind || last.change || !sameIds(last.students, hour.students)) return [];
  const taken = openings.filter((own) => own.lesson === first.lesson && own.hour.hour >= hour.hour)
    .slice(0, last.length);
  if (taken.length < last.length || theirs.some(({ end }) => end > last.end)) return [];
  const moved = {
    ...last,
    hour: hour.hour,
    start: hour.start,
    end: taken[taken.length - 1].hour.end,
  };
  const leaving = [first.lesson.key, last.key];
  const isPossible = (lesson: Happening) =>
    day.studentsHaveTime(lesson, leaving) &&
    day.school.teachers.every((teacher) =>
      !lesson.teachers.includes(teacher.id) || day.canTake("teacher", teacher, lesson, leaving)
    ) &&
    realRoomsOf(lesson).every((id) => {
      const room = day.rooms.get(id);
      return room && day.canTake("room", room, lesson, leaving);
    });
  const vacated = day.rooms.get(hour.room ?? "");
  const mayChangeRoom = vacated && vacated.parts.length === 0 && !last.realRooms &&
    suits(vacated, itemOf(last, day.school)) &&
    seatsFor(last, day.school) <= (vacated.capacity ?? Infinity);
  const placed = [moved, ...mayChangeRoom ? [inRoom(moved, vacated.id)] : []].find(isPossible);
  if (!placed) return [];
  const room = placed === moved ? undefined : vacated?.id;
  const needs: Option[] = [];
  const claims = holdersOf(placed).map((holder) => day.claim(holder, placed));
  const quota = moves.getOrInsertComputed(last, () => ({ capacity: 1 }));
  const offers = taken.map((opening, index): Offer => [opening, {
    choice: { kind: "moveUp", lesson: last, toHour: hour.hour, room },
    cost,
    needs,
    ...index === 0 && { quota, claims: [...claims, claimOnLesson(last, day, WHOLE_DAY)] },
  }]);
  needs.push(...offers.map(([, option]) => option));
  return offers;
}

/** The students join one other group that has a lesson at the same time, if its room holds both. */
function merges(opening: Opening, substitutes: Substitutes, cost: number): Offer[] {
  const { day, hour } = opening;
  const { school } = day;
  const hosts = day.happenings.filter(({ kind, students, change, start, end }) =>
    !kind && students.length > 0 && start <= hour.start && hour.end <= end &&
    !change?.merged && !change?.missing && !change?.roomless
  );
  return hosts.flatMap((host): Offer[] => {
    const teacher = school.teachers.find(({ id }) =>
      host.teachers.includes(id) && !school.cover.never.has(id)
    );
    const isInStep = day.hoursOf(host).some(({ start, end }) =>
      start === hour.start && end === hour.end
    );
    const joined = { ...hour, room: host.room, realRooms: host.realRooms };
    const seats = seatsFor(host, school) + seatsFor(hour, school);
    if (
      !teacher || !isInStep || seats > (day.rooms.get(host.room ?? "")?.capacity ?? Infinity) ||
      !day.studentsHaveTime(joined) ||
      !day.hasTime({ kind: "teacher", id: teacher.id }, joined, [host.key])
    ) return [];
    const suitability = {
      ...substitutes.suitability(teacher, hour),
      teachesSubject: host.subject === hour.subject,
    };
    return [[opening, {
      choice: { kind: "merge", host, ...suitability },
      cost: cost + strangeness(suitability),
      quota: substitutes.dayOf(teacher.id, day.date),
      claims: [
        claimOnLesson(host, day, spanOf(hour)),
        ...hour.students.map((id) => day.claim({ kind: "group", id }, joined)),
      ],
    }]];
  });
}

/** A lesson takes in one group at a time, and none if it moves. */
function claimOnLesson({ key }: Happening, { date }: CoverDay, span: Span): Claim {
  return { ...span, holder: `${date} lesson ${key}` };
}
