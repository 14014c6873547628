import { cellRange, contains, formatCell, formatRange, parseRange, topLeft } from "../../ooxml/address.ts";
import type { Formula } from "../../ooxml/formula.ts";
import { sharedGroup, withFormula } from "../../ooxml/sheet/formulas.ts";
import { arrayRange, type Cell, withoutResult } from "../../ooxml/sheet/worksheet.ts";
import type { OutputSheet } from "../output.ts";
import { calculatedCells } from "./calculated-columns.ts";
import type { Context } from "./context.ts";
import { type Mode, mapFormula } from "./references.ts";

/** Gives each formula cell its text, and drops the cached results that may be stale. */
export function followFormulas(context: Context, sheet: OutputSheet): void {
  const { analysis, template } = context;
  const { worksheet, echoes } = sheet.template;
  if (!sheet.shell || !worksheet) return;
  for (const cell of worksheet.rows.flatMap((row) => row.cells)) {
    if (analysis.stale.has(cell) || echoes.has(cell)) sheet.overrides.set(cell, () => withoutResult(cell));
  }

  // A table fills its calculated columns whatever the mode.
  const calculated = calculatedCells(template.book, sheet.template);
  const texts = Array.from(analysis.formulas.get(sheet.template) ?? [], ([cell, formula]) => {
    const track = sheet.layout.track(cell);
    const text = (copy: number, mode: Mode): string =>
      mapFormula(context, formula, { sheet, cell: { position: cell, track, copy } }, mode);
    const follows = template.follows || calculated.some((column) => contains(column, cell));
    const verbatim = follows ? undefined : advised(context, sheet, cell, formula, text);
    const textOf = (copy: number): string => verbatim ?? text(copy, "follow");
    const isUntouched = track.count === 1 && formatCell(track.at(0)) === formatCell(cell) && textOf(0) === formula.text;
    return { cell, textOf, isUntouched };
  });

  const broken = new Set(texts.flatMap(({ cell, isUntouched }) => (isUntouched ? [] : (sharedGroup(cell) ?? []))));
  for (const { cell, textOf, isUntouched } of texts) {
    if (isUntouched && !broken.has(sharedGroup(cell) ?? "") && !arrayRange(cell)) continue;
    const base = analysis.stale.has(cell) ? withoutResult(cell) : cell;
    sheet.overrides.set(cell, (copy) => placeArray(withFormula(base, textOf(copy)), copy, sheet, template.follows));
  }
}

/** The verbatim text, with advice if following would change the last copy. */
function advised(
  context: Context,
  sheet: OutputSheet,
  cell: Cell,
  formula: Formula,
  text: (copy: number, mode: Mode) => string,
): string {
  const { count } = sheet.layout.track(cell);
  const verbatim = text(0, "verbatim");
  const location = { sheet: sheet.template.info.name, cell: formatCell(cell) };
  if (count > 0 && formula.text !== "") {
    context.choose(
      `${location.sheet}!${location.cell}`,
      location,
      `=${verbatim}`,
      () => `=${text(count - 1, "follow")}`,
    );
  }
  return verbatim;
}

/** An array formula names the cells that it fills, and a data table also its input cells. */
function placeArray(cell: Cell, copy: number, { layout }: OutputSheet, follows: boolean): Cell {
  const range = arrayRange(cell);
  if (!range) return cell;

  const own = layout.copier(range)(copy) ?? cellRange(layout.first(cell));
  cell.formula?.set("ref", formatRange(own));
  for (const name of follows ? ["r1", "r2"] : []) {
    const input = parseRange(cell.formula?.get(name) ?? "");
    if (input) cell.formula?.set(name, formatCell(layout.first(topLeft(input))));
  }
  return cell;
}
