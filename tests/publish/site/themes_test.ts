import {
  assertEquals,
  assertMatch,
  assertNotMatch,
  assertRejects,
  assertStringIncludes,
} from "@std/assert";
import { join } from "node:path";
import { Problems } from "../../../src/diagnostics/problems.ts";
import { parseSchool } from "../../../src/formats/read-school.ts";
import { readShipped, shippedPath } from "../../../src/platform/assets.ts";
import { Templates } from "../../../src/publish/templates.ts";
import { inFolder } from "../../support/school.ts";
import { RELEASED_TEMPLATES, revisedSite, siteOf, siteSchool } from "../../support/site.ts";

function withFiles(files, work) {
  return inFolder((folder) => {
    for (const [name, text] of Object.entries(files)) {
      Deno.writeTextFileSync(join(folder, name), text);
    }
    return work(folder);
  });
}

Deno.test("a folder of templates replaces those that it holds, and may add its own", () =>
  withFiles({
    "footer.eta": `<footer><%~ include("@motto", it) %></footer>`,
    "motto.eta": `<%= it.site.name %> <%= "<3" %><%= it.missing %>`,
  }, async (templates) => {
    const page = (await siteOf(siteSchool(), { templates })).text("rooms/lab/index.html");
    assertStringIncludes(page, "<footer>Hillside School &lt;3</footer>");
    assertNotMatch(page, /More pages/);
    assertMatch(page, /class="masthead"/);
  }));

Deno.test("the first release's templates get their data, all together or one by one", async () => {
  const site = await revisedSite({ templates: RELEASED_TEMPLATES });
  assertMatch(site.text("teachers/lucja/index.html"), /data-on="2026-10-13".*Substitute/s);
  assertMatch(site.text("changes/index.html"), /<del>.*Søren Strauß.*<ins>.*Łucja Wójcik/s);
  for (
    const [name, hasDates] of [["grid.eta", false], ["lesson.eta", true], ["versions.eta", true]]
  ) {
    await withFiles(
      { [name]: Deno.readTextFileSync(join(RELEASED_TEMPLATES, name)) },
      async (templates) => {
        const page = (await revisedSite({ templates })).text("teachers/lucja/index.html");
        assertEquals(page.includes('id="by-date"'), hasDates, name);
        assertMatch(page, /data-on="2026-10-13"/);
      },
    );
  }
});

Deno.test("a template that cannot be read or run is named in the error", async () => {
  for (const text of ["<% if ( %>", "<%= it.no.such %>"]) {
    await withFiles({ "lesson.eta": text, "footer.eta": "" }, async (templates) => {
      const { message } = await assertRejects(() => siteOf(siteSchool(), { templates }));
      assertStringIncludes(message, `The template ${join(templates, "lesson.eta")} failed`);
    });
  }
});

Deno.test("a misspelt template gets a warning", () =>
  withFiles({ "foter.eta": "" }, (folder) => {
    const problems = new Problems();
    new Templates(folder, problems);
    assertMatch(JSON.stringify(problems.finish()), /replaces none.*footer\.eta/);
  }));

Deno.test("a school's stylesheet comes after the shipped one, with its logo and accent", () =>
  withFiles({ "our.css": "h1 { color: red }", "crest.SVG": "<svg/>" }, async (folder) => {
    const params = { stylesheet: "our.css", logo: "crest.SVG", accent: "#a24" };
    const { school } = await parseSchool(siteSchool({ params }), join(folder, "school.xml"));
    const site = await siteOf(school);
    assertMatch(
      site.text("index.html"),
      /assets\/style\.css.*assets\/school\.css.*assets\/logo\.svg/s,
    );
    assertEquals(site.text("assets/school.css"), "h1 { color: red }");
    assertEquals(site.text("assets/logo.svg"), "<svg/>");
    assertStringIncludes(site.text("assets/style.css"), "--accent:#aa2244");
  }));

Deno.test("the manual names every template and every field of the views", () => {
  const manual = readShipped("docs/themes.md");
  const templates = [...Deno.readDirSync(shippedPath("templates"))].map(({ name }) => name);
  const fields = [...readShipped("src/publish/site/views.ts").matchAll(/readonly (\w+)\??:/g)];
  const names = [...templates, ...fields.map(([, name]) => name)];
  assertEquals(names.filter((name) => !manual.includes(`\`${name}\``)), []);
});

Deno.test("the short cuts for the shipped templates change no page", () =>
  withFiles({}, async (templates) => {
    const [plain, themed] = [await revisedSite(), await revisedSite({ templates })];
    assertEquals([...plain.keys()], [...themed.keys()]);
    // A theme gets one more script, and the board has the fingerprint of that.
    for (const path of plain.keys().filter((own) => !/^(assets\/site\.js|board\/)/.test(own))) {
      assertEquals(plain.get(path), themed.get(path), path);
    }
  }));

Deno.test("a school's own parts see all of the page's data, and its printouts their text", () =>
  withFiles({
    "day-tabs.eta": `<%~ include("@motto") %>`,
    "motto.eta": "<p>Tabs of <%= it.title %></p>",
    "header.eta": "<p>Head of <%= it.title %></p>",
    "printouts.eta": `<%= it.sheets.map((sheet) => sheet.match(/<h2><bdi>([^<]*)/)[1]) %>`,
  }, async (templates) => {
    const site = await siteOf(siteSchool(), { templates });
    assertMatch(site.text("rooms/lab/index.html"), /Head of Laboratory.*Tabs of Laboratory/s);
    assertMatch(site.text("rooms/hall/index.html"), /Head of Hall.*Tabs of Hall/s);
    assertEquals(site.text("print/classes/index.html"), "2.A,10.A");
  }));
