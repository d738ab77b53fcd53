import { sum } from "../../../school/lists.ts";
import { dayOf, hourOf, LAST_HOUR, type Slots, unitAt } from "../../../school/week.ts";
import {
  chosenSlots,
  forEachGiven,
  refuseTogether,
  type RuleElement,
  type Stated,
  unitOf,
} from "../../define/reading.ts";
import type { Cap, OnSets } from "./rule.ts";

type HourSets = Pick<OnSets, "sets" | "per">;

export function readCap(element: RuleElement): Stated<Cap>[] {
  const lessonSets = element.lessonSets();
  const slots = chosenSlots(element);
  const isDivided = element.has("per") || element.hasChild("set");
  refuseMixtures(element, isDivided);
  const divided = isDivided ? setsOf(element, slots) : { sets: [slots] };
  const lessonsOrStarts = element.get("for") === "start" ? "starts" : "lessons";
  const each = <const Rest>(rest: Rest) => lessonSets.map((lessons) => ({ ...rest, lessons }));
  const atMost = (counts: OnSets["counts"]) => (most: number) =>
    each({ kind: "mostInSets", most, counts, ...divided });
  const atLeast = (counts: "lessons" | "starts" | "hours", sets: HourSets) => (least: number) =>
    each({
      kind: "leastInSets",
      least,
      counts,
      ...sets,
      allowEmpty: element.flag("allowEmpty") ?? false,
      reach: counts === "hours" ? LAST_HOUR : counts === "starts" ? 1 : mostOnADay(sets.sets),
    });
  return forEachGiven<Stated<Cap>>(element, {
    mostAtOnce: (most) => each({ kind: "mostAtOnce", most, slots }),
    leastAtOnce: (least) => atLeast("lessons", hourByHour(slots))(least),
    mostHours: isDivided ? atMost("hours") : (most) => each({ kind: "mostHoursUsed", most, slots }),
    leastHours: atLeast("hours", divided),
    mostLessons: atMost(lessonsOrStarts),
    leastLessons: atLeast(lessonsOrStarts, divided),
    mostTags: atMost([...new Set(element.get("tag")?.trim().split(/\s+/))]),
    mostSets: (most) => each({ kind: "mostSets", most, counts: lessonsOrStarts, ...divided }),
    mostRooms: (most) => each({ kind: "mostRooms", most }),
  });
}

function refuseMixtures(element: RuleElement, isDivided: boolean): void {
  const hasAny = (...names: string[]) => names.some((name) => element.has(name));
  if (element.has("mostRooms") && (isDivided || element.hasChild())) {
    refuseTogether(element, '"mostRooms" counts the whole week, so it cannot go with hours.');
  } else if (isDivided && hasAny("mostAtOnce", "leastAtOnce")) {
    refuseTogether(element, 'A limit "at once" counts each hour, so it cannot go with sets.');
  } else if (element.has("per") && element.hasChild("set")) {
    element.error('<cap> has both "per" and a <set>.', "Give one or the other.");
  } else if (element.has("mostSets") && !isDivided) {
    element.error('"mostSets" has no sets to count.', 'Add per="day", or several <set>s.');
  } else if (element.has("mostTags") && !element.get("tag")) {
    element.error('"mostTags" has no tags to count.', 'List them in tag="…".');
  } else if (element.has("for") && !hasAny("mostLessons", "leastLessons", "mostSets")) {
    element.error('"for" goes with mostLessons, leastLessons or mostSets.', "Remove it.", "for");
  } else if (element.has("allowEmpty") && !hasAny("leastAtOnce", "leastHours", "leastLessons")) {
    element.error('"allowEmpty" is an exception to a least number.', "Remove it.", "allowEmpty");
  }
}

function setsOf(element: RuleElement, slots: Slots): HourSets {
  element.expand(slots.size);
  if (element.get("per") === "hour") return hourByHour(slots);
  if (element.has("per")) {
    const per = unitOf(element);
    const units = Map.groupBy(slots, (own) => unitAt(element.week, per, dayOf(own), hourOf(own)));
    return { per, sets: [...units.values()].map((unit) => new Set(unit)) };
  }
  const sets = element.slotSets().map((set) => set.intersection(slots));
  if (sets.some(({ size }) => size === 0)) {
    element.error("A <set> of this <cap> has no hours.", 'Put <at day="1"/> or the like in it.');
  } else if (new Set(sets.flatMap((set) => [...set])).size < sum(sets.map(({ size }) => size))) {
    element.error("Two sets of this <cap> share an hour.", "Give each a rule of its own.");
  }
  return { sets };
}

function hourByHour(slots: Slots): HourSets {
  return { per: "hour", sets: [...slots].map((slot) => new Set([slot])) };
}

/** The most sets that have an hour on one day. */
function mostOnADay(sets: readonly Slots[]): number {
  const days = sets.flatMap((set) => [...new Set([...set].map(dayOf))]);
  return Math.max(0, ...Map.groupBy(days, (day) => day).values().map(({ length }) => length));
}
