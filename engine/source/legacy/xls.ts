// Excel 2 to 2003: the container, and what the sheets of a workbook share.
import { xtlError } from "../../errors.ts";
import { type Limits, limitError } from "../../limits.ts";
import { builtInFormat, formatKind } from "../../number-formats.ts";
import { damaged, readCompoundFile } from "../../ooxml/encryption/compound-file.ts";
import type { Pacer } from "../../pacer.ts";
import { type DataFile, once } from "../data-file.ts";
import { type CodePage, loadCodePage } from "../text/code-page.ts";
import { BEGIN, type BiffRecord, biffRecords, END } from "./biff.ts";
import { readSheet, type Shared } from "./xls-sheet.ts";

const [OLD_FORMAT, DATE_SYSTEM, FILE_PASS, CODE_PAGE, SHEET, STYLE, STRINGS, FORMAT] = [
  0x1e, 0x22, 0x2f, 0x42, 0x85, 0xe0, 0xfc, 0x41e,
];
const OLD_STYLES = [0x243, 0x443];
/** What a part holds: a workbook's shared records, or all of an Excel 4 workbook. */
const [GLOBALS, BUNDLE] = [0x5, 0x100];
const WORKSHEET = 0;
const WESTERN = 1252;
/** Numbers that old files use in place of Windows' own. */
const CODE_PAGE_ALIASES = new Map([
  [0x8000, 10_000],
  [0x8001, WESTERN],
  [367, WESTERN],
  [1200, WESTERN],
]);

interface Listed {
  readonly name: string;
  readonly hidden: boolean;
  readonly start: number;
}

export async function openXls(bytes: Uint8Array, what: string, limits: Limits, pacer: Pacer): Promise<DataFile> {
  if (bytes.length > limits.inflatedSize)
    throw limitError(limits, "inflatedSize", `The ${what} has ${bytes.length} bytes`);
  const stream = bytes[0] === 0xd0 ? workbookStream(bytes, what) : bytes;
  const { shared, listed } = await readGlobals(stream, what);
  const details = once(async () => (await import("./details.ts")).xlsDetails(stream, shared.version));
  const sheets = listed.map(({ name, hidden, start }) => ({
    name,
    hidden,
    grid: once(() => readSheet(name, biffRecords(stream, start), shared, limits, pacer)),
    details: async () => (await details()).cells(name),
  }));
  return { format: "xls", sheets, date1904: shared.date1904, names: async () => (await details()).names };
}

function workbookStream(bytes: Uint8Array, what: string): Uint8Array {
  const streams = readCompoundFile(bytes);
  const stream = streams.get("workbook") ?? streams.get("book");
  if (stream) return stream();
  throw xtlError("xl3/package/not-a-workbook", `The ${what} is an Office file, but not a workbook`);
}

/** Reads the stream's first part. Before version 5, that is also its only sheet. */
async function readGlobals(stream: Uint8Array, what: string): Promise<{ shared: Shared; listed: Listed[] }> {
  const unsupported = (kind: string): Error =>
    xtlError("xl3/package/unsupported", `The ${what} is ${kind}, which is not supported; save it as .xlsx`);
  const records = biffRecords(stream);
  const first: BiffRecord | undefined = records.next().value;
  if (!first) throw damaged("it is truncated");
  const [stated, content] = [first.uint(2), first.uint(2)];
  const version = first.type === 0x809 && stated === 0x600 ? 8 : (BEGIN.get(first.type) as number);
  if (content === BUNDLE) throw unsupported("an Excel 4 workbook");

  const listed: Listed[] = content === GLOBALS ? [] : [{ name: "Sheet1", hidden: false, start: 0 }];
  const strings: string[] = [];
  const formats = new Map<number, string>();
  const styles: number[] = [];
  let date1904 = false;
  let codePage: CodePage | undefined = version < 8 ? await loadCodePage(WESTERN) : undefined;
  for (const record of records) {
    const { type } = record;
    if (type === END && record.depth === 1) break;
    if (type === FILE_PASS) throw unsupported("an .xls with a password");
    if (type === DATE_SYSTEM) date1904 = record.uint(2) === 1;
    else if (type === CODE_PAGE && version < 8) {
      const number = record.uint(2);
      codePage = await loadCodePage(CODE_PAGE_ALIASES.get(number) ?? number);
      if (!codePage) throw unsupported(`in code page ${number}`);
    } else if (type === FORMAT || type === OLD_FORMAT) {
      const id = type === FORMAT ? record.uint(2) : 0;
      formats.set(version < 5 ? formats.size : id, record.text(version < 8 ? 1 : 2, codePage));
    } else if (type === STYLE) styles.push(record.uint(4) >>> 16);
    else if (OLD_STYLES.includes(type)) styles.push(record.uint(2) >> 8);
    else if (type === STRINGS) {
      // Its counts are often wrong, so the strings are read to the record's end.
      for (record.bytes(8); !record.isRead; ) strings.push(record.text(2));
    } else if (type === SHEET) {
      const [start, state, kind] = [record.uint(4), record.uint(1), record.uint(1)];
      if (kind === WORKSHEET) listed.push({ name: record.text(1, codePage), hidden: (state & 3) !== 0, start });
    }
  }
  // Version 2 has no styles: a cell names its format.
  const ids = version === 2 ? [...formats.keys()] : styles;
  const dateStyles = ids.map((id) => formatKind(formats.get(id) ?? builtInFormat(id)) === "date");
  return { shared: { version, codePage, strings, dateStyles, date1904 }, listed };
}
