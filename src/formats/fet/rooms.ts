/** FET's constraints that give activities their rooms. */
import type { XmlElement } from "../xml/element.ts";
import { field } from "./fields.ts";
import type { Activity, FetFile } from "./file.ts";

/** Where an activity may be. FET gives no room to one that no constraint concerns. */
export interface RoomNeed {
  readonly rooms: readonly string[];
  readonly optional: boolean;
  /** The weighted constraints on it. */
  readonly wishes: readonly RoomConstraint[];
}

interface RoomConstraint {
  readonly rooms: readonly string[];
  readonly weight?: number;
  readonly isHome: boolean;
  readonly element: XmlElement;
}

export const ROOM_CONSTRAINT =
  /^Constraint((Activity|Subject|ActivityTag|SubjectActivityTag)Preferred|(Teacher|StudentsSet)Home)Rooms?$/;

export function roomNeeds(
  file: FetFile,
  constraints: readonly XmlElement[],
): Map<Activity, RoomNeed> {
  const constraintsOn = new Map<Activity, RoomConstraint[]>();
  for (const element of constraints.filter(({ name }) => ROOM_CONSTRAINT.test(name))) {
    file.fields.required(element, "Room", "Preferred_Room");
    const rooms = file.idsOf(
      element.all("Room").concat(element.all("Preferred_Room")),
      file.rooms,
      "room",
    );
    if (element.name.includes("Subject")) file.fields.required(element, "Subject");
    if (element.name.includes("Tag")) file.fields.required(element, "Activity_Tag");
    const constraint = {
      rooms,
      weight: file.fields.weight(element),
      isHome: element.name.includes("Home"),
      element,
    };
    for (const activity of constraint.isHome ? atHome(file, element) : file.matching(element)) {
      constraintsOn.getOrInsertComputed(activity, () => []).push(constraint);
    }
  }
  const needs = new Map<Activity, RoomNeed>();
  constraintsOn.forEach((constraints, activity) => {
    const need = needOf(constraints);
    // A constraint with no known room has been reported already.
    if (
      need.rooms.length === 0 && !need.optional &&
      constraints.every(({ rooms }) => rooms.length > 0)
    ) {
      file.fields.problems.error(
        constraints[0].element.source,
        `No room suits every constraint on activity ${activity.ref}.`,
      );
    }
    needs.set(activity, need);
  });
  if (holdsTimetable(file, constraints, needs)) {
    needs.forEach((need, own) => need.optional && needs.set(own, { ...need, rooms: [] }));
  }
  return needs;
}

/** Preferred rooms override home rooms. An activity that misses a weighted one gets its home room. */
function needOf(constraints: readonly RoomConstraint[]): RoomNeed {
  const preferred = jointNeed(constraints.filter(({ isHome }) => !isHome));
  if (!preferred.optional) return preferred;
  const home = jointNeed(constraints.filter(({ isHome }) => isHome));
  if (preferred.wishes.length === 0) return home;
  const rooms = [...new Set([...preferred.rooms, ...home.rooms])];
  return { ...preferred, rooms, optional: home.optional };
}

function jointNeed(constraints: readonly RoomConstraint[]): RoomNeed {
  const hard = constraints.filter(({ weight }) => weight === undefined);
  const suitable = new Set<string>();
  const addIfSuitable = (room: string) =>
    hard.every(({ rooms }) => rooms.includes(room)) && suitable.add(room);
  constraints.forEach(({ rooms }) => rooms.forEach(addIfSuitable));
  return {
    rooms: [...suitable],
    optional: hard.length === 0,
    wishes: constraints.filter(({ weight }) => weight !== undefined),
  };
}

/**
 * FET saves a timetable by locking the time of every activity and the room of each that has one.
 * Such a file must not gain rooms here. Where some rooms are not locked, they are still to be found.
 */
function holdsTimetable(
  file: FetFile,
  constraints: readonly XmlElement[],
  needs: ReadonlyMap<Activity, RoomNeed>,
): boolean {
  const locked = (type: string, among: readonly XmlElement[]) =>
    new Set(
      among.filter((own) => own.name === type && file.fields.weight(own) === undefined).flatMap((
        own,
      ) => file.matching(own)),
    );
  const complete = constraints.filter((own) =>
    field(own, "Preferred_Day", "Day") && field(own, "Preferred_Hour", "Hour")
  );
  const inRoom = locked("ConstraintActivityPreferredRoom", constraints);
  return locked("ConstraintActivityPreferredStartingTime", complete).size ===
      file.activities.length &&
    inRoom.size > 0 &&
    [...needs].every(([activity, { optional }]) => optional || inRoom.has(activity));
}

/** A home room is for the activities of that teacher or students set alone. */
function atHome(file: FetFile, constraint: XmlElement): Activity[] {
  const teacher = file.idIn(constraint, "Teacher");
  const [name] = file.fields.required(
    constraint,
    constraint.name.includes("Teacher") ? "Teacher" : "Students",
  );
  const [set] = name?.name === "Students"
    ? file.fields.lookUp(name, file.students.byName, "students set")
    : [];
  return file.activities.filter(({ teachers, students }) =>
    set
      ? students.length === 1 && students[0] === set
      : teachers.length === 1 && teachers[0] === teacher
  );
}
