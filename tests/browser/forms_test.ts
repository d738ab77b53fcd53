/** The editor's screens for the school, the day and publishing, used as a timetabler would. */
import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { Buffer } from "node:buffer";
import { join } from "node:path";
import { inServedEditor, TINY } from "../support/editor.ts";
import {
  CLASSES,
  copied,
  CREST,
  EMPTY_SCHOOL,
  git,
  LOAD,
  PINNED_SCHOOL,
  published,
  tablesOf,
  withRemote,
} from "../support/forms.ts";
import { launch, seen, violations, visit } from "./browser.ts";

const button = (page, name) => page.getByRole("button", { name, exact: true });
const link = (page, name) => page.getByRole("link", { name });
const cell = (page, row, column) =>
  page.locator(`.sheet [data-row="${row}"][data-column="${column}"]`);
const siteText = ({ folder }, path) => Deno.readTextFileSync(join(folder, "_site", path));

async function paste(page, rows) {
  await page.evaluate((text) => navigator.clipboard.writeText(text), copied(rows));
  await page.keyboard.press("Control+v");
}

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

function type(page, text) {
  return press(page, ...[...text].map((key) => key === "\t" ? "Tab" : key));
}

/** Waits until the file matches. */
async function saved({ text }, pattern) {
  for (let tries = 0; tries < 300 && !pattern.test(text()); tries++) {
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
  assertMatch(text(), pattern);
}

async function assertAccessible(page) {
  for (const colorScheme of ["dark", "light"]) {
    await page.emulateMedia({ colorScheme });
    assertEquals(await violations(page), [], `${page.url()}, ${colorScheme}`);
  }
}

const cases = {
  "a lesson is moved for a day, a logo is chosen, and a teacher leaves": [
    PINNED_SCHOOL,
    async (page, editor) => {
      await published(editor);
      await page.goto("#day");
      await button(page, "Add moved lesson").click();
      await page.getByLabel("Hour", { exact: true }).fill("1");
      await page.getByLabel("Class", { exact: true }).selectOption("5A");
      await page.getByLabel("New hour").fill("2");
      await button(page, "Save").click();
      await page.locator(".sentences li").getByText("clashes with Music").waitFor();
      await page.getByRole("button", { name: /^Change: The lesson/ }).click();
      await page.getByLabel("New hour").fill("3");
      await button(page, "Save").click();
      await saved(editor, /<move date="2026-10-05" hour="1" students="5A" toHour="3"\/>/);

      await page.goto("#school?tab=general");
      const choose = (name, text) =>
        page.locator(".logo input")
          .setInputFiles({ name, mimeType: "image/svg+xml", buffer: Buffer.from(text) });
      await choose("letter.svg", "Dear parents");
      await page.getByText("letter.svg cannot be shown as an image").waitFor();
      await choose("crest.svg", CREST);
      await page.getByText("The site shows crest.svg").waitFor();
      await page.getByAltText("The logo").evaluate((image) => image.decode());
      await assertAccessible(page);
      await button(page, "Remove the logo").click();
      await page.getByText("The site has no logo").waitFor();

      await link(page, "Teachers").click();
      await cell(page, 0, 5).click();
      await type(page, "29.1.2027\n");
      await saved(editor, /name="Ada Quill" to="2027-01-29"/);
    },
  ],
  "a list of students is chosen as a file, and one with a mistake is refused": [
    TINY,
    async (page, editor) => {
      const choose = async (text) => {
        const chooser = page.waitForEvent("filechooser");
        await button(page, "Choose the list").click();
        await (await chooser).setFiles({
          name: "pupils.csv",
          mimeType: "text/csv",
          buffer: Buffer.from(text),
        });
      };
      await page.goto("#school?tab=students");
      await choose("id,name,class\n1,Ivy Holt,9Z\n");
      await page.getByText("pupils.csv, line 2").waitFor();
      assertEquals(editor.text(), TINY);
      await choose("id,name,class,Shoe\n1,Ivy Holt,8A,38\n2,Zoë Ode,7A,36\n");
      await page.getByRole("heading", { name: "2 students" }).waitFor();
      await page.getByText('This column is ignored: "Shoe"').waitFor();
      await saved(editor, /<roster src="pupils.csv"\/>/);
      await assertAccessible(page);
    },
  ],
  "a six-class school is entered by pasting, solved and published": [
    EMPTY_SCHOOL,
    async (page, editor) => {
      await page.goto("#school?tab=general");
      await page.getByLabel("Name of the school").fill("Heron Bank School");
      await page.getByLabel("First day").fill("2026-09-01");
      await page.getByLabel("Last day").fill("2027-06-30");
      await page.getByLabel("Time zone").fill("Europe/London");
      await button(page, "Save").click();
      await saved(editor, /<calendar start="2026-09-01" end="2027-06-30" timezone=/);
      const pastes = {
        Bells: [8, 9, 10, 11, 12].map((hour, index) => [index + 1, `${hour}:15`, `${hour + 1}:00`]),
        Classes: [["Class", "Students"], ...CLASSES.map((name) => [name, 25])],
        Rooms: CLASSES.map((_, index) => [`Room ${index + 1}`, 30]),
        Lessons: [["Class", "Subject", "Teacher", "Hours"], ...LOAD],
      };
      for (const [tab, rows] of Object.entries(pastes)) {
        await link(page, tab).click();
        await page.getByRole("grid", { name: tab === "Bells" ? "hours" : tab, exact: false })
          .first().waitFor();
        await page.locator("[data-hint]").click();
        await paste(page, rows);
        await button(page, "Add them").waitFor();
        if (tab === "Lessons") await assertAccessible(page);
        await button(page, "Add them").click();
        await page.getByText(new RegExp(`Pasted: \\d+ new ${tab === "Bells" ? "hours" : tab}`, "i"))
          .waitFor();
      }
      await link(page, "Publishing").click();
      await button(page, "Prepare the site").click();
      await page.getByText("all 90 lessons are new").waitFor();
      await page.frameLocator("iframe").getByRole("link", { name: "7B" }).waitFor();
      await assertAccessible(page);
      await button(page, "Publish").click();
      await button(page, "Build the site").click();
      await page.getByRole("heading", { name: "Done" }).waitFor();

      assertStringIncludes(editor.text(), "<!-- Nothing is entered yet. -->");
      assertStringIncludes(
        editor.text(),
        '<timetableItem students="7B" subject="art" teacher="hana-cerna" lessons="2"/>',
      );
      for (const name of CLASSES) {
        assertEquals(
          siteText(editor, `classes/${name}/calendar.ics`).match(/^RRULE:FREQ=WEEKLY/gm).length,
          15,
        );
      }
      assertMatch(siteText(editor, "teachers/hana-cerna/index.html"), /Heron Bank School[^]*08:15/);
    },
  ],

  "two ill teachers are covered for three days in under ten clicks": [
    EMPTY_SCHOOL,
    async (page, editor) => {
      const tables = tablesOf(editor);
      await tables.change("general", "", {
        name: "Heron Bank",
        start: "2026-09-01",
        end: "2027-06-30",
      });
      await tables.paste("lessons", copied(LOAD));
      await published(editor);
      await page.goto("");
      await page.evaluate(`window.clicks = 0; addEventListener("mousedown", () => clicks++, true)`);
      await link(page, "The day").click();
      await button(page, "3 days").click();
      await page.getByLabel("Ada Quill").and(page.getByRole("checkbox")).click();
      await page.getByLabel("Dev Rao").and(page.getByRole("checkbox")).click();
      await page.locator('.plan[aria-busy="false"] li', { hasText: "(5B, Dev Rao)" }).first()
        .waitFor();
      const planned = await seen(page, ".plan li > div > b");
      assertEquals((await seen(page, ".plan h3")).length, 3);
      await assertAccessible(page);
      await button(page, "Apply the plan").click();
      await page.getByText("Nothing is left to cover").waitFor();
      await link(page, "Publishing").click();
      await button(page, "Publish").click();
      await button(page, "Build the site").click();
      await page.getByRole("heading", { name: "Done" }).waitFor();
      assertEquals(await page.evaluate("clicks"), 8);

      for (const id of ["ada-quill", "dev-rao"]) {
        assertStringIncludes(
          editor.text(),
          `<absent teacher="${id}" date="2026-10-05" to="2026-10-07"/>`,
        );
      }
      const lines = [
        ...editor.text().matchAll(/<substitute date="(.*?)".* students="(.*?)".* by="(.*?)"/g),
      ];
      assertEquals(lines.length, planned.length);
      for (const [, date, students, by] of lines) {
        const events = siteText(editor, `teachers/${by}/calendar.ics`).replaceAll("\r\n ", "")
          .split("BEGIN:VEVENT");
        const start = new RegExp(`^DTSTART.*:${date.replaceAll("-", "")}`, "m");
        assert(
          events.some((own) => start.test(own) && own.includes(students) && /Substitute/.test(own)),
        );
      }
      assert(!siteText(editor, "changes/feed.xml").includes("No teacher yet"));
    },
  ],

  "a table is edited by keyboard, as a spreadsheet is": [TINY, async (page, editor) => {
    await page.goto("#school");
    await cell(page, 0, 0).click();
    await press(page, "Control+ArrowDown");
    await type(page, "8A\tArt\tIda Berg\t2\t");
    await type(page, "2\n7A\tArt\n");
    await saved(editor, /students="8A" subject="art" teacher="ida-berg" lengths="2"/);
    await page.getByText("Not saved yet: it needs Hours a week.").waitFor();
    await cell(page, 10, 3).click();
    await press(page, "Control+d");
    await saved(editor, /students="7A" subject="art" lessons="2"/);

    await cell(page, 0, 2).click();
    await press(page, "Shift+ArrowRight", "Control+c", "ArrowDown", "ArrowLeft", "Control+v");
    await saved(editor, /teacher="okafor" subject="english" students="7A" lessons="4"/);
    await press(page, "9", "Escape", "Control+z");
    await saved(editor, /teacher="moreau" subject="english" students="7A" lessons="5"/);
    await cell(page, 1, 2).getByText("Moreau").waitFor();
    await press(page, "ArrowRight", "4", "0", "Enter");
    await page.locator(".remarks .error").first().waitFor();
    await assertAccessible(page);
    await press(page, "Escape", "Tab");
    assertEquals(await page.locator(".sheet :focus").count(), 0);
  }],

  "hours are painted, a class is split, and a teacher is removed": [TINY, async (page, editor) => {
    await page.goto("#school?tab=teachers");
    await cell(page, 2, 0).click();
    await page.getByRole("heading", { name: "Chloé Moreau" }).waitFor();
    await page.getByLabel("Monday, hour 1").hover();
    await page.mouse.down();
    await page.getByLabel("Monday, hour 2").hover();
    await page.mouse.up();
    await saved(editor, /Moreau">\s*<unavailable day="1" hourFrom="1" hourTo="2"\/>/);
    await press(page, "ArrowRight", "Shift+ArrowDown", "p", "ArrowRight", "Space");
    await saved(
      editor,
      /<timePref day="2" hourFrom="2" hourTo="3">3<\/timePref>\s*<unavailable day="3" hour="3"/,
    );
    await assertAccessible(page);
    await button(page, "Remove row").click();
    await page.getByText("French of 7A French with Chloé Moreau.").waitFor();
    await assertAccessible(page);
    await button(page, "Remove").click();
    await saved(editor, /^(?![^]*moreau)/);

    await link(page, "Classes").click();
    await page.getByRole("gridcell", { name: "8A" }).click();
    await button(page, "Split into groups").click();
    await type(page, "Sport\tGirls, Boys\n");
    await saved(
      editor,
      /name="Sport" together="true">\s*<students id="8A-Girls" name="8A Girls"\/>/,
    );
  }],

  "a rule and a note are added in forms, and a push is asked about first": [
    TINY,
    async (page, editor) => {
      await published(editor);
      await withRemote(editor.folder, async ({ remote }) => {
        await page.goto("#school?tab=rules");
        await page.getByText("Add rule").click();
        await button(page, "hours a day").click();
        await page.getByLabel("At most", { exact: true }).fill("5");
        await button(page, "Save").click();
        await page.locator("dialog .findings").waitFor();
        await page.getByLabel("Teachers", { exact: true }).selectOption("All teachers");
        await assertAccessible(page);
        await button(page, "Save").click();
        await page.getByText("All teachers must have at most 5 hours a day.").waitFor();
        for (const tab of ["Rules", "Bells", "Duties", "Name and dates"]) {
          await link(page, tab).click();
          await page.locator(".sentences").first().waitFor();
          await assertAccessible(page);
        }
        await link(page, "The day").click();
        await button(page, "Add note").click();
        await page.keyboard.type("Photos today\n");
        await saved(editor, /<note date="2026-10-05">Photos today<\/note>/);
        await link(page, "Publishing").click();
        await button(page, "Publish").click();
        await page.getByText("This commits school.xml and pushes to the branch main").waitFor();
        assertEquals(git(remote, "log", "--format=%s"), "Start");
        await button(page, "Commit and push").click();
        await page.getByRole("heading", { name: "Done" }).waitFor();
        assertEquals(git(remote, "show", "main:school.xml"), editor.text().trim());
      });
    },
  ],
};

Deno.test("the editor's forms in Chromium", async (test) => {
  const browser = await launch();
  const options = { permissions: ["clipboard-read", "clipboard-write"], time: "2026-10-05T07:00Z" };
  try {
    for (const [name, [school, work]] of Object.entries(cases)) {
      await test.step(
        name,
        () =>
          inServedEditor(
            school,
            (editor) => visit(browser, editor.url, options, (page) => work(page, editor)),
          ),
      );
    }
  } finally {
    await browser.close();
  }
});
