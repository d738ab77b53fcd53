/** A place in a file that the user wrote. Lines and columns count from 1. */
export interface Source {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** In a spreadsheet: "C7", or with its sheet "Load!C7". A workbook's lines are its rows. */
  readonly cell?: string;
}

export function startOfFile(file: string): Source {
  return { file, line: 1, column: 1 };
}
