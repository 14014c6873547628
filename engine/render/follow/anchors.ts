// Charts, shapes and controls move with their top-left cell, and keep their size. Pictures do so only when references follow.
import { formatCell, MAX_COLUMN, MAX_ROW, type Position } from "../../ooxml/address.ts";
import { relatedParts } from "../../ooxml/relationships.ts";
import type { XmlElement } from "../../ooxml/xml/element.ts";
import type { OutputSheet } from "../output.ts";
import type { Context } from "./context.ts";

export function followAnchors(context: Context, sheet: OutputSheet): void {
  if (!sheet.shell) return;
  const { pkg } = context.book;
  // Controls and embedded objects are anchored in the sheet itself.
  const roots = [sheet.shell, ...relatedParts(pkg, sheet.part, "drawing").map((part) => pkg.edit(part))];
  for (const anchor of roots.flatMap((root) => root.descendants())) {
    const corner = anchor.child("from");
    if (!corner) continue;
    const from = cellOf(corner);
    const to = sheet.layout.first(from);
    const cell = formatCell(from);
    if (anchor.child("pic") && context.choose(sheet, `picture at ${cell}`, cell, () => formatCell(to)) === cell)
      continue;
    for (const each of [corner, ...anchor.all("to")]) {
      move(each.child("row"), to.row - from.row, MAX_ROW);
      move(each.child("col"), to.col - from.col, MAX_COLUMN);
    }
  }
}

/** Anchors count from 0. */
const cellOf = (corner: XmlElement): Position => ({
  row: Number(corner.child("row")?.text) + 1 || 1,
  col: Number(corner.child("col")?.text) + 1 || 1,
});

function move(index: XmlElement | undefined, distance: number, count: number): void {
  if (index && distance !== 0) index.text = String(Math.min(Number(index.text) + distance, count - 1));
}
