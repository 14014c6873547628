import { formatCell, topLeft } from "../../ooxml/address.ts";
import { mapFormulas } from "../../ooxml/formula-sites.ts";
import type { OutputSheet } from "../output.ts";
import type { Context } from "./context.ts";
import { mapFormula } from "./references.ts";
import { prune, readSqref, replaceAll, writeSqref } from "./tree.ts";

/** A sparkline in a block repeats, each over its own record's cells; one outside grows with what it shows. */
export function followSparklines(context: Context, sheet: OutputSheet): void {
  const { shell, layout } = sheet;
  if (!shell) return;
  replaceAll(shell, "sparkline", (sparkline) => {
    const [position] = readSqref(sparkline).map(topLeft);
    if (!position) return [sparkline];
    const track = layout.track(position);
    return Array.from({ length: track.count }, (_, copy) => {
      const each = writeSqref(sparkline.clone(), formatCell(track.at(copy)));
      mapFormulas(each, (text) =>
        mapFormula(context, context.analysis.parse(text), { sheet, cell: { position, track, copy } }, "grow"),
      );
      return each;
    });
  });
  prune(shell, "sparklineGroup", (group) => !group.child("sparklines"));
  for (const dates of shell.descendants("sparklineGroup").flatMap((group) => group.all("f"))) {
    dates.text = mapFormula(context, context.analysis.parse(dates.text), { sheet }, "grow");
  }
}
