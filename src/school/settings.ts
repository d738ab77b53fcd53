/** The weights of the soft rules that need no `rules` section. */
export interface Weights {
  /** Each point of a `timePref`, for each hour. */
  readonly timePref: number;
  /** Each point of a `roomPref`, for each hour. */
  readonly roomPref: number;
  /** Each extra hour of the week that a `together` layout takes up. */
  readonly together: number;
  /** Each lesson of a subject beyond its fair share of a day. */
  readonly spread: number;
  readonly studentGap: number;
  readonly teacherGap: number;
  /** Each free hour before students' first lesson. */
  readonly lateStart: number;
  /** Each hour by which a day is longer or shorter than the average. */
  readonly unevenDay: number;
  readonly roomChange: number;
  readonly buildingChange: number;
  /** Each hour in a room, times the share of its seats that stay empty. */
  readonly emptySeats: number;
  /** Each lesson that needs no special room and takes one that other lessons ask for. */
  readonly specialRoom: number;
  /** Each hour that such a lesson spends in a room that belongs to other subjects. */
  readonly subjectRoom: number;
  /** Each hour of ordinary lessons that a class spends outside the room that it uses most. */
  readonly ownRoom: number;
  /** Each long break within a lesson. */
  readonly longBreak: number;
  /** Each day on which a teacher has one lesson. */
  readonly singleLesson: number;
}

interface SolverSettings {
  readonly seed: number;
  /** A ceiling in seconds. */
  readonly timeLimit: number;
  /** Scales the work spent on improving a valid timetable. */
  readonly effort: number;
  /** The effort that is spent even when the search is told to stop at a valid timetable. */
  readonly leastEffort: number;
  /** Independent searches, each on its own worker. The result depends on it, not on the cores. */
  readonly searches: number;
}

/** The highest `combinationFeeds`. More combinations can only come from an edited lock. */
export const MOST_COMBINATION_FEEDS = 5000;

export const HOSTS = ["github", "gitlab", "cloudflare", "cloudflare-dashboard", "other"] as const;
export type Host = typeof HOSTS[number];

interface SiteSettings {
  /** A BCP 47 tag. */
  readonly language: string;
  /** Ends with a slash. */
  readonly baseUrl?: string;
  /** `#rrggbb` */
  readonly accent?: string;
  /** The path of a file that is known to lie inside the school's folder. */
  readonly logo?: string;
  /** The path of a file that is known to lie inside the school's folder. */
  readonly stylesheet?: string;
  /** Whether search engines may list the pages. */
  readonly indexable: boolean;
  readonly teacherNames: "full" | "short";
  /** The most feeds that one class gets for combinations of its groups. */
  readonly combinationFeeds: number;
  /** Whether combinations that are no longer offered keep their feeds; by default they do. */
  readonly keepCombinationFeeds?: boolean;
  /** Whose limits on the size of a site apply. */
  readonly host?: Host;
  /** Whether the feeds of groups, teachers and students show holidays. */
  readonly holidaysInFeeds?: boolean;
}

/** What the school's `param`s say, with defaults filled in. */
export interface Settings {
  /** Whether the soft rules that make a timetable usable apply beside the school's own. */
  readonly builtInRules: boolean;
  /** A break of so many minutes or more is one that a lesson should not run across. */
  readonly longBreakMinutes: number;
  /** The date on which changes to a published timetable take effect, while it lies ahead. */
  readonly effectiveFrom?: string;
  /** Whether placed lessons stay where they are, or are only the start for least change. */
  readonly keepPlaces: boolean;
  /** Whether the solver places the lessons that a finished timetable leaves out, or those that fit. */
  readonly placeUnplaced: "true" | "false" | "some";
  /** Whether a search that finds no whole timetable goes on, to the best unfinished one. */
  readonly bestEffort: boolean;
  /** Whether each cohort's faults cost a rule's whole weight, and not its share of a class. */
  readonly fullShares: boolean;
  readonly weights: Weights;
  readonly solver: SolverSettings;
  readonly site: SiteSettings;
}

export const DEFAULT_SETTINGS: Settings = {
  builtInRules: true,
  longBreakMinutes: 20,
  keepPlaces: true,
  placeUnplaced: "false",
  bestEffort: false,
  fullShares: false,
  weights: {
    timePref: 4,
    roomPref: 4,
    together: 20,
    spread: 16,
    studentGap: 30,
    teacherGap: 4,
    lateStart: 12,
    unevenDay: 6,
    roomChange: 1,
    buildingChange: 6,
    emptySeats: 1,
    specialRoom: 5,
    subjectRoom: 6,
    ownRoom: 2,
    longBreak: 24,
    singleLesson: 14,
  },
  solver: { seed: 1, timeLimit: 120, effort: 1, leastEffort: 0, searches: 2 },
  site: { language: "en", indexable: false, teacherNames: "full", combinationFeeds: 200 },
};

export const LOGO_ENDINGS = [".svg", ".png", ".jpg", ".jpeg", ".webp", ".gif"] as const;
