/** FET's constraints on what some activities, or those of each person, take up between them. */
import type { Attributes, XmlElement } from "../xml/element.ts";
import type { Activity, FetFile } from "./file.ts";
import type { FetItems } from "./items.ts";

interface Cap {
  readonly attribute: string;
  /** FET's field for the limit, or the limit itself. */
  readonly limit: string | number;
  /** "fetDay" is a half in the mornings-afternoons mode. */
  readonly per?: "hour" | "fetDay" | "day" | "week";
  /** The field that lets an hour or a term go without these activities. */
  readonly allowEmpty?: string;
}

const TAGS_FIELD = "Maximum_Allowed_Activity_Tags";
const OCCUPIED_SETS = { attribute: "mostSets", limit: "Maximum_Number_of_Occupied_Sets" };

/** By type, without the prefix that says whom it binds, such as "Teachers" or "Activities". */
const CAPS: Readonly<Record<string, Cap>> = {
  MaxSimultaneousInSelectedTimeSlots: {
    attribute: "mostAtOnce",
    limit: "Max_Number_of_Simultaneous_Activities",
  },
  MinSimultaneousInSelectedTimeSlots: {
    attribute: "leastAtOnce",
    limit: "Min_Number_of_Simultaneous_Activities",
    allowEmpty: "Allow_Empty_Slots",
  },
  OccupyMaxTimeSlotsFromSelection: {
    attribute: "mostHours",
    limit: "Max_Number_of_Occupied_Time_Slots",
  },
  OccupyMinTimeSlotsFromSelection: {
    attribute: "leastHours",
    limit: "Min_Number_of_Occupied_Time_Slots",
  },
  MaxTotalActivitiesFromSetInSelectedTimeSlots: {
    attribute: "mostLessons",
    limit: "Max_Total_Number_of_Activities",
  },
  PairOfMutuallyExclusiveTimeSlots: { attribute: "mostHours", limit: 1 },
  PairOfMutuallyExclusiveSetsOfTimeSlots: { attribute: "mostSets", limit: 1 },
  OccupyMaxSetsOfTimeSlotsFromSelection: OCCUPIED_SETS,
  OccupiesMaxSetsOfTimeSlotsFromSelection: OCCUPIED_SETS,
  MaxHoursPerAllAfternoons: { attribute: "mostHours", limit: "Maximum_Hours_Per_All_Afternoons" },

  MaxInATerm: {
    attribute: "mostLessons",
    limit: "Max_Number_of_Activities_in_A_Term",
    per: "week",
  },
  MinInATerm: {
    attribute: "leastLessons",
    limit: "Min_Number_of_Activities_in_A_Term",
    per: "week",
    allowEmpty: "Allow_Empty_Terms",
  },
  OccupyMaxTerms: { attribute: "mostSets", limit: "Max_Number_of_Occupied_Terms", per: "week" },
  MaxHoursPerTerm: { attribute: "mostHours", limit: "Max_Hours_Per_Term", per: "week" },

  ActivityTagsNotOverlapping: { attribute: "mostTags", limit: 1, per: "hour" },
  MaxTwoActivityTagsPerDayFromN1N2N3: { attribute: "mostTags", limit: 2, per: "fetDay" },
  MaxTwoActivityTagsPerRealDayFromN1N2N3: { attribute: "mostTags", limit: 2, per: "day" },
  MaxActivityTagsPerDayFromSet: { attribute: "mostTags", limit: TAGS_FIELD, per: "fetDay" },
  MaxActivityTagsPerRealDayFromSet: { attribute: "mostTags", limit: TAGS_FIELD, per: "day" },
};

function partsOf(type: string): { whom: string; cap?: Cap } {
  const [, whom = "", rest] = /^(Teachers?|Students(?:Set)?|Activities)?(.*)$/s.exec(type) ?? [];
  return { whom, cap: Object.hasOwn(CAPS, rest) ? CAPS[rest] : undefined };
}

/** The fields that hold the limit and the options of a constraint, if it is one of these. */
export function capFields(type: string): string[] {
  const { cap } = partsOf(type);
  return [cap?.limit, cap?.allowEmpty].filter((name) => typeof name === "string");
}

/** The rules for a constraint, or undefined if it is of no such type. */
export function capRules(
  constraint: XmlElement,
  file: FetFile,
  items: FetItems,
): XmlElement[] | undefined {
  const type = file.typeOf(constraint);
  const { whom, cap } = partsOf(type);
  if (!cap) return undefined;
  const { fields, week } = file;
  const { attribute, limit, per, allowEmpty } = cap;
  const tags = attribute === "mostTags" ? tagsOf(type, constraint, file) : undefined;
  const attributes: Attributes = {
    tag: tags?.join(" "),
    per: per === "fetDay" ? week.per ?? "day" : per,
    [attribute]: typeof limit === "number" ? limit : fields.whole(constraint, limit),
    allowEmpty: allowEmpty && fields.flag(constraint, allowEmpty) || undefined,
    weight: fields.weight(constraint),
  };
  const hours = hoursOf(type, constraint, file);
  if (tags?.length === 0 || (type.includes("TimeSlots") && hours.length === 0)) return [];
  if (type === "ActivityTagsNotOverlapping") return [constraint.derive("cap", attributes)];
  const selectors = activitySets(whom, constraint, file).map((activities) =>
    items.selector(activities.filter((own) => !tags || own.tags.some((tag) => tags.includes(tag))))
  );
  return [...new Set(selectors)].filter(Boolean)
    .map((item) => constraint.derive("cap", { item, ...attributes }, hours));
}

/** Those of the constraint's tags that some activity has. */
function tagsOf(type: string, constraint: XmlElement, file: FetFile): string[] {
  const named = type.endsWith("N1N2N3")
    ? ["N1", "N2", "N3"].flatMap((name) => file.tags.get(name)?.id ?? [])
    : file.idsOf(constraint.all("Activity_Tag"), file.tags, "activity tag");
  return named.filter((tag) => file.activities.some(({ tags }) => tags.includes(tag)));
}

/** The children that give the rule its hours, or its sets of hours. */
function hoursOf(type: string, constraint: XmlElement, { fields, week }: FetFile): XmlElement[] {
  if (type.endsWith("AllAfternoons")) return [constraint.derive("at", { part: "afternoon" })];
  if (
    type.endsWith("ExclusiveTimeSlots") &&
    !(constraint.child("First_Time_Slot") && constraint.child("Second_Time_Slot"))
  ) {
    fields.problems.error(
      constraint.source,
      `<${constraint.name}> needs a <First_Time_Slot> and a <Second_Time_Slot>.`,
    );
  }
  if (!type.includes("SetsOfTimeSlots")) return week.ranges(constraint, "at");
  const sets = type.includes("Exclusive")
    ? ["First", "Second"].map((which) => constraint.all(`Selected_Time_Slot_in_${which}_Set`))
    : constraint.all("Selected_Set_of_Time_Slots").map(({ children }) => children);
  return sets.map((slots) => week.rangesOf(constraint, "at", week.timesIn(slots)))
    .filter((ranges) => ranges.length > 0).map((ranges) => constraint.derive("set", {}, ranges));
}

/** The listed activities, or those of each teacher or each subgroup that the constraint is for. */
function activitySets(whom: string, constraint: XmlElement, file: FetFile): Activity[][] {
  const { activities, fields, students, teachers } = file;
  if (whom.startsWith("Teacher")) {
    const ids = whom === "Teacher"
      ? file.idsOf(fields.required(constraint, "Teacher", "Teacher_Name"), teachers, "teacher")
      : [...teachers.values()].map(({ id }) => id);
    return ids.map((id) => activities.filter((activity) => activity.teachers.includes(id)));
  }
  if (!whom.startsWith("Students")) return [file.listed(constraint) ?? []];
  const sets = whom === "StudentsSet"
    ? fields.required(constraint, "Students").flatMap((name) =>
      fields.lookUp(name, students.byName, "students set")
    )
    : [...students.byName.values()];
  return [...new Set(sets.flatMap(({ leaves }) => [...leaves]))].map((subgroup) =>
    activities.filter((activity) => activity.students.some(({ leaves }) => leaves.has(subgroup)))
  );
}
