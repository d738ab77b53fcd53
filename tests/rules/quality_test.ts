import { assertEquals, assertStringIncludes } from "@std/assert";
import { timetableSummary } from "../../src/cli/summary.ts";
import { outlookOf } from "../../src/solver/improve/outlook.ts";
import { solve } from "../../src/solver/solve.ts";
import { config, items, schoolWith, timetableOf } from "../support/judge.ts";

const school = await schoolWith(
  config({ builtInRules: false }),
  `<teachers><teacher id="t1" name="Ann"/><teacher id="t3" name="Cyril"/><teacher id="t4" name="Dee"/>
  <teacher id="t2" name="Bob"><timePref day="2" hourFrom="1" hourTo="2">-1</timePref></teacher></teachers>`,
  items("m t1 math A 1+1", "x t2 art A1 1+1", "p t3 pe B 2"),
  '<rules><times subject="art" weight="2" name="Art on Friday"><at day="5"/></times></rules>',
);
const timetable = timetableOf(school, "m 1.1 1.5, x 1.2 2.1, p 3.1");

Deno.test("the summary leads with what a head asks, whatever rules are on", () => {
  const { lines, data } = timetableSummary(school, timetable);
  assertEquals(lines.slice(1, 8), [
    "Students' gaps: 3, in A",
    "Teachers' gaps: 3, for 1 of 3 teachers",
    "Single-lesson days: 2, for Bob; 1 day with just a double",
    "Worst-off teachers: Bob (2 single-lesson days, 1 preference refused) and Ann (3 gaps)",
    `Wishes refused: 1 of the teachers' preferences and "Art on Friday" 2 times`,
    "Preferences met: 1 of 2",
    "Soft cost: 8.0",
  ]);
  assertEquals(data.quality, {
    studentGaps: 3,
    teacherGaps: 3,
    singleLessonDays: 2,
    doubleOnlyDays: 1,
    preferencesRefused: 1,
    worstOff: [
      { teacher: "t2", gaps: 0, singleLessonDays: 2, preferencesRefused: 1 },
      { teacher: "t1", gaps: 3, singleLessonDays: 0, preferencesRefused: 0 },
    ],
    brokenRules: [{ label: "Art on Friday", cases: 2 }],
  });
});

Deno.test("more effort is advised where searches disagree or still gain, and only there", () => {
  const ended = (total, lateGain = 0, more = {}) => (
    {
      total,
      interrupted: false,
      ending: { lateGain, lowerBound: -100, optimalAfter: total === -100 ? 1 : Infinity },
      ...more,
    }
  );
  const advice = (...searches) => {
    const search = { seconds: 1, stoppedBy: "work", outlook: outlookOf(searches, 2) };
    return timetableSummary(school, timetable, search).lines.at(-1);
  };
  assertStringIncludes(advice(ended(140), ended(100, 3)), "ended 40 apart in cost. --effort 8 ");
  assertStringIncludes(advice(ended(100, 11)), "left the cost 11 higher");
  assertStringIncludes(advice(ended(100, 9)), "unlikely to pay");
  assertStringIncludes(advice(ended(0, 0.4), ended(0.4, 50)), "unlikely to pay");
  assertStringIncludes(advice(ended(-100, 9), ended(7)), "No timetable has a lower cost");
  const stopped = ended(7, 0, { interrupted: true });
  assertStringIncludes(advice(stopped, ended(-100)), "No timetable has a lower cost");
  assertEquals(advice(ended(140, 0, { interrupted: true }), ended(100)), "The search took 1.0 s.");
});

Deno.test("a free search has an outlook, and one that keeps a published timetable has none", async () => {
  const free = await solve(school, { searches: 1 });
  assertEquals(free.outlook.verdict, "optimal");
  const kept = await solve(school, { searches: 1, previous: timetable });
  assertEquals([kept.outlook, kept.timetable], [undefined, timetable]);
});
