/** FET adds and renames elements between versions. None that we do not know goes unreported. */
import { counted } from "../../school/words.ts";
import type { XmlElement } from "../xml/element.ts";
import { capFields } from "./cap-constraints.ts";
import type { FetFile } from "./file.ts";
import { lessonLimitFields } from "./lesson-constraints.ts";
import { peopleLimitFields } from "./people-constraints.ts";
import { EXCEPTION_LISTS } from "./split-days.ts";

const NAMED = "Name Long_Name Code Comments";
const SET = `${NAMED} Number_of_Students`;

/**
 * The children that each part can have, whether we use them or know that they do not matter. The
 * walk goes only into children that have an entry here, and constraints are checked apart.
 */
const CHILDREN = new Map(
  Object.entries({
    fet: `Mode Institution_Name Comments Days_List Hours_List Subjects_List Activity_Tags_List
      Teachers_List Students_List Activities_List Buildings_List Rooms_List Time_Constraints_List
      Space_Constraints_List Timetable_Generation_Options_List Real_Days_List Real_Hours_List
      Number_of_Terms Number_of_Days_Per_Term ${EXCEPTION_LISTS.join(" ")}`,
    ...Object.fromEntries(EXCEPTION_LISTS.map((list) => [list, "Teacher"])),
    Real_Days_List: "Number_of_Real_Days Real_Day",
    Real_Day: "Name Long_Name",
    Real_Hours_List: "Number_of_Real_Hours Real_Hour",
    Real_Hour: "Name Long_Name",
    Days_List: "Number_of_Days Number Day Name",
    Day: "Name Long_Name",
    Hours_List: "Number_of_Hours Number Hour Name",
    Hour: "Name Long_Name",
    Subjects_List: "Subject",
    Subject: NAMED,
    Activity_Tags_List: "Activity_Tag",
    Activity_Tag: `${NAMED} Printable`,
    Teachers_List: "Teacher",
    Teacher: `${NAMED} Target_Number_of_Hours Qualified_Subjects Mornings_Afternoons_Behavior`,
    Students_List: "Year",
    Year: `${SET} Group Number_of_Categories Category First_Category_Is_Permanent Separator`,
    Group: `${SET} Subgroup`,
    Subgroup: SET,
    Activities_List: "Activity",
    Activity: `Teacher Subject Activity_Tag Students Duration Total_Duration Id Activity_Group_Id
      Number_of_Students Number_Of_Students Active Comments`,
    Buildings_List: "Building",
    Building: NAMED,
    Rooms_List: "Room",
    Room: `${NAMED} Building Capacity Virtual Number_of_Sets_of_Real_Rooms Set_of_Real_Rooms`,
    Set_of_Real_Rooms: "Number_of_Real_Rooms Real_Room",
    Not_Available_Time: "Day Hour",
    Break_Time: "Day Hour",
    First_Time_Slot: "Day Hour",
    Second_Time_Slot: "Day Hour",
    Preferred_Starting_Time: "Day Hour Preferred_Starting_Day Preferred_Starting_Hour",
    Preferred_Time_Slot: "Day Hour Preferred_Day Preferred_Hour",
    Selected_Time_Slot: "Day Hour Selected_Day Selected_Hour",
    Selected_Time_Slot_in_First_Set: "Day Hour",
    Selected_Time_Slot_in_Second_Set: "Day Hour",
    Selected_Set_of_Time_Slots: "Number_of_Selected_Time_Slots Selected_Time_Slot",
    First_Activities_Ids_Set: "Number_of_Activities Activity_Id",
    Second_Activities_Ids_Set: "Number_of_Activities Activity_Id",
  }).map(([name, children]) => [name, new Set(children.split(/\s+/))]),
);

const FILTERS = `Teacher Teacher_Name Students Students_Name Subject Subject_Name Activity_Tag
  Activity_Tag_Name Duration`;

/** A constraint has the fields of every pattern that its type matches, and that of its limit. */
const CONSTRAINT_FIELDS: readonly (readonly [RegExp, string])[] = [
  [/./, "Weight_Percentage Active Comments"],
  [/^Teacher(?!s)/, "Teacher Teacher_Name"],
  [/^StudentsSet/, "Students"],
  [/^Subject/, "Subject"],
  [/^Room|Room$|^TeacherRoom/, "Room"],
  [/(Preferred|Home)Rooms$/, "Number_of_Preferred_Rooms Preferred_Room"],
  [/ActivityTag(?!s)/, "Activity_Tag Activity_Tag_Name"],
  [/PairOfActivityTags/, "First_Activity_Tag Second_Activity_Tag"],
  [/Interval/, "Interval_Start_Hour Interval_End_Hour"],
  [/MinHoursDaily/, "Allow_Empty_Days"],
  [/MinHoursPerMorning/, "Allow_Empty_Mornings"],
  [/MinHoursPerAfternoon/, "Allow_Empty_Afternoons"],
  [/ThreeConsecutive/, "Allow_Afternoon_Morning_Afternoon_Morning_Exception"],
  [/TagsNotOverlapping|Tags.*FromSet/, "Number_of_Activity_Tags Activity_Tag"],
  [/MaxSpan|MaxGapsPerRealDay/, "Allow_One_Day_Exception_of_Plus_One"],
  [/Resting/, "Circular"],
  [/NotAvailable/, "Number_of_Not_Available_Times Not_Available_Time"],
  [/^Break/, "Number_of_Break_Times Break_Time"],
  [/^Activity(?!Tag)/, "Activity_Id"],
  [
    /^Activities(?!Preferred|Begin|End)|BetweenActivities|^MaxTotal/,
    "Number_of_Activities Activity_Id",
  ],
  [/^Activities(Preferred|Begin|End)/, FILTERS],
  [/^Subactivities/, `${FILTERS} Component_Number`],
  [/^(Two|Three)/, "First_Activity_Id Second_Activity_Id"],
  [/^Three/, "Third_Activity_Id"],
  [/^TwoSets/, "First_Activities_Ids_Set Second_Activities_Ids_Set"],
  [/PreferredDay$/, "Day Preferred_Day"],
  [/^Min(Half)?DaysBetween/, "Consecutive_If_Same_Day"],
  [/PreferredStartingTime$/, "Day Hour Preferred_Day Preferred_Hour Permanently_Locked"],
  [/PreferredStartingTimes/, "Number_of_Preferred_Starting_Times Preferred_Starting_Time"],
  [/PreferredTimeSlots/, "Number_of_Preferred_Time_Slots Preferred_Time_Slot"],
  [/Selected|Selection/, "Number_of_Selected_Time_Slots Selected_Time_Slot"],
  [/ExclusiveTimeSlots/, "First_Time_Slot Second_Time_Slot"],
  [/ExclusiveSets/, "Number_of_Selected_Time_Slots_in_First_Set Selected_Time_Slot_in_First_Set"],
  [/ExclusiveSets/, "Number_of_Selected_Time_Slots_in_Second_Set Selected_Time_Slot_in_Second_Set"],
  [/MaxSets/, "Number_of_Selected_Sets_of_Time_Slots Selected_Set_of_Time_Slots"],
  [/^ActivityPreferredRoom$/, "Permanently_Locked Number_of_Real_Rooms Real_Room"],
];

function fieldsOf(type: string): Set<string> {
  return new Set([
    ...CONSTRAINT_FIELDS.flatMap(([pattern, names]) =>
      pattern.test(type) ? names.split(/\s+/) : []
    ),
    ...peopleLimitFields(type),
    ...lessonLimitFields(type),
    ...capFields(type),
  ]);
}

/** Warns once for each name in each kind of parent. `constraints` are those that were translated. */
export function warnOfUnknownElements(
  file: FetFile,
  constraints: readonly XmlElement[],
): void {
  const { root, fields: { problems } } = file;
  const unknown = new Map<string, XmlElement[]>();
  function check(parent: XmlElement, known?: ReadonlySet<string>): void {
    if (!known) return;
    parent.children.forEach((child) => {
      if (!known.has(child.name)) {
        unknown.getOrInsertComputed(`<${child.name}> in <${parent.name}>`, () => []).push(child);
      } else if (child.children.length > 0) check(child, CHILDREN.get(child.name));
    });
  }
  check(root, CHILDREN.get(root.name));
  for (const [type, alike] of Map.groupBy(constraints, (own) => file.typeOf(own))) {
    const known = fieldsOf(type);
    for (const constraint of alike) check(constraint, known);
  }
  for (const [what, found] of unknown) {
    problems.warn(
      found[0].source,
      `${what} is not known, and is ignored in ${counted(found.length, "place")}.`,
      "It may come from a newer FET. Check that the timetable does not depend on it.",
    );
  }
}
