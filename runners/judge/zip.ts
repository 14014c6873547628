import { promisify } from "node:util";
import { crc32, inflateRaw } from "node:zlib";
import JSZip from "jszip";
import { kitError, messageOf } from "../errors.ts";

const MAX_INFLATED_BYTES = 1 << 30;
const LONG_ENTRY = 1 << 16;
const DEFLATE = "\x08\x00";

/** What JSZip knows of an entry before inflating it. Its typings leave these members out. */
interface StoredEntry extends JSZip.JSZipObject {
  _data: { crc32?: number; uncompressedSize?: number; compressedContent?: Uint8Array; compression?: { magic: string } };
  internalStream(type: "uint8array"): JSZip.JSZipStreamHelper<Uint8Array>;
}

const corrupt = (problem: string) => kitError("xl3/package/corrupt", `the zip is broken: ${problem}`);

/** The files of a zip by name, each checked against its size and checksum. */
export async function unzip(bytes: Uint8Array, maxBytes = MAX_INFLATED_BYTES): Promise<Map<string, Uint8Array>> {
  if (bytes[0] !== 0x50 || bytes[1] !== 0x4b) {
    throw kitError("xl3/package/not-a-workbook", bytes.length > 0 ? "it is not a zip file" : "it is empty");
  }
  const zip = await JSZip.loadAsync(bytes).catch((error) => {
    throw corrupt(messageOf(error).replace(/^Corrupted zip ?: /, ""));
  });
  const entries = Object.values(zip.files) as StoredEntry[];
  // JSZip keeps only the last of two entries with one name; a spreadsheet refuses such a file.
  if (entries.length < declaredCount(bytes)) {
    throw corrupt(`two entries have the same name${repeatedName(bytes)}`);
  }
  if (entries.reduce((sum, entry) => sum + sizeOf(entry), 0) > maxBytes) {
    throw kitError("xl3/limits/inflated-size", `it inflates to more than ${maxBytes >> 20} MiB`);
  }
  const files = entries.filter((entry) => !entry.dir);
  return new Map(
    await Promise.all(
      files.map(async (entry) => [entry.name, (await inflateLong(entry)) ?? (await inflate(entry))] as const),
    ),
  );
}

const sizeOf = (entry: StoredEntry): number => (entry._data.uncompressedSize ?? 0) >>> 0;

function declaredCount(bytes: Uint8Array): number {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const count = buffer.readUInt16LE(buffer.lastIndexOf("PK\x05\x06") + 10);
  return count === 0xffff ? 0 : count;
}

/** The first name that the zip's directory lists twice, as the end of a message. */
function repeatedName(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const names = new Set<string>();
  let at = buffer.readUInt32LE(buffer.lastIndexOf("PK\x05\x06") + 16);
  while (at + 46 <= buffer.length && buffer.toString("latin1", at, at + 4) === "PK\x01\x02") {
    const nameEnd = at + 46 + buffer.readUInt16LE(at + 28);
    const name = buffer.toString("utf8", at + 46, nameEnd);
    if (names.has(name)) return `, ${name}`;
    names.add(name);
    at = nameEnd + buffer.readUInt16LE(at + 30) + buffer.readUInt16LE(at + 32);
  }
  return "";
}

/** zlib is several times as fast as JSZip. Undefined leaves the entry, and the naming of its fault, to `inflate`. */
async function inflateLong(entry: StoredEntry): Promise<Uint8Array | undefined> {
  const { compressedContent, compression, crc32: checksum = 0 } = entry._data;
  const size = sizeOf(entry);
  if (size < LONG_ENTRY || !compressedContent || compression?.magic !== DEFLATE) return undefined;
  // One chunk that holds it all is never copied.
  const options = { chunkSize: size + 1, maxOutputLength: size };
  const bytes = await promisify(inflateRaw)(compressedContent, options).catch(() => undefined);
  if (bytes?.length !== size || crc32(bytes) !== checksum >>> 0) return undefined;
  return new Uint8Array(bytes.buffer, bytes.byteOffset, size);
}

/** Streams, so that an entry that lies about its size is stopped early. */
function inflate(entry: StoredEntry): Promise<Uint8Array> {
  const bytes = new Uint8Array(sizeOf(entry));
  let filled = 0;
  return new Promise((resolve, reject) => {
    const stream = entry.internalStream("uint8array");
    stream
      .on("data", (chunk) => {
        if (filled + chunk.length > bytes.length) {
          stream.pause();
          reject(corrupt(`${entry.name} is longer than it says`));
        } else bytes.set(chunk, filled);
        filled += chunk.length;
      })
      .on("error", (error) => reject(corrupt(`${entry.name}: ${error.message}`)))
      .on("end", () => {
        if (crc32(bytes) === (entry._data.crc32 ?? 0) >>> 0) resolve(bytes);
        else reject(corrupt(`${entry.name} fails its checksum`));
      })
      .resume();
  });
}
