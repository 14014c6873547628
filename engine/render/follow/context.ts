import type { Mode } from "../../mode.ts";
import type { Book } from "../../ooxml/book.ts";
import type { Reference } from "../../ooxml/formula.ts";
import { ShapeIds } from "../../ooxml/vml.ts";
import type { XmlElement } from "../../ooxml/xml/element.ts";
import type { ReservedSheet } from "../../template/reserved-sheet.ts";
import type { SheetTemplate } from "../../template/sheet.ts";
import type { Template } from "../../template/template.ts";
import type { OutputBook, OutputSheet } from "../output.ts";
import type { Analysis } from "./analysis.ts";

/** What a table became in one output sheet. Its columns go by their old names, in lower case. */
export interface OutputTable {
  /** Absent if no row of it is left. */
  readonly part?: string;
  readonly name: string;
  readonly renamed: ReadonlyMap<string, string>;
  readonly lost: readonly string[];
}

/** What the features share while one output follows its rows. */
export class Context {
  readonly template: Template;
  readonly analysis: Analysis;
  readonly book: Book;
  readonly sheets: readonly OutputSheet[];
  /** For each sheet that is rewritten, by the template's name for the table in lower case. */
  readonly tables = new Map<OutputSheet, Map<string, OutputTable>>();
  /** The hidden names through which the newer chart types find their cells, and what each stands for now. */
  readonly chartNames = new Map<string, string>();
  readonly #copies = new Map<SheetTemplate, OutputSheet[]>();
  readonly mode: Mode;
  #shapeIds: ShapeIds | undefined;

  constructor(template: Template, analysis: Analysis, { book, sheets }: OutputBook, mode: Mode) {
    this.template = template;
    this.analysis = analysis;
    this.book = book;
    this.sheets = sheets;
    this.mode = mode;
    for (const each of template.sheets) this.#copies.set(each, []);
    for (const sheet of sheets) this.#copies.get(sheet.template)?.push(sheet);
  }

  get shapeIds(): ShapeIds {
    this.#shapeIds ??= new ShapeIds(this.book.pkg);
    return this.#shapeIds;
  }

  copiesOf(template: SheetTemplate): readonly OutputSheet[] {
    return this.#copies.get(template) ?? [];
  }

  /** What a template sheet became, seen from `home`: a copy means itself, and all others mean the first copy. */
  outputOf(template: SheetTemplate | undefined, home?: OutputSheet): OutputSheet | undefined {
    return template && (template === home?.template ? home : this.copiesOf(template)[0]);
  }

  reservedSheet({ sheets: [name] }: Reference): ReservedSheet | undefined {
    return this.template.reserved.find((sheet) => sheet.name === name?.toLowerCase());
  }

  /** A sheet's tree, to change. For a sheet that passes through it is a scratch copy, made only to give advice. */
  treeOf({ shell, template }: OutputSheet): XmlElement | undefined {
    return shell ?? template.worksheet?.root.clone();
  }

  /**
   * The followed text under `references = follow`. Otherwise the verbatim one, with advice if they differ.
   * `what` is a cell's address, or words such as "validation on B3".
   */
  choose(sheet: OutputSheet | undefined, what: string, verbatim: string, followed: () => string): string {
    if (this.template.follows) return followed();
    const wanted = followed();
    if (wanted === verbatim) return verbatim;
    const name = sheet?.template.info.name;
    const isCell = !what.includes(" ");
    const place = name === undefined ? what : name + (isCell ? "!" : ", ") + what;
    const location = { ...(name && { sheet: name }), ...(isCell && { cell: what }) };
    this.mode.advise({
      code: "xl3a/output/stale-reference",
      cause: place,
      place,
      location,
      message: () => `${verbatim} stays, where following gives ${wanted || "nothing"}`,
    });
    return verbatim;
  }
}
