// How a formula's references read in an output: the one place where they are mapped.
import { contains, MAX_COLUMN, MAX_ROW, type Position, type Range } from "../../ooxml/address.ts";
import {
  areaOf,
  type Corner,
  type Formula,
  isExternal,
  type Reference,
  tableNameOf,
  withCorners,
  withSheets,
  withTable,
} from "../../ooxml/formula.ts";
import type { Track } from "../layout/layout.ts";
import type { OutputSheet } from "../output.ts";
import { constantOf } from "./constants.ts";
import type { Context } from "./context.ts";

/** Where a formula stands. */
export interface Origin {
  readonly sheet?: OutputSheet;
  /** The template cell that holds it, and which copy of that this is. */
  readonly cell?: { readonly position: Position; readonly track: Track; readonly copy: number };
}

/**
 * `verbatim` keeps addresses; `follow` moves them as inserting and filling rows in Excel would; `grow` also makes a
 * range of a single cell that was repeated. In every mode, sheets and tables get the names that they have now.
 */
export type Mode = "verbatim" | "follow" | "grow";

export function originAt(sheet: OutputSheet, position: Position, copy = 0): Origin {
  return { sheet, cell: { position, track: sheet.layout.track(position), copy } };
}

export function mapFormula(context: Context, formula: Formula, origin: Origin, mode: Mode): string {
  return formula.map((reference) => mapReference(context, reference, origin, mode));
}

export function mapReference(context: Context, reference: Reference, origin: Origin, mode: Mode): Reference | string {
  const [name] = reference.sheets;
  const reserved = context.template.reserved.find((sheet) => sheet.name === name?.toLowerCase());
  if (reserved) return constantOf(reserved, reference);
  const target = targetOf(context, reference, origin);
  // A per-group sheet that got no copy has nothing to read.
  if (!target && name !== undefined && context.analysis.sheet(name)) return "0";

  const renamed = withSheets(
    reference,
    reference.sheets.map((each, i) => sheetName(context, each, origin, i > 0)),
  );
  if (reference.kind !== "range") return isExternal(reference) ? reference : renameTable(context, renamed, origin);
  if (mode === "verbatim") return renamed;
  return withCorners(renamed, followCorners(reference, reference.sheets.length > 1 ? undefined : target, origin, mode));
}

/** The output sheet that a reference points into. */
export function targetOf(
  context: Context,
  { prefix, sheets: [name] }: Reference,
  { sheet }: Origin,
): OutputSheet | undefined {
  if (prefix === "") return sheet;
  return name === undefined ? undefined : context.outputOf(context.analysis.sheet(name), sheet);
}

/** A 3-D reference that ends at a per-group sheet ends at its last copy. */
function sheetName(context: Context, name: string, { sheet }: Origin, isEnd: boolean): string {
  const template = context.analysis.sheet(name);
  if (!template || template.name.markers.length === 0) return name;
  return (
    (isEnd ? context.sheets.findLast((each) => each.template === template) : context.outputOf(template, sheet))?.name ??
    name
  );
}

function renameTable(context: Context, reference: Reference, { sheet, cell }: Origin): Reference {
  if (reference.kind === "error" || context.tables.size === 0) return reference;
  const written = tableNameOf(reference);
  const name =
    written || (sheet?.template.tables.find(({ range }) => cell && contains(range, cell.position))?.name ?? "");
  const owner = context.outputOf(context.analysis.tableOwner(name), sheet);
  const table = owner && context.tables.get(owner)?.get(name.toLowerCase());
  return table ? withTable(reference, written && table.name, table.columns) : reference;
}

function followCorners(
  reference: Reference,
  target: OutputSheet | undefined,
  { sheet, cell }: Origin,
  mode: Mode,
): Corner[] {
  const area = areaOf(reference);
  const moved = target ? (target.layout.cover(area) ?? blankCell(target, area)) : area;
  const repeat = cell?.track.repeat;
  const [first, second] = reference.corners as [Corner, Corner?];
  const grows = mode === "grow" && !repeat && (moved.bottom > moved.top || moved.right > moved.left);
  const ends = second || grows ? [first, second ?? first] : [first];

  return ends.map((corner, i) => {
    const other = ends[1 - i];
    const isFar = (axis: "row" | "col"): boolean =>
      other?.[axis] === corner[axis] ? i === 1 : (corner[axis] ?? 0) > (other?.[axis] ?? MAX_ROW);
    const placed = {
      ...corner,
      row: corner.row && (isFar("row") ? moved.bottom : moved.top),
      col: corner.col && (isFar("col") ? moved.right : moved.left),
    };
    if (!cell || !repeat || !sheet) return placed;

    // From inside a block, an address without `$` is filled along with the cell that holds it.
    const axis = repeat.direction === "down" ? "row" : "col";
    const start = placed[axis];
    if (start === undefined || (axis === "row" ? corner.rowFixed : corner.colFixed)) return placed;
    const { track, copy, position } = cell;
    const pointed = sheet.layout.track({ row: corner.row ?? position.row, col: corner.col ?? position.col });
    if (target !== sheet || pointed.repeat !== repeat || pointed.count === 0) {
      return { ...placed, [axis]: start + track.at(copy)[axis] - track.at(0)[axis] };
    }
    const [from, to] = repeat.expansion.span(track.line, copy);
    return { ...placed, [axis]: pointed.at(repeat.expansion.copyFor(pointed.line, isFar(axis) ? to - 1 : from))[axis] };
  });
}

/** Cells that vanished read as one blank cell under all others: neither `#REF!`, nor whatever moved into their place. */
function blankCell({ extent }: OutputSheet, area: Range): Range {
  if (area.top === 1 && area.bottom === MAX_ROW) {
    const col = Math.min((extent?.right ?? 0) + 1, MAX_COLUMN);
    return { ...area, left: col, right: col };
  }
  const row = Math.min((extent?.bottom ?? 0) + 1, MAX_ROW);
  return { ...area, top: row, bottom: row };
}
