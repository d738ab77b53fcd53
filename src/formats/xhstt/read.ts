/** Translates an XHSTT instance into a school. docs/xhstt.md has the whole mapping. */
import type { Problems } from "../../diagnostics/problems.ts";
import { sum } from "../../school/lists.ts";
import { lengthsForAll } from "../../school/splits.ts";
import { namesOf } from "../../school/words.ts";
import type { Reader } from "../file-format.ts";
import type { Attributes, XmlElement } from "../xml/element.ts";
import { readInstance } from "./archive.ts";
import type { Party } from "./cast.ts";
import type { Defined, Event } from "./instance.ts";
import { rulesOf } from "./rules.ts";
import { Translation } from "./translation.ts";

/** A benchmark is worth most of the time limit. */
const EFFORT = 10;
/** With fewer lessons than this an effort means less work, so it is raised to make up for that. */
const FULL_WORK_LESSONS = 700;
/** A smaller instance is soon solved, and gets no more effort than one of this size. */
const LEAST_LESSONS = 170;
/** A solution cannot leave out an event whose time is preassigned. */
const PREASSIGNED_PRIORITY = 1e6;
/** For an event that no required constraint gives a time. */
const LOWEST_PRIORITY = 0.01;

export const readXhstt: Reader = async (file, problems, { ignoreUnknown }) => {
  const instance = await readInstance(file, problems, ignoreUnknown);
  const translation = new Translation(instance, problems);
  problems.stopIfErrors();
  warnOfAllowedClashes(translation, problems);
  const { element: root, events } = instance;
  const { days, hours } = translation.layout;
  const lessons = sum(events.map((event) => lengthsForAll(translation.waysOf(event)).length));
  const params = {
    days,
    hours,
    builtInRules: false,
    fullShares: true,
    bestEffort: true,
    effort: Math.round(EFFORT * Math.max(1, FULL_WORK_LESSONS / Math.max(LEAST_LESSONS, lessons))),
  };
  const subjects = new Map<Defined, XmlElement>();
  const roomSets = new Map<string, XmlElement>();
  const items = events.map((event) => {
    const subject = subjects.getOrInsertComputed(
      event.course ?? event,
      ({ id, name, element }) =>
        element.derive("subject", { id: translation.freshId(id, "subject"), name }),
    );
    return itemOf(event, {
      subject: subject.get("id"),
      room: roomsOf(event, translation, roomSets),
    }, translation);
  });
  const [teachers, groups, rooms] = (["teacher", "group", "room"] as const).map((party) =>
    partiesAs(party, translation)
  );
  const name = root.child("MetaData")?.child("Name")?.text.trim() || instance.id;
  const bells = root.derive("bells");
  bells.assumption = {
    message: "An XHSTT file has no clock times, so lessons are assumed to start at 08:00.",
    hint: "Name the file in the <source> of a school.xml, and add <bells> there.",
  };
  return root.derive("school", { name }, [
    root.derive(
      "config",
      {},
      Object.entries(params).map(([name, value]) => root.derive("param", { name, value })),
    ),
    bells,
    root.derive("teachers", {}, teachers),
    root.derive("buildings", {}, [...rooms, ...roomSets.values()]),
    root.derive("subjects", {}, [...subjects.values()]),
    root.derive(
      "students",
      { id: translation.freshId("school", "resource"), name },
      groups.length > 0 ? [root.derive("studentsLayout", { id: "groups" }, groups)] : [],
    ),
    root.derive("timetableItems", {}, items),
    root.derive("rules", {}, rulesOf(translation)),
  ]);
};

function partiesAs(party: Party, translation: Translation): XmlElement[] {
  const { instance, cast, layout } = translation;
  return instance.resources.filter((own) => cast.partyOf(own) === party).map((resource) => {
    const closed = instance.on(resource, "AvoidUnavailableTimes").filter(({ isRequired }) =>
      isRequired
    );
    return resource.element.derive(
      party === "group" ? "students" : party,
      { id: translation.idOf(resource), name: resource.name, ref: resource.id },
      closed.flatMap(({ element, times }) =>
        layout.ranges(times).map((own) => element.derive("unavailable", own))
      ),
    );
  });
}

function itemOf(event: Event, attributes: Attributes, translation: Translation): XmlElement {
  const { cast } = translation;
  const { element, duration } = event;
  const given = (party: Party) =>
    cast.placesOf(event, party).flatMap(({ need }) => need.preassigned ?? []);
  const credits = [...new Set(given("teacher"))].flatMap((teacher) => {
    const hours = sum(
      event.needs.map(({ preassigned, workload }) => preassigned === teacher ? workload : 0),
    );
    return hours === duration
      ? []
      : element.derive("credit", { teacher: translation.idOf(teacher), hours });
  });
  const choices = cast.choicesOf(event).map(({ need, candidates, optional }) =>
    need.element.derive("teacherChoice", {
      role: translation.idOf(need.role ?? ""),
      among: `${translation.idsOf(candidates)}${optional ? " none" : ""}`,
      shared: duration > 1 || undefined,
      credit: need.workload === duration ? undefined : need.workload,
    })
  );
  const priority = event.time === undefined
    ? cast.priorityOf(event) || LOWEST_PRIORITY
    : PREASSIGNED_PRIORITY;
  return element.derive("timetableItem", {
    id: translation.idOf(event),
    teacher: translation.idsOf(given("teacher")),
    students: translation.idsOf(given("group")),
    ...attributes,
    lengths: translation.waysOf(event).map((way) => way.join("+")).join(" or "),
    priority: priority === 1 ? undefined : Math.min(priority, PREASSIGNED_PRIORITY),
  }, [...choices, ...credits]);
}

/** An event that needs several rooms takes a set of rooms, which it shares with those that need the same. */
function roomsOf(
  event: Event,
  translation: Translation,
  sets: Map<string, XmlElement>,
): string | undefined {
  const places = translation.cast.placesOf(event, "room");
  const lists = places.map(({ candidates }) => translation.idsOf(candidates));
  if (places.length === 0) return "none";
  if (places.length === 1) return `${lists[0]}${places[0].optional ? " none" : ""}`;
  return sets.getOrInsertComputed(lists.join(), () =>
    event.element.derive(
      "room",
      { id: translation.freshId("rooms", "resource") },
      lists.map((room) => event.element.derive("needs", { room })),
    )).get("id");
}

function warnOfAllowedClashes({ instance, cast }: Translation, problems: Problems): void {
  const free = [...cast.used].filter((own) =>
    !instance.on(own, "AvoidClashes").some(({ isRequired }) => isRequired)
  );
  if (free.length === 0) return;
  problems.warn(
    free[0].element.source,
    `No required constraint forbids clashes of ${
      namesOf(free)
    }. The solver allows none all the same.`,
    "The costs are counted correctly, but a solution with clashes might cost less.",
  );
}
