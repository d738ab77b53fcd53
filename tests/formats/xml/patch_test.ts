import { assertEquals, assertThrows } from "@std/assert";
import { XmlPatch } from "../../../src/formats/xml/patch/patch.ts";
import { encode } from "../../support/encode.ts";
import fc from "../../tools/fast-check.ts";

const open = (bytes) => XmlPatch.open(bytes, "school.xml");
const NEW = [{ name: "n", attributes: { id: 1, none: undefined } }];

async function patched(text, edit) {
  const patch = await open(encode(text, "utf-8"));
  edit(patch, ...patch.root.descendants());
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(patch.bytes());
}

Deno.test("new elements take the file's indentation, quotes and line ends", async () => {
  const cases = [
    [
      "<s>\r\n\t<c>\r\n\t\t<a x='1' /> <!-- <b> -->\r\n\t</c>\r\n</s>",
      "<s>\r\n\t<c>\r\n\t\t<a x='1' /> <!-- <b> -->\r\n\t\t<n id='1' />\r\n\t</c>\r\n</s>",
    ],
    ["<s>\n   <c/>\n</s>\n", '<s>\n   <c>\n      <n id="1"/>\n   </c>\n</s>\n'],
    ["<s>\r <t/>\r</s>", '<s>\r <t/>\r <c>\r  <n id="1"/>\r </c>\r</s>'],
    ["<s>\n  <c><a/></c>\n</s>", '<s>\n  <c><a/>\n    <n id="1"/>\n  </c>\n</s>'],
    ["<s><c></c></s>", '<s><c><n id="1"/></c></s>'],
    [
      '<!DOCTYPE s [<!-- it\'s --><!ELEMENT s ANY>]><s a="/>"><![CDATA[<c>]]><c/></s>',
      '<!DOCTYPE s [<!-- it\'s --><!ELEMENT s ANY>]><s a="/>"><![CDATA[<c>]]><c><n id="1"/></c></s>',
    ],
  ];
  for (const [before, after] of cases) {
    assertEquals(await patched(before, (patch) => patch.appendToSection("c", NEW)), after);
  }
});

Deno.test("siblings are inserted, replaced and removed, and comments stay", async () => {
  const text = "<s>\n  <a/> <!-- on a -->\n  <b>\n  </b>\n  <c/><d/>\n</s>";
  const cases = [
    [(patch, _, a) => patch.insertAfter(a, NEW), "-->", '-->\n  <n id="1"/>'],
    [(patch, _, a) => patch.remove(a), "<a/>", ""],
    [(patch, ...all) => patch.remove(all[2]), "\n  <b>\n  </b>", ""],
    [(patch, ...all) => patch.remove(all[4]), "<d/>", ""],
    [(patch, ...all) => patch.insertAfter(all[3], NEW), "<c/>", '<c/><n id="1"/>'],
    [(patch, _, a) => patch.replace(a, [...NEW, ...NEW]), "<a/>", '<n id="1"/>\n  <n id="1"/>'],
  ];
  for (const [edit, from, to] of cases) {
    assertEquals(await patched(text, edit), text.replace(from, to));
  }
});

Deno.test("attributes and text change in place", async () => {
  const text = `<s a = 'x'\n   b="&#65;" c='z'><t> old <!-- why --> </t><u/></s>`;
  const result = await patched(text, (patch, s, t, u) => {
    patch.setAttribute(s, "a", `it's "<`);
    patch.setAttribute(s, "b", "A");
    patch.setAttribute(s, "c", undefined);
    patch.setAttribute(s, "d", 4);
    patch.setText(t, "new & true");
    patch.setText(u, "1");
  });
  assertEquals(
    result,
    `<s a = 'it&apos;s "&lt;'\n   b="&#65;" d='4'><t> new &amp; true <!-- why --> </t><u>1</u></s>`,
  );
});

Deno.test("the encoding stays, with references for the letters that it lacks", async () => {
  const cases = [
    ["utf-8", "\uFEFF", "e\u0301😀", "ž€λ"],
    ["utf-16le", "\uFEFF", "e\u0301😀", "ž€λ"],
    ["utf-16be", "\uFEFF", "é", "ž€λ"],
    ["windows-1250", "", "č", "ž€&#955;"],
    ["iso-8859-1", "", "é", "&#382;&#8364;&#955;"],
  ];
  for (const [encoding, mark, old, written] of cases) {
    const file = (value) =>
      encode(
        `${mark}<?xml version="1.0" encoding="${encoding}"?>\r\n<s x="${old}"><t y="${value}"/>${old}</s>`,
        encoding,
      );
    const patch = await open(file(old));
    patch.setAttribute(patch.at(patch.root.children[0].source), "y", "ž€λ");
    assertEquals(patch.bytes(), file(written), encoding);
  }
});

Deno.test("a code page with two bytes to a letter is patched at the right place", async () => {
  const ascii = (text) => [...encode(text, "utf-8")];
  const [table, sun] = [[0x95, 0x5c], [0x93, 0xfa]];
  const file = (value) =>
    Uint8Array.from([
      ...ascii('<?xml version="1.0" encoding="Shift_JIS"?><s x="'),
      ...[...table, ...ascii('" y="'), ...value, ...ascii('"/>')],
    ]);
  const patch = await open(file(table));
  patch.setAttribute(patch.root, "y", "日");
  assertEquals(patch.bytes(), file(sun));
});

Deno.test("any text reads back as written, and removing it restores the bytes", async () => {
  const text = fc.string({ unit: fc.constantFrom(..."a <>&'\"\n\r\t]Ã©ž😀"), minLength: 1 });
  const encodings = fc.constantFrom("utf-8", "utf-16le", "windows-1252");
  await fc.assert(fc.asyncProperty(text, encodings, async (value, encoding) => {
    const before = encode(
      `<?xml version="1.0" encoding="${encoding}"?><s>\r\n <a b='c'/>\r\n</s>`,
      encoding,
    );
    const first = await open(before);
    first.append(first.root, [{ name: "n", attributes: { value }, content: value }]);
    const second = await open(first.bytes());
    const added = second.root.child("n");
    assertEquals([added.get("value"), added.text], [value, value]);
    second.remove(added);
    assertEquals(second.bytes(), before);
  }));
});

Deno.test("edits that overlap, and characters that XML lacks, are refused", async () => {
  const patch = await open(encode("<s><a><b/></a></s>", "utf-8"));
  const [root, a, b] = patch.root.descendants();
  assertThrows(() => patch.setAttribute(root, "x", "\x07"), Error, "U+0007");
  patch.remove(a);
  patch.setAttribute(b, "x", 1);
  assertThrows(() => patch.bytes(), Error, "same part");
});
