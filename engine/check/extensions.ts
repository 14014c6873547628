// What a template uses beyond core XTL, and so what another engine may get wrong.
import type { Finding, Location } from "../../bindings/typescript/index.ts";
import { isCoreFormat } from "../language/functions/text-format.ts";
import { isComparison } from "../language/operators.ts";
import { type Expression, walk } from "../language/syntax.ts";
import { contains, formatCell, formatRange, overlaps, topLeft } from "../ooxml/address.ts";
import { drawingParts } from "../ooxml/drawing.ts";
import { relatedParts } from "../ooxml/relationships.ts";
import { expressionsOf } from "../template/markers.ts";
import type { SheetTemplate } from "../template/sheet.ts";
import type { Template } from "../template/template.ts";

type Use = readonly [location: Location, what: string];

export function findExtensions(template: Template): Omit<Finding, "severity">[] {
  const follow = template.follows ? template.config.get("references") : undefined;
  const uses: Use[] = [
    ...(follow ? [[follow.location, "references = follow"] as const] : []),
    ...template.sheets.flatMap((sheet) => sheetUses(sheet, template)),
  ];
  return uses.map(([location, what]) => {
    const place = [location.sheet, location.cell].filter(Boolean).join("!");
    return { location, message: `${place}: ${what} is an extension of XTL, which other engines may lack` };
  });
}

function sheetUses(
  { info, cells, captions, blocks, merges, tables }: SheetTemplate,
  { book: { pkg } }: Template,
): Use[] {
  const location = { sheet: info.name };
  const uses: Use[] = [...cells.values()].flatMap((cell) =>
    [...new Set(expressionsOf(cell).flatMap(expressionUses))].map((what): Use => [cell.location, what]),
  );
  for (const text of captions.keys()) uses.push([location, `a marker outside the cells ("${text}")`]);
  for (const merge of merges.filter((each) => blocks.some(({ range }) => contains(range, topLeft(each))))) {
    uses.push([
      { ...location, cell: formatCell(topLeft(merge)) },
      `repeating the merge ${formatRange(merge)} with its block`,
    ]);
  }
  for (const { name } of tables.filter((table) => blocks.some(({ range }) => overlaps(range, table.range)))) {
    uses.push([location, `growing the table "${name}" with its block`]);
  }
  if (drawingParts(pkg, info.part).some(({ kind }) => kind.startsWith("chart")))
    uses.push([location, "keeping a chart"]);
  if (relatedParts(pkg, info.part, "pivotTable").length > 0) uses.push([location, "keeping a pivot table"]);
  return uses;
}

function expressionUses(expression: Expression): string[] {
  const nodes = walk(expression);
  const conditions = nodes.flatMap((node) => {
    if (node.kind !== "call") return [];
    return node.args.filter((_, i) => (node.name === "IF" && i === 0) || (node.name === "IFS" && i % 2 === 0));
  });
  return nodes.flatMap((node) => {
    if (
      node.kind === "chain" &&
      node.rest.some(({ operator }) => isComparison(operator)) &&
      !conditions.includes(node)
    ) {
      return ["a comparison used as a value"];
    }
    const format = node.kind === "call" && node.name === "TEXT" ? node.args[1] : undefined;
    return format?.kind === "literal" && !isCoreFormat(String(format.value))
      ? [`TEXT with the Excel format "${format.value}"`]
      : [];
  });
}
