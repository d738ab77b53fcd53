import { byItem } from "../../../school/lessons.ts";
import { missingLessons } from "../../../school/splits.ts";
import { slotsOf } from "../../../school/timetable.ts";
import { teachingSlots } from "../../../school/week.ts";
import { slotsName } from "../../define/slot-words.ts";
import { asWhole, type PlainLessonCount } from "../../plain/lessons.ts";
import { outside } from "../../plain/view.ts";
import type { Parallel, Sequence } from "./rule.ts";

export const parallel: PlainLessonCount<Parallel> = {
  findings({ lessons }, view) {
    const taken = byItem(lessons).map((own) => new Set(view.placed(own).flatMap(slotsOf)));
    const uneven = [...taken.reduce((all, own) => all.union(own), new Set())]
      .filter((slot) => !taken.every((own) => own.has(slot)));
    return [{
      faults: uneven.length,
      placements: view.placed(lessons),
      detail: () => `Only some of them run ${slotsName(new Set(uneven), view.school.week)}`,
    }];
  },
};

export const sequence = asWhole<Sequence>((rule, placements, view) => {
  const { week } = view.school;
  const { earlier, later } = Object.groupBy(
    placements,
    ({ lesson }) => lesson.item === rule.first ? "earlier" : "later",
  );
  if (!earlier || !later || missingLessons(rule.lessons, placements).length > 0) return [];
  const teaching = teachingSlots(week);
  const gap = teaching.indexOf(Math.min(...later.flatMap(slotsOf))) -
    teaching.indexOf(Math.max(...earlier.flatMap(slotsOf))) - 1;
  return [{ faults: outside(gap, rule), placements, detail: () => view.whereAre(placements) }];
});
