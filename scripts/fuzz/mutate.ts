import { concat, encode } from "../../engine/ooxml/bytes.ts";
import type { Random } from "../../runners/explore/random.ts";

const EDGE_WORDS = [0, 1, 0x7f, 0xff, 0x4000, 0xffff, 0x10_0000, 0x7fff_ffff, 0xffff_fffe, 0xffff_ffff];
const EDGE_NUMBERS = ["", "0", "-1", "1.5", "60", "16385", "1048576", "1048577", "4294967296", "1e308", "1e999", "NaN"];

type Mutation = (bytes: Uint8Array, at: number, random: Random, words: readonly string[]) => Uint8Array;

const splice = (bytes: Uint8Array, at: number, length: number, ...added: Uint8Array[]): Uint8Array =>
  concat([bytes.subarray(0, at), ...added, bytes.subarray(at + length)]);

const stretchOf = (bytes: Uint8Array, at: number, random: Random): Uint8Array =>
  bytes.subarray(at, at + 1 + random.below(2 ** random.below(8)));

/** Replaces the next match of a pattern, which keeps the text around it well-formed. */
const replacing =
  (pattern: RegExp, replacement: (random: Random, words: readonly string[], old: string) => string): Mutation =>
  (bytes, at, random, words) => {
    const found = pattern.exec(Buffer.from(bytes.subarray(at, at + 2000)).toString("latin1"));
    return found
      ? splice(bytes, at + found.index, found[0].length, encode(replacement(random, words, found[0])))
      : bytes;
  };

/** These keep the length, and so the offsets of a binary format. */
const IN_PLACE: Mutation[] = [
  (bytes, at, random) => splice(bytes, at, 1, Uint8Array.of(random.below(256))),
  (bytes, at, random) => splice(bytes, at, 1, Uint8Array.of((bytes[at] ?? 0) ^ (1 << random.below(8)))),
  (bytes, at, random) => {
    const word = new Uint8Array(Uint32Array.of(random.pick(EDGE_WORDS)).buffer, 0, random.pick([1, 2, 4]));
    return splice(bytes, at, word.length, word);
  },
];

const RESIZING: Mutation[] = [
  (bytes, at) => bytes.subarray(0, at),
  (bytes, at, random) => splice(bytes, at, stretchOf(bytes, at, random).length),
  (bytes, at, random) => splice(bytes, at, 0, stretchOf(bytes, random.below(bytes.length), random)),
  // Long repeats show what takes quadratic time or recurses without bound.
  (bytes, at, random) => splice(bytes, at, 0, ...Array(2 ** random.below(13)).fill(stretchOf(bytes, at, random))),
];

const TEXTUAL: Mutation[] = [
  (bytes, at, random, words) => splice(bytes, at, 0, encode(random.pick(words))),
  (bytes, at, random, words) => splice(bytes, at, 0, encode(random.pick(words).repeat(2 ** random.below(13)))),
  replacing(/\d+/, (random) => random.pick(EDGE_NUMBERS)),
  replacing(/\w+/, (random, words) => random.pick(words)),
  replacing(/(?<==")[^"]*(?=")/, (random, words) => random.pick([...EDGE_NUMBERS, ...words]).replace(/["<&]/g, "")),
  replacing(/<[^<>]+\/>|<([\w:]+)[^<>]*>[^<>]*<\/\1>| [\w:]+="[^"]*"/, (random, _, old) =>
    old.repeat(random.below(2) * 2),
  ),
];

/** One to four changes. With `words`, the bytes are text in a language that has them. */
export function mutate(seed: Uint8Array, random: Random, words: readonly string[] = []): Uint8Array {
  const mutations =
    words.length > 0
      ? [...IN_PLACE, ...RESIZING, ...TEXTUAL, ...TEXTUAL, ...TEXTUAL]
      : [...IN_PLACE, ...IN_PLACE, ...IN_PLACE, ...RESIZING];
  let bytes = seed;
  for (let left = 1 + random.below(1 + random.below(4)); left > 0; left--) {
    bytes = random.pick(mutations)(bytes, random.below(bytes.length), random, words);
  }
  return bytes;
}
