import { assertEquals, assertMatch } from "@std/assert";
import { inEditor, TINY } from "../support/editor.ts";
import { changedLines, published, tablesOf } from "../support/forms.ts";

Deno.test("a teacher gets a last day, and their lessons are handed to a successor", () =>
  inEditor(TINY, async (editor) => {
    const { ask, text, session } = editor;
    const { add, change, row } = tablesOf(editor);
    const dateColumns = async () =>
      (await ask("school/table", { table: "lessons" })).columns
        .filter(({ input, isPasteOnly }) => input === "date" && !isPasteOnly).map(({ id }) => id);
    const errors = async () =>
      (await ask("findings")).filter(({ severity }) => severity === "error");
    await published(editor);
    assertEquals(await dateColumns(), []);
    const before = text();
    await change("teachers", "Okafor", { to: "29.1.2027" });
    assertEquals(changedLines(before, text()), [
      '- <teacher id="okafor" name="Ada Okafor">',
      '+ <teacher id="okafor" name="Ada Okafor" to="2027-01-29">',
    ]);
    assertMatch((await errors())[0].message, /Ada Okafor/);
    assertMatch((await row("teachers", "Okafor")).remark, /End them under Lessons/);
    assertEquals(await dateColumns(), ["from", "to"]);
    for (const students of ["7A", "8A"]) {
      await change("lessons", `${students}|Mathematics`, { to: "2027-01-29" });
      const successor = { teacher: "Ida Berg", from: "2027-01-30" };
      await add("lessons", { students, subject: "Mathematics", hours: "4", ...successor });
    }
    await change("teachers", "Ida Berg", { from: "2027-01-30" });
    assertEquals((await row("teachers", "Okafor")).remark, "8 h a week");
    assertEquals(await errors(), []);
    await published(editor);
    await ask("state");
    const { lessons } = session.current.lock;
    assertEquals(lessons.filter(({ teachers }) => teachers.includes("ida-berg")).length, 8);
  }));

Deno.test("a last day must be a date, can be cleared, and is not guessed in a paste", () =>
  inEditor(TINY, async (editor) => {
    const { row, change, refusal } = tablesOf(editor);
    const { id } = await row("teachers", "Okafor");
    assertEquals(await refusal("teachers", [{ row: id, cells: { to: "Easter" } }]), [
      'Last day: "Easter" is not a date.',
    ]);
    for (const to of ["2027-01-29", ""]) await change("teachers", "Okafor", { to });
    assertEquals(editor.text(), TINY);
    const columns = async (text) =>
      (await editor.ask("school/readPaste", { table: "teachers", text })).columns;
    assertEquals(await columns("Ida Berg\t1980-03-25"), ["name", ""]);
    assertEquals(await columns("Name\tLast day\nIda Berg\t2027-03-25"), ["name", "to"]);
  }));
