/** Proofs that no split of an item, or no choice of teachers, keeps the hard rules. */
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { hardRules } from "../rules/built-in-rules.ts";
import { describeRule } from "../rules/describe.ts";
import { splitFaults } from "../rules/families/split/fast.ts";
import { isSplitRule } from "../rules/families/split/rule.ts";
import { WORKLOAD_TOLERANCE } from "../rules/families/staffing/rule.ts";
import { kindOf } from "../rules/list.ts";
import { fixedWorkload, hoursIn, lessonsOf, possibleTeachers } from "../school/lessons.ts";
import { groupByEach, sortedIds, sum, tiedSets } from "../school/lists.ts";
import { isPersonRule, type Range, type Rule } from "../school/rule.ts";
import type { Item, School, Teacher, TeacherChoice } from "../school/school.ts";
import { waysOf } from "../school/splits.ts";
import { daysPerLimit, teachingSlots } from "../school/week.ts";
import { counted, lessonName, listed, namesOf } from "../school/words.ts";
import { Facts, LOOSEN, MOST_RELATED } from "./facts.ts";

export function* impossibleSplits(school: School): Generator<Diagnostic> {
  const rules = groupByEach(
    hardRules(school).filter(isSplitRule),
    ({ lessons }) => [lessons[0].item],
  );
  const judged = school.items.filter((item) => item.split || rules.has(item));
  if (judged.length === 0) return;
  const facts = new Facts(school);
  for (const item of judged) {
    const own = rules.get(item) ?? [];
    const ways = waysOf(own[0]?.lessons ?? item.lessons);
    const allowed = ways.filter((way) => own.every((rule) => splitFaults(rule, way) === 0));
    const placeable = item.lessons.filter((lesson) => facts.task(lesson).starts.length > 0).map((
      { length },
    ) => length);
    if (allowed.length === 0) {
      const message = `No way to split ${lessonName({ item })} keeps the rules: it can be ${
        waysName(ways)
      }.`;
      yield facts.proof(own[0].source, message, LOOSEN, { rules: own });
    } else if (
      item.split && !allowed.some((way) => way.every((length) => placeable.includes(length)))
    ) {
      yield facts.proof(
        item.source,
        `${lessonName({ item })} can be split as ${
          waysName(allowed)
        }, and that always needs a lesson that has no place.`,
        "Free some hours or rooms, or allow shorter lessons.",
        {
          rules: own,
          hoursOfEach: item.lessons.filter(({ length }) => !placeable.includes(length)),
          roomsOf: item.lessons,
        },
      );
    }
  }
}

function waysName(ways: readonly (readonly number[])[]): string {
  return listed(ways.map((way) => way.join("+")), "or");
}

interface Offer extends TeacherChoice {
  readonly item: Item;
  readonly hours: number;
}

/** What the hard rules let one teacher's own items and chosen ones add up to. */
interface Load extends Range {
  readonly own: number;
  readonly rules: readonly Rule[];
}

export function* impossibleWorkloads(school: School): Generator<Diagnostic> {
  const { items, week } = school;
  const limits = hardRules(school).filter(isPersonRule).filter((rule) => kindOf(rule).workload);
  if (limits.length === 0 && !items.some(({ choices }) => choices)) return;
  const offers = items.flatMap((item) =>
    item.choices?.map((choice): Offer => ({ ...choice, item, hours: hoursIn(item.lessons) })) ?? []
  );
  const teachers = [
    ...new Set(items.filter(({ lessons }) => lessons.length > 0).flatMap(possibleTeachers)),
  ];
  const loadOf = (teacher: Teacher): Load => {
    const rules = limits.filter((rule) => rule.teachers.includes(teacher));
    const ranges = rules.flatMap((rule) => kindOf(rule).workload?.(rule, week) ?? []);
    const [least, most] = [
      Math.max(0, ...ranges.map((own) => own.least)),
      Math.min(...ranges.map((own) => own.most)),
    ];
    return { least, most, own: fixedWorkload(teacher, items), rules };
  };
  const weekly = (hours: number) =>
    counted(+(hours * daysPerLimit(week) / week.days).toFixed(2), "hour");
  const blamed = new Set<Teacher>();
  const sets = [
    ...teachers.map((own) => [own]),
    ...new Map(offers.map(({ candidates }) => [sortedIds(candidates).join(" "), candidates]))
      .values(),
    ...tiedSets(teachers, offers.map(({ candidates }) => candidates)),
  ].sort((a, b) => a.length - b.length);
  for (const set of sets) {
    if (set.length === 0 || set.some((own) => blamed.has(own))) continue;
    const loads = set.map(loadOf);
    const total = (of: (load: Load) => number) => sum(loads.map(of));
    const credits = (some: readonly Offer[]) =>
      sum(some.map(({ hours, credit }) => hours * credit));
    const confined = offers.filter(({ candidates, optional }) =>
      !optional && candidates.every((own) => set.includes(own))
    );
    const open = offers.filter(({ candidates }) => candidates.some((own) => set.includes(own)));
    const [needed, most] = [total(({ own }) => own) + credits(confined), total(({ most }) => most)];
    const [offered, least] = [
      total(({ own }) => own) + credits(open),
      total(({ least, own }) => Math.max(least, own)),
    ];
    const [who, between] = [namesOf(set), set.length > 1 ? " between them" : ""];
    const tolerance = WORKLOAD_TOLERANCE * set.length;
    const byWorkload = needed > most + tolerance
      ? `${who} must take ${weekly(needed)}${between}, and may teach at most ${weekly(most)}.`
      : offered < least - tolerance &&
        `${who} can be given at most ${weekly(offered)}${between}, and must teach at least ${
          weekly(least)
        }.`;
    const message = byWorkload || tooFewHours(set, confined, school);
    if (!message) continue;
    for (const own of set) blamed.add(own);
    const rules = byWorkload ? [...new Set(loads.flatMap(({ rules }) => rules))] : [];
    yield {
      severity: "error",
      message,
      hint: byWorkload
        ? "Change a workload, or who is offered for which items."
        : "Offer these items to more teachers, or free some hours.",
      source: (rules[0] ?? confined[0]).source,
      related: rules.slice(0, MOST_RELATED).map((rule) => ({
        message: describeRule(rule, school),
        source: rule.source,
      })),
    };
  }
}

/** Where hours differ by the clock, or placed lessons overlap, a teacher can have two in one hour. */
function tooFewHours(
  set: readonly Teacher[],
  confined: readonly Offer[],
  school: School,
): string | undefined {
  const { items, week, lessons } = school;
  if (
    confined.length === 0 || week.bells?.some(({ groups }) => groups) ||
    lessons.some(({ placed }) => placed)
  ) return;
  const teaching = teachingSlots(week);
  const open = sum(
    set.map(({ unavailable }) => teaching.filter((slot) => !unavailable.has(slot)).length),
  );
  const own = sum(
    set.map((teacher) =>
      hoursIn(lessonsOf(items.filter(({ teachers }) => teachers.includes(teacher))))
    ),
  );
  const needed = own + sum(confined.map(({ hours }) => hours));
  if (needed <= open) return;
  const between = set.length > 1 ? " between them" : "";
  return `${namesOf(set)} must take ${counted(needed, "hour")} of lessons${between}, in only ${
    counted(open, "open hour")
  }.`;
}
