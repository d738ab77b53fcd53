/** Turns a FET 5, 6 or 7 file into the elements of a school.xml. */
import type { Problems } from "../../diagnostics/problems.ts";
import { counted, listed } from "../../school/words.ts";
import type { Reader } from "../file-format.ts";
import type { XmlElement } from "../xml/element.ts";
import { availabilityRules } from "./availability.ts";
import { blockRules } from "./blocks.ts";
import { capRules } from "./cap-constraints.ts";
import { fetDocument } from "./document.ts";
import { textOf } from "./fields.ts";
import { FetFile } from "./file.ts";
import { fold } from "./fold.ts";
import { FetItems } from "./items.ts";
import { lessonRules } from "./lesson-constraints.ts";
import { modeNeededBy, MODES } from "./mode.ts";
import { oneLine } from "./names.ts";
import { peopleRules } from "./people-constraints.ts";
import { placeSections } from "./places.ts";
import { realRoomPins, roomWishRules } from "./room-rules.ts";
import { ROOM_CONSTRAINT, roomNeeds } from "./rooms.ts";
import { splitDayRules } from "./split-days.ts";
import { warnOfUnknownElements } from "./unknown-elements.ts";

const GO_ON = "To go on regardless, add --ignore-unknown.";

/**
 * FET enforces a weighted constraint with the weight as its probability, so it all but never
 * accepts a timetable that breaks one near 100%. So even the first valid timetable of such a file
 * is improved, with at least this effort.
 */
const LEAST_EFFORTS = [{ above: 0.999, effort: "1" }, { above: 0.99, effort: "0.2" }];

export const readFet: Reader = async (file, problems, { ignoreUnknown = false }) =>
  translateFet(await fetDocument(file, problems), problems, ignoreUnknown);

function translateFet(
  root: XmlElement,
  problems: Problems,
  ignoreUnknown: boolean,
): XmlElement {
  const report = (element: XmlElement, message: string) =>
    ignoreUnknown
      ? problems.warn(element.source, message)
      : problems.error(element.source, message, GO_ON);
  const file = new FetFile(root, problems);
  if (!MODES.includes(file.mode.name)) {
    report(
      file.mode.element,
      `The file is in the mode "${file.mode.name}", and only ${listed(MODES)} are understood.`,
    );
  }
  const constraints = ["Time_Constraints_List", "Space_Constraints_List"]
    .flatMap((list) => root.child(list)?.children ?? [])
    .filter((constraint) =>
      file.fields.isActive(constraint) && !constraint.name.startsWith("ConstraintBasicCompulsory")
    );
  const { roomConstraints = [], others = [] } = Object.groupBy(
    constraints,
    ({ name }) => ROOM_CONSTRAINT.test(name) ? "roomConstraints" : "others",
  );
  const needs = roomNeeds(file, constraints);
  const items = new FetItems(file, needs);

  const unknown = new Set<XmlElement>();
  const translated = others.flatMap(
    (constraint) => {
      const needed = modeNeededBy(constraint);
      if (needed && needed !== file.mode.name) {
        const message = `${constraint.name} belongs to FET's mode "${needed}".`;
        problems.once(message, constraint.source.line, () => report(constraint, message));
        return [];
      }
      const made = availabilityRules(constraint, file) ?? peopleRules(constraint, file) ??
        lessonRules(constraint, file, items) ?? capRules(constraint, file, items);
      if (!made) unknown.add(constraint);
      return made ?? [];
    },
  );
  const rules = [
    ...translated,
    ...blockRules(file, items, needs, report),
    ...roomWishRules(needs, items),
    ...realRoomPins(roomConstraints, file, items),
  ];
  for (const [type, found] of Map.groupBy(unknown, ({ name }) => name)) {
    report(
      found[0],
      `${type} has no translation, and the file has ${counted(found.length, "constraint")} of it.`,
    );
  }
  warnOfUnknownElements(file, constraints.filter((own) => !unknown.has(own)));

  const name = oneLine(textOf(root, "Institution_Name")) || "School";
  const section = (title: string, entries: Iterable<{ element: XmlElement }>) =>
    root.derive(title, {}, [...entries].map(({ element }) => element));
  const leastEffort = LEAST_EFFORTS.find(({ above }) =>
    rules.some((rule) => (rule.number("weight") ?? 0) > above)
  )?.effort;
  const params = {
    days: `${file.week.cycle.daysPerWeek}`,
    builtInRules: "false",
    ...leastEffort ? { leastEffort } : {},
  };
  return root.derive("school", { name }, [
    root.derive(
      "config",
      {},
      Object.entries(params).map(([name, value]) => root.derive("param", { name }, value)),
    ),
    file.week.bells,
    file.week.cycle.element,
    section("teachers", file.teachers.values()),
    ...placeSections(file).filter(({ children }) => children.length > 0),
    section("subjects", file.subjects.values()),
    ...file.students.sections(name),
    root.derive("timetableItems", {}, items.elements),
    root.derive("rules", {}, [...file.week.dayParts, ...fold([...splitDayRules(file), ...rules])]),
  ]);
}
