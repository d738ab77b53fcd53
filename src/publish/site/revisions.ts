/** What each revision changed in the weekly timetable, or in the duties. */
import { addDays } from "../../school/dates.ts";
import { dutyRevisions } from "../../year/duties/duties.ts";
import { announcementId } from "../../year/editions/announcements.ts";
import { seriesOn } from "../../year/lock/lock.ts";
import { type Difference, differences } from "../../year/revisions/differences.ts";
import type { Words } from "../language.ts";
import type { Publication } from "../publication.ts";

export interface WeeklyRevision {
  readonly id: string;
  readonly date: string;
  readonly title: string;
  readonly made: string;
  readonly differences: readonly Difference[];
}

export function weeklyRevisions({ lock, language }: Publication): WeeklyRevision[] {
  return [
    ...lock.revisions.map(({ from, made }) => ({
      id: announcementId("from", from),
      date: from,
      title: language.say("from", language.date(from)),
      made,
      differences: differences(seriesOn(lock, addDays(from, -1)), seriesOn(lock, from)),
    })),
    ...dutyRevisions(lock).map(({ from, differences }) => ({
      id: announcementId("duties", from),
      date: from,
      title: language.say("dutiesFrom", language.date(from)),
      made: lock.editions[0],
      differences,
    })),
  ];
}

export function differenceLabel({ before, after }: Difference, words: Words): string {
  return !before ? words.added : !after ? words.removed : words.changed;
}
