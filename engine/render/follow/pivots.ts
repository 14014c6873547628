// A pivot's source grows with its rows. Its cache is of the template's cells, so it is emptied and refreshed on load.
import { asText } from "../../language/values.ts";
import { formatRange, parseRange, type Range } from "../../ooxml/address.ts";
import { areaOf } from "../../ooxml/formula.ts";
import { dropOrphans } from "../../ooxml/parts.ts";
import { relatedParts, removeRelationships } from "../../ooxml/relationships.ts";
import type { XmlElement } from "../../ooxml/xml/element.ts";
import { decodeXstring, encodeXstring } from "../../ooxml/xml/escape.ts";
import type { SheetTemplate } from "../../template/sheet.ts";
import type { OutputSheet } from "../output.ts";
import type { Context } from "./context.ts";
import { renderedValue } from "./values.ts";

export function followPivots(context: Context): void {
  const { pkg, part: workbook } = context.book;
  const renamed = new Map<string, string>();
  for (const part of relatedParts(pkg, workbook, "pivotCacheDefinition")) {
    const source = pkg.xml(part).child("cacheSource")?.child("worksheetSource");
    const origin = source && !source.prefixed("id") ? resolveSource(context, source) : undefined;
    const sheet = context.outputOf(origin?.sheet);
    if (!origin || !sheet || !context.analysis.touches(origin.sheet, origin.range)) continue;

    const cache = pkg.edit(part);
    const grown = sheet.layout.cover(origin.range) ?? origin.range;
    // Excel cannot refresh from a header alone.
    const ref = formatRange({ ...grown, bottom: Math.max(grown.bottom, grown.top + 1) });
    if (!origin.isTable)
      cache.descendants("worksheetSource")[0]?.set("name", undefined).set("ref", ref).set("sheet", sheet.name);
    cache.set("refreshOnLoad", 1).set("saveData", 0).set("missingItemsLimit", 0).set("recordCount", undefined);
    cache.set(cache.prefixed("id") ?? "", undefined);
    dropOrphans(pkg, () => removeRelationships(pkg, part, ({ kind }) => kind === "pivotCacheRecords"));
    replaceMarkers(context, sheet, cache, renamed);
  }

  for (const sheet of context.sheets) {
    for (const pivot of relatedParts(pkg, sheet.part, "pivotTable").map((part) => pkg.edit(part))) {
      const location = pivot.child("location");
      const range = parseRange(location?.get("ref") ?? "");
      if (range && sheet.shell) location?.set("ref", formatRange(sheet.layout.copies(range)[0] ?? range));
      // Captions such as "Sum of {{ label }}".
      for (const each of pivot.descendants().filter((element) => element.get("name")?.includes("{{"))) {
        for (const [old, name] of renamed)
          each.set(
            "name",
            each.get("name")?.replaceAll(old, () => name),
          );
      }
    }
  }
}

function resolveSource(
  { analysis }: Context,
  source: XmlElement,
): { sheet: SheetTemplate; range: Range; isTable?: boolean } | undefined {
  const name = source.get("name") ?? "";
  const owner = analysis.tableOwner(name);
  const table = owner?.tables.find((each) => each.name.toLowerCase() === name.toLowerCase());
  if (owner && table) return { sheet: owner, range: table.range, isTable: true };
  const reference = analysis.definitions(name)[0]?.lone;
  const sheet = analysis.sheet(reference?.sheets[0] ?? source.get("sheet") ?? "");
  const range = reference?.kind === "range" ? areaOf(reference) : parseRange(source.get("ref") ?? "");
  return sheet && range && { sheet, range };
}

/** Pivot tables count a cache's items, so a marker cannot just go: it becomes its cell's first value, made unique. */
function replaceMarkers(context: Context, sheet: OutputSheet, cache: XmlElement, renamed: Map<string, string>): void {
  const cells = new Map(Array.from(sheet.template.cells, ([cell, { text }]) => [text, cell]));
  const replace = (elements: XmlElement[], attribute: string): void => {
    const taken = new Set(elements.map((element) => element.get(attribute)?.toLowerCase()));
    for (const element of elements) {
      const old = element.get(attribute) ?? "";
      if (!old.includes("{{")) continue;
      const cell = cells.get(decodeXstring(old));
      let text =
        cell && sheet.layout.track(cell).count > 0
          ? encodeXstring(asText(renderedValue(context, sheet, cell, 0))).slice(0, 200)
          : "";
      while (text === "" || taken.has(text.toLowerCase())) text += " ";
      taken.add(text.toLowerCase());
      element.set(attribute, text);
      if (attribute === "name") renamed.set(old, text);
    }
  };
  const fields = cache.descendants("cacheField");
  replace(fields, "name");
  for (const items of fields.flatMap((field) => [
    ...field.descendants("sharedItems"),
    ...field.descendants("groupItems"),
  ]))
    replace(items.all("s"), "v");
}
