/** A rectangle of cells in a grid, and the keys that move it as they do in a spreadsheet. */
import { range } from "../../../school/lists.ts";

const PAGE_ROWS = 15;

interface Position {
  readonly row: number;
  readonly column: number;
}

export interface Selection {
  /** The cell that has the focus. */
  readonly active: Position;
  /** The opposite corner. */
  readonly anchor: Position;
}

export function at(row: number, column: number): Selection {
  return { active: { row, column }, anchor: { row, column } };
}

/** `last` is the bottom right cell. */
export function clamped({ active, anchor }: Selection, last: Position): Selection {
  const clamp = ({ row, column }: Position) => ({
    row: Math.max(0, Math.min(row, last.row)),
    column: Math.max(0, Math.min(column, last.column)),
  });
  return { active: clamp(active), anchor: clamp(anchor) };
}

export function spanned({ active, anchor }: Selection, axis: keyof Position): number[] {
  return range(Math.min(active[axis], anchor[axis]), Math.max(active[axis], anchor[axis]));
}

/** Undefined for a key that moves nothing. */
export function moved(
  { active, anchor }: Selection,
  { key, shiftKey, ctrlKey, metaKey, altKey }: KeyboardEvent,
  last: Position,
): Selection | undefined {
  const isFar = ctrlKey || metaKey;
  if (altKey) return undefined;
  if (isFar && key === "a") return { anchor: last, active: { row: 0, column: 0 } };
  const step = isFar ? Infinity : 1;
  const steps: Record<string, [rows: number, columns: number]> = {
    ArrowUp: [-step, 0],
    ArrowDown: [step, 0],
    ArrowLeft: [0, -step],
    ArrowRight: [0, step],
    PageUp: [-PAGE_ROWS, 0],
    PageDown: [PAGE_ROWS, 0],
    Home: [isFar ? -Infinity : 0, -Infinity],
    End: [isFar ? Infinity : 0, Infinity],
  };
  if (!Object.hasOwn(steps, key)) return undefined;
  const next = { row: active.row + steps[key][0], column: active.column + steps[key][1] };
  return clamped({ active: next, anchor: shiftKey ? anchor : next }, last);
}

/** Cells carry their position as `data-row` and `data-column`. */
export function positionOf({ target }: Event): Position | undefined {
  const cell = (target as Element).closest<HTMLElement>("[data-column]");
  return cell ? { row: Number(cell.dataset.row), column: Number(cell.dataset.column) } : undefined;
}

export function focusCell(grid: HTMLElement | null, { row, column }: Position): void {
  grid?.querySelector<HTMLElement>(`[data-row="${row}"][data-column="${column}"]`)?.focus();
}
