/** Schools and helpers for the editor's tables, its day and its publishing. All are invented. */
import { assertEquals } from "@std/assert";
import { join } from "node:path";
import { readShipped } from "../../src/platform/assets.ts";

export const EMPTY_SCHOOL = `<?xml version="1.0" encoding="UTF-8"?>
<!-- Nothing is entered yet. -->
<school>
  <teachers/>
  <subjects/>
  <students id="school" name="Whole school"/>
  <timetableItems/>
</school>
`;

/** On Mondays, 5A has Art and then Music. */
export const PINNED_SCHOOL = `<school name="Heron Bank">
  <config><param name="hours">5</param></config>
  <calendar start="2026-09-01" end="2027-06-30" timezone="Europe/London"/>
  <teachers>
    <teacher id="quill" name="Ada Quill"/>
    <teacher id="marsh" name="Bo Marsh"/>
  </teachers>
  <buildings><room id="r1" name="Room 1"/><room id="hall" name="Hall"/></buildings>
  <subjects><subject id="art" name="Art"/><subject id="music" name="Music"/></subjects>
  <students id="school"><studentsLayout id="classes"><students id="5A"/></studentsLayout></students>
  <timetableItems>
    <timetableItem teacher="quill" subject="art" students="5A" lessons="1"><placed day="1" hour="1" room="r1"/></timetableItem>
    <timetableItem teacher="marsh" subject="music" students="5A" lessons="1"><placed day="1" hour="2" room="r1"/></timetableItem>
  </timetableItems>
</school>
`;

export const CLASSES = ["5A", "5B", "6A", "6B", "7A", "7B"];
const STAFF = {
  Mathematics: ["Ada Quill", "Bo Marsh"],
  English: ["Cleo Díaz", "Dev Rao"],
  Science: ["Eli Stone", "Fay O'Neil"],
  History: ["Gus Lind", "Gus Lind"],
  Art: ["Hana Černá", "Hana Černá"],
};

/** As a spreadsheet puts rows on the clipboard. */
export function copied(rows) {
  return rows.map((row) => `${row.join("\t")}\r\n`).join("");
}

/** Rows of class, subject, teacher and hours: 90 hours for six classes. */
export const LOAD = CLASSES.flatMap((name, index) =>
  Object.entries(STAFF).map(([subject, teachers], rank) => [
    name,
    subject,
    teachers[index % 2],
    [4, 4, 3, 2, 2][rank],
  ])
);

/** The routes of the tables, as the page uses them. */
export function tablesOf({ ask, send }) {
  const rows = async (table) => (await ask("school/table", { table })).rows;
  const row = async (table, text) =>
    (await rows(table)).find(({ cells }) => Object.values(cells).join("|").includes(text));
  return {
    rows,
    row,
    add: (table, cells) => ask("school/write", { table, rows: [{ cells }] }),
    change: async (table, text, cells) =>
      ask("school/write", { table, rows: [{ row: (await row(table, text)).id, cells }] }),
    refusal: async (table, rows) =>
      (await send("school/write", { table, rows })).refused.map(({ message }) => message),
    sentences: async (list) => (await ask("school/list", { list })).rows.map((own) => own.sentence),
    async paste(table, text) {
      const { rows, headings, columns } = await ask("school/readPaste", { table, text });
      const cellsOf = (row) => Object.fromEntries(row.map((text, at) => [columns[at], text]));
      const edits = rows.slice(headings).map((row) => ({ cells: cellsOf(row) }));
      return ask("school/write", { table, rows: edits, merge: true });
    },
  };
}

/** As the page sends a file. */
export function chosenFile(name, content) {
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  return { name, base64: bytes.toBase64() };
}

export const CREST =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><circle cx="4" cy="4" r="4" fill="teal"/></svg>';

/** The lines that only one of two texts has, each with its sign. */
export function changedLines(before, after) {
  const [a, b] = [before, after].map((text) => text.split("\n"));
  const only = (lines, others, sign) =>
    lines.filter((line) => !others.includes(line)).map((line) => `${sign} ${line.trim()}`);
  return [...only(a, b, "-"), ...only(b, a, "+")];
}

export async function reviewed({ ask, session }) {
  await ask("publishing/review");
  await session.job.finished;
  assertEquals(session.job.outcome.diagnostics, []);
  return (await ask("publishing")).review;
}

/** Gives the outcome of the job. */
export async function published(editor, review, secret) {
  const { version } = review ?? await reviewed(editor);
  await editor.ask("publishing/publish", { version, secret });
  await editor.session.job.finished;
  return editor.session.job.outcome;
}

export function git(cwd, ...args) {
  const identity = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid"];
  const { success, stdout, stderr } = new Deno.Command("git", { cwd, args: [...identity, ...args] })
    .outputSync();
  if (!success) throw new Error(new TextDecoder().decode(stderr));
  return new TextDecoder().decode(stdout).trim();
}

/** Makes the folder a repository with our workflow, whose remote is a bare one on the disk. */
export async function withRemote(folder, work) {
  const outside = Deno.makeTempDirSync();
  const remote = join(outside, "remote.git");
  try {
    Deno.mkdirSync(join(folder, ".github/workflows"), { recursive: true });
    Deno.writeTextFileSync(
      join(folder, ".github/workflows/timetable.yml"),
      readShipped("examples/hosting/github.yml"),
    );
    git(outside, "init", "--bare", "--initial-branch=main", remote);
    git(folder, "init", "--initial-branch=main");
    git(folder, "add", "school.xml", ".github");
    git(folder, "commit", "-m", "Start");
    git(folder, "remote", "add", "origin", remote);
    git(folder, "push", "-u", "origin", "main");
    await work({ remote, outside });
  } finally {
    Deno.removeSync(outside, { recursive: true });
  }
}
