import { sum } from "../../../school/lists.ts";
import { lastHour, type Placement } from "../../../school/timetable.ts";
import { counted } from "../../../school/words.ts";
import { eachDay, eachWeek, type Measure, type PlainLimitCount } from "../../plain/limits.ts";
import type { PersonDay } from "../../plain/people.ts";
import { beyond } from "../../plain/view.ts";
import type { ChangeGap, MostChanges, Place } from "./rule.ts";

const PLACE_OF: Record<Place, (placement: Placement) => unknown> = {
  building: ({ room }) => room?.building,
  room: ({ room }) => room,
};

export function mostChanges(place: Place): PlainLimitCount<MostChanges<string>> {
  return (rule, person, view) => {
    const measure = (days: readonly PersonDay[]): Measure => {
      const changes = sum(
        days.map(({ placements }) => changesOf(view.byClock(placements), PLACE_OF[place]).length),
      );
      return [beyond(changes, rule.most), () => `${counted(changes, "change")} of ${place}`];
    };
    return rule.per === "day"
      ? eachDay(person, view, (day) => measure([day]))
      : eachWeek(person, view, measure);
  };
}

export function changeGap(place: Place): PlainLimitCount<ChangeGap<string>> {
  return ({ least }, person, view) =>
    eachDay(person, view, ({ placements }) => [
      // Two lessons can share an hour number, so the one before need not be the one that ends last.
      changesOf(placements, PLACE_OF[place]).filter(([, next]) =>
        placements.slice(0, placements.indexOf(next)).filter(PLACE_OF[place])
          .some((earlier) => next.hour - lastHour(earlier) - 1 < least)
      ).length,
      () => `too little time to change ${place}s`,
    ]);
}

/** Successive lessons in different places. Lessons that have no such place are passed over. */
function changesOf(
  placements: readonly Placement[],
  placeOf: (placement: Placement) => unknown,
): [Placement, Placement][] {
  const changes: [Placement, Placement][] = [];
  let last: Placement | undefined;
  for (const own of placements) {
    if (!placeOf(own)) continue;
    if (last && placeOf(last) !== placeOf(own)) changes.push([last, own]);
    last = own;
  }
  return changes;
}
