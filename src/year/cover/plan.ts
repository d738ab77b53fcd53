/** Plans every open lesson and duty together. Caps end with the week, so each week is one assignment. */
import { isWithin } from "../../school/date-sets.ts";
import { addDays, startOfWeek } from "../../school/dates.ts";
import { byText } from "../../school/lists.ts";
import type { School } from "../../school/school.ts";
import { Agenda, type Happening } from "../calendar/agenda.ts";
import { SchoolDays } from "../calendar/school-days.ts";
import { Directory } from "../lock/directory.ts";
import type { Lock } from "../lock/lock.ts";
import { alternativesFor } from "./alternatives.ts";
import type { Option } from "./assignment/problem.ts";
import { RunnersUp } from "./assignment/runners-up.ts";
import { assign } from "./assignment/search.ts";
import { type Choice, choiceId, COST, type CoverOption, LOSS } from "./choices.ts";
import { talliesOf, type Tally } from "./counts.ts";
import { CoverDay } from "./day.ts";
import { type Need, OneAtATime, type Opening, openingsOn } from "./openings.ts";
import { inRoom, roomOptions } from "./rooms.ts";
import { Experience, Substitutes } from "./substitutes.ts";

interface PlanOptions {
  readonly from: string;
  readonly to?: string;
  /** The user's own choices: for the id of an opening, a `choiceId`. The rest is planned around them. */
  readonly fixed?: ReadonlyMap<string, string>;
}

/** What is to happen in a run of a lesson's hours, or at a duty. */
export interface Arrangement {
  /** The ids of its hours, for `fixed`. */
  readonly openings: readonly string[];
  readonly date: string;
  readonly need: Need;
  /** Cut down to these hours. The absent are not among its teachers, but in `change.missing`. */
  readonly lesson: Happening;
  readonly choice: Choice;
  /** The best first. One that is not free is at a cap, or needs the rest of the plan to change. */
  readonly others: readonly { readonly choice: Choice; readonly isFree: boolean }[];
}

export interface CoverPlan {
  /** By date and time. */
  readonly arrangements: readonly Arrangement[];
  /** Whether it is certain that no plan leaves less open. */
  readonly isProven: boolean;
  /** The openings whose fixed choice is not possible. They stay open. */
  readonly refused: readonly string[];
}

interface Decision {
  readonly opening: Opening;
  readonly choice: Choice;
}

/** `lock` has the school's changes applied. */
export function planCover(school: School, lock: Lock, options: PlanOptions): CoverPlan {
  const { from, to = lock.term.end, fixed = new Map<string, string>() } = options;
  const directory = new Directory(school, lock.directory);
  const agenda = new Agenda(lock, new SchoolDays(lock));
  const experience = new Experience(lock, directory);
  const tallies = talliesOf(lock);
  const dates = lock.dayChanges.flatMap(({ after, missing, roomless }) =>
    after && (missing || roomless) && isWithin(after.date, { from, to }) ? [after.date] : []
  );
  const weekOf = (date: string) => startOfWeek(date, school.week.cycle.weekdays[0]);

  const plans = [...Map.groupBy(new Set(dates.sort()), weekOf)].flatMap(([first, own]) => {
    const days = own.map((date) => new CoverDay(school, lock, directory, agenda, date));
    const week = { from: first, to: addDays(first, 6) };
    const isThisWeek = (date: string) => isWithin(date, week);
    // Rooms come first, since whether a substitute can get to a lesson depends on where it is.
    const rooms = planRooms(days, fixed);
    const substitutes = new Substitutes(school, experience, tallies, isThisWeek);
    const teachers = planTeachers(days, rooms.decisions, substitutes, fixed);
    tallies.push(...teachers.decisions.flatMap(talliesAfter));
    const gone = teachers.decisions.filter(({ choice }) =>
      ["drop", "moveUp", "merge"].includes(choice.kind)
    );
    const needsRoom = ({ opening }: Decision) =>
      !gone.some((own) => isSameHour(own.opening, opening));
    return [teachers.plan(() => true), rooms.plan(needsRoom)];
  });
  const order = ({ date, lesson }: Arrangement) => `${date} ${lesson.start} ${lesson.students}`;
  return {
    arrangements: plans.flatMap(({ arrangements }) => arrangements)
      .sort(byText(order)),
    isProven: plans.every(({ isProven }) => isProven),
    refused: plans.flatMap(({ refused }) => refused),
  };
}

type Fixed = NonNullable<PlanOptions["fixed"]>;

function planRooms(days: readonly CoverDay[], fixed: Fixed) {
  const moments = new OneAtATime();
  const openings = days.flatMap((day) => openingsOn(day, "room"));
  return decide(new Map(openings.map((own) => [own, roomOptions(own, moments)])), fixed);
}

function planTeachers(
  days: readonly CoverDay[],
  rooms: readonly Decision[],
  substitutes: Substitutes,
  fixed: Fixed,
) {
  const relocated = rooms.flatMap(({ opening, choice }) =>
    choice.kind === "room" ? [{ ...opening, hour: inRoom(opening.hour, choice.room.id) }] : []
  );
  for (const { day, hour } of relocated) day.relocate(hour);
  const offers = new Map<Opening, CoverOption[]>();
  for (const day of days) {
    const openings = openingsOn(day, "teacher").map((opening) => ({
      ...opening,
      hour: (relocated.find((own) => isSameHour(own, opening)) ?? opening).hour,
    }));
    for (const opening of openings) offers.set(opening, substitutes.optionsFor(opening));
    for (const [opening, option] of alternativesFor(openings, day, substitutes)) {
      offers.get(opening)?.push(option);
      const { choice } = option;
      if (choice.kind !== "moveUp" || choice.toHour !== opening.hour.hour) continue;
      for (const other of openings.filter(({ lesson }) => lesson !== opening.lesson)) {
        offers.get(other)?.push(...substitutes.freedFor(other, choice.lesson, option));
      }
    }
  }
  return decide(offers, fixed);
}

function decide(offers: ReadonlyMap<Opening, readonly CoverOption[]>, fixed: Fixed) {
  const tasks = [...offers].map(([opening, all]) => {
    const { id, lesson } = opening;
    const wanted = fixed.get(id);
    const open: CoverOption = {
      choice: { kind: "open" },
      loss: wanted ? LOSS.fixed : lesson.kind ? LOSS.duty : LOSS.lesson,
      cost: Math.round(COST.openLesson / lesson.length),
    };
    const options = all.filter(({ choice }) => !wanted || choiceId(choice) === wanted);
    return { opening, lesson, all, options: [...options, open] };
  });
  const { chosen, isProven } = assign(tasks, COST.split);
  const decisions = tasks.map(({ opening }, task) => ({
    opening,
    choice: chosen[task].choice,
    task,
  }));
  const runnersUp = new RunnersUp(tasks, chosen);
  const taken = new Set<Option>(chosen);

  function arrangementOf(run: typeof decisions): Arrangement {
    const [{ opening: { day, need, hour }, choice, task: first }] = run;
    // An hour can have one choice several times, each resting on another move. The best counts.
    const hours = run.map(({ task }) =>
      Map.groupBy(tasks[task].all, (own) => choiceId(own.choice))
    );
    const isReady = ({ needs }: CoverOption) => needs?.every((own) => taken.has(own));
    hours[0].delete(choiceId(choice));
    const others = [...hours[0].keys()].filter((id) => hours.every((own) => own.has(id)))
      .map((id) => hours.map((own) => own.get(id) ?? []).map((own) => own.find(isReady) ?? own[0]))
      .map((way) => ({ way, cost: runnersUp.costOf(first, way) }))
      .sort((a, b) => a.cost - b.cost).map(({ way }) => ({
        choice: way[0].choice,
        // Worked out when asked, since most of a long list is never shown.
        get isFree() {
          return runnersUp.isFree(first, way);
        },
      }));
    const { end } = run[run.length - 1].opening.hour;
    const lesson = hour.kind ? hour : { ...hour, length: run.length, end };
    const openings = run.map(({ opening }) => opening.id);
    return { openings, date: day.date, need, lesson, choice, others };
  }

  const plan = (isKept: (decision: Decision) => boolean): CoverPlan => ({
    arrangements: runsAlike(decisions.filter(isKept)).map(arrangementOf),
    isProven,
    refused: decisions.filter(({ opening, choice }) =>
      (fixed.get(opening.id) ?? choiceId(choice)) !== choiceId(choice)
    ).map(({ opening }) => opening.id),
  });
  return { decisions, plan };
}

/** Neighbouring hours of a lesson with the same choice go together. */
function runsAlike<Own extends Decision>(decisions: readonly Own[]): Own[][] {
  const runs: Own[][] = [];
  for (const decision of decisions) {
    const last = runs.at(-1)?.at(-1);
    const goesOn = last?.opening.lesson === decision.opening.lesson &&
      last.opening.hour.hour + 1 === decision.opening.hour.hour &&
      choiceId(last.choice) === choiceId(decision.choice);
    if (goesOn) runs[runs.length - 1].push(decision);
    else runs.push([decision]);
  }
  return runs;
}

function isSameHour(a: Opening, b: Opening): boolean {
  return a.lesson === b.lesson && a.hour.hour === b.hour.hour;
}

function talliesAfter({ opening: { day: { date }, lesson }, choice }: Decision): Tally[] {
  const measure = lesson.kind ? "dutiesCovered" : "covered";
  return "teacher" in choice ? [{ teacher: choice.teacher.id, date, measure, amount: 1 }] : [];
}
