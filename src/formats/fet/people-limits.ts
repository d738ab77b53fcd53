/** Which of our limits on people's days each of FET's types is. */
import type { Spellings } from "./fields.ts";
import { type Half, HALVES } from "./halves.ts";

export interface PeopleLimit {
  readonly element: string;
  readonly attribute: string;
  /** FET's spellings of the field for the limit, or the limit itself. */
  readonly limit: Spellings | number;
  /** What it counts as a day. Without this, one of FET's days, which may be a half. */
  readonly over?: "realDay" | Half;
}

function limit(element: string, attribute: string, ...fields: Spellings): PeopleLimit {
  return { element, attribute, limit: fields };
}

const MOST_HOURS = limit("hours", "most", "Maximum_Hours_Daily");
const LEAST_HOURS = limit("hours", "least", "Minimum_Hours_Daily");
const MOST_IN_ROW = limit("hours", "mostInRow", "Maximum_Hours_Continuously");
const MOST_DAYS = limit("days", "most", "Max_Days_Per_Week");
const EARLY_START = limit("earlyStart", "laterDays", "Max_Beginnings_At_Second_Hour");
const TAG_GAP = limit("tagGap", "least", "MinGaps");
const REST = limit("rest", "least", "Minimum_Resting_Hours");

function changesOf(place: "Room" | "Building"): Record<string, PeopleLimit> {
  const element = `${place.toLowerCase()}Changes`;
  const daily = limit(element, "mostPerDay", `Max_${place}_Changes_Per_Day`);
  return {
    [`Max${place}ChangesPerDay`]: daily,
    [`Max${place}ChangesPerDayInInterval`]: daily,
    [`Max${place}ChangesPerRealDay`]: { ...daily, over: "realDay" },
    [`Max${place}ChangesPerWeek`]: limit(element, "mostPerWeek", `Max_${place}_Changes_Per_Week`),
    [`MinGapsBetween${place}Changes`]: limit(
      element,
      "leastGap",
      `Min_Gaps_Between_${place}_Changes`,
    ),
  };
}

function limitsOn(over: Half): [string, PeopleLimit][] {
  const half = over === "morning" ? "Morning" : "Afternoon";
  const perWeek = `${half}s_Per_Week`;
  return Object.entries({
    [`Max${half}sPerWeek`]: limit("days", "most", `Max_${perWeek}`),
    [`Min${half}sPerWeek`]: limit("days", "least", `Min_${perWeek}`, `Minimum_${perWeek}`),
    [`${half}IntervalMaxDaysPerWeek`]: MOST_DAYS,
    [`MaxTwoConsecutive${half}s`]: { element: "days", attribute: "mostInRow", limit: 2 },
    [`MinHoursPer${half}`]: limit("hours", "least", `Minimum_Hours_Per_${half}`),
    [`${half}sEarlyMaxBeginningsAtSecondHour`]: EARLY_START,
  }).map(([type, own]) => [type, { ...own, over }]);
}

const ON_FET_DAYS = {
  MaxHoursDaily: MOST_HOURS,
  MaxHoursDailyInInterval: MOST_HOURS,
  ActivityTagMaxHoursDaily: MOST_HOURS,
  MinHoursDaily: LEAST_HOURS,
  ActivityTagMinHoursDaily: LEAST_HOURS,
  MaxHoursContinuously: MOST_IN_ROW,
  ActivityTagMaxHoursContinuously: MOST_IN_ROW,
  MaxGapsPerDay: limit("gaps", "mostPerDay", "Max_Gaps"),
  MaxGapsPerWeek: limit("gaps", "mostPerWeek", "Max_Gaps"),
  MaxGapsPerMorningAndAfternoon: limit("gaps", "mostPerWeek", "Max_Gaps"),
  MaxDaysPerWeek: MOST_DAYS,
  IntervalMaxDaysPerWeek: MOST_DAYS,
  MinDaysPerWeek: limit("days", "least", "Minimum_Days_Per_Week"),
  NoTwoConsecutiveDays: { element: "days", attribute: "mostInRow", limit: 1 },
  MaxThreeConsecutiveDays: { element: "days", attribute: "mostInRow", limit: 3 },
  MaxSpanPerDay: limit("span", "most", "Max_Span"),
  EarlyMaxBeginningsAtSecondHour: EARLY_START,
  MinRestingHoursBetweenMorningAndAfternoon: REST,
  MinGapsBetweenOrderedPairOfActivityTags: TAG_GAP,
  MinGapsBetweenActivityTag: TAG_GAP,
} satisfies Record<string, PeopleLimit>;

const ON_REAL_DAYS = {
  MaxHoursDailyRealDays: MOST_HOURS,
  ActivityTagMaxHoursDailyRealDays: MOST_HOURS,
  MinHoursDailyRealDays: LEAST_HOURS,
  MaxHoursContinuouslyRealDays: MOST_IN_ROW,
  MaxGapsPerRealDay: ON_FET_DAYS.MaxGapsPerDay,
  MaxGapsPerWeekForRealDays: ON_FET_DAYS.MaxGapsPerWeek,
  MaxRealDaysPerWeek: MOST_DAYS,
  MinRealDaysPerWeek: ON_FET_DAYS.MinDaysPerWeek,
  MaxSpanPerRealDay: ON_FET_DAYS.MaxSpanPerDay,
  MinRestingHours: REST,
  MinGapsBetweenOrderedPairOfActivityTagsPerRealDay: TAG_GAP,
  MinGapsBetweenActivityTagPerRealDay: TAG_GAP,
};

/** By type, without the prefix that says whom it binds, such as "Teachers" or "StudentsSet". */
export const PEOPLE_LIMITS: ReadonlyMap<string, PeopleLimit> = new Map<string, PeopleLimit>([
  ...Object.entries({ ...ON_FET_DAYS, ...changesOf("Room"), ...changesOf("Building") }),
  ...Object.entries(ON_REAL_DAYS)
    .map(([type, own]): [string, PeopleLimit] => [type, { ...own, over: "realDay" }]),
  ...HALVES.flatMap(limitsOn),
  [
    "MaxZeroGapsPerAfternoon",
    { element: "gaps", attribute: "mostPerDay", limit: 0, over: "afternoon" },
  ],
]);
