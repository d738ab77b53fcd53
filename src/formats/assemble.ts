/** From elements of the right form to a school: checks all that a schema cannot. */
import { Problems } from "../diagnostics/problems.ts";
import { placedPins } from "../rules/placed.ts";
import { cohortsOf, MOST_COMBINATIONS } from "../school/cohorts.ts";
import { collisionsOf } from "../school/collision.ts";
import { lessonsOf } from "../school/lessons.ts";
import { isPersonRule } from "../school/rule.ts";
import type { School } from "../school/school.ts";
import { readRoster } from "./roster/read-roster.ts";
import { warnOfBells } from "./school-xml/bell-checks.ts";
import { linesThatDoNotFit, type OpenLesson } from "./school-xml/fitting.ts";
import { warnOfOversights } from "./school-xml/oversights.ts";
import { Reading } from "./school-xml/reading.ts";
import { readRules } from "./school-xml/rules/read-rules.ts";
import { readFurtherBells } from "./school-xml/sections/bells.ts";
import { readCalendar } from "./school-xml/sections/calendar.ts";
import { type FormerNames, readChanges } from "./school-xml/sections/changes.ts";
import { readCover } from "./school-xml/sections/cover.ts";
import { readDraft } from "./school-xml/sections/draft.ts";
import { readDuties } from "./school-xml/sections/duties.ts";
import { readGroups } from "./school-xml/sections/groups.ts";
import { readItems } from "./school-xml/sections/items.ts";
import { readParams } from "./school-xml/sections/params.ts";
import { readPlaces } from "./school-xml/sections/places.ts";
import { readTeachers } from "./school-xml/sections/teachers.ts";
import { readWeek } from "./school-xml/sections/week.ts";
import { warnOfIrregularities } from "./source/warnings.ts";
import type { Sheet } from "./table/sheet.ts";
import type { XmlElement } from "./xml/element.ts";

/** What a school is read from besides its elements. */
interface Surroundings {
  readonly sourceFiles?: readonly string[];
  readonly formerName?: FormerNames;
  readonly rosterWorkbook?: readonly Sheet[];
}

/** The result is only sound if `problems` has no errors afterwards. */
export function assemble(root: XmlElement, problems: Problems, around: Surroundings = {}): School {
  const { school, toPlace } = readSections(root, problems, around);
  const placesSome = school.settings.placeUnplaced === "some" && !problems.hasErrors;
  const misfits = placesSome ? linesThatDoNotFit(school, toPlace) : undefined;
  if (!misfits?.size) return checked(root, school, problems);
  // Rules hold their lessons, so the school is read again without these. That has no new warnings.
  const again = new Problems();
  const fitting = readSections(root, again, around, misfits).school;
  again.stopIfErrors();
  return checked(root, fitting, problems);
}

/** `misfits` are the `<unplaced>` lines that have been found not to fit. */
function readSections(
  root: XmlElement,
  problems: Problems,
  { sourceFiles = [], formerName, rosterWorkbook }: Surroundings,
  misfits?: ReadonlySet<XmlElement>,
): { school: School; toPlace: readonly OpenLesson[] } {
  const params = readParams(root, problems);
  const reading = new Reading(problems, readWeek(root, params, problems), params.hours);
  reading.isToPlace = (line) => params.settings.placeUnplaced !== "false" && !misfits?.has(line);
  reading.terms.define(root.child("calendar"));
  const roomCategories = readPlaces(root, reading);
  readTeachers(root, reading);
  const { topGroup, layouts } = readGroups(root, reading);
  // Before the items, whose sizes can come from it.
  const students = readRoster(root.child("roster"), reading, {
    language: params.settings.site.language,
    timezone: root.child("calendar")?.get("timezone"),
  }, rosterWorkbook);
  const weeklyRules = readItems(root, reading);
  const week = readFurtherBells(root, reading);
  const breaks = reading.availability(root.entries("rules", "break"));
  const { duties, rules: dutyRules } = readDuties(root, week, reading);
  const school: School = {
    name: root.get("name") || topGroup.name,
    source: root.source,
    sourceFiles,
    settings: params.settings,
    week: { ...week, breaks: breaks.unavailable.union(week.breaks) },
    datedBreaks: breaks.datedUnavailable,
    calendar: readCalendar(root.child("calendar"), reading),
    teachers: reading.teachers.all,
    roomCategories,
    buildings: reading.buildings.all,
    rooms: reading.rooms,
    subjects: reading.subjects.all,
    topGroup,
    groups: reading.groups.all,
    layouts,
    students,
    items: reading.items,
    lessons: lessonsOf(reading.items),
    unplaced: reading.unplaced,
    rules: [...weeklyRules, ...readRules(root, reading), ...dutyRules],
    duties,
    cover: readCover(root, reading),
    changes: readChanges(root, reading, formerName),
    draft: readDraft(root, reading),
  };
  return { school, toPlace: reading.toPlace };
}

function checked(root: XmlElement, school: School, problems: Problems): School {
  if (!problems.hasErrors) checkCombinations(school, problems);
  if (!problems.hasErrors) warnOfOversights(root, school, problems);
  if (!problems.hasErrors) warnOfBells(school, problems);
  if (problems.hasErrors) return school;
  warnOfIrregularities(school, problems);
  const pins = placedPins(school);
  return pins.length > 0 ? { ...school, rules: [...school.rules, ...pins] } : school;
}

/** A hard rule must hold for every combination of groups, so a sample of them is not enough. */
function checkCombinations(school: School, problems: Problems): void {
  const collisions = collisionsOf(school);
  for (const rule of school.rules) {
    if (!isPersonRule(rule) || rule.weight !== "hard" || rule.groups.length === 0) continue;
    const crowded = cohortsOf(school).crowded.find((group) =>
      collisions.between([group], rule.groups)
    );
    if (!crowded) continue;
    problems.error(
      rule.source,
      `This hard rule cannot be checked for ${crowded.name}: its layouts combine in more than ${MOST_COMBINATIONS} ways.`,
      "Give the rule a weight, or add a <roster>, so that only real students count.",
    );
  }
}
