// Conditional formats and validations, in both their forms, and the other lists of ranges that a sheet has.
import { asText } from "../../language/values.ts";
import { overlaps, type Range, topLeft } from "../../ooxml/address.ts";
import { shifted } from "../../ooxml/formula.ts";
import { mapFormulas } from "../../ooxml/formula-sites.ts";
import type { XmlElement } from "../../ooxml/xml/element.ts";
import type { Layout } from "../layout/layout.ts";
import type { OutputSheet } from "../output.ts";
import { literal, valuesOf } from "./constants.ts";
import type { Context } from "./context.ts";
import { mapFormula, originAt } from "./references.ts";
import { formatSqref, readSqref, replaceAll, writeSqref } from "./tree.ts";

const RULES = new Map([
  ["conditionalFormatting", "conditional format"],
  ["dataValidation", "validation"],
  ["protectedRange", "editable range"],
  ["ignoredError", undefined],
]);
/** Beyond this, a rule on one row of a record covers the rows between its copies too. */
const MOST_AREAS = 1000;
const LONGEST_TYPED_LIST = 255;

export function followRules(context: Context, sheet: OutputSheet): void {
  for (const [local, noun] of sheet.shell ? RULES : []) {
    replaceAll(sheet.shell as XmlElement, local, (rule) => (followRule(context, sheet, rule, noun) ? [rule] : []));
  }
}

/** Says whether the rule still has cells. */
function followRule(context: Context, sheet: OutputSheet, rule: XmlElement, noun: string | undefined): boolean {
  const { layout, template } = sheet;
  const ranges = readSqref(rule);
  const [anchor] = ranges.map(topLeft);
  if (!anchor) return true;
  const written = formatSqref(ranges);
  const location = { sheet: template.info.name };
  const place = `${location.sheet}, ${noun} on ${written}`;

  const follows = context.template.follows || noun === undefined;
  const followed = (range: Range): Range[] => copiesOrCover(range, layout);
  const now = ranges.flatMap((range) => (follows ? followed(range) : (growWithBlock(range, layout) ?? [range])));
  if (!follows) {
    const outside = ranges.filter((range) => !growWithBlock(range, layout));
    context.choose(place, location, formatSqref(outside), () => formatSqref(outside.flatMap(followed)));
  }
  const [first] = now.map(topLeft);
  if (!first || !inlineList(context, rule)) return false;
  if (formatSqref(now) !== written) writeSqref(rule, formatSqref(now));

  // A rule's formulas are written for its first cell, so they move with that cell even when they do not follow.
  const origin = originAt(sheet, anchor);
  const start = follows ? layout.first(anchor) : anchor;
  const rebase = (text: string): string =>
    context.analysis.parse(text).map((each) => shifted(each, first.row - start.row, first.col - start.col));
  mapFormulas(rule, (text) => {
    const formula = context.analysis.parse(text);
    const verbatim = rebase(mapFormula(context, formula, origin, "verbatim"));
    const follow = (): string => mapFormula(context, formula, origin, "follow");
    if (follows) return rebase(follow());
    return context.choose(place, location, verbatim, follow);
  });
  return true;
}

/** Core XTL: a range within a block's rows covers all the rows that the block becomes. */
function growWithBlock(range: Range, layout: Layout): Range[] | undefined {
  const holders = layout.repeats.filter(({ range: block }) => range.top >= block.top && range.bottom <= block.bottom);
  const repeat =
    holders.find((each) => overlaps(each.range, range)) ?? holders.find(({ direction }) => direction === "down");
  if (!repeat) return undefined;
  const grown = layout.cover(repeat.direction === "down" ? repeat.range : range);
  if (!grown || repeat.direction === "right") return grown ? [grown] : [];
  const { left, right } = layout.cover(range) ?? range;
  return [{ ...grown, left, right }];
}

function copiesOrCover(range: Range, layout: Layout): Range[] {
  const cover = layout.cover(range);
  const { repeat, count } = layout.track(topLeft(range));
  const isInside = repeat && range.bottom <= repeat.range.bottom && range.right <= repeat.range.right;
  if (!cover || !isInside || count === 0 || count > MOST_AREAS) return cover ? [cover] : [];
  const size = ({ top, left, bottom, right }: Range): number => (bottom - top + 1) * (right - left + 1);
  const copies = layout.copies(range);
  const isExact = size(copies[0] as Range) === size(range) && count * size(range) < size(cover);
  return isExact ? copies : [cover];
}

/** A drop-down list that reads a reserved sheet gets its entries typed in. Says whether they fit. */
function inlineList({ analysis, template }: Context, rule: XmlElement): boolean {
  const holder = rule.child("formula1")?.child("f") ?? rule.child("formula1");
  const direct = rule.get("type") === "list" && holder ? analysis.parse(holder.text).lone : undefined;
  const reference = direct?.kind === "name" ? analysis.definitions(direct.body)[0]?.lone : direct;
  const sheet = template.reserved.find(({ name }) => name === reference?.sheets[0]);
  if (!holder || !reference || !sheet) return true;
  const entries = valuesOf(sheet, reference).flat().map(asText).filter(Boolean);
  holder.text = literal(entries.join(","));
  return entries.join(",").length <= LONGEST_TYPED_LIST && !entries.some((entry) => entry.includes(","));
}
