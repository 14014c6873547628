import type { Location } from "../../../bindings/typescript/index.ts";
import type { Book } from "../../ooxml/book.ts";
import { ShapeIds } from "../../ooxml/vml.ts";
import type { SheetTemplate } from "../../template/sheet.ts";
import type { Template } from "../../template/template.ts";
import type { OutputBook, OutputSheet } from "../output.ts";
import type { Analysis } from "./analysis.ts";

/** A formula or range that core XTL leaves as it is written, although its cells moved. */
export interface Advice {
  /** What went stale, such as `Report!B5`. */
  readonly place: string;
  readonly message: string;
  readonly location: Location;
}

/** What a table is called in one output sheet, and its columns that were renamed, by old name in lower case. */
export interface TableNames {
  readonly name: string;
  readonly columns: Map<string, string>;
}

/** What the features share while one output follows its rows. */
export class Context {
  readonly template: Template;
  readonly analysis: Analysis;
  readonly book: Book;
  readonly sheets: readonly OutputSheet[];
  /** For each sheet, by the template's name for the table in lower case. */
  readonly tables = new Map<OutputSheet, Map<string, TableNames>>();
  readonly #firstCopies = new Map<SheetTemplate, OutputSheet>();
  #shapeIds: ShapeIds | undefined;
  readonly #advise: ((advice: Advice) => void) | undefined;

  constructor(template: Template, analysis: Analysis, { book, sheets }: OutputBook, advise?: (advice: Advice) => void) {
    this.template = template;
    this.analysis = analysis;
    this.book = book;
    this.sheets = sheets;
    this.#advise = advise;
    for (const sheet of sheets) if (!sheet.copy) this.#firstCopies.set(sheet.template, sheet);
  }

  get shapeIds(): ShapeIds {
    this.#shapeIds ??= new ShapeIds(this.book.pkg);
    return this.#shapeIds;
  }

  /** What a template sheet became, seen from `home`: a copy means itself, and all others mean the first copy. */
  outputOf(template: SheetTemplate | undefined, home?: OutputSheet): OutputSheet | undefined {
    return template && (template === home?.template ? home : this.#firstCopies.get(template));
  }

  /** The followed text under `references = follow`. Otherwise the verbatim one, with advice if they differ. */
  choose(place: string, location: Location, verbatim: string, followed: () => string): string {
    if (this.template.follows) return followed();
    const wanted = this.#advise ? followed() : verbatim;
    if (wanted !== verbatim)
      this.#advise?.({ place, location, message: `${place}: ${verbatim} stays, where following gives ${wanted}` });
    return verbatim;
  }
}
