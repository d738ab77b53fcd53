import { NONE, type Time } from "../../rules/fast/grid.ts";
import type { Board } from "../board/board.ts";
import { SKETCHED_KEMPE } from "../tuning.ts";
import { CLASHES_ONLY, HEAD, LENGTH, LIMITS_ONLY, NEXT, RECORD_SHIFT } from "./outline.ts";
import type { Sketch } from "./sketch.ts";

/** Sketches what an `HourSwap` would do to people's days, however it then cuts the lessons. */
export class SketchedHourSwap {
  /** For each unit in the chain, its first task doubled, plus 1 if it gives up the second hour. */
  private readonly members = new Int32Array(SKETCHED_KEMPE.mostHours);
  private count = 0;

  constructor(private readonly board: Board, private readonly sketch: Sketch) {}

  isWorthMaking(task: number, from: Time, to: Time, limit: number): boolean {
    const { sketch, members } = this;
    const { records } = sketch.outline;
    if (!this.follow(task, from, to)) return false;
    const { tasks } = this.board.problem;
    if (this.count === 2 && tasks[members[0] >> 1].item === tasks[members[1] >> 1].item) {
      return false;
    }
    for (let i = 0; i < this.count; i++) {
      const hour = members[i] & 1 ? to : from;
      for (let id = members[i] >> 1; id !== NONE; id = records[(id << RECORD_SHIFT) + NEXT]) {
        if (!this.covers(id, hour)) continue;
        sketch.flip(id, from, 1);
        sketch.flip(id, to, 1);
      }
    }
    sketch.limit = limit;
    const isCheap = sketch.judgeHours();
    sketch.drop();
    return isCheap;
  }

  private follow(task: number, from: Time, to: Time): boolean {
    const { board, members } = this;
    const { records, lists } = this.sketch.outline;
    members[0] = 2 * records[(task << RECORD_SHIFT) + HEAD];
    this.count = 1;
    for (let next = 0; next < this.count; next++) {
      const side = members[next] & 1;
      const opposite = side === 0 ? to : from;
      for (let id = members[next] >> 1; id !== NONE; id = records[(id << RECORD_SHIFT) + NEXT]) {
        if (!this.covers(id, from + to - opposite)) continue;
        const record = id << RECORD_SHIFT;
        for (let i = records[record + CLASHES_ONLY]; i < records[record + LIMITS_ONLY]; i++) {
          const other = board.occupant[lists[i] * board.grid.size + opposite];
          board.work += 4;
          if (other === NONE) continue;
          const member = 2 * records[(other << RECORD_SHIFT) + HEAD] + 1 - side;
          let known = 0;
          while (known < this.count && members[known] !== member) known++;
          if (known === members.length) return false;
          if (known === this.count) members[this.count++] = member;
        }
      }
    }
    return true;
  }

  private covers(task: number, hour: Time): boolean {
    const start = this.board.start[task];
    return start <= hour &&
      hour < start + this.sketch.outline.records[(task << RECORD_SHIFT) + LENGTH];
  }
}
