/** What every layout comes down to: lines, each with the cells that describe one lesson or load. */
import type { Problems } from "../../diagnostics/problems.ts";
import type { Sheet, SheetCell } from "../table/sheet.ts";
import type { XmlElement } from "../xml/element.ts";
import type { Role } from "./cells/headings.ts";

/** Only filled cells. */
export type Fields = Partial<Record<Role, SheetCell[]>>;

export interface Table {
  readonly kind: "load" | "timetable";
  readonly sheet: Sheet;
  /** Where it begins. */
  readonly corner: SheetCell;
  /** How it is read, in sentences. */
  readonly description: string;
  /** Whether some of that rests on the look of the cells alone. */
  readonly isGuess: boolean;
  /** A value of `columns` that shows how to say otherwise. */
  readonly example: string;
  /** In a grid, whose timetables it holds, and the texts of their cells. */
  readonly owners?: {
    readonly role: Role;
    readonly names: ReadonlySet<string>;
    readonly texts: readonly string[];
  };
  lines(problems: Problems): Line[];
}

export class Line {
  constructor(
    private readonly sheet: Sheet,
    /** Stands for the whole line in messages. */
    private readonly anchor: SheetCell,
    readonly fields: Fields,
    private readonly problems: Problems,
  ) {}

  cell(role: Role): SheetCell | undefined {
    return this.fields[role]?.[0];
  }

  text(role: Role): string {
    return this.cell(role)?.text ?? "";
  }

  texts(role: Role): string[] {
    return this.fields[role]?.map(({ text }) => text) ?? [];
  }

  origin(role?: Role): XmlElement {
    return this.sheet.origin((role && this.cell(role)) ?? this.anchor);
  }

  checkText(role: Role): void {
    for (const cell of this.fields[role] ?? []) this.sheet.checkText(cell, this.problems);
  }

  error(role: Role | undefined, message: string, hint?: string): undefined {
    this.problems.errorOnce(this.origin(role).source, message, hint);
  }

  warn(role: Role | undefined, message: string, hint?: string): undefined {
    this.problems.warnOnce(this.origin(role).source, message, hint);
  }
}

/** A cell's text in a message. */
export function quoted(text: string): string {
  const line = text.replaceAll("\n", " ");
  return `"${line.length > 60 ? `${line.slice(0, 59).toWellFormed()}…` : line}"`;
}

/** Both places where the user can give an option. */
export function howToSay(option: "columns" | "sheet", value: string): string {
  return `--${option} "${value}", or ${option}="${value}" on <source>`;
}
