/** FET's constraints on teachers and students. */
import type { Attributes, XmlElement } from "../xml/element.ts";
import { field } from "./fields.ts";
import type { FetFile } from "./file.ts";
import { HALVES } from "./halves.ts";
import { PEOPLE_LIMITS, type PeopleLimit } from "./people-limits.ts";

const PEOPLE_CONSTRAINT = /^(Teachers|Teacher|StudentsSet|Students)(.+)$/;
const LONGER_RUNS = "Allow_Afternoon_Morning_Afternoon_Morning_Exception";

/** The fields that can hold the number of a constraint of this type, if it is one of these limits. */
export function peopleLimitFields(type: string): readonly string[] {
  const limit = PEOPLE_LIMITS.get(PEOPLE_CONSTRAINT.exec(type)?.[2] ?? "")?.limit;
  return typeof limit === "object" ? limit.filter((name) => name !== undefined) : [];
}

/** The rules for a constraint, or undefined if it is of no such type. */
export function peopleRules(constraint: XmlElement, file: FetFile): XmlElement[] | undefined {
  const [, whom, type] = PEOPLE_CONSTRAINT.exec(file.typeOf(constraint)) ?? [];
  const known = PEOPLE_LIMITS.get(type);
  if (!known) return undefined;
  const { fields, week } = file;
  const { element, attribute, limit } = known;
  const number = typeof limit === "number" ? limit : fields.whole(constraint, ...limit);
  const tags = tagsOf(type, constraint, file);
  const { scope, hours } = scopeOf(type, known, constraint, file);
  const people = peopleOf(whom, constraint, file);
  const weight = fields.weight(constraint);
  const rule = (attributes: Attributes, children: XmlElement[] = []) =>
    constraint.derive(element, {
      ...people,
      ...attributes,
      weight: weight && people.students
        ? Number((weight * mostSubgroups(file, people.students)).toFixed(3))
        : weight,
    }, children);
  // A tag that no lesson has leaves nothing to limit.
  const isUsed = (tag?: string) => file.activities.some((own) => own.tags.includes(tag ?? ""));
  if (!Object.values(tags).every(isUsed)) return [];

  const needsEveryDay = type === "MinHoursDaily"
    ? whom.startsWith("Students") && !fields.flag(constraint, "Allow_Empty_Days")
    : ["Days", "Mornings", "Afternoons"]
      .some((days) => fields.flag(constraint, `Allow_Empty_${days}`) === false);
  if (type === "MinHoursDaily" && needsEveryDay && week.hasHalves) {
    // Either half may still be free, but not both.
    return [rule({ least: number, ...scope }), rule({ least: number, freeDays: false })];
  }
  if (type === "MaxGapsPerMorningAndAfternoon") {
    return week.realDays.map((day) =>
      rule({ [attribute]: number, ...scope }, [constraint.derive("at", week.dayAttributes(day))])
    );
  }
  // With the exception, the only four halves in a row that are left to forbid are two whole days.
  if (fields.flag(constraint, LONGER_RUNS)) return [rule({ split: true, mostInRow: 1 })];
  const hasException = fields.flag(constraint, "Allow_One_Day_Exception_of_Plus_One");
  if (hasException && element === "gaps") {
    // FET takes the one further gap from another day's allowance.
    const mostPerWeek = number * week.realDays.length;
    return [rule({ mostPerDay: number, longerDays: 1, mostPerWeek, ...scope })];
  }
  return [rule({
    [attribute]: number,
    ...tags,
    ...scope,
    freeDays: needsEveryDay ? false : undefined,
    longerDays: hasException ? 1 : undefined,
    circular: fields.flag(constraint, "Circular") || undefined,
  }, hours)];
}

function peopleOf(
  whom: string,
  constraint: XmlElement,
  file: FetFile,
): { teacher?: string; students?: string } {
  if (whom === "Teachers") return { teacher: "*" };
  if (whom === "Students") return { students: "*" };
  if (whom === "Teacher") {
    file.fields.required(constraint, "Teacher_Name", "Teacher");
    return { teacher: file.idIn(constraint, "Teacher") };
  }
  const names = file.fields.required(constraint, "Students");
  return { students: names.flatMap((name) => file.students.use(name))[0]?.id };
}

/** The tags that a limit is about, by the attribute that names each. */
function tagsOf(type: string, constraint: XmlElement, file: FetFile): Record<string, string> {
  const tagIn = (name: string, other?: string) =>
    file.idsOf(file.fields.required(constraint, name, other), file.tags, "activity tag")[0];
  if (!type.includes("ActivityTag")) return {};
  if (type.includes("PairOf")) {
    return { first: tagIn("First_Activity_Tag"), second: tagIn("Second_Activity_Tag") };
  }
  const tag = tagIn("Activity_Tag_Name", "Activity_Tag");
  return type.startsWith("ActivityTag") ? { tag } : { first: tag, second: tag };
}

/** The attributes and children that say which hours a limit counts, and what is a day to it. */
function scopeOf(
  type: string,
  { over }: PeopleLimit,
  constraint: XmlElement,
  { fields, week }: FetFile,
): { scope: Attributes; hours: XmlElement[] } {
  const per = over ? undefined : week.per;
  const part = over === "realDay" ? undefined : over;
  if (!type.includes("Interval")) return { scope: { per, part }, hours: [] };
  const hourIn = (name: string) => {
    const hour = field(constraint, name);
    return hour?.text ? fields.lookUp(hour, week.hours, "hour")[0] : undefined;
  };
  const from = hourIn("Interval_Start_Hour") ?? 1;
  // FET's interval ends before its end hour, and with the day if it names none.
  const to = (hourIn("Interval_End_Hour") ?? week.hours.size + 1) - 1;
  const inHalf = (half: number) => ({
    hourFrom: half * week.hours.size + from,
    hourTo: half * week.hours.size + to,
  });
  return per
    ? { scope: { per }, hours: HALVES.map((_, half) => constraint.derive("at", inHalf(half))) }
    : { scope: inHalf(part ? HALVES.indexOf(part) : 0), hours: [] };
}

/** FET charges each subgroup for a fault, where we charge the class once. */
function mostSubgroups({ activities, students }: FetFile, id: string): number {
  const bound = [...students.byName.values()].find((set) => set.id === id)?.leaves;
  const counts = activities.flatMap((activity) => activity.students)
    .filter(({ leaves }) => !bound?.isDisjointFrom(leaves)).map(({ leaves }) => leaves.size);
  return counts.reduce((most, count) => Math.max(most, count), 1);
}
