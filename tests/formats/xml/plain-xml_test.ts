import { parseXml } from "@rgrove/parse-xml";
import { assert, assertEquals } from "@std/assert";
import { SourceText } from "../../../src/diagnostics/source-text.ts";
import { plainElements } from "../../../src/formats/xml/plain-xml.ts";
import fc from "../../tools/fast-check.ts";

const SAMPLE =
  `<!-- c --> <a x="1 &amp;\n2" y='"'>t &lt; <b/><!-- - --><bb z="/" >é</bb>u <b></b><c> <d>x</d> </c></a>\n`;
const INSERTS = [
  "",
  ..."<>/&;\"'= \n\t-!?ab:1\0\r\u00a0\ud800",
  "]]>",
  "<b>",
  "</b>",
  "<c/>",
  ' x="2"',
  "&#65;",
];

const ours = ({ name, attributes, text, children, source }) => ({
  name,
  attributes: [...attributes],
  text: children.length > 0 ? text.trimStart() : text,
  source,
  children: children.map(ours),
});
const theirs = (file) => ({ name, attributes, children, start }) => ({
  name,
  attributes: Object.entries(attributes),
  text: children.filter(({ type }) => type === "text").map(({ text }) => text).join("")
    .replace(children.some(({ type }) => type === "element") ? /^\s+/ : "", ""),
  source: file.locate(start),
  children: children.filter(({ type }) => type === "element").map(theirs(file)),
});

Deno.test("whatever the quick reader accepts, the parser reads alike", () => {
  const edit = fc.tuple(fc.nat(SAMPLE.length), fc.nat(2), fc.constantFrom(...INSERTS));
  let accepted = 0;
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 2 }), (edits) => {
      const text = edits.reduce(
        (own, [at, cut, insert]) => own.slice(0, at) + insert + own.slice(at + cut),
        SAMPLE,
      );
      const file = new SourceText("sample.xml", text);
      const root = plainElements(file, 0, 100);
      if (!root) return;
      accepted++;
      assertEquals(ours(root), theirs(file)(parseXml(text, { includeOffsets: true }).root));
    }),
    { numRuns: 4000, seed: 1 },
  );
  assert(accepted > 1000);
});
