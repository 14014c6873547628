import { xtlError } from "../../errors.ts";
import { isEmpty } from "../../language/values.ts";
import type { Limits } from "../../limits.ts";
import { formatCell } from "../../ooxml/address.ts";
import type { Column } from "../column.ts";
import type { DataFile } from "../data-file.ts";
import { Grid } from "../grid.ts";
import { headerRowHint } from "../hints.ts";
import type { DecimalMark, ReadOptions } from "../options.ts";
import { selectTable } from "../select-table.ts";
import { parseSelector } from "../selector.ts";
import type { Doubts, SourceSpec, Table } from "../table.ts";
import { dateReader } from "./dates.ts";
import { NumberSurvey } from "./numbers.ts";
import { type Rows, splitRows } from "./split.ts";

const SHEET = "(csv)";
const ERRORS = ["#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!", "#CALC!"];
/** An error is empty, as it is in the workbook that the text was saved from. */
const WORDS = new Map<string, boolean | null>([
  ["TRUE", true],
  ["FALSE", false],
  ...ERRORS.map((error) => [error, null] as const),
]);

/** Delimited text as a workbook of one sheet, whose rows are numbered as a spreadsheet program would number them. */
export function openCsv(text: string, options: ReadOptions, limits: Limits): DataFile {
  const split = splitRows(text, options.delimiter, limits);
  const table = (spec: SourceSpec): Table => {
    const { headerRow, right, bottom } = parseSelector(spec.table);
    const { grid, doubts } = readGrid({ ...split, rows: split.rows.slice(0, bottom) }, headerRow, options, limits);
    const selected = selectTable(grid, spec);
    if (right === undefined) checkWidths(split.rows, grid, headerRow, spec.name);
    return { ...selected, doubts };
  };
  return {
    format: "csv",
    sheets: [{ name: SHEET, table, grid: async () => readGrid(split, 1, options, limits).grid }],
  };
}

/** Below the headers, a field gets its kind from what its whole column shows. */
function readGrid(
  { rows, delimiter }: Rows,
  headerRow: number,
  options: ReadOptions,
  limits: Limits,
): { grid: Grid; doubts: Map<Column, Doubts> } {
  const grid = new Grid(SHEET, limits);
  const columns: { texts: string[]; rows: number[] }[] = [];
  for (const [i, fields] of rows.entries()) {
    for (const [col, text] of fields.entries()) {
      if (text === "") continue;
      if (i < headerRow) grid.set(i + 1, col + 1, text);
      else {
        columns[col] ??= { texts: [], rows: [] };
        columns[col].texts.push(text);
        columns[col].rows.push(i + 1);
      }
    }
  }

  const surveys = columns.map(({ texts }) => new NumberSurvey(texts, delimiter === ";"));
  const [fileMark, rival] = new Set(surveys.flatMap(({ marks }) => [...marks]));
  const doubts = new Map<Column, Doubts>();
  columns.forEach(({ texts, rows }, col) => {
    const usual = fileMark && !rival ? fileMark : usualMark(delimiter, texts);
    const numbers = (surveys[col] as NumberSurvey).reader(options.decimalMark, usual);
    const dates = dateReader(texts, options.dateOrder);
    texts.forEach((text, i) => {
      const bare = text.trim();
      const value = numbers.read(bare) ?? dates.read(bare) ?? WORDS.get(bare.length > 8 ? "" : bare.toUpperCase());
      grid.set(rows[i] as number, col + 1, value === undefined ? text : value);
    });
    doubts.set(grid.column(col + 1), { number: numbers.doubt, date: dates.doubt });
  });
  return { grid, doubts };
}

/** Programs write semicolons where the comma is the decimal mark, and commas where it is not. */
function usualMark(delimiter: string, texts: readonly string[]): DecimalMark | undefined {
  if (delimiter === ",") return ".";
  return delimiter === ";" || texts.some((text) => text.includes(",")) ? undefined : ".";
}

/** A row longer than the headers has an unquoted delimiter in it, and its fields stand under the wrong names. */
function checkWidths(rows: readonly string[][], grid: Grid, headerRow: number, source: string): void {
  const width = rows[headerRow - 1]?.length ?? 0;
  for (let i = headerRow; i < rows.length; i++) {
    const fields = rows[i] as string[];
    const extra = fields.length > width ? fields.findIndex((text, col) => col >= width && !isEmpty(text)) : -1;
    if (extra < 0) continue;
    const fault = `Row ${i + 1} has ${fields.length} fields, but the headers in row ${headerRow} have ${width}`;
    const advice = "name every column, and quote a field that holds the delimiter";
    const location = { sheet: SHEET, cell: formatCell({ row: i + 1, col: extra + 1 }), source };
    throw xtlError(
      "xl3/source/missing-header",
      `${fault}; ${advice}${headerRowHint(grid, headerRow, source)}`,
      location,
    );
  }
}
