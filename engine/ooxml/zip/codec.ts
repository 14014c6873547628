/** Raw DEFLATE, CRC-32 and SHA. The `#codec` import picks the runtime's fastest implementation. */
export interface Codec {
  crc32(bytes: Uint8Array, previous?: number): number;
  /** Fails, or returns more than `size` bytes, when the data inflates to more than `size`. */
  inflate(compressed: Uint8Array, size: number): Uint8Array;
  inflateStream(compressed: Uint8Array): AsyncIterable<Uint8Array>;
  deflate(bytes: Uint8Array): Uint8Array;
  /** Compresses one piece of a longer stream on its own, ending on a byte boundary so that pieces can be joined. */
  deflatePiece(bytes: Uint8Array): Promise<Uint8Array>;
  /** `algorithm` is a WebCrypto name, such as SHA-512. */
  digest(algorithm: string, bytes: Uint8Array<ArrayBuffer>): Promise<Uint8Array>;
}
