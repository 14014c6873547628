// The fixed bytes between a row's holes. A cell is `<c r="B` + its row number + a tail.
import { columnName } from "../../ooxml/address.ts";
import { encode } from "../../ooxml/bytes.ts";

/** What follows a cell's address, up to its value. */
export interface Tails {
  readonly number: Uint8Array;
  readonly string: Uint8Array;
  readonly boolean: Uint8Array;
  readonly error: Uint8Array;
}

export const END_VALUE = encode("</v></c>");

const heads: Uint8Array[] = [];
const tails = new Map<number, Tails>();

export function cellHead(col: number): Uint8Array {
  heads[col] ??= encode(`<c r="${columnName(col)}`);
  return heads[col];
}

export function cellTails(style: number): Tails {
  const known = tails.get(style);
  if (known) return known;
  const tail = (type: string): Uint8Array =>
    encode(`"${style > 0 ? ` s="${style}"` : ""}${type && ` t="${type}"`}><v>`);
  const made = { number: tail(""), string: tail("s"), boolean: tail("b"), error: tail("e") };
  tails.set(style, made);
  return made;
}
