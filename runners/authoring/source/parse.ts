import type { CellValue } from "exceljs";
import { parseCell } from "./notation.ts";

/** A line such as `format B2:B4: 0.00`. */
export interface Setting {
  keyword: string;
  target: string;
  value: string;
  line: number;
}

export interface SheetSource {
  name: string;
  line: number;
  rows: CellValue[][];
  settings: Setting[];
}

/** What a fixture's `source.txt` holds. */
export interface FixtureSource {
  /** The sheets of each workbook, by its path inside the fixture's folder. */
  workbooks: Map<string, SheetSource[]>;
  expectsNoFiles: boolean;
  /** Excel formulas that must give the cells at the same addresses of `expected.xlsx`. */
  formulas: SheetSource[];
}

export class SourceError extends Error {
  readonly line: number;

  constructor(line: number, cause: unknown) {
    super(cause instanceof Error ? cause.message : String(cause));
    this.line = line;
  }
}

const HEADER = /^== (template|data|formulas|expected)(?: (".+?"))?: (.+)$/;
const SETTING = /^([a-z][a-z0-9-]*)(?: (\S+?))?(?:: (.*))?$/;

export function parseSource(text: string): FixtureSource {
  const source: FixtureSource = { workbooks: new Map(), expectsNoFiles: false, formulas: [] };
  let sheet: SheetSource | undefined;
  for (const [index, raw] of text.split(/\r?\n/).entries()) {
    const content = raw.trim();
    const line = index + 1;
    try {
      if (content === "" || content.startsWith("# ")) continue;
      if (content === "== expected nothing") source.expectsNoFiles = true;
      else if (content.startsWith("==")) sheet = openSheet(source, content, line);
      else if (!sheet) throw new Error('start with a header such as "== template: Report"');
      else if (content.startsWith("|")) sheet.rows.push(parseRow(content));
      else sheet.settings.push(parseSetting(content, line));
    } catch (cause) {
      throw new SourceError(line, cause);
    }
  }
  return source;
}

function openSheet(source: FixtureSource, header: string, line: number): SheetSource {
  const [, role, file, name] = HEADER.exec(header) ?? [];
  if (!name || (file && role !== "expected")) {
    throw new Error(`"${header}" is not a header; write "== template: Report", or data, expected or formulas`);
  }
  const sheet: SheetSource = { name, line, rows: [], settings: [] };
  const path = file ? `expected/${outputName(file)}` : `${role}.xlsx`;
  if (role === "formulas") source.formulas.push(sheet);
  else source.workbooks.set(path, [...(source.workbooks.get(path) ?? []), sheet]);
  return sheet;
}

function outputName(quoted: string): string {
  const name: string = JSON.parse(quoted);
  if (/[/\\]|^\.+$/.test(name)) throw new Error(`${quoted} is not a file name`);
  return name;
}

function parseRow(row: string): CellValue[] {
  const [, ...cells] = row.split(/(?<!\\)\|/);
  if (cells.pop() !== "") throw new Error("a row must end with |");
  return cells.map((cell) => parseCell(cell.trim().replaceAll("\\|", "|")));
}

function parseSetting(content: string, line: number): Setting {
  const [, keyword, target = "", value = ""] = SETTING.exec(content) ?? [];
  if (!keyword) throw new Error(`"${content}" is neither a row nor a setting such as "format B2: 0.00"`);
  return { keyword, target, value, line };
}

export const hasSetting = (sheets: SheetSource[], keyword: string): boolean =>
  sheets.some(({ settings }) => settings.some((setting) => setting.keyword === keyword));
