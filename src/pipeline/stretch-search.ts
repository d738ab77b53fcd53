/** The searches for the stretches of one year. They share a time limit, and the work of a few. */
import { hardViolations } from "../rules/evaluate.ts";
import type { School } from "../school/school.ts";
import { missingLessons } from "../school/splits.ts";
import { placesOf, type Timetable } from "../school/timetable.ts";
import type { SolveOptions, SolveResult } from "../solver/options.ts";
import type { Stretch } from "../year/calendar/stretches.ts";
import { findTimetable, solve } from "./find-timetable.ts";
import { pinnedTimetable, rulesHolding } from "./pinned.ts";

/** Up to so many stretches each get a whole search. More share the work of that many. */
const WHOLE_SEARCHES = 4;
/** The share of the time left that a search may take while others are to come. */
const TIME_SHARE = 0.7;
const LEAST_SECONDS = 0.5;
/** With more than this share of new lessons, least change alone would place them poorly. */
const MANY_NEW = 0.1;

export interface StretchOptions extends Omit<SolveOptions, "previous"> {
  /** The timetable to stay near is a draft, which may have just a few of the lessons. */
  readonly improvesNew?: boolean;
}

export class StretchSearches {
  readonly #results: SolveResult[] = [];
  readonly #began = performance.now();
  readonly #timeLimit: number;
  #left: number;

  /** `count` is the number of stretches that differ. */
  constructor(
    school: School,
    private readonly count: number,
    private readonly options: StretchOptions,
  ) {
    this.#timeLimit = options.timeLimit ?? school.settings.solver.timeLimit;
    this.#left = count;
  }

  /** For a stretch that has no neighbour to go by. */
  async first(stretch: Stretch, published?: Timetable, resume?: Timetable): Promise<Timetable> {
    const { school, inward, outward } = stretch.undated();
    const previous = published && inward(published);
    this.#left--;
    const pinned = this.#ifPinned(school);
    if (pinned) return outward(pinned);
    const found = await this.#find(school, { previous, resume: resume && inward(resume) });
    return outward(
      previous && this.options.improvesNew
        ? await this.#improveNew(school, previous, found)
        : found,
    );
  }

  /** Stays near `carried`. `isNew` says that nothing is published for the stretch. */
  async next(stretch: Stretch, carried: Timetable, isNew: boolean): Promise<Timetable> {
    const { school, inward, outward } = stretch.undated();
    const previous = inward(carried);
    this.#left--;
    const pinned = this.#ifPinned(school);
    if (pinned) return outward(pinned);
    const isWhole = missingLessons(school.lessons, previous).length === 0;
    if (isWhole && hardViolations(school, previous).length === 0) return carried;
    if (previous.length === 0 && isNew) return outward(await this.#find(school, {}));
    const near = await this.#briefly(school, previous) ??
      await this.#find(school, { previous, moveBudget: 0 });
    return outward(await this.#improveNew(school, previous, near));
  }

  asOne(timetable: () => Timetable): SolveResult | undefined {
    const [first] = this.#results;
    return first && {
      ...first,
      timetable: timetable(),
      seconds: this.count > 1 && this.#results.some(({ seconds }) => seconds > 0)
        ? this.#seconds
        : first.seconds,
      stoppedBy: this.#results.find(({ stoppedBy }) => stoppedBy !== "work")?.stoppedBy ?? "work",
    };
  }

  get #seconds(): number {
    return (performance.now() - this.#began) / 1000;
  }

  /** A valid timetable that the file spells out needs neither proofs nor a search. */
  #ifPinned(school: School): Timetable | undefined {
    const timetable = pinnedTimetable(school);
    if (!timetable || hardViolations(school, timetable).length > 0) return undefined;
    this.#results.push({
      timetable,
      unplaced: [],
      struggles: [],
      stoppedBy: "work",
      seconds: 0,
      history: [],
    });
    return timetable;
  }

  async #find(school: School, more: SolveOptions): Promise<Timetable> {
    const left = Math.max(LEAST_SECONDS, this.#timeLimit - this.#seconds);
    const timeLimit = this.count === 1 ? this.#timeLimit : left * (this.#left > 0 ? TIME_SHARE : 1);
    const search = await findTimetable(school, {
      ...this.options,
      resume: undefined,
      timeLimit,
      ...more,
    });
    this.#results.push(search);
    return search.timetable;
  }

  /** Among many stretches, starting workers for each would take longer than the searches. */
  async #briefly(school: School, previous: Timetable): Promise<Timetable | undefined> {
    const { seed, untilValid, signal } = this.options;
    if (this.count <= WHOLE_SEARCHES && !signal?.aborted) return undefined;
    const brevity = Math.min(1, WHOLE_SEARCHES / this.count);
    const search = await solve(school, { seed, untilValid, previous, brevity });
    if (search.unplaced.length > 0 || hardViolations(school, search.timetable).length > 0) {
      return undefined;
    }
    this.#results.push(search);
    return search.timetable;
  }

  /** Lowers the soft cost by moving the new lessons, while those that run on stay where they are. */
  async #improveNew(
    school: School,
    previous: Timetable,
    valid: Timetable,
  ): Promise<Timetable> {
    const missing = missingLessons(school.lessons, previous).length;
    const share = missing / Math.max(1, missing + previous.length);
    if (share <= MANY_NEW || this.options.untilValid || this.options.signal?.aborted) return valid;
    const runsOn = placesOf(previous);
    const pins = rulesHolding(valid.filter(({ lesson }) => runsOn.has(lesson)));
    const effort = (this.options.effort ?? school.settings.solver.effort) * share *
      Math.min(1, WHOLE_SEARCHES / this.count);
    return await this.#find({ ...school, rules: [...school.rules, ...pins] }, {
      resume: valid,
      effort,
      moveBudget: 0,
    });
  }
}
