/** The board: looking at the timetable, moving and pinning lessons, and solving. */
import * as v from "valibot";
import { inputError } from "../../diagnostics/diagnostic.ts";
import type { Prospect } from "../../explain/moves/mover.ts";
import type { Lesson } from "../../school/school.ts";
import { lessonName } from "../../school/words.ts";
import { pin, unpin } from "../board/pins.ts";
import { costChanges, moveWords, type Proposal, propose } from "../board/proposal.ts";
import { refusalWords, refuseIfHeld, type Way, waysTo } from "../board/questions.ts";
import { saveTimetable } from "../board/saving.ts";
import { solveAndSave } from "../board/solving.ts";
import { boardView, cardMaker } from "../board/view.ts";
import { workingOf, type WorkingPart, type WorkingTimetable } from "../board/working.ts";
import type { Session } from "../session/session.ts";
import { action, query } from "./route.ts";

const whole = v.pipe(v.number(), v.integer(), v.minValue(0));
const date = v.optional(v.string());
/** A lesson's id holds only for the `version` of the board that the page has. */
const LESSON = { version: whole, date, lesson: whole };
const SCOPE = { ...LESSON, onlyThere: v.optional(v.boolean()) };

/** The proposals of the last drop, until one is accepted or the file changes. */
const offers = new WeakMap<WorkingTimetable, Map<string, { label: string; proposal: Proposal }>>();

interface Asked {
  readonly working: WorkingTimetable;
  readonly part: WorkingPart;
  /** Of the stretch's own school. */
  readonly lesson: Lesson;
}

function asked(session: Session, input: { version: number; date?: string; lesson: number }): Asked {
  const working = workingOf(session);
  const part = working.partOn(input.date);
  const lesson = part.mover.school.lessons[input.lesson];
  if (lesson && input.version === session.version) return { working, part, lesson };
  throw changedMeanwhile();
}

function changedMeanwhile(): Error {
  return inputError("The timetable has changed meanwhile.", "Pick the lesson up again.");
}

function outlook({ status, reasons, way }: Prospect, own: readonly Lesson[]) {
  const others = way?.moves.filter(({ lesson }) => !own.includes(lesson)).length ?? 0;
  return { status, reason: reasons.join(" "), costChange: way?.costChange, others };
}

function offer(
  { working, part, lesson }: Asked,
  { prospect, ways }: { prospect: Prospect; ways: readonly Way[] },
  onlyThere?: boolean,
) {
  const cardOf = cardMaker(working, part);
  const { inward } = part.stretch.undated();
  const copies = part.mover.copiesOf(lesson).map(part.outward);
  const kept = new Map<string, { label: string; proposal: Proposal }>();
  offers.set(working, kept);
  const offered = ways.flatMap((way) => {
    const proposal = propose(working, { part, lesson: part.outward(lesson), onlyThere }, way);
    if (!proposal) return [];
    const id = crypto.randomUUID();
    const label = way.swapsWith
      ? `Swap ${lessonName(lesson)} and ${lessonName(way.swapsWith)}`
      : `Move ${lessonName(lesson)}`;
    kept.set(id, { label, proposal });
    return [{
      id,
      isSwap: !!way.swapsWith,
      others: proposal.moves.filter(({ to }) => !copies.includes(to.lesson)).length,
      moves: proposal.moves.map((move) => moveWords(move, part.stretch.week)),
      cards: inward(proposal.moves.map(({ to }) => to)).map((own) => cardOf(own.lesson, own)),
      costChange: way.costChange,
      costs: costChanges(part, way),
      notes: proposal.notes,
    }];
  });
  return { ways: offered, refusal: offered.length > 0 ? undefined : refusalWords(prospect) };
}

export const BOARD_ROUTES = {
  "board": query(v.object({ date }), (session, { date }) => {
    const working = workingOf(session);
    return { ...boardView(working, working.partOn(date)), version: session.version };
  }),

  /** Asked right after the board is shown, so that the first lesson lights up as fast as the next. */
  "board/prepare": query(v.object({ date }), (session, { date }) => {
    const { mover } = workingOf(session).partOn(date);
    const lesson = mover.timetable.find(({ lesson }) => !lesson.placed?.isImported)?.lesson;
    if (lesson) mover.hours(lesson);
  }),

  "board/hours": query(v.object(LESSON), (session, input) => {
    const { part, lesson } = asked(session, input);
    refuseIfHeld(part, lesson, "time");
    const copies = part.mover.copiesOf(lesson);
    return part.mover.hours(lesson).map(({ day, hour, ...prospect }) => ({
      day,
      hour,
      ...outlook(prospect, copies),
    }));
  }),

  "board/rooms": query(v.object(LESSON), (session, input) => {
    const { part, lesson } = asked(session, input);
    refuseIfHeld(part, lesson, "room");
    const copies = part.mover.copiesOf(lesson);
    return part.mover.rooms(lesson).map(({ room, ...prospect }) => ({
      id: room?.id ?? null,
      name: room?.name ?? "No room",
      ...outlook(prospect, copies),
    }));
  }),

  /** `onto` is the lesson that it was dropped on. */
  "board/drop": query(
    v.object({ ...SCOPE, day: whole, hour: whole, onto: v.optional(whole) }),
    (session, { day, hour, onto, ...input }) => {
      const own = asked(session, input);
      refuseIfHeld(own.part, own.lesson, "time");
      const there = onto === undefined ? undefined : own.part.mover.school.lessons[onto];
      return offer(own, waysTo(own.part, own.lesson, { day, hour }, there), input.onlyThere);
    },
  ),

  "board/room": query(v.object({ ...SCOPE, room: v.nullable(v.string()) }), (session, input) => {
    const own = asked(session, input);
    refuseIfHeld(own.part, own.lesson, "room");
    const prospect = own.part.mover.rooms(own.lesson)
      .find(({ room }) => (room?.id ?? null) === input.room);
    if (!prospect) throw changedMeanwhile();
    return offer(own, { prospect, ways: prospect.way ? [prospect.way] : [] }, input.onlyThere);
  }),

  "board/accept": action(v.object({ id: v.string() }), async (session, { id }) => {
    const offered = offers.get(workingOf(session))?.get(id);
    if (!offered) throw changedMeanwhile();
    await saveTimetable(session, offered.label, offered.proposal.parts);
    return { label: offered.label };
  }),

  "board/pin": action(v.object({ ...LESSON, pinned: v.boolean() }), async (session, input) => {
    const { part, lesson } = asked(session, input);
    refuseIfHeld(part, lesson, input.pinned ? "time" : "room");
    await (input.pinned ? pin : unpin)(session, part, part.outward(lesson));
    return { pinned: input.pinned };
  }),

  "board/solve": action(
    v.object({
      aim: v.picklist(["complete", "improve", "anew"]),
      mostMoves: v.optional(v.pipe(whole, v.minValue(1))),
      movesPlaced: v.optional(v.boolean()),
    }),
    (session, task) => ({
      job: session.start("Solving", (watch) => solveAndSave(session, task, watch)).id,
    }),
  ),
};
