import type { Position } from "../ooxml/address.ts";
import type { Pacer } from "../pacer.ts";
import type { Grid } from "./grid.ts";
import { selectSheet, selectTable } from "./select-table.ts";
import type { SourceSpec, Table } from "./table.ts";

export interface DataSheet {
  readonly name: string;
  readonly hidden?: boolean;
  /** Reads all the sheet's cells. In a format without kinds, row 1 stays text. */
  grid(): Promise<Grid>;
  /** Reads a source, in a format where that is not just selecting a range of `grid()`. */
  table?(spec: SourceSpec): Table;
  /** What `grid()` leaves out of an .xls, .xlsb or .ods, for the cells that have any of it. */
  details?(): Promise<CellDetail[]>;
}

export interface CellDetail extends Position {
  /** Such as `#N/A`. */
  readonly error?: string;
  /** An Excel format code. */
  readonly format?: string;
  /** As Excel writes it, without the `=`. */
  readonly formula?: string;
  readonly link?: string;
  readonly note?: string;
}

export interface DefinedName {
  readonly name: string;
  readonly formula: string;
  /** The sheet that it is local to. */
  readonly sheet?: string;
}

/** An opened file of data, whatever its format. */
export interface DataFile {
  readonly format: "xlsx" | "xls" | "xlsb" | "ods" | "csv" | "json" | "source-json";
  readonly sheets: readonly DataSheet[];
  /** Whether an .xls or .xlsb counts its serials from 1904. */
  readonly date1904?: boolean;
  names?(): Promise<DefinedName[]>;
}

/** Runs `make` when its result is first wanted, and only then. */
export function once<T>(make: () => T | Promise<T>): () => Promise<T> {
  let made: Promise<T> | undefined;
  return () => (made ??= Promise.resolve().then(make));
}

/** With `anyName`, a file's only sheet is taken whatever it is called. */
export async function readTable(file: DataFile, spec: SourceSpec, anyName: boolean, pacer: Pacer): Promise<Table> {
  const sheet = selectSheet(file.sheets, anyName && file.sheets.length === 1 ? undefined : spec.sheet);
  await pacer.breathe();
  const table = sheet.table?.(spec) ?? selectTable(await sheet.grid(), spec);
  if (file.format === "source-json") return table;
  return { ...table, otherSheets: file.sheets.filter((other) => other !== sheet).map(({ name }) => name) };
}
