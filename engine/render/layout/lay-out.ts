import { overlaps, type Range } from "../../ooxml/address.ts";
import type { Block } from "../../template/blocks.ts";
import type { SheetTemplate } from "../../template/sheet.ts";
import type { Selection } from "../plan/select.ts";
import { Expansion } from "./expansion.ts";
import { Layout } from "./layout.ts";

/** The layout of a sheet whose blocks have these records. */
export function layOut(sheet: SheetTemplate, selections: readonly Selection[]): Layout {
  const empty = sheet.blocks.filter(
    ({ direction }, i) => direction === "down" && selections[i]?.records.rows.length === 0,
  );
  const placeholders = new Set(sheet.tables.map(({ body }) => placeholderFor(body, empty, sheet.directiveRows)));
  return new Layout({
    removedRows: sheet.directiveRows,
    repeats: sheet.blocks.map((block, i) => ({
      ...block,
      expansion: expand(block, selections[i] as Selection, sheet.directiveRows, placeholders.has(block)),
    })),
    solids: sheet.solids,
    cells: sheet.worksheet?.rows.flatMap((row) => row.cells) ?? [],
  });
}

function expand(
  { range, direction, subtotalRows }: Block,
  { records, groups }: Selection,
  removed: readonly number[],
  keepsLine: boolean,
): Expansion {
  if (direction === "right") return new Expansion(range.right - range.left + 1, records.rows.length);
  const height = range.bottom - range.top + 1 - removed.filter((row) => row >= range.top && row <= range.bottom).length;
  return new Expansion(height - subtotalRows, records.rows.length, groups.slice(0, subtotalRows), keepsLine);
}

/** A table cannot be without rows. If all of its would go, this gives the block that keeps a blank one. */
function placeholderFor(body: Range, empty: readonly Block[], removed: readonly number[]): Block | undefined {
  const inside = empty.filter(({ range }) => overlaps(range, body));
  for (let row = body.top; row <= body.bottom; row++) {
    if (!removed.includes(row) && !inside.some(({ range }) => row >= range.top && row <= range.bottom))
      return undefined;
  }
  return inside[0];
}
