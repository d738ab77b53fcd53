/** Proofs that rules about lessons contradict each other. */
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { evaluate } from "../rules/evaluate.ts";
import { daysAllowed } from "../rules/fast/plan.ts";
import { boundsOf, isPairRule, kindOf } from "../rules/list.ts";
import { overlapByClock } from "../school/bells.ts";
import { isPersonRule, type LessonRule, type Rule } from "../school/rule.ts";
import type { Lesson } from "../school/school.ts";
import type { Placement } from "../school/timetable.ts";
import { dayOf, hourOf } from "../school/week.ts";
import { counted, lessonNames } from "../school/words.ts";
import { essential, type Facts, LOOSEN } from "./facts.ts";

/** The pairs of a longer rule are too many to try within a second. */
const MOST_PAIRED = 30;

export function* pinsThatClash(facts: Facts): Generator<Diagnostic> {
  const { school } = facts;
  const fixed = school.lessons.filter((lesson) => facts.task(lesson).starts.length === 1)
    .flatMap((lesson) => facts.placements(lesson));
  if (fixed.length === 0) return;
  const part = { ...school, lessons: fixed.map(({ lesson }) => lesson) };
  const meetings = evaluate(part, fixed, []).hard
    .filter(({ rule }) => rule === "clash" || rule === "travel");
  // Leave out the rules that further lessons, or choosing a room, could still satisfy.
  const lasting = facts.rules.filter((rule) =>
    isPersonRule(rule) ? !kindOf(rule).mendable : !kindOf(rule).countsMissingRoom
  );
  const broken = meetings.length > 0
    ? meetings
    : evaluate(school, fixed, lasting).hard.filter(({ rule }) => typeof rule !== "string");
  for (const { rule, sentence, source, lessons } of broken) {
    yield facts.proof(
      source,
      `${sentence} ${lessons.length > 1 ? "They" : "It"} can be nowhere else.`,
      "Move or remove a pin, or free other hours.",
      { hoursOfEach: lessons, roomsOf: typeof rule === "string" ? lessons : [] },
    );
  }
}

/** A rule between two lessons, of which it lists `first` first. */
interface Tie {
  readonly rule: LessonRule;
  readonly first: Lesson;
  readonly faults: (first: Placement, second: Placement) => number;
}

function tiesOf(facts: Facts): [Lesson, Lesson, Tie[]][] {
  const pairs = new Map<string, [Lesson, Lesson, Tie[]]>();
  for (const rule of facts.lessonRules) {
    const count = kindOf(rule).plain.pairs;
    if (!count || rule.lessons.length > MOST_PAIRED) continue;
    const faults = (a: Placement, b: Placement) => count.faults(rule, a, b, facts.school.week);
    for (const [first, second] of count.of(rule)) {
      const key = [first, second].map((lesson) => facts.task(lesson).id).sort().join();
      pairs.getOrInsert(key, [first, second, []])[2].push({ rule, first, faults });
    }
  }
  return [...pairs.values()];
}

/** Two lessons for which no two starts keep all the rules between them. */
export function* impossiblePairs(facts: Facts): Generator<Diagnostic> {
  const blamed = new Set<Rule>();
  const own = (lesson: Lesson) => facts.placements(lesson);
  const anywhere = (lesson: Lesson) =>
    facts.teaching.map((slot) => ({ ...own(lesson)[0], day: dayOf(slot), hour: hourOf(slot) }));
  for (const [a, b, ties] of tiesOf(facts)) {
    const shared = a.item.teachers.find((teacher) => b.item.teachers.includes(teacher))?.name ??
      (facts.collisions.between(a.item.groups, b.item.groups) ? "students" : undefined);
    const fits = (kept: readonly Tie[], placements = own, apart = shared !== undefined) => {
      const others = placements(b);
      return placements(a).some((p) =>
        others.some((q) =>
          !(apart && overlapByClock(facts.school.week, p, q)) &&
          kept.every(({ first, faults }) => (first === a ? faults(p, q) : faults(q, p)) === 0)
        )
      );
    };
    if (ties.every(({ rule }) => blamed.has(rule)) || fits(ties)) continue;
    for (const { rule } of ties) blamed.add(rule);
    const hoursMatter = fits(ties, anywhere);
    const rules = essential(ties, (kept) => !fits(kept, hoursMatter ? own : anywhere)).map((
      { rule },
    ) => rule);
    const which = a.item === b.item ? `lessons ${a.number} and ${b.number} of` : "both";
    const why = fits(ties, own, false) ? `, which share ${shared} and so cannot overlap` : "";
    yield facts.proof(
      (rules[0] ?? a.item).source,
      `No hours suit ${which} ${lessonNames([a, b])}${why}.`,
      LOOSEN,
      { rules, hoursOfEach: hoursMatter ? [a, b] : [] },
    );
  }
}

export function* impossibleTies(facts: Facts): Generator<Diagnostic> {
  for (const { options, tasks } of facts.tiedUnits) {
    if (options > 0) continue;
    const lessons = tasks.map(({ id }) => facts.school.lessons[id]);
    const rules = facts.lessonRules.filter((rule) =>
      (isPairRule(rule) || kindOf(rule).tiesStarts) &&
      rule.lessons.filter((own) => lessons.includes(own)).length > 1
    );
    yield facts.proof(
      rules[0].source,
      `The lessons of ${lessonNames(lessons)} are tied to each other, and no hours suit them all.`,
      "Look for a teacher, students or a room that they share, and at when each is free.",
      { rules, hoursOfEach: lessons },
    );
  }
}

export function* tooFewDays(facts: Facts): Generator<Diagnostic> {
  const { week } = facts.school;
  const limited = facts.people.flatMap((party) =>
    facts.limitsOn(party).flatMap((rule) => {
      const days = daysAllowed(boundsOf(rule), week);
      return days < week.days ? [{ rule, days, lessons: new Set(party.lessons) }] : [];
    })
  );
  for (const rule of facts.lessonRules) {
    const spread = kindOf(rule).daysNeeded?.(rule);
    if (!spread) continue;
    const { lessons } = rule;
    const { days: wanted, apart } = spread;
    const usable = facts.reach(lessons).map(dayOf).reduce<number[]>(
      (taken, day) => day >= (taken.at(-1) ?? -apart) + apart ? [...taken, day] : taken,
      [],
    ).length;
    const limit = limited.find((own) =>
      own.days < Math.min(wanted, usable) && lessons.every((lesson) => own.lessons.has(lesson))
    );
    if (wanted <= usable && !limit) continue;
    const need = wanted === Infinity
      ? "can be on no day"
      : `need ${counted(wanted, "different day")}${
        apart > 1 ? `, at least ${apart} apart` : ""
      }, and there can be only ${limit?.days ?? usable}`;
    const fitsTheWeek = wanted <= Math.ceil(week.days / apart);
    yield facts.proof(
      rule.source,
      `The ${counted(lessons.length, "lesson")} of ${lessonNames(lessons)} ${need}.`,
      LOOSEN,
      limit
        ? { rules: [rule, limit.rule] }
        : { rules: [rule], hoursOf: fitsTheWeek ? lessons : [] },
    );
  }
}
