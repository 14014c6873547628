// Page breaks and frozen panes: lines between rows or columns, which go with the cell that follows them.
import { cellRange, formatCell, type Position, parseRange, topLeft } from "../../ooxml/address.ts";
import type { Layout } from "../layout/layout.ts";
import type { OutputSheet } from "../output.ts";
import type { Context } from "./context.ts";
import { replaceAll } from "./tree.ts";

type Axis = "row" | "col";

/** How many rows or columns now come before the one that had `count` before it. */
const linesBefore = (layout: Layout, axis: Axis, count: number): number =>
  layout.first({ ...layout.lead, [axis]: count + 1 })[axis] - 1;

export function followBreaks(_: Context, { shell, layout }: OutputSheet): void {
  for (const axis of ["row", "col"] as const) {
    const list = shell?.child(`${axis}Breaks`);
    if (!shell || !list) continue;
    const seen = new Set([0]);
    const isEmpty = replaceAll(list, "brk", (line) => {
      const id = linesBefore(layout, axis, Number(line.get("id") ?? 0));
      if (seen.has(id)) return [];
      seen.add(id);
      return [line.set("id", id)];
    });
    if (list.get("manualBreakCount"))
      list.set("manualBreakCount", list.all().filter((line) => line.flag("man")).length);
    if (isEmpty) shell.remove((child) => child === list);
  }
}

export function followPanes(context: Context, sheet: OutputSheet): void {
  const { shell, layout } = sheet;
  for (const view of shell?.child("sheetViews")?.all() ?? []) {
    const pane = view.child("pane");
    if (!pane?.get("state")?.startsWith("frozen")) continue;
    const old = { row: Number(pane.get("ySplit") ?? 0), col: Number(pane.get("xSplit") ?? 0) };
    const now = { row: frozenLines(layout, "row", old.row), col: frozenLines(layout, "col", old.col) };
    const corner = ({ row, col }: Position): string => formatCell({ row: row + 1, col: col + 1 });
    if (context.choose(sheet, "frozen pane", corner(old), () => corner(now)) === corner(old)) continue;

    pane.set("ySplit", now.row || undefined).set("xSplit", now.col || undefined);
    const shown = layout.first(topLeft(parseRange(pane.get("topLeftCell") ?? "") ?? cellRange({ row: 1, col: 1 })));
    pane.set(
      "topLeftCell",
      formatCell({ row: Math.max(shown.row, now.row + 1), col: Math.max(shown.col, now.col + 1) }),
    );
    if (!now.row === !old.row && !now.col === !old.col) continue;
    // A pane is gone, and with it the selections that name it.
    pane.set("activePane", now.row ? "bottomLeft" : "topRight");
    view.remove((child) => child.local === "selection" || (child === pane && !now.row && !now.col));
  }
}

/** Freezing a block's line freezes its first copy; freezing them all would leave nothing to scroll. */
function frozenLines(layout: Layout, axis: Axis, count: number): number {
  return count && Math.min(linesBefore(layout, axis, count), layout.first({ ...layout.lead, [axis]: count })[axis]);
}
