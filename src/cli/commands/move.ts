import { NoTimetableError } from "../../diagnostics/diagnostic.ts";
import { type Move, moveWords, propose } from "../../editor/board/proposal.ts";
import { refusalWords, refuseIfHeld } from "../../editor/board/questions.ts";
import { saveTimetable } from "../../editor/board/saving.ts";
import { solveWorking } from "../../editor/board/solving.ts";
import { workingOf, WorkingTimetable } from "../../editor/board/working.ts";
import { Session } from "../../editor/session/session.ts";
import type { Mover, Prospect } from "../../explain/moves/mover.ts";
import { readLock } from "../../pipeline/published.ts";
import type { Lesson, Room } from "../../school/school.ts";
import { type Placement, teachersOf } from "../../school/timetable.ts";
import { counted, dayName, placedName, signedCost } from "../../school/words.ts";
import { command, UsageError } from "../command.ts";
import {
  anyText,
  DATE_FLAG,
  INPUT_FLAGS,
  LOCK_FLAG,
  readOptions,
  SEARCH_FLAGS,
  searchOptions,
} from "../flags.ts";
import { destination, LESSON_FLAGS, lessonChooser } from "../lesson-choice.ts";
import { named } from "../look-up.ts";
import { openSchool } from "../open-school.ts";
import { interruptible } from "../search.ts";

/** Nobody is holding a lesson here, so a search that finds no way may go on this much longer. */
const FURTHER_EFFORT = 20;

export default command({
  usage: "[INPUT]",
  mostArguments: 1,
  flags: {
    ...LESSON_FLAGS,
    "to-room": { value: "ID", help: "In place of a time: another room.", format: anyText },
    on: {
      ...DATE_FLAG.date,
      help: "Where the timetable changes in the year: a date of the one meant (default: today).",
    },
    "only-then": { help: "Leave the timetables of other dates as they are." },
    apply: { help: "Write the move into the school's file." },
    ...LOCK_FLAG,
    ...DATE_FLAG,
    ...SEARCH_FLAGS,
    ...INPUT_FLAGS,
  },
  examples: [
    "move --students 8A --day 2 --hour 3 --to-day 4 --to-hour 1",
    "move school.xml --teacher okafor --day Monday --hour 1 --to-hour 4 --apply",
    "move --students 8A --day 2 --hour 3 --to-room r2 --apply",
  ],
  async run([input], flags, terminal) {
    const { school } = await openSchool(input, flags, terminal);
    const choose = lessonChooser(flags, school);
    const time = destination(flags, school);
    const room = flags["to-room"] ? named(flags["to-room"], school.rooms, "room") : undefined;
    if (!time === !room) {
      throw new UsageError(
        "This command needs either a time or a room to move to.",
        "Give --to-day and --to-hour, or else --to-room.",
      );
    }
    const { lock, date } = flags;
    const path = school.source.file;
    const session = flags.apply &&
      await Session.openSound(path, { ...readOptions(flags), lock, date });
    let working = session
      ? workingOf(session)
      : new WorkingTimetable(school, readLock(school, lock), date);
    const lines: string[] = [];
    if (!working.isSettled) {
      const found = await interruptible(
        terminal,
        (watch) =>
          solveWorking(working, { aim: "complete" }, { ...searchOptions(flags), ...watch }),
      );
      working = new WorkingTimetable(working.school, working.lock, date, found);
      lines.push("Some lessons had no place, so they were first placed as a build would.");
    }

    const part = working.partOn(flags.on ?? working.today);
    const { mover, stretch } = part;
    const from = choose(mover.timetable);
    refuseIfHeld(part, from.lesson, room ? "room" : "time");
    const target = { ...from, ...time };
    const prospect = room ? inRoom(mover, from.lesson, room) : atTime(mover, target);
    const question = { part, lesson: part.outward(from.lesson), onlyThere: flags["only-then"] };
    const proposal = prospect.way && propose(working, question, prospect.way);
    if (!proposal) {
      const where = room?.name ?? `${dayName(school.week, target.day)}, hour ${target.hour}`;
      const message = `${placedName(from)} cannot go to ${where}. ${refusalWords(prospect)}`;
      throw new NoTimetableError([{ severity: "error", message }]);
    }
    if (session) await saveTimetable(session, "Move", proposal.parts);

    const [own, ...others] = proposal.moves.map((move) => moveWords(move, stretch.week));
    lines.push(
      ...stretch.name ? [`In the timetable ${stretch.name}:`] : [],
      own,
      others.length > 0
        ? `With it, ${counted(others.length, "more lesson")}:`
        : "Nothing else moves.",
      ...others.map((words) => `  ${words}`),
      ...proposal.notes,
      `Soft cost ${signedCost(proposal.costChange)}.`,
      session
        ? `It is written in ${path}, and the next build publishes it.`
        : "Nothing was written. --apply writes it.",
    );
    terminal.result(lines.join("\n"), {
      moves: proposal.moves.map(moveJson),
      costChange: proposal.costChange,
      notes: proposal.notes,
      applied: !!session,
    });
  },
});

function atTime(mover: Mover, target: Placement): Prospect {
  const prospect = mover.at(target);
  return prospect.status === "unfound" ? mover.at(target, FURTHER_EFFORT) : prospect;
}

function inRoom(mover: Mover, lesson: Lesson, { id }: Room): Prospect {
  return mover.rooms(lesson).find(({ room }) => room?.id === id) ??
    { status: "impossible", reasons: ["It is too small, or not one of the lesson's rooms."] };
}

function moveJson({ from, to }: Move) {
  const { item, number, length } = to.lesson;
  const placeJson = ({ day, hour, room }: Placement) => ({ day, hour, room: room?.id ?? null });
  return {
    item: item.id,
    subject: item.subject.id,
    students: item.groups.map(({ id }) => id),
    teachers: teachersOf(to).map(({ id }) => id),
    number,
    length,
    from: from && placeJson(from),
    to: placeJson(to),
  };
}
