import { formatRange, parseRange } from "../../ooxml/address.ts";
import { editRelationships, readRelationships, relatedParts } from "../../ooxml/relationships.ts";
import { linkFormula, MOST_LINKS } from "../../ooxml/sheet/links.ts";
import type { XmlElement } from "../../ooxml/xml/element.ts";
import type { OutputSheet } from "../output.ts";
import type { Context } from "./context.ts";
import { chooseFormula } from "./references.ts";
import { replaceAll } from "./tree.ts";

/** The template's own links move and repeat with their cells. */
export function followLinks(context: Context, sheet: OutputSheet): void {
  followRelationships(context, sheet);
  const tree = context.treeOf(sheet);
  if (!tree) return;
  const related = readRelationships(context.book.pkg, sheet.part);
  const toFiles = new Set(related.flatMap(({ id, target }) => (target.startsWith("#") ? [] : id)));
  let room = MOST_LINKS - tree.descendants("hyperlink").length;
  replaceAll(tree, "hyperlink", (link) => {
    const range = parseRange(link.get("ref") ?? "");
    if (!range) return [link];
    if (!toFiles.has(link.get(link.prefixed("id") ?? "") ?? "") && !followTarget(context, sheet, link)) return [];
    if (link.get("display")?.includes("{{")) link.set("display", undefined);
    const copies = sheet.layout.copies(range);
    // A link beyond Excel's limit would make it offer to repair the file; one range holds the copies instead.
    const ranges = copies.length - 1 > room ? [sheet.layout.cover(range) ?? range] : copies;
    room -= ranges.length - 1;
    return ranges.map((copy, i) => {
      const each = link.clone().set("ref", formatRange(copy));
      return i === 0 ? each : each.set(each.prefixed("uid") ?? "", undefined);
    });
  });
}

/** Says whether the link still leads somewhere. */
function followTarget(context: Context, sheet: OutputSheet, link: XmlElement): boolean {
  const written = link.get("location");
  const target = written && linkFormula(written);
  if (!target) return true;
  const { references } = context.analysis.parse(target);
  if (references.some((reference) => context.reservedSheet(reference))) return false;
  const chosen = chooseFormula(context, target, { sheet }, `link on ${link.get("ref")}`);
  if (chosen !== target) link.set("location", chosen);
  return true;
}

/** Shapes' links, and some writers' links on cells, are relationships to `#Sheet!A1`. */
function followRelationships(context: Context, sheet: OutputSheet): void {
  const { pkg } = context.book;
  for (const part of [sheet.part, ...relatedParts(pkg, sheet.part, "drawing")]) {
    for (const [i, { target }] of readRelationships(pkg, part).entries()) {
      if (!target.startsWith("#")) continue;
      const formula = linkFormula(target.replace(/%(20|7[bd])/gi, decodeURIComponent));
      const chosen = chooseFormula(context, formula, { sheet }, `link to ${formula}`);
      if (chosen !== formula) editRelationships(pkg, part).all("Relationship")[i]?.set("Target", `#${chosen}`);
    }
  }
}
