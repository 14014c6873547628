import type { Range } from "../../ooxml/address.ts";
import type { Book } from "../../ooxml/book.ts";
import { Formula, shifted } from "../../ooxml/formula.ts";
import { type Cell, findCell } from "../../ooxml/sheet/worksheet.ts";
import { element } from "../../ooxml/xml/element.ts";
import type { SheetTemplate } from "../../template/sheet.ts";

/** The cells of each table column that has one formula for all its rows, as the template has it. */
export function calculatedCells({ pkg }: Book, { tables }: SheetTemplate): (Range & { formula: string })[] {
  return tables.flatMap(({ part, body }) =>
    (pkg.xml(part).child("tableColumns")?.all("tableColumn") ?? []).flatMap((column, i) => {
      const formula = column.child("calculatedColumnFormula")?.text;
      return formula ? [{ ...body, left: body.left + i, right: body.left + i, formula }] : [];
    }),
  );
}

/** Puts a calculated column's formula into the cells of a block that were left empty, as Excel does in a new row. */
export function fillCalculatedColumns(book: Book, sheet: SheetTemplate): void {
  const { worksheet, blocks } = sheet;
  for (const { top, bottom, left: col, formula } of calculatedCells(book, sheet)) {
    const inBlock = (row: number): boolean =>
      blocks.some(({ range, subtotalRows }) => row >= range.top && row <= range.bottom - subtotalRows);
    for (const { number, cells } of worksheet?.rows.filter(
      ({ number }) => number >= top && number <= bottom && inBlock(number),
    ) ?? []) {
      const old = worksheet && findCell(worksheet, { row: number, col });
      if (old?.formula || old?.inline || old?.value !== undefined) continue;
      const text = new Formula(formula).map((reference) => shifted(reference, number - top, 0));
      const cell: Cell = { row: number, col, style: old?.style ?? 0, type: "n", formula: element("f", {}, [text]) };
      cells.splice(cells.filter((each) => each.col < col).length, old ? 1 : 0, cell);
    }
  }
}
