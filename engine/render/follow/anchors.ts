// Charts, shapes and controls move with their top-left cell, and keep their size. Pictures do so only when references follow.
import { formatCell, MAX_COLUMN, MAX_ROW, type Position } from "../../ooxml/address.ts";
import { drawingParts } from "../../ooxml/drawing.ts";
import { mapFormulas } from "../../ooxml/formula-sites.ts";
import { relatedParts } from "../../ooxml/relationships.ts";
import type { XmlElement } from "../../ooxml/xml/element.ts";
import type { OutputSheet } from "../output.ts";
import type { Context } from "./context.ts";
import { mapFormula } from "./references.ts";

export function followAnchors(context: Context, sheet: OutputSheet): void {
  const { pkg } = context.book;
  const drawings = relatedParts(pkg, sheet.part, "drawing").map((part) => pkg.edit(part));
  const embedded =
    sheet.shell?.all().filter(({ local }) => /^(controls|oleObjects|AlternateContent)$/.test(local)) ?? [];
  for (const anchor of [...drawings, ...embedded]
    .flatMap((root) => root.descendants())
    .filter((each) => each.child("from"))) {
    const from = cellOf(anchor.child("from") as XmlElement);
    const to = sheet.layout.first(from);
    const location = { sheet: sheet.template.info.name, cell: formatCell(from) };
    const place = `${location.sheet}, picture at ${location.cell}`;
    if (anchor.child("pic") && context.choose(place, location, location.cell, () => formatCell(to)) === location.cell)
      continue;
    for (const corner of [...anchor.all("from"), ...anchor.all("to")]) {
      move(corner.child("row"), to.row - from.row, MAX_ROW);
      move(corner.child("col"), to.col - from.col, MAX_COLUMN);
    }
  }

  // A shape's text, or a control's value, may be tied to a cell.
  const userShapes = drawingParts(pkg, sheet.part).filter(({ kind }) => kind === "chartUserShapes");
  const tied = [...relatedParts(pkg, sheet.part, "ctrlProp"), ...userShapes.map(({ target }) => target)].map((part) =>
    pkg.edit(part),
  );
  for (const root of [...drawings, ...embedded, ...tied]) {
    mapFormulas(root, (text) =>
      mapFormula(context, context.analysis.parse(text), { sheet }, context.template.follows ? "follow" : "verbatim"),
    );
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
