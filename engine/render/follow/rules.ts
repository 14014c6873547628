// Conditional formats and validations, in both their forms, and the other lists of ranges that a sheet has.
import { asText } from "../../language/values.ts";
import { cellRange, contains, type Position, type Range, topLeft } from "../../ooxml/address.ts";
import { shifted } from "../../ooxml/formula.ts";
import { mapFormulas } from "../../ooxml/formula-sites.ts";
import type { XmlElement } from "../../ooxml/xml/element.ts";
import type { Layout } from "../layout/layout.ts";
import type { OutputSheet } from "../output.ts";
import { literal, valuesOf } from "./constants.ts";
import type { Context } from "./context.ts";
import { mapFormula } from "./references.ts";
import { followRange, growWithBlock } from "./rule-ranges.ts";
import { formatSqref, readSqref, replaceAll, writeSqref } from "./tree.ts";

/** What advice calls each kind. Core XTL does not mention the last two, so they always follow. */
const RULES = new Map([
  ["conditionalFormatting", "conditional format"],
  ["dataValidation", "validation"],
  ["protectedRange", undefined],
  ["ignoredError", undefined],
]);
const LONGEST_TYPED_LIST = 255;

export function followRules(context: Context, sheet: OutputSheet): void {
  const tree = context.treeOf(sheet);
  if (!tree) return;
  for (const [local, noun] of RULES)
    replaceAll(tree, local, (rule) => (followRule(context, sheet, rule, noun) ? [rule] : []));
}

/** Says whether the rule still has cells. */
function followRule(context: Context, sheet: OutputSheet, rule: XmlElement, noun: string | undefined): boolean {
  const { layout } = sheet;
  const ranges = readSqref(rule);
  const [anchor] = ranges.map(topLeft);
  if (!anchor) return true;
  const what = `${noun} on ${formatSqref(ranges)}`;
  const follows = context.template.follows || noun === undefined;
  const followed = (list: Range[]): Range[] => list.flatMap((range) => followRange(range, layout));
  const now = follows ? followed(ranges) : ranges.flatMap((range) => growWithBlock(range, layout) ?? range);
  if (!follows) {
    const outside = ranges.filter((range) => !growWithBlock(range, layout));
    context.choose(sheet, what, formatSqref(outside), () => formatSqref(followed(outside)));
  }
  const [first] = now.map(topLeft);
  if (!first || !inlineList(context, rule)) return false;
  if (formatSqref(now) !== formatSqref(ranges)) writeSqref(rule, formatSqref(now));

  // A rule's formulas are written for its first cell, and read in the others as if they had been filled there.
  const rebase = (text: string, from: Position, to: Position): string =>
    context.analysis.parse(text).map((each) => shifted(each, to.row - from.row, to.col - from.col));
  const cell = ranges.map((range) => firstSurvivor(range, layout)).find(Boolean) ?? anchor;
  mapFormulas(rule, (text) => {
    const verbatim = rebase(mapFormula(context, text, { sheet, cell }, "verbatim"), anchor, first);
    const follow = (): string =>
      rebase(mapFormula(context, rebase(text, anchor, cell), { sheet, cell }, "follow"), layout.first(cell), first);
    return context.choose(sheet, what, verbatim, follow);
  });
  return true;
}

/** The first cell of a range that is in the output. */
function firstSurvivor(range: Range, layout: Layout): Position | undefined {
  let cell = topLeft(range);
  while (contains(range, cell) && !layout.cover(cellRange(cell))) {
    const { repeat } = layout.track(cell);
    cell = repeat?.direction === "right" ? { ...cell, col: repeat.range.right + 1 } : { ...cell, row: cell.row + 1 };
  }
  return contains(range, cell) ? cell : undefined;
}

/** A drop-down list that reads a reserved sheet gets its entries typed in. Says whether they fit. */
function inlineList(context: Context, rule: XmlElement): boolean {
  const holder =
    rule.get("type") === "list" ? (rule.child("formula1")?.child("f") ?? rule.child("formula1")) : undefined;
  const reference = holder && context.analysis.resolve(context.analysis.parse(holder.text)).lone;
  const sheet = reference && context.reservedSheet(reference);
  if (!holder || !reference || !sheet) return true;
  const entries = valuesOf(sheet, reference).flat().map(asText).filter(Boolean);
  holder.text = literal(entries.join(","), context.book.date1904);
  return entries.join(",").length <= LONGEST_TYPED_LIST && !entries.some((entry) => entry.includes(","));
}
