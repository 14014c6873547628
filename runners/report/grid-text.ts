import type { CellValue, GridCell } from "../../bindings/typescript/index.ts";
import { columnName } from "../judge/address.ts";
import { quoted } from "../judge/compare-cells.ts";
import { oneLine, table } from "./printable.ts";

const MAX_ROWS = 200;

/** Only text has quotes, so each kind can be told by its look. */
function cellText({ kind, value, link }: CellValue): string {
  const shown = kind === "text" ? quoted(value).replaceAll('\\"', '"') : kind === "formula" ? `=${value}` : value;
  return oneLine(link === undefined ? shown : `${shown} -> ${link}`);
}

/** A sheet as a table for the terminal. Rows and columns without cells are left out; their labels show the gaps. */
export function gridText(cells: GridCell[]): string {
  if (cells.length === 0) return "(empty)";
  const columns = [...new Set(cells.map(({ column }) => column))].sort((a, b) => a - b);
  const rows = new Map<number, string[]>();
  for (const { row, column, content } of cells) {
    const line = rows.get(row) ?? [String(row), ...columns.map(() => "|")];
    line[columns.indexOf(column) + 1] = `| ${cellText(content)}`;
    rows.set(row, line);
  }
  const grid = table([
    ["", ...columns.map((column) => `| ${columnName(column)}`)],
    ...[...rows.values()].slice(0, MAX_ROWS),
  ]);
  return rows.size > MAX_ROWS ? `${grid}\nand ${rows.size - MAX_ROWS} more rows` : grid;
}
