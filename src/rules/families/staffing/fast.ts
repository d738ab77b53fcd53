import type { Lesson, TeacherChoice } from "../../../school/school.ts";
import { over } from "../../fast/bits.ts";
import { NONE } from "../../fast/grid.ts";
import type { LimitPlan, Plan, Planning, Subject } from "../../fast/plan.ts";
import {
  type SameTeacher,
  type TaughtBy,
  type Workload,
  WORKLOAD_TOLERANCE,
  workloadRange,
} from "./rule.ts";

function seatsOf(lesson: Lesson, choices: readonly TeacherChoice[], planning: Planning): number[] {
  return (lesson.item.choices ?? []).flatMap((own, index) =>
    choices.includes(own) ? planning.firstSeat(lesson) + index : []
  );
}

export function taughtBy(
  { lessons, choices, among, optional, weight }: TaughtBy,
  planning: Planning,
): Plan[] {
  const allowed = new Set([
    ...among.map((own) => planning.teacherNumber(own)),
    ...optional ? [NONE] : [],
  ]);
  return lessons.map((lesson): Plan => {
    const seats = seatsOf(lesson, choices, planning);
    if (weight === "hard") return { form: "seats", lessons: [lesson], seats, allowed };
    return {
      form: "set",
      lessons: [lesson],
      dependsOnTime: false,
      faults(tasks, { start, teacher }) {
        if (start[tasks[0].id] === NONE) return 0;
        let faults = 0;
        for (const seat of seats) if (!allowed.has(teacher[seat])) faults += lesson.length;
        return faults;
      },
    };
  });
}

export function sameTeacher(
  { lessons, choices, including, weight }: SameTeacher,
  planning: Planning,
): Plan[] {
  const seatsByLesson = lessons.map((lesson) => seatsOf(lesson, choices, planning));
  const given = including.map((own) => planning.teacherNumber(own));
  const seats = seatsByLesson.flat();
  if (weight === "hard") {
    const allowed = given.length > 0 ? new Set([...given, NONE]) : undefined;
    return [{ form: "seats", lessons, seats, allowed, together: "always" }];
  }
  const met: number[] = [];
  return [{ form: "seats", lessons, seats, together: "mostly" }, {
    form: "set",
    lessons,
    dependsOnTime: false,
    faults(tasks, { start, teacher }) {
      met.length = 0;
      for (let i = 0; i < tasks.length; i++) {
        if (start[tasks[i].id] === NONE) continue;
        for (const seat of seatsByLesson[i]) {
          const own = teacher[seat];
          if (own !== NONE && !met.includes(own) && !given.includes(own)) met.push(own);
        }
      }
      return over(met.length + given.length, 1);
    },
  }];
}

export function workload(rule: Workload, { grid }: Planning, subject: Subject): LimitPlan {
  const { least, most } = workloadRange(rule, grid.week);
  return {
    cycle({ row }, { chosenLoad }) {
      const load = subject.workload + chosenLoad[row];
      return Math.ceil(over(Math.max(least - load, load - most), WORKLOAD_TOLERANCE));
    },
  };
}
