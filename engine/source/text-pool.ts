import { isEmpty } from "../language/values.ts";
import type { SharedStrings } from "../ooxml/strings/shared-strings.ts";

const MOST_REMEMBERED = 1 << 16;

const normalizeLineEnds = (text: string): string => (text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text);

/** The texts of one data file, by id. A workbook's shared strings come first, and are decoded when first read. */
export class TextPool {
  readonly shared: SharedStrings | undefined;
  readonly #sharedCount: number;
  #decoded: (string | undefined)[] | undefined;
  readonly #added: string[] = [];
  readonly #ids = new Map<string, number>();

  constructor(shared?: SharedStrings) {
    this.shared = shared;
    this.#sharedCount = shared?.count ?? 0;
  }

  get size(): number {
    return this.#sharedCount + this.#added.length;
  }

  add(text: string): number {
    const known = this.#ids.get(text);
    if (known !== undefined) return known;
    // Repeats are worth catching, but a table of every distinct text would cost more than it saves.
    if (this.#ids.size < MOST_REMEMBERED) this.#ids.set(text, this.size);
    return this.#sharedCount + this.#added.push(normalizeLineEnds(text)) - 1;
  }

  /** Whether the text can be copied from `shared` as the bytes it is. */
  isPlain(id: number): boolean {
    return id < this.#sharedCount && (this.shared as SharedStrings).isPlain(id);
  }

  text(id: number): string {
    if (id >= this.#sharedCount) return this.#added[id - this.#sharedCount] as string;
    this.#decoded ??= new Array(this.#sharedCount);
    this.#decoded[id] ??= normalizeLineEnds((this.shared as SharedStrings).text(id));
    return this.#decoded[id];
  }

  isEmpty(id: number): boolean {
    const shared = this.shared as SharedStrings;
    // Plain text does not start with ASCII white space.
    if (this.isPlain(id) && (shared.bytes[shared.start(id)] as number) < 0x80) return false;
    return isEmpty(this.text(id));
  }
}
