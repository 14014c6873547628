import type { CanonicalForm, Difference } from "../../bindings/typescript/index.ts";
import { compareSheets, type Finding } from "./compare-cells.ts";
import { type CanonicalParts, compareParts } from "./compare-parts.ts";
import { publishedForm } from "./published.ts";
import { resolvedForm } from "./resolved/index.ts";
import type { Workbook } from "./workbook.ts";

export { openWorkbook, type Sheet, type Workbook } from "./workbook.ts";

export interface Comparison {
  /** 1 compares cells; 2 compares the packages too. The default is 1. */
  stage?: number;
  form?: CanonicalForm;
}

export const canonicalParts = (workbook: Workbook, form: CanonicalForm = "published"): CanonicalParts =>
  form === "resolved" ? resolvedForm(workbook) : publishedForm(workbook);

/** Every difference between two workbooks; none means that they are equal. */
export const compareWorkbooks = (expected: Workbook, actual: Workbook, comparison?: Comparison): Difference[] =>
  Array.from(findings(expected, actual, comparison), (finding) => finding());

/** The same one at a time, for there may be millions. */
export function* findings(expected: Workbook, actual: Workbook, { stage, form }: Comparison = {}): Generator<Finding> {
  let cellsDiffer = false;
  for (const finding of compareSheets(expected.sheets, actual.sheets)) {
    cellsDiffer = true;
    yield finding;
  }
  // Cells that differ would only be told again, less clearly, as parts that differ.
  if (!cellsDiffer && stage === 2) yield* compareParts(canonicalParts(expected, form), canonicalParts(actual, form));
}
