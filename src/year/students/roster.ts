/** Adds today's roster to the lock from a date on, and leaves what came before. */
import type { Problems } from "../../diagnostics/problems.ts";
import { later } from "../../school/dates.ts";
import { sortedIds } from "../../school/lists.ts";
import type { School, Student } from "../../school/school.ts";
import { counted, listed } from "../../school/words.ts";
import type { Enrolment, Lock } from "../lock/lock.ts";
import type { PrivateAddresses } from "./addresses.ts";
import { changesOf, latestGroups, type Memberships, withGroupsFrom } from "./memberships.ts";

interface RecordedRoster {
  readonly lock: Lock;
  /** What changed since the last build, if anything did. */
  readonly summary?: string;
}

/** With `isDateStated`, changes that are still ahead move to the effective date too. */
export function recordRoster(
  school: School,
  published: Lock | undefined,
  { lock, today, effective, differences }: {
    lock: Lock;
    today: string;
    effective: string;
    differences?: readonly unknown[];
  },
  addresses: PrivateAddresses | undefined,
  isDateStated: boolean,
  problems: Problems,
): RecordedRoster {
  if (!addresses) return { lock: { ...lock, secret: undefined, students: [] } };
  const byKey = (own?: Lock) =>
    new Map(own?.secret === addresses.fingerprint ? own.students.map((s) => [s.key, s]) : []);
  // A new term has no earlier memberships, but a replaced address must stay replaced.
  const [earlier, known] = [byKey(lock), byKey(published)];
  const current = new Map(school.students.map((student) => [addresses.key(student.id), student]));
  const hasRevision = (own: Lock | undefined, date: string) =>
    own?.revisions.some(({ from, keys }) => from === date && !keys);
  const isRedated = isDateStated ||
    (lock.effectiveFrom === effective && published?.effectiveFrom !== effective);
  const movesAlong = (date: string) =>
    date > today && (isRedated || (hasRevision(published, date) && !hasRevision(lock, date)));

  // A revision that an earlier build planned holds back no student, unless this edit is part of it.
  const isDated = isRedated || lock.effectiveFrom === effective;
  const soonest = isDated ? effective : later(today, lock.newYear?.start ?? today);
  const dates = new Set<string>();

  function membershipsOf(before: Memberships | undefined, groups: string): Memberships {
    if (earlier.size === 0) return { groups };
    const last = before && changesOf(before).at(-1)?.[0];
    const moves = last !== undefined && movesAlong(last);
    if (before && latestGroups(before) === groups && !moves) return before;
    const isNewcomer = !before || !latestGroups(before);
    const date = moves || (differences?.length && !isNewcomer) ? effective : soonest;
    dates.add(date);
    if (date <= lock.term.start) return { groups };
    const kept = changesOf(before ?? { groups }).filter(([date]) => !movesAlong(date));
    const past = { groups: before?.groups ?? "", from: Object.fromEntries(kept) };
    return withGroupsFrom(past, date, groups);
  }

  const students = [...new Set([...earlier.keys(), ...current.keys()])].sort().map(
    (key): Enrolment => {
      const student = current.get(key);
      const ids = sortedIds([...student?.groups ?? []]).join(" ");
      const { groups, from } = membershipsOf(earlier.get(key), ids);
      return { key, groups, from, ...versionsOf(student, known.get(key), problems) };
    },
  );
  warnOfExodus(school, known, current, problems);
  if (isDated && !isRedated && earlier.size > 0 && dates.has(effective) && effective > today) {
    problems.warn(
      undefined,
      `The changes to the roster wait for ${effective}, the date of effectiveFrom.`,
      "Remove that param if they are for today. A revision that is already planned keeps its date.",
    );
  }
  const summary = earlier.size > 0
    ? summaryOf(students, earlier, [...dates].sort().join(" and "))
    : undefined;
  // Pages show the groups from the last edition on, so a change to the roster needs a new edition.
  const isEdition = summary && today > (lock.editions.at(-1) ?? today);
  const editions = isEdition ? [...lock.editions, today] : lock.editions;
  return { lock: { ...lock, secret: addresses.fingerprint, students, editions }, summary };
}

/** An address's version never falls: a roster exported without it must not revive a leaked address. */
function versionsOf(
  student: Student | undefined,
  { address, replaced }: Partial<Enrolment> = {},
  problems: Problems,
): Pick<Enrolment, "address" | "replaced"> {
  const inUse = address ?? 1;
  if (student && student.address < inUse) {
    problems.warn(
      student.source,
      `The address of ${
        student.name || student.id
      } was replaced, so version ${inUse} stays in use.`,
      `Write ${inUse} as the address version, or ${inUse + 1} to replace it again.`,
    );
  }
  return student && student.address > inUse
    ? { address: student.address, replaced: [...replaced ?? [], inUse] }
    : { address, replaced };
}

function warnOfExodus(
  school: School,
  known: ReadonlyMap<string, Enrolment>,
  current: ReadonlyMap<string, Student>,
  problems: Problems,
): void {
  const present = [...known.values()].filter(latestGroups);
  const gone = present.filter(({ key }) => !current.has(key)).length;
  if (2 * gone <= present.length) return;
  problems.warn(
    school.students[0]?.source ?? school.source,
    `The roster has lost ${gone} of its ${
      counted(present.length, "student")
    }, and their calendars get no more lessons.`,
    "If their ids changed or rows went missing by mistake, restore them and build again.",
  );
}

function summaryOf(
  students: readonly Enrolment[],
  earlier: ReadonlyMap<string, Enrolment>,
  from: string,
): string | undefined {
  const kinds = students.flatMap((student) => {
    const before: Memberships = earlier.get(student.key) ?? { groups: "" };
    if (
      JSON.stringify([before.groups, before.from]) ===
        JSON.stringify([student.groups, student.from])
    ) {
      return [];
    }
    const wasThere = student.from
      ? changesOf(student).at(-2)?.[1] ?? student.groups
      : before.groups;
    return !latestGroups(student) ? "leaving" : wasThere ? "in other groups" : "joining";
  });
  const counts = [...Map.groupBy(kinds.sort(), (kind) => kind)]
    .map(([kind, { length }]) => `${counted(length, "student")} ${kind}`);
  const replaced =
    students.filter(({ key, address }) => earlier.has(key) && earlier.get(key)?.address !== address)
      .length;
  return [
    counts.length > 0 ? `From ${from}: ${listed(counts)}.` : "",
    replaced > 0 ? `${counted(replaced, "private address", "private addresses")} replaced.` : "",
  ].filter(Boolean).join(" ") || undefined;
}
