/** A teaching load as a school to solve. */
import { connected, groupByEach, range, sum } from "../../../school/lists.ts";
import { LAST_HOUR } from "../../../school/week.ts";
import { givenParam } from "../../builder/additions.ts";
import { untimedBells } from "../../builder/bells.ts";
import type { Made } from "../../builder/entries.ts";
import { couplingRule, type SchoolBuilder } from "../../builder/school-builder.ts";
import { usualPeriods } from "../../school-xml/sections/bells.ts";
import type { XmlElement } from "../../xml/element.ts";
import { quoted } from "../table.ts";
import { Directory } from "./directory.ts";
import { type Demand, demandOf } from "./load-hours.ts";
import { joined, type Names, partKey } from "./names.ts";

interface Load extends Names, Demand {}

const USUAL = { days: 5, hours: 8 };
/** The share of the week that is left free for the busiest class or teacher, so that it solves. */
const SLACK = 0.12;
/** Less than a gap in a class's day costs. */
const ROOM_WISH = 10;

const hoursOf = ({ lengths, hasHalf }: Demand) => sum(lengths) + Number(hasHalf);

/** Returns the sections that go with the lessons. */
export function addLoad(
  builder: SchoolBuilder,
  all: readonly Names[],
  origin: XmlElement,
  additions?: XmlElement,
): XmlElement[] {
  const loads = all.flatMap((names): Load[] => {
    const demand = demandOf(names.line);
    return demand ? [{ ...names, ...demand }] : [];
  });
  warnOfBlanks(loads);
  const couplings = [...Map.groupBy(loads, (load) => load.line.text("coupling") || load).values()]
    .map(coupled);
  const directory = new Directory(builder, couplings.flat(), ({ line }) => line.text("coupling"));
  directory.warnOfLoneParts();
  const demands = new Map<Made, number>();
  for (const load of couplings.flat()) {
    const { teachers, groups, rooms } = directory.of(load);
    for (const party of [...teachers, ...groups, ...rooms.length === 1 ? rooms : []]) {
      demands.set(party, (demands.get(party) ?? 0) + hoursOf(load));
    }
  }
  const demandOn = (party: Made): number =>
    (demands.get(party) ?? 0) +
    sum(directory.layouts.get(party)?.map((parts) => Math.max(...parts.map(demandOn))) ?? []);
  const people = [
    ...directory.layouts.keys(),
    ...couplings.flat().flatMap((load) => directory.of(load).teachers),
  ];
  const week = weekFor(
    people.reduce((most, party) => Math.max(most, demandOn(party)), 0),
    origin,
    additions,
  );

  const hasRooms = loads.some(({ rooms }) => rooms.length > 0);
  const rules = couplings.flatMap((coupling) => {
    const sharers = groupByEach(coupling, ({ rooms }) => rooms.length === 1 ? rooms : []);
    const made = coupling.map((load) => {
      const parties = directory.of(load);
      const [name] = load.rooms;
      const demand = load.rooms.length === 1 ? demandOn(parties.rooms[0]) : 0;
      const trouble = demand > week.slots
        ? `is asked for in ${demand} hours, and the week has ${week.slots}`
        : (sharers.get(name)?.length ?? 0) > 1 && "is asked for by two lessons at once";
      if (trouble) {
        load.line.warn(
          "room",
          `The room ${quoted(name)} ${trouble}, so some of these lessons get no room.`,
          "List the rooms that would do as well, with commas between them.",
        );
      }
      const rooms = parties.rooms.map(({ id }) => id).join(" ");
      const room = trouble ? `${rooms} none` : rooms || (hasRooms ? "none" : undefined);
      const origin = load.line.origin();
      const item = (lengths: readonly number[], per?: "cycle") =>
        builder.item({ ...parties, origin, lengths, attributes: { room, per } }).id;
      const weekly = load.lengths.length > 0 ? [item(load.lengths)] : [];
      const halves = load.hasHalf ? [item([1], "cycle")] : [];
      const wishes = trouble
        ? [
          origin.derive("rooms", {
            item: [...weekly, ...halves].join(" "),
            room: rooms,
            weight: ROOM_WISH,
          }),
        ]
        : [];
      return { weekly, halves, wishes };
    });
    const links = (["weekly", "halves"] as const).map((kind) => made.flatMap((own) => own[kind]))
      .filter(({ length }) => length > 1)
      .map((ids) => couplingRule(coupling[0].line.origin("coupling"), ids));
    return [...links, ...made.flatMap(({ wishes }) => wishes)];
  });
  const half = loads.find(({ hasHalf }) => hasHalf);
  half?.line.warn(
    "hours",
    "Half an hour is read as one hour in every other week, so the timetable has weeks A and B.",
  );
  return [
    ...week.bells,
    ...half ? [origin.derive("cycle", { weeks: 2 })] : [],
    origin.derive("rules", {}, rules),
  ];
}

/** An empty cell may mean "as above", or that nobody is chosen yet. */
function warnOfBlanks(loads: readonly Load[]): void {
  for (const role of ["teacher", "class"] as const) {
    if (!loads.some(({ line }) => line.cell(role))) continue;
    for (const { line } of loads.filter(({ line }) => !line.cell(role))) {
      line.warn(
        undefined,
        `This row names no ${role}, so its lessons have none.`,
        "If it is that of the row above, fill it in or merge the cells.",
      );
    }
  }
}

/** Rows that are held at the same time, as lessons that can be: each teacher and group in just one. */
function coupled(rows: readonly Load[]): Load[] {
  if (rows.length === 1) return [...rows];
  const longest =
    rows.toSorted((a, b) => hoursOf(b) - hoursOf(a) || a.lengths.length - b.lengths.length)[0];
  // A row with no subject is a second teacher for the same students.
  const subjectOf = (row: Load) =>
    row.subject ??
      rows.find((other) =>
        other.subject && `${other.parts.map(partKey)}` === `${row.parts.map(partKey)}`
      )?.subject;
  const lessons = connected(rows, (row) => [
    ...row.teachers.map((name) => `teacher ${name}`),
    JSON.stringify([subjectOf(row), row.parts.map(partKey).sort(), row.rooms]),
  ]).map((own) => {
    const lesson = joined(own.toSorted((a, b) => hoursOf(b) - hoursOf(a)));
    return hoursOf(lesson) === hoursOf(longest) ? { ...lesson, lengths: longest.lengths } : lesson;
  });
  const takers = groupByEach(lessons, ({ parts }) => new Set(parts.map((part) => part.class)));
  return lessons.map((lesson) => ({
    ...lesson,
    parts: lesson.parts.map((part) => {
      const others = takers.get(part.class) ?? [];
      if (part.group || others.length === 1) return part;
      const nameOf = (own: Load) => {
        const isShared = !own.subject ||
          others.some((other) => other !== own && other.subject === own.subject);
        return [own.subject, ...isShared ? own.teachers : []].filter(Boolean).join(" ") ||
          `${others.indexOf(own) + 1}`;
      };
      return {
        class: part.class,
        group: nameOf(lesson),
        split: others.map(nameOf).sort().join(" / "),
      };
    }),
  }));
}

/** The week of the school.xml, or else one that is long enough for `busiest` hours. */
function weekFor(
  busiest: number,
  origin: XmlElement,
  additions?: XmlElement,
): { slots: number; bells: XmlElement[] } {
  const setting = (name: string) => Number(givenParam(additions, name));
  const days = setting("days") || additions?.child("cycle")?.words("weekdays").length || USUAL.days;
  const stated = (additions && usualPeriods(additions).length) || setting("hours");
  if (stated) return { slots: days * stated, bells: [] };
  const hours = Math.min(LAST_HOUR, Math.max(USUAL.hours, Math.ceil(busiest / (1 - SLACK) / days)));
  const message =
    `A teaching load says nothing about the week, so it is taken to have ${days} days of ${hours} hours, from 08:00.`;
  return { slots: days * hours, bells: [untimedBells(origin, range(1, hours), message)] };
}
