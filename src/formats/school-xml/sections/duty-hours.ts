/** The hours that duties and weekly meetings close to lessons. */
import type { TaughtHours } from "../../../rules/families/times/rule.ts";
import { bellRanges, periodsOn, spansOverlap, weekOn } from "../../../school/bells.ts";
import { ALWAYS, type Dates, intersection, union } from "../../../school/date-sets.ts";
import type { Duty } from "../../../school/duty.ts";
import { sortedIds } from "../../../school/lists.ts";
import type { Item, Room, Teacher } from "../../../school/school.ts";
import { timingOf } from "../../../school/timing.ts";
import { allSlots, type Slot, slotAt, type Week } from "../../../school/week.ts";
import type { Writable } from "../reading.ts";

/** Changes the availability of its teachers and room, and returns the rules that are needed too. */
export function keepLessonsClear(duty: Duty, week: Week, items: readonly Item[]): TaughtHours[] {
  return underEachBells(duty, week).flatMap((own) =>
    closeHours({ ...duty, dates: own.dates }, own.week, items)
  );
}

/** The duty's dates, split wherever dated bells make it overlap other hours. */
function underEachBells(duty: Duty, year: Week): { week: Week; dates?: Dates }[] {
  const ranges = bellRanges(year);
  if (ranges.length === 1) return [{ week: year, dates: duty.dates }];
  const named = new Set(year.bells?.flatMap(({ groups = [] }) => [...groups]));
  const groups = [[], ...[...named].map((id) => [id])];
  const runs = ranges.map((range) => ({ ...range, week: weekOn(year, range.from) }));
  const alike = Map.groupBy(
    runs,
    ({ week }) => groups.map((own) => [...slotsUnder(duty, week, own)]).join(" "),
  );
  if (alike.size === 1) return [{ week: runs[0].week, dates: duty.dates }];
  return [...alike.values()].map((own) => ({
    week: own[0].week,
    dates: intersection(duty.dates ?? ALWAYS, union(own)),
  })).filter(({ dates }) => dates.length > 0);
}

/** The hours of these groups that a duty overlaps. */
function slotsUnder({ days, time }: Duty, week: Week, groups: readonly string[]): Set<Slot> {
  return new Set(days.flatMap((day) => {
    const span = timingOf(week, time, day);
    return periodsOn(week, day, groups).filter((period) => spansOverlap(period, span))
      .map(({ hour }) => slotAt(day, hour));
  }));
}

/**
 * Makes the hours that a duty overlaps unavailable. Where an hour overlaps it only under some groups'
 * bells, the teacher can still teach the others then, and a rule holds for just those groups' lessons.
 */
function closeHours(duty: Duty, week: Week, items: readonly Item[]): TaughtHours[] {
  const { kind, teachers, room, dates, source } = duty;
  const overlapped = (groups: Item["groups"]) => slotsUnder(duty, week, sortedIds(groups));
  const usual = overlapped([]);
  const slotsOf = new Map(
    week.bells?.some(({ groups }) => groups)
      ? items.map((item) => [item, overlapped(item.groups)])
      : [],
  );
  // Someone can supervise a room while it is in use.
  if (kind === "meeting" && room) {
    const possible = [...slotsOf].filter(([{ rooms }]) => rooms.includes(room));
    close(room, possible.reduce((all, [, slots]) => all.union(slots), usual), duty);
  }
  return teachers.flatMap((teacher) => {
    const taught = [...slotsOf].filter(([{ teachers }]) => teachers.includes(teacher));
    const common = taught.reduce((all, [, slots]) => all.intersection(slots), usual);
    close(teacher, common, duty);
    return taught.filter(([, own]) => own.size > common.size).map(([{ lessons }, own]) => {
      const slots = new Set(allSlots(week)).difference(own);
      return { kind: "hours", lessons, slots, weight: "hard", dates, source };
    });
  });
}

function close(holder: Writable<Teacher | Room>, slots: ReadonlySet<Slot>, { dates }: Duty): void {
  if (slots.size === 0) return;
  if (dates) holder.datedUnavailable = [...holder.datedUnavailable ?? [], { dates, slots }];
  else holder.unavailable = holder.unavailable.union(slots);
}
