import { areaName, parseArea } from "../address.ts";
import { linkTarget } from "../links.ts";
import type { Sheet, Workbook } from "../workbook.ts";
import { child, children, type Element, element } from "../xml.ts";
import { columnsOf, grid } from "./grid.ts";
import { rangeRules } from "./range-rules.ts";
import { rows } from "./rows.ts";
import type { Styles } from "./styles.ts";
import { rounded, tidy } from "./tidy.ts";

const REBUILT = ["sheetFormatPr", "cols", "sheetData", "conditionalFormatting", "dataValidations"];

const plainRef = (ref = ""): string => {
  const area = parseArea(ref);
  return area ? areaName(area) : ref;
};

/** Replaces a worksheet's links by their targets. It runs before relationships are followed. */
export function resolveLinks(worksheet: Element, workbook: Workbook, sheet: Sheet): void {
  const targets = new Map(workbook.package.relationships(sheet.part).map(({ id, target }) => [id, target]));
  for (const link of children(child(worksheet, "hyperlinks"), "hyperlink")) {
    const { ref, tooltip } = link.attributes;
    link.attributes = element("", { ref: plainRef(ref), tooltip, target: linkTarget(link, targets) }).attributes;
  }
}

/** The worksheet with what its indexes and ranges stand for, and without settings that have no effect. */
export function resolveWorksheet(worksheet: Element, workbook: Workbook, sheet: Sheet, styles: Styles): Element {
  for (const merge of children(child(worksheet, "mergeCells"), "mergeCell")) {
    merge.attributes.ref = plainRef(merge.attributes.ref);
  }
  const margins = child(worksheet, "pageMargins")?.attributes ?? {};
  const printed = child(worksheet, "headerFooter")?.children.filter(({ text }) => text !== "") ?? [];
  for (const [side, inches] of Object.entries(margins)) {
    const isUnused = /header|footer/.test(side) && !printed.some(({ name }) => name.toLowerCase().endsWith(side));
    if (isUnused) delete margins[side];
    else margins[side] = rounded(inches, 2) ?? inches;
  }
  const setup = child(worksheet, "pageSetup")?.attributes ?? {};
  if ((setup.firstPageNumber ?? "1") === "1") delete setup.useFirstPageNumber;

  const resolved = element("worksheet", worksheet.attributes, [
    ...grid(worksheet, styles),
    ...rangeRules(worksheet),
    // The schema fixes the order of the rest, so it carries no meaning.
    ...worksheet.children.filter(({ name }) => !REBUILT.includes(name)).sort((a, b) => compare(a.name, b.name)),
  ]);
  const tree = tidy(resolved) ?? resolved;
  // The rows come tidy, and tidying them again would make every cell at once.
  const data = child(tree, "sheetData");
  if (data) data.children = rows(workbook, sheet, columnsOf(worksheet), styles);
  return tree;
}

const compare = (a: string, b: string): number => Number(a > b) - Number(a < b);
