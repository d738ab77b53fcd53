/** FET's four modes, and what the programs before FET 6 did differently. */
import type { XmlElement } from "../xml/element.ts";

export const MODES = ["Official", "Mornings_Afternoons", "Block_Planning", "Terms"];

/** Before FET 6 each mode was a program of its own, which added its name to the version. */
const MODES_IN_VERSION = new Map([
  ["ma", "Mornings_Afternoons"],
  ["morocco", "Mornings_Afternoons"],
  ["algeria", "Mornings_Afternoons"],
  ["bp", "Block_Planning"],
  ["mathmake", "Terms"],
]);

export interface FetMode {
  /** As `<Mode>` spells it. */
  readonly name: string;
  /** `<Mode>`, or the root if the file has none. */
  readonly element: XmlElement;
  /** For a file of FET 5, the name that its program added to the version. */
  readonly program?: string;
}

export function modeOf(root: XmlElement): FetMode {
  const [, program] = /^5\.\d+\.\d+-([a-z]+)/.exec(root.get("version") ?? "") ?? [];
  const stated = root.child("Mode");
  const name = stated?.text.trim() ?? MODES_IN_VERSION.get(program) ?? "Official";
  return { name, element: stated ?? root, program };
}

/** In these types the old programs for mornings and afternoons meant a real day by "day". */
const OLD_NAMES: readonly (readonly [RegExp, string])[] = [
  [/MaxHoursDaily$/, "MaxHoursDailyRealDays"],
  [/MaxHoursDailyHalfDays$/, "MaxHoursDaily"],
  [/(?<!Interval)(Max|Min)DaysPerWeek$/, "$1RealDaysPerWeek"],
  [/(MaxSpan|MaxRoomChanges)PerDay$/, "$1PerRealDay"],
];

/** A constraint's type as FET calls it today, without the prefix "Constraint". */
export function typeOf({ name }: XmlElement, mode: FetMode): string {
  const type = name.replace(/^Constraint/, "");
  if (MODES_IN_VERSION.get(mode.program ?? "") !== "Mornings_Afternoons") return type;
  const renamed = OLD_NAMES.find(([pattern]) => pattern.test(type));
  return renamed ? type.replace(...renamed) : type;
}

/** The mode without which a constraint means nothing, if there is one. */
export function modeNeededBy({ name }: XmlElement): string | undefined {
  if (/Morning|Afternoon|RealDay|HalfDay|ThreeConsecutiveDays/.test(name)) {
    return "Mornings_Afternoons";
  }
  return /Term/.test(name) ? "Terms" : undefined;
}
