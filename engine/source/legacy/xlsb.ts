// Excel's binary workbook (MS-XLSB): the package of an .xlsx, with records in place of XML.
import type { Scalar } from "../../language/values.ts";
import { builtInFormat, formatKind } from "../../number-formats.ts";
import type { Range } from "../../ooxml/address.ts";
import { damaged, slice, u32, viewOf } from "../../ooxml/encryption/compound-file.ts";
import type { Package } from "../../ooxml/package.ts";
import { readRelationships, relatedParts } from "../../ooxml/relationships.ts";
import type { Pacer } from "../../pacer.ts";
import { type DataFile, once } from "../data-file.ts";
import { Grid } from "../grid.ts";
import { fromRk, numberOrDate, setCell, sharedString } from "./cells.ts";
import { ofType, records } from "./records.ts";

const [ROW, RK, BOOLEAN, REAL, TEXT, SHARED, FORMULA_TEXT, FORMULA_REAL, FORMULA_BOOLEAN] = [
  0, 2, 4, 5, 6, 7, 8, 9, 10,
];
const [STRING, FORMAT, STYLE, RICH_TEXT, SHEET_END, PROPERTIES, SHEET, MERGE] = [19, 44, 47, 62, 130, 153, 156, 176];
const [CELL_STYLES, CELL_STYLES_END] = [617, 618];
/** Records 12 to 18 are the cells 1 to 7 without a column: each follows the cell before it. */
const SHORT = 11;
const NO_TEXT = 0xffffffff;

interface Shared {
  readonly strings: readonly string[];
  readonly dateStyles: readonly boolean[];
  readonly date1904: boolean;
}

export function openXlsb(pkg: Package, part: string, pacer: Pacer): DataFile {
  const related = (kind: string): Uint8Array => {
    const [name] = relatedParts(pkg, part, kind);
    return name === undefined ? new Uint8Array() : pkg.bytes(name);
  };
  const workbook = [...records(pkg.bytes(part))];
  const shared: Shared = {
    strings: [...ofType(STRING, records(related("sharedStrings")))].map((body) => wideText(body, 1)),
    dateStyles: readDateStyles(related("styles")),
    date1904: [...ofType(PROPERTIES, workbook)].some((body) => u32(body, 0) & 1),
  };
  const relationships = new Map(readRelationships(pkg, part).map((each) => [each.id, each]));
  const listed = [...ofType(SHEET, workbook)].flatMap((body) => {
    const id = wideText(body, 8);
    const { kind, target = "" } = relationships.get(id) ?? {};
    return kind === "worksheet"
      ? [{ name: wideText(body, 12 + 2 * id.length), hidden: u32(body, 0) !== 0, target }]
      : [];
  });
  const details = once(async () =>
    (await import("./details.ts")).xlsbDetails(
      pkg,
      listed.map(({ target }) => target),
    ),
  );
  const sheets = listed.map(({ name, hidden, target }) => ({
    name,
    hidden,
    grid: once(() => readSheet(name, pkg, target, shared, pacer)),
    details: async () => (await details()).cells(name),
  }));
  return { format: "xlsb", sheets, date1904: shared.date1904, names: async () => (await details()).names };
}

function readDateStyles(bytes: Uint8Array): boolean[] {
  const isDate = (code: string): boolean => formatKind(code) === "date";
  const declared = new Map<number, boolean>();
  const styles: boolean[] = [];
  let inCellStyles = false;
  for (const [type, body] of records(bytes)) {
    if (type === FORMAT) declared.set(u32(body, 0) & 0xffff, isDate(wideText(body, 2)));
    else if (type === CELL_STYLES || type === CELL_STYLES_END) inCellStyles = type === CELL_STYLES;
    else if (type === STYLE && inCellStyles) {
      const id = u32(body, 0) >>> 16;
      styles.push(declared.get(id) ?? isDate(builtInFormat(id)));
    }
  }
  return styles;
}

async function readSheet(name: string, pkg: Package, part: string, shared: Shared, pacer: Pacer): Promise<Grid> {
  const grid = new Grid(name, pkg.limits);
  const merges: Range[] = [];
  let [row, col] = [1, 0];
  for (const [type, body] of records(pkg.bytes(part))) {
    if (type === ROW) {
      [row, col] = [u32(body, 0) + 1, 0];
      if (row % 1024 === 0) await pacer.breathe();
    } else if (type < STRING || type === RICH_TEXT) {
      const isShort = type > SHORT && type < STRING;
      col = isShort ? col + 1 : u32(body, 0) + 1;
      const value = isShort ? readValue(type - SHORT, body, shared) : readValue(type, body.subarray(4), shared);
      if (value !== null) setCell(grid, row, col, value, pkg.limits);
    } else if (type === MERGE) {
      const [top, bottom, left, right] = [u32(body, 0) + 1, u32(body, 4) + 1, u32(body, 8) + 1, u32(body, 12) + 1];
      if (bottom <= pkg.limits.rows && right <= pkg.limits.columns) merges.push({ top, left, bottom, right });
    } else if (type === SHEET_END) return Object.assign(grid, { merges });
  }
  throw damaged(`its part "${part}" is truncated`);
}

/** `cell` is the style, in four bytes, and then the value. */
function readValue(type: number, cell: Uint8Array, { strings, dateStyles, date1904 }: Shared): Scalar {
  const numeric = (number: number): Scalar =>
    numberOrDate(number, dateStyles[u32(cell, 0) & 0xffffff] ?? false, date1904);
  switch (type) {
    case RK:
      return numeric(fromRk(u32(cell, 4)));
    case REAL:
    case FORMULA_REAL:
      return numeric(viewOf(slice(cell, 4, 8)).getFloat64(0, true));
    case BOOLEAN:
    case FORMULA_BOOLEAN:
      return slice(cell, 4, 1)[0] !== 0;
    case TEXT:
    case FORMULA_TEXT:
      return wideText(cell, 4);
    case RICH_TEXT:
      return wideText(cell, 5);
    case SHARED:
      return sharedString(strings, u32(cell, 4));
    default:
      return null;
  }
}

const utf16 = new TextDecoder("utf-16le", { ignoreBOM: true });

function wideText(body: Uint8Array, at: number): string {
  const length = u32(body, at);
  return length === NO_TEXT ? "" : utf16.decode(slice(body, at + 4, 2 * length));
}
