/** FET's constraints on the hours in which the school, a person or a room is not available. */
import type { XmlElement } from "../xml/element.ts";
import type { FetFile } from "./file.ts";

/** Undefined if it is of no such type. A hard one goes on the teacher, group or room itself. */
export function availabilityRules(constraint: XmlElement, file: FetFile): XmlElement[] | undefined {
  const { fields, week } = file;
  if (constraint.name === "ConstraintBreakTimes") return week.ranges(constraint, "break");
  if (constraint.name === "ConstraintTeacherRoomNotAvailableTimes") {
    const [teacher] = file.idsOf(fields.required(constraint, "Teacher"), file.teachers, "teacher");
    const [room] = file.idsOf(fields.required(constraint, "Room"), file.rooms, "room");
    const weight = fields.weight(constraint);
    const hours = week.ranges(constraint, "notAt");
    return hours.length > 0 && file.activities.some(({ teachers }) => teachers.includes(teacher))
      ? [constraint.derive("roomTimes", { teacher, room, weight }, hours)]
      : [];
  }
  const whose = /^Constraint(Teacher|StudentsSet|Room)NotAvailableTimes$/.exec(constraint.name)
    ?.[1];
  if (!whose) return undefined;
  const [name] = fields.required(constraint, whose.replace("Set", ""));
  if (!name) return [];
  const [owner] = whose === "StudentsSet"
    ? file.students.use(name)
    : fields.lookUp(name, whose === "Room" ? file.rooms : file.teachers, whose.toLowerCase());
  const weight = fields.weight(constraint);
  if (weight === undefined) {
    owner?.element.children.push(...week.ranges(constraint, "unavailable", false));
  }
  const hours = week.ranges(constraint, "notAt");
  if (!owner || weight === undefined || hours.length === 0) return [];
  const attribute = whose.replace("Set", "").toLowerCase();
  return [
    constraint.derive(
      whose === "Room" ? "roomTimes" : "times",
      { [attribute]: owner.id, weight },
      hours,
    ),
  ];
}
