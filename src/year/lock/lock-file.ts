import * as v from "valibot";
import { inputError } from "../../diagnostics/diagnostic.ts";
import { SourceText } from "../../diagnostics/source-text.ts";
import { readText } from "../../platform/files.ts";
import { entrySource, jsonByLines } from "../../platform/json-lines.ts";
import { checkShape, parseJson } from "../../platform/json.ts";
import { intersection } from "../../school/date-sets.ts";
import { lockShape } from "./lock-shape.ts";
import { type Entry, entryKey, type Lock, roomsOf, type Series, type Sitting } from "./lock.ts";
import { fromVersion1 } from "./migrate.ts";
import { datesOf } from "./series-dates.ts";
import { LOCK_VERSION } from "./version.ts";

const HINT =
  "Restore it from version control (after a conflict, take the main branch's). Deleting it starts over: a new timetable, and no past in the calendars.";

/** Undefined where there is no such file. */
export function readLockText(path: string): string | undefined {
  try {
    Deno.lstatSync(path);
  } catch (error) {
    if (error instanceof Deno.errors.NotFound) return undefined;
  }
  return readText(path);
}

export function parseLock(text: string, file: string): Lock {
  const source = new SourceText(file, text);
  const value = parseJson(source, HINT);
  const { version } = Object(value) as { version?: unknown };
  if (typeof version === "number" && version > LOCK_VERSION) {
    const message =
      `The lock is of version ${version}, and this Chalkgrid reads up to version ${LOCK_VERSION}.`;
    throw inputError(message, "Update Chalkgrid.", entrySource(source, "version"));
  }
  const current = version === 1 ? { ...Object(value), version: LOCK_VERSION } : value;
  const lock = checkShape(lockShape, current, source, HINT);
  const flaw = findFlaw(lock);
  if (!flaw) return version === 1 ? fromVersion1(lock) : lock;
  const [section, index, problem] = flaw;
  throw inputError(`The file is damaged: ${problem}.`, HINT, entrySource(source, section, index));
}

/** Checks only that section, unless it is faulty: `parseLock` then says how. */
export function parseDirectory(text: string, file: string): Lock["directory"] {
  const value = parseJson(new SourceText(file, text), HINT);
  const { success, output } = v.safeParse(lockShape.entries.directory, Object(value).directory);
  return success ? output : parseLock(text, file).directory;
}

/** Parsing by the shape orders the fields, and ensures that the written lock can be read back. */
export function formatLock(lock: Lock): string {
  const flaw = findFlaw(lock);
  if (flaw) throw new Error(`The new lock is unsound: ${flaw.join(" ")}.`);
  return jsonByLines(v.parse(lockShape, lock));
}

function findFlaw(lock: Lock): [section: keyof Lock, index: number, problem: string] | undefined {
  const known = new Set(lock.directory.map(entryKey));
  const idsOf = (kind: Entry["kind"]) =>
    new Set(lock.directory.filter((entry) => entry.kind === kind).map(({ id }) => id));
  const [subjects, teachers, groups, rooms] = (["subject", "teacher", "group", "room"] as const)
    .map(idsOf);
  const unknownAmong = (noun: string, ids: readonly string[], listed: ReadonlySet<string>) => {
    const id = ids.find((own) => !listed.has(own));
    return id === undefined ? undefined : `${noun} ${id}`;
  };
  const unknownIn = (sitting?: Sitting) =>
    sitting && (
      unknownAmong("subject", sitting.kind ? [] : [sitting.subject], subjects) ??
        unknownAmong("teacher", sitting.teachers, teachers) ??
        unknownAmong("group", sitting.students, groups) ??
        unknownAmong("room", roomsOf(sitting), rooms)
    );
  const earlier = new Map<string, Series[]>();
  for (const [index, series] of lock.lessons.entries()) {
    if (unknownIn(series)) {
      return ["lessons", index, `the ${unknownIn(series)} is not in its directory`];
    }
    const bounds = [series.from ?? "", ...series.pauses?.flat() ?? [], series.until ?? "9"];
    if (series.pauses && bounds.some((date, at) => date < bounds[at - 1])) {
      return ["lessons", index, "a lesson's dates are out of order"];
    }
    const others = earlier.getOrInsertComputed(series.key, () => []);
    // Events are named by their last date, so that must rise too.
    const meets = (other: Series) =>
      (series.until ?? "9") <= (other.until ?? "9") ||
      intersection(datesOf(other), datesOf(series)).length > 0;
    if (others.some(meets)) return ["lessons", index, "a lesson is in two places at once"];
    others.push(series);
  }
  const stray = lock.duties?.findIndex((duty) => !duty.kind || unknownIn(duty)) ?? -1;
  if (stray >= 0) return ["duties", stray, "a duty names what is not in its directory"];
  for (const [index, { before, after }] of lock.dayChanges.entries()) {
    if (unknownIn(before) || unknownIn(after) || !(before || after)) {
      return ["dayChanges", index, "a change names no known lesson"];
    }
  }
  const folders = new Set<string>();
  for (const [index, { kind, folder, within }] of lock.directory.entries()) {
    const orphan = within !== undefined &&
      !known.has(`${kind === "room" ? "building" : "group"} ${within}`);
    if (orphan || (kind !== "subject" && (!folder || folders.has(`${kind} ${folder}`)))) {
      return ["directory", index, "an entry has no place of its own"];
    }
    folders.add(`${kind} ${folder}`);
  }
  const undated = lock.events.findIndex(([, edition]) => edition >= lock.editions.length);
  return undated >= 0 ? ["events", undated, "an event has no edition"] : undefined;
}
