import { assert, assertEquals } from "@std/assert";
import { BRUSHES } from "../../src/editor/forms/paint.ts";
import { slotAt } from "../../src/school/week.ts";
import { about, assertBuildGivesShown, solve } from "../support/board.ts";
import { inEditor, TINY } from "../support/editor.ts";
import { encode } from "../support/encode.ts";
import { randomSchoolXml } from "../support/random-school.ts";
import fc from "../tools/fast-check.ts";

const DRAFTED = await inEditor(TINY, async (editor) => {
  await solve(editor);
  return editor.text();
});
const declared = (name) => DRAFTED.replace("UTF-8", name);
const FILES = [
  DRAFTED,
  `\uFEFF${DRAFTED.replaceAll("\n", "\r\n").replaceAll('"', "'").replaceAll("  ", "\t")}`,
  DRAFTED.replace(/>\s+</g, "><"),
  encode(declared("windows-1252"), "windows-1252"),
  new Uint8Array(
    Uint16Array.from(`\uFEFF${declared("UTF-16")}`, (own) => own.charCodeAt(0)).buffer,
  ),
];

const TABLES = ["teachers", "classes", "rooms", "subjects", "lessons", "periods"];
const oneOf = (list, number) => list[number % list.length];

/** Each takes two numbers and a text to choose by. Any of them may be refused. */
const EDITS = {
  async move({ send }, [first, second]) {
    const { result: view } = await send("board");
    if (!view?.cards.length) return;
    const lesson = about(view, oneOf(view.cards, first));
    const { result: hours = [] } = await send("board/hours", lesson);
    const hour = oneOf(hours.filter(({ costChange }) => costChange !== undefined), second);
    const way = hour && (await send("board/drop", { ...lesson, ...hour })).result.ways[0];
    return way && await send("board/accept", { id: way.id });
  },
  async room({ send }, [first, second]) {
    const { result: view } = await send("board");
    if (!view?.cards.length) return;
    const lesson = about(view, oneOf(view.cards, first));
    const room = oneOf((await send("board/rooms", lesson)).result ?? [], second);
    const way = room && (await send("board/room", { ...lesson, room: room.id })).result.ways[0];
    return way && await send("board/accept", { id: way.id });
  },
  async pin({ send }, [first]) {
    const { result: view } = await send("board");
    const card = view?.cards.find(({ hold }) => hold && first % 2) ??
      oneOf(view?.cards ?? [], first);
    return card && await send("board/pin", { ...about(view, card), pinned: !card.hold });
  },
  async cell({ send }, [first, second], text) {
    const table = oneOf(TABLES, first);
    const { result: { rows, columns } } = await send("school/table", { table });
    const { id, input, options } = oneOf(columns.filter((own) => !own.isPasteOnly), second);
    const cells = {
      [id]: input === "number" ? `${second % 5}` : oneOf([text, ...options ?? []], first),
    };
    await send("school/write", { table, rows: [{ row: oneOf(rows, second)?.id, cells }] });
  },
  pasteRows: ({ send }, [first], text) =>
    send("school/write", {
      table: "lessons",
      merge: true,
      rows: [{
        cells: {
          students: `${first % 9}A`,
          group: text,
          subject: "Hudba",
          teacher: "Žofie Černá",
          hours: "1",
        },
      }],
    }),
  async removeRow({ send }, [first, second]) {
    const { result: { rows } } = await send("school/table", { table: oneOf(TABLES, first) });
    await send("school/remove", { rows: [oneOf(rows, second)?.id] });
  },
  async paint({ send }, [first, second]) {
    const { result: { rows } } = await send("school/table", { table: "teachers" });
    const slots = [first, second].map((number) => slotAt(1 + first % 5, 1 + number % 5));
    await send("school/paint", {
      row: oneOf(rows, second)?.id,
      slots,
      brush: oneOf(BRUSHES, second),
    });
  },
  form: ({ send }, [first], text) => {
    const [table, cells] = oneOf([
      ["holidays", { name: text, from: "2027-02-01" }],
      ["notes", { text, date: "2026-10-06" }],
      ["bells", { day: "Friday" }],
      ["gaps", { teacher: "All teachers", mostPerDay: "1", weight: "A wish", name: text }],
    ], first);
    return send("school/write", { table, rows: [{ cells }] });
  },
  tick: ({ send }, [first]) =>
    send("day/tick", {
      from: "2026-10-05",
      to: "2026-10-07",
      kind: "teacher",
      id: "okafor",
      isAbsent: first % 4 > 0,
    }),
  date: ({ send }, [first]) => send("publishing/date", { date: `2026-11-${10 + first % 9}` }),
  patch: ({ session }, [first, second], text) =>
    session.edit("Edit", (patch) => {
      const element = oneOf(patch.root.descendants().slice(1), first);
      oneOf([
        () => patch.remove(element),
        () => patch.setAttribute(element, "name", text),
        () => patch.append(element, [{ name: "note", content: text }]),
        () => patch.insertAfter(element, [{ name: element.name, attributes: { id: text } }]),
      ], second)();
    }),
};

Deno.test("any edits and their undo restore the file's bytes, and redo repeats them", async () => {
  const edit = fc.tuple(
    fc.constantFrom(...Object.keys(EDITS)),
    fc.tuple(fc.nat(999), fc.nat(999)),
    fc.string({ unit: "grapheme" }),
  );
  const effective = new Set();
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...FILES),
      fc.array(edit, { minLength: 2, maxLength: 4 }),
      (file, edits) =>
        inEditor(file, async (editor) => {
          const onDisk = () => Deno.readFileSync(editor.path).toHex();
          const versions = [onDisk()];
          for (const [kind, numbers, text] of edits) {
            await EDITS[kind](editor, numbers, text);
            if (onDisk() === versions.at(-1)) continue;
            versions.push(onDisk());
            effective.add(kind);
          }
          for (const version of versions.toReversed().slice(1)) {
            await editor.ask("undo");
            assert(onDisk() === version);
          }
          assertEquals(await editor.ask("undo"), {});
          for (const version of versions.slice(1)) {
            await editor.ask("redo");
            assert(onDisk() === version);
          }
        }),
    ),
    { numRuns: 25, seed: 1 },
  );
  assertEquals(Object.keys(EDITS).filter((kind) => !effective.has(kind)), []);
});

Deno.test("in random schools, whatever is offered can be saved, and a build gives it", async () => {
  let saved = 0;
  for (let seed = 1; seed <= Number(Deno.env.get("BOARD_SEEDS") ?? 6); seed++) {
    await inEditor(randomSchoolXml(seed, { hardShare: 0.3 }), async (editor) => {
      if ((await solve(editor)).diagnostics.length > 0) return;
      for (const [index, kind] of ["move", "room", "pin", "move"].entries()) {
        const answer = await EDITS[kind](editor, [seed * 7 + index * 4, seed + index * 5]);
        assertEquals(answer?.refused, undefined, `${kind} with seed ${seed}`);
        if (answer) saved++;
      }
      await assertBuildGivesShown(editor);
    }, { timeLimit: 2 });
  }
  assert(saved >= 10, `Only ${saved} edits were saved.`);
});
