// Everything in a package that holds an address follows the layout map. Each feature has a file; this is their order.
import type { Mode } from "../../mode.ts";
import { dropCalculationChain, requestCalculation } from "../../ooxml/calculation.ts";
import { formulasIn } from "../../ooxml/formula-sites.ts";
import type { SheetTemplate } from "../../template/sheet.ts";
import type { Template } from "../../template/template.ts";
import type { OutputBook, OutputSheet } from "../output.ts";
import { Analysis } from "./analysis.ts";
import { followAnchors } from "./anchors.ts";
import { fillCalculatedColumns } from "./calculated-columns.ts";
import { fillCaptions } from "./captions.ts";
import { followCharts } from "./charts.ts";
import { Context } from "./context.ts";
import { followControls, followLinkedTexts } from "./controls.ts";
import { followFilter } from "./filters.ts";
import { followFormulas } from "./formulas.ts";
import { followLinks } from "./links.ts";
import { followNames } from "./names.ts";
import { followNotes } from "./notes.ts";
import { followBreaks, followPanes } from "./page.ts";
import { followPivots } from "./pivots.ts";
import { followRules } from "./rules.ts";
import { followSparklines } from "./sparklines.ts";
import { followTableFormulas, followTables } from "./tables.ts";

type Feature = (context: Context, sheet: OutputSheet) => void;

/** These follow in full only under `references = follow`, and give advice otherwise. They evaluate no marker. */
const OPTIONAL: readonly Feature[] = [
  followFormulas,
  followRules,
  followLinks,
  followPanes,
  followAnchors,
  followControls,
];

const ALWAYS: readonly Feature[] = [
  followTableFormulas,
  (_, { shell, layout }) => shell && followFilter(shell, layout),
  followSparklines,
  followBreaks,
  followNotes,
  fillCaptions,
  followLinkedTexts,
  followCharts,
];

export class Follower {
  /** The sheets that refer to cells that change, and so must be written anew although they may have no markers. */
  readonly affected: readonly SheetTemplate[];
  readonly #template: Template;
  readonly #analysis: Analysis;

  constructor(template: Template) {
    for (const sheet of template.sheets) fillCalculatedColumns(template.book, sheet);
    this.#template = template;
    this.#analysis = new Analysis(template);
    this.affected = template.sheets.filter((sheet) => this.#isAffected(sheet));
  }

  follow(output: OutputBook, mode: Mode): void {
    const context = new Context(this.#template, this.#analysis, output, mode);
    // Tables come first, since formulas anywhere may use their new names.
    apply([followTables, ...OPTIONAL, ...ALWAYS], context);
    followNames(context);
    followPivots(context);
    const isStale = this.#analysis.stale.size > 0;
    if (isStale) requestCalculation(output.book);
    if (isStale || this.#template.reserved.length > 0) dropCalculationChain(output.book);
  }

  /** Only finds what would go stale. The output is spoilt. */
  advise(output: OutputBook, mode: Mode): void {
    const context = new Context(this.#template, this.#analysis, output, mode);
    apply(OPTIONAL, context);
    followNames(context);
  }

  #isAffected(sheet: SheetTemplate): boolean {
    const analysis = this.#analysis;
    const root = sheet.worksheet?.root;
    if (!root) return false;
    const cells = [...(analysis.formulas.get(sheet)?.keys() ?? [])];
    if (sheet.echoes.size > 0 || cells.some((cell) => analysis.stale.has(cell))) return true;

    const following = this.#template.follows ? [root] : root.descendants("sparklineGroup");
    if (following.flatMap(formulasIn).some((text) => analysis.isChanged(analysis.parse(text), sheet))) return true;
    // A verbatim formula still takes the new name of a sheet, and the values of a reserved one.
    const references = formulasIn(root).flatMap((text) => analysis.resolve(analysis.parse(text)).references);
    return references.some(({ sheets }) => sheets.some((name) => analysis.sheet(name)?.name.markers.length !== 0));
  }
}

function apply(features: readonly Feature[], context: Context): void {
  for (const feature of features) for (const sheet of context.sheets) feature(context, sheet);
}
