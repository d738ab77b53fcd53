/** The fields of an Untis XML file. */
import type { Remarks } from "../../builder/remarks.ts";
import type { XmlElement } from "../../xml/element.ts";
import { dateIn } from "../entries.ts";

export function textIn(element: XmlElement | undefined, name: string): string {
  return element?.child(name)?.text.trim().replace(/\s+/g, " ") ?? "";
}

/** Lists are joined by spaces, and names hold spaces too, so only a prefix starts the next id. */
export function refsIn(element: XmlElement, name: string, prefix: string): string[] {
  const refs = element.all(name)
    .flatMap((list) => (list.get("id") ?? "").split(new RegExp(` (?=${prefix})`)));
  return [...new Set(refs.map((ref) => ref.trim()))].filter((ref) => shortIn(ref) !== "");
}

export function shortIn(ref: string): string {
  return ref.replace(/^[A-Z]{2}_/, "");
}

export class UntisFile {
  constructor(
    readonly root: XmlElement,
    readonly remarks: Remarks,
    /** The school.xml that names the export as its source. */
    readonly additions?: XmlElement,
  ) {}

  date(element: XmlElement | undefined, name: string): string | undefined {
    return dateIn(textIn(element, name), element?.child(name) ?? this.root, this.remarks);
  }

  whole(element: XmlElement, name: string, most: number): number | undefined {
    const origin = element.child(name) ?? element;
    return this.remarks.whole(origin, textIn(element, name), `<${name}>`, most);
  }
}
