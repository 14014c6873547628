import { ErrorValue, type Value } from "../../language/values.ts";
import { type Cell, cellText } from "../../ooxml/sheet/worksheet.ts";
import { parseIsoCell } from "../../serials.ts";
import type { OutputSheet } from "../output.ts";
import type { Context } from "./context.ts";

/** What one copy of a template cell holds in the output; empty for a formula that is yet to be calculated. */
export function renderedValue({ analysis, template }: Context, sheet: OutputSheet, cell: Cell, copy: number): Value {
  if (analysis.stale.has(cell) || sheet.template.echoes.has(cell)) return null;
  const replacement = sheet.overrides.get(cell)?.(copy);
  if (typeof replacement === "string") return replacement;
  if (sheet.bound.cells.has(cell)) return sheet.evaluate(cell, copy) ?? null;
  const text = cellText({ ...cell, formula: undefined }, template.strings);
  if (text !== undefined || !cell.value) return text ?? null;
  if (cell.type === "e") return new ErrorValue(cell.value);
  if (cell.type === "d") return new Date(parseIsoCell(cell.value) || 0);
  return cell.type === "b" ? /1|true/.test(cell.value) : Number(cell.value);
}
