/** The last step for a lock: it gains the edition, the students and the offered choices. */
import type { Problems } from "../diagnostics/problems.ts";
import { later } from "../school/dates.ts";
import type { School } from "../school/school.ts";
import { SchoolDays } from "./calendar/school-days.ts";
import { publishedOn, stampEvents } from "./editions/editions.ts";
import { type EventLanguage, eventsOf, type FeedEvent } from "./editions/events.ts";
import { Directory } from "./lock/directory.ts";
import { type Entry, isSameLock, type Lock } from "./lock/lock.ts";
import { isVersion1 } from "./lock/migrate.ts";
import type { Revised } from "./revise.ts";
import type { PrivateAddresses } from "./students/addresses.ts";
import { type Offer, offersOf, rememberOffers, warnOfNewChoices } from "./students/offers.ts";
import { recordRoster } from "./students/roster.ts";

/** The finished lock, and what follows from it. Pages and feeds are rendered from this. */
export interface Year {
  readonly lock: Lock;
  /** Names as readers see them. */
  readonly directory: Directory;
  readonly days: SchoolDays;
  readonly events: readonly FeedEvent[];
  /** By the id of the class. */
  readonly offers: ReadonlyMap<string, Offer>;
  /** Undefined where no student has, or has had, an address. */
  readonly addresses?: PrivateAddresses;
}

interface FinishOptions {
  readonly addresses?: PrivateAddresses;
  readonly language: EventLanguage;
  /** Whether the effective date was asked for, and is not just the default. */
  readonly isDateStated: boolean;
}

/** The notes are the revision's, after one about the roster if that changed. */
export function finishYear(
  school: School,
  published: Lock | undefined,
  revised: Revised,
  { addresses, language, isDateStated }: FinishOptions,
  problems: Problems,
): { year: Year; notes: readonly string[] } {
  const directory = publicDirectory(school, revised.lock.directory);
  const days = new SchoolDays(revised.lock);
  const events = eventsOf(school, revised.lock, days, directory, language);
  const offers = offersOf(school, revised.lock, directory);
  warnOfNewChoices(revised.lock.choices, offers, directory, problems);
  const stamped = { ...revised, lock: stampEvents(revised.lock, events, revised.today) };
  const roster = recordRoster(school, published, stamped, addresses, isDateStated, problems);
  const { keepCombinationFeeds = true } = school.settings.site;
  const kept = roster.lock.choices.filter(({ tree }) => keepCombinationFeeds || !tree);
  const choices = rememberOffers(kept, offers);
  const lock = sparingVersion1(published, { ...roster.lock, choices });
  return {
    year: {
      lock,
      directory: publicDirectory(school, withLeavers(lock)),
      days,
      events,
      offers,
      addresses,
    },
    notes: [...roster.summary ? [roster.summary] : [], ...revised.notes],
  };
}

/** Version 1 has no list of idle lines, and that alone is no reason to rewrite such a lock. */
function sparingVersion1(published: Lock | undefined, lock: Lock): Lock {
  if (!published || !isVersion1(published) || !lock.idleLines) return lock;
  const bare = { ...lock, idleLines: undefined };
  return isSameLock(bare, published) ? bare : lock;
}

function publicDirectory(school: School, entries: readonly Entry[]): Directory {
  return new Directory(school, entries, school.settings.site.teacherNames === "short");
}

/** What has left the file keeps its page until the date on which it leaves. */
function withLeavers(lock: Lock): Entry[] {
  const today = later(publishedOn(lock), lock.term.start);
  return lock.directory.map((entry) =>
    entry.removed && entry.removed > today ? { ...entry, removed: undefined } : entry
  );
}
