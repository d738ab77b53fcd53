import type { Problems } from "../diagnostics/problems.ts";
import { intersection } from "../school/date-sets.ts";
import { later } from "../school/dates.ts";
import type { School } from "../school/school.ts";
import { datesName } from "../school/words.ts";
import { Directory } from "../year/lock/directory.ts";
import { isSameLock, type Lock } from "../year/lock/lock.ts";
import { describeDifference } from "../year/revisions/differences.ts";
import { prepare, type Prepared, type PrepareOptions } from "./prepare.ts";
import { revise, type Revision } from "./revise.ts";

const ROSTER_NOT_COMPARED = "The roster was not compared, since CHALKGRID_SECRET is not set.";

/** What a build would change. It needs no secret, since checks of pull requests have none. */
export async function compare(
  school: School,
  published: Lock | undefined,
  options: PrepareOptions,
  problems: Problems,
): Promise<Revision> {
  if (published && !lacksSecret(school, published, options)) {
    return (await compareWithSite(school, published, options, problems)).revision;
  }
  if (published) problems.warn(undefined, ROSTER_NOT_COMPARED);
  return await revise(school, published, options, problems);
}

/** As `compare`, with the site as it would be. With no secret, students' addresses are made up. */
export async function compareWithSite(
  school: School,
  published: Lock | undefined,
  options: PrepareOptions,
  problems: Problems,
): Promise<Pick<Prepared, "revision" | "files">> {
  if (lacksSecret(school, published, options)) {
    if (published) problems.warn(undefined, ROSTER_NOT_COMPARED);
    const withoutRoster = published && { ...published, students: [], secret: undefined };
    return await prepare(
      school,
      withoutRoster,
      { ...options, secret: crypto.randomUUID() },
      problems,
    );
  }
  const { revision, publication, files } = await prepare(school, published, options, problems);
  const isExplained = revision.notes.length > 0 || !!revision.differences?.length;
  if (!published || isExplained || isSameLock(publication.lock, published)) {
    return { revision, files };
  }
  const note = "Details in the lock change, such as the time zone, the language or short names.";
  return { revision: { ...revision, notes: [note] }, files };
}

export function lacksSecret(
  { students }: School,
  published: Lock | undefined,
  { secret }: PrepareOptions,
): boolean {
  return !secret && students.length + (published?.students.length ?? 0) > 0;
}

/** Each lesson that a revision changes, as a sentence and with the dates on which it differs. */
export function describeDifferences(
  school: School,
  published: Lock | undefined,
  { effective, lock, differences = [] }: Revision,
) {
  const directory = new Directory(school, [...published?.directory ?? [], ...lock.directory]);
  const rest = [{ from: effective, to: later(effective, lock.term.end) }];
  return differences.map((difference) => {
    const dates = intersection(difference.dates ?? rest, rest);
    const name = datesName(dates);
    const when = !name || name === datesName(rest) ? "" : ` This holds ${name}.`;
    return {
      difference,
      dates,
      text: describeDifference(difference, directory, school.week) + when,
    };
  });
}
