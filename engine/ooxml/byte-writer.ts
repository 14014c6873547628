// Hot path: all sheet XML and shared strings are written here, with no intermediate strings.

const encoder = new TextEncoder();
const [MINUS, POINT, ZERO] = [0x2d, 0x2e, 0x30];

/** A growing buffer. */
export class ByteWriter {
  bytes: Uint8Array;
  length = 0;

  constructor(capacity = 4096) {
    this.bytes = new Uint8Array(capacity);
  }

  /** Hands over what was written, and starts again. */
  take(): Uint8Array {
    const written = this.bytes.slice(0, this.length);
    this.length = 0;
    return written;
  }

  write(source: Uint8Array, start = 0, end = source.length): void {
    const bytes = this.#room(end - start);
    let at = this.length;
    // For the short fragments between a row's holes, a loop beats the call to `set`.
    if (end - start < 48) for (let i = start; i < end; i++) bytes[at++] = source[i] as number;
    else bytes.set(source.subarray(start, end), at);
    this.length += end - start;
  }

  text(text: string): void {
    this.length += encoder.encodeInto(text, this.#room(text.length * 3).subarray(this.length)).written;
  }

  /** A whole number from 0 to 2^31 - 1. */
  integer(value: number): void {
    const bytes = this.#room(10);
    let rest = value | 0;
    let end = this.length + 1;
    for (let bound = 10; bound <= rest; bound *= 10) end++;
    this.length = end;
    do {
      const next = (rest / 10) | 0;
      bytes[--end] = ZERO + rest - next * 10;
      rest = next;
    } while (rest > 0);
  }

  /** A finite number, as ECMAScript prints it. Whole numbers and amounts in cents skip the conversion to a string. */
  number(value: number): void {
    const size = Math.abs(value);
    const cents = Math.round(size * 100);
    if (cents >= 0x7fffffff || cents / 100 !== size) {
      const text = String(value);
      const bytes = this.#room(text.length);
      for (let i = 0; i < text.length; i++) bytes[this.length++] = text.charCodeAt(i);
      return;
    }
    const bytes = this.#room(16);
    if (value < 0) bytes[this.length++] = MINUS;
    this.integer(size);
    const fraction = (cents | 0) % 100;
    if (fraction === 0) return;
    bytes[this.length++] = POINT;
    bytes[this.length++] = ZERO + ((fraction / 10) | 0);
    if (fraction % 10 !== 0) bytes[this.length++] = ZERO + (fraction % 10);
  }

  #room(size: number): Uint8Array {
    if (this.length + size > this.bytes.length) {
      const larger = new Uint8Array(Math.max(this.bytes.length * 2, this.length + size));
      larger.set(this.bytes.subarray(0, this.length));
      this.bytes = larger;
    }
    return this.bytes;
  }
}
