import type { CanonicalForm, Difference } from "../../bindings/typescript/index.ts";
import { compareSheets } from "./compare-cells.ts";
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
export function compareWorkbooks(expected: Workbook, actual: Workbook, { stage, form }: Comparison = {}): Difference[] {
  const differences = [...compareSheets(expected.sheets, actual.sheets)];
  // Cells that differ would only be told again, less clearly, as parts that differ.
  if (differences.length > 0 || stage !== 2) return differences;
  return [...compareParts(canonicalParts(expected, form), canonicalParts(actual, form))];
}
