/** What the keyboard, the mouse and the clipboard do in a table. */
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { ColumnView } from "../../forms/views.ts";
import { at, clamped, focusCell, moved, positionOf, spanned } from "../forms/selection.ts";
import { announce } from "../frame/messages.ts";
import type { Edit, ShownRow } from "./rows.ts";
import type { Editing } from "./sheet-row.tsx";

interface Options {
  readonly rows: readonly ShownRow[];
  readonly columns: readonly ColumnView[];
  readonly canAdd: boolean;
  readonly write: (edits: readonly Edit[]) => void;
  readonly remove: (rows: readonly ShownRow[]) => void;
  /** Gives the cells to put at the selection, unless they are new rows, which it takes itself. */
  readonly readPaste: (text: string, isAtEnd: boolean) => Promise<readonly (readonly string[])[]>;
}

export function useSheetControl({ rows, columns, canAdd, write, remove, readPaste }: Options) {
  const grid = useRef<HTMLTableElement>(null);
  const [wanted, select] = useState(at(0, 0));
  const [editing, setEditing] = useState<Editing>();
  const memory =
    useRef({ tabbedFrom: -1, mayLeave: false, wantsFocus: false, isTyping: false }).current;
  const last = { row: rows.length - (canAdd ? 0 : 1), column: columns.length - 1 };
  const selection = clamped(wanted, last);
  const { active } = selection;
  const [lines, across] = [spanned(selection, "row"), spanned(selection, "column")];
  const selectedRows = lines.flatMap((line) => rows[line] ?? []);
  const textAt = (row: number, column: number) => rows[row]?.cells[columns[column].id] ?? "";

  useLayoutEffect(() => {
    if (memory.wantsFocus && !editing) focusCell(grid.current, active);
    memory.wantsFocus = false;
  });
  function go(next: typeof selection): void {
    memory.wantsFocus = true;
    select(next);
  }

  /** Fills the selection, or the block of the given size at its corner. */
  function fill(
    text: (row: number, column: number) => string,
    height = lines.length,
    width = across.length,
  ) {
    const ids = columns.slice(across[0], across[0] + width).map(({ id }) => id);
    write(Array.from({ length: height }, (_, row) => ({
      row: rows[lines[0] + row],
      cells: Object.fromEntries(ids.map((id, column) => [id, text(row, column)])),
    })));
  }

  function edit(text: string, isOvertyping: boolean): void {
    if (rows[active.row]?.view?.isImported) {
      return announce("That comes from the other program. Change it there, and export again.");
    }
    memory.isTyping = true;
    setEditing({ text, isOvertyping });
  }

  function finish(input: HTMLInputElement, isKept: boolean): void {
    if (!memory.isTyping) return;
    memory.isTyping = false;
    setEditing(undefined);
    if (!isKept || input.value === textAt(active.row, active.column)) return;
    write([{ row: rows[active.row], cells: { [columns[active.column].id]: input.value } }]);
  }

  /** Enter goes back to the column in which a run of Tabs began. */
  function advance({ key, shiftKey }: KeyboardEvent, bottom: number) {
    const step = shiftKey ? -1 : 1;
    if (key === "Enter") {
      const column = memory.tabbedFrom < 0 ? active.column : memory.tabbedFrom;
      memory.tabbedFrom = -1;
      return at(Math.min(bottom, active.row + step), column);
    }
    if (memory.tabbedFrom < 0) memory.tabbedFrom = active.column;
    const index = active.row * columns.length + active.column + step;
    const row = Math.floor(index / columns.length);
    return index < 0 || row > bottom ? undefined : at(row, index % columns.length);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (!positionOf(event) || event.isComposing) return;
    const { key, target } = event;
    const input = target instanceof HTMLInputElement ? target : undefined;
    const mayLeave = memory.mayLeave;
    if (key !== "Shift") memory.mayLeave = key === "Escape" && !input;
    // In a list of suggestions, up and down choose one.
    const isArrow = input?.list ? /^Arrow(Left|Right)/.test(key) : key.startsWith("Arrow");
    const isAdvance = key === "Enter" || (key === "Tab" && !mayLeave);
    if (input) {
      if (!isAdvance && key !== "Escape" && !(isArrow && editing?.isOvertyping)) return;
      finish(input, key !== "Escape");
    }
    const bottom = last.row + (input?.value && !rows[active.row] ? 1 : 0);
    const next = isAdvance ? advance(event, bottom) : moved(selection, event, last);
    if (next && !isAdvance) memory.tabbedFrom = -1;
    if (next || input) go(next ?? { ...selection });
    if (next || input || command(event)) event.preventDefault();
  }

  /** Says whether the key did something. */
  function command(event: KeyboardEvent): boolean {
    const { key, shiftKey } = event;
    const isCommand = (event.ctrlKey || event.metaKey) && !event.getModifierState("AltGraph");
    if (key === "Dead" || key === "Process") {
      edit("", true);
      return false;
    }
    if (key === "F2") edit(textAt(active.row, active.column), false);
    else if (key === " " && shiftKey) {
      go({
        active: { ...active, column: 0 },
        anchor: { ...selection.anchor, column: last.column },
      });
    } else if (key === "Delete" || key === "Backspace") clear();
    else if (isCommand && key === "-") remove(selectedRows);
    else if (isCommand && key === "d") {
      const top = lines.length > 1 ? lines[0] : lines[0] - 1;
      if (top >= 0) fill((_, column) => textAt(top, across[column]));
    } else if ([...key].length === 1 && !isCommand) edit(key, true);
    else return false;
    return true;
  }

  function clear(): void {
    if (across.length === columns.length) remove(selectedRows);
    else fill(() => "");
  }

  async function onClipboard(event: ClipboardEvent): Promise<void> {
    const { activeElement } = document;
    const isIdle = activeElement === document.body && event.type === "paste" && rows.length === 0;
    const isHere = grid.current?.contains(activeElement) || isIdle;
    if (!isHere || editing || !event.clipboardData) return;
    event.preventDefault();
    if (event.type !== "paste") {
      const quoted = (text: string) =>
        /["\t\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
      const text = lines.filter((line) => rows[line])
        .map((line) => across.map((column) => quoted(textAt(line, column))).join("\t")).join("\n");
      event.clipboardData.setData("text/plain", text);
      if (event.type === "cut") clear();
      return;
    }
    const isAtEnd = !rows[lines[0]] && across[0] === 0;
    const block = await readPaste(event.clipboardData.getData("text/plain"), isAtEnd);
    const width = Math.max(0, ...block.map(({ length }) => length));
    if (across[0] + width > columns.length) {
      announce("Nothing was pasted: it has more columns than fit here. Try Paste rows.");
    } else if (block.length === 1 && width === 1) fill(() => block[0][0]);
    else if (width > 0) fill((row, column) => block[row][column] ?? "", block.length, width);
  }
  useLayoutEffect(() => {
    const types = ["copy", "cut", "paste"] as const;
    for (const type of types) document.addEventListener(type, onClipboard);
    return () => types.forEach((type) => document.removeEventListener(type, onClipboard));
  });

  /** A row's number selects the whole row. */
  function point(event: MouseEvent, extend: boolean): void {
    const position = positionOf(event);
    if (!position || event.target instanceof HTMLInputElement || event.buttons !== 1) return;
    const input = grid.current?.querySelector("input");
    if (input) finish(input, true);
    event.preventDefault();
    memory.tabbedFrom = -1;
    const anchor = extend ? selection.anchor : position;
    go({
      active: position,
      anchor: position.column < 0 ? { ...anchor, column: last.column } : anchor,
    });
  }

  return {
    selection,
    lines,
    across,
    selectedRows,
    editing,
    go,
    handlers: {
      ref: grid,
      onKeyDown,
      onMouseDown: (event: MouseEvent) => point(event, event.shiftKey),
      onMouseOver: (event: MouseEvent) => editing || point(event, true),
      onDblClick: (event: MouseEvent) =>
        positionOf(event) && !editing && edit(textAt(active.row, active.column), false),
      onFocusOut: ({ target }: FocusEvent) =>
        target instanceof HTMLInputElement && document.hasFocus() && finish(target, true),
    },
  };
}
