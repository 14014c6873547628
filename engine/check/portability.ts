// What a template uses beyond published XTL, and so what another engine may render otherwise.
import { type Advice, Advisor } from "../advice.ts";
import type { ExtensionUse, Mode } from "../mode.ts";
import { contains, formatCell, formatRange, overlaps, topLeft } from "../ooxml/address.ts";
import { drawingParts } from "../ooxml/drawing.ts";
import { relatedParts } from "../ooxml/relationships.ts";
import type { Template } from "../template/template.ts";

/** One piece of advice for each rule, with the first place and the number of places. */
export function adviseOnPortability(uses: readonly ExtensionUse[]): Advice[] {
  const advisor = new Advisor();
  const distinct = new Map(uses.map((use) => [`${use.rule} ${placeKey(use)}`, use]));
  for (const { rule, what, location } of distinct.values()) {
    const message = (count: number): string =>
      `${what} is not portable: other engines may differ (extension rule ${rule}${count > 1 ? `, ${count} places` : ""})`;
    advisor.add({ code: "xl3a/template/not-portable", cause: rule, location, message });
  }
  return advisor.list();
}

export const placeKey = ({ location = {} }: Partial<Pick<ExtensionUse, "location">>): string =>
  `${location.sheet} ${location.cell}`;

/** Notes the features that published XTL leaves to each engine, which without data nothing else would meet. */
export function noteOpenFeatures({ sheets, book: { pkg } }: Template, mode: Mode): void {
  const known = new Set(mode.uses.map(({ rule }) => rule));
  for (const { info, blocks, merges, tables } of sheets) {
    const note = (rule: string, what: string, cell?: string): void => {
      if (!known.has(rule)) mode.at({ sheet: info.name, ...(cell && { cell }) }).relyOn(rule, what);
    };
    for (const merge of merges.filter((each) => blocks.some(({ range }) => contains(range, topLeft(each)))))
      note("follow.merges", `repeating the merge ${formatRange(merge)} with its block`, formatCell(topLeft(merge)));
    for (const table of tables.filter((each) => blocks.some(({ range }) => overlaps(range, each.range))))
      note("follow.tables", `growing the table "${table.name}" with its block`, formatCell(topLeft(table.range)));
    if (drawingParts(pkg, info.part).some(({ kind }) => kind.startsWith("chart")))
      note("follow.charts", "keeping a chart");
    if (relatedParts(pkg, info.part, "pivotTable").length > 0) note("follow.pivots", "keeping a pivot table");
  }
}
