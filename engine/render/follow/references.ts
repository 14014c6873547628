// How a formula's references read in an output: the one place where they are mapped.
import { contains } from "../../ooxml/address.ts";
import {
  type Formula,
  isExternal,
  type Reference,
  tableNameOf,
  withCorners,
  withSheets,
  withTable,
} from "../../ooxml/formula.ts";
import type { OutputSheet } from "../output.ts";
import { followCorners, type Growth, type Origin } from "./addresses.ts";
import { constantOf } from "./constants.ts";
import type { Context } from "./context.ts";

/** `verbatim` keeps addresses. In every mode, sheets and tables get the names that they have now. */
export type Mode = "verbatim" | Growth;

/** Stands for a sheet, a table or a column that the output lacks, since Excel would take its name for damage. */
const NOTHING = "0";
/** Excel takes a constant for damage where these want cells. It lets any `IF` through, since that might give cells. */
const NEEDS_CELLS =
  /^(\w+IFS?|COUNTBLANK|SUBTOTAL|AGGREGATE|OFFSET|ROW|COLUMN|CELL|AREAS|RANK.*|ISFORMULA|FORMULATEXT)$/;

/** Gives a formula's text for each copy of the cell that holds it. */
export function formulaMapper(
  context: Context,
  formula: Formula,
  origin: Origin,
  mode: Mode,
): (copy: number) => string {
  const mappers = formula.references.map((reference) => referenceMapper(context, reference, origin, mode));
  const needsCells = formula.functions.some((name) => NEEDS_CELLS.test(name));
  return (copy) => {
    let next = 0;
    return formula.map((reference) => {
      const mapped = mappers[next++]?.(copy) ?? reference;
      return needsCells && typeof mapped === "string" ? `IF(1,${mapped})` : mapped;
    });
  };
}

export const mapFormula = (context: Context, text: string, origin: Origin, mode: Mode): string =>
  formulaMapper(context, context.analysis.parse(text), origin, mode)(0);

/** The followed text under `references = follow`. Otherwise the verbatim one, with advice if they differ. */
export function chooseFormula(context: Context, text: string, origin: Origin, what: string): string {
  const followed = (): string => mapFormula(context, text, origin, "follow");
  return context.choose(origin.sheet, what, mapFormula(context, text, origin, "verbatim"), followed);
}

export function referenceMapper(
  context: Context,
  reference: Reference,
  origin: Origin,
  mode: Mode,
): (copy: number) => Reference | string {
  const renamed = rename(context, reference, origin);
  if (typeof renamed === "string" || reference.kind !== "range" || mode === "verbatim") return () => renamed;
  // Like Excel, we leave the address of a 3-D reference alone.
  const target = reference.sheets.length > 1 ? undefined : targetOf(context, reference, origin.sheet);
  const corners = followCorners(reference, target, origin, mode);
  return (copy) => withCorners(renamed, corners(copy));
}

/** The output sheet that a reference on `home` points into. */
export function targetOf(
  context: Context,
  { prefix, sheets: [name] }: Reference,
  home?: OutputSheet,
): OutputSheet | undefined {
  if (prefix === "") return home;
  return name === undefined ? undefined : context.outputOf(context.analysis.sheet(name), home);
}

function rename(context: Context, reference: Reference, origin: Origin): Reference | string {
  if (isExternal(reference)) return reference;
  const reserved = context.reservedSheet(reference);
  if (reserved) return constantOf(reserved, reference, context.book.date1904);
  const names = reference.sheets.map((name, i) => sheetName(context, name, origin.sheet, i > 0));
  if (!names.every((name) => name !== undefined)) return NOTHING;
  const renamed = withSheets(reference, names);
  return reference.kind === "name" || reference.kind === "table" ? renameTable(context, renamed, origin) : renamed;
}

/** Nothing for a per-group sheet that got no copy. A 3-D reference that ends at such a sheet ends at its last copy. */
function sheetName(context: Context, name: string, home: OutputSheet | undefined, isEnd: boolean): string | undefined {
  const template = context.analysis.sheet(name);
  if (!template || template.name.markers.length === 0) return name;
  return (isEnd ? context.copiesOf(template).at(-1) : context.outputOf(template, home))?.name;
}

function renameTable(context: Context, reference: Reference, { sheet, cell }: Origin): Reference | string {
  const written = tableNameOf(reference);
  const name = written || sheet?.template.tables.find(({ range }) => cell && contains(range, cell))?.name || "";
  const template = context.analysis.table(name)?.sheet;
  if (!template) return reference;
  const owner = context.outputOf(template, sheet);
  if (!owner) return NOTHING;
  const table = context.tables.get(owner)?.get(name.toLowerCase());
  if (!table) return reference;
  const body = reference.body.toLowerCase().replace(/'(.)/gs, "$1");
  if (!table.part || table.lost.some((column) => body.includes(`[${column}]`))) return NOTHING;
  const isSame = table.name.toLowerCase() === name.toLowerCase();
  return withTable(reference, written && (isSame ? written : table.name), table.renamed);
}
