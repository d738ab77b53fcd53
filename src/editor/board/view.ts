/** One stretch of the working timetable, as plain data for the page. */
import { evaluateSoft } from "../../rules/evaluate.ts";
import { heldLessons } from "../../rules/placed.ts";
import { costLines } from "../../rules/summary.ts";
import { lessonHours, periodsOn, timesOf } from "../../school/bells.ts";
import { classesOf } from "../../school/classes.ts";
import { collisionsOf, lineage } from "../../school/collision.ts";
import { clockOf } from "../../school/dates.ts";
import type { Group, Lesson, Named, School } from "../../school/school.ts";
import { missingLessons } from "../../school/splits.ts";
import { occupiedRooms, type Placement, teachersOf } from "../../school/timetable.ts";
import { daysOf, daysPerWeek, type Slot, type Slots, type Week } from "../../school/week.ts";
import { dayName, lessonName, namesOf, placedName, timeName } from "../../school/words.ts";
import { COLOURS, updateEntries } from "../../year/lock/entries.ts";
import { timePins } from "./pins.ts";
import type { WorkingPart, WorkingTimetable } from "./working.ts";

type PartyKind = "class" | "teacher" | "room";

/** Someone or something with a timetable. */
export interface Party {
  /** As in "teacher:okafor". */
  readonly key: string;
  readonly kind: PartyKind;
  readonly name: string;
  /** Breaks and unavailable hours. */
  readonly closed: readonly Slot[];
  /** When each hour usually starts for it. */
  readonly starts: readonly string[];
}

export interface Card {
  /** Its place among the lessons of the stretch. */
  readonly id: number;
  /** "Art (7A, Ann)" */
  readonly name: string;
  readonly subject: string;
  readonly short: string;
  readonly hue: number;
  readonly groups: string;
  readonly teachers: string;
  readonly length: number;
  /** The keys of those on whose timetables it stands. */
  readonly parties: readonly string[];
  readonly place?: {
    readonly day: number;
    readonly hour: number;
    /** "Monday, hour 2" */
    readonly name: string;
    readonly start: string;
    readonly end: string;
    readonly room?: string;
  };
  /** Why it cannot be moved. */
  readonly hold?: "pinned" | "source";
}

interface BoardView {
  /** The first dates and names of the stretches. There is one, with no name, in an undated year. */
  readonly stretches: readonly { date: string; name?: string; isSettled: boolean }[];
  readonly date: string;
  /** One for each week of the cycle. */
  readonly weeks: readonly { name?: string; days: readonly { day: number; name: string }[] }[];
  readonly hours: readonly number[];
  readonly parties: readonly Party[];
  readonly cards: readonly Card[];
  readonly costs: readonly { label: string; cost: number }[];
  /** Whether a build would publish the whole year as it is shown. */
  readonly isSettled: boolean;
  /** How many lessons the file holds by its own `<placed>` lines. */
  readonly placedByFile: number;
  /** The names of the lessons that a finished timetable leaves out. */
  readonly leftOut: readonly string[];
}

export function boardView(working: WorkingTimetable, part: WorkingPart): BoardView {
  const { school, timetable } = part.mover;
  const { week } = school;
  const cardOf = cardMaker(working, part);
  return {
    stretches: working.parts.map(({ stretch: { date, name }, mover }) => ({
      date,
      name,
      isSettled: mover.isValid,
    })),
    date: part.stretch.date,
    weeks: weeksOf(week),
    hours: week.periods.map(({ hour }) => hour),
    parties: partiesOf(school),
    cards: [
      ...timetable.map((placement) => cardOf(placement.lesson, placement)),
      ...missingLessons(school.lessons, timetable).map((lesson) => cardOf(lesson)),
    ],
    costs: costLines(school, evaluateSoft(school, timetable))
      .map(({ label, cost }) => ({ label, cost })).filter(({ cost }) => cost !== 0)
      .sort((a, b) => b.cost - a.cost),
    isSettled: working.isSettled,
    placedByFile:
      [...heldLessons(working.school)].filter(({ placed }) => !placed?.isImported).length,
    leftOut: school.unplaced.map(lessonName),
  };
}

/** Takes the lessons of the stretch's own school. */
export function cardMaker(
  working: WorkingTimetable,
  { mover: { school } }: WorkingPart,
): (lesson: Lesson, placement?: Placement) => Card {
  const ids = new Map(school.lessons.map((lesson, id) => [lesson, id]));
  const [pins, classes, collisions] = [timePins(school), classesOf(school), collisionsOf(school)];
  // The site's own colours, so that a subject looks the same in both.
  const colours = new Map(
    updateEntries(working.school, working.year.lock.directory, undefined)
      .filter(({ kind }) => kind === "subject").map(({ id, colour = 0 }) => [id, colour]),
  );
  const classKeys = new Map<Lesson["item"], string[]>();
  return (lesson, placement) => {
    const { item, length } = lesson;
    const teachers = teachersOf(placement ?? { lesson });
    const rooms = placement ? occupiedRooms(placement) : [];
    return {
      id: ids.get(lesson) ?? -1,
      name: placement ? placedName(placement) : lessonName(lesson),
      subject: item.subject.name,
      short: item.subject.shortName ?? item.subject.name,
      hue: (colours.get(item.subject.id) ?? 0) * 360 / COLOURS,
      groups: namesOf(item.groups),
      teachers: namesOf(teachers),
      length,
      parties: [
        ...classKeys.getOrInsertComputed(
          item,
          () =>
            classes.filter((own) => collisions.between(item.groups, [own]))
              .map((own) => keyOf("class", own)),
        ),
        ...teachers.map((own) => keyOf("teacher", own)),
        ...rooms.map((own) => keyOf("room", own)),
      ],
      place: placement && placeOf(placement, school.week),
      hold: lesson.placed?.isImported ? "source" : pins.has(lesson) ? "pinned" : undefined,
    };
  };
}

function placeOf(placement: Placement, week: Week): Card["place"] {
  const { start, end } = timesOf(week, lessonHours(placement));
  return {
    day: placement.day,
    hour: placement.hour,
    name: timeName(week, placement),
    start: clockOf(start),
    end: clockOf(end),
    room: namesOf(occupiedRooms(placement)) || undefined,
  };
}

function keyOf(kind: PartyKind, { id }: Named): string {
  return `${kind}:${id}`;
}

function partiesOf(school: School): Party[] {
  const { week } = school;
  const party = (kind: PartyKind, own: Named, closed: readonly Slots[], groups: Group[] = []) => {
    const usual = periodsOn(week, 1, groups.map(({ id }) => id));
    return {
      key: keyOf(kind, own),
      kind,
      name: own.name,
      closed: [...closed.reduce((all, slots) => all.union(slots), week.breaks)],
      starts: week.periods.map((period) =>
        clockOf((usual.find(({ hour }) => hour === period.hour) ?? period).start)
      ),
    };
  };
  return [
    ...classesOf(school).map((own) =>
      party("class", own, lineage(own).map(({ unavailable }) => unavailable), [own])
    ),
    ...school.teachers.map((own) => party("teacher", own, [own.unavailable])),
    ...school.rooms.filter(({ parts }) => parts.length === 0)
      .map((own) => party("room", own, [own.unavailable])),
  ];
}

function weeksOf(week: Week): BoardView["weeks"] {
  const { cycle } = week;
  const perWeek = daysPerWeek(week);
  const oneWeek = { ...week, cycle: { ...cycle, weeks: 1 } };
  return [...Map.groupBy(daysOf(week), (day) => Math.ceil(day / perWeek)).values()]
    .map((days, index) => ({
      name: cycle.kind === "weeks" && cycle.weeks > 1
        ? `Week ${cycle.weekNames[index]}`
        : undefined,
      days: days.map((day, inWeek) => ({ day, name: dayName(oneWeek, inWeek + 1) })),
    }));
}
