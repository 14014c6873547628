import { formatRange, parseRange } from "../../ooxml/address.ts";
import { MOST_LINKS } from "../../ooxml/sheet/links.ts";
import type { OutputSheet } from "../output.ts";
import type { Context } from "./context.ts";
import { mapFormula } from "./references.ts";
import { replaceAll } from "./tree.ts";

/** The template's own links move and repeat with their cells. */
export function followLinks(context: Context, sheet: OutputSheet): void {
  const { shell, layout } = sheet;
  let room = MOST_LINKS;
  if (!shell) return;
  replaceAll(shell, "hyperlink", (link) => {
    const range = parseRange(link.get("ref") ?? "");
    if (!range) return [link];
    if (link.get("display")?.includes("{{")) link.set("display", undefined);
    const target = link.prefixed("id") ? undefined : link.get("location");
    if (target) {
      const formula = context.analysis.parse(target.replace(/^#/, ""));
      const location = { sheet: sheet.template.info.name, cell: formatRange(range) };
      const verbatim = mapFormula(context, formula, { sheet }, "verbatim");
      const chosen = context.choose(`${location.sheet}, link on ${location.cell}`, location, verbatim, () =>
        mapFormula(context, formula, { sheet }, "follow"),
      );
      if (formula.references.some(({ sheets }) => context.template.reserved.some(({ name }) => sheets.includes(name))))
        return [];
      if (chosen !== formula.text) link.set("location", chosen);
    }
    const copies = layout.copies(range);
    // A link beyond Excel's limit would make it offer to repair the file; one range holds the copies instead.
    const ranges = copies.length > room ? [layout.cover(range) ?? range] : copies;
    room -= ranges.length;
    return ranges.map((copy, i) => {
      const each = link.clone().set("ref", formatRange(copy));
      return i === 0 ? each : each.set(each.prefixed("uid") ?? "", undefined);
    });
  });
}
