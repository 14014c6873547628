import { Deflate, deflateSync, Inflate } from "fflate";
import { concat } from "../bytes.ts";
import type { Codec } from "./codec.ts";

const LEVEL = 2;
// DEFLATE expands at most about a thousandfold, which bounds what one step can allocate.
const STEP = 16_384;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

function* inflateSteps(compressed: Uint8Array): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const inflater = new Inflate((chunk) => ready.push(chunk));
  for (let at = 0; at < compressed.length; at += STEP) {
    inflater.push(compressed.subarray(at, at + STEP), at + STEP >= compressed.length);
    yield* ready.splice(0);
  }
}

export const codec: Codec = {
  crc32(bytes, previous = 0) {
    let crc = ~previous;
    for (let i = 0; i < bytes.length; i++)
      crc = (CRC_TABLE[(crc ^ (bytes[i] as number)) & 255] as number) ^ (crc >>> 8);
    return ~crc >>> 0;
  },

  inflate(compressed, size) {
    const chunks: Uint8Array[] = [];
    let length = 0;
    for (const chunk of inflateSteps(compressed)) {
      chunks.push(chunk);
      length += chunk.length;
      if (length > size) break;
    }
    return concat(chunks);
  },

  async *inflateStream(compressed) {
    yield* inflateSteps(compressed);
  },

  deflate: (bytes) => deflateSync(bytes, { level: LEVEL }),

  async deflatePiece(bytes) {
    const chunks: Uint8Array[] = [];
    const deflater = new Deflate({ level: LEVEL }, (chunk) => chunks.push(chunk));
    deflater.push(bytes);
    deflater.flush(true);
    return concat(chunks);
  },

  digest: async (algorithm, bytes) => new Uint8Array(await crypto.subtle.digest(algorithm, bytes)),
};
