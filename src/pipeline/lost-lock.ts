/** Notices a build that is about to replace a site whose lock it does not know. */
import { basename, dirname, join } from "node:path";
import { DiagnosedError, inputError } from "../diagnostics/diagnostic.ts";
import type { Problems } from "../diagnostics/problems.ts";
import { hasExtension } from "../formats/list.ts";
import { exists, namesIn, readText, realPath } from "../platform/files.ts";
import type { School } from "../school/school.ts";
import { IF_MEANT } from "../year/calendar/term-checks.ts";
import { openTerm } from "../year/calendar/term.ts";
import { defaultLockPath } from "../year/lock/lock-path.ts";
import type { Lock } from "../year/lock/lock.ts";
import { openLock } from "./published.ts";
import { todayAt } from "./revise.ts";

interface Options {
  readonly out: string;
  /** Whether the user named the lock. */
  readonly lock?: string;
  readonly date?: string;
  readonly dropDates?: boolean;
}

/**
 * A lock is found by the name of the school's file, so a renamed file would start over. The site
 * tells which lock made it. Where there is no site, as in CI, a lock that has lost its file does.
 */
export function refuseLostLock(
  school: School,
  lockPath: string,
  published: Lock | undefined,
  { out, lock: named, date, dropDates }: Options,
  problems: Problems,
): void {
  const feed = join(out, "changes", "feed.xml");
  const site = exists(feed) ? readText(feed) : undefined;
  if (dropDates || (published && (!site || site.includes(published.uid)))) return;

  const isMeant = (path: string) => {
    if (realPath(path) === realPath(lockPath) || (!site && (named || hasItsFile(path)))) {
      return false;
    }
    const uid = uidIn(path);
    if (!uid) return false;
    return site
      ? site.includes(uid)
      : uid === openTerm(school, undefined, date ?? todayAt(school)).uid;
  };
  const meant = locksIn([dirname(school.source.file), dirname(lockPath), dirname(out)])
    .find(isMeant);
  if (meant) {
    throw inputError(
      `${
        site ? `The site in ${out}` : "This school"
      } was published with ${meant}, but this build would use ${lockPath}, and take the past out of every calendar.`,
      `If the file was renamed or copied, give it its old name, rename the lock too, or add --lock ${meant}. For a draft, choose another --out. ${IF_MEANT}`,
    );
  }
  if (site && !published) {
    problems.warn(
      undefined,
      `There is no ${lockPath}, so the site in ${out} starts over: a new timetable, and no past in the calendars.`,
      "If the lock was deleted by mistake, restore it from version control and build again.",
    );
  }
}

function locksIn(folders: readonly string[]): string[] {
  return [...new Set(folders)].flatMap((folder) =>
    namesIn(folder, /\.lock\.json$/).map((name) => join(folder, name))
  );
}

function uidIn(lockPath: string): string | undefined {
  try {
    return openLock(lockPath).published?.uid;
  } catch (error) {
    // Another program's lock, or a damaged one, says nothing about this site.
    if (error instanceof DiagnosedError) return undefined;
    throw error;
  }
}

function hasItsFile(lockPath: string): boolean {
  return namesIn(dirname(lockPath)).some((name) =>
    hasExtension(name) && defaultLockPath(name) === basename(lockPath)
  );
}
