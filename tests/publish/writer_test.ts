import { assert, assertEquals, assertRejects } from "@std/assert";
import { join } from "node:path";
import { InputError } from "../../src/diagnostics/diagnostic.ts";
import { JoinedFile } from "../../src/publish/publication.ts";
import { writeSite } from "../../src/publish/writer.ts";
import { tree } from "../support/calendar.ts";
import { inFolder } from "../support/school.ts";

const OLD = { "index.html": "old", "a/x.ics": "same", "b/c/y.ics": "stale" };
const NEW = { "index.html": "new", "a/x.ics": "same", "d/e/z.ics": "added" };

function write(folder, files, options = {}) {
  return writeSite(
    `${folder}/site`,
    Object.entries(files).map(([path, content]) => ({ path, content })),
    {
      companions: [{ path: `${folder}/lock`, content: files["index.html"] }],
      ...options,
    },
  );
}

Deno.test("stale files go, unchanged ones are left, and foreign ones survive", () =>
  inFolder(async (folder) => {
    await write(folder, OLD);
    Deno.mkdirSync(`${folder}/site/.git`);
    const foreign = ["site/CNAME", "site/.git/HEAD", "site/b/notes.txt", "lock.new"];
    for (const path of foreign) Deno.writeTextFileSync(`${folder}/${path}`, "mine");
    assertEquals(await write(folder, NEW), { files: 3, changed: 2, removed: 1 });
    const after = tree(folder);
    assert(foreign.every((path) => after[path] === "mine") && !("site/b/c" in after));
  }));

Deno.test("a file that was lengthened, cut, altered or deleted is written again", () =>
  inFolder(async (folder) => {
    const text = "Čeština 08:00–08:45 🎓";
    const edits = { longer: `${text}\n`, cut: "Č", empty: "", altered: text.replace("45", "50") };
    const names = [...Object.keys(edits), "deleted", "untouched"];
    const files = {
      "index.html": text.repeat(9),
      ...Object.fromEntries(names.map((name) => [name, text])),
    };
    await write(folder, files);
    for (const [name, edited] of Object.entries(edits)) {
      Deno.writeTextFileSync(`${folder}/site/${name}`, edited);
    }
    Deno.removeSync(`${folder}/site/deleted`);
    assertEquals((await write(folder, files)).changed, 5);
    for (const name of names) assertEquals(Deno.readTextFileSync(`${folder}/site/${name}`), text);
  }));

/** More than the batches that can be under way at once, and one file that fills several. */
const LARGE = Object.fromEntries(
  Array.from(
    { length: 100 },
    (_, n) => [`many/${n % 7}/${n}`, `${n} Č `.repeat(n ? 10_000 : 300_000)],
  ),
);

Deno.test("a second thread writes the same site, and mends and refuses as the first does", () =>
  inFolder(async (folder) => {
    const onThread = (files) => write(folder, files, { isLarge: true });
    assertEquals((await onThread({ ...OLD, ...LARGE })).changed, 103);
    Deno.writeTextFileSync(`${folder}/site/many/1/1`, "edited");
    Deno.removeSync(`${folder}/site/many/2`, { recursive: true });
    assertEquals(await onThread({ ...NEW, ...LARGE }), { files: 103, changed: 17, removed: 1 });
    assertEquals((await write(folder, { ...NEW, ...LARGE })).changed, 0);
    for (const [path, text] of Object.entries(LARGE)) {
      assert(Deno.readTextFileSync(`${folder}/site/${path}`) === text, path);
    }

    Deno.mkdirSync(`${folder}/site/a folder`);
    Deno.writeTextFileSync(`${folder}/site/a file`, "mine");
    const before = tree(folder);
    for (const path of ["a folder", "a file"]) {
      await assertRejects(() => onThread({ ...OLD, [path]: "ours", ...LARGE }), InputError, path);
      assertEquals(tree(folder), before);
    }
  }));

Deno.test("a foreign file or folder in the way stops the build with nothing changed", async () => {
  for (const path of ["index.html", "d", "d/e/z.ics/inside"]) {
    await inFolder(async (folder) => {
      Deno.mkdirSync(`${folder}/site/${path}`.replace(/\/[^/]*$/, ""), { recursive: true });
      Deno.writeTextFileSync(`${folder}/site/${path}`, "mine");
      const before = tree(folder);
      await assertRejects(() => write(folder, NEW), InputError);
      assertEquals(tree(folder), before);
    });
  }
});

Deno.test("a disk that fills up leaves the old pair, and nothing written aside", async () => {
  for (const step of ["staging", "staged"]) {
    await inFolder(async (folder) => {
      await write(folder, OLD);
      const before = tree(folder);
      const onStep = (own) => {
        if (own === step) {
          throw Object.assign(new Error("No space left on device (os error 28)"), {
            code: "ENOSPC",
          });
        }
      };
      await assertRejects(() => write(folder, NEW, { onStep }), InputError, "No space left");
      assertEquals(tree(folder), before);
    });
  }
});

Deno.test("a first build that fails leaves no folder", () =>
  inFolder(async (folder) => {
    const beforeSwap = () => {
      throw new RangeError("called off");
    };
    await assertRejects(() => write(folder, NEW, { beforeSwap }), RangeError);
    assertEquals(tree(folder), {});
  }));

Deno.test("a linked lock stays a link, and a private file is its owner's alone", () =>
  inFolder(async (folder) => {
    Deno.writeTextFileSync(`${folder}/real`, "old");
    Deno.symlinkSync("real", `${folder}/lock`);
    const companions = [{ path: `${folder}/links`, content: "", isPrivate: true }, {
      path: `${folder}/lock`,
      content: "new",
    }];
    await write(folder, NEW, { companions });
    assertEquals([Deno.readLinkSync(`${folder}/lock`), tree(folder).real], ["real", "new"]);
    assertEquals(Deno.statSync(`${folder}/links`).mode & 0o777, 0o600);
  }));

Deno.test("a school's own file stays in the place of an optional one", () =>
  inFolder(async (out) => {
    Deno.writeTextFileSync(join(out, "404.html"), "the school's");
    for (const files of [[{ path: "404.html", content: "shipped", isOptional: true }], []]) {
      await writeSite(out, [...files, { path: "index.html", content: "" }], { companions: [] });
      assertEquals(Deno.readTextFileSync(join(out, "404.html")), "the school's");
    }
  }));

Deno.test("a file that is as before is not made again, but only after the build that it expects", () =>
  inFolder(async (folder) => {
    let made = 0;
    const madeAfter = async (before, now) => {
      const file = new JoinedFile("a/b/page.html", () => (made++, ["text"]), Infinity);
      await writeSite(folder, [file], { companions: [], origin: { before, now } });
      return made;
    };
    const counts = [
      await madeAfter("0", "1"),
      await madeAfter("1", "2"),
      await madeAfter("1", "3"),
    ];
    assertEquals(counts, [1, 1, 2]);
  }));

Deno.test("a writing thread that dies fails the build, and leaves the old site", () =>
  inFolder(async (folder) => {
    await write(folder, OLD);
    const before = tree(folder);
    const Real = Worker;
    for (const code of ["throw 'at its start'", "onmessage = () => { throw 'at work'; }"]) {
      globalThis.Worker = function (_, options) {
        return new Real(`data:text/javascript,${code}`, options);
      };
      try {
        const writing = () => write(folder, { ...NEW, ...LARGE }, { isLarge: true });
        await assertRejects(writing, Error, "The thread that writes the site failed");
      } finally {
        globalThis.Worker = Real;
      }
      assertEquals(tree(folder), before);
    }
  }));
