/** The lock knows the lines that made a change by their fingerprints. */
import { digest } from "../../platform/digest.ts";
import { covers, type DayChange, lastDateOf } from "../../school/day-change.ts";
import { groupByEach, sortedIds } from "../../school/lists.ts";
import type { DatedChange, Lock } from "../lock/lock.ts";

const IGNORED_FIELDS = ["source", "isImported", "date", "lastDate"];
/** In a lock of version 1, these lines took whole lessons, and `away` no shared ones. */
const CHANGED_IN_VERSION_2 = ["cancel", "substitute", "relocate", "away"];

/** What a line says, whichever dates it covers. */
function said(line: DayChange): string[] {
  return Object.entries(line)
    .filter(([name, value]) => value !== undefined && !IGNORED_FIELDS.includes(name))
    .map(([name, value]) =>
      `${name} ${Array.isArray(value) ? sortedIds(value) : value.id ?? value}`
    )
    .sort();
}

/**
 * Version 2 salts the fingerprints of the lines whose meaning it changed. An unsalted one in the
 * lock therefore marks a line that version 1 published, however often the lock is rewritten.
 */
export class Fingerprints {
  readonly #published: ReadonlyMap<string, DatedChange[]>;
  readonly #idle: ReadonlyMap<string, { date: string }[]>;
  readonly #known = new Map<DayChange, { fingerprint: string; isFromVersion1: boolean }>();

  /** An `away` that ends before `version1Until` is from version 1, with or without a record. */
  constructor(
    { dayChanges, idleLines = [] }: Pick<Lock, "dayChanges" | "idleLines">,
    private readonly lines: readonly DayChange[],
    private readonly version1Until = "",
  ) {
    this.#published = groupByEach(dayChanges, ({ lines }) => lines);
    this.#idle = groupByEach(idleLines, ({ lines }) => lines);
  }

  of(line: DayChange): string {
    return this.#read(line).fingerprint;
  }

  isFromVersion1(line: DayChange): boolean {
    return this.#read(line).isFromVersion1;
  }

  /** The records that the line made or touched, and that lines like it did on other dates. */
  recordsOf(line: DayChange): readonly DatedChange[] {
    return this.#published.get(this.of(line)) ?? [];
  }

  /** Whether the last build saw a line with this fingerprint change nothing on the date. */
  wasIdle(fingerprint: string, date: string): boolean {
    return !!this.#idle.get(fingerprint)?.some((own) => own.date === date);
  }

  #read(line: DayChange) {
    return this.#known.getOrInsertComputed(line, () => {
      const plain = digest(6, said(line));
      if (!CHANGED_IN_VERSION_2.includes(line.kind)) {
        return { fingerprint: plain, isFromVersion1: false };
      }
      const isCovered = (date = "") => covers(line, date);
      const records = this.#published.get(plain) ?? [];
      // A lesson that was moved to the line's date and then cancelled no longer says where to.
      const origins = records.length === 0
        ? []
        : this.lines.flatMap((own) => own.kind === "move" && isCovered(own.toDate) ? own.date : []);
      const isUntraced = (line.kind === "away" && lastDateOf(line) < this.version1Until) ||
        !!this.#idle.get(plain)?.some(({ date }) => isCovered(date));
      const isFromVersion1 = isUntraced ||
        records.some(({ date, after }) =>
          isCovered(date) || (after ? isCovered(after.date) : origins.includes(date))
        );
      return { fingerprint: isFromVersion1 ? plain : digest(6, plain, 2), isFromVersion1 };
    });
  }
}
