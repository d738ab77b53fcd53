/** Every rewording is held against the real message that it is for. */
import { assertEquals, assertMatch } from "@std/assert";
import { DiagnosedError } from "../../src/diagnostics/diagnostic.ts";
import { reworded, REWORDINGS } from "../../src/editor/session/wording.ts";
import { parseSchool, readSchool } from "../../src/formats/read-school.ts";
import { check } from "../../src/pipeline/check.ts";
import { findTimetable } from "../../src/pipeline/find-timetable.ts";
import { calendarXml, lesson, Site, START, WEEK } from "../support/calendar.ts";
import { inEditor, TINY } from "../support/editor.ts";
import { tablesOf } from "../support/forms.ts";
import { inFolder, schoolXml } from "../support/school.ts";
import { writeStubbornSchool } from "../support/stubborn-school.ts";

const TODAY = "2026-10-05";
const period = (hour) => `<period hour="${hour}" start="${hour + 9}:00" end="${hour + 9}:45"/>`;
const BELLS = `<bells>${period(1)}${period(3)}</bells>`;
const items = (attributes, inside = "") =>
  `<timetableItems><timetableItem subject="math" ${attributes}>${inside}</timetableItem></timetableItems>`;
const ann = (inside) => `<teachers><teacher id="t1" name="Ann">${inside}</teacher></teachers>`;
const moved = (day) => [{ ...WEEK[0], day, hour: 5 }, ...WEEK.slice(1)];

/** What `check` says of a school with these sections. */
const checked = (sections) => async () => {
  const { school, warnings } = await parseSchool(schoolXml(sections));
  return [...warnings, ...check(school, undefined, { date: TODAY })];
};
const rule = (xml, more = "") => checked(`${more}<rules>${xml}</rules>`);

/** What the last of these publications says. */
const built = (...publications) => async () => {
  const site = new Site();
  for (const own of publications) await site.publish(TODAY, own);
  return site.problems.finish();
};
const ROSTER = { xml: '<roster><student id="1" name="Ida" groups="A1"/></roster>' };
const SHORT_COURSE = (teacher) => ({
  lessons: [...WEEK, { ...lesson("c", teacher, "pe", "B", 2, 2), more: { to: "2026-10-31" } }],
});

const stoppedSearch = () =>
  inFolder(async (folder) => {
    writeStubbornSchool(folder);
    const { school } = await readSchool(`${folder}/school.xml`);
    await findTimetable(school, { signal: AbortSignal.abort(), searches: 1 });
  });

// deno-fmt-ignore
const CASES = [
  [rule("<gaps mostPerDay='0'/>"), "This rule does not say whom it is for. Choose teachers or classes."],
  [rule("<hours teacher='*'/>"), "This rule sets no limit. Fill in at least one of its numbers."],
  [rule("<lastInDay subject='art'/>"), "This rule matches no lesson"],
  [rule("<times subject='math'/>"), "This rule names no hours."],
  [rule("<apart teacher='t1' leastDays='1'/>", items('students="A" lessons="2"', '<teacherChoice among="t1 t2"/>')), "or use a rule on the teacher's hours a day."],
  [checked(calendarXml() + '<meetings><meeting name="Staff" teacher="t1" day="1" start="15:00"/></meetings>'), "This meeting needs both start and end."],
  [checked(calendarXml() + ann('<unavailable day="1" from="2030-01-01"/>')), "lie outside the school year"],
  [checked(calendarXml() + `<changes><move date="${TODAY}" toHour="2"/></changes>`), "This move does not say whose lessons it is about. Name a class, a teacher or a subject."],
  [checked(calendarXml() + `<changes><move date="${TODAY}" students="A"/></changes>`), "This move does not say where to. Give it a new date, hour or room."],
  [checked(calendarXml('<term id="one" name="Autumn"/>')), "This term has no dates."],
  [checked(`${BELLS}<bells day="2"/>`), "These bells list no period."],
  [checked(`${BELLS}<bells students="A" only="true">${period(1)}</bells>`), "paint them under Classes."],
  [checked(`${BELLS}<bells students="A"><period hour="1" start="8:00" end="8:45"/></bells>` + items('students="A B" teacher="t1" lessons="1"')), "Of two sets of bells that"],
  [rule("<break hour='2'/>", BELLS), "There is no hour 2: it is not under Bells."],
  [checked('<config><param name="hours">3</param></config>' + BELLS + ann('<unavailable day="1" hour="2"/>')), "Bells has no hour 2, so this has no effect in that hour. Add hour 2 under Bells"],
  [rule("<break hour='7'/>", BELLS), "The hours are set under Bells."],
  [checked("<timetableItems/>"), "Add them under Lessons."],
  [checked('<roomCategories><roomCategory id="lab" name="Lab"/></roomCategories><buildings><room id="r1"/></buildings>' + items('students="A" teacher="t1" lessons="1" room="lab"')), "Give a room this kind under Rooms."],
  [checked(`<calendar start="${START}" end="2027-06-30"><clockChange date="2026-10-25" offset="+01:00"/></calendar>`), "Choose the time zone under Name and dates."],
  [built({ xml: "<!-- no calendar -->" }), "The school year has no dates, so"],
  [built({ changes: `<absent teacher="t1" date="${TODAY}"/>` }), "Apply a cover plan under The day."],
  [built({}, { xml: calendarXml("", START, "2027-05-31") }), "add a holiday under Name and dates. If you mean it, run `chalkgrid build --drop-dates` once."],
  [built({}, { xml: calendarXml("", "2026-09-21") }), "use a term or the date under Publishing."],
  [built({}, { xml: calendarXml("", "2027-09-01", "2028-06-30") }), "move the end and add a term."],
  [built({}, { lessons: moved(2), effective: "2030-01-07" }), "Check the date under Publishing."],
  [built({}, { lessons: moved(2), xml: '<config><param name="effectiveFrom">2030-01-07</param></config>' }), "Check the date under Publishing."],
  [built({}, { lessons: moved(4), effective: "2026-10-14" }), "by its dates or the date under Publishing. Or add a <cancel> to <changes>."],
  [built(SHORT_COURSE("t2"), { ...SHORT_COURSE("t3"), effective: "2026-11-09" }), "choose an earlier date under Publishing."],
  [built(SHORT_COURSE("t2"), ...["2026-10-19", "2026-11-09"].map((effective) => ({ lessons: [...moved(2), SHORT_COURSE("t2").lessons.at(-1)], effective }))), "Take its edits back and publish. Then make them again, and publish them for 2026-11-09."],
  [built(...["a", "b"].map((own) => ({ ...ROSTER, secret: own.repeat(32) }))), "confirm the new one with `chalkgrid build --new-secret`"],
  [stoppedSearch, "Make a strict rule a wish"],
];

async function textsOf(provoke) {
  const diagnostics = await provoke().catch((error) => {
    if (error instanceof DiagnosedError) return error.diagnostics;
    throw error;
  });
  return diagnostics.flatMap(({ message, hint }) => hint ? [message, hint] : [message]);
}

Deno.test("messages name the editor's forms, and each rewording still fits a message", async () => {
  const [said, unmet] = [[], []];
  for (const [provoke, expected] of CASES) {
    const texts = await textsOf(provoke);
    const shown = texts.map(reworded).join(" ");
    if (!shown.includes(expected)) unmet.push({ expected, shown });
    said.push(...texts);
  }
  assertEquals(unmet, []);
  const isIdle = ([from]) => said.every((text) => text.replace(from, "") === text);
  assertEquals(REWORDINGS.filter(isIdle), []);
});

Deno.test("a table does not advise half hours, which only an import takes", () =>
  inEditor(TINY, async (editor) => {
    const { id } = await tablesOf(editor).row("lessons", "8A|German");
    const rows = [{ row: id, cells: { hours: "many" } }];
    const { refused } = await editor.send("school/write", { table: "lessons", rows });
    assertMatch(refused[0].hint, /^Write a whole number\./);
  }));
