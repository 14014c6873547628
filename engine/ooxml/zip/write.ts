import { codec } from "#codec";
import { concat, encode } from "../bytes.ts";
import { DEFLATED, deflateEntry, type ZipEntry } from "./entry.ts";
import * as zip from "./format.ts";

const [DESCRIPTOR_FLAG, UTF8_FLAG] = [8, 0x800];
const [PLAIN_VERSION, ZIP64_VERSION] = [20, 45];
/** 1980-01-01, the format's first day: the same input gives the same bytes at any time, in any zone. */
const DOS_DATE = 0x21;
/** An empty last block, which ends a DEFLATE stream of joined pieces. */
const LAST_BLOCK = Uint8Array.of(3, 0);
const PIECES_IN_FLIGHT = 4;

/** A little-endian number of so many bytes, or bytes as they are. */
type Field = [size: 2 | 4 | 8, value: number] | Uint8Array;

interface Header {
  name: Uint8Array;
  flags: number;
  method: number;
  crc: number;
  size: number;
  compressedSize: number;
  offset: number;
  /** Whether the sizes are 64 bits wide. */
  wide: boolean;
}

/** Writes a zip front to back. Each method gives the bytes that come next. */
export class ZipWriter {
  readonly #headers: Header[] = [];
  #offset = 0;

  add(entry: ZipEntry): Uint8Array[] {
    const { method, crc, size, compressed } = entry;
    const wide = Math.max(size, compressed.length) >= zip.MAX_32;
    const header = this.#open(entry.name, { flags: 0, method, crc, size, compressedSize: compressed.length, wide });
    return [this.#pass(localHeader(header)), this.#pass(compressed)];
  }

  /**
   * Adds a file as it is produced, compressing a few chunks at once on other threads.
   * `huge` says that it may pass 4 GiB, which its header must announce before the size is known.
   */
  async *stream(
    name: string,
    chunks: Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
    huge = false,
  ): AsyncGenerator<Uint8Array> {
    const pieces: Promise<Uint8Array>[] = [];
    let header: Header | undefined;
    let held: Uint8Array | undefined;
    const compress = (into: Header, chunk: Uint8Array): void => {
      into.crc = codec.crc32(chunk, into.crc);
      into.size += chunk.length;
      pieces.push(codec.deflatePiece(chunk));
    };

    // One chunk is held back: a file of a single chunk is written whole, with its sizes in front.
    for await (const chunk of chunks) {
      if (held) {
        if (!header) {
          const unknown = { crc: 0, size: 0, compressedSize: 0 };
          header = this.#open(name, { flags: DESCRIPTOR_FLAG, method: DEFLATED, ...unknown, wide: huge });
          yield this.#pass(localHeader(header));
        }
        compress(header, held);
        for (const piece of pieces.splice(0, pieces.length - PIECES_IN_FLIGHT)) yield this.#count(header, await piece);
      }
      held = chunk;
    }
    if (!header || !held) return yield* this.add(deflateEntry(name, held ?? new Uint8Array()));

    compress(header, held);
    for (const piece of pieces) yield this.#count(header, await piece);
    yield this.#count(header, LAST_BLOCK.slice());
    header.wide ||= Math.max(header.size, header.compressedSize) >= zip.MAX_32;
    const width = header.wide ? 8 : 4;
    yield this.#pass(
      pack([4, zip.DATA_DESCRIPTOR], [4, header.crc], [width, header.compressedSize], [width, header.size]),
    );
  }

  /** The central directory. */
  finish(): Uint8Array {
    const directory = concat(this.#headers.map(centralHeader));
    const [count, size, offset] = [this.#headers.length, directory.length, this.#offset];
    const records: Uint8Array[] = [directory];
    if (count >= zip.MAX_16 || offset + size >= zip.MAX_32) {
      const version: Field = [2, ZIP64_VERSION];
      records.push(
        pack([4, zip.ZIP64_END], [8, 44], version, version, [8, 0], [8, count], [8, count], [8, size], [8, offset]),
        pack([4, zip.ZIP64_LOCATOR], [4, 0], [8, offset + size], [4, 1]),
      );
    }
    const entries: Field = [2, Math.min(count, zip.MAX_16)];
    return concat([...records, pack([4, zip.END], [4, 0], entries, entries, narrow(size), narrow(offset), [2, 0])]);
  }

  #open(name: string, fields: Omit<Header, "name" | "offset">): Header {
    const header = { ...fields, name: encode(name), offset: this.#offset };
    if (header.name.length !== name.length) header.flags |= UTF8_FLAG;
    this.#headers.push(header);
    return header;
  }

  #count(header: Header, piece: Uint8Array): Uint8Array {
    header.compressedSize += piece.length;
    return this.#pass(piece);
  }

  #pass(bytes: Uint8Array): Uint8Array {
    this.#offset += bytes.length;
    return bytes;
  }
}

function localHeader(header: Header): Uint8Array {
  const extra = zip64Extra(header.wide ? [header.size, header.compressedSize] : []);
  return pack([4, zip.LOCAL_HEADER], ...sharedFields(header, extra), header.name, extra);
}

function centralHeader(header: Header): Uint8Array {
  const far = header.offset >= zip.MAX_32 ? [header.offset] : [];
  const extra = zip64Extra(header.wide ? [header.size, header.compressedSize, ...far] : far);
  const noCommentOrAttributes: Field[] = [
    [2, 0],
    [8, 0],
  ];
  const fields = [...sharedFields(header, extra), ...noCommentOrAttributes, narrow(header.offset)];
  return pack([4, zip.CENTRAL_HEADER], [2, ZIP64_VERSION], ...fields, header.name, extra);
}

function sharedFields(header: Header, extra: Uint8Array): Field[] {
  return [
    [2, extra.length > 0 ? ZIP64_VERSION : PLAIN_VERSION],
    [2, header.flags],
    [2, header.method],
    [2, 0],
    [2, DOS_DATE],
    [4, header.crc],
    [4, header.wide ? zip.MAX_32 : header.compressedSize],
    [4, header.wide ? zip.MAX_32 : header.size],
    [2, header.name.length],
    [2, extra.length],
  ];
}

const NO_EXTRA = new Uint8Array();

function zip64Extra(values: number[]): Uint8Array {
  if (values.length === 0) return NO_EXTRA;
  return pack([2, zip.ZIP64_EXTRA], [2, values.length * 8], ...values.map((value): Field => [8, value]));
}

const narrow = (value: number): Field => [4, Math.min(value, zip.MAX_32)];

function pack(...fields: Field[]): Uint8Array {
  const bytes = new Uint8Array(
    fields.reduce((sum, field) => sum + (Array.isArray(field) ? field[0] : field.length), 0),
  );
  let at = 0;
  for (const field of fields) {
    if (Array.isArray(field)) {
      for (let i = 0, rest = field[1]; i < field[0]; i++, rest = Math.floor(rest / 256)) bytes[at++] = rest % 256;
    } else {
      bytes.set(field, at);
      at += field.length;
    }
  }
  return bytes;
}
