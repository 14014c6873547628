import { columnName, columnNumber, MAX_COLUMN, MAX_ROW, type Place } from "./address.ts";

const COLUMN = String.raw`\$?[A-Za-z]{1,3}`;
const ROW = String.raw`\$?[1-9]\d*`;
const NAME_CHARACTER = String.raw`\p{L}\p{N}_.$\\`;
/** Strings, quoted sheet names and table columns come first, so that nothing inside them is taken for a reference. */
const TOKEN = new RegExp(
  String.raw`"[^"]*"|'[^']*'|\[(?:'.|[^\]])*\]|(?<![${NAME_CHARACTER}])` +
    String.raw`(${COLUMN}${ROW}|${COLUMN}:${COLUMN}|${ROW}:${ROW})(?![${NAME_CHARACTER}(!\[])`,
  "gu",
);

interface Rewrite {
  column(column: number): string;
  row(row: number): string;
}

/** Rewrites the relative column and row of each reference. */
function rewriteRelative(formula: string, rewrite: Rewrite): string {
  return formula.replace(TOKEN, (token, reference?: string) => {
    const beyondSheet = (reference?.match(/[A-Z]+|\d+/gi) ?? []).some((piece) =>
      /\d/.test(piece) ? Number(piece) > MAX_ROW : columnNumber(piece) > MAX_COLUMN,
    );
    if (!reference || beyondSheet) return token;
    return reference.replace(/\$?(?:[A-Z]+|\d+)/gi, (piece) => {
      if (piece.startsWith("$")) return piece;
      return /\d/.test(piece) ? rewrite.row(Number(piece)) : rewrite.column(columnNumber(piece));
    });
  });
}

const wrap = (index: number, size: number): number => ((index - 1 + size) % size) + 1;

/** A shared formula as it reads at another cell. */
export const moveFormula = (formula: string, from: Place, to: Place): string =>
  rewriteRelative(formula, {
    column: (column) => columnName(wrap(column + to.column - from.column, MAX_COLUMN)),
    row: (row) => String(wrap(row + to.row - from.row, MAX_ROW)),
  });

/** A formula with each relative reference as its distance from `origin`, such as `C[-1]R[0]`. */
export const relativeFormula = (formula: string, origin: Place): string =>
  rewriteRelative(formula, {
    column: (column) => `C[${column - origin.column}]`,
    row: (row) => `R[${row - origin.row}]`,
  });
