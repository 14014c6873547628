// Prints a case, and what an engine made of it, in the notation of a fixture's source.txt.
import type { CellValue } from "../../bindings/typescript/index.ts";
import { parseCell } from "../authoring/source/notation.ts";
import { type Area, areaName, cellName, columnName } from "../judge/address.ts";
import type { OpenedOutput } from "../verdict.ts";
import { type Address, type Case, type Cell, isTerm, type Part, type Sheet } from "./case.ts";

/** The starts that `parseCell` may refuse, as it does an impossible date. */
const NOTATION = /^(?:[\d"=]|(?:rich|link) \[)/;
const UNSEEN = /(?! )[\p{C}\p{Z}]/gu;

/** Text as a cell: bare where that reads back the same, and otherwise in quotes with unseen characters spelled out. */
export function textCell(text: string): string {
  const isPlain = text === text.trim() && text.search(UNSEEN) < 0 && !NOTATION.test(text);
  if (isPlain && parseCell(text) === text) return text;
  const spell = (unit: string) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(text).replace(UNSEEN, (mark) => mark.split("").map(spell).join(""));
}

export function caseText({ sheets }: Case, role?: Sheet["role"]): string {
  return sheets
    .filter((sheet) => role === undefined || sheet.role === role)
    .map((sheet) => sheetText(sheet, sheets))
    .join("\n");
}

function sheetText(sheet: Sheet, all: Sheet[]): string {
  const written = ({ content = "" }: Cell) =>
    typeof content === "string" ? content : textCell(partText(content, all));
  const grid = gridLines(sheet.rows.map((row) => row.map(written)));
  return `${[`== ${sheet.role}: ${sheet.name}`, ...grid, ...settingLines(sheet), ...sheet.settings].join("\n")}\n`;
}

export function partText(part: Part, sheets: Sheet[] = []): string {
  if (typeof part === "string") return part;
  return isTerm(part) ? part.parts.map((each) => partText(each, sheets)).join("") : addressText(part, sheets);
}

function addressText({ of, as }: Address, sheets: Sheet[]): string {
  const [area] = sheets.flatMap((sheet) => extent(sheet, (cell) => cell.area === of) ?? []);
  if (!area) return "";
  const [left, right] = [columnName(area.left), columnName(area.right)];
  return {
    columns: `${left}:${right}`,
    rectangle: `${left}${area.top}:${right}${area.bottom}`,
    "first row": `${area.top}`,
    "open range": `${left}${area.top}:${right}`,
  }[as];
}

const placed = ({ rows }: Sheet) =>
  rows.flatMap((cells, row) => cells.map((cell, column) => ({ cell, row: row + 1, column: column + 1 })));

function extent(sheet: Sheet, belongs: (cell: Cell) => boolean): Area | undefined {
  const found = placed(sheet).filter(({ cell }) => belongs(cell));
  if (found.length === 0) return undefined;
  const [rows, columns] = [found.map(({ row }) => row), found.map(({ column }) => column)];
  return { top: Math.min(...rows), left: Math.min(...columns), bottom: Math.max(...rows), right: Math.max(...columns) };
}

function settingLines(sheet: Sheet): string[] {
  const merges = [...new Set(sheet.rows.flat().flatMap(({ merge }) => merge ?? []))]
    .flatMap((name) => extent(sheet, ({ merge }) => merge === name) ?? [])
    .map(areaName)
    .filter((range) => range.includes(":"));
  const settings = placed(sheet).flatMap(({ cell, row, column }) =>
    Object.entries(cell.settings ?? {}).map(([keyword, value]) => {
      const target = keyword === "height" ? row : keyword === "width" ? columnName(column) : cellName(row, column);
      return `${keyword} ${target}: ${value}`;
    }),
  );
  return [...settings, ...merges.map((range) => `merge ${range}`)];
}

function gridLines(cells: string[][]): string[] {
  const rows = cells.map((row) => row.map((cell) => cell.replaceAll("|", "\\|")));
  const count = Math.max(1, ...rows.map((row) => row.length));
  const widths = Array.from({ length: count }, (_, at) => Math.max(...rows.map((row) => row[at]?.length ?? 0)));
  return rows.map((row) => `| ${widths.map((width, at) => (row[at] ?? "").padEnd(width)).join(" | ")} |`);
}

export function expectedText(outputs: OpenedOutput[]): string {
  if (outputs.length === 0) return "== expected nothing\n";
  const sheets = outputs.flatMap(({ file, workbook }) =>
    workbook.sheets.map(({ name, cells }) => {
      const rows: string[][] = Array.from({ length: cells.at(-1)?.row ?? 0 }, () => []);
      for (const { row, column, content } of cells) (rows[row - 1] ?? [])[column - 1] = valueCell(content);
      return `${[`== expected ${JSON.stringify(file)}: ${name}`, ...gridLines(rows)].join("\n")}\n`;
    }),
  );
  return sheets.join("\n");
}

function valueCell({ kind, value, link }: CellValue): string {
  if (link !== undefined) return `link ${JSON.stringify([value, link])}`;
  return kind === "text" ? textCell(value) : kind === "formula" ? `=${value}` : value;
}
