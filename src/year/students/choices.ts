/** The groups that a student can pick in a class, and the lessons that each choice brings. */
import { digest } from "../../platform/digest.ts";
import { anyOfGroups } from "../lock/audience.ts";
import type { Directory } from "../lock/directory.ts";
import type { ChoiceTree, Sitting } from "../lock/lock.ts";

const CODE_DIGITS = 10;

const groupCodes = new Map<string, bigint>();

function groupCode(id: string): bigint {
  return groupCodes.getOrInsertComputed(id, () => BigInt(`0x${digest(CODE_DIGITS, id)}`));
}

/** A set's code is the XOR of its groups' codes, so a browser can work it out in one line. */
export function codeOf(groups: readonly string[]): string {
  return groups.reduce((code, id) => code ^ groupCode(id), 0n).toString(16)
    .padStart(CODE_DIGITS, "0");
}

export function groupsIn(tree: ChoiceTree): string[] {
  return tree.flat().flatMap(([id, below]) => [id, ...groupsIn(below)]);
}

/** "None" is a choice in every layout. */
export function countOf(tree: ChoiceTree): number {
  return tree.reduce(
    (product, layout) => product * layout.reduce((sum, [, below]) => sum + countOf(below), 1),
    1,
  );
}

export function combinations(tree: ChoiceTree): string[][] {
  return tree.reduce<string[][]>((rows, layout) => {
    const choices = [
      [],
      ...layout.flatMap(([id, below]) => combinations(below).map((more) => [id, ...more])),
    ];
    return rows.flatMap((row) => choices.map((choice) => [...row, ...choice]));
  }, [[]]);
}

/** For a lesson, which of the offered groups bring a student of the class to it; none if all attend. */
export function attendance(
  classId: string,
  offered: readonly string[],
  directory: Directory,
): (sitting: Sitting) => string[] {
  const everyone = anyOfGroups(directory.attended([classId]));
  const isOffered = new Set(offered);
  return (sitting) => {
    if (everyone(sitting)) return [];
    const groups = sitting.students.flatMap((
      id,
    ) => [id, ...directory.get("group", id).members ?? []]);
    return [...new Set(groups.filter((id) => isOffered.has(id)))].sort();
  };
}

/**
 * For a lesson, the partial feeds that hold it, each named by its groups. If a student can be in two
 * of the lesson's groups, it gets a feed of its own so that they do not see it twice. Otherwise it
 * goes in each group's feed, where it reaches those who have subscribed already.
 */
export function partsHolding(
  classId: string,
  offered: readonly string[],
  directory: Directory,
): (sitting: Sitting) => string[][] {
  const attending = attendance(classId, offered, directory);
  const known = new Map<string, ReadonlySet<string>>();
  return (sitting) => {
    const groups = attending(sitting);
    const overlap = groups.length > 1 && groups.some((id) => {
      const colliding = known.getOrInsertComputed(id, () => directory.colliding(id));
      return groups.some((other) =>
        other !== id && (colliding.has(other) || directory.get("group", other).members)
      );
    });
    return overlap ? [groups] : groups.map((id) => [id]);
  };
}
