import { kitError } from "../errors.ts";
import { cellName, holds, type Place, parseArea } from "./address.ts";
import type { CellTable } from "./cell-table.ts";
import type { Relationship } from "./package.ts";
import { type Element, unescapeText } from "./xml.ts";

/** A link to a place in the workbook reads `#Sheet!A1`, whichever of the two ways it was written in. */
export function linkTarget({ attributes }: Element, targets: Map<string, string>): string {
  const address = targets.get(attributes["r:id"] ?? "") ?? "";
  const location = unescapeText(attributes.location ?? "").replace(/^#/, "");
  if (!location) return address;
  return address.replace(/^#/, "") === location ? `#${location}` : `${address}#${location}`;
}

/** Gives each link to the first cell of its range, and to the others there that are not blank. */
export function addLinks(sheet: string, table: CellTable, links: Element[], relationships: Relationship[]): void {
  const targets = new Map(relationships.map(({ id, target }) => [id, target]));
  const unwritten = new Map<string, { place: Place; link: string }>();
  for (const node of links) {
    const { ref = "" } = node.attributes;
    const area = parseArea(ref);
    if (!area) throw kitError("xl3/package/corrupt", `a link of ${sheet} is placed at "${ref}", which is no range`);
    const link = linkTarget(node, targets);
    let hasCorner = false;
    const end = table.rankAt(area.bottom, area.right + 1);
    for (let rank = table.rankAt(area.top, area.left); rank < end; rank++) {
      const index = table.ranked(rank);
      const place = table.place(index);
      const isCorner = place.row === area.top && place.column === area.left;
      if (isCorner || (table.kind(index) !== "blank" && holds(area, place))) table.links.set(index, link);
      hasCorner ||= isCorner;
    }
    if (!hasCorner) unwritten.set(cellName(area.top, area.left), { place: { row: area.top, column: area.left }, link });
  }
  for (const { place, link } of unwritten.values()) {
    table.links.set(table.add(place, 0, { kind: "blank", value: "" }), link);
  }
}
