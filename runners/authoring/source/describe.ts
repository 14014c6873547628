import { columnName } from "../../judge/address.ts";
import type { SheetSource } from "./parse.ts";

/** What a sheet's source says beyond the values in its grid, in the notation of `source.txt`. */
export function settingsOf({ rows, settings }: SheetSource): string[] {
  const runs = rows.flatMap((cells, row) =>
    cells.flatMap((cell, column) => {
      if (typeof cell !== "object" || cell === null) return [];
      const address = `${columnName(column + 1)}${row + 1}`;
      if ("richText" in cell) {
        return `rich ${address}: ${JSON.stringify(cell.richText.map(({ text }) => text))}, every second run bold`;
      }
      return "result" in cell ? `cached result ${address}: ${JSON.stringify(cell.result)}` : [];
    }),
  );
  const lines = settings.map(
    ({ keyword, target, value }) => keyword + (target && ` ${target}`) + (value && `: ${value}`),
  );
  return [...runs, ...lines];
}
