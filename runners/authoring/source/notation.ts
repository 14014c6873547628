import type { CellErrorValue, CellValue } from "exceljs";

type Scalar = string | number | boolean | Date | CellErrorValue;

const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/;
const DATE = /^\d{4}-\d\d-\d\d(T\d\d:\d\d:\d\d(\.\d{3})?)?$/;
const ERRORS = ["#N/A", "#REF!", "#NAME?", "#DIV/0!", "#NULL!", "#VALUE!", "#NUM!"] as const;

/** The cell that a piece of a grid stands for. `docs/authoring.md` describes the notation. */
export function parseCell(text: string): CellValue {
  if (text === "") return null;
  if (text.startsWith("=")) {
    const [formula = "", cached] = text.slice(1).split(" -> ");
    return cached === undefined ? { formula } : { formula, result: parseScalar(cached) };
  }
  if (text.startsWith("link [")) {
    const [label = "", target = ""] = parseTexts(text.slice("link".length));
    return { text: label, hyperlink: target };
  }
  if (text.startsWith("rich [")) {
    const runs = parseTexts(text.slice("rich".length));
    return { richText: runs.map((run, index) => (index % 2 ? { text: run, font: { bold: true } } : { text: run })) };
  }
  return parseScalar(text);
}

function parseScalar(text: string): Scalar {
  if (text.startsWith('"')) return JSON.parse(text);
  if (text === "TRUE" || text === "FALSE") return text === "TRUE";
  if (NUMBER.test(text)) return Number(text);
  if (DATE.test(text)) return parseDate(text);
  const error = ERRORS.find((name) => name === text);
  return error ? { error } : text;
}

function parseDate(text: string): Date {
  const date = new Date(text.includes("T") ? `${text}Z` : text);
  if (Number.isNaN(date.getTime()) || !date.toISOString().startsWith(text)) {
    throw new Error(`${text} is not a date; put it in double quotes to make it text`);
  }
  return date;
}

function parseTexts(json: string): string[] {
  const list: unknown[] = JSON.parse(json);
  return list.map(String);
}
