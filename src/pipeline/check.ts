/** Finds all that a build would refuse, as far as that takes no search. Nothing here writes. */
import { type Diagnostic, InputError } from "../diagnostics/diagnostic.ts";
import { Problems } from "../diagnostics/problems.ts";
import type { School } from "../school/school.ts";
import type { StretchTimetable } from "../year/calendar/stretches.ts";
import type { Lock } from "../year/lock/lock.ts";
import { openYear, recordTimetable } from "../year/revise.ts";
import { isValid } from "../year/revisions/faults.ts";
import { privateAddresses, type SecretOptions } from "../year/students/addresses.ts";
import { refuseIfAnyImpossible } from "./impossible.ts";
import { pinnedLessons } from "./pinned.ts";
import { type ReviseOptions, todayAt } from "./revise.ts";
import { SharedHours } from "./shared-hours.ts";
import { refuseIfAnyInvalid } from "./year-timetable.ts";

interface CheckOptions
  extends Pick<ReviseOptions, "date" | "effective" | "dropDates">, Pick<SecretOptions, "secret"> {
  /** A missing secret is then no cause for a warning. */
  readonly asksForSecret?: boolean;
}

/** Returns the warnings, and throws what a build would throw. */
export function check(
  school: School,
  published: Lock | undefined,
  options: CheckOptions,
): Diagnostic[] {
  const problems = new Problems();
  const year = openYear(
    school,
    published,
    { ...options, today: options.date ?? todayAt(school) },
    problems,
  );
  const open = year.ahead.filter((part) => !(published || year.isDrafted) || !isValid(part));
  refuseIfAnyImpossible(open.map(({ stretch }) => stretch));
  new SharedHours(school, year.ahead.map(({ stretch }) => stretch)).refuseIfImpossible();
  if (options.secret) privateAddresses(school, published, options);
  else if (!options.asksForSecret && (school.students.length > 0 || published?.students.length)) {
    problems.warn(
      undefined,
      "CHALKGRID_SECRET is not set, so students' addresses were not checked.",
      "A build needs it.",
    );
  }
  const record = (parts: readonly StretchTimetable[], found: Problems) =>
    recordTimetable(school, year, { parts, isChosen: true }, found);
  const pinned = new Map(open.map(({ stretch }) => {
    const { school, outward } = stretch.undated();
    const { timetable, isWhole } = pinnedLessons(school);
    return [stretch, { stretch, timetable: outward(timetable), isWhole }];
  }));
  refuseIfAnyInvalid(school, [...pinned.values()].filter(({ isWhole }) => isWhole));
  record(year.ahead.map((part) => pinned.get(part.stretch) ?? part), problems);
  // A search moves few lessons, so an error with their published places will probably remain.
  if (published && pinned.values().some(({ isWhole }) => !isWhole)) {
    for (const { source, message } of errorsOf(() => record(year.ahead, new Problems()))) {
      problems.warn(
        source,
        message,
        "The build will fail on this, unless its search happens to mend it.",
      );
    }
  }
  return problems.finish();
}

function errorsOf(work: () => void): Diagnostic[] {
  try {
    work();
    return [];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.diagnostics.filter(({ severity }) => severity === "error");
  }
}
