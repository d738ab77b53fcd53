import { assertEquals, assertMatch } from "@std/assert";
import { readdirSync } from "node:fs";
import { inEditor, inServedEditor, TINY } from "../support/editor.ts";
import { changedLines, chosenFile, CREST, published, tablesOf } from "../support/forms.ts";

const withLogo = (name) => TINY.replace("</config>", `<param name="logo" value="${name}"/>$&`);

Deno.test("a chosen logo is copied beside the school, published, and can be removed", () =>
  inEditor(TINY, async (editor) => {
    const { ask, text, folder } = editor;
    await ask("school/takeLogo", chosenFile("../Our crest.SVG", CREST));
    assertEquals(changedLines(TINY, text()), ['+ <param name="logo">Our-crest.SVG</param>']);
    assertEquals(
      (await tablesOf(editor).sentences("others")).filter((own) => /logo/.test(own)),
      [],
    );
    await published(editor);
    assertEquals(Deno.readTextFileSync(`${folder}/_site/assets/logo.svg`), CREST);
    await ask("school/removeLogo");
    assertEquals(text().includes("logo"), false);
    await ask("undo");
    assertEquals((await ask("school/logo")).isFound, true);
  }));

Deno.test("a logo may be what the build takes, and overwrites no file", () =>
  inEditor({ "school.xml": TINY, "a.png": "old" }, async ({ ask, send, folder, session }) => {
    const { refused } = await send("school/takeLogo", chosenFile("a.bmp", "new"));
    assertMatch(refused[0].message, /^a\.bmp is not an image/);
    assertEquals(readdirSync(folder).length, 2);
    for (const ending of (await ask("school/logo")).endings) {
      await ask("school/takeLogo", chosenFile(`a${ending}`, "new"));
      assertEquals(Deno.readTextFileSync(session.current.read.school.settings.site.logo), "new");
    }
    assertEquals(Deno.readTextFileSync(`${folder}/a.png`), "old");
  }));

Deno.test("a logo that has gone missing can be chosen anew, or removed", async () => {
  for (const mend of [["school/takeLogo", chosenFile("a.svg", CREST)], ["school/removeLogo"]]) {
    await inEditor(withLogo("a.svg"), async ({ send }) => {
      assertEquals((await send("state")).state.health, "faulty");
      assertEquals((await send(...mend)).state.health, "sound");
    });
  }
});

Deno.test("the page is given the logo, and no file that is not an image", async () => {
  for (const [name, status] of [["a.svg", 200], ["school.xml", 404]]) {
    await inServedEditor({ "school.xml": withLogo(name), "a.svg": CREST }, async ({ url }) => {
      const response = await fetch(`${url}logo`);
      assertEquals([response.status, await response.text() === CREST], [status, status === 200]);
    });
  }
});
