import type { Limits } from "../../limits.ts";
import type { Book } from "../../ooxml/book.ts";
import { type DataFile, once } from "../../source/data-file.ts";
import { Draft } from "../edit/draft.ts";
import { convertToBook } from "./convert.ts";

/** A file of another format as an .xlsx, with the rows hidden that the file hides. */
export async function convertWithHiddenRows(file: DataFile, limits: Limits): Promise<Book> {
  const sheets = file.sheets.map((sheet) => ({ ...sheet, grid: once(() => sheet.grid()) }));
  const book = await convertToBook({ ...file, sheets }, limits);
  for (const [i, { part }] of book.sheets().entries()) {
    const grid = await sheets[i]?.grid();
    if (!grid?.hiddenRows.size) continue;
    const draft = new Draft(book, part);
    for (const row of grid.hiddenRows) if (row <= grid.lastRow) draft.row(row).attributes.set("hidden", "1");
    draft.save();
  }
  return book;
}
