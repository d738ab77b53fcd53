import { SOLVER_FORMATS } from "../../formats/school-xml/values.ts";
import { currentTimetable } from "../../pipeline/published.ts";
import { todayAt } from "../../pipeline/revise.ts";
import { withoutPlacedPins } from "../../rules/placed.ts";
import type { Lesson, School } from "../../school/school.ts";
import type { Placement, Timetable } from "../../school/timetable.ts";
import { lessonName } from "../../school/words.ts";
import { type Stretch, stretchesOf, timetableIn } from "../../year/calendar/stretches.ts";
import { command, required, UsageError, type Values } from "../command.ts";
import { explainLesson } from "../explain/lesson.ts";
import { explainYear } from "../explain/year.ts";
import {
  anyText,
  DATE_FLAG,
  INPUT_FLAGS,
  LOCK_FLAG,
  SEARCH_FLAGS,
  TIMETABLE_FLAG,
} from "../flags.ts";
import { destination, LESSON_FLAGS, lessonChooser } from "../lesson-choice.ts";
import { dayNamed, hourNumbered, lessonNamed } from "../look-up.ts";
import { openSchool } from "../open-school.ts";
import { interruptible } from "../search.ts";

const FIRST_SEARCH_SECONDS = 20;

export default command({
  usage: "[INPUT]",
  mostArguments: 1,
  flags: {
    lesson: {
      value: "ITEM",
      help: "Ask about one lesson: an item's id or line number, with #2 for its second lesson.",
      format: anyText,
    },
    ...LESSON_FLAGS,
    day: {
      ...LESSON_FLAGS.day,
      help: "Its day, as a number or a name. With --lesson: as --to-day.",
    },
    hour: { ...LESSON_FLAGS.hour, help: "One of its hours. With --lesson: as --to-hour." },
    date: {
      ...DATE_FLAG.date,
      help: "Where the timetable changes in the year: the date to ask about (default: today).",
    },
    ...LOCK_FLAG,
    ...TIMETABLE_FLAG,
    seed: SEARCH_FLAGS.seed,
    "time-limit": {
      value: "SECONDS",
      help: "For the first search (default 20); each trial after it gets a quarter.",
      format: SOLVER_FORMATS.timeLimit,
    },
    ...INPUT_FLAGS,
  },
  examples: [
    "explain school.xml",
    "explain --lesson chemistry-2b#2 --day Tuesday --hour 3",
    "explain --lesson 214",
    "explain --students 8A --day 2 --hour 3 --to-day 4 --to-hour 1",
  ],
  async run([input], flags, terminal) {
    const { school } = await openSchool(input, flags, terminal);
    if (!["lesson", ...Object.keys(LESSON_FLAGS)].some((name) => name in flags)) {
      const options = { seed: flags.seed, timeLimit: flags["time-limit"] ?? FIRST_SEARCH_SECONDS };
      return await interruptible(
        terminal,
        (watch) => explainYear(school, { ...options, ...watch }, terminal),
      );
    }
    const today = flags.date ?? todayAt(school);
    const { stretch, choose, to } = flags.students === undefined && flags.teacher === undefined
      ? byItem(flags, school, today)
      : byTime(flags, school, today);
    const timetable = timetableIn(stretch, currentTimetable(school, flags));
    const { school: own, inward } = stretch.undated();
    const [{ lesson, day, hour }] = inward([choose(timetable)]);
    const wanted = to && { day, hour, ...to };
    explainLesson(
      withoutPlacedPins(own),
      inward(timetable),
      lesson,
      wanted,
      terminal,
      stretch.name,
    );
  },
});

type LessonFlags = Values<typeof LESSON_FLAGS> & { readonly lesson?: string };

function byTime(flags: LessonFlags, school: School, today: string) {
  if (flags.lesson !== undefined) {
    throw new UsageError("--lesson cannot go with --students or --teacher.", "Give one of them.");
  }
  const stretches = stretchesOf(school);
  return {
    stretch: stretches.find(({ to }) => to >= today) ?? stretches[0],
    choose: lessonChooser(flags, school),
    to: destination(flags, school),
  };
}

function byItem(flags: LessonFlags, school: School, today: string) {
  const lesson = lessonNamed(required(flags.lesson, "--lesson, --students or --teacher"), school);
  const asksWhere = flags.day !== undefined || flags.hour !== undefined;
  return {
    stretch: stretchWith(lesson, school, today),
    choose(timetable: Timetable): Placement {
      const placement = timetable.find((own) => own.lesson === lesson);
      if (placement) return placement;
      throw new UsageError(
        `The timetable splits ${lessonName(lesson)} without its lesson ${lesson.number}.`,
        "Name one by --students, --day and --hour.",
      );
    },
    to: asksWhere
      ? {
        day: dayNamed(required(flags.day, "--day with --hour"), school),
        hour: hourNumbered(required(flags.hour, "--hour with --day"), school),
      }
      : destination(flags, school),
  };
}

/** The first stretch with the lesson that is not over on a date, or else the last. */
function stretchWith(lesson: Lesson, school: School, date: string): Stretch {
  const stretches = stretchesOf(school).filter(({ lessons }) => lessons.includes(lesson));
  const stretch = stretches.find(({ to }) => to >= date) ?? stretches.at(-1);
  if (stretch) return stretch;
  throw new UsageError(`${lessonName(lesson)} is taught on no school day.`, "Check its dates.");
}
