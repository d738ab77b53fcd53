/** `explain` for one lesson: where it is, why it cannot go elsewhere, and the best swaps. */
import { bestSwaps, whyNot } from "../../explain/lesson.ts";
import type { Lesson, School } from "../../school/school.ts";
import type { Placement, Timetable } from "../../school/timetable.ts";
import {
  counted,
  dayName,
  lessonName,
  listed,
  namesOf,
  placedName,
  signedCost,
  timeName,
} from "../../school/words.ts";
import { UsageError } from "../command.ts";
import type { Terminal } from "../terminal.ts";

export function explainLesson(
  school: School,
  timetable: Timetable,
  asked: Lesson,
  wanted: { day: number; hour: number } | undefined,
  terminal: Terminal,
  dates?: string,
): void {
  const where = (placement: Placement) =>
    timeName(school.week, placement) + (placement.room ? `, ${placement.room.name}` : "");
  const cost = (change: number) => `soft cost ${signedCost(change)}`;
  const now = timetable.filter((own) => own.lesson.item === asked.item).sort((a, b) =>
    a.lesson.number - b.lesson.number
  );
  // The lessons of a split item are numbered among those that it has now.
  const { split, choices = [] } = asked.item;
  const lesson = split ? now[asked.number - 1]?.lesson : asked;
  if (!lesson) {
    throw new UsageError(
      `${lessonName(asked)} is split into only ${counted(now.length, "lesson")}.`,
      "They count from #1.",
    );
  }
  const lines = [
    ...now.map((own, index) =>
      `${own.lesson === lesson ? "→" : " "} #${split ? index + 1 : own.lesson.number} ${
        placedName(own)
      } is on ${where(own)}.`
    ),
    ...split
      ? [`The solver chose this split among ${listed(split.ways.map((way) => way.join("+")))}.`]
      : [],
    ...choices.map(({ candidates }) => `The solver chose a teacher among ${namesOf(candidates)}.`),
  ];
  if (dates) lines.unshift(`In the timetable ${dates}:`);
  const answer = wanted && whyNot(school, timetable, lesson, wanted.day, wanted.hour);
  const reasons = answer?.broken.map(({ sentence, source }) => ({ message: sentence, source })) ??
    [];
  if (wanted && answer) {
    const there = `${dayName(school.week, wanted.day)}, hour ${wanted.hour}`;
    lines.push(
      reasons.length > 0
        ? `\nIt cannot simply go on ${there}:`
        : `\nIt can go on ${there} (${cost(answer.costChange)}). ${howToMove(lesson)}`,
    );
    lines.push(...reasons.map(({ message, source }) => `  line ${source.line}: ${message}`));
  }
  const swaps = bestSwaps(school, timetable, lesson, wanted);
  lines.push(
    swaps.length > 0
      ? "\nThe best ways to move it:"
      : "\nNo simple swap moves it. `chalkgrid move` looks for longer chains.",
  );
  for (const { moves: [own, ...others], costChange } of swaps) {
    lines.push(
      `  to ${where(own)} (${cost(costChange)})`,
      ...others.map((other) => `    with ${placedName(other)} to ${where(other)}`),
    );
  }
  const moveOf = ({ lesson: { item, number }, day, hour, room }: Placement) => ({
    item: item.id,
    line: item.source.line,
    number,
    day,
    hour,
    room: room?.id ?? null,
  });
  terminal.result(lines.join("\n"), {
    reasons,
    swaps: swaps.map(({ moves, costChange }) => ({ costChange, moves: moves.map(moveOf) })),
  });
}

function howToMove({ placed }: Lesson): string {
  return placed?.isImported
    ? "Move it in the other program, and export again."
    : "`chalkgrid move` puts it there.";
}
