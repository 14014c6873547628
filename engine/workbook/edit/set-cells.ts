import { locate } from "../../errors.ts";
import { contains, formatCell, formatRange, type Position, type Range, topLeft } from "../../ooxml/address.ts";
import { dropCalculationChain, requestCalculation } from "../../ooxml/calculation.ts";
import { Formula } from "../../ooxml/formula.ts";
import { sharedGroup, withFormula } from "../../ooxml/sheet/formulas.ts";
import type { Cell } from "../../ooxml/sheet/worksheet.ts";
import { encodeXstring } from "../../ooxml/xml/escape.ts";
import { cellKey, cellsOf, sizeOf, toRange } from "../address.ts";
import { check, invalidValue, isObject, LIST, listOf } from "../check.ts";
import { sharedFormulasOf, shiftFormula } from "../read/shared-formulas.ts";
import type { Session } from "../session.ts";
import type { CellValue } from "../values.ts";
import type { Draft } from "./draft.ts";
import { resultRange } from "./stale-results.ts";
import { followTables } from "./tables.ts";

/** Rows of values. `undefined` leaves a cell as it is, and `null` clears it. */
export type Block = readonly (readonly (CellValue | undefined)[])[];

type Entry = readonly [Position, CellValue];

/** Gives one value to every cell of a range, or lays a block from its first cell. */
export function setValues(session: Session, part: string, range: Range, given: CellValue | Block): void {
  const draft = session.view(part);
  const entries = Array.isArray(given) ? laid(range, given) : filled(draft, range, given as CellValue);
  const cells = entries.map(([place, value]) => {
    try {
      return session.encoder.encode(place, value, draft.cellAt(place).style);
    } catch (error) {
      throw locate(error, { sheet: session.info(part).name, cell: formatCell(place) });
    }
  });
  putCells(session, part, cells);
  for (const [place, value] of entries) {
    if (value === null) draft.links.set(cellKey(place), null);
    else if (isObject(value) && "link" in value) draft.links.set(cellKey(place), value.link as string);
  }
}

function laid(range: Range, block: Block): Entry[] {
  check("A block of values", block, listOf(LIST));
  return block.flatMap((values, i) =>
    values.flatMap((value, j): Entry[] => {
      const place = topLeft(toRange({ row: range.top + i, col: range.left + j }));
      if (sizeOf(range) > 1 && !contains(range, place))
        throw invalidValue(`The block does not fit in ${formatRange(range)}`);
      return value === undefined ? [] : [[place, value]];
    }),
  );
}

function filled(draft: Draft, range: Range, value: CellValue): Entry[] {
  if (value === null) return draft.cellsIn(range).map((cell) => [cell, null]);
  if (!isObject(value) || !("formula" in value) || typeof value.formula !== "string")
    return cellsOf(range).map((place) => [place, value]);
  if (value.array !== undefined || sizeOf(range) === 1) return [[topLeft(range), value]];
  // As Excel fills a range: relative references move with the cell. One result cannot be right for all.
  const formula = new Formula(value.formula);
  return cellsOf(range).map((place) => [
    place,
    { formula: shiftFormula(formula, place.row - range.top, place.col - range.left) },
  ]);
}

/** Replaces cells, keeping the formulas and tables around them sound. Nothing changes if any is refused. */
export function putCells(session: Session, part: string, given: readonly Cell[]): void {
  if (given.length === 0) return;
  const cells = withArrays(session.view(part), given);
  followTables(session, part, cells);
  const draft = session.edit(part);
  const replaced = cells.flatMap((cell) => draft.get(cell) ?? []);
  unshare(draft, replaced);
  if (replaced.some((cell) => cell.type === "s")) session.hasLooseStrings = true;
  if (replaced.some((cell) => cell.formula) || cells.some((cell) => cell.formula)) dropCalculationChain(session.book);
  if (cells.some((cell) => cell.formula)) requestCalculation(session.book);
  for (const cell of cells) draft.put(cell);
  session.changes.addCells(part, cells);
}

/** Adds blanks for the other cells of the array formulas that come or go, since those cells hold only results. */
function withArrays(draft: Draft, cells: readonly Cell[]): Cell[] {
  const byKey = new Map(cells.map((cell) => [cellKey(cell), cell]));
  const added = cells.filter((cell) => cell.formula?.get("ref"));
  const clear = (range: Range): void => {
    for (const { row, col, style } of draft.cellsIn(range)) {
      if (!byKey.has(cellKey({ row, col }))) byKey.set(cellKey({ row, col }), { row, col, style, type: "n" });
    }
  };
  for (const anchor of added) clear(resultRange(anchor));

  const staying = [...draft.arrays].filter((anchor) => !byKey.has(cellKey(anchor)));
  for (const anchor of [...staying, ...added]) {
    const range = resultRange(anchor);
    // With a new array, the caller may give the results of its other cells.
    const intruder = [...byKey.values()].find(
      (cell) => cell !== anchor && contains(range, cell) && (cell.formula || !added.includes(anchor)),
    );
    if (!intruder) continue;
    throw invalidValue(
      `${formatCell(intruder)} is part of the array formula in ${formatRange(range)}; set or clear ${formatCell(anchor)} first`,
    );
  }
  for (const anchor of draft.arrays) if (!staying.includes(anchor)) clear(resultRange(anchor));
  return [...byKey.values()];
}

/** Only the first cell of a shared formula holds its text. Before that cell goes, the others get their own. */
function unshare(draft: Draft, leaving: readonly Cell[]): void {
  const groups = new Set(leaving.flatMap((cell) => (cell.formula?.text ? (sharedGroup(cell) ?? []) : [])));
  if (groups.size === 0) return;
  const shared = sharedFormulasOf(draft.formulas);
  for (const cell of [...draft.formulas].filter((each) => groups.has(sharedGroup(each) ?? ""))) {
    draft.put(withFormula(cell, encodeXstring(shared.read(cell, cell.formula) ?? "")));
  }
}
