// Lays blocks out on a sheet. Each stands in a lane of columns, so that no block or merge lies under two others.
import type { Cell, Sheet } from "../case.ts";
import { partText } from "../source-text.ts";
import { type Block, makeBlock, type Place } from "./block.ts";
import { markedCell, staticCell } from "./cells.ts";
import type { Scope } from "./expressions.ts";
import type { Workbook } from "./workbook.ts";

interface Lane {
  left: number;
  width: number;
}

export function makeSheet(book: Workbook, name: string, isCopied: boolean): Sheet {
  const { random } = book;
  const rows = random.oneIn(10) ? withoutBlocks(book) : withBlocks(book, isCopied);
  const corner = rows[0]?.[0];
  if (corner && random.oneIn(8)) corner.settings = { ...corner.settings, height: "30" };
  return { role: "template", name, rows, settings: random.oneIn(12) ? ["inline-strings"] : [] };
}

const withoutBlocks = (book: Workbook): Cell[][] =>
  book.random.several(1, 2, () => book.random.several(1, 3, () => markedCell(book, {})));

function withBlocks(book: Workbook, mustKeepRecords: boolean): Cell[][] {
  const { random } = book;
  const isDeclared = random.oneIn(3);
  const [laneCount, bandCount] = isDeclared ? [random.between(1, 2), random.between(1, 2)] : [1, 1];
  const isAlone = laneCount * bandCount === 1;
  const isFound = isDeclared && isAlone && random.oneIn(2);
  const hasNotes = random.oneIn(2);

  // A block that is found from its markers would widen over a cell that touches it.
  const gap = () => (isDeclared && !isFound ? random.below(2) : 1);
  const lanes: Lane[] = [];
  let next = random.oneIn(4) ? 1 + gap() : 0;
  const notes = hasNotes && next > 0 ? [0] : [];
  while (lanes.length < laneCount) {
    const width = random.between(1, isAlone ? 4 : 3);
    lanes.push({ left: next, width });
    next += width + gap();
  }
  if (hasNotes) notes.push(next);

  const place = ({ width }: Lane): Place => ({
    width,
    declared: isFound ? "found" : isDeclared ? random.pick(["columns", "rectangle"]) : undefined,
    isOpenToTheRight: isAlone && !hasNotes,
    mustKeepRecords,
  });
  const bands = Array.from({ length: bandCount }, () => lanes.map((lane) => makeBlock(book, place(lane))));
  // Outside the blocks, `SUM([Column])` has a meaning only if there is one block.
  const outside: Scope = { block: isAlone ? bands[0]?.[0]?.table : undefined };
  const other = () => (isFound || random.oneIn(2) ? staticCell(book) : markedCell(book, outside));

  const row = (fill: (lane: Lane, index: number) => Cell[]): Cell[] => {
    const cells: Cell[] = Array.from({ length: next + (hasNotes ? 1 : 0) }, () => ({}));
    for (const [index, lane] of lanes.entries()) {
      const own = fill(lane, index);
      cells.splice(lane.left, own.length, ...own);
    }
    for (const column of notes) if (random.oneIn(2)) cells[column] = staticCell(book);
    return cells;
  };
  const plainRows = (least: number, most: number) =>
    random.several(least, most, () => row(({ width }) => plainCells(book, width, other)));
  const stacked = (parts: Cell[][][]) =>
    Array.from({ length: Math.max(...parts.map(({ length }) => length)) }, (_, at) =>
      row((_lane, index) => parts[index]?.[at] ?? []),
    );
  return bands.flatMap((blocks, band) => [
    ...plainRows(0, 1),
    ...stacked(blocks.map((block, index) => directiveRows(book, block, lanes[index]?.width ?? 1))),
    ...plainRows(0, 1),
    ...stacked(blocks.map((block) => block.rows)),
    ...plainRows(band < bandCount - 1 ? 1 : 0, 2),
  ]);
}

const isSort = ({ content = "" }: Cell): boolean => /@sort/i.test(partText(content));

/** Directives stand in their block's columns. Core orders two `@sort` only if one is above the other. */
function directiveRows({ random }: Workbook, { directives }: Block, width: number): Cell[][] {
  const rows: Cell[][] = [];
  for (const directive of directives) {
    const last = rows.at(-1);
    const fits = last && last.length < width && !(isSort(directive) && last.some(isSort));
    if (fits && random.oneIn(2)) last.push(directive);
    else rows.push([directive]);
  }
  return rows;
}

function plainCells(book: Workbook, width: number, make: () => Cell): Cell[] {
  const { random } = book;
  if (width > 1 && random.oneIn(6)) {
    const merge = book.newName();
    return [{ ...make(), merge }, { merge }];
  }
  return Array.from({ length: width }, () => (random.oneIn(2) ? make() : {}));
}
