// A chart's series grow with their cells, and the values that it keeps of them are read again from the output.
import { isEmpty } from "../../language/values.ts";
import { contains, type Range, union } from "../../ooxml/address.ts";
import { drawingParts } from "../../ooxml/drawing.ts";
import { areaOf, type Formula } from "../../ooxml/formula.ts";
import { cellsIn } from "../../ooxml/sheet/worksheet.ts";
import type { OutputSheet } from "../output.ts";
import { type Point, type Series, writeCache } from "./chart-cache.ts";
import type { Context } from "./context.ts";
import { type Mode, mapFormula, mapReference, targetOf } from "./references.ts";
import { renderedValue } from "./values.ts";

export function followCharts(context: Context, sheet: OutputSheet): void {
  const { book, analysis } = context;
  for (const { kind, target } of drawingParts(book.pkg, sheet.part).filter(
    ({ kind }) => kind === "chart" || kind === "chartEx",
  )) {
    const root = book.pkg.edit(target);
    for (const owner of [root, ...root.descendants()]) {
      for (const holder of owner.all()) {
        const element = holder.child("f") ?? holder.child("sqref");
        if (!element) continue;
        // The newer chart types name their ranges through hidden defined names, which a copy of a sheet cannot share.
        const written = analysis.parse(element.text);
        const [named] =
          kind === "chartEx" && written.lone?.kind === "name" ? analysis.definitions(written.lone.body) : [];
        const formula = named ?? written;
        if (!formula.references.some((reference) => analysis.isChanged(reference, sheet.template))) continue;

        // A name or a title stays one cell.
        const mode = owner.local === "tx" || owner.local === "dlblFTEntry" ? "follow" : "grow";
        element.text = mapFormula(context, formula, { sheet }, mode);
        if (element.local === "f") writeCache(holder, owner, readSeries(context, formula, sheet, mode), book.date1904);
      }
    }
    const source = root.child("pivotSource")?.child("name");
    if (source) source.text = source.text.replace(sheet.template.info.name, () => sheet.name);
  }
}

/** Nothing when the formula is more than a list of ranges. */
function readSeries(context: Context, formula: Formula, home: OutputSheet, mode: Mode): Series | undefined {
  if (formula.functions.length > 0) return undefined;
  const points: Point[] = [];
  let [length, levels] = [0, 1];
  for (const reference of formula.references) {
    const sheet = targetOf(context, reference, { sheet: home });
    const mapped = mapReference(context, reference, { sheet: home }, mode);
    if (!sheet?.template.worksheet || typeof mapped === "string" || mapped.kind !== "range") return undefined;
    const area = areaOf(mapped);
    const isRow = area.right - area.left > area.bottom - area.top;
    for (const cell of cellsIn(sheet.template.worksheet, withBlocks(areaOf(reference), sheet))) {
      const { count, at } = sheet.layout.track(cell);
      for (let copy = 0; copy < count; copy++) {
        const position = at(copy);
        const value = contains(area, position) ? renderedValue(context, sheet, cell, copy) : null;
        if (isEmpty(value)) continue;
        const [down, across] = [position.row - area.top, position.col - area.left];
        points.push({
          index: length + (isRow ? across : down),
          level: isRow ? down : across,
          value,
          format: context.template.formats.code(cell.style),
        });
      }
    }
    length += 1 + (isRow ? area.right - area.left : area.bottom - area.top);
    levels = 1 + (isRow ? area.bottom - area.top : area.right - area.left);
  }
  return { length, levels, points: points.sort((a, b) => a.index - b.index) };
}

/** A range over one row of a record ends up over its other rows too. */
function withBlocks(area: Range, { layout }: OutputSheet): Range {
  const repeat =
    layout.track({ row: area.top, col: area.left }).repeat ??
    layout.track({ row: area.bottom, col: area.right }).repeat;
  return repeat ? union(area, repeat.range) : area;
}
