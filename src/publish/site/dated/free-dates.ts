/** Who or what is free in each hour of each date. */
import { bellDates, timesOf } from "../../../school/bells.ts";
import { boundariesOf, unavailableOn } from "../../../school/date-sets.ts";
import { groupByEach } from "../../../school/lists.ts";
import type { Room, Teacher } from "../../../school/school.ts";
import { isTeachingHour, slotAt } from "../../../school/week.ts";
import { agendaOf, weeklySeries } from "../../../year/calendar/agenda.ts";
import { absenceDates, Absences, spanOf } from "../../../year/cover/absences.ts";
import { roomsOf, type Sitting } from "../../../year/lock/lock.ts";
import type { Publication } from "../../publication.ts";
import { hourLabelsOn } from "../hour-labels.ts";
import { fallsIn, schedulesOn } from "../schedules.ts";
import { boundariesIn, byDate, datesTouchedBy, inlineJson } from "./by-date.ts";

/** A date has a table for each set of bells. In it, each of `things` has a bit for each free hour. */
export function freeDates(
  publication: Publication,
  kind: "room" | "teacher",
  things: readonly (Room | Teacher)[],
): string {
  const { school, lock, days } = publication;
  const agenda = agendaOf(lock, days);
  const changes = Map.groupBy(lock.dayChanges, ({ date }) => date);

  const tablesOn = (date: string) => {
    const day = days.dayOn(date);
    if (!day) return [];
    const busy = groupByEach<Sitting, string>(
      agenda.on(date).happenings,
      (own) => kind === "teacher" ? own.teachers : own.kind === "duty" ? [] : roomsOf(own),
    );
    const absences = new Absences(school, changes.get(date) ?? [], date, day);
    const lessons = agenda.usualOn(date).filter((own) => !own.kind);
    const schedules = schedulesOn(day, lessons, hourLabelsOn(publication, date), publication);
    return schedules.map(({ hours, whose }) => {
      const taught = hours.flatMap((column, index) => {
        const { hour } = column;
        if (!isTeachingHour(school.week, day, hour)) return [];
        const span = column.start
          ? spanOf(column)
          : timesOf(school.week, { day, hour, length: 1, students: [] }, date);
        const within = { hourFrom: hour, hourTo: hour };
        return { column, span, within, slot: slotAt(day, hour), bit: 1 << index };
      });
      const free = things.map((thing) => {
        const [closed, own] = [unavailableOn(thing, date), busy.get(thing.id)];
        const party = { kind, id: thing.id };
        return taught.reduce((bits, { column, span, within, slot, bit }) => {
          const isTaken = closed.has(slot) || own?.some((sitting) => fallsIn(sitting, column)) ||
            absences.has(party, span, within);
          return isTaken ? bits : bits | bit;
        }, 0);
      });
      return { whose, starts: hours.map(({ start }) => start), free };
    });
  };
  return inlineJson(byDate(days, {
    boundaries: new Set([
      ...bellDates(school.week),
      ...boundariesIn(weeklySeries(lock)),
      ...things.flatMap(({ datedUnavailable = [] }) => datedUnavailable)
        .flatMap(({ dates }) => boundariesOf(dates)),
    ]),
    exceptions: new Set([...datesTouchedBy(lock.dayChanges), ...absenceDates(school)]),
  }, tablesOn));
}
