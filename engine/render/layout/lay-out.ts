import { overlaps } from "../../ooxml/address.ts";
import type { Block } from "../../template/blocks.ts";
import type { SheetTemplate } from "../../template/sheet.ts";
import type { Selection } from "../plan/select.ts";
import { Expansion } from "./expansion.ts";
import { Layout } from "./layout.ts";

/** The layout of a sheet whose blocks have these records. */
export function layOut(sheet: SheetTemplate, selections: readonly Selection[]): Layout {
  return new Layout({
    removedRows: sheet.directiveRows,
    repeats: sheet.blocks.map((block, i) => ({
      ...block,
      expansion: expand(block, selections[i] as Selection, sheet),
    })),
    solids: sheet.solids,
    cells: sheet.worksheet?.rows.flatMap((row) => row.cells) ?? [],
  });
}

function expand(
  { range, direction, subtotalRows }: Block,
  { records, groups }: Selection,
  sheet: SheetTemplate,
): Expansion {
  if (direction === "right") return new Expansion(range.right - range.left + 1, records.rows.length);
  const height = ({ top, bottom }: Block["range"]): number =>
    bottom - top + 1 - sheet.directiveRows.filter((row) => row >= top && row <= bottom).length;
  // A table cannot be without rows.
  const isWholeTable = sheet.tables.some(({ body }) => overlaps(body, range) && height(body) <= height(range));
  return new Expansion(height(range) - subtotalRows, records.rows.length, groups.slice(0, subtotalRows), isWholeTable);
}
