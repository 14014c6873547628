// Everything in a package that holds an address follows the layout map. Each feature has a file; this is their order.
import { WORKBOOK_ORDER } from "../../ooxml/book.ts";
import { formulasIn } from "../../ooxml/formula-sites.ts";
import { dropOrphans } from "../../ooxml/parts.ts";
import { removeRelationships } from "../../ooxml/relationships.ts";
import type { SheetTemplate } from "../../template/sheet.ts";
import type { Template } from "../../template/template.ts";
import type { OutputBook, OutputSheet } from "../output.ts";
import { Analysis } from "./analysis.ts";
import { followAnchors } from "./anchors.ts";
import { fillCalculatedColumns } from "./calculated-columns.ts";
import { fillCaptions } from "./captions.ts";
import { followCharts } from "./charts.ts";
import { type Advice, Context } from "./context.ts";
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
const OPTIONAL: readonly Feature[] = [followFormulas, followRules, followLinks, followPanes, followAnchors];

const ALWAYS: readonly Feature[] = [
  followTableFormulas,
  (_, { shell, layout }) => shell && followFilter(shell, layout),
  followSparklines,
  followBreaks,
  followNotes,
  fillCaptions,
  followCharts,
];

export class Follower {
  /** The sheets that refer to cells that change, and so must be written anew although they may have no markers. */
  readonly affected: readonly SheetTemplate[];
  readonly #template: Template;
  readonly #analysis: Analysis;

  constructor(template: Template) {
    for (const sheet of template.sheets) fillCalculatedColumns(template.book, sheet);
    const analysis = new Analysis(template);
    this.#template = template;
    this.#analysis = analysis;
    this.affected = template.sheets.filter((sheet) => {
      const isStale = [...(analysis.formulas.get(sheet)?.keys() ?? [])].some((cell) => analysis.stale.has(cell));
      const references = (sheet.worksheet ? formulasIn(sheet.worksheet.root) : []).flatMap(
        (text) => analysis.parse(text).references,
      );
      return isStale || sheet.echoes.size > 0 || references.some((reference) => analysis.isChanged(reference, sheet));
    });
  }

  follow(output: OutputBook, advise?: (advice: Advice) => void): void {
    const context = new Context(this.#template, this.#analysis, output, advise);
    // Tables come first, since formulas anywhere may use their new names.
    apply([followTables, ...OPTIONAL, ...ALWAYS], context);
    followNames(context);
    followPivots(context);
    this.#recalculate(output);
  }

  /** Only finds what would go stale. The output is spoilt. */
  advise(output: OutputBook, advise: (advice: Advice) => void): void {
    const context = new Context(this.#template, this.#analysis, output, advise);
    apply(OPTIONAL, context);
    followNames(context);
  }

  /** The calculation chain lists formula cells by sheet and address; Excel builds it again when it is missing. */
  #recalculate({ book }: OutputBook): void {
    const isStale = this.#analysis.stale.size > 0;
    if (isStale) book.pkg.edit(book.part).ensure("calcPr", WORKBOOK_ORDER).set("fullCalcOnLoad", 1);
    if (book.related("calcChain") && (isStale || this.#template.reserved.length > 0)) {
      dropOrphans(book.pkg, () => removeRelationships(book.pkg, book.part, ({ kind }) => kind === "calcChain"));
    }
  }
}

function apply(features: readonly Feature[], context: Context): void {
  for (const feature of features) for (const sheet of context.sheets) feature(context, sheet);
}
