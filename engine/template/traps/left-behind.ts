// A block repeats and pushes down only its own columns, where an author may expect whole rows to be inserted.
import type { Mode } from "../../mode.ts";
import {
  columnName,
  contains,
  formatCell,
  formatRange,
  MAX_COLUMN,
  MAX_ROW,
  parseRange,
  type Range,
} from "../../ooxml/address.ts";
import type { Cell } from "../../ooxml/sheet/worksheet.ts";
import type { Block } from "../blocks.ts";
import { hasContent, quoteCell, type SheetTemplate } from "../sheet.ts";
import type { Template } from "../template.ts";

/** How many empty columns may part a footer from its table. */
const WIDEST_GAP = 3;

type Columns = Pick<Range, "left" | "right">;

const holds = ({ left, right }: Columns, col: number): boolean => col >= left && col <= right;

export function adviseOnLeftBehind(template: Template, sheet: SheetTemplate, block: Block, mode: Mode): void {
  const { range, direction, query } = block;
  if (direction !== "down" || query.top === 1) return;
  const cells = (sheet.worksheet?.rows ?? [])
    .filter(({ number }) => !sheet.directiveRows.includes(number))
    .flatMap((row) => row.cells);
  const filled = cells.filter((cell) => hasContent(cell, template.strings));
  const carried = carriedAreas(range, sheet);
  const formulas = filled.filter(
    (cell) => readsOwnRecord(cell, range) && !sheet.blocks.some((each) => contains(each.range, cell)),
  );
  const { headed, free } = surroundings(
    range,
    filled.filter((cell) => !formulas.includes(cell)),
    sheet,
    carried,
  );

  const isComputed = (cell: Cell): boolean => cell.formula !== undefined || sheet.cells.has(cell);
  const under = filled.filter(
    (cell) => cell.row > range.bottom && holds(free, cell.col) && !carried.some((area) => contains(area, cell)),
  );
  const near = reach(headed, under);
  const stuck = under.filter((cell) => holds(near, cell.col) || isComputed(cell));
  const beside = { ...range, left: Math.max(headed.left, free.left), right: Math.min(headed.right, free.right) };
  const single = [
    ...formulas.filter(({ col }) => holds(free, col)),
    ...boxesIn(beside, cells, template).filter((cell) => !contains(range, cell) && !formulas.includes(cell)),
  ];
  const first = stuck.find(isComputed) ?? stuck[0] ?? single[0];
  if (!first) return;

  const what = hasContent(first, template.strings) ? quoteCell(first, template.strings) : "this bordered cell";
  const fault =
    stuck.length > 0
      ? `${what} lies under the block ${formatRange(range)} but outside its columns, so it stays among the records`
      : `${what} lies outside the block ${formatRange(range)}, so only the first record has it`;
  const all = [...stuck, ...single];
  const wanted = all.reduce(
    ({ left, right }, { col }) => ({ left: Math.min(left, col), right: Math.max(right, col) }),
    range as Columns,
  );
  const more = all.length > 1 ? ` (${all.length} cells in all)` : "";
  mode.advise({
    code: "xl3a/template/left-behind",
    cause: `${sheet.info.name} ${formatRange(range)}`,
    count: all.length,
    location: { sheet: sheet.info.name, cell: formatCell(first) },
    message: () => `${fault}${more}; ${howToWiden(block, wanted, free)}`,
  });
}

/** Whether a cell in a block's rows has a formula that reads one cell of the block in its own row, as `=B2*2` does. */
function readsOwnRecord({ formula, row }: Cell, range: Range): boolean {
  if (!formula || row < range.top || row > range.bottom) return false;
  const addresses = formula.text.match(/(?<![\w:!.$"])\$?[A-Z]{1,3}\d+(?![\w:("])/g) ?? [];
  return addresses
    .map((address) => parseRange(address.replace("$", "")))
    .some((cell) => cell?.top === row && holds(range, cell.left));
}

/** The columns to which cells lead on from a table. Plain values that stand further off are a panel of their own. */
function reach(table: Columns, cells: readonly Cell[]): Columns {
  let { left, right } = table;
  const cols = [...new Set(cells.map(({ col }) => col))].sort((a, b) => a - b);
  for (const col of cols) if (col > right && col - right - 1 <= WIDEST_GAP) right = col;
  for (const col of cols.reverse()) if (col < left && left - col - 1 <= WIDEST_GAP) left = col;
  return { left, right };
}

/** What moves down as a block grows: its columns, and those of each block, merge or table that it pushes. */
function carriedAreas(range: Range, { blocks, solids }: SheetTemplate): Range[] {
  const areas = [{ ...range, bottom: MAX_ROW }];
  const pieces = [...blocks.map((block) => block.range), ...solids].filter(({ bottom }) => bottom > range.bottom);
  for (const piece of pieces.sort((a, b) => a.top - b.top)) {
    const isPushed = areas.some(({ left, right }) => piece.left <= right && piece.right >= left);
    if (isPushed && !areas.some(({ left, right }) => piece.left >= left && piece.right <= right))
      areas.push({ ...piece, bottom: MAX_ROW });
  }
  return areas;
}

/**
 * `headed` are the columns of the block's unbroken row of headers. `free` reach to the nearest side panel, which is
 * meant to stay: another block, cells beside the records, or a heading of its own.
 */
function surroundings(
  range: Range,
  filled: readonly Cell[],
  { blocks, merges, directiveRows }: SheetTemplate,
  carried: readonly Range[],
): { headed: Columns; free: Columns } {
  let headerRow = range.top - 1;
  while (directiveRows.includes(headerRow)) headerRow--;
  const headers = filled.filter(({ row }) => row === headerRow).map(({ col }) => col);
  const isHeaded = (col: number): boolean =>
    headers.includes(col) || merges.some((merge) => contains(merge, { row: headerRow, col }));
  const headed = { left: range.left, right: range.right };
  while (isHeaded(headed.left - 1)) headed.left--;
  while (isHeaded(headed.right + 1)) headed.right++;

  const panels = [
    ...headers.filter((col) => !holds(headed, col)),
    ...filled.filter(({ row }) => row >= range.top && row <= range.bottom).map(({ col }) => col),
    ...blocks
      .map((block) => block.range)
      .filter(
        ({ top, left, bottom }) =>
          bottom >= range.top && !carried.some((area) => contains(area, { row: top, col: left })),
      )
      .filter(({ left, right }) => left > range.right || right < range.left)
      .flatMap(({ left, right }) => [left, right]),
  ];
  const left = panels.reduce((most, col) => (col < range.left ? Math.max(most, col + 1) : most), 1);
  const right = panels.reduce((least, col) => (col > range.right ? Math.min(least, col - 1) : least), MAX_COLUMN);
  return { headed, free: { left, right } };
}

/** The cells of an area that have a border of their own, unless they start a grid that is drawn in advance. */
function boxesIn(area: Range, cells: readonly Cell[], { book }: Template): Cell[] {
  const part = book.related("styles");
  const styles = part ? book.pkg.xml(part) : undefined;
  const [formats, borders] = [styles?.child("cellXfs")?.all() ?? [], styles?.child("borders")?.all() ?? []];
  const hasBorder = ({ style }: Cell): boolean =>
    (borders[Number(formats[style]?.get("borderId"))]?.all() ?? []).some(
      (side) => side.local !== "top" && (side.get("style") ?? "none") !== "none",
    );
  const under = cells.filter(({ row }) => row === area.bottom + 1);
  return cells.filter(
    (cell) =>
      contains(area, cell) &&
      hasBorder(cell) &&
      !under.some((other) => other.col === cell.col && other.style === cell.style),
  );
}

function howToWiden({ range, declaration, query }: Block, wanted: Columns, free: Columns): string {
  const columns = `${columnName(wanted.left)}:${columnName(wanted.right)}`;
  if (declaration)
    return `widen its declaration to @block ${declaration.hasRows ? formatRange({ ...range, ...wanted }) : columns}`;
  const declare = query.group ? "" : `put {{ @block ${columns} }} in a new row above it`;
  const ends = [wanted.left, wanted.right].filter((col) => !holds(range, col));
  // A block that is not declared would go on widening into a side panel that it touches.
  if (ends.some((col) => col > 1 && !(holds(free, col - 1) && holds(free, col + 1))))
    return declare ? `to widen the block, ${declare}` : "move such cells into the block's columns";
  const mark = `put {{ "" }} in ${ends.map((col) => formatCell({ row: range.top, col })).join(" and ")}`;
  return `to widen the block, ${declare && query.directives.length === 0 ? `${mark}, or ${declare}` : mark}`;
}
