/** The screen "The school". */
import { Buffer } from "node:buffer";
import * as v from "valibot";
import { counted } from "../../school/words.ts";
import { type ListName, LISTS, listView } from "../forms/lists.ts";
import { logoView, removeLogo, takeLogo } from "../forms/logo.ts";
import { nameOf } from "../forms/model/names.ts";
import type { Table } from "../forms/model/table.ts";
import { WorkingCopy } from "../forms/model/working-copy.ts";
import { BRUSHES, hoursView, paint } from "../forms/paint.ts";
import { readPaste } from "../forms/paste.ts";
import { removeEntries } from "../forms/remove.ts";
import { rosterView, takeRoster } from "../forms/roster.ts";
import { TABLES } from "../forms/tables/list.ts";
import { rowViews, tableView } from "../forms/views.ts";
import { describeWriting, writeRows } from "../forms/write.ts";
import { schoolOf } from "../session/opened.ts";
import type { Session } from "../session/session.ts";
import { todayOf } from "../session/today.ts";
import { action, NOTHING, query } from "./route.ts";

const TABLE = {
  table: v.pipe(
    v.string(),
    v.check((id) => TABLES.has(id), "There is no such table."),
    v.transform((id) => TABLES.get(id) as Table),
  ),
  within: v.optional(v.string()),
};
const WRITING = v.object({
  ...TABLE,
  rows: v.array(v.object({ row: v.optional(v.string()), cells: v.record(v.string(), v.string()) })),
  merge: v.optional(v.boolean()),
});
const ROWS = v.object({ rows: v.array(v.string()) });
const FILE = v.pipe(
  v.object({ name: v.string(), base64: v.string() }),
  v.transform(({ name, base64 }) => ({ name, bytes: Buffer.from(base64, "base64") })),
);

function write(
  { current }: Session,
  { table, within, rows, merge }: v.InferOutput<typeof WRITING>,
) {
  const copy = new WorkingCopy(current, within);
  const written = writeRows(table, rows, copy, merge);
  return { copy, entries: written.entries, words: describeWriting(table, written, copy) };
}

function remove(session: Session, rows: readonly string[]) {
  const copy = new WorkingCopy(session.current);
  const removal = removeEntries(rows.map((row) => copy.row(row)), copy, todayOf(session));
  return { copy, removal };
}

export const SCHOOL_ROUTES = {
  "school/table": query(v.object(TABLE), ({ current, epoch }, { table, within }) => {
    const copy = new WorkingCopy(current, within);
    return {
      ...tableView(table, copy),
      rows: rowViews(table.rows(copy), [table], copy),
      source: copy.root.child("source")?.get("src"),
      epoch,
    };
  }),

  "school/list": query(
    v.object({ list: v.picklist(Object.keys(LISTS) as ListName[]) }),
    ({ current }, { list }) => listView(list, new WorkingCopy(current)),
  ),

  "school/readPaste": query(
    v.object({ table: TABLE.table, text: v.string() }),
    (_, { table, text }) => readPaste(table, text),
  ),

  "school/tryWrite": query(WRITING, (session, input) => write(session, input).words),

  "school/write": action(WRITING, async (session, input) => {
    const { copy, entries, words } = write(session, input);
    await copy.save(session, words.label, { mayBreak: !input.table.sentence });
    const ids = copy.rowIds();
    return { ...words, rows: entries.map((entry) => ids.get(entry)) };
  }),

  "school/tryRemove": query(ROWS, (session, { rows }) => remove(session, rows).removal),

  "school/remove": action(ROWS, async (session, { rows }) => {
    const { copy, removal } = remove(session, rows);
    const { removed } = removal;
    const label = removed.length === 1
      ? `Remove "${removed[0].replace(/\.$/, "")}"`
      : `Remove ${counted(removed.length, "row")}`;
    await copy.save(session, label, { mayBreak: true });
    return removal;
  }),

  "school/roster": query(NOTHING, ({ current }) => rosterView(current)),

  "school/takeRoster": action(FILE, async (session, file) => {
    await takeRoster(session, file);
    return rosterView(session.current);
  }),

  "school/logo": query(NOTHING, ({ current }) => logoView(current)),

  "school/takeLogo": action(FILE, takeLogo),

  "school/removeLogo": action(NOTHING, removeLogo),

  "school/hours": query(v.object({ row: v.string() }), ({ current }, { row }) => {
    const copy = new WorkingCopy(current);
    return hoursView(copy.row(row), schoolOf(current).week, copy);
  }),

  "school/paint": action(
    v.object({ row: v.string(), slots: v.array(v.number()), brush: v.picklist(BRUSHES) }),
    async (session, { row, slots, brush }) => {
      const copy = new WorkingCopy(session.current);
      const owner = copy.row(row);
      paint(owner, slots, brush, schoolOf(session.current).week);
      await copy.save(session, `Paint the hours of ${nameOf(owner)}`);
    },
  ),
};
