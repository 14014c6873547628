import { ErrorValue } from "../../language/values.ts";
import { limitError } from "../../limits.ts";
import { numberUse } from "../../number-formats.ts";
import { DURATION } from "../column.ts";
import type { CellDetail, DataSheet } from "../data-file.ts";
import { once } from "../data-file.ts";
import type { Grid } from "../grid.ts";
import { GridWriter } from "../grid-writer.ts";
import type { Opening } from "../open.ts";
import { openCsv } from "../text/csv.ts";
import type { MarkupCell, MarkupSheet } from "./sheet.ts";

export function dataSheet(sheet: MarkupSheet, date1904: boolean, opening: Opening): DataSheet {
  const grid = once(async () => fillGrid(sheet, await typeTexts(sheet, opening), date1904, opening));
  return { name: sheet.name, hidden: sheet.hidden, grid, details: async () => sheet.cells.flatMap(detailOf) };
}

/** Cells of no stated kind are handed to the CSV reader, so that they read exactly as they would in a CSV file. */
async function typeTexts({ name, cells }: MarkupSheet, { options, limits }: Opening): Promise<Grid | undefined> {
  const rows: string[][] = [];
  let size = 0;
  for (const { row, col, text } of cells) {
    if (!text) continue;
    const fields = rows[row - 1] ?? [];
    size += Math.max(0, col - fields.length);
    if (size > limits.cells) throw limitError(limits, "cells", `"${name}" holds too many cells`);
    fields[col - 1] = `"${text.replaceAll('"', '""')}"`;
    rows[row - 1] = fields;
  }
  // A first line of its own keeps a cell from being taken for a hint of the delimiter.
  const lines = Array.from(rows, (fields, i) => (i === 0 ? "-" : (fields?.join("\t") ?? "")));
  return openCsv(`${lines.join("\n")}\n`, { ...options, delimiter: "\t" }, limits).sheets[0]?.grid();
}

function fillGrid(sheet: MarkupSheet, typed: Grid | undefined, date1904: boolean, { limits, mode }: Opening): Grid {
  const writer = new GridWriter(sheet.name, { limits, mode, date1904 });
  for (const { row, col, value, text, format, formula } of sheet.cells) {
    if (typeof value === "number") writer.number(row, col, value, format ? numberUse(format) : "number");
    else if (value instanceof ErrorValue) writer.error(row, col, value.text);
    else if (value !== undefined) writer.value(row, col, value);
    else if (text !== undefined) {
      const column = row > 1 ? typed?.column(col) : undefined;
      const read = column ? column.value(row) : text;
      if (column?.tag(row) === DURATION) writer.duration(row, col, column.payload(row));
      else if (read === null && text.startsWith("#")) writer.error(row, col, text);
      else writer.value(row, col, read);
    } else if (formula) writer.uncached(row, col);
  }
  for (const row of sheet.hiddenRows) writer.grid.hiddenRows.add(row);
  return Object.assign(writer.grid, { merges: sheet.merges });
}

function detailOf({ row, col, value, format, formula, link, note }: MarkupCell): CellDetail[] {
  const detail = { error: value instanceof ErrorValue ? value.text : undefined, format, formula, link, note };
  return Object.values(detail).some(Boolean) ? [{ row, col, ...detail }] : [];
}
