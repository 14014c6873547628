// Excel 2 to 2003. SheetJS decodes the records; we vouch for the container and choose the records that it sees.
import { read, set_cptable, type WorkBook, type WorkSheet } from "@e965/xlsx";
import { xtlError } from "../../errors.ts";
import { type Limits, limitError } from "../../limits.ts";
import { parseRange } from "../../ooxml/address.ts";
import { damaged, readCompoundFile, viewOf } from "../../ooxml/encryption/compound-file.ts";
import { formatKind } from "../../ooxml/number-formats.ts";
import { type DataFile, once } from "../data-file.ts";
import { Grid } from "../grid.ts";
import { numberOrDate, setCell } from "./cells.ts";
import { narrowLink, readDetails } from "./details.ts";

const BEGIN = new Set([0x9, 0x209, 0x409, 0x809]);
const [END, FILE_PASS, CONTINUE, LINK] = [0xa, 0x2f, 0x3c, 0x1b8];
/** A record that SheetJS passes over in silence. */
const IGNORED = 0xd7;
/** Cells, strings, formats, merges, sheet names, the code page and the date system, in each version of BIFF. */
const DATA = new Set([
  ...[0x2, 0x3, 0x4, 0x5, 0x6, 0x7, 0xbd, 0xd6, 0xfd, 0x203, 0x204, 0x205, 0x206, 0x207, 0x27e, 0x406],
  ...[0x1e, 0x22, 0x42, 0x43, 0x85, 0x8f, 0xe0, 0xe5, 0xfc, 0x243, 0x41e, 0x443, END, ...BEGIN],
]);
const DETAILS = new Set([
  ...DATA,
  // Names, references to other sheets, and shared and array formulas.
  ...[0x16, 0x17, 0x18, 0x21, 0x23, 0x1ae, 0x218, 0x221, 0x223, 0x4bc],
  // Links and notes; a note needs its object, its text and the sheet's dimensions.
  ...[LINK, 0x1c, 0x5d, 0x1b6, 0x0, 0x200],
]);

export async function openXls(bytes: Uint8Array, what: string, limits: Limits): Promise<DataFile> {
  if (bytes.length > limits.inflatedSize)
    throw limitError(limits, "inflatedSize", `The ${what} has ${bytes.length} bytes`);
  const streamOf = (wanted: ReadonlySet<number>): Uint8Array =>
    keepRecords(bytes[0] === 0xd0 ? workbookStream(bytes, what) : new Uint8Array(bytes), wanted, what);
  const stream = streamOf(DATA);
  const details = once(() => readDetails(streamOf(DETAILS)));
  // Before BIFF8, text is in a code page.
  if (stream[5] !== 6) set_cptable(await import("@e965/xlsx/dist/cpexcel.full.mjs"));
  const book = parse(stream);

  const date1904 = book.Workbook?.WBProps?.date1904 ?? false;
  const sheets = book.SheetNames.flatMap((name, i) => {
    const sheet = book.Sheets[name];
    if ((sheet?.["!type"] ?? "sheet") !== "sheet") return [];
    return {
      name,
      hidden: Boolean(book.Workbook?.Sheets?.[i]?.Hidden),
      grid: once(() => readSheet(name, sheet, date1904, limits)),
      details: async () => (await details()).cells(name),
    };
  });
  return { format: "xls", sheets, date1904, names: async () => (await details()).names };
}

function workbookStream(bytes: Uint8Array, what: string): Uint8Array {
  const streams = readCompoundFile(bytes);
  const stream = streams.get("workbook") ?? streams.get("book");
  if (stream) return stream();
  throw xtlError("xl3/package/not-a-workbook", `The ${what} is an Office file, but not a workbook`);
}

/** Blanks out the other records, in place. SheetJS would take a stream that stops short for a shorter sheet. */
function keepRecords(stream: Uint8Array, wanted: ReadonlySet<number>, what: string): Uint8Array {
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
    if (type !== CONTINUE) keeping = wanted.has(type);
    if (!keeping) view.setUint16(at, IGNORED, true);
    else if (type === LINK) narrowLink(stream.subarray(at + 4), 2);
  }
  if (at === 0 || depth > 0 || at > stream.length) throw damaged("it is truncated");
  return stream;
}

function parse(stream: Uint8Array): WorkBook {
  try {
    return read(stream, { cellNF: true, cellText: false, cellFormula: false, cellHTML: false });
  } catch {
    throw damaged("its records cannot be read");
  }
}

function readSheet(name: string, sheet: WorkSheet | undefined, date1904: boolean, limits: Limits): Grid {
  if (!sheet) throw damaged(`its sheet "${name}" is missing`);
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
