/** The soft rules that apply with no `rules` section, written as ordinary rules. */
import { hoursIn, lessonsOf, possibleTeachers } from "../school/lessons.ts";
import { groupByEach, sortedIds } from "../school/lists.ts";
import { isLessonRule, type Rule } from "../school/rule.ts";
import type { Item, Layout, School, Teacher } from "../school/school.ts";
import type { Weights } from "../school/settings.ts";
import { lessonCounts } from "../school/splits.ts";
import { allSlots } from "../school/week.ts";
import type { Limit } from "./define/reading.ts";
import { kindOf, type KnownRule } from "./list.ts";
import { RoomUses } from "./room-uses.ts";

const rulesBySchool = new WeakMap<School, readonly Rule[]>();

/** Every rule beyond the core ones, which all schools have. */
export function allRules(school: School): readonly Rule[] {
  return rulesBySchool.getOrInsertComputed(school, () => {
    const comfort = school.settings.builtInRules ? comfortRules(school) : [];
    return [...school.rules, ...statedPreferences(school), ...comfort]
      .filter((rule) => rule.weight !== 0);
  });
}

export function hardRules(school: School): Rule[] {
  return school.rules.filter(({ weight }) => weight === "hard");
}

/** The rules that the search for a first valid timetable heeds. */
export function constructionRules(school: School): Rule[] {
  return school.rules.filter((rule) =>
    rule.weight === "hard" || (isLessonRule(rule) && kindOf(rule).guidesConstruction)
  );
}

function statedPreferences(school: School): KnownRule[] {
  const { weights } = school.settings;
  const preferences = (["timePref", "roomPref"] as const).flatMap((kind): KnownRule[] => {
    const lessons = school.lessons.filter(({ item }) =>
      possibleTeachers(item).some((teacher) => teacher[`${kind}s`].size > 0)
    );
    const rule = { kind, lessons, builtIn: kind, weight: weights[kind], source: school.source };
    return lessons.length > 0 ? [rule] : [];
  });
  const together = school.layouts.filter((layout) => layout.together);
  return [...preferences, ...together.map((layout) => togetherRule(school, layout))];
}

/** A layout's groups run side by side if they take up no more hours than the busiest of them. */
function togetherRule(school: School, layout: Layout): KnownRule {
  const byGroup = layout.groups.map((group) =>
    school.lessons.filter(({ item }) => item.groups.includes(group))
  );
  return {
    kind: "mostHoursUsed",
    lessons: [...new Set(byGroup.flat())],
    slots: new Set(allSlots(school.week)),
    most: Math.max(0, ...byGroup.map(hoursIn)),
    builtIn: "together",
    name: layout.name ?? layout.id,
    weight: school.settings.weights.together,
    source: layout.source,
  };
}

/**
 * In a nearly empty week almost any stated wish makes a gap or a late start. So the weights of
 * comfort shrink with the school, from full at 200 hours to a hundredth at 20.
 */
function comfortScale(school: School): number {
  const fullness = hoursIn(school.lessons) / 200;
  return Math.min(1, Math.max(0.01, fullness * fullness));
}

function comfortRules(school: School): KnownRule[] {
  const scale = comfortScale(school);
  const from = (builtIn: keyof Weights, part = 1) => ({
    builtIn,
    weight: school.settings.weights[builtIn] * scale * part,
    source: school.source,
  });
  const students = (limit: Limit<KnownRule>) => ({
    ...limit,
    teachers: [],
    groups: [school.topGroup],
  });
  const teachers = (limit: Limit<KnownRule>) => ({
    ...limit,
    teachers: school.teachers,
    groups: [],
  });
  const gaps = { kind: "mostGaps", most: 0, per: "day" } as const;
  const rules: KnownRule[] = [
    { ...students(gaps), ...from("studentGap") },
    { ...teachers(gaps), ...from("teacherGap") },
    { ...students({ kind: "earlyStart", laterDays: 0 }), ...from("lateStart") },
    { ...students({ kind: "evenDays", slack: 0 }), ...from("unevenDay") },
    { ...teachers({ kind: "evenDays", slack: 2 }), ...from("unevenDay", 1 / 2) },
  ];
  // In a thin week the weight is halved, so that `spread` wins and no class has a subject twice a
  // day to spare its teacher a journey.
  for (const [isThin, teachers] of byThinWeek(school)) {
    const weight = from("singleLesson", isThin ? 1 / 2 : 1);
    rules.push({ kind: "singleLesson", teachers, groups: [], ...weight });
  }
  const long = school.lessons.filter(({ length }) => length > 1);
  if (long.length > 0) {
    const minutes = school.settings.longBreakMinutes;
    rules.push({ kind: "longBreak", lessons: long, minutes, ...from("longBreak") });
  }
  for (const items of coursesOfStudy(school.items)) {
    const lessons = lessonsOf(items);
    const counts = lessonCounts(items);
    const most = Math.ceil(counts.least / school.week.days);
    const { source } = items[0];
    if (counts.most < 2) continue;
    rules.push({ kind: "mostPerDay", lessons, most, ...from("spread"), source });
    if (counts.most * 2 < school.week.days) {
      rules.push({ kind: "daysApart", lessons, least: 2, ...from("spread", 1 / 8), source });
    }
  }
  if (school.rooms.length > 1) {
    const changes = { kind: "mostRoomChanges", most: 0, per: "day" } as const;
    const lessons = school.lessons.filter(({ item }) => item.rooms.length > 1);
    const uses = new RoomUses(school);
    rules.push(
      { ...students(changes), ...from("roomChange") },
      { ...teachers(changes), ...from("roomChange", 1 / 4) },
      { kind: "emptySeats", lessons, ...from("emptySeats") },
      ...uses.outOfSpecialRooms().map((rule) => ({ ...rule, ...from("specialRoom") })),
      ...uses.outOfOtherSubjectsRooms().map((rule) => ({ ...rule, ...from("subjectRoom") })),
      ...uses.inOwnRooms().map((rule) => ({
        ...rule,
        ...from("ownRoom"),
        source: rule.group.source,
      })),
    );
  }
  if (school.buildings.length > 1) {
    const changes = { kind: "mostBuildingChanges", most: 0, per: "day" } as const;
    rules.push(
      { ...students(changes), ...from("buildingChange") },
      { ...teachers(changes), ...from("buildingChange") },
    );
  }
  return rules;
}

/** A teacher's week is thin if spreading one class's lessons leaves under two hours for each day. */
function byThinWeek(school: School): Map<boolean, Teacher[]> {
  const itemsOf = groupByEach(school.items, possibleTeachers);
  return Map.groupBy(school.teachers, (teacher) => {
    const items = itemsOf.get(teacher) ?? [];
    const hours = hoursIn(lessonsOf(items));
    return coursesOfStudy(items).some((course) =>
      hours < 2 * Math.min(school.week.days, lessonCounts(course).least)
    );
  });
}

/** Items that teach one subject to the same students, whoever the teacher is. */
function coursesOfStudy(items: readonly Item[]): Item[][] {
  const taught = items.filter((item) => item.groups.length > 0);
  const key = (item: Item) => [item.subject.id, ...sortedIds(item.groups)].join(" ");
  return [...Map.groupBy(taught, key).values()];
}
