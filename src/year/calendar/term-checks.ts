/** Guards against a slip in the dates of `<calendar>`, which would empty subscribers' calendars. */
import { inputError } from "../../diagnostics/diagnostic.ts";
import type { Problems } from "../../diagnostics/problems.ts";
import { daysBetween } from "../../school/dates.ts";
import type { School } from "../../school/school.ts";
import { counted, datesName } from "../../school/words.ts";
import type { Lock } from "../lock/lock.ts";
import { ownYear } from "./new-year.ts";
import { schoolDatesOf } from "./school-days.ts";
import { ANNOUNCING_DAYS, GUESSED_TERM_DAYS } from "./term.ts";

export const IF_MEANT = "If you mean it, build once with --drop-dates.";

interface Slip {
  readonly message: string;
  readonly hint: string;
}

export function checkTerm(
  { calendar }: School,
  published: Lock | undefined,
  lock: Lock,
  { today, dropDates }: { today: string; dropDates?: boolean },
  problems: Problems,
): void {
  if (!calendar) return;
  if (today > lock.term.end) {
    problems.warn(
      calendar.source,
      `The term ended on ${lock.term.end}, so the calendars hold no lessons from today on.`,
      "Enter the new school year's dates.",
    );
  }
  if (!published || wasGuessed(published)) return;
  const slip = lock.uid === published.uid
    ? slipInEnds(published, lock, today)
    : slipInYear(published, lock, today);
  if (slip && dropDates) problems.warn(calendar.source, slip.message);
  else if (slip) throw inputError(slip.message, `${slip.hint} ${IF_MEANT}`, calendar.source);
}

/** The dates of a school that had no `<calendar>` were never its own. */
function wasGuessed({ term, holidays }: Lock): boolean {
  return daysBetween(term.start, term.end) + 1 === GUESSED_TERM_DAYS && holidays.length === 0;
}

function slipInYear(published: Lock, { term }: Lock, today: string): Slip | undefined {
  const { start, end } = ownYear(published);
  const lastDay = schoolDatesOf(published).at(-1) ?? "";
  if (term.end < start) {
    return {
      message:
        `The calendar now ends on ${term.end}, before the published one starts on ${start}, so every published lesson leaves the calendars.`,
      hint: "Check the years.",
    };
  }
  if (today > lastDay) return undefined;
  return {
    message:
      `The published term has lessons until ${lastDay}, and a term that starts on ${term.start} takes them out of every calendar.`,
    hint:
      `Check the years: it ran from ${start} to ${end}. The next one can be announced in its last ${ANNOUNCING_DAYS} days; before that, move the end and add a <term>.`,
  };
}

function slipInEnds(published: Lock, lock: Lock, today: string): Slip | undefined {
  const isAnnounced = !!lock.newYear && lock.newYear.after === published.term.end;
  if (isAnnounced) return undefined;
  const now = ownYear(lock);
  const was = lock.newYear ? ownYear(published) : published.term;
  const dates = schoolDatesOf(published).filter((date) => date >= was.start);
  const early = dates.filter((date) => date < now.start);
  const late = dates.filter((date) => date > now.end);
  const { formerTerm, newYear } = published;
  // Dates that were added by a slip can go again, as long as none has come.
  const mends = (lost: readonly string[], isFormer: boolean) => isFormer && lost[0] >= today;
  const lossOf = (lost: readonly string[]) =>
    `so the lessons of ${counted(lost.length, "school day")} leave the calendars, ${
      datesName([{ from: lost[0], to: lost[lost.length - 1] }])
    }.`;
  if (early.length > 0 && !mends(early, now.start === formerTerm?.start)) {
    return {
      message: `The calendar now starts on ${now.start}, not ${was.start}, ${lossOf(early)}`,
      hint:
        "For another timetable from that date on, keep the start, and use a <term> or --effective.",
    };
  }
  if (late.length > 0 && !mends(late, [formerTerm?.end, newYear?.after].includes(now.end))) {
    return {
      message: `The calendar now ends on ${now.end}, not ${was.end}, ${lossOf(late)}`,
      hint: "Check the date. For days without lessons, add a <holiday>.",
    };
  }
  if (now.start < was.start && today > was.start) {
    return {
      message:
        `The calendar now starts on ${now.start}, not ${was.start}, which rewrites the past: it adds lessons, and can shift the cycle.`,
      hint: "Check the date.",
    };
  }
}
