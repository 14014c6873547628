// What .xls and .xlsb have in common.
import type { Scalar } from "../../language/values.ts";
import { type Limits, limitError } from "../../limits.ts";
import { damaged } from "../../ooxml/encryption/compound-file.ts";
import { SERIAL_END, serialToTime } from "../../serials.ts";
import type { Grid } from "../grid.ts";
import { SERIAL_START } from "../xlsx.ts";

export function numberOrDate(number: number, hasDateFormat: boolean, date1904: boolean): Scalar {
  if (!Number.isFinite(number)) return null;
  const isDate = hasDateFormat && number >= SERIAL_START && number < SERIAL_END;
  return isDate ? new Date(serialToTime(number, date1904)) : number + 0;
}

export function setCell(grid: Grid, row: number, col: number, value: Scalar, limits: Limits): void {
  if (row > limits.rows) throw limitError(limits, "rows", `"${grid.name}" has a row ${row}`);
  if (col > limits.columns) throw limitError(limits, "columns", `"${grid.name}" has a column ${col}`);
  if (value !== "") grid.set(row, col, value);
}

const DOUBLE = new DataView(new ArrayBuffer(8));

/** Thirty bits of an integer or of a double, and whether it is in hundredths. */
export function fromRk(rk: number): number {
  DOUBLE.setUint32(0, rk & ~3);
  const number = rk & 2 ? rk >> 2 : DOUBLE.getFloat64(0);
  return rk & 1 ? number / 100 : number;
}

export function sharedString(strings: readonly string[], index: number): string {
  const text = strings[index];
  if (text === undefined) throw damaged(`a cell uses string ${index} of ${strings.length}`);
  return text;
}
