import { locate, xtlError } from "../errors.ts";
import { asText } from "../language/values.ts";
import { formatCell, MAX_ROW, type Position, type Range, topLeft } from "../ooxml/address.ts";
import { didYouMean } from "../suggest.ts";
import { type Column, UNCACHED } from "./column.ts";
import type { Grid } from "./grid.ts";
import { headerFault, normalizeHeader } from "./headers.ts";
import { headerRowHint } from "./hints.ts";
import { parseSelector } from "./selector.ts";
import { filledRows, type SourceSpec, type Table } from "./table.ts";

/** The sheet that a source names: an exact name wins, then the first that `Prefix*` matches. */
export function selectSheet<Sheet extends { readonly name: string }>(sheets: readonly Sheet[], wanted?: string): Sheet {
  const prefix = wanted?.endsWith("*") ? wanted.slice(0, -1) : undefined;
  const sheet =
    sheets.find(({ name }) => wanted === undefined || name === wanted) ??
    sheets.find(({ name }) => prefix !== undefined && name.startsWith(prefix));
  if (sheet) return sheet;
  const names = sheets.map(({ name }) => name);
  const present = names.map((name) => `"${name}"`).join(", ") || "no sheet";
  const message = `Source sheet "${wanted ?? "*"}" was not found; the data has ${present}${didYouMean(wanted ?? "", names)}`;
  throw xtlError("xl3/source/sheet-missing", message);
}

/** Reads the headers and finds the records of the table that `spec` selects. */
export function selectTable(grid: Grid, spec: SourceSpec): Table {
  const selector = parseSelector(spec.table);
  const { headerRow, bottom = Math.max(MAX_ROW, grid.lastRow) } = selector;
  const merges = grid.merges.filter((merge) => merge.top <= headerRow && headerRow <= merge.bottom);
  const mergeAt = (col: number): Range | undefined => merges.find((merge) => merge.left <= col && col <= merge.right);
  const headerCell = (col: number): Position => {
    const merge = mergeAt(col);
    return merge ? topLeft(merge) : { row: headerRow, col };
  };

  const filled = Array.from({ length: grid.lastColumn }, (_, i) => i + 1).filter((col) => {
    const cell = headerCell(col);
    return !grid.column(cell.col).isEmpty(cell.row);
  });
  const { left = filled[0] ?? 1, right = filled.at(-1) ?? 1 } = selector;

  const headers = new Map<string, number>();
  for (let col = left; col <= right; col++) {
    const cell = headerCell(col);
    // The later cells of a header merged across columns are no columns. A table cannot start in the middle of one.
    if (cell.col < col && col > left) continue;
    const header = cell.col < col ? "" : normalizeHeader(asText(cached(grid, cell).value(cell.row)));
    const place = formatCell({ row: headerRow, col });
    const fault = headerFault(header, place, headers);
    if (fault) {
      fault.message += headerRowHint(grid, headerRow, spec.name);
      throw locate(fault, { sheet: grid.name, cell: place, source: spec.name });
    }
    headers.set(header, col);
  }

  grid.spreadMerges({ top: headerRow + 1, left, bottom, right });
  const cols = new Set(headers.values());
  for (const cell of grid.uncached)
    if (cell.row > headerRow && cell.row <= bottom && cols.has(cell.col)) cached(grid, cell);
  const columns = new Map(Array.from(headers, ([header, col]) => [header, grid.column(col)]));
  const rows = filledRows(columns.values(), headerRow + 1, Math.min(bottom, grid.lastRow));
  return { name: spec.name, sheet: grid.name, selector: spec.table, columns, rows, grid, headerRow };
}

function cached(grid: Grid, position: Position): Column {
  const column = grid.column(position.col);
  if (column.kind(position.row) !== UNCACHED) return column;
  const cell = formatCell(position);
  const message = `Formula cell ${cell} has no cached result; open the data in a spreadsheet program and save it`;
  throw xtlError("xl3/cell/formula-no-cache", message, { sheet: grid.name, cell });
}
