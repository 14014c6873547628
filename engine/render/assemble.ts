import type { Warning } from "../../bindings/typescript/index.ts";
import type { Book } from "../ooxml/book.ts";
import { detachCopy, SheetCopier, type SheetCopy } from "../ooxml/copy-sheet.ts";
import { CONTENT_TYPES } from "../ooxml/package.ts";
import { contentTypeOverride, spreadsheetType } from "../ooxml/parts.ts";
import { setSheets } from "../ooxml/sheet-list.ts";
import { type OutputBook, OutputSheet } from "./output.ts";
import type { SheetPlan } from "./plan/plan.ts";
import type { Prepared } from "./prepare.ts";

/** The template's package with an output's list of sheets, and the parts of each copy. */
interface Skeleton {
  readonly key: string;
  readonly book: Book;
  readonly copies: readonly (SheetCopy | undefined)[];
}

/** Makes the package of each output. Outputs mostly have the same sheets, so the last list is kept. */
export class Assembler {
  readonly #prepared: Prepared;
  #last: Skeleton | undefined;

  constructor(prepared: Prepared) {
    this.#prepared = prepared;
  }

  assemble(plans: readonly SheetPlan[], warnings: Warning[]): OutputBook {
    const key = JSON.stringify(plans.map(({ bound, name }) => [bound.template.info.index, name]));
    const skeleton = this.#last?.key === key ? this.#last : this.#build(plans, key);
    this.#last = skeleton;
    const book = skeleton.book.clone();
    const sheets = plans.map(
      (plan, i) =>
        new OutputSheet(plan, skeleton.copies[i], this.#prepared.rewritten.has(plan.bound.template), book.pkg.limits),
    );
    for (const { copy, shell } of sheets) if (copy) detachCopy(shell ?? book.pkg.edit(copy.part));
    return { book, sheets, warnings };
  }

  #build(plans: readonly SheetPlan[], key: string): Skeleton {
    const book = this.#prepared.template.book.clone();
    let copier: SheetCopier | undefined;
    const copies = plans.map(({ bound }, i) => {
      if (bound !== plans[i - 1]?.bound) return undefined;
      copier ??= new SheetCopier(book);
      return copier.copy(bound.template.info.part);
    });
    const anyVisible = plans.some(({ bound }) => bound.template.info.state === "visible");
    const entries = plans.map(({ bound, name }, i) => {
      const { part, state, index } = bound.template.info;
      return {
        name,
        part: copies[i]?.part ?? part,
        state: anyVisible || i > 0 ? state : ("visible" as const),
        origin: index,
      };
    });
    setSheets(book, entries);
    asWorkbook(book);
    book.pkg.settle();
    return { key, book, copies };
  }
}

/** The content types of .xltx and .xltm files. Excel refuses them under the name of a workbook. */
const WORKBOOK_TYPES = new Map([
  [spreadsheetType("template.main"), spreadsheetType("sheet.main")],
  ["application/vnd.ms-excel.template.macroEnabled.main+xml", "application/vnd.ms-excel.sheet.macroEnabled.main+xml"],
]);

function asWorkbook({ pkg, part }: Book): void {
  const written = pkg.has(CONTENT_TYPES) ? contentTypeOverride(pkg, part) : undefined;
  const wanted = WORKBOOK_TYPES.get(written ?? "");
  if (!wanted) return;
  for (const item of pkg.edit(CONTENT_TYPES).all())
    if (item.get("ContentType") === written) item.set("ContentType", wanted);
}
