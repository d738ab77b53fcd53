/**
 * The search's tuned constants. They trade speed against quality, never against validity. Changing
 * one changes the timetable that a seed gives. Work is counted in the units of `Board.work`.
 */

/** The work between two checks of whether to stop: a few milliseconds. */
export const WORK_SLICE = 500_000;

/** The work after which a brief repair gives up, and leaves the job to a whole search. */
export const BRIEF_REPAIR_WORK = 30 * WORK_SLICE;

/**
 * Annealing that would pass the time limit cools by the clock instead, once this share of its time
 * has gone. It first gets so many milliseconds to reach its speed, but at most this share.
 */
export const HASTE = { afterShare: 0.06, afterMs: 3000, latestShare: 0.5 } as const;

/** Placing a unit and evicting what conflicts with it. */
export const INSERTION = {
  /** How many more options are tried once one has worked. */
  extraOptions: 4,
  /** No eviction costs less, so a smaller budget ends the attempt at once. */
  lowestPrice: 0.5,
  /** The most random cost added to a possible eviction, to break ties. */
  noise: 0.5,
  /** The evictions expected for each fault after the first, as one eviction often mends several. */
  evictionsPerExtraFault: 0.5,
  /** The cost of moving another lesson to a free room: less than any eviction. */
  relocationCost: 0.01,
} as const;

export const KEMPE_CHAIN = {
  /** The most units that a chain can move. */
  longest: 40,
  /** A unit that cannot go to its target looks for any free start one time in so many. */
  freeStartOneIn: 4,
} as const;

/** Annealing's Kempe chains. Nearly all that it keeps are short, and long ones take the most work. */
export const SKETCHED_KEMPE = {
  /** The most units that a chain may move, */
  short: 4,
  /** or so many, for this share of the chains, */
  medium: 7,
  mediumShare: 1 / 4,
  /** or as many as any chain, for this share. */
  longShare: 1 / 64,
  /** The share of the chains within a day that slide, where they could also swap. */
  slideShare: 0.3,
  /** The share that are made of those that change no cost. They are many, and gain little. */
  neutralShare: 0.5,
  /** The most hours that a swap of single hours moves. */
  mostHours: 12,
} as const;

/** Annealing's ejection chains. Costs are multiples of the temperature. */
export const SKETCHED_EJECTION = {
  mostSteps: 12,
  /** The most units that wait for a place at once. Most chains allow fewer. */
  mostWaiting: 3,
  /** How many starts are judged for the first unit, and for each later one. */
  firstTries: 2,
  tries: 6,
  /** What is added to a start's cost for each eviction, and at most by chance. */
  evictionPrice: 3,
  noise: 2,
  /** How far above its limit a chain may be on the way. */
  slack: 4,
} as const;

export const EJECTION_CHAIN = {
  /** The most random cost added to an option, in evictions. */
  noise: 0.5,
  /** The cost of going back to the start that a unit was just evicted from, in evictions. */
  tabuCost: 4,
  /** In a repair, the price of evicting a unit, before the surcharge. */
  repairPrice: 0.5,
  /** Each chain of a repair adds a random amount up to this for each lesson at its published time. */
  mostSurcharge: 1,
  /** The lowest limit on a chain's steps. Each move adds a random number to it. */
  leastSteps: 2,
} as const;

/** Choosing teachers. Costs are in lessons that would have to move. */
export const STAFFING = {
  /** The most random cost added to a teacher. */
  noise: 2,
  /** The cost of an hour beyond a teacher's hard limits. */
  excessPrice: 4,
  /** The cost of a teacher who is needed in another post at the same time. */
  rivalCost: 12,
  /** The cost of leaving the published teacher. */
  leavingCost: 6,
  /** The cost of a teacher with no hour to spare, against one with the whole week. */
  fullnessCost: 3,
  /** The cost of leaving a post empty, where that is allowed. */
  nobodyCost: 4,
  /** The share of changes that take along the posts that should have the same teacher. */
  teamShare: 0.75,
  /** The share of changes that go to any candidate, and not to the likeliest. */
  blindShare: 0.3,
  /** The most further posts that one change may hand on, to keep workloads. */
  longestChain: 3,
  /** In the first plan, a post that has moved stays for up to so many steps. */
  tabuSteps: 8,
  /** The first plan is given up after this work for each post, or after the next in all. */
  workPerPost: 200_000,
  mostWork: 200 * WORK_SLICE,
} as const;

/** Choosing splits. */
export const SPLITTING = {
  /** A change goes to one of so many nearest ways, */
  nearWays: 3,
  /** or, one time in so many, to any way. */
  anyWayOneIn: 8,
  /** The share of swapped hours that go beside another lesson of their item. */
  besideShare: 0.3,
  /** The share that go to an hour of an item that should run in parallel. */
  alongsideShare: 0.5,
  /** The share that stay a lesson of their own there, if they may. */
  apartShare: 0.15,
  /** The share of perturbations that swap single hours, where splits are open. */
  perturbationShare: 0.5,
} as const;

/** Making the most of a school that has no whole timetable. */
export const BEST_EFFORT = {
  /** The search for a whole timetable gets at most this share of the time left, */
  constructionShare: 0.3,
  /** and at most this work at an effort of 1. */
  constructionWork: 1000 * WORK_SLICE,
  /** A lower effort counts as this. */
  leastEffort: 0.02,
  /** Once rules have given way, it gets this share of either again. */
  secondShare: 0.25,
  /** A point of a rule's priority then costs so many of the heaviest weights. */
  priorityCost: 10,
  /** The lowest priority of a lesson that is left out costs so many of the heaviest weights. */
  leftOutCost: 1e4,
  /** The range added to the limit on steps of a chain that places such a lesson. */
  ejectionSteps: 30,
} as const;

export const FORWARD_SEARCH = {
  /** The most by which chance raises a unit's ease, which sets the order of first placement. */
  orderNoise: 0.25,
  /** What a hard link adds to a lesson's difficulty, where a teacher or a group adds 1. */
  linkDifficulty: 0.25,
  /** The range of the random cost added to an option, before the next two widen it. */
  baseNoise: 0.5,
  /** Widens that range by this share of the mean weight. */
  meanWeightNoise: 0.09,
  /** Widens it by this share of the unit's own weight, which can be far above the mean. */
  ownWeightNoise: 0.08,
  /** While evicted units wait, one that has never been placed joins them after so many steps. */
  stepsPerNewUnit: 100,
  /** The bonus for the option of a random jump, as a multiple of the unit's weight. */
  randomJumpBonus: 4,
  /** A unit that has to evict gets another split or teacher in one step of so many, */
  redecideOneIn: 500,
  /** once it has been placed so often. */
  redecideAfter: 10,
  /** A teacher whom an evicted unit needs too is replaced more often: in one step of so many. */
  contestedOneIn: 300,
  /** So is the decision of a unit that finds no place at all. More changes unsettle a full school. */
  placelessOneIn: 10,
  /** In a repair, what is published changes only after so many times. */
  repairRedecideAfter: 300,
} as const;

/** How readily a forward search leaves a cycle of evictions. */
export interface Diversification {
  /** Once the mean weight passes this, all weights are halved, so recent conflicts count most. */
  readonly mostMeanWeight: number;
  /** A unit counts as stuck once it is this many times heavier than the mean. */
  readonly stuckWeight: number;
  /** A stuck unit is sent to a random option in one step of so many. */
  readonly randomJumpOneIn: number;
}

/**
 * Where days have parts, odd workers construct with `strong`: the way out of a cycle can then take
 * several evictions at once, to empty a teacher's half-day. Elsewhere it can slow a hard school.
 */
export const DIVERSIFICATION = {
  mild: { mostMeanWeight: 2000, stuckWeight: 6, randomJumpOneIn: 300 },
  strong: { mostMeanWeight: 100, stuckWeight: 2, randomJumpOneIn: 40 },
} as const satisfies Record<string, Diversification>;

/** The random Kempe chains between the steps of the forward search. */
export const PERTURBATION = {
  /** The share of chains that start from a lesson in the way of an unplaced one. */
  targetedShare: 0.5,
  /** The share that stay within a day, where no rule about days can refuse them. */
  withinDayShare: 0.7,
} as const;

/** Finding the first valid timetable. */
export const CONSTRUCTION = {
  /** The work of perturbation for each unit of work in placing. */
  perturbationRatio: 1.2,
  /** Perturbation moves published lessons, so in a repair it begins only after this much work. */
  repairPerturbationDelay: 400 * WORK_SLICE,
  /** The search restarts after this much work without progress, plus the next two. */
  stallWork: 20 * WORK_SLICE,
  /** Adds this share of the work done before the current run. */
  stallPerEarlierWork: 0.4,
  /** Adds this multiple of the work that the current run took to get as far as it has. */
  stallPerOwnWork: 3,
  /** The search gives up after this much work, plus one of the next two. */
  leastWork: 10 * WORK_SLICE,
  /** Adds this multiple of the squared number of options, summed over all units. */
  workPerSquaredOption: 4000,
  /** Where some unit has no option at all, adds this much for each option instead. */
  hopelessWorkPerOption: 2000,
} as const;

export const ANNEALING = {
  /** The share of moves that start from a lesson with a cost, not from any lesson. */
  targetedShare: 0.5,
  /** Added to each kind of move's share of the work, so that every kind keeps being tried. */
  baseShare: 0.04,
  /** The work that one kind of move gets before the next kind is chosen. */
  batchWork: 2000,
  /** What each kind's record of gains and work is multiplied by after a slice. */
  recordDecay: 0.95,
  /** What a kept move counts as even if it changes no cost, where a full success counts 1. */
  neutralSuccess: 0.01,
  /** Rooms settle far sooner than times, and lessons that are left out matter most. */
  roomImportance: 0.15,
  leftOutImportance: 4,
  /** The work for each lesson after which those with a cost are sampled again. */
  sampleLife: 500,
  /** A phase lowers its temperature in at least so many steps. */
  leastCoolingSteps: 400,
} as const;

/** The temperatures of annealing. The melting point is where the cost is a few times its lowest. */
export const COOLING = {
  /** The share of the work for the pilot run, which starts at this multiple of the heaviest weight. */
  pilotShare: 0.05,
  pilotFrom: 1.5,
  /** The last temperature, as a share of the lightest weight. */
  coldest: 0.12,
  /** Melted is this multiple of the lowest cost, */
  meltedRatio: 3,
  /** but at most this share of the way back to the first cost, */
  meltedShare: 0.3,
  /** plus so many of the lightest faults. */
  meltedFaults: 10,
  /** This share of the work goes to temperatures from so many times above that point to so many below, */
  meltingShare: 0.25,
  above: 1.5,
  below: 4,
  /** and this share to those from there to the last. */
  lastShare: 0.2,
  /**
   * The rest goes to a range of this width below the heaviest weight, since lessons in a tight school
   * only pass each other by breaking heavy rules. It starts at most so many times above the point.
   */
  heavyRange: 12,
  mostAbove: 12,
  /** Where the pilot run leaves no fault above this share of that weight, the range lies below its worst. */
  looseShare: 0.4,
} as const;

/** How much of `HourCosts.guide` annealing heeds: this at first, and none after this share of the work. */
export const GUIDANCE = { first: 0.35, endsAt: 0.8 } as const;

/** Two searches that anneal one timetable. */
export const PARTNERSHIP = {
  /** Each needs two days of the week, to move lessons between them. */
  leastDays: 4,
  /** A smaller school gains more from the better of two searches. */
  leastLessons: 200,
  /** The work between two exchanges, or less to make so many rounds. */
  roundWork: 1_500_000,
  leastRounds: 200,
  /** With less work in all, the exchanges would take too much of it. */
  leastWork: 40 * WORK_SLICE,
  /** In one round of so many, both have the whole week. */
  wholeOneIn: 12,
  /** What their changes may cost together beyond their sum, as a multiple of the temperature. */
  mostInterplay: 6,
} as const;

/** Lowering the soft cost. */
export const IMPROVEMENT = {
  /** The work for one lesson at an effort of 1. */
  workPerLesson: 1_200_000,
  /** The most work for a whole school at an effort of 1. */
  mostWork: 850_000_000,
  /** Where ruin and recreate suits the school, its share of the work on even and on odd workers. */
  ruinShares: [0.5, 0.9],
  /** Annealing after most of the work, or of a resumed timetable, starts at this share of the heaviest weight. */
  mildTemperature: 0.08,
  /** The share of the work in which odd workers try to keep some weighted rules as hard ones. */
  tighteningShare: 0.05,
  /** The lightest weight counts as at least this share of the heaviest, to keep cooling short. */
  leastWeightShare: 1 / 200,
  /** In an ejection chain, how many evictions the heaviest soft rule is worth. */
  heaviestRulePrice: 2,
  /** The range of the random number added to an ejection chain's limit on steps. */
  ejectionSteps: 20,
} as const;

/** Judging whether more effort would pay. */
export const OUTLOOK = {
  /** Gains are late once this share of the work is done: just after the pilot run. */
  lateFrom: 0.055,
  /** Late gains matter beyond this share of the avoidable cost, differences between searches beyond this, */
  settledGain: 0.05,
  settledSpread: 0.005,
  /** and beyond this cost, which nobody would notice in a timetable. */
  settledCost: 0.5,
} as const;

export const RUIN_AND_RECREATE = {
  /** It is used where starts, rooms and links cause more than this share of the cost, */
  directCostShare: 0.4,
  /** or where less than this share of the lessons have any cost. */
  costlyLessonShare: 0.5,
  /** It is not used where sets cause more than this share. */
  mostSetShare: 0.6,
  /** The least penalty: how many typical evictions the heaviest soft rule is worth. */
  leastPenalty: 0.05,
  /** The greatest penalty. */
  mostPenalty: 30,
  /** What the penalty is multiplied by at each step while the cost is above the target. */
  penaltyRise: 1.0003,
  /** What it is multiplied by at each other step. */
  penaltyFall: 0.99988,
  /** How far below the best cost the target lies, as a share of that cost. */
  targetGain: 0.03,
  /** The share of the steps above the target in which a lesson with a cost is removed. */
  removalShare: 0.03,
  /** How many random lessons are looked at to find one with a cost. */
  removalTries: 200,
  /** The least work without a better timetable before a restart. */
  leastStallWork: 80 * WORK_SLICE,
  /** A restart also waits for this multiple of the work that construction took. */
  stallPerConstructionWork: 2,
  /** The work of perturbation for each unit of work in placing. */
  perturbationRatio: 0.6,
  /** The temperature at which perturbations are accepted, as a share of the heaviest weight. */
  temperature: 0.15,
} as const;

/** Placing the lessons that an edit has displaced. */
export const REINSERTION = {
  /** The work for all of them together. */
  work: 40 * WORK_SLICE,
  /** The limit on the steps of the first ejection chain. */
  firstSteps: 4,
  /** Until a chain succeeds, the limit grows by a step in so many tries. */
  triesPerExtraStep: 8,
  /** It grows no further than this. */
  mostSteps: 200,
  /** Once a chain has succeeded, the limit is this, plus the next. */
  spareSteps: 3,
  /** Adds so many steps for each lesson that the best chain moved. */
  stepsPerMovedLesson: 2,
} as const;

/** Bringing a repaired timetable nearer to the published one. */
export const LEAST_CHANGE = {
  /** The distance of a lesson that only changed its room, where one at another time counts 1. */
  roomChange: 0.2,
  /** What a new teacher adds to a lesson's distance. */
  teacherChange: 10,
  /** The distance of a lesson that a new split has done away with: more than any other change. */
  splitChange: 20,
  /** The cost of a moved lesson, in heaviest weights: so high that soft rules only break ties. */
  movedLessonCost: 1e4,
  /** The slices of work for annealing, plus the next. */
  leastSlices: 10,
  /** Adds so many slices for each moved lesson. */
  slicesPerMovedLesson: 6,
  /** The most slices. */
  mostSlices: 600,
  /** The first temperature, as a share of the cost of a moved lesson. */
  temperature: 0.3,
  /** How far that share falls by the end. */
  temperatureDrop: 0.2,
  /** The further work that breaks ties by soft cost, as a share of the work above. */
  tieBreakShare: 0.25,
  /** The range added to the limit on steps of a chain that starts by moving a lesson back. */
  returnSteps: 30,
  /** The same for any other ejection chain. */
  ejectionSteps: 12,
} as const;

/** Spending a budget of moved lessons on soft rules. */
export const MOVE_BUDGET = {
  /** The work, as a share of what improving the whole timetable would get. */
  workShare: 0.25,
  /** What moving a lesson must gain at first, as a multiple of the heaviest weight. */
  firstPenalty: 2,
  /** That penalty falls to `firstPenalty` times this share of the lightest weight. */
  finalShare: 1 / 8,
  /** The temperature, as a share of the penalty. */
  temperature: 0.25,
} as const;
