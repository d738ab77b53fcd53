/** The tables of an aSc export. Their columns vary with the version and the chosen export. */
import type { Remarks } from "../builder/remarks.ts";
import type { XmlElement } from "../xml/element.ts";

/** The first of these columns that holds something. */
export function cell(row: XmlElement | undefined, ...columns: string[]): string {
  for (const column of columns) {
    const text = row?.get(column)?.trim();
    if (text) return text.replace(/\s+/g, " ");
  }
  return "";
}

/** A list such as `teacherids`, which some exports have in the singular. */
export function idsIn(row: XmlElement | undefined, column: string): string[] {
  const ids = cell(row, column, column.slice(0, -1)).split(",").map((id) => id.trim());
  return [...new Set(ids)].filter(Boolean);
}

/** The positions of the ones in a mask such as `01010`, from 1. */
export function onesIn(mask: string): number[] {
  return [...mask].flatMap((bit, index) => bit === "1" ? [index + 1] : []);
}

export class AscFile {
  /** The number of the first day, where days are numbers and not masks. */
  readonly firstDay: number;

  constructor(
    readonly root: XmlElement,
    readonly remarks: Remarks,
    /** The school.xml that names the export as its source. */
    readonly additions?: XmlElement,
  ) {
    const options = cell(root, "options") + cell(root.child("cards"), "options");
    this.firstDay = options.includes("daynumbering1") ? 1 : 0;
  }

  rows(table: string): XmlElement[] {
    return this.root.children.filter(({ name }) => name === table).flatMap((own) => own.children);
  }

  /** The rows of a table by their ids. */
  byId(table: string): Map<string, XmlElement> {
    const rows = new Map<string, XmlElement>();
    for (const row of this.rows(table)) {
      const id = cell(row, "id");
      if (id && !rows.has(id)) rows.set(id, row);
      else this.remarks.error(row, `Each <${row.name}> needs an id of its own.`);
    }
    return rows;
  }

  /** What the ids in a column stand for. */
  lookUp<T>(row: XmlElement, column: string, known: { get(id: string): T | undefined }): T[] {
    return idsIn(row, column).flatMap((id) => {
      const found = known.get(id);
      if (found !== undefined) return [found];
      const noun = column.replace(/ids$/, "");
      this.remarks.warn(row, `This names a ${noun} that the export lacks, which is left out.`);
      return [];
    });
  }

  /** Undefined if the column is empty. */
  mask(row: XmlElement | undefined, column: string): string | undefined {
    const mask = cell(row, column);
    if (!row || /^[01]{0,100}$/.test(mask)) return mask || undefined;
    this.remarks.error(row, `${column} must be a row of 0s and 1s, such as 01000.`);
    return undefined;
  }

  whole(row: XmlElement, column: string, most: number): number | undefined {
    return this.remarks.whole(row, cell(row, column), column, most);
  }
}

/** The "Oman XML" export has `Period` twice in a tag. Blanks the second, which keeps every offset. */
export function withoutSecondPeriod(text: string): string {
  return text.replace(
    /(<TimeTableSchedule\s[^<>]{0,500}?\bPeriod="\d*"[^<>]{0,500}?\s)(Period="\d*")/g,
    (_, start: string, second: string) => start + " ".repeat(second.length),
  );
}
