// Reads the container of .xls and of encrypted workbooks (MS-CFB). Whatever is missing or circular is an error.
import { type XtlError, xtlError } from "../../errors.ts";
import { concat } from "../bytes.ts";

const END_OF_CHAIN = 0xfffffffe;
const ENTRY_SIZE = 128;
const STREAM = 2;
const MINI_SECTOR_SIZE = 64;
const SMALLEST_FULL_STREAM = 4096;
const TABLE_SECTORS_IN_HEADER = 109;

export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

export const damaged = (fault: string): XtlError =>
  xtlError("xl3/package/corrupt", `The file is damaged: ${fault}; get a fresh copy`);

/** Equal sectors, and the table that gives each one's successor. */
interface Sectors {
  readonly bytes: Uint8Array;
  readonly size: number;
  readonly next: Uint8Array;
}

/** The streams at the top of the file, by lower-case name. Each is read when it is called for. */
export function readCompoundFile(bytes: Uint8Array): Map<string, () => Uint8Array> {
  const shift = bytes[30];
  if (bytes.length < 512 || (shift !== 9 && shift !== 12)) throw damaged("its header is truncated or broken");
  const size = 1 << shift;
  const body = bytes.subarray(size);
  const full: Sectors = { bytes: body, size, next: readTable(bytes, body, size) };
  const directory = readChain(full, u32(bytes, 48));
  const entry = (id: number): Uint8Array => slice(directory, id * ENTRY_SIZE, ENTRY_SIZE);
  const content = (of: Uint8Array, sectors: Sectors): Uint8Array => readChain(sectors, u32(of, 116), u32(of, 120));
  const mini = (): Sectors => ({
    bytes: content(entry(0), full),
    size: MINI_SECTOR_SIZE,
    next: readChain(full, u32(bytes, 60)),
  });

  const streams = new Map<string, () => Uint8Array>();
  // A set visits what is added to it while it is walked, and nothing twice.
  const ids = new Set([u32(entry(0), 76)]);
  for (const id of ids) {
    // The largest id means that there is no such entry.
    if (id * ENTRY_SIZE >= directory.length) continue;
    const item = entry(id);
    ids.add(u32(item, 68)).add(u32(item, 72));
    const [name = ""] = new TextDecoder("utf-16le").decode(item.subarray(0, 64)).toLowerCase().split("\0");
    if (item[66] === STREAM)
      streams.set(name, () => content(item, u32(item, 120) < SMALLEST_FULL_STREAM ? mini() : full));
  }
  return streams;
}

/** The header lists the table's first sectors; a chain of further lists holds the rest. */
function readTable(header: Uint8Array, body: Uint8Array, size: number): Uint8Array {
  const count = u32(header, 44);
  if (count * size > body.length) throw truncated();
  const sectors: Uint8Array[] = [];
  let list = header.subarray(76, 76 + 4 * TABLE_SECTORS_IN_HEADER);
  for (let nextList = u32(header, 68), at = 0; sectors.length < count; at += 4) {
    if (at === list.length) {
      const sector = slice(body, nextList * size, size);
      [list, nextList, at] = [sector.subarray(0, -4), u32(sector, size - 4), 0];
    }
    sectors.push(slice(body, u32(list, at) * size, size));
  }
  return concat(sectors);
}

/** Without a `length`, to the chain's end. */
function readChain({ bytes, size, next }: Sectors, first: number, length?: number): Uint8Array {
  const pieces: Uint8Array[] = [];
  const seen = new Set<number>();
  let left = length ?? Number.POSITIVE_INFINITY;
  for (let id = first; left > 0 && (length !== undefined || id !== END_OF_CHAIN); left -= size) {
    if (seen.has(id)) throw damaged("a chain of its sectors is circular");
    seen.add(id);
    pieces.push(slice(bytes, id * size, Math.min(size, left)));
    id = u32(next, id * 4);
  }
  return concat(pieces);
}

const truncated = (): XtlError => damaged("it is truncated, or points outside itself");

export function slice(bytes: Uint8Array, start: number, length: number): Uint8Array {
  if (start + length > bytes.length) throw truncated();
  return bytes.subarray(start, start + length);
}

export const u32 = (bytes: Uint8Array, at: number): number => viewOf(slice(bytes, at, 4)).getUint32(0, true);
