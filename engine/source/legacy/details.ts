// The formulas, formats, links and notes of .xls and .xlsb, which SheetJS decodes. Rendering never needs them.
import { read, utils, type WorkBook, type WorkSheet } from "@e965/xlsx";
import { parseRange } from "../../ooxml/address.ts";
import { concat } from "../../ooxml/bytes.ts";
import { damaged, viewOf } from "../../ooxml/encryption/compound-file.ts";
import type { Package } from "../../ooxml/package.ts";
import { storeEntry } from "../../ooxml/zip/entry.ts";
import { ZipWriter } from "../../ooxml/zip/write.ts";
import type { CellDetail, DefinedName } from "../data-file.ts";
import { records } from "./records.ts";

const XLSB_LINK = 494;
const MOST_LINKED_CELLS = 256;

export interface Details {
  cells(sheet: string): CellDetail[];
  readonly names: DefinedName[];
}

/** SheetJS walks every cell of a link's range, so a large one is cut to its first cell. `width` is a number's, in bytes. */
export function narrowLink(range: Uint8Array, width: 2 | 4): void {
  if (range.length < 4 * width) return;
  const view = viewOf(range);
  const at = (i: number): number => (width === 2 ? view.getUint16(2 * i, true) : view.getUint32(4 * i, true));
  if ((Math.abs(at(1) - at(0)) + 1) * (Math.abs(at(3) - at(2)) + 1) <= MOST_LINKED_CELLS) return;
  range.copyWithin(width, 0, width).copyWithin(3 * width, 2 * width, 3 * width);
}

/** SheetJS checks no sizes or checksums, so it gets a package made of parts that passed ours. */
export function xlsbDetails(pkg: Package, sheetParts: readonly string[]): Details {
  const writer = new ZipWriter();
  const pieces = pkg.names().flatMap((name) => {
    const bytes = pkg.bytes(name).slice();
    if (sheetParts.includes(name))
      for (const [type, body] of records(bytes)) if (type === XLSB_LINK) narrowLink(body, 4);
    return writer.add(storeEntry(name, bytes));
  });
  return readDetails(concat([...pieces, writer.finish()]));
}

export function readDetails(bytes: Uint8Array): Details {
  let book: WorkBook;
  try {
    book = read(bytes, { cellNF: true, cellText: false, cellHTML: false, xlfn: true });
  } catch {
    throw damaged("its formulas, links or notes cannot be read");
  }
  const names = (book.Workbook?.Names ?? []).map(({ Name: name, Ref: formula, Sheet: index }) => ({
    name,
    formula,
    sheet: book.SheetNames[index ?? -1],
  }));
  return { names: names.filter(({ formula }) => formula), cells: (sheet) => cellDetails(book.Sheets[sheet] ?? {}) };
}

function cellDetails(sheet: WorkSheet): CellDetail[] {
  return Object.entries(sheet).flatMap(([address, cell]) => {
    const place = parseRange(address);
    if (!place) return [];
    const detail = {
      error: cell.t === "e" ? utils.format_cell({ t: "e", v: cell.v }) : undefined,
      format: typeof cell.z === "string" && cell.z !== "General" ? cell.z : undefined,
      formula: cell.f,
      link: cell.l?.Target,
      note: cell.c?.[0]?.t,
    };
    return Object.values(detail).some(Boolean) ? [{ row: place.top, col: place.left, ...detail }] : [];
  });
}
