import { assert, assertEquals } from "@std/assert";
import { assertProblem, edited, problemsOf, testMistakes } from "../../../support/mistakes.ts";
import { schoolOf } from "../../../support/school.ts";

// deno-fmt-ignore
testMistakes([
  ["a day past the week", edited('day="5"', 'day="6"'),
    'day="6"', "no day 6: the week has 5"],
  ["a week past the cycle", edited('day="5"', 'day="5" week="2"'),
    'week="2"', "no week 2: the cycle has 1"],
  ["an hour past the day", edited('day="1" hour="3"', 'day="1" hour="5"'),
    'hour="5"', "no hour 5: the hours go from 1 to 4"],
  ["hour 0 where there is none", edited('day="1" hour="3"', 'day="1" hour="0"'),
    'hour="0"', "no hour 0"],
  ["an hour that the bells skip", edited(/<period hour="3".*/, ""),
    'hour="3">', "<bells> has no period 3"],
  ["a short week that is often exceeded", edited(">5<", ">4<", 'day="1"', 'day="5"'),
    'day="5"/>', "The same goes for line 21"],
  ["a preference with no hours", edited('day="1" hour="3"', 'day="1"'),
    "<timePref", "Give either hour, or both"],
  ["a preference with half a range", edited('day="1" hour="3"', 'day="1" hourFrom="3"'),
    "<timePref", "Give either hour, or both"],
  ["a preference in both forms", edited('day="1" hour="3"', 'day="1" hour="3" hourTo="4"'),
    "<timePref", "Give either hour, or both"],
  ["a backward range", edited('day="1" hour="3"', 'day="1" hourFrom="3" hourTo="2"'),
    "hourFrom", "Swap them"],
  ["a period numbered twice", edited('<period hour="3"', '<period hour="2"'),
    'hour="2" start="10', "Hour 2 is given twice"],
  ["overlapping bells", edited('end="08:45"', 'end="09:15"'),
    'start="09:00"', "before hour 1 ends at 09:15"],
  ["a period that ends before it starts", edited('"11:45"', '"1:45"'),
    'end="1:45"', "24-hour clock"],
  ["a period with no end", edited(' end="09:45"', ""),
    '<period hour="2"', "needs a start and an end"],
  ["weekdays that do not fit the days", edited("<bells>", '<cycle weekdays="mon tue"/><bells>'),
    "<cycle", "one weekday for each day"],
  ["a rotation of several weeks", edited("<bells>", '<cycle rotating="true" weeks="2"/><bells>'),
    "<cycle", "either several weeks"],
  ["a wrong number of weeks", edited("<bells>", '<cycle weeks="two"/><bells>', 'day="5"', 'day="5" week="2"'),
    "weeks=", "a whole number"],
  ["a name for a day past the week", edited("<bells>", '<cycle><day number="6" name="x"/></cycle><bells>'),
    "number", "no day 6"],
  ["a date that does not exist", edited("2026-10-28", "2026-11-31"),
    "from", "no such date as 2026-11-31"],
  ["a term that ends before it starts", edited("2026-12-18", "2025-12-18"),
    'end="2025', "Check the years"],
  ["a holiday that ends before it starts", edited('name="Holiday"', 'to="2026-10-01"'),
    'to="2026', "before it starts"],
  ["a misspelt zone", edited("Europe/Prague", "Europe/Prag"),
    "timezone", 'Did you mean "Europe/Prague"?'],
  ["a city as a zone", edited("Europe/Prague", "Prague"),
    "timezone", 'Did you mean "Europe/Prague"?'],
  ["an offset as a zone", edited("Europe/Prague", "+01:00"),
    "timezone", "Name a region and a city"],
]);

const SIX_HOURS = ["</config>", '<param name="hours">6</param></config>'];

Deno.test("a wish or an absence in a stated hour with no bell is only a warning", async () => {
  const text = edited(...SIX_HOURS, 'hour="3">', 'hour="5">', 'day="5"', 'day="5" hour="6"');
  const [hours, absence, wish, ...rest] = await problemsOf(text);
  const severity = "warning";
  assertProblem(hours, text, { severity, at: '<param name="hours"', says: "the bells decide" });
  assertProblem(absence, text, { severity, at: 'hour="6"', says: "<bells> has no period 6" });
  assertProblem(wish, text, { severity, at: 'hour="5"', says: "<bells> has no period 5" });
  assertEquals(rest, []);
});

Deno.test("an hour past both the bells and the stated hours is out of range", async () => {
  const text = edited(...SIX_HOURS, 'hour="3">', 'hour="7">');
  assertProblem((await problemsOf(text))[1], text, { at: 'hour="7"', says: "There is no hour 7" });
});

Deno.test("by default there are 5 days of 8 hours from 08:00, 45 minutes each", async () => {
  const { days, periods } = (await schoolOf()).week;
  assertEquals([days, periods.length], [5, 8]);
  assertEquals(periods[1], { hour: 2, start: 8 * 60 + 55, end: 9 * 60 + 40 });
});

Deno.test("the default hours of a long day end before midnight", async () => {
  const { periods } = (await schoolOf('<config><param name="hours" value="30"/></config>')).week;
  assert(periods.at(-1).end < 24 * 60);
});

Deno.test("a cycle of weeks has named weeks, days and hours", async () => {
  const { week } = await schoolOf(`
    <cycle weeks="2" weekdays="Sun Mon Tue" counting="teaching">
      <week number="2" name="Even"/><day number="1" name="First"/>
    </cycle>
    <bells><period hour="1"/><period hour="0" name="Early"/></bells>`);
  assertEquals(week.days, 6);
  assertEquals(week.cycle, {
    kind: "weeks",
    weekdays: [7, 1, 2],
    weeks: 2,
    weekNames: ["A", "Even"],
    counting: "teaching",
  });
  assertEquals([...week.dayNames], [[1, "First"]]);
  assertEquals(week.periods.map(({ hour, name }) => [hour, name]), [[0, "Early"], [1, undefined]]);
});

Deno.test("rotating days run over the weekdays", async () => {
  const { week } = await schoolOf(
    '<config><param name="days">6</param></config><cycle rotating="true"/>',
  );
  assertEquals([week.days, week.cycle], [6, { kind: "rotation", weekdays: [1, 2, 3, 4, 5] }]);
});
