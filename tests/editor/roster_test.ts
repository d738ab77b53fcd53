import { assertEquals, assertMatch } from "@std/assert";
import { readdirSync } from "node:fs";
import { inEditor, TINY } from "../support/editor.ts";
import { changedLines, chosenFile as file } from "../support/forms.ts";
import { workbook } from "../support/sheets.ts";

const LIST = "id,name,class\n1,Ivy Holt,8A\n";

Deno.test("a chosen list is copied beside the school, and named in one new line", () =>
  inEditor(TINY, async ({ ask, text, folder }) => {
    const view = await ask("school/takeRoster", file("../Žáci 2026.csv", LIST));
    assertEquals(changedLines(TINY, text()), ['+ <roster src="Žáci-2026.csv"/>']);
    assertEquals(Deno.readTextFileSync(`${folder}/Žáci-2026.csv`), LIST);
    assertEquals(view.classes.filter(({ students }) => students), [{ name: "8A", students: 1 }]);
    await ask("undo");
    assertEquals(text(), TINY);
  }));

Deno.test("a newer list overwrites no file, and undo brings the earlier one back", () =>
  inEditor({ "school.xml": TINY, "list.csv": LIST }, async ({ ask, folder }) => {
    const take = async (...given) => {
      const view = await ask("school/takeRoster", file(...given));
      return [view.file, view.students];
    };
    assertEquals(await take("list.csv", LIST), ["list.csv", 1]);
    assertEquals(await take("LIST.csv", `${LIST}2,Max Ode,7A\n`), ["LIST-2.csv", 2]);
    await ask("undo");
    assertEquals((await ask("school/roster")).students, 1);
    const book = workbook({ All: "id|name|class\n5|Una Roy|7A" });
    assertEquals(await take("all.xlsx", book), ["all.xlsx", 1]);
    assertEquals(readdirSync(folder).length, 4);
  }));

Deno.test("a list with a mistake is refused at its row, and leaves nothing behind", () =>
  inEditor(TINY, async ({ send, text, folder }) => {
    const refusal = async (...given) =>
      (await send("school/takeRoster", file(...given))).refused[0];
    const { message, place } = await refusal("list.csv", `${LIST}2,Max Ode,9Z\n`);
    assertMatch(`${place}: ${message}`, /^list\.csv, line 3: .*9Z/);
    assertMatch((await refusal("list.pdf", LIST)).message, /not a list of students/);
    assertMatch((await refusal("list.csv", "")).message, /\w/);
    assertEquals([text(), readdirSync(folder)], [TINY, ["school.xml"]]);
  }));

Deno.test("a list that has gone missing can be chosen anew", () =>
  inEditor(TINY.replace("</school>", '<roster src="list.csv"/>$&'), async ({ send }) => {
    assertEquals((await send("state")).state.health, "faulty");
    const { result } = await send("school/takeRoster", file("list.csv", LIST));
    assertEquals(result.students, 1);
  }));

Deno.test("the editor notices when a missing list is put into the folder", () =>
  inEditor(TINY.replace("</school>", '<roster src="list.csv"/>$&'), async ({ send, folder }) => {
    Deno.writeTextFileSync(`${folder}/list.csv`, LIST);
    assertEquals((await send("state")).state.health, "sound");
  }));
