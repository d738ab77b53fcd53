/** Remembers where the lessons were that an edit forced to move, so that undoing it leaves no trace. */
import { BEGINNING, FOREVER, isWithin } from "../../school/date-sets.ts";
import { later } from "../../school/dates.ts";
import { byText } from "../../school/lists.ts";
import type { Lesson, School } from "../../school/school.ts";
import type { Stretch } from "../calendar/stretches.ts";
import { type Lock, type Series, seriesOn } from "../lock/lock.ts";
import { fingerprintOfFaults, violationsIn } from "./faults.ts";
import { publishedTimetable } from "./identity.ts";

type Displacement = NonNullable<Lock["displacements"]>[number];
type Place = Displacement["places"][number];

/** The series that each lesson of a stretch has from a date on. */
export interface Matched {
  readonly stretch: Stretch;
  readonly from: string;
  readonly matches: ReadonlyMap<Lesson, Series>;
}

function placeOf({ key, day, hour, room, realRooms = [] }: Series): Place {
  return [key, day, hour, room, realRooms];
}

function displacementOn(lock: Lock, date: string): Displacement | undefined {
  const day = later(date, lock.term.start);
  return lock.displacements?.find(({ from, until }) => isWithin(day, { from, to: until }));
}

function withPlaces(matches: Matched["matches"], places: Iterable<Place>): Map<Lesson, Series> {
  const byKey = new Map([...places].map((place) => [place[0], place]));
  return new Map([...matches].map(([lesson, series]) => {
    const place = byKey.get(series.key);
    if (!place) return [lesson, series];
    const [, day, hour, room, realRooms] = place;
    return [lesson, { ...series, day, hour, room, realRooms }];
  }));
}

/** The places that have not been left yet: a lesson that has taken place elsewhere stays there. */
function pendingPlaces(lock: Lock, from: string, today: string): Place[] {
  const displacement = displacementOn(lock, from);
  if (!displacement) return [];
  const isAhead = (date = BEGINNING) => later(date, lock.term.start) >= today;
  const unbegun = new Set(
    seriesOn(lock, from).filter((own) => isAhead(own.from)).map(({ key }) => key),
  );
  return displacement.places.filter(([key]) => unbegun.has(key));
}

/** Puts back each displaced lesson that can return. */
export function withReturns(
  school: School,
  lock: Lock,
  { stretch, from, matches }: Matched,
  today: string,
): Matched["matches"] {
  const returning = new Set(pendingPlaces(lock, from, today));
  const displacement = displacementOn(lock, from);
  if (!displacement || returning.size === 0) return matches;
  const partWith = (places: Iterable<Place>) => ({
    stretch,
    timetable: publishedTimetable(school, withPlaces(matches, places)),
  });
  if (fingerprintOfFaults([partWith(displacement.places)]) === displacement.faults) return matches;

  const { lessons } = stretch.undated().school;
  const keyOf = new Map(
    lessons.map((own, index) => [own, matches.get(stretch.lessons[index])?.key]),
  );
  for (let count = Infinity; returning.size > 0 && returning.size < count;) {
    count = returning.size;
    const blamed = new Set(
      violationsIn(partWith(returning)).flatMap(({ lessons }) =>
        lessons.map((own) => keyOf.get(own))
      ),
    );
    for (const place of returning) if (blamed.has(place[0])) returning.delete(place);
  }
  const isWorse = violationsIn(partWith(returning)).length > violationsIn(partWith([])).length;
  return isWorse ? matches : withPlaces(matches, returning);
}

/** `before` is the lock without today's timetable, and `parts` are that timetable. */
export function displacementsOf(
  school: School,
  before: Lock,
  parts: readonly Matched[],
  today: string,
): Lock["displacements"] {
  const displacements = parts.flatMap(({ stretch, from, matches }): Displacement[] => {
    const homes = new Map(
      [...seriesOn(before, from).map(placeOf), ...pendingPlaces(before, from, today)]
        .map((place) => [place[0], place]),
    );
    const places = [...matches].flatMap(([lesson, series]) => {
      const home = lesson.placed ? undefined : homes.get(series.key);
      return home && `${home}` !== `${placeOf(series)}` ? [home] : [];
    }).sort(byText(([key]) => key));
    if (places.length === 0) return [];
    const timetable = publishedTimetable(school, withPlaces(matches, places));
    const faults = fingerprintOfFaults([{ stretch, timetable }]);
    const until = stretch.to === FOREVER ? undefined : stretch.to;
    return faults ? [{ from: later(from, before.term.start), until, faults, places }] : [];
  });
  return displacements.length > 0 ? displacements : undefined;
}
