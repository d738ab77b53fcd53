import { type Grid, NONE, type Time } from "../../rules/fast/grid.ts";
import type { Random } from "../random.ts";

/** The days within which a search may change the timetable: all, unless a partner has some. */
export class Territory {
  /** The first `count` are its days. */
  readonly days: Int32Array;
  count = 0;
  private readonly isOwn: Uint8Array;

  constructor(private readonly grid: Grid) {
    this.days = new Int32Array(grid.days);
    this.isOwn = new Uint8Array(grid.days);
    this.take(() => true);
  }

  get isWhole(): boolean {
    return this.count === this.grid.days;
  }

  take(isOwn: (day: number) => boolean): void {
    this.count = 0;
    for (let day = 0; day < this.grid.days; day++) {
      this.isOwn[day] = Number(isOwn(day));
      if (isOwn(day)) this.days[this.count++] = day;
    }
  }

  /** A lesson without a start is in everyone's. */
  has(start: Time): boolean {
    return start === NONE || this.isOwn[this.grid.day(start)] === 1;
  }

  anyDay(random: Random): number {
    return this.days[random.below(this.count)];
  }
}
