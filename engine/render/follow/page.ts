// Page breaks and frozen panes: lines between rows or columns, which go with the cell that follows them.
import { formatCell, parseRange, topLeft } from "../../ooxml/address.ts";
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
      return seen.size < seen.add(id).size ? [line.set("id", id)] : [];
    });
    if (list.get("manualBreakCount"))
      list.set("manualBreakCount", list.all().filter((line) => line.flag("man")).length);
    if (isEmpty) shell.remove((child) => child === list);
  }
}

export function followPanes(context: Context, { shell, layout, template }: OutputSheet): void {
  for (const view of shell?.child("sheetViews")?.all() ?? []) {
    const pane = view.child("pane");
    if (!pane?.get("state")?.startsWith("frozen")) continue;
    const old = { row: Number(pane.get("ySplit") ?? 0), col: Number(pane.get("xSplit") ?? 0) };
    // Freezing a block's line freezes its first copy; freezing them all would leave nothing to scroll.
    const frozen = (axis: Axis): number =>
      old[axis] &&
      Math.min(linesBefore(layout, axis, old[axis]), layout.first({ ...layout.lead, [axis]: old[axis] })[axis]);
    const now = { row: frozen("row"), col: frozen("col") };
    const corner = ({ row, col }: typeof old): string => formatCell({ row: row + 1, col: col + 1 });
    const location = { sheet: template.info.name };
    if (context.choose(`${location.sheet}, frozen pane`, location, corner(old), () => corner(now)) === corner(old))
      continue;

    pane.set("ySplit", now.row || undefined).set("xSplit", now.col || undefined);
    const shown = parseRange(pane.get("topLeftCell") ?? "");
    const first = shown && layout.first(topLeft(shown));
    if (first)
      pane.set(
        "topLeftCell",
        formatCell({ row: Math.max(first.row, now.row + 1), col: Math.max(first.col, now.col + 1) }),
      );
    if (!now.row === !old.row && !now.col === !old.col) continue;
    // A pane is gone, and with it the selections that name it.
    pane.set("activePane", now.row ? "bottomLeft" : "topRight");
    view.remove((child) => child.local === "selection" || (child === pane && !now.row && !now.col));
  }
}
