// Code generated from schemas/ by `npm run generate`. DO NOT EDIT.

/**
 * Codes are only ever added.
 */
export type ErrorCode =
  | "xl3/abort/cancelled"
  | "xl3/block/empty-table"
  | "xl3/block/overlap"
  | "xl3/cell/formula-no-cache"
  | "xl3/cell/numfmt-coercion"
  | "xl3/cell/row-outside-repeat"
  | "xl3/cli/usage"
  | "xl3/config/invalid-source-table"
  | "xl3/config/invalid-value"
  | "xl3/config/source-table-removed"
  | "xl3/corpus/invalid"
  | "xl3/directive/invalid-syntax"
  | "xl3/directive/orphan"
  | "xl3/eval/arity-mismatch"
  | "xl3/eval/bad-aggregate-arg"
  | "xl3/eval/no-match"
  | "xl3/eval/operand-coercion"
  | "xl3/eval/type-mismatch"
  | "xl3/eval/unsupported-syntax"
  | "xl3/expression/bracket-outside-block"
  | "xl3/expression/unknown-name"
  | "xl3/filename/collision"
  | "xl3/filename/empty"
  | "xl3/filename/too-long"
  | "xl3/group/missing-key"
  | "xl3/inputs/conflict-config"
  | "xl3/inputs/duplicate-name"
  | "xl3/inputs/forward-reference"
  | "xl3/inputs/invalid-name"
  | "xl3/inputs/invalid-type"
  | "xl3/inputs/missing-header"
  | "xl3/inputs/missing-options"
  | "xl3/inputs/missing-required"
  | "xl3/inputs/parse-date"
  | "xl3/inputs/parse-number"
  | "xl3/inputs/runtime-only-fn"
  | "xl3/inputs/select-option"
  | "xl3/internal/unexpected"
  | "xl3/io/read"
  | "xl3/io/write"
  | "xl3/join/bad-on-clause"
  | "xl3/join/undeclared-source"
  | "xl3/limits/cell-text"
  | "xl3/limits/cells"
  | "xl3/limits/columns"
  | "xl3/limits/files"
  | "xl3/limits/inflated-size"
  | "xl3/limits/nesting"
  | "xl3/limits/parts"
  | "xl3/limits/rows"
  | "xl3/limits/sheets"
  | "xl3/lists/invalid-use"
  | "xl3/lists/missing-reference"
  | "xl3/options/invalid"
  | "xl3/package/corrupt"
  | "xl3/package/invalid-xml"
  | "xl3/package/not-a-workbook"
  | "xl3/package/password-required"
  | "xl3/package/unsupported"
  | "xl3/package/wrong-password"
  | "xl3/parser/empty-block"
  | "xl3/parser/unbalanced-literal"
  | "xl3/port/unavailable"
  | "xl3/report/invalid"
  | "xl3/sheet/duplicate-list-name"
  | "xl3/sheet/none-left"
  | "xl3/sheet/reserved-name"
  | "xl3/source-json/invalid"
  | "xl3/source/ambiguous-value"
  | "xl3/source/duplicate-name"
  | "xl3/source/invalid-name"
  | "xl3/source/invalid-text"
  | "xl3/source/missing-header"
  | "xl3/source/missing-required"
  | "xl3/source/reserved-column-name"
  | "xl3/source/row-cross-block"
  | "xl3/source/sheet-missing"
  | "xl3/source/undeclared"
  | "xl3/source/unknown-column"
  | "xl3/sources/not-a-dictionary"
  | "xl3/subtotal/bad-aggregate"
  | "xl3/subtotal/explicit-block-unsupported"
  | "xl3/subtotal/mixed-row"
  | "xl3/subtotal/outside-group"
  | "xl3/workbook/invalid-address"
  | "xl3/workbook/invalid-name"
  | "xl3/workbook/invalid-value"
  | "xl3/workbook/sheet-missing"
  | "xl3/xlookup/bare-bracket"
  | "xl3/xlookup/no-match"
  | "xl3/xlookup/source-mismatch";

/**
 * A warning, with the output that it concerns.
 */
export interface FileWarning {
  file: string;
  code: WarningCode;
  message: string;
  location?: Location;
}

/**
 * One row of a template's __inputs__ sheet.
 */
export interface InputSpec {
  name: string;
  type: InputType;
  required: boolean;
  default?: string;
  label?: string;
  description?: string;
  options?: string[];
}

export type InputType = "text" | "number" | "date" | "select";

/**
 * Where an error or a warning arose.
 */
export interface Location {
  /**
   * The sheet of the template, or of the data when the fault is there.
   */
  sheet?: string;
  /**
   * The cell on that sheet, such as C4.
   */
  cell?: string;
  /**
   * The source whose record was being read.
   */
  source?: string;
  /**
   * The record's row in its source: the sheet row for a table, the place in the list for JSON.
   */
  sourceRow?: number;
}

/**
 * All that `xtl render --json` prints, on standard error, when it fails.
 */
export interface RenderFailure {
  error: XtlErrorData;
}

/**
 * What `xtl render --json` prints on standard output when it succeeds.
 */
export interface RenderResult {
  /**
   * The paths written, in output order.
   */
  files: string[];
  /**
   * How many workbooks were rendered.
   */
  count: number;
  warnings: FileWarning[];
}

/**
 * Data as JSON, in place of a data workbook. It holds every source that the template declares and no other.
 */
export interface SourceJson {
  version: SourceJsonVersion;
  /**
   * The tables by source name.
   */
  sources: {
    [k: string]: SourceTable;
  };
}

export type SourceJsonVersion = "xl3-source-json/0.1";

/**
 * One source. Each row is as long as the headers.
 */
export interface SourceTable {
  headers: string[];
  rows: SourceValue[][];
}

/**
 * One field of a record. Null is empty.
 */
export type SourceValue = null | string | number | boolean | TaggedValue;

/**
 * A date in UTC, as YYYY-MM-DD or YYYY-MM-DDTHH:mm:ss, or an Excel error such as #N/A, which is empty.
 */
export interface TaggedValue {
  type: ValueTag;
  value: string;
}

export type ValueTag = "date" | "error";

/**
 * Something that a conversion changed or could not check.
 */
export interface Warning {
  code: WarningCode;
  message: string;
  location?: Location;
}

/**
 * Codes are only ever added.
 */
export type WarningCode =
  "xl3w/filename/sanitized" | "xl3w/hyperlink/blocked" | "xl3w/parser/missing-column" | "xl3w/sheet/renamed";

/**
 * An error as it crosses a boundary.
 */
export interface XtlErrorData {
  code: ErrorCode;
  message: string;
  location?: Location;
}
