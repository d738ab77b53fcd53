/** Proofs that a person's lessons cannot keep the limits on their days. */
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { type DayBounds, daysAllowed } from "../rules/fast/plan.ts";
import { boundsOf } from "../rules/list.ts";
import { hoursIn } from "../school/lessons.ts";
import { runsOf, sum } from "../school/lists.ts";
import type { Rule } from "../school/rule.ts";
import type { Lesson } from "../school/school.ts";
import { dayOf, daysPerLimit, hourOf, type Slot, type Week } from "../school/week.ts";
import { counted, lessonName } from "../school/words.ts";
import { turnsIn } from "./clock.ts";
import { essential, type Facts, LOOSEN } from "./facts.ts";
import { nameOf, type Party } from "./parties.ts";

/** Why lessons that can only be in `slots` break the limits, in words that follow "… has". */
type Argument = (limits: readonly DayBounds[], slots: readonly Slot[]) => string | undefined;

export function* impossibleLimits(facts: Facts): Generator<Diagnostic> {
  const blamed = new Set<Rule>();
  for (const party of facts.people) {
    const binding = facts.limitsOn(party);
    const limits = binding.map(boundsOf);
    if (limits.length === 0 || party.lessons.length === 0) continue;
    for (const [lessons, argue] of argumentsAbout(party, limits, facts)) {
      const reach = facts.reach(lessons);
      if (!argue(limits, reach)) continue;
      const slots = argue(limits, facts.teaching) ? facts.teaching : reach;
      const rules = essential(binding, (kept) => argue(kept.map(boundsOf), slots) !== undefined);
      if (rules.every((rule) => blamed.has(rule))) break;
      for (const rule of rules) blamed.add(rule);
      const message = `${nameOf(party, lessons).name} has ${argue(rules.map(boundsOf), slots)}.`;
      yield facts.proof(rules[0].source, message, LOOSEN, {
        rules,
        hoursOf: slots === reach ? lessons : [],
      });
      break;
    }
  }
}

function* argumentsAbout(
  party: Party,
  all: readonly DayBounds[],
  facts: Facts,
): Generator<[readonly Lesson[], Argument]> {
  const { week } = facts.school;
  const tags = new Set([undefined, ...all.map(({ tag }) => tag)]);
  for (const tag of tags) {
    const lessons = party.lessons.filter(({ item }) => !tag || item.tags.includes(tag));
    const applying = (limits: readonly DayBounds[]) =>
      limits.filter((limit) => !limit.tag || limit.tag === tag);
    const longest = lessons.toSorted((a, b) => b.length - a.length).at(0);
    if (!longest) continue;
    yield [[longest], (limits) => {
      const most = Math.min(
        ...applying(limits).map((limit) => Math.min(inRowLimit(limit), dailyLimit(limit, 1))),
      );
      return longest.length > most
        ? `a lesson of ${counted(longest.length, "hour")}, ${
          lessonName(longest)
        }, and the limit is ${most}`
        : undefined;
    }];
    const turns = mostTurns(lessons, facts);
    yield [lessons, (limits, slots) => {
      const room = roomUnder(applying(limits), slots, week, turns);
      return hoursIn(lessons) > room
        ? `${counted(hoursIn(lessons), "hour")} of ${
          tag ? `"${tag}"` : "lessons"
        }, and the limits on their days leave room for only ${room}`
        : undefined;
    }];
  }
  yield [party.lessons, (limits, slots) => shortfall(party, limits, slots, facts)];
}

function mostTurns(lessons: readonly Lesson[], facts: Facts): number {
  return facts.clockMattersAmong(lessons)
    ? Math.max(1, ...facts.teaching.map(turnsIn(lessons, facts)))
    : 1;
}

/** Hours of lessons on one day, with up to `turns` lessons in each hour number. */
function dailyLimit(
  { mostHours = Infinity, mostSpan = Infinity }: DayBounds,
  turns: number,
): number {
  return Math.min(mostHours, mostSpan * turns);
}

function inRowLimit({ mostInRow = Infinity }: DayBounds): number {
  return mostInRow;
}

/** The most hours of lessons that fit in these slots, with up to `turns` lessons in each. */
function roomUnder(
  limits: readonly DayBounds[],
  slots: readonly Slot[],
  week: Week,
  turns: number,
): number {
  const daily = Math.min(...limits.map((limit) => dailyLimit(limit, turns)));
  const inRow = Math.min(...limits.map(inRowLimit));
  const roomOn = (day: readonly Slot[]) =>
    Math.min(
      daily,
      turns * sum(runsOf(day).map(({ length }) => length - Math.floor(length / (inRow + 1)))),
    );
  const days = [...Map.groupBy(slots, dayOf).values()];
  const whole = sum(days.map(roomOn));
  return Math.min(
    whole,
    ...limits.map(({ mostDays }) => {
      if (!mostDays) return whole;
      const { most, from, to } = mostDays;
      const outside = (slot: Slot) => hourOf(slot) < from || hourOf(slot) > to;
      const losses = days.map((day) => roomOn(day) - roomOn(day.filter(outside))).sort((a, b) =>
        b - a
      );
      return whole - sum(losses.slice(most * week.days / daysPerLimit(week)));
    }),
  );
}

function shortfall(
  { lessons, teacher, groups }: Party,
  limits: readonly DayBounds[],
  slots: readonly Slot[],
  facts: Facts,
): string | undefined {
  const { school: { week }, teaching } = facts;
  const turns = mostTurns(lessons, facts);
  const hours = hoursIn(lessons);
  const dayCount = (own: readonly Slot[]) => new Set(own.map(dayOf)).size;
  const isOpen = (slot: Slot) =>
    (teacher ? [teacher] : groups).every((own) => !own.unavailable.has(slot));
  const possible = Math.min(
    lessons.length,
    dayCount(slots),
    ...limits.map((limit) => daysAllowed(limit, week)),
  );
  const daily = Math.min(
    hours,
    ...limits.map((limit) => limit.tag ? hours : dailyLimit(limit, turns)),
  );
  const demanded = Math.max(
    0,
    ...limits.map(({ leastDays = 0 }) => leastDays * week.days / daysPerLimit(week)),
    limits.some(({ leastHoursAlways }) => leastHoursAlways) ? dayCount(teaching.filter(isOpen)) : 0,
  );
  if (demanded > possible) {
    return `lessons on at most ${counted(possible, "day")}, and needs them on ${demanded}`;
  }
  const least = Math.max(0, ...limits.map(({ leastHours = 0 }) => leastHours));
  const days = Math.max(demanded, Math.ceil(hours / Math.max(1, daily)));
  if (days * least > hours) {
    return `${counted(hours, "hour")} of lessons, and ${
      counted(days, "day")
    } of at least ${least} would take ${days * least}`;
  }
}
