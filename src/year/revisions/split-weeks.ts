/** A lesson that changes its day in the middle of a week can take place twice in it, or not at all. */
import type { Problems } from "../../diagnostics/problems.ts";
import { addDays, startOfWeek } from "../../school/dates.ts";
import type { School } from "../../school/school.ts";
import { listed } from "../../school/words.ts";
import { SchoolDays } from "../calendar/school-days.ts";
import { sittingName } from "../lock/describe.ts";
import { Directory } from "../lock/directory.ts";
import { type Lock, runsOn, type Series } from "../lock/lock.ts";

type Round = { readonly date: string; readonly day: number }[];

interface Mishap {
  /** The first date of its week. */
  readonly week: string;
  readonly series: Series;
  readonly isTwice: boolean;
  /** On which it takes place, or would have. */
  readonly dates: readonly string[];
}

/** Warns of the mishaps that `after` adds. */
export function warnOfSplitWeeks(
  before: Lock | undefined,
  after: Lock,
  school: School,
  today: string,
  problems: Problems,
): void {
  const idOf = ({ week, series, isTwice }: Mishap) => `${week} ${series.key} ${isTwice}`;
  const known = new Set((before ? mishapsIn(before, today) : []).map(idOf));
  const added = mishapsIn(after, today).filter((own) => !known.has(idOf(own)));
  const directory = new Directory(school, after.directory);
  for (const [isTwice, mishaps] of Map.groupBy(added, (own) => own.isTwice)) {
    const lessons = listed(
      mishaps.map(({ series, dates }) =>
        `${sittingName(series, directory)} on ${dates.join(" and ")}`
      ),
    );
    problems.warn(
      undefined,
      `A lesson that changes its day in the middle of a week ${
        isTwice ? "takes place twice" : "does not take place"
      } in that week: ${lessons}.`,
      `Let the change start with a week, by its dates or --effective. Or add ${
        isTwice ? "a <cancel>" : "an <extra>"
      } to <changes>.`,
    );
  }
}

function mishapsIn(lock: Lock, today: string): Mishap[] {
  const moving = [...Map.groupBy(lock.lessons, ({ key }) => key).values()]
    .filter((places) => places.some(({ day }) => day !== places[0].day));
  if (moving.length === 0) return [];
  return roundsOf(lock).filter((round) => round[round.length - 1].date >= today).flatMap((round) =>
    moving.flatMap((places) => mishapIn(round, places) ?? [])
  );
}

function mishapIn(round: Round, places: readonly Series[]): Mishap | undefined {
  const running = round.flatMap(({ date }) => places.find((own) => runsOn(own, date)) ?? []);
  const days = new Set(running.map(({ day }) => day));
  if (days.size < 2) return undefined;
  const week = round[0].date;
  const series = running.reduce((oldest, own) =>
    (own.from ?? "") < (oldest.from ?? "") ? own : oldest
  );
  const taught = round.filter(({ date, day }) =>
    places.some((own) => own.day === day && runsOn(own, date))
  );
  if (taught.length > 1) {
    return { week, series, isTwice: true, dates: taught.map(({ date }) => date) };
  }
  // Nothing is lost if its old day is a holiday, or if the lesson starts or ends in this week.
  const missed = round.find(({ day }) => day === series.day);
  return taught.length === 0 && missed && running.length === round.length
    ? { week, series, isTwice: false, dates: [missed.date] }
    : undefined;
}

/** The school days of each week, or of each turn of a rotation. */
function roundsOf(lock: Lock): Round[] {
  const { dates, days } = new SchoolDays({ ...lock, follows: [] });
  const { kind, weekdays } = lock.cycles[lock.cycles.length - 1].cycle;
  const rounds: Round[] = [];
  let weekEnd = "";
  dates.forEach((date, index) => {
    const day = days[index];
    if (day === 0) return;
    const last = rounds.at(-1)?.at(-1);
    if (!last || (kind === "rotation" ? day <= last.day : date > weekEnd)) {
      rounds.push([]);
      weekEnd = addDays(startOfWeek(date, weekdays[0]), 6);
    }
    rounds[rounds.length - 1].push({ date, day });
  });
  return rounds;
}
