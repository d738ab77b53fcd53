import { count, type Hours } from "../../rules/fast/bits.ts";
import { weeklyFaults } from "../../rules/fast/faults.ts";
import type { Person, WeeklyTerm } from "../../rules/fast/problem.ts";
import type { Board } from "./board.ts";

/** A day's table has at most two to this power of entries, and fewer where all would pass the next. */
const MOST_BITS = 10;
const MOST_NUMBERS = 1 << 22;
/** Tables are compared, to share those that are equal, if they have no more entries than this. */
const MOST_COMPARED = 400_000;

/** An entry holds its busy hours plus one, their cost, and then the count of each sum. */
const COST = 1;
const SUMS = 2;

/** A limit on a sum is these numbers. */
const LEAST = 0;
const MOST = 1;
const CURVE = 2;
const WEIGHT = 3;
const IS_GUIDED = 4;
const LIMIT = 5;
const CURVES = [undefined, "squared", "once"];

/**
 * The costs of the soft limits that only ask which hours are busy. What a day costs is worked out
 * once for each pattern of hours, and then looked up. People go by their `id`.
 */
export class HourCosts {
  /**
   * What `week` last found for limits on the number of days: the hours in the emptiest days that
   * would have to go, times the weight. A day costs the same with one lesson as with six, so
   * without this guide nothing would lead a search towards emptying it.
   */
  guide = 0;
  /** By person, 1 if `week` can be more than 0. */
  readonly hasWeek: Uint8Array;
  private readonly people: readonly Person[];
  private readonly rows: Int32Array;
  private readonly shares: Float64Array;
  /** By person, where their limits begin in `limits`, and how many they are. */
  private readonly firstLimit: Int32Array;
  private readonly limitCount: Int32Array;
  private readonly limits: Float64Array;
  /** By person, the terms of those limits, and the weekly terms that are no sums. */
  private readonly sums: readonly (readonly WeeklyTerm[])[];
  private readonly others: readonly (readonly WeeklyTerm[] | null)[];
  /** By person and day, where its table begins. */
  private readonly tableAt: Int32Array;
  private readonly table: Float64Array;
  private readonly days: number;
  private readonly bits: number;
  private readonly isHashed: boolean;
  private readonly entries: Int32Array;
  private readonly tally = new Int32Array(32);

  constructor(private readonly board: Board) {
    const { problem: { people }, grid: { days, hours } } = board;
    this.people = people;
    this.days = days;
    this.rows = Int32Array.from(people, ({ row }) => row);
    this.shares = Float64Array.from(people, ({ share }) => share);
    this.sums = people.map(({ weekly }) => weekly.filter(({ sum }) => sum));
    this.others = people.map(({ weekly }) => {
      const others = weekly.filter(({ byHours, sum }) => byHours && !sum);
      return others.length > 0 ? others : null;
    });
    this.hasWeek = Uint8Array.from(
      people,
      ({ weekly }) => Number(weekly.some((own) => own.byHours)),
    );
    this.limitCount = Int32Array.from(this.sums, ({ length }) => length);
    this.firstLimit = new Int32Array(people.length);
    this.tableAt = new Int32Array(people.length * days);
    this.entries = new Int32Array(days);

    const profiles = [...Map.groupBy(people, ({ profile }) => profile).values()];
    const numbers = profiles.reduce((all, [{ id }]) => all + days * this.strideOf(id), 1);
    this.bits = Math.min(hours, MOST_BITS, Math.max(4, Math.log2(MOST_NUMBERS / numbers) | 0));
    this.isHashed = this.bits < hours;
    const limits: number[] = [];
    let size = 0;
    for (const alike of profiles) {
      const [{ id: model, share }] = alike;
      for (const { id } of alike) this.firstLimit[id] = limits.length;
      for (const { sum, weight } of this.sums[model]) {
        if (!sum) continue;
        limits.push(
          sum.least,
          sum.most,
          CURVES.indexOf(sum.curve),
          weight / share,
          sum.sets ? 1 : 0,
        );
      }
      for (let day = 0; day < days; day++, size += this.strideOf(model) << this.bits) {
        for (const { id } of alike) this.tableAt[id * days + day] = size;
      }
    }
    this.limits = Float64Array.from(limits);
    this.table = new Float64Array(size);
  }

  /** Before a long search: makes equal tables one, so that they fit the processor's cache. */
  shareTables(): void {
    const { tableAt, table, days, bits } = this;
    if (this.isHashed || new Set(tableAt).size << bits > MOST_COMPARED) return;
    const byHash = new Map<number, number>();
    const shared = new Map<number, number>();
    const firstEqual = (person: number, day: number) => {
      const from = tableAt[person * days + day];
      const length = this.strideOf(person) << bits;
      let hash = length;
      for (let busy = 0; busy < 1 << bits; busy++) this.entry(person, day, busy);
      for (let i = 0; i < length; i++) hash = (Math.imul(hash, 31) + 1024 * table[from + i]) | 0;
      const other = byHash.getOrInsert(hash, from);
      return table.subarray(from, from + length).every((own, i) => own === table[other + i])
        ? other
        : from;
    };
    tableAt.forEach((from, at) => {
      tableAt[at] = shared.getOrInsertComputed(from, () => firstEqual((at / days) | 0, at % days));
    });
  }

  day(person: number, day: number, busy: Hours): number {
    return this.shares[person] * this.table[this.entry(person, day, busy) + COST];
  }

  /** With the hours that the board has now. It also sets `guide`. */
  week(person: number): number {
    const { board, table, entries, limits, days } = this;
    const count = this.limitCount[person];
    const row = this.rows[person] * days;
    let cost = this.guide = 0;
    for (let day = 0; count > 0 && day < days; day++) {
      entries[day] = this.entry(person, day, board.busy[row + day]) + SUMS;
    }
    for (let i = 0, at = this.firstLimit[person]; i < count; i++, at += LIMIT) {
      let sum = 0;
      for (let day = 0; day < days; day++) sum += table[entries[day] + i];
      const excess = sum - limits[at + MOST];
      const faults = Math.max(excess, limits[at + LEAST] - sum);
      if (faults <= 0) continue;
      const weight = this.shares[person] * limits[at + WEIGHT];
      const curve = limits[at + CURVE];
      cost += weight * (curve === 0 ? faults : curve === 1 ? faults * faults : 1);
      if (excess > 0 && limits[at + IS_GUIDED] === 1) {
        this.guide += weight * this.hoursInEmptiest(excess, person, i);
      }
    }
    board.work += 4 + 2 * days;
    return this.others[person] === null ? cost : cost + this.othersCost(person);
  }

  private othersCost(person: number): number {
    const { board } = this;
    let cost = 0;
    for (const term of this.others[person] ?? []) {
      cost += term.weight * weeklyFaults(term, this.people[person], board);
      board.work += 2 * this.days;
    }
    return cost;
  }

  private hoursInEmptiest(howMany: number, person: number, limit: number): number {
    const { board: { busy }, tally } = this;
    const sets = this.sums[person][limit].sum?.sets as Int32Array;
    const row = this.rows[person] * this.days;
    let sizes = 0;
    for (let i = 0; i < sets.length; i += 2) {
      const size = count(busy[row + sets[i]] & sets[i + 1]);
      tally[size] = (sizes >> size) & 1 ? tally[size] + 1 : 1;
      sizes |= 1 << size;
    }
    let hours = 0;
    for (let size = 1, left = howMany | 0; left > 0; size++) {
      const taken = (sizes >> size) & 1 ? Math.min(left, tally[size]) : 0;
      hours += taken * size;
      left -= taken;
    }
    return hours;
  }

  private strideOf(person: number): number {
    return SUMS + this.limitCount[person];
  }

  private entry(person: number, day: number, busy: Hours): number {
    const index = this.isHashed ? Math.imul(busy, 0x9e3779b1) >>> (32 - this.bits) : busy;
    const entry = this.tableAt[person * this.days + day] + index * this.strideOf(person);
    if (this.table[entry] !== busy + 1) this.fill(entry, this.people[person], day, busy);
    return entry;
  }

  private fill(entry: number, person: Person, day: number, busy: Hours): void {
    const { board, table } = this;
    const { daily, share } = person;
    const isFree = busy === 0 && person.open[day] !== 0;
    let cost = isFree ? person.freeDayCost / share : 0;
    for (let i = 0; busy !== 0 && i < daily.length; i++) {
      const { byHours, weight, faults } = daily[i];
      if (byHours) cost += weight / share * faults(busy, day, person, board);
    }
    table[entry] = busy + 1;
    table[entry + COST] = cost;
    let next = entry + SUMS;
    for (const { sum } of this.sums[person.id]) {
      if (!sum) continue;
      const onFreeDay = isFree ? sum.onFreeDay ?? 0 : 0;
      table[next++] = busy === 0 ? onFreeDay : sum.summed(busy, day, person, board);
    }
    board.work += 3 * (daily.length + person.weekly.length);
  }
}
