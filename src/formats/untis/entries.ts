/** Untis knows everything by a short name, and need not have declared what a lesson names. */
import { parseDate } from "../../school/dates.ts";
import type { Entry, EntryList, Made } from "../builder/entries.ts";
import type { Remarks } from "../builder/remarks.ts";
import type { XmlElement } from "../xml/element.ts";

/** Long names repeat, as "Classroom" does, and pages must still tell their owners apart. */
export function withDistinctNames(entries: readonly Entry[]): Entry[] {
  const alike = Map.groupBy(entries, ({ name }) => name);
  return entries.map((entry) =>
    entry.name && entry.name !== entry.short && alike.get(entry.name)?.length !== 1
      ? { ...entry, name: `${entry.name} (${entry.short})` }
      : entry
  );
}

export function entryIn(list: EntryList, origin: XmlElement, ref: string, short = ref): Made {
  return list.get(ref) ?? list.add({ origin, ref, short });
}

/** A count that means something: Untis writes 0 for one that it does not know. */
export function countIn(text: string): number | undefined {
  return /^\d{1,6}$/.test(text) && Number(text) || undefined;
}

/** Reads 20270131. Untis writes nothing, or 0, for no date. */
export function dateIn(text: string, origin: XmlElement, remarks: Remarks): string | undefined {
  if (/^0*$/.test(text)) return undefined;
  const date = parseDate(text.replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3"));
  if (!date) remarks.error(origin, "A date here is not a real one, written as in 20270131.");
  return date;
}
