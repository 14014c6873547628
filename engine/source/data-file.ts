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
}

/** An opened file of data, whatever its format. */
export interface DataFile {
  readonly format: "xlsx" | "xls" | "xlsb" | "ods" | "csv" | "json" | "source-json";
  readonly sheets: readonly DataSheet[];
}

/** A sheet that is read when it is first wanted, and only once. */
export function lazySheet(name: string, hidden: boolean, read: () => Grid | Promise<Grid>): DataSheet {
  let grid: Promise<Grid> | undefined;
  return { name, hidden, grid: () => (grid ??= Promise.resolve().then(read)) };
}

/** With `anyName`, a file's only sheet is taken whatever it is called. */
export async function readTable(file: DataFile, spec: SourceSpec, anyName: boolean, pacer: Pacer): Promise<Table> {
  const sheet = selectSheet(file.sheets, anyName && file.sheets.length === 1 ? undefined : spec.sheet);
  await pacer.breathe();
  const table = sheet.table?.(spec) ?? selectTable(await sheet.grid(), spec);
  if (file.format === "source-json") return table;
  return { ...table, otherSheets: file.sheets.filter((other) => other !== sheet).map(({ name }) => name) };
}
