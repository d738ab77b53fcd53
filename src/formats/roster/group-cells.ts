import { didYouMean, plain } from "../../diagnostics/suggest.ts";
import type { Group } from "../../school/school.ts";
import type { Source } from "../../school/source.ts";
import { listed } from "../../school/words.ts";
import type { Reading } from "../school-xml/reading.ts";

/** A word, or a mark that separates groups unless it is part of a name. */
const TOKEN = /[,;|\n]|[^\s,;|]+/g;
const MARK = /^[,;|\n]$/;

export interface GroupCells {
  /**
   * A mistake is reported on the first row that makes it. `row` are all cells of groups in the row:
   * beside "8A", "German" is enough for "8A German".
   */
  read(cell: string, source: Source, row: readonly string[]): Group[];
  /** Undefined unless all of the cell names groups. */
  tryRead(cell: string): Group[] | undefined;
  isGroup(text: string): boolean;
  isLayout(text: string): boolean;
}

/**
 * Finds the groups that a cell lists by id or by name. Names may hold spaces and commas, so the
 * longest one that fits is taken first.
 */
export function groupCellReader({ groups, layouts, problems }: Reading): GroupCells {
  const loosely = (text: string) => plain(text).replace(/\s+/g, " ");
  const byName = Map.groupBy(groups.all, ({ name }) => name);
  const byLooseName = Map.groupBy(groups.all, ({ name }) => loosely(name));
  const spellings = groups.all.flatMap(({ id, name }) => [id, name]);
  const mostTokens = Math.max(...spellings.map((text) => text.match(TOKEN)?.length ?? 1));
  const known = new Map<string, readonly Group[]>();
  const reported = new Set<string>();

  function lookUp(text: string): readonly Group[] {
    const byId = groups.get(text);
    const found = byId ? [byId] : known.get(text) ?? byName.get(text) ??
      byLooseName.get(loosely(text)) ?? [];
    known.set(text, found);
    return found;
  }

  function report(text: string, source: Source): void {
    if (reported.has(text) || problems.lostIds.has(text)) return;
    reported.add(text);
    const ids = lookUp(text).map(({ id }) => id);
    if (ids.length > 0) {
      problems.error(
        source,
        `Several groups are named "${text}".`,
        `Write its id: ${listed(ids, "or")}.`,
      );
    } else {
      problems.error(
        source,
        `There is no group with the id or name "${text}".`,
        didYouMean(text, spellings),
      );
    }
  }

  function split(cell: string): { found: Group[]; unknown: string[] } {
    const tokens = [...cell.matchAll(TOKEN)];
    const textOf = (first: number, end: number) =>
      cell.slice(tokens[first].index, tokens[end - 1].index + tokens[end - 1][0].length);
    const found: Group[] = [];
    const unknown: string[] = [];
    let unknownFrom = 0;
    for (let first = 0; first < tokens.length; first++) {
      let end = Math.min(tokens.length, first + mostTokens);
      while (end > first && lookUp(textOf(first, end)).length === 0) end--;
      if (end === first && !MARK.test(tokens[first][0])) continue;
      if (unknownFrom < first) unknown.push(textOf(unknownFrom, first));
      if (end > first) {
        const [group, another] = lookUp(textOf(first, end));
        if (another) unknown.push(textOf(first, end));
        else found.push(group);
        first = end - 1;
      }
      unknownFrom = first + 1;
    }
    if (unknownFrom < tokens.length) unknown.push(textOf(unknownFrom, tokens.length));
    return { found, unknown };
  }

  return {
    read(cell, source, row) {
      const { found, unknown } = split(cell);
      for (const text of unknown) {
        const parts = new Set(
          row.flatMap((own) => split(own).found).flatMap(({ name }) => lookUp(`${name} ${text}`)),
        );
        if (parts.size === 1 && lookUp(text).length === 0) found.push(...parts);
        else report(text, source);
      }
      return found;
    },
    tryRead(cell) {
      const { found, unknown } = split(cell);
      return unknown.length === 0 ? found : undefined;
    },
    isGroup: (text) => text !== "" && lookUp(text).length === 1,
    isLayout: (text) =>
      layouts.all.some(({ id, name = id }) => text !== "" && loosely(name) === loosely(text)),
  };
}
