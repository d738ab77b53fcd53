import { assertEquals, assertMatch } from "@std/assert";
import { inEditor } from "../support/editor.ts";
import { PINNED_SCHOOL, published, tablesOf } from "../support/forms.ts";

const MONDAY = "2026-10-05";
const ART = { date: MONDAY, hours: "1", students: "5A" };
const linesOf = ({ text }) => text().match(/<move .*/g) ?? [];
const listed = async ({ ask }, from = MONDAY) => (await ask("day", { from })).list.rows;
const errors = async ({ ask }) =>
  (await ask("findings")).filter(({ severity }) => severity === "error");

/** Publishes, and gives where each changed lesson then is. */
async function places(editor) {
  await published(editor);
  await editor.ask("state");
  return editor.session.current.lock.dayChanges
    .map(({ after: { subject, date, hour, room } }) => `${subject} ${date} ${hour} ${room}`).sort();
}

const inPublished = (work) =>
  inEditor(PINNED_SCHOOL, async (editor) => {
    await published(editor);
    await work(editor, tablesOf(editor));
  });

Deno.test("a moved lesson is listed on both of its dates, and published", () =>
  inPublished(async (editor, { add }) => {
    await add("moves", { ...ART, toDate: "2026-10-06", toHour: "3", room: "Hall", note: "Aprons" });
    const [row] = await listed(editor);
    assertEquals([row.sentence, row.remark], [
      'The lesson (5A) on Monday 5 October 2026 in hour 1 moves to Tuesday 6 October 2026, hour 3, Hall: "Aprons".',
      "",
    ]);
    assertEquals(await listed(editor, "2026-10-06"), [row]);
    assertEquals(await places(editor), ["art 2026-10-06 3 hall"]);
  }));

Deno.test("a move to another room alone stays on its date, when that is changed too", () =>
  inPublished(async (editor, { add, change, refusal }) => {
    const [row] = (await add("moves", { ...ART, room: "Hall" })).rows;
    assertMatch((await listed(editor))[0].sentence, /in hour 1 moves to Hall\.$/);
    await change("moves", "Hall", { date: "2026-10-12" });
    assertEquals(await places(editor), ["art 2026-10-12 1 hall"]);
    assertEquals(await refusal("moves", [{ row, cells: { room: "" } }]), [
      "This move does not say where to.",
    ]);
    await change("moves", "Hall", { toHour: "4" });
    assertEquals(linesOf(editor), [
      '<move date="2026-10-12" hour="1" students="5A" room="hall" toHour="4"/>',
    ]);
  }));

Deno.test("a clash is shown at its move, until a second move makes it a swap", () =>
  inPublished(async (editor, { add }) => {
    await add("moves", { ...ART, toHour: "2" });
    const [clash] = await errors(editor);
    assertMatch(clash.message, /^Art .* clashes with Music/);
    assertEquals(clash.at, (await listed(editor))[0].key);
    await add("moves", { date: MONDAY, hours: "2", teacher: "Bo Marsh", toHour: "1" });
    assertEquals(await errors(editor), []);
    assertEquals(await places(editor), [`art ${MONDAY} 2 r1`, `music ${MONDAY} 1 r1`]);
  }));

Deno.test("a move that lacks something is refused, and one of no lesson is reported", () =>
  inPublished(async (editor, { add, refusal }) => {
    const refused = async (cells) => (await refusal("moves", [{ cells }]))[0];
    assertMatch(await refused({ ...ART, toDate: MONDAY }), /does not say where to/);
    assertMatch(await refused({ ...ART, students: "", toHour: "3" }), /whose lessons/);
    assertEquals(await refused({ ...ART, hours: "", toHour: "3" }), "Fill in Hour.");
    assertMatch(await refused({ ...ART, toHour: "19" }), /hour 19/);
    assertEquals(linesOf(editor), []);
    await add("moves", { ...ART, hours: "4", toHour: "3" });
    assertMatch((await errors(editor))[0].message, /^There is no such lesson/);
  }));
