/** Edits to a workbook's XML that keep the library from going wrong on it. */
import { Buffer } from "node:buffer";

/** Each applies to a part that holds its `mark`. */
const MENDS = [
  // One link of an .xlsx sheet can cover whole columns, and the library would make every cell.
  { mark: "hyperlink", pattern: /<(\w{1,20}:)?hyperlink\s[^<>]*>/g, replacement: "" },
  // Programs that write formulas may not work them out. The library would take those for empty.
  {
    mark: "</f>",
    pattern: /(<c (?![^<>]*t="str")[^<>]*><f[^<]*<\/f>)(<v ?\/>|<v><\/v>)?<\/c>/g,
    replacement: "$1<v>NaN</v></c>",
  },
  // An .ods cell holds its text as shown. On its conditional formats the library prints complaints.
  { mark: "<style:map ", pattern: /<style:map [^<>]*\/>/g, replacement: "" },
];

export function mended(part: Buffer): Buffer {
  for (const { mark, pattern, replacement } of MENDS) {
    if (!part.includes(mark)) continue;
    part = Buffer.from(part.toString("latin1").replace(pattern, replacement), "latin1");
  }
  return part;
}
