/**
 * Diagnostics speak of elements and flags. Where the page has a form or a button for the same thing,
 * these words name that instead. What only a text editor can mend keeps its XML.
 * tests/editor/wording_test.ts provokes each message, and so fails when one no longer matches.
 */
const UNDER_DATES = "under Name and dates";

export const REWORDINGS: readonly (readonly [string | RegExp, string])[] = [
  [/^This <\w+> (?=matches no|does not say whom|sets no limit|leaves no hour)/, "This rule "],
  [/^<\w+> (?=names no hours|cannot select by teacher)/, "This rule "],
  ['Add teacher="…" or students="…"; a * means all.', "Choose teachers or classes."],
  [/^Add any of \w+(?:, \w+)*\.$/, "Fill in at least one of its numbers."],
  ["a limit on the teacher's days, such as <hours>", "a rule on the teacher's hours a day"],
  [/^Add a <(?:substitute|relocate)> or a <cancel>\.$/, "Apply a cover plan under The day."],
  [
    /^The dates of this <(\w+)> lie outside the <calendar>/,
    "The dates of this $1 lie outside the school year",
  ],
  [
    /^<(event|meeting|duty|note|move|limit)> (?=has|needs both|gives|does not|names|must give)/,
    "This $1 ",
  ],
  ["Add teacher, students or subject.", "Name a class, a teacher or a subject."],
  ["Add toDate, toHour or both.", "Give it a new date, hour or room."],
  ["This <term> has", "This term has"],
  ["These <bells>", "These bells"],
  ["Of two <bells>", "Of two sets of bells"],
  [/: <bells> has no period \d+/, ": it is not under Bells"],
  [/<bells> has no period (\d+)/, "Bells has no hour $1"],
  [/Add <period hour="(\d+)"> to <bells>/, "Add hour $1 under Bells"],
  [
    '<bells> sets the hours; without it, <param name="hours"> does.',
    "The hours are set under Bells.",
  ],
  [
    "To close hours to a group, put <unavailable> in it.",
    "To close hours to a class, paint them under Classes.",
  ],
  [/^Add <timetableItem .*\/> here\.$/, "Add them under Lessons."],
  [/^Put <roomCategory class=".*"\/> inside a <room>\.$/, "Give a room this kind under Rooms."],
  ['Add timezone="…" to the <calendar>.', `Choose the time zone ${UNDER_DATES}.`],
  ["The school has no <calendar>", "The school year has no dates"],
  ["add a <holiday>", `add a holiday ${UNDER_DATES}`],
  ["add a <term>", "add a term"],
  ["use a <term> or --effective", "use a term or the date under Publishing"],
  ["build with an earlier --effective", "choose an earlier date under Publishing"],
  [/Check the year of (--effective|effectiveFrom)\./, "Check the date under Publishing."],
  [
    /Take its edits out of the file and build\. Then put them back, and build with --effective (\S+)\./,
    "Take its edits back and publish. Then make them again, and publish them for $1.",
  ],
  ["by its dates or --effective", "by its dates or the date under Publishing"],
  // These have no button, on purpose: they change the past or every student's address.
  ["build once with --drop-dates", "run `chalkgrid build --drop-dates` once"],
  ["with --new-secret", "with `chalkgrid build --new-secret`"],
  [
    /^Try a longer --time-limit or another --seed\. .*/,
    "Make a strict rule a wish, or free some hours, and solve again. `chalkgrid explain` looks for the rules that are in the way.",
  ],
];

export function reworded(text: string): string {
  return REWORDINGS.reduce((own, [from, to]) => own.replace(from, to), text);
}
