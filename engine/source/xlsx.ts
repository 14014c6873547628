import { parseRange } from "../ooxml/address.ts";
import type { Book, SheetInfo } from "../ooxml/book.ts";
import type { Cursor } from "../ooxml/sheet/cursor.ts";
import { type SheetVisitor, scanSheet } from "../ooxml/sheet/scanner.ts";
import { readMerges } from "../ooxml/sheet/worksheet.ts";
import type { SharedStrings } from "../ooxml/strings/shared-strings.ts";
import type { NumberFormats } from "../ooxml/styles.ts";
import { readTables } from "../ooxml/tables.ts";
import type { Pacer } from "../pacer.ts";
import { parseIsoCell, SERIAL_END, serialToTime } from "../serials.ts";
import { BOOLEAN, DATE, NUMBER, TEXT, UNCACHED } from "./column.ts";
import { Grid } from "./grid.ts";
import { TextPool } from "./text-pool.ts";

/** The serial of 0001-01-01. A number outside the calendar stays a number, whatever its format. */
export const SERIAL_START = -693_593;

/** Reads the sheets of a workbook as data. */
export class XlsxData {
  readonly sheets: readonly SheetInfo[];
  readonly #book: Book;
  readonly #strings: SharedStrings;
  readonly #formats: NumberFormats;
  readonly #texts: TextPool;
  readonly #date1904: boolean;

  constructor(book: Book, strings = book.readStrings()) {
    this.#book = book;
    this.sheets = book.sheets().filter((sheet) => sheet.kind === "worksheet");
    this.#strings = strings;
    this.#formats = book.readFormats();
    this.#texts = new TextPool(strings);
    this.#date1904 = book.date1904;
  }

  async read(sheet: SheetInfo, pacer?: Pacer): Promise<Grid> {
    const { pkg } = this.#book;
    const grid = new Grid(sheet.name, pkg.limits, this.#texts);
    const visitor: SheetVisitor = {
      row: (row) => row.isHiddenRow() && grid.hiddenRows.add(row.row),
      cell: (cell) => this.#store(cell, grid),
    };
    const root = await scanSheet(pkg, sheet.part, visitor, async () => pacer?.breathe());
    const tables = readTables(pkg, sheet.part);
    grid.merges = readMerges(root);
    grid.tables = tables;
    for (const owner of [root, ...tables.map(({ part }) => pkg.xml(part))]) {
      const filter = owner.child("autoFilter");
      const range =
        filter?.all("filterColumn").some((column) => column.all().length > 0) && parseRange(filter.get("ref") ?? "");
      if (range) grid.addFilter(range);
    }
    return grid;
  }

  #store(cell: Cursor, grid: Grid): void {
    const { row, col, type } = cell;
    const number = type === "n" || type === "s" ? cell.number() : Number.NaN;
    if (!Number.isFinite(number)) this.#storeOther(cell, grid);
    else if (type === "s") grid.put(row, col, TEXT, this.#strings.check(number));
    else if (this.#formats.kind(cell.style) === "date" && number >= SERIAL_START && number < SERIAL_END) {
      grid.put(row, col, DATE, serialToTime(number, this.#date1904));
    } else grid.put(row, col, NUMBER, number);
  }

  #storeOther(cell: Cursor, grid: Grid): void {
    const { row, col, type } = cell;
    const text = cell.text();
    if (text === "") {
      if (!cell.hasFormula || (cell.hasValue && type !== "n")) return;
      grid.put(row, col, UNCACHED, 0);
      grid.uncached.push({ row, col });
    } else if (type === "b")
      grid.put(row, col, BOOLEAN, text === "1" || (text !== "0" && /1|true/i.test(text)) ? 1 : 0);
    else if (type === "d" && !Number.isNaN(parseIsoCell(text))) grid.put(row, col, DATE, parseIsoCell(text));
    else if (type === "e") grid.errors.push({ row, col, value: text });
    else grid.set(row, col, text);
  }
}
