/** What differs between two locks besides their weekly lessons, in plain English. */
import { byText } from "../school/lists.ts";
import type { School } from "../school/school.ts";
import { counted, datesName, dayName } from "../school/words.ts";
import { ownYear } from "./calendar/new-year.ts";
import { SchoolDays } from "./calendar/school-days.ts";
import { changeLabels, describeDayChange } from "./day-changes/describe.ts";
import { changedDuties } from "./duties/describe.ts";
import { Directory } from "./lock/directory.ts";
import { entryKey, type Lock } from "./lock/lock.ts";

export function describeRest(before: Lock, after: Lock, school: School): string[] {
  const [{ start, end }, was] = [ownYear(after), ownYear(before)];
  const goesOn = before.uid === after.uid;
  const directory = new Directory(school, [...before.directory, ...after.directory]);
  const [earlier, current] = [before, after].map((lock) =>
    new Set(datedFacts(lock, directory, school))
  );
  return [
    ...start === was.start && end === was.end ? [] : after.newYear?.after === was.end
      ? [
        `A new school year runs from ${start} to ${end}. Until ${was.end} this one stays as it is published.`,
      ]
      : [`${goesOn ? "The term now runs" : "A new term runs"} from ${start} to ${end}.`],
    ...current.difference(earlier),
    ...goesOn ? [...earlier.difference(current)].map((text) => `Withdrawn: ${text}`) : [],
    ...changedDuties(goesOn ? before.duties : [], after.duties, directory, school.week),
    ...goesOn ? shiftedDays(before, after) : [],
    ...changedEntries(before, after),
  ];
}

function datedFacts(lock: Lock, directory: Directory, { week }: School): string[] {
  return [
    ...lock.holidays.map(({ from, to, name }) =>
      `There is no school ${datesName([{ from, to }])}${name ? ` (${name})` : ""}.`
    ),
    ...lock.follows.map(({ date, day }) =>
      `${date} follows the timetable of ${dayName(week, day)}.`
    ),
    // The hours that stay while the rest of their lesson changes are no news.
    ...lock.dayChanges.filter((change) => !change.part || changeLabels(change).length > 0)
      .sort(byText(({ date, before, after }) => `${date} ${(before ?? after)?.start}`))
      .map((change) => describeDayChange(change, directory)),
  ];
}

/** In a cycle, one holiday can give every later date another day of the timetable. */
function shiftedDays(before: Lock, after: Lock): string[] {
  const [earlier, current] = [before, after].map((lock) =>
    new SchoolDays({ ...lock, follows: [] })
  );
  const shifted = current.dates.filter((date, index) =>
    current.days[index] > 0 && ![0, current.days[index]].includes(earlier.dayOn(date))
  );
  return shifted.length === 0 ? [] : [
    `The cycle shifts: from ${shifted[0]} on, another day of the timetable falls on ${
      counted(shifted.length, "date")
    }.`,
  ];
}

function changedEntries(before: Lock, after: Lock): string[] {
  const [earlier, current] = [before, after].map(({ directory }) =>
    new Map(
      directory.filter(({ removed }) => !removed).map((own) => [entryKey(own), own]),
    )
  );
  return [
    ...[...current].flatMap(([key, { kind, name, address }]) => {
      const was = earlier.get(key);
      if (!was) return [`The ${kind} ${name} is new.`];
      return [
        ...was.name === name ? [] : [`The ${kind} ${was.name} is now called ${name}.`],
        ...was.address === address ? [] : [`The ${kind} ${name} has another address.`],
      ];
    }),
    ...[...earlier].filter(([key]) => !current.has(key)).map(([, { kind, name }]) =>
      `The ${kind} ${name} is removed.`
    ),
  ];
}
