/** The feeds of a class for every choice of groups that has been offered this term. */
import { MOST_COMBINATION_FEEDS } from "../../school/settings.ts";
import { anyOfGroups, type Audience, isMissedBy, naming } from "../../year/lock/audience.ts";
import type { Directory } from "../../year/lock/directory.ts";
import type { Lock, Sitting } from "../../year/lock/lock.ts";
import { codeOf, combinations, countOf, partsHolding } from "../../year/students/choices.ts";

interface ChoiceFeed {
  /** Within the class's folder. */
  readonly path: string;
  readonly groups: readonly string[];
  readonly audience: Audience;
}

export function choiceFeeds(
  classId: string,
  offered: Lock["choices"],
  directory: Directory,
): ChoiceFeed[] {
  const whole = offered.flatMap(({ tree }) =>
    tree && countOf(tree) <= MOST_COMBINATION_FEEDS ? combinations(tree) : [[]]
  )
    .map((groups) => ({
      path: `for/${codeOf(groups)}.ics`,
      groups,
      audience: anyOfGroups(directory.attended([classId, ...groups])),
    }));
  const sets = offered.flatMap(({ parts }) => parts ?? []);
  const holding = partsHolding(classId, sets.flat(), directory);
  const known = new Map<Sitting, string[]>();
  const setsOf = (sitting: Sitting) => {
    const found = known.get(sitting) ?? holding(sitting).map((set) => set.join(" "));
    known.set(sitting, found);
    return found;
  };
  const parts = sets.map((groups) => {
    const set = groups.join(" ");
    // A feed of several groups serves those who are in any one of them.
    const own = directory.attended(groups.length === 1 ? [classId, ...groups] : [classId]);
    return {
      path: `part/${codeOf(groups)}.ics`,
      groups,
      audience: naming(
        directory.attended(groups),
        (sitting) => setsOf(sitting).includes(set) && !isMissedBy(own, sitting),
      ),
    };
  });
  return [...new Map([...whole, ...parts].map((feed) => [feed.path, feed])).values()];
}
