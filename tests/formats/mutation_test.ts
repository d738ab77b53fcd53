/** Whatever is done to a file, reading it ends in success or in messages that point into it. */
import { assert } from "@std/assert";
import { InputError } from "../../src/diagnostics/diagnostic.ts";
import { Problems } from "../../src/diagnostics/problems.ts";
import { parseElements } from "../../src/formats/xml/parse.ts";
import { decodeLeniently, decodeXml } from "../../src/platform/decode.ts";
import { encode } from "../support/encode.ts";
import { edited, problemsOf, SOUND } from "../support/mistakes.ts";
import fc from "../tools/fast-check.ts";

const JARGON = /undefined|NaN|\[object|facet|atomic type|xs:/;

function assertLocated(problems, text) {
  const lines = text.split("\n");
  for (const { source, message, hint = "" } of problems) {
    assert(source && source.line >= 1 && source.line <= lines.length, message);
    assert(source.column >= 1 && source.column <= lines[source.line - 1].length + 1, message);
    assert(!JARGON.test(message + hint), message + hint);
  }
}

const place = fc.noBias(fc.nat(100_000));

Deno.test("damaged bytes are parsed, or refused at a place", async () => {
  const originals = [
    encode(SOUND, "utf-8"),
    encode(edited("UTF-8", "windows-1250"), "windows-1250"),
    encode(`\uFEFF${edited("UTF-8", "UTF-16")}`, "utf-16le"),
  ];
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...encode("<>/&\"'=!-?[] \n", "utf-8")));
  const splice = fc.tuple(place, fc.nat(12), fc.array(byte, { maxLength: 3 }));
  const splices = fc.array(splice, { minLength: 1, maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...originals), splices, async (original, splices) => {
      const damaged = [...original];
      for (const [at, count, added] of splices) {
        damaged.splice(at % damaged.length, count, ...added);
      }
      const bytes = Uint8Array.from(damaged);
      const problems = new Problems();
      try {
        parseElements(await decodeXml(bytes, "school.xml", problems), problems);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        assertLocated(error.diagnostics, decodeLeniently(bytes));
      }
    }),
    { seed: 1, numRuns: 600 },
  );
});

const FULL = edited(
  "</school>",
  `<cycle weeks="2" weekdays="mon tue wed thu fri"><week number="1" name="Odd"/></cycle>
  <courses><course id="choir" members="7A-1 8A"/></courses>
  <roster><student id="1" name="Eva" groups="7A-1"/></roster>
  <rules>
    <break day="1" hour="4"/>
    <hours students="*" most="4"/>
    <times subject="maths" weight="2"><at hourFrom="1" hourTo="3"/></times>
    <apart subject="maths" each="item" leastDays="1"/>
  </rules>
  <changes>
    <move date="2026-09-07" teacher="novak" hour="1" toHour="2" room="r1"/>
  </changes>
</school>`,
);
// deno-fmt-ignore
const WORDS = ["", "0", "1", "-1", "2", "31", "1e9", "2.5", "none", "*", "7A", "lab", "r1", "novak",
  "a b", "__proto__", "true", "2026-02-30", "24:00", "tag:x", "😀"];

/** Each leaves the XML well formed, so that the readers behind the parser are reached. */
const EDITS = [
  [/(?<==")[^"]*(?="(?:\s+\w+=|\/?>))/g, (_, word) => word],
  [/(?<=>)[^<\s]+(?=<)/g, (_, word) => word],
  [/ (?!version|encoding)\w+="[^"]*"/g, () => ""],
  [/<\w+ [^<>]*\/>/g, () => ""],
  [/<\w+ [^<>]*\/>/g, (found) => found + found],
  [/(?<=<)\w+(?= [^<>]*\/>)/g, () => "room"],
];

Deno.test("a school with wrong, lost and doubled parts is read, or refused at a place", async () => {
  const edit = fc.tuple(fc.constantFrom(...EDITS), place, fc.constantFrom(...WORDS));
  await fc.assert(
    fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 10 }), async (edits) => {
      let text = FULL;
      for (const [[pattern, change], at, word] of edits) {
        const matches = [...text.matchAll(pattern)];
        if (matches.length === 0) continue;
        const { 0: found, index } = matches[at % matches.length];
        text = text.slice(0, index) + change(found, word) + text.slice(index + found.length);
      }
      assertLocated(await problemsOf(text), text);
    }),
    { seed: 1, numRuns: 30 },
  );
});
