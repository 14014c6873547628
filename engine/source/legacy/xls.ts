// Excel 2 to 2003. SheetJS decodes the records; we vouch for the container and choose the records that it sees.
import { read, set_cptable, type WorkBook, type WorkSheet } from "@e965/xlsx";
import { xtlError } from "../../errors.ts";
import { type Limits, limitError } from "../../limits.ts";
import { parseRange } from "../../ooxml/address.ts";
import { damaged, readCompoundFile, viewOf } from "../../ooxml/encryption/compound-file.ts";
import { formatKind } from "../../ooxml/number-formats.ts";
import { type DataFile, lazySheet } from "../data-file.ts";
import { Grid } from "../grid.ts";
import { numberOrDate, setCell } from "./cells.ts";

const BEGIN = new Set([0x9, 0x209, 0x409, 0x809]);
const [END, FILE_PASS, CONTINUE] = [0xa, 0x2f, 0x3c];
/** A record that SheetJS passes over in silence. */
const IGNORED = 0xd7;
/** Cells, strings, formats, merges, sheet names, the code page and the date system, in each version of BIFF. */
const WANTED = new Set([
  ...[0x2, 0x3, 0x4, 0x5, 0x6, 0x7, 0xbd, 0xd6, 0xfd, 0x203, 0x204, 0x205, 0x206, 0x207, 0x27e, 0x406],
  ...[0x1e, 0x22, 0x42, 0x43, 0x85, 0x8f, 0xe0, 0xe5, 0xfc, 0x243, 0x41e, 0x443, END, ...BEGIN],
]);

export async function openXls(bytes: Uint8Array, what: string, limits: Limits): Promise<DataFile> {
  if (bytes.length > limits.inflatedSize)
    throw limitError(limits, "inflatedSize", `The ${what} has ${bytes.length} bytes`);
  const stream = bytes[0] === 0xd0 ? workbookStream(bytes, what) : bytes.slice();
  keepWantedRecords(stream, what);
  // Before BIFF8, text is in a code page.
  if (stream[5] !== 6) set_cptable(await import("@e965/xlsx/dist/cpexcel.full.mjs"));
  const book = parse(stream);

  const date1904 = book.Workbook?.WBProps?.date1904 ?? false;
  const sheets = book.SheetNames.flatMap((name, i) => {
    const sheet = book.Sheets[name];
    if (!sheet) throw damaged(`its sheet "${name}" is missing`);
    if ((sheet["!type"] ?? "sheet") !== "sheet") return [];
    return [
      lazySheet(name, Boolean(book.Workbook?.Sheets?.[i]?.Hidden), () => readSheet(name, sheet, date1904, limits)),
    ];
  });
  return { format: "xls", sheets };
}

function workbookStream(bytes: Uint8Array, what: string): Uint8Array {
  const streams = readCompoundFile(bytes);
  const stream = streams.get("workbook") ?? streams.get("book");
  if (stream) return stream();
  throw xtlError("xl3/package/not-a-workbook", `The ${what} is an Office file, but not a workbook`);
}

/**
 * Blanks out the records that hold no data, in place. SheetJS walks every cell of a link's range, however large, and
 * takes a stream that stops short for a shorter sheet.
 */
function keepWantedRecords(stream: Uint8Array, what: string): void {
  const view = viewOf(stream);
  let [at, depth, keeping] = [0, 0, true];
  for (; at + 4 <= stream.length; at += 4 + view.getUint16(at + 2, true)) {
    const type = view.getUint16(at, true);
    if (depth === 0 && !BEGIN.has(type)) break;
    if (type === FILE_PASS) {
      const message = `The ${what} is an .xls with a password, whose old cipher is not supported; save it as .xlsx`;
      throw xtlError("xl3/package/unsupported", message);
    }
    depth += BEGIN.has(type) ? 1 : type === END ? -1 : 0;
    if (type !== CONTINUE) keeping = WANTED.has(type);
    if (!keeping) view.setUint16(at, IGNORED, true);
  }
  if (at === 0 || depth > 0 || at > stream.length) throw damaged("it is truncated");
}

function parse(stream: Uint8Array): WorkBook {
  try {
    return read(stream, { cellNF: true, cellText: false, cellFormula: false, cellHTML: false });
  } catch {
    throw damaged("its records cannot be read");
  }
}

function readSheet(name: string, sheet: WorkSheet, date1904: boolean, limits: Limits): Grid {
  const grid = new Grid(name, limits);
  const dateFormats = new Map<string, boolean>();
  for (const address of Object.keys(sheet)) {
    const place = parseRange(address);
    const { t: type, v: value, z: format = "" } = place ? sheet[address] : { t: "z", v: null };
    if (!place || type === "e" || value === undefined) continue;
    if (!dateFormats.has(format)) dateFormats.set(format, formatKind(String(format)) === "date");
    const field = typeof value === "number" ? numberOrDate(value, dateFormats.get(format) ?? false, date1904) : value;
    setCell(grid, place.top, place.left, field, limits);
  }
  grid.merges = (sheet["!merges"] ?? []).map(({ s, e }) => ({
    top: s.r + 1,
    left: s.c + 1,
    bottom: e.r + 1,
    right: e.c + 1,
  }));
  return grid;
}
