const MOST_STEPS = 200;

interface Step {
  /** What was done, as in "Move Mathematics". */
  readonly label: string;
  readonly before: Uint8Array;
  readonly after: Uint8Array;
  readonly movesLessons: boolean;
}

/** The edits that can be undone and redone, each as the whole file before and after. */
export class History {
  #done: Step[] = [];
  #undone: Step[] = [];

  get toUndo(): Step | undefined {
    return this.#done.at(-1);
  }

  get toRedo(): Step | undefined {
    return this.#undone.at(-1);
  }

  add(step: Step): void {
    this.#done = [...this.#done, step].slice(-MOST_STEPS);
    this.#undone = [];
  }

  /** For one action that took two edits. It keeps the label of the second. */
  joinLastTwo(): void {
    const [first, second] = this.#done.splice(-2);
    this.#done.push({ ...second, before: first.before });
  }

  stepBack(): void {
    this.#undone.push(...this.#done.splice(-1));
  }

  stepForward(): void {
    this.#done.push(...this.#undone.splice(-1));
  }

  clear(): void {
    this.#done = [];
    this.#undone = [];
  }

  /** Once a move is in the lock, the file's old bytes no longer bring the old timetable back. */
  forgetMoves(): void {
    const sinceLastMove = (steps: Step[]) =>
      steps.slice(steps.findLastIndex(({ movesLessons }) => movesLessons) + 1);
    this.#done = sinceLastMove(this.#done);
    this.#undone = sinceLastMove(this.#undone);
  }
}
