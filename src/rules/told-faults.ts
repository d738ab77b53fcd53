/** The accepted faults of placed lessons that the user is told of: all but those of couplings. */
import { groupByEach } from "../school/lists.ts";
import { isLessonRule } from "../school/rule.ts";
import type { Lesson, Named, School } from "../school/school.ts";
import type { Violation } from "./evaluation.ts";
import { placedFaults } from "./placed.ts";

export function toldFaults(school: School): readonly Violation[] {
  const { accepted } = placedFaults(school);
  if (accepted.length === 0) return accepted;
  const isCoupling = couplingTest(school);
  return accepted.filter((fault) => fault.rule !== "clash" || !isCoupling(fault));
}

/** Students choose between lessons that are linked to start together, so their class is no clash. */
function couplingTest({ rules }: School): (clash: Violation) => boolean {
  const links = groupByEach(
    rules.filter(({ kind }) => kind === "sameStart"),
    (rule) => isLessonRule(rule) ? rule.lessons : [],
  );
  return (clash) => {
    const [a, b] = clash.lessons;
    return a.item.groups.some((group) => group === sharedIn(clash)) &&
      (links.get(a)?.some((link) => links.get(b)?.includes(link)) ?? false);
  };
}

/** The teacher or room that two lessons both need, or else their students' class. */
export function sharedIn({ lessons: [a, b] }: Violation): Named {
  const needs = ({ item, placed }: Lesson): Named[] => [
    ...item.teachers,
    ...placed?.room ? [placed.room, ...placed.realRooms] : [],
    ...item.groups.flatMap((
      group,
    ) => [group, ...group.layout?.parent.isClass ? [group.layout.parent] : []]),
  ];
  const others = needs(b);
  return needs(a).find((party) => others.includes(party)) ?? a.item.groups[0];
}
