/** Finds a few hard rules whose removal gives a timetable, by solving without them. */
import { describeSource } from "../diagnostics/diagnostic.ts";
import { hardRules } from "../rules/built-in-rules.ts";
import { slotsName } from "../rules/define/slot-words.ts";
import { describeAbsence, describeRule } from "../rules/describe.ts";
import { hardViolations } from "../rules/evaluate.ts";
import { sum } from "../school/lists.ts";
import type { Rule } from "../school/rule.ts";
import type { School } from "../school/school.ts";
import type { Source } from "../school/source.ts";
import type { Timetable } from "../school/timetable.ts";
import { lessonName } from "../school/words.ts";
import type { SolveOptions, Struggle } from "../solver/options.ts";
import { solve } from "../solver/solve.ts";
import { partiesOf, ruleBlame } from "./blame.ts";
import { proofsOfImpossibility } from "./proofs.ts";

/** Something that the school could give up. */
interface Concession {
  readonly message: string;
  readonly source: Source;
}

interface Suspect extends Concession {
  readonly blame: number;
  readonly rules?: readonly Rule[];
  /** Puts it in force, or lifts it, in the school's copy. */
  readonly apply?: (inForce: boolean) => void;
}

/** Undefined if even giving up everything yields no timetable. `options` holds for each trial. */
export async function narrow(
  original: School,
  struggles: readonly Struggle[],
  options: SolveOptions,
  onTrial: (suspects: number) => void,
): Promise<Concession[] | undefined> {
  const [school, copied] = structuredClone([original, struggles] as const);
  const suspects = suspectsIn(school, copied).sort((a, b) => a.blame - b.blame);
  const lifted = new Set(suspects);
  let timetable: Timetable = [];

  async function solvableWith(restored: readonly Suspect[]): Promise<boolean> {
    const inForce = (suspect: Suspect) => !lifted.has(suspect) || restored.includes(suspect);
    for (const suspect of suspects) suspect.apply?.(inForce(suspect));
    const trial = {
      ...school,
      rules: suspects.filter(inForce).flatMap(({ rules }) => rules ?? []),
    };
    if (hardViolations(trial, timetable).length === 0) return true;
    if (options.signal?.aborted || proofsOfImpossibility(trial).length > 0) return false;
    onTrial(lifted.size);
    const found = await solve(trial, { ...options, resume: timetable, untilValid: true });
    if (hardViolations(trial, found.timetable).length > 0) return false;
    timetable = found.timetable;
    return true;
  }

  /** Restores the least blamed rules first, so that the most blamed are the ones left lifted. */
  async function restore(some: readonly Suspect[], knownToFail = false): Promise<boolean> {
    if (!knownToFail && await solvableWith(some)) {
      return some.every((suspect) => lifted.delete(suspect));
    }
    if (some.length <= 1) return false;
    const half = Math.ceil(some.length / 2);
    await restore(some.slice(half), await restore(some.slice(0, half)));
    return false;
  }

  if (!await solvableWith([])) return undefined;
  await restore(suspects, true);
  return [...lifted].reverse().map(({ message, source }) => ({ message, source }));
}

function suspectsIn(school: School, struggles: readonly Struggle[]): Suspect[] {
  const blame = ruleBlame(school, struggles);
  const shareOf = (party: object) =>
    sum(
      struggles.filter(({ lesson }) =>
        lesson.item === party || partiesOf(lesson).some((own) => own === party)
      ).map(({ share }) => share),
    ) / 4;
  const toggle = <T extends object>(target: T, lifted: Partial<T>) => {
    const inForce = { ...target };
    return (applies: boolean) =>
      void Object.assign(target, applies ? inForce : { ...inForce, ...lifted });
  };
  return [
    ...[
      ...Map.groupBy(
        hardRules(school),
        (rule) => `${describeSource(rule.source)} ${describeRule(rule, school)}`,
      ).values(),
    ].map((rules): Suspect => ({
      message: describeRule(rules[0], school),
      source: rules[0].source,
      blame: blame(rules[0]),
      rules,
    })),
    ...[...school.teachers, ...school.groups, ...school.rooms].filter(({ unavailable }) =>
      unavailable.size > 0
    ).map((party): Suspect => ({
      message: describeAbsence(party, school),
      source: party.source,
      blame: shareOf(party),
      apply: toggle(party, { unavailable: new Set() }),
    })),
    ...school.items.filter((item) => !item.roomOptional).map((
      item,
    ): Suspect => ({
      message: `The rooms that ${lessonName({ item })} needs.`,
      source: item.source,
      // Dropping an item's room often gives a timetable but is seldom the cause, so it ranks low.
      blame: shareOf(item) / 4 - 1,
      apply: toggle(item, { roomOptional: true }),
    })),
    ...[school.week].filter(({ breaks }) => breaks.size > 0).map((week): Suspect => ({
      message: `The breaks ${slotsName(week.breaks, week)}.`,
      source: school.source,
      blame: -2,
      apply: toggle(week, { breaks: new Set() }),
    })),
    ...school.buildings.filter(({ travel }) => [...travel.values()].some(Boolean)).map((
      building,
    ): Suspect => ({
      message: `The travel times from ${building.name}.`,
      source: building.source,
      blame: 0,
      apply: toggle(building, { travel: new Map() }),
    })),
  ];
}
