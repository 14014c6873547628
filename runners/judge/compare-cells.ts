import type { CellValue, Difference, GridCell } from "../../bindings/typescript/index.ts";
import { byPlace, cellName, type Place } from "./address.ts";
import { BLANK } from "./cells.ts";
import { cellsOf, type Sheet } from "./workbook.ts";

/** A difference that is put into words when it is called. Of a million, most are only counted. */
export type Finding = () => Difference;

const RESERVED = /^__[a-z]+__$/;

/** Text in quotes, with the characters that cannot be seen spelled out. */
export function quoted(text: string): string {
  if (/^[ !#-[\]-~]*$/.test(text)) return `"${text}"`;
  return JSON.stringify(text).replace(/(?! )[\p{C}\p{Z}]/gu, (mark) => `\\u{${mark.codePointAt(0)?.toString(16)}}`);
}

export function describeCell({ kind, value, link }: CellValue): string {
  const shown = kind === "text" ? quoted(value) : kind === "formula" ? `=${value}` : value;
  const content = kind === "blank" ? "a blank cell" : `${kind} ${shown}`;
  return link === undefined ? content : `${content} linked to ${quoted(link)}`;
}

/** Stage 1: the sheets, their order, and each cell with its kind. */
export function* compareSheets(expected: Sheet[], actual: Sheet[]): Generator<Finding> {
  const wanted = expected.map(({ name }) => name);
  const found = actual.map(({ name }) => name);
  const missing = wanted.filter((name) => !found.includes(name));
  const extra = found.filter((name, index) => !wanted.includes(name) || found.indexOf(name) < index);
  for (const sheet of missing)
    yield () => ({ kind: "sheets", sheet, message: `the sheet ${quoted(sheet)} is missing` });
  for (const sheet of extra) yield () => unwantedSheet(sheet);
  if (missing.length + extra.length === 0 && wanted.some((name, index) => name !== found[index])) {
    const [wantedOrder, foundOrder] = [wanted, found].map((names) => names.map(quoted).join(", "));
    yield () => ({ kind: "sheets", message: `expected the sheets in the order ${wantedOrder}, got ${foundOrder}` });
  }
  for (const sheet of expected) {
    const other = actual.find(({ name }) => name === sheet.name);
    if (other) yield* compareCells(sheet.name, cellsOf(sheet), cellsOf(other));
  }
}

export const isReserved = (sheet: string): boolean => RESERVED.test(sheet);

export function unwantedSheet(sheet: string): Difference {
  const message = isReserved(sheet)
    ? `the reserved sheet ${quoted(sheet)} was left in the output`
    : `the sheet ${quoted(sheet)} is not expected`;
  return { kind: "sheets", sheet, message };
}

/** Walks two lists that are in reading order. */
function* compareCells(sheet: string, expected: Iterable<GridCell>, actual: Iterable<GridCell>): Generator<Finding> {
  const [left, right] = [expected[Symbol.iterator](), actual[Symbol.iterator]()];
  let a: GridCell | undefined = left.next().value;
  let b: GridCell | undefined = right.next().value;
  while (true) {
    const order = a && b ? byPlace(a, b) : a ? -1 : 1;
    const wanted = order <= 0 ? a : undefined;
    const found = order >= 0 ? b : undefined;
    const place = wanted ?? found;
    if (!place) return;
    if (wanted) a = left.next().value;
    if (found) b = right.next().value;
    const x = wanted?.content ?? BLANK;
    const y = found?.content ?? BLANK;
    if (x.kind !== y.kind || x.value !== y.value || x.link !== y.link) yield () => cellDifference(sheet, place, x, y);
  }
}

function cellDifference(sheet: string, { row, column }: Place, expected: CellValue, actual: CellValue): Difference {
  const cell = cellName(row, column);
  const message = `${sheet}!${cell}: expected ${describeCell(expected)}, got ${describeCell(actual)}`;
  return { kind: "cell", message, sheet, cell, expected, actual };
}
