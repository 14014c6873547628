// A generated template with its data. It is kept as grids of trees, so that any row, cell or operand can be taken out.

/** What a place in an expression may hold without leaving core. */
export type Type =
  /** A finite number. */
  | "number"
  /** What arithmetic converts: also numeric text, a boolean or an empty value. */
  | "operand"
  /** Text, which may be `""` but is never only white space. */
  | "text"
  | "boolean"
  /** A date at midnight. */
  | "day"
  | "date"
  /** Any of those, which can be compared or stand alone in a cell. */
  | "value"
  /** What can be taken as text: also white space, an error value or a link. */
  | "printable"
  /** The condition of `IF` or `IFS`, the one place for a comparison. */
  | "condition"
  /** A marker, or text that holds markers. */
  | "marked";

/** A piece of a marker: its own characters, with smaller pieces between them. */
export interface Term {
  type: Type;
  parts: Part[];
}

/** The address of the cells that carry an `area`, so that it stays right when rows and columns are taken out. */
export interface Address {
  of: string;
  as: "columns" | "rectangle" | "first row" | "open range";
}

export type Part = string | Term | Address;

export interface Cell {
  /** A string is in the notation of `source.txt`. The others become text. */
  content?: Part;
  settings?: { format?: string; style?: string; height?: string; width?: string };
  /** Names the block or the table that the cell lies in. */
  area?: string;
  /** For a directive, the area of its block. */
  directs?: string;
  /** Cells that share this name are merged. */
  merge?: string;
}

export interface Sheet {
  role: "template" | "data";
  name: string;
  rows: Cell[][];
  /** Lines of `source.txt` that name no cell, such as `state: hidden`. */
  settings: string[];
}

export interface Case {
  sheets: Sheet[];
  inputs: Record<string, string>;
}

export const isTerm = (part: Part | undefined): part is Term => typeof part === "object" && "parts" in part;

export const term = (type: Type, ...parts: Part[]): Term => ({ type, parts });

export const cellsOf = ({ sheets }: Case): Cell[] => sheets.flatMap(({ rows }) => rows.flat());

export const mapCells = (subject: Case, change: (cell: Cell) => Cell): Case => ({
  ...subject,
  sheets: subject.sheets.map((sheet) => ({ ...sheet, rows: sheet.rows.map((row) => row.map(change)) })),
});
