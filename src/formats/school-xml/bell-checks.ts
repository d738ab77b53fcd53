/** Warnings about further bells that are valid, and may not be what the school meant. */
import type { Problems } from "../../diagnostics/problems.ts";
import { hardRules } from "../../rules/built-in-rules.ts";
import { isPin } from "../../rules/families/pin/rule.ts";
import { placedPins } from "../../rules/placed.ts";
import { bellDates, bellsFor, periodsOn } from "../../school/bells.ts";
import { clockOf } from "../../school/dates.ts";
import { ascending, firstOfEach, groupByEach } from "../../school/lists.ts";
import type { Item, School } from "../../school/school.ts";
import { type Bells, daysOf, isTeachingHour, type Period, type Week } from "../../school/week.ts";
import { dayName, lessonName, listed, namesOf } from "../../school/words.ts";

export function warnOfBells(school: School, problems: Problems): void {
  const { week: { bells }, calendar } = school;
  if (!bells) return;
  for (const { from, to, source } of bells) {
    if (calendar && ((from && from > calendar.end) || (to && to < calendar.start))) {
      problems.warn(source, "These bells lie outside the calendar.", "Check the year.");
    }
  }
  warnOfOverlaps(school, bells, problems);
  warnOfMixedLessons(school, bells, problems);
}

/** Every day, on a date from each run of dates that have the same bells. */
function occasions(week: Week): { day: number; date?: string }[] {
  const lastDates = week.bells?.flatMap(({ to }) => to ?? []) ?? [];
  return [undefined, ...new Set([...bellDates(week), ...lastDates])].flatMap((date) =>
    daysOf(week).map((day) => ({ day, date }))
  );
}

/** One list is checked as it is read. Here its hours meet those that it leaves unchanged. */
function warnOfOverlaps(school: School, all: readonly Bells[], problems: Problems): void {
  const { week } = school;
  const kinds = firstOfEach(
    school.groups,
    ({ id }) => all.map((own) => own.groups?.has(id)).join(),
  );
  const warned = new Set<Bells>();
  for (const group of [undefined, ...kinds]) {
    const students = group ? [group.id] : [];
    for (const { day, date } of occasions(week)) {
      const holding = bellsFor(week, day, students, date);
      const periods = periodsOn(week, day, students, date)
        .filter(({ hour }) => isTeachingHour(week, day, hour));
      for (const [index, later] of periods.slice(1).entries()) {
        const earlier = periods[index];
        if (later.start >= earlier.end) continue;
        const cause = holding.findLast((own) =>
          own.periods.has(earlier.hour) || own.periods.has(later.hour)
        );
        if (!cause || cause.overlapping || warned.has(cause)) continue;
        warned.add(cause);
        problems.warn(
          cause.source,
          `With these bells, hour ${later.hour} starts at ${
            clockOf(later.start)
          }, before hour ${earlier.hour} ends at ${clockOf(earlier.end)} (${dayName(week, day)}${
            group ? `, ${group.name}` : ""
          }). Nobody can have two lessons that overlap by the clock.`,
          'List both hours with their times, or write overlapping="true" if it is meant.',
        );
      }
    }
  }
}

/** A lesson has one time, so a group that joins another has to follow that group's bells. */
function warnOfMixedLessons(school: School, all: readonly Bells[], problems: Problems): void {
  const { week } = school;
  const byGroup = all.filter(({ groups }) => groups);
  const isSame = (a: Period, b: Period) => a.start === b.start && a.end === b.end;
  if (byGroup.length === 0) return;
  const mayBeAt = unlessPinnedElsewhere(school);
  for (const item of school.items) {
    const groups = item.groups.flatMap((group) =>
      group.members?.length && !byGroup.some((own) => namesCourse(own, group.id, group.members))
        ? group.members
        : [group]
    );
    const ids = groups.map(({ id }) => id);
    const partial = byGroup.findLast((own) =>
      ids.some((id) => own.groups?.has(id)) && !ids.every((id) => own.groups?.has(id))
    );
    if (!partial) continue;
    const differing = occasions(week).flatMap(({ day, date }) => {
      const shared = periodsOn(week, day, ids, date);
      return ids.flatMap((id) =>
        periodsOn(week, day, [id], date).filter((own, index) =>
          !isSame(own, shared[index]) && mayBeAt(item, day, own.hour)
        )
      );
    });
    const hours = ascending(differing.map(({ hour }) => hour));
    if (hours.length === 0) continue;
    const { line } = partial.source;
    const leading = groups.filter(({ id }) => partial.groups?.has(id));
    problems.once(`mixed bells ${line}`, item.source.line, () =>
      problems.warn(
        item.source,
        `${lessonName({ item })} joins groups with different bells, and follows those of ${
          namesOf(leading)
        } on line ${line}. The times differ in ${hours.length > 1 ? "hours" : "hour"} ${
          listed(hours.map(String))
        }.`,
        "Of two <bells> that hold for a lesson, the later one counts.",
      ));
  }
}

/** Tells whether a lesson of an item can be in an hour, as far as its pins for all the year go. */
function unlessPinnedElsewhere(school: School): (item: Item, day: number, hour: number) => boolean {
  const pins = [...hardRules(school).filter(isPin), ...placedPins(school)];
  const pinsOf = groupByEach(pins.filter(({ dates }) => !dates), ({ lessons }) => lessons);
  return ({ lessons }, day, hour) =>
    lessons.some((lesson) =>
      (pinsOf.get(lesson) ?? []).every((pin) =>
        (pin.day ?? day) === day &&
        (pin.hour === undefined || (pin.hour <= hour && hour < pin.hour + lesson.length))
      )
    );
}

/** Whether the bells hold for a course though for none of its members. */
function namesCourse({ groups }: Bells, id: string, members: readonly { id: string }[] = []) {
  return groups?.has(id) && !members.some((member) => groups.has(member.id));
}
