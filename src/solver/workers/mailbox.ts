import type { Snapshot } from "../board/board.ts";
import type { Partner } from "../control.ts";

/** Stands in for the count of a side's messages once it has ended. */
const ENDED = 1 << 30;
/** The two counts take the room of one number. */
const HEADER_BYTES = 8;
/** A message usually comes sooner than a sleeping thread wakes, so a side looks so often first. */
const SPINS = 20_000;

/**
 * How two workers exchange messages through shared memory. Each side has two slots and writes them
 * in turn, so it never overwrites a message that the other is still reading.
 */
export class Mailbox implements Partner {
  readonly #counts: Int32Array;
  readonly #slots: Float64Array;
  readonly #side: number;
  #sent = 0;

  constructor(memory: SharedArrayBuffer, readonly leads: boolean) {
    this.#counts = new Int32Array(memory, 0, 2);
    this.#slots = new Float64Array(memory, HEADER_BYTES);
    this.#side = leads ? 0 : 1;
  }

  /** With room for a start, a room and the real rooms of each lesson, and for one more number. */
  static memoryFor({ start, realRooms }: Snapshot): SharedArrayBuffer {
    const messageLength = 2 * start.length + realRooms.length + 1;
    return new SharedArrayBuffer(HEADER_BYTES + 4 * messageLength * Float64Array.BYTES_PER_ELEMENT);
  }

  exchange(message: Float64Array): Float64Array | undefined {
    const [counts, own, other] = [this.#counts, this.#side, 1 - this.#side];
    const sent = ++this.#sent;
    const slotOf = (side: number) => (2 * side + sent % 2) * this.#slots.length / 4;
    this.#slots.set(message, slotOf(own));
    this.#announce(sent);
    let seen = Atomics.load(counts, other);
    for (let spins = 0; seen < sent; seen = Atomics.load(counts, other)) {
      if (++spins > SPINS) Atomics.wait(counts, other, seen);
    }
    const from = slotOf(other);
    return seen % ENDED < sent ? undefined : this.#slots.slice(from, from + message.length);
  }

  /** Lets the other side go on alone. */
  close(): void {
    this.#announce(ENDED + this.#sent);
  }

  #announce(count: number): void {
    Atomics.store(this.#counts, this.#side, count);
    Atomics.notify(this.#counts, this.#side);
  }
}
