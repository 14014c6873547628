import { xtlError } from "../../errors.ts";
import type { Limits } from "../../limits.ts";
import { formatCell } from "../../ooxml/address.ts";
import type { Column } from "../column.ts";
import type { DataFile } from "../data-file.ts";
import { Grid } from "../grid.ts";
import { headerRowHint } from "../hints.ts";
import type { ReadOptions } from "../options.ts";
import { selectTable } from "../select-table.ts";
import { parseSelector, type Selector } from "../selector.ts";
import type { Doubts, SourceSpec, Table } from "../table.ts";
import { DateSurvey } from "./dates.ts";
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
  const rows = splitRows(text, options.delimiter, limits);
  const table = (spec: SourceSpec): Table => {
    const selector = parseSelector(spec.table);
    const { grid, doubts, widths } = readGrid(rows, selector, options, limits);
    const selected = selectTable(grid, spec);
    if (selector.right === undefined) checkLongRows(widths, grid, selector.headerRow, spec.name);
    if (selector.bottom === undefined && !rows.isEnded) checkLastRow(widths, selector.headerRow, grid.lastRow);
    return { ...selected, doubts };
  };
  const grid = async (): Promise<Grid> => readGrid(rows, { headerRow: 1 }, options, limits).grid;
  return { format: "csv", sheets: [{ name: SHEET, table, grid }] };
}

/** Below the headers, a field gets its kind from what its whole column shows. `widths` counts each row's fields. */
function readGrid(
  rows: Rows,
  { headerRow, bottom }: Selector,
  options: ReadOptions,
  limits: Limits,
): { grid: Grid; doubts: Map<Column, Doubts>; widths: number[] } {
  const widths: number[] = [];
  const surveys: { numbers: NumberSurvey; dates: DateSurvey }[] = [];
  rows.visit((fields, row) => {
    widths.push(fields.length);
    for (let i = 0; i < fields.length && row > headerRow; i++) {
      const text = (fields[i] as string).trim();
      const survey = surveys[i] ?? { numbers: new NumberSurvey(rows.delimiter), dates: new DateSurvey() };
      surveys[i] = survey;
      if (!survey.numbers.add(text)) survey.dates.add(text);
    }
  }, bottom);

  const [fileMark, rival] = new Set(surveys.flatMap(({ numbers }) => numbers.marks));
  const readers = surveys.map(({ numbers, dates }) => ({
    numbers: numbers.reader(options.decimalMark, rival ? undefined : fileMark),
    dates: dates.reader(options.dateOrder),
  }));
  const grid = new Grid(SHEET, limits);
  rows.visit((fields, row) => {
    for (let i = 0; i < fields.length; i++) {
      const text = fields[i] as string;
      const reader = row > headerRow ? readers[i] : undefined;
      const bare = text.trim();
      const value = reader && (reader.numbers.read(bare) ?? reader.dates.read(bare) ?? readWord(bare));
      if (text !== "") grid.set(row, i + 1, value === undefined ? text : value);
    }
  }, bottom);
  const doubts = readers.map(
    ({ numbers, dates }, i) => [grid.column(i + 1), { number: numbers.doubt, date: dates.doubt }] as const,
  );
  return { grid, doubts: new Map(doubts), widths };
}

const readWord = (text: string): boolean | null | undefined =>
  /^[#tf]/i.test(text) ? WORDS.get(text.toUpperCase()) : undefined;

/** A row longer than the headers has an unquoted delimiter in it, and its fields stand under the wrong names. */
function checkLongRows(widths: readonly number[], grid: Grid, headerRow: number, source: string): void {
  const width = widths[headerRow - 1] ?? 0;
  for (let row = headerRow + 1; row <= widths.length; row++) {
    const own = widths[row - 1] ?? 0;
    for (let col = width + 1; col <= own; col++) {
      if (grid.column(col).isEmpty(row)) continue;
      const fault = `Row ${row} has ${own} fields, but the headers in row ${headerRow} have ${width}`;
      const advice = `name every column, and quote a field that holds the delimiter${headerRowHint(grid, headerRow, source)}`;
      throw xtlError("xl3/source/missing-header", `${fault}; ${advice}`, {
        sheet: SHEET,
        cell: formatCell({ row, col }),
        source,
      });
    }
  }
}

/** Some writers leave out a row's empty last fields. When only the last row is short, and unended, it was cut. */
function checkLastRow(widths: readonly number[], headerRow: number, lastFilledRow: number): void {
  const [width = 0, ...records] = widths.slice(headerRow - 1);
  const last = records.pop() ?? width;
  if (last >= width || lastFilledRow < widths.length || records.length === 0 || records.some((own) => own < width))
    return;
  const fault = `The text ends in row ${widths.length} after ${last} of ${width} fields, so the file may be cut short`;
  throw xtlError("xl3/source/invalid-text", `${fault}; get a fresh copy, or if it is whole, end it with a line break`);
}
