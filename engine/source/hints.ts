// What to tell someone whose data does not fit the template.
import { type XtlError, xtlError } from "../errors.ts";
import { formatCell, type Position } from "../ooxml/address.ts";
import { didYouMean } from "../suggest.ts";
import { TEXT } from "./column.ts";
import type { Grid } from "./grid.ts";
import { normalizeHeader } from "./headers.ts";
import type { Table } from "./table.ts";

const SEARCHED_ROWS = 100;
const MOST_LISTED = 12;

/** What is left of a name when case, spacing, punctuation and Unicode form are set aside. */
const skeleton = (name: string): string =>
  name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\p{White_Space}\p{Cf}_.-]/gu, "");

const listed = (items: string[]): string =>
  items.slice(0, MOST_LISTED).join(", ") + (items.length > MOST_LISTED ? ", …" : "");

const quoted = (names: readonly string[]): string => listed(names.map((name) => `"${name}"`));

const setting = (source: string, key = "table"): string =>
  source === "default" ? `source_${key}` : `the ${key} of "${source}" in __sources__`;

/** The text that follows "column X does not exist": where the column was seen, or a near name, or what there is. */
export function missingColumnHint(table: Table, column: string): string {
  const headers = [...table.columns.keys()];
  const wanted = skeleton(column);
  const twin = headers.find((header) => skeleton(header) === wanted);
  const seen = table.headerRow === undefined ? [] : topTexts(table.grid).flat();
  if (twin !== undefined) {
    const cell = seen.find(({ row, text }) => row === table.headerRow && text === twin);
    const difference = twin.toLowerCase() === column.toLowerCase() ? "is in another case" : "is spelt another way";
    const place = cell ? ` at ${formatCell(cell)}` : "";
    return `; did you mean "${twin}"? That header${place} ${difference}: write [${twin}], or rename the column`;
  }
  const cell = seen.find(({ text }) => text === column) ?? seen.find(({ text }) => skeleton(text) === wanted);
  if (cell) {
    const place = `"${cell.text}" was seen at ${formatCell(cell)} of "${table.sheet}"`;
    return `; ${place}: set ${setting(table.name)} to ${cell.row}`;
  }
  const { otherSheets = [] } = table;
  const others = `; set ${setting(table.name, "sheet")} to read another sheet: ${quoted(otherSheets)}`;
  return didYouMean(column, headers) || `; its columns are ${quoted(headers)}${otherSheets.length > 0 ? others : ""}`;
}

/** For headers that cannot be read: the row that looks more like them, if there is one. */
export function headerRowHint(grid: Grid, headerRow: number, source: string): string {
  const rows = topTexts(grid);
  const names = (cells: { text: string }[] = []): number => new Set(cells.map(({ text }) => text)).size;
  const best = rows.reduce((widest, cells) => (names(cells) > names(widest) ? cells : widest), []);
  const row = best[0]?.row;
  if (row === undefined || names(best) <= names(rows[headerRow - 1])) return "";
  const seen = listed(best.map((cell) => `"${cell.text.slice(0, 60)}" at ${formatCell(cell)}`));
  return `. If the headers are in row ${row} (${seen}), set ${setting(source)} to ${row}`;
}

/** The error to raise, in place of its own, by whatever fails to make a date of text from this column. */
export const explainUndatable = (table: Table, column: string): XtlError | undefined => doubt(table, column, "date");

/** The error to raise before this column is used as numbers: its text would pass for numbers, but perhaps wrong ones. */
export const explainUncountable = (table: Table, column: string): XtlError | undefined =>
  doubt(table, column, "number");

function doubt(table: Table, column: string, kind: "date" | "number"): XtlError | undefined {
  const cells = table.columns.get(column);
  const reason = cells && table.doubts?.get(cells)?.[kind];
  if (reason === undefined) return undefined;
  return xtlError("xl3/source/ambiguous-value", `Column "${column}" of source "${table.name}" ${reason}`);
}

/** The text cells of the first rows, row by row. */
function topTexts(grid: Grid): (Position & { text: string })[][] {
  return Array.from({ length: Math.min(grid.lastRow, SEARCHED_ROWS) }, (_, i) => {
    const row = i + 1;
    const cells = [];
    for (let col = 1; col <= grid.lastColumn; col++) {
      const column = grid.column(col);
      if (column.kind(row) !== TEXT || column.isEmpty(row)) continue;
      cells.push({ row, col, text: normalizeHeader(String(column.value(row))) });
    }
    return cells;
  });
}
