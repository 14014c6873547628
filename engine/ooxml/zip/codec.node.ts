// Node, Deno and Bun all have node:zlib, whose threads work while JavaScript scans or renders.
import zlib from "node:zlib";
import type { Codec } from "./codec.ts";

const LEVEL = 2;
const CHUNK = 1 << 20;

// Scanners stay monomorphic when they never see a Buffer.
const plain = (bytes: Uint8Array): Uint8Array => new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);

let crypto: typeof import("node:crypto") | undefined;

export const codec: Codec = {
  crc32: (bytes, previous = 0) => (bytes.length === 0 ? previous : zlib.crc32(bytes, previous)),

  inflate: (compressed, size) =>
    plain(zlib.inflateRawSync(compressed, { maxOutputLength: size + 1, chunkSize: Math.max(size + 1, 64) })),

  async *inflateStream(compressed) {
    // Room for a few chunks lets the next one inflate while this one is scanned.
    const options = { chunkSize: CHUNK, readableHighWaterMark: 2 * CHUNK };
    for await (const chunk of zlib.createInflateRaw(options).end(compressed)) yield plain(chunk);
  },

  // Setting up costs more than compressing a small part, and less with small tables.
  deflate: (bytes) =>
    plain(
      zlib.deflateRawSync(bytes, {
        level: LEVEL,
        ...(bytes.length < 8192 && { windowBits: 13, memLevel: 5, chunkSize: 2048 }),
      }),
    ),

  deflatePiece: (bytes) =>
    new Promise((resolve, reject) => {
      // With room for all its output, the job never waits for the busy main thread.
      const options = { level: LEVEL, finishFlush: zlib.constants.Z_SYNC_FLUSH, chunkSize: (bytes.length >> 1) + 64 };
      zlib.deflateRaw(bytes, options, (error, piece) => (error ? reject(error) : resolve(new Uint8Array(piece))));
    }),

  // A password is hashed 100,000 times, and a call to WebCrypto costs ten times the hash.
  async digest(algorithm, bytes) {
    crypto ??= await import("node:crypto");
    return crypto.createHash(algorithm.replace("SHA-", "sha")).update(bytes).digest();
  },
};
