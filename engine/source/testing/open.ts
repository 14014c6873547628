import type { Scalar } from "../../language/values.ts";
import { type Limits, resolveLimits } from "../../limits.ts";
import { Mode } from "../../mode.ts";
import { encode } from "../../ooxml/bytes.ts";
import type { Grid } from "../grid.ts";
import { openData } from "../open.ts";
import type { ReadOptions } from "../options.ts";

type Options = ReadOptions & { strict?: boolean; limits?: Partial<Limits> };

/** Every sheet of a file, with the advice that opening it gave. `rows` and `grid` are the first sheet's. */
export async function readAll(data: string | Uint8Array, { strict, limits, ...options }: Options = {}) {
  const mode = new Mode(strict);
  const bytes = typeof data === "string" ? encode(data) : data;
  const file = await openData(bytes, "data", options, resolveLimits(limits), undefined, mode);
  const grids = await Promise.all(file.sheets.map((sheet) => sheet.grid()));
  const sheets = Object.fromEntries(grids.map((grid) => [grid.name, cellsOf(grid)]));
  return { sheets, rows: Object.values(sheets)[0], grid: grids[0], advice: mode.advice.map(({ code }) => code) };
}

const cellsOf = (grid: Grid): Scalar[][] =>
  Array.from({ length: grid.lastRow }, (_, row) =>
    Array.from({ length: grid.lastColumn }, (_, col) => grid.column(col + 1).value(row + 1)),
  );
