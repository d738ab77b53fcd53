import type { FormerNames } from "../formats/school-xml/sections/changes.ts";
import { parseDirectory, readLockText } from "../year/lock/lock-file.ts";
import { defaultLockPath } from "../year/lock/lock-path.ts";
import type { Entry } from "../year/lock/lock.ts";

/** The lock is opened only once a change by date has an id that the school's file lacks. */
export function formerNames(input: string, lockPath = defaultLockPath(input)): FormerNames {
  let entries: readonly Entry[] | undefined;
  return (kind, id) => {
    if (!entries) {
      const text = readLockText(lockPath);
      entries = text === undefined ? [] : parseDirectory(text, lockPath);
    }
    return entries.find((entry) => entry.kind === kind && entry.id === id)?.name;
  };
}
