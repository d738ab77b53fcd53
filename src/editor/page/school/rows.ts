/** The rows of a table as they are shown: what was typed stands there before the server answers. */
import { useMemo, useReducer, useRef } from "preact/hooks";
import type { Cells } from "../../forms/model/table.ts";
import type { RowView } from "../../forms/views.ts";
import type { Output } from "../../routes/list.ts";
import { matches } from "../forms/search.ts";
import { act } from "../frame/client.ts";
import { announce } from "../frame/messages.ts";

export type TableData = Output<"school/table">;

/** A row that the server's table does not have yet. */
interface NewRow {
  cells: Cells;
  /** Set once it has all that is required, and was sent. */
  saved?: Promise<unknown>;
  id?: string;
}

export interface ShownRow {
  readonly cells: Cells;
  readonly view?: RowView;
  readonly fresh?: NewRow;
}

export interface Edit {
  /** Undefined below the last row. */
  readonly row?: ShownRow;
  readonly cells: Cells;
}

export interface Order {
  readonly search: string;
  readonly sort?: { readonly column: string; readonly isDescending: boolean };
}

const inOrder = new Intl.Collator(undefined, { numeric: true }).compare;

export function useRows(
  data: TableData,
  isLoading: boolean,
  within: string | undefined,
  order: Order,
) {
  const [, redraw] = useReducer<number, void>((count) => count + 1, 0);
  const local =
    useRef({ typed: new Map<string, Cells>(), fresh: [] as NewRow[], waiting: 0 }).current;
  if (local.waiting === 0 && !isLoading) {
    local.typed.clear();
    local.fresh = local.fresh.filter(({ saved }) => !saved);
  }
  // Rows keep their places while they are edited, as they do in a spreadsheet.
  const places = useMemo(() => {
    const { search, sort } = order;
    const sorted = data.rows.toSorted((a, b) =>
      sort ? inOrder(a.cells[sort.column], b.cells[sort.column]) * (sort.isDescending ? -1 : 1) : 0
    );
    return new Map(sorted.map(({ id, cells }, index) => [
      id,
      matches(Object.values(cells).join(" "), search) ? sort ? index : 0 : -1,
    ]));
  }, [order.search, order.sort, data.epoch]);
  const placeOf = ({ id }: RowView) => places.get(id) ?? (order.sort ? places.size : 0);
  const views = data.rows.filter((view) => placeOf(view) >= 0)
    .sort((a, b) => placeOf(a) - placeOf(b));
  const rows: ShownRow[] = [
    ...views.map((view) => {
      const typed = local.typed.get(view.id) ?? local.fresh.find(({ id }) => id === view.id)?.cells;
      return { view, cells: typed ? { ...view.cells, ...typed } : view.cells };
    }),
    ...local.fresh.filter(({ id }) => !data.rows.some((view) => view.id === id))
      .map((fresh) => ({ fresh, cells: fresh.cells })),
  ];

  const isComplete = (cells: Cells) =>
    data.columns.every((own) => !own.isRequired || cells[own.id]);

  async function write(edits: readonly Edit[]): Promise<void> {
    const sent = edits.flatMap(
      ({ row, cells }): { id?: string; fresh?: NewRow; cells: Cells }[] => {
        const id = row?.view?.id;
        if (id) {
          local.typed.set(id, { ...local.typed.get(id), ...cells });
          return [{ id, cells }];
        }
        const fresh = row?.fresh ?? { cells: {} };
        if (!row?.fresh) local.fresh.push(fresh);
        fresh.cells = { ...fresh.cells, ...cells };
        return fresh.saved || isComplete(fresh.cells) ? [{ fresh, cells: fresh.cells }] : [];
      },
    );
    local.fresh = local.fresh.filter(({ cells }) => Object.values(cells).some(Boolean));
    if (sent.length === 0) return redraw();
    local.waiting++;
    const earlier = sent.map(({ fresh }) => fresh?.saved);
    const saved = Promise.all(earlier).then(async () => {
      const rows = sent.map(({ id, fresh, cells }) => ({ row: id ?? fresh?.id, cells }));
      const done = await act("school/write", { table: data.id, within, rows });
      sent.forEach(({ fresh }, index) => {
        if (!fresh) return;
        fresh.id = done?.rows[index] ?? fresh.id;
        // A new row that was refused stays, to be corrected.
        if (!fresh.id) fresh.saved = undefined;
      });
      if (done?.created.length) announce([...done.created, ...done.doubts].join(" "));
    });
    for (const { fresh } of sent) if (fresh) fresh.saved = saved;
    redraw();
    await saved;
    local.waiting--;
    redraw();
  }

  function discard(unsaved: readonly ShownRow[]): void {
    local.fresh = local.fresh.filter((own) => !unsaved.some(({ fresh }) => fresh === own));
    redraw();
  }
  return { rows, write, discard };
}
