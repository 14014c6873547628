import type { Column } from "./column.ts";
import type { Grid } from "./grid.ts";

/** A source's records. A record is known by its row number, which indexes every column. */
export interface Table {
  /** The source's name. */
  readonly name: string;
  /** Where it was read, as a preview reports it. */
  readonly sheet: string;
  readonly selector: string;
  /** By header, from left to right. */
  readonly columns: ReadonlyMap<string, Column>;
  readonly rows: Int32Array;
  /** The cells around it, where a missing column may have been seen. */
  readonly grid: Grid;
  /** Absent where the headers are not cells of the grid, as in JSON. */
  readonly headerRow?: number;
  /** The names of the file's other sheets. */
  readonly otherSheets?: readonly string[];
  readonly doubts?: ReadonlyMap<Column, Doubts>;
}

/** Why some of a column's text was not read as dates, or as numbers, and what would settle it. */
export interface Doubts {
  date?: string;
  number?: string;
}

/** What a template says of a source. */
export interface SourceSpec {
  readonly name: string;
  /** A name or `Prefix*`; absent, the first sheet. */
  readonly sheet?: string;
  /** `N`, `B3:F` or `B3:F200`. */
  readonly table: string;
  readonly description?: string;
}

/** The rows from `top` to `bottom` in which some column is not empty. */
export function filledRows(columns: Iterable<Column>, top: number, bottom: number): Int32Array {
  const marks = new Uint8Array(bottom + 1);
  for (const column of columns) column.markFilled(marks, top, bottom);
  const rows = new Int32Array(Math.max(0, bottom - top + 1));
  let count = 0;
  for (let row = top; row <= bottom; row++) if (marks[row] === 1) rows[count++] = row;
  return rows.subarray(0, count);
}
