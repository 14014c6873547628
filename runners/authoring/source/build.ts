import ExcelJS from "exceljs";
import { unzipSync, zipSync } from "fflate";
import { type SheetSource, SourceError } from "./parse.ts";
import { applySetting } from "./settings.ts";
import { applyStorage } from "./storage.ts";

const DAY = 86_400_000;
const SAVED_AT = new Date("2026-01-01T00:00:00Z");

/** Writes a workbook with ExcelJS. The same sheets give the same bytes, at any time and in any zone. */
export async function buildWorkbook(sheets: SheetSource[]): Promise<Uint8Array> {
  const written = await draftWorkbook(sheets).xlsx.writeBuffer({ zip: { compression: "STORE" } });
  return repack(applyStorage(unzipSync(new Uint8Array(written)), sheets));
}

/** The workbook as an ExcelJS object. Every fault in a source shows by this point. */
function draftWorkbook(sheets: SheetSource[]): ExcelJS.Workbook {
  const workbook = new ExcelJS.Workbook();
  Object.assign(workbook, { creator: "xtl-kit", lastModifiedBy: "xtl-kit", created: SAVED_AT, modified: SAVED_AT });
  for (const { name, line, rows, settings } of sheets) {
    const sheet = atLine(line, () => workbook.addWorksheet(name));
    for (const [row, values] of rows.entries()) {
      for (const [column, value] of values.entries()) {
        if (value !== null) fill(sheet.getCell(row + 1, column + 1), value);
      }
    }
    for (const setting of settings) atLine(setting.line, () => applySetting(sheet, setting));
  }
  return workbook;
}

/** Zips parts with a fixed time. A zip stores local fields, so the time is given in them. */
export function repack(parts: Record<string, Uint8Array>): Uint8Array {
  const files = Object.entries(parts).filter(([name]) => !name.endsWith("/"));
  return zipSync(Object.fromEntries(files), { level: 9, mtime: new Date(2026, 0, 1) });
}

function fill(cell: ExcelJS.Cell, value: ExcelJS.CellValue): void {
  cell.value = value;
  const shown = cell.formula ? cell.result : value;
  if (shown instanceof Date) cell.numFmt = shown.getTime() % DAY === 0 ? "yyyy-mm-dd" : "yyyy-mm-dd hh:mm:ss";
}

function atLine<T>(line: number, action: () => T): T {
  try {
    return action();
  } catch (cause) {
    throw new SourceError(line, cause);
  }
}
