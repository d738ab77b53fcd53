/**
 * Follows the numbered steps of docs/start.md. Every command, file and button is read from the page.
 * The one liberty: the editor takes any free port, and searches stop at the first valid timetable.
 */
import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { readdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import { readShipped, shippedPath } from "../../src/platform/assets.ts";
import { addDays } from "../../src/school/dates.ts";
import { launch, visit } from "../browser/browser.ts";
import { expand } from "../support/calendar.ts";
import { follow, outcome, QUICK, textOf } from "../support/cli.ts";
import { ASC } from "../support/exports.ts";
import { freePort, withNginx } from "../support/nginx.ts";
import { inFolder } from "../support/school.ts";
import { workbook } from "../support/sheets.ts";

/** Fenced blocks, and the items of numbered lists. */
const [INSTALL, ...STEPS] = [
  ...readShipped("docs/start.md").split(/^## \D/m)[0]
    .matchAll(/^```(\w+)\n([^]*?)\n```|^\d\. (.*(?:\n {3}.*)*)/gm),
].map(([, kind = "editor", block, item]) => ({ kind, text: block ?? item.replace(/\s+/g, " ") }));

const LOAD = {
  name: "load.xlsx",
  content: workbook({
    Load: `Teacher|Subject|Class|Hours
      Zoë Marsh|Biology|7A|3
      Ivo Kern|Drama|7A|2
      Ivo Kern|Music|7B|2`,
  }),
  subjects: ["Biology", "Drama"],
};
// The student is in neither half of the class, and so has only its common lessons.
const EXPORT = {
  name: "export.xml",
  content: new TextEncoder().encode(ASC.replaceAll("5A", "7A")),
  subjects: ["Drama"],
};

/** The term's first day is counted from today, so no clock is set. */
const PLAYS = [
  { title: "from a workbook, before the term", file: LOAD, from: 30, holidays: "" },
  { title: "from an aSc export, in the term", file: EXPORT, from: -30, staysThere: "yes" },
  { title: "from a workbook, after the term", file: LOAD, from: -120 },
];
const TERM_DAYS = 90;

/** Their shell keeps its folder and variables from one command to the next. */
class Reader {
  constructor(home, prefix) {
    Object.assign(this, { home, prefix, folder: join(home, "our-school") });
    Deno.writeTextFileSync(join(home, "state"), "");
    Deno.writeTextFileSync(join(home, "gitconfig"), "[user]\nname=R\nemail=r@school.example\n");
  }

  start(command, stdin = "null") {
    const { home, prefix } = this;
    const state = JSON.stringify(join(home, "state"));
    const keep = `{ printf 'cd %q\\n' "$PWD"; export -p | grep CHALKGRID_ || true; } > ${state}`;
    return new Deno.Command("bash", {
      args: ["-ec", `. ${state}\n${command}\n${keep}`],
      cwd: home,
      env: {
        PATH: [join(prefix, "bin"), Deno.env.get("PATH")].join(delimiter),
        npm_config_prefix: prefix,
        GIT_CONFIG_GLOBAL: join(home, "gitconfig"),
        GIT_CONFIG_NOSYSTEM: "1",
        ...{ CI: "", GITHUB_ACTIONS: "", CHALKGRID_SECRET: "" },
      },
      ...{ stdin, stdout: "piped", stderr: "piped" },
    }).spawn();
  }

  async run(command) {
    const { code, stdout, stderr } = await outcome(this.start(command));
    assertEquals(code, 0, `${command}\n${stderr}`);
    return stdout;
  }

  /** On the terminal that util-linux's `script` provides. */
  async answer(command, answers) {
    const child = this.start(`script -qec '${command}' /dev/null`, "piped");
    const [said, keys] = [follow(child.stdout), child.stdin.getWriter()];
    for (const [question, answer] of answers) {
      await said(new RegExp(`${question}[^\\n]*\\]: `));
      await keys.write(new TextEncoder().encode(`${answer}\r`));
    }
    await said(/run `chalkgrid edit`/);
    assertEquals((await child.status).code, 0);
    await Promise.all([keys.close(), said.close(), child.stderr.cancel()]);
  }

  /** Runs the commands, of which the last starts the editor. */
  async withEditor(commands, work) {
    const lines = commands.split("\n");
    await this.run(lines.slice(0, -1).join("\n"));
    const child = this.start(`exec ${lines.at(-1)} --port 0 ${QUICK.join(" ")} 2>&1`);
    const said = follow(child.stdout);
    try {
      await work((await said(/http:\/\/127\.0\.0\.1:\d+\/\w+\//))[0]);
    } finally {
      child.kill();
      await Promise.all([child.status, said.close(), child.stderr.cancel()]);
    }
  }
}

/** What the editor shows once a button's work is done. */
const DONE = {
  "Solve": /All \d+ lessons have a place/,
  "Choose the list": /Read 1 student from students\.csv/,
  "Build the site": /Published\. The site is in/,
  "Commit and push": /Pushed to/,
};

/** Presses what is in bold, or types into it. */
async function inEditor(page, text, typed) {
  for (const [, into, name] of text.matchAll(/(into )?\*\*(.*?)\*\*/g)) {
    // A count of warnings may follow the name.
    const named = { name: new RegExp(`^${name}(?![a-z])`) };
    if (into) await page.getByLabel(name).fill(typed);
    else await page.getByRole("button", named).or(page.getByRole("link", named)).first().click();
    if (name in DONE) await page.getByText(DONE[name]).first().waitFor();
  }
}

async function play(reader, browser, { file, from, holidays = "none", staysThere = "" }) {
  const { home, folder } = reader;
  const start = addDays(Temporal.Now.plainDateISO().toString(), from);
  const end = addDays(start, TERM_DAYS);
  const port = freePort();
  const address = `http://127.0.0.1:${port}/timetable/`;
  const remote = join(home, "remote.git");
  Deno.writeFileSync(join(home, file.name), file.content);
  await reader.run(`git init -q --bare -b main "${remote}"`);

  const [init, editor, ...rest] = STEPS.filter(({ text }) =>
    (!text.includes("--from") || text.includes(file.name)) &&
    (!text.startsWith("If your file was a teaching load") || file === LOAD)
  );
  await reader.answer(init.text, [
    ["name", "Larch & Lane School"],
    ["language", ""],
    ["Time zone", "Europe/Prague"],
    ["First day", start],
    ["Last day", end],
    ["public holidays", holidays],
    ["go on making", staysThere],
  ]);
  const files = readdirSync(folder, { recursive: true, withFileTypes: true });
  assert(files.filter((own) => own.isFile()).length <= 12);

  await reader.withEditor(
    editor.text,
    (url) =>
      visit(browser, url, { time: Date.now() }, async (page) => {
        page.setDefaultTimeout(120_000);
        page.on("filechooser", (chooser) => chooser.setFiles(join(home, "students.csv")));
        await page.goto(url);
        for (const { kind, text } of rest) {
          if (kind === "sh") await reader.run(text.replace("ADDRESS-OF-YOUR-REPOSITORY", remote));
          else if (kind === "csv") Deno.writeTextFileSync(join(home, "students.csv"), text);
          else {
            if (text.includes("It lists what would change")) {
              await page.reload();
              const rename =
                "**The school** **Name and dates** into **Name of the school** **Save**";
              await inEditor(page, rename, "Larch Academy");
            }
            await inEditor(page, text, address);
          }
        }
      }),
  );

  assertStringIncludes(
    await reader.run(`git -C "${remote}" show main:school.xml`),
    "Larch Academy",
  );
  const [feed] = /(?<=^1001,Sam Reed,.*,)http\S+\.ics/m.exec(textOf(folder, "links.csv"));
  // nginx's workers may run as another user.
  Deno.chmodSync(home, 0o755);
  await withNginx(folder, port, textOf(folder, "nginx.conf"), async () => {
    const response = await fetch(feed);
    assertMatch(response.headers.get("content-type"), /^text\/calendar/);
    const text = await response.text();
    assertStringIncludes(text, "TZID=Europe/Prague");
    const lessons = expand(text).filter(({ start }) => start);
    const subjects = new Set(lessons.map(({ summary }) => /\w+/.exec(summary)[0]));
    assertEquals([...subjects].sort(), file.subjects);
    const [first, last] = [lessons[0].date, lessons.at(-1).date];
    assert(start <= first && first < addDays(start, 14), first);
    assert(addDays(end, -14) < last && last <= end, last);
  });
}

Deno.test("the tutorial works word for word", (t) =>
  inFolder(async (prefix) => {
    await new Reader(prefix, prefix).run(`cd "${shippedPath("")}"\n${INSTALL.text}`);
    const browser = await launch();
    try {
      for (const own of PLAYS) {
        await t.step(own.title, () =>
          inFolder((home) => play(new Reader(home, prefix), browser, own)));
      }
    } finally {
      await browser.close();
    }
  }));
